"""The members' forecasts at past origins, beside what then sold."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.forecasting.ensemble.features import Features
from forecaster.months import YEAR


@dataclass(frozen=True)
class Record:
    """One row per SKU and origin. The arrays are those of `members.Votes`."""

    origin: Ints
    segments: Texts
    features: Features
    merit: Floats
    forecasts: Floats
    whole: Bools
    actual: Floats  # (row, 12), NaN where unknown

    def known_before(self, month: int) -> "Record":
        """The rows, and their months, that a run at origin `month` could have scored."""
        actual = np.where(self.origin[:, None] + np.arange(YEAR) < month, self.actual, np.nan)
        rows = np.isfinite(actual).any(axis=1) & (self.segments != "dormant")
        return _each_array([replace(self, actual=actual)], lambda arrays: arrays[0][rows])


def join(records: Sequence[Record]) -> Record | None:
    return _each_array(records, np.concatenate) if records else None


def _each_array(holders: Sequence[Any], merge: Callable[[Sequence[Any]], Any]) -> Any:
    """A dataclass like each of `holders`, whose every array is merged from theirs."""
    first = holders[0]
    if not is_dataclass(first) or isinstance(first, type):
        return merge(holders)
    parts = {f.name: [getattr(holder, f.name) for holder in holders] for f in fields(first)}
    return replace(first, **{name: _each_array(part, merge) for name, part in parts.items()})
