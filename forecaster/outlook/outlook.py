"""What will sell, and how surely, between any two days. Every published figure is asked of this.

A *window* runs from the moment `begin` up to the moment `end`; `days.after` makes moments from
numbers of days. Give one for all rows, one for each row, or several for each as (row, window).
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.forecasting.intervals.distribution import Bands, Distribution, summed
from forecaster.months import YEAR
from forecaster.outlook.selling_days import SellingDays

MONTHS = 21 * YEAR  # that an outlook covers: a year more than the furthest end of life
_HIGH_LEVEL = 0.8  # of service (judgement)


@dataclass(frozen=True)
class RunningMonth:
    """The days of the first month that are over. One entry per row."""

    expected: Floats  # the part of the month's demand that lies before today
    sold: Floats  # in the ledger. The month cannot end below it
    by_day: Bools  # `sold` is of known days, and not a monthly total that may cover any
    loaded_until: float  # the moment up to which the ledger has those days


@dataclass(frozen=True)
class Spread:
    distribution: Distribution
    rate: Floats
    bands: Bands


@dataclass(frozen=True)
class Outlook:
    """Its rows are SKUs, or SKUs at locations."""

    days: SellingDays
    demand: Floats  # (row, month ahead): expected in each whole month, the running one first
    running: RunningMonth
    spread: Spread
    whole_units: Bools

    def expected(self, begin: ArrayLike, end: ArrayLike) -> Floats:
        found = self._before(_columns(end)) - self._before(_columns(begin))
        return found if 2 in (np.ndim(begin), np.ndim(end)) else found[:, 0]

    def cover(self, expected: Floats, months: Floats, level: Floats) -> Floats:
        """The quantile of a demand that is `expected` over `months`, in whole units."""
        rate = self.spread.rate
        shape = np.where(summed(rate, months)[:, None] > 0, rate, 1.0)
        mean = shape * divide(expected, summed(shape, months))[:, None]
        stock = self.spread.distribution.total(mean, np.maximum(months, 1e-9), level)
        # A very long tail puts even a high quantile below the mean, and nobody holds so little.
        stock = np.maximum(stock, np.floor(expected) * (level >= _HIGH_LEVEL))
        stock = np.where(expected > 0, stock, 0.0).round(6)
        return np.where(self.whole_units, np.ceil(stock), stock)

    def bands(self, months: int) -> Bands:
        return Bands(*(edge[:, :months] for edge in self.spread.bands))

    def split(self, rows: Ints, shares: Floats, sold: Floats, spread: Spread) -> Self:
        """One row for each of `rows`, with its `shares` (row, month ahead) of that row's demand.

        Each has its own sales of the running month, `sold`, and its share of what is still to sell.
        """
        running, share = self.running, shares[:, 0]
        demand, by_day = self.demand[rows] * shares, running.by_day[rows]
        beyond_its_share = np.where(by_day, sold - running.sold[rows] * share, 0.0)
        demand[:, 0] += beyond_its_share
        expected = running.expected[rows] * share + beyond_its_share
        running = RunningMonth(expected, sold, by_day, running.loaded_until)
        return type(self)(self.days.take(rows), demand, running, spread, self.whole_units[rows])

    def with_overrides(self, overrides: Floats) -> Self:
        """`overrides` (row, month ahead) are NaN where there is none."""
        overridden = np.isfinite(overrides)
        if not overridden.any():
            return self
        # An override is of the whole month, so what has sold is part of it.
        days, running, first = self.days, self.running, overrides[:, 0]
        unsold = np.where(running.by_day, np.maximum(first - running.sold, 0.0), first)
        since = np.where(running.by_day, running.loaded_until, days.origin)[:, None]
        to_come = unsold * (1 - days.share_passed(since, days.now, days.origin + 1)[:, 0])
        expected = np.where(overridden[:, 0], first - to_come, running.expected)
        demand = np.where(overridden, overrides, self.demand)
        return replace(self, demand=demand, running=replace(running, expected=expected))

    @cached_property
    def _periods(self) -> Floats:
        """(row, period): the demand before today, in the rest of this month, and in each later."""
        past = self.running.expected
        return np.column_stack([past, self.demand[:, 0] - past, self.demand[:, 1:]])

    def _before(self, moment: Floats) -> Floats:
        """The demand from the start of the running month up to each moment."""
        days = self.days
        edges = np.r_[days.origin, days.now, days.origin + 1 + np.arange(MONTHS)]
        moment = np.clip(moment, edges[0], edges[-1])
        period = np.minimum(np.searchsorted(edges, moment, side="right") - 1, MONTHS)
        passed = days.share_passed(edges[period], moment, edges[period + 1])
        amounts = self._periods[:, : period.max() + 1]
        rows = np.arange(len(amounts))[:, None]
        earlier = np.column_stack([np.zeros(len(amounts)), amounts.cumsum(axis=1)])
        return earlier[rows, period] + amounts[rows, period] * passed


def _columns(values: ArrayLike) -> Floats:
    """As (row, window), from one value for all rows or one for each."""
    array = np.asarray(values, dtype=float)
    return array if array.ndim == 2 else array.reshape(-1, 1)
