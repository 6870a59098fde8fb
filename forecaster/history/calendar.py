"""Days unlike the others: public holidays, moving feasts, and the firm's closures."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats, Ints
from forecaster.history.public_holidays import PublicHolidays, public_holidays
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import CLOSED_DAYS
from forecaster.months import YEAR, first_days, months_of

Days = NDArray[np.datetime64]
_YEARS_BACK = 15  # covers the usual history
_YEARS_AHEAD = 11  # covers the longest horizon
_WORKING_DAYS = 21.75  # in the mean month
_LONGEST_CLOSURE = np.timedelta64(366, "D")  # a longer one is a typing error (judgement)
_DAY = np.timedelta64(1, "D")
_NO_HOLIDAYS = PublicHolidays([], [], frozenset({5, 6}), {})


@dataclass(frozen=True)
class Calendar:
    """Arrays by month run from `first` up to `end`."""

    first: int
    end: int
    public: PublicHolidays
    closed: Days

    @classmethod
    def of(cls, snapshot: Snapshot) -> Self | None:
        closed = closed_days(snapshot)
        if not snapshot.country and not len(closed):
            return None
        first, last = snapshot.as_of.year - _YEARS_BACK, snapshot.as_of.year + _YEARS_AHEAD
        public = public_holidays(snapshot.country, first, last) if snapshot.country else None
        return cls(first * YEAR, (last + 1) * YEAR, public or _NO_HOLIDAYS, closed)

    @cached_property
    def holidays(self) -> Days:
        return np.array(self.public.days_off, dtype="datetime64[D]")

    @cached_property
    def holiday_shares(self) -> dict[int, float]:
        """By month: the share of its working days that holidays take, beyond what is usual then."""
        if not len(self.holidays):
            return {}
        lost = self.per_month(self.holidays) - self.per_month(self.public.days_on)
        by_year = lost.reshape(-1, YEAR)
        extra = (by_year - by_year.mean(axis=0)).ravel() / _WORKING_DAYS
        return dict(zip(range(self.first, self.end), extra.tolist(), strict=True))

    def closed_shares(self) -> Floats:
        """(2, month): the share of each month's weekdays that is closed, and of all its days."""
        days = np.arange(*first_days([self.first, self.end]), dtype="datetime64[D]")
        week = [day not in self.public.weekend for day in range(7)]
        weekdays = days[np.is_busday(days, weekmask=week)]

        def closed_share_of(some: Days) -> Floats:
            return self.per_month(some[np.isin(some, self.closed)]) / self.per_month(some)

        return np.array([closed_share_of(weekdays), closed_share_of(days)])

    def around(self, feast: str, since: int, until: int) -> Floats:
        """Each month's share of the days from `since` up to `until` days after a feast."""
        firsts = np.array(self.public.feasts[feast], dtype="datetime64[D]")
        days = firsts[:, None] + np.arange(since, until).astype("timedelta64[D]")
        return self.per_month(days.ravel()) / (until - since)

    def days_off_at(self, feast: str) -> float:
        """The mean number of weekdays that are holidays in the week from a feast's first day."""
        firsts = np.array(self.public.feasts[feast], dtype="datetime64[D]")
        week = firsts[:, None] + np.arange(7) * _DAY
        return float(np.isin(week, self.holidays).sum(axis=1).mean())

    def per_month(self, days: Days | list[date]) -> Floats:
        months: Ints = months_of(np.array(days, dtype="datetime64[D]"))
        inside = months[(months >= self.first) & (months < self.end)]
        return np.bincount(inside - self.first, minlength=self.end - self.first).astype(float)


def closed_days(snapshot: Snapshot) -> Days:
    """Every day of the usable rows, once and in order."""
    start, end, usable = _closures(snapshot)
    spans = [
        np.arange(first, last + _DAY)
        for first, last in zip(start[usable], end[usable], strict=True)
    ]
    return np.unique(np.concatenate(spans)) if spans else np.array([], dtype="datetime64[D]")


def closed_share(snapshot: Snapshot, month: int) -> float:
    """Of its Mondays to Fridays."""
    first, end = first_days([month, month + 1]).astype("datetime64[D]")
    open_ = np.busday_count(first, end, holidays=closed_days(snapshot))
    return float(1 - open_ / np.busday_count(first, end))


def calendar_warnings(snapshot: Snapshot) -> list[str]:
    start, _, usable = _closures(snapshot)
    if usable.all():
        return []
    return [
        f"{np.sum(~usable):,} row(s) of closed_days end before their date or over a year after "
        f"it, and are ignored, such as that of {start[~usable].min()}."
    ]


def _closures(snapshot: Snapshot) -> tuple[Days, Days, Bools]:
    rows = snapshot.table(CLOSED_DAYS).dropna(subset="date")
    start, end = (rows[name].to_numpy().astype("datetime64[D]") for name in ("date", "end"))
    end = np.where(np.isnat(end), start, end)
    return start, end, (end >= start) & (end - start <= _LONGEST_CLOSURE)
