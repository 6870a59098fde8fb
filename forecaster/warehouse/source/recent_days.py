"""The ledger's latest months arrive by day. Keep the days, and fold them into months."""

from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from forecaster.arrays import Ints
from forecaster.history.daily import Daily, day_columns, first_daily_day
from forecaster.months import YEAR, first_days

Totals = NDArray[np.void]  # `day` (yyyymmdd), `quantity`, `rows`, and fields that say of what
_MEASURES = ("day", "quantity", "rows")
_DAY = np.dtype([("spelling", "i4"), ("column", "i2"), ("quantity", "f8")])
_FOLD_AT = 1_000_000  # totals held by day; this bounds the memory
_NEVER = 9999_99_99


def day_number(day: date) -> int:
    return day.year * 10_000 + day.month * 100 + day.day


def months_of_numbers(days: Ints) -> Ints:
    return days // 10_000 * YEAR + days // 100 % 100 - 1


class RecentDays:
    def __init__(self, as_of: date) -> None:
        self._as_of, self.first = as_of, day_number(first_daily_day(as_of))
        self._days: list[Totals] = []
        self._unfolded: list[Totals] = []
        self._folded: list[Totals] = []

    def take_from(self, totals: Totals) -> Totals:
        """Returns the older totals."""
        is_recent = totals["day"] >= self.first
        if len(recent := totals[is_recent]):
            days = np.zeros(len(recent), _DAY)
            days["spelling"], days["quantity"] = recent["spelling"], recent["quantity"]
            firsts = day_columns(first_days(months_of_numbers(recent["day"])), self._as_of)
            days["column"] = firsts + recent["day"] % 100 - 1
            self._days.append(days)
            self._unfolded.append(recent)
            if sum(map(len, self._unfolded)) >= _FOLD_AT:
                self._fold()
        return totals[~is_recent]

    def by_month(self) -> list[Totals]:
        """What was taken, each total dated by its last day. It is handed over only once."""
        self._fold()
        folded, self._folded = self._folded, []
        return folded

    def by_day(self, row_of_spelling: Ints, skus: int) -> Daily:
        batches, self._days = self._days, []
        entries = ((row_of_spelling[b["spelling"]], b["column"], b["quantity"]) for b in batches)
        return Daily.total(self._as_of, skus, entries)

    def _fold(self) -> None:
        if not self._unfolded:
            return
        self._folded.append(added_up(self._unfolded, by_day_from=_NEVER))
        self._unfolded.clear()


def added_up(batches: list[Totals], by_day_from: int) -> Totals:
    """One total for each month, dated by its last day; from `by_day_from` on, one for each day."""
    totals = np.concatenate(batches)
    days = totals["day"]
    cells = np.where(days < by_day_from, days // 100, days).astype(np.int64)
    for name in totals.dtype.names or ():
        if name not in _MEASURES:
            cells = pd.factorize(cells * 2**31 + totals[name])[0]
    one_of_each = np.zeros(cells.max(initial=-1) + 1, dtype=np.int64)
    one_of_each[cells] = np.arange(len(cells))
    sums = totals.take(one_of_each)
    np.maximum.at(sums["day"], cells, days)
    for name in ("quantity", "rows"):
        sums[name] = np.bincount(cells, totals[name])
    return sums
