"""When each SKU is on sale, and how a month's sales fall over its days.

Days are *moments* on the scale of months (`history/days.py`): the start of 16 April is April + 0.5.
"""

from dataclasses import dataclass, replace
from datetime import date
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from forecaster.arrays import Floats, Ints, divide
from forecaster.history.cleaning.supersession import Steps
from forecaster.history.days import moment_of, moments
from forecaster.months import month_of


@dataclass(frozen=True)
class Clock:
    """Trading time: a month, plus the share of its sales that has passed. It stops on closed days.

    Outside the days that it knows, all days count alike.
    """

    days: Floats  # the moments at which they start
    readings: Floats  # trading time at those moments

    def __call__(self, moment: Floats) -> Floats:
        if not len(self.days):
            return moment
        known = (moment > self.days[0]) & (moment < self.days[-1])
        return np.where(known, np.interp(moment, self.days, self.readings), moment)


@dataclass(frozen=True)
class SellingDays:
    """Each row is on sale in a few spells. In each, it serves a share of its product's demand.

    That share is 1, unless codes that replace one another are on sale together.
    """

    today: date
    clock: Clock
    # Each (row, spell).
    since: Floats
    until: Floats
    share: Floats

    @classmethod
    def of(
        cls, today: date, clock: Clock, served: list[Steps], start: Floats, stop: Floats
    ) -> Self:
        """A row is on sale from `start` up to `stop`, which is NaN if no end is known."""
        shape = len(served), max(len(steps.shares) for steps in served)
        since, until, share = np.zeros((3, *shape))
        for row, steps in enumerate(served):
            spells = row, slice(len(steps.shares))
            since[spells], until[spells] = steps.moments, (*steps.moments[1:], np.inf)
            share[spells] = steps.shares
        since, until = np.maximum(since, start[:, None]), np.fmin(until, stop[:, None])
        return cls(today, clock, since, until, share)

    @property
    def origin(self) -> int:
        return month_of(self.today)

    @property
    def now(self) -> float:
        return moment_of(self.today)

    def after(self, days: ArrayLike) -> Floats:
        """The moments that lie `days` after the start of today."""
        count = np.arange(np.ceil(np.max(days)) + 1).astype(np.int64)
        return np.asarray(np.interp(days, count, moments(np.datetime64(self.today) + count)))  # type: ignore[arg-type]

    def take(self, rows: Ints) -> Self:
        return replace(self, since=self.since[rows], until=self.until[rows], share=self.share[rows])

    def on_sale(self, begin: ArrayLike, end: ArrayLike) -> Floats:
        """(row, window): how many months' worth of demand each row serves between two moments."""
        begin, end = (self.clock(np.asarray(moment, dtype=float)) for moment in (begin, end))
        months = np.zeros(np.broadcast_shapes((len(self.share), 1), begin.shape, end.shape))
        for since, until, share in zip(self.since.T, self.until.T, self.share.T, strict=True):
            opens = np.maximum(begin, self.clock(since)[:, None])
            closes = np.minimum(end, self.clock(until)[:, None])
            months += share[:, None] * np.maximum(closes - opens, 0.0)
        return months

    def by_month(self, months: int) -> Floats:
        """(row, month ahead): the part of each month's demand that the row serves."""
        starts = self.origin + np.arange(months)
        return self.on_sale(starts, starts + 1)

    def share_passed(self, begin: ArrayLike, moment: ArrayLike, end: ArrayLike) -> Floats:
        """(row, window): of the sales from `begin` to `end`, the share that comes before `moment`.

        A row that is not on sale then can still have an override, which goes by trading time.
        """
        first, middle, last = (self.clock(np.asarray(t, dtype=float)) for t in (begin, moment, end))
        by_the_clock = divide(middle - first, last - first)
        return divide(self.on_sale(begin, moment), self.on_sale(begin, end), by_the_clock)
