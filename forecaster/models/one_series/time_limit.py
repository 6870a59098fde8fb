"""The time limit on one fit.

Optimisers call `check` at every step, which needs neither signals nor threads. The clock counts
this thread's processor time, so a busy machine does not change which SKUs are cut off.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import thread_time

from forecaster.settings.studies import FIT_SECONDS

_seconds: ContextVar[float] = ContextVar("seconds", default=FIT_SECONDS)
_deadline: ContextVar[float] = ContextVar("deadline", default=math.inf)


class OutOfTime(Exception):
    """Its message completes "Could not use the model: ..."."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Every fit started inside gets `seconds` of its own."""
    token = _seconds.set(seconds)
    try:
        yield
    finally:
        _seconds.reset(token)


@contextmanager
def one_fit() -> Iterator[None]:
    token = _deadline.set(thread_time() + _seconds.get())
    try:
        yield
    finally:
        _deadline.reset(token)


def check() -> None:
    if thread_time() > _deadline.get():
        raise OutOfTime(f"the fit was cut off after {_seconds.get():g} s (models.fit_seconds)")
