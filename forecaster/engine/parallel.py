"""Spread tasks over processes with joblib, and hand their results back in order."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import joblib

from forecaster.settings.forecast import ComputeSettings

Key = TypeVar("Key")
Result = TypeVar("Result")


def run_tasks(
    function: Callable[..., Result],
    keys: Sequence[Key],
    arguments: Callable[[Key], tuple[Any, ...]],
    compute: ComputeSettings,
) -> Iterator[Result]:
    """`function(*arguments(key))` for each key. Arguments are built only as they are needed."""
    workers = min(compute.workers or joblib.cpu_count(), len(keys))
    if workers <= 1:
        yield from (function(*arguments(key)) for key in keys)
        return
    with joblib.parallel_config("loky", inner_max_num_threads=1):
        pool = joblib.Parallel(workers, return_as="generator", batch_size=1, max_nbytes=None)
        yield from pool(joblib.delayed(function)(*arguments(key)) for key in keys)
