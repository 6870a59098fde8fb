"""Sums over a window of days, of amounts that are given by period.

The periods are the running month's days before today, the rest of it, and each later month.
"""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from forecaster.arrays import Floats, Ints, padded
from forecaster.months import YEAR
from forecaster.outlook.selling_days import SellingDays

MONTHS = 21 * YEAR  # that an outlook covers: a year more than the furthest end of life


class _Place(NamedTuple):
    """Where moments lie. Each (row, window)."""

    period: Ints
    passed: Floats  # the share of that period's sales which comes before


@dataclass(frozen=True)
class Window:
    # Each (row, window), or one row for all.
    begin: Floats
    end: Floats
    first: _Place
    last: _Place
    several: bool  # windows were asked for each row, and not one

    @classmethod
    def of(cls, days: SellingDays, begin: ArrayLike, end: ArrayLike) -> Self:
        edges = np.r_[days.origin, days.now, days.origin + 1 + np.arange(MONTHS)]

        def place(moment: Floats) -> _Place:
            period = np.minimum(np.searchsorted(edges, moment, side="right") - 1, MONTHS)
            return _Place(period, days.share_passed(edges[period], moment, edges[period + 1]))

        since, until = (np.clip(_columns(moment), edges[0], edges[-1]) for moment in (begin, end))
        return cls(since, until, place(since), place(until), 2 in (np.ndim(begin), np.ndim(end)))

    @property
    def months(self) -> int:
        """How many the windows reach into, from the running one."""
        return max(int(self.last.period.max()), 1)

    def total(self, amounts: Floats) -> Floats:
        """(row, window), from `amounts` (row, period) for those `months`."""
        earlier, rows = padded(amounts.cumsum(axis=1), 1), np.arange(len(amounts))[:, None]
        before_begin, before_end = (
            earlier[rows, period] + amounts[rows, period] * passed
            for period, passed in (self.first, self.last)
        )
        return before_end - before_begin

    def as_asked(self, answers: Floats) -> Floats:
        return answers if self.several else answers[:, 0]


def _columns(moments: ArrayLike) -> Floats:
    array = np.asarray(moments, dtype=float)
    return array if array.ndim == 2 else array.reshape(-1, 1)
