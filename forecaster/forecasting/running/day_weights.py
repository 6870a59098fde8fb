"""How a month's sales fall over its days.

A day's weight is that of its weekday times that of its place in the month. Both are learned from
the whole catalogue, and drawn toward 1 as far as its weeks and months disagree.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.history.calendar import Days
from forecaster.history.daily import DAILY_MONTHS
from forecaster.history.days import moments
from forecaster.months import YEAR, first_days, months_of

WEEK = 7
_MONDAY = np.datetime64("1970-01-05")
_AHEAD = 4 * YEAR  # months that are weighed: more than the longest lead time
# Places in a month: its three thirds, but for these trading days.
_FIRST, _NEARLY_LAST, _LAST = 3, 4, 5
_PLACES = 6
# All judgements.
_RESTING = 0.25  # a day of less weight is no trading day
_SHRINKAGE = 4.0  # squared standard errors by which a weight must differ from 1 to count at all
_SURELY_SHUT = 10  # orders that were due on days which had none
_PRIOR_ORDERS = 5  # the factor believed of days off weighs as much as this many orders on them
_WEEKLY = 0.9  # of the sales on one weekday: they are weekly totals


@dataclass(frozen=True)
class DayWeights:
    origin: int = 0  # if 0, all the days of a month count alike
    weekdays: Floats = field(default_factory=lambda: np.ones(WEEK))  # Monday first
    places: Floats = field(default_factory=lambda: np.ones(_PLACES))
    # Holidays and closed days, as days since 1970, and the factor on each one's weight.
    days_off: list[int] = field(default_factory=list)
    off_factors: list[float] = field(default_factory=list)

    @cached_property
    def days(self) -> Days:
        first, end = first_days([self.origin - DAILY_MONTHS, self.origin + _AHEAD])
        return np.arange(first, end, dtype="datetime64[D]")

    @cached_property
    def shares(self) -> Floats:
        """Of each of `days` in its month's sales. They begin with the columns of `Daily`."""
        weights = self._trading * self.places[self._place]
        total = np.bincount(self._month, weights)[self._month]
        return divide(weights, total, 1 / np.bincount(self._month)[self._month])

    @cached_property
    def of_demand(self) -> "DayWeights":
        """Weekly totals say on which day sales are booked, but not on which they are made."""
        weekly = self.weekdays.max() >= _WEEKLY * self.weekdays.sum()
        return replace(self, weekdays=np.ones(WEEK), places=np.ones(_PLACES)) if weekly else self

    def with_days_off(self, days: Days, factor: float) -> "DayWeights":
        """These come in place of any that it has on the same days."""
        numbers = days[np.isin(days, self.days)].astype(int).tolist()
        off = dict(zip(self.days_off, self.off_factors, strict=True))
        off |= dict.fromkeys(numbers, factor)
        return replace(self, days_off=list(off), off_factors=list(off.values()))

    @cached_property
    def knots(self) -> tuple[Floats, Floats]:
        """The moment at which each day starts; and its month, plus the share of sales before it."""
        passed = self.origin - DAILY_MONTHS + (self.shares.cumsum() - self.shares).round(10)
        return moments(self.days), passed

    @cached_property
    def _month(self) -> Ints:
        return months_of(self.days) - (self.origin - DAILY_MONTHS)

    @cached_property
    def _weekday(self) -> Ints:
        return (self.days - _MONDAY).astype(np.int64) % WEEK

    @cached_property
    def _trading(self) -> Floats:
        weights = self.weekdays[self._weekday]
        weights[np.array(self.days_off, dtype=int) - self.days[0].astype(int)] *= self.off_factors
        return weights

    @cached_property
    def _place(self) -> Ints:
        date = (self.days - self.days.astype("datetime64[M]")).astype(np.int64)
        place = np.minimum(date // 10, 2)
        for month in range(DAILY_MONTHS + _AHEAD):
            trading = np.flatnonzero((self._month == month) & (self._trading >= _RESTING))
            if len(trading) > WEEK:
                place[trading[0]], place[trading[-3:]] = _FIRST, _NEARLY_LAST
                place[trading[-1]] = _LAST
        return place


def learn_day_weights(
    orders: Floats, usable: Bools, origin: int, days_off: Sequence[tuple[Days, float]] = ()
) -> DayWeights:
    """From the catalogue's `orders` on each day of the complete months, where that is `usable`.

    Each kind of `days_off` comes with the factor that is believed until some have been seen.
    A day of two kinds belongs to the later.
    """
    weights = DayWeights(origin)
    past = slice(len(orders))
    days, month = weights.days[past], weights._month[past]
    ordinary = usable & ~np.any([np.isin(days, own) for own, _ in days_off], axis=0)
    sold = np.where(ordinary, orders, 0.0)

    def due(pattern: Floats, on: Bools) -> Floats:
        """Orders `on` these days, if each month's followed `pattern` at its ordinary days' rate."""
        rate = divide(np.bincount(month, sold), np.bincount(month, np.where(ordinary, pattern, 0)))
        return np.where(on, pattern * rate[month], 0.0)

    evenly, each_day = due(np.ones(len(days)), ordinary), np.arange(len(days))
    weekdays = _ratios(sold, evenly, weights._weekday[past], each_day, WEEK)
    weights = replace(weights, weekdays=weekdays / weekdays.mean())
    by_weekday = due(weights._trading[past], ordinary)
    places = _ratios(sold, by_weekday, weights._place[past], month, _PLACES)
    weights = replace(weights, places=places)

    if_open = due(weights.shares[past], usable)
    for kind, (own, believed) in enumerate(days_off):
        seen = usable & np.isin(days, own)
        for later, _ in days_off[kind + 1 :]:
            seen &= ~np.isin(days, later)
        found = orders[seen].sum() + _PRIOR_ORDERS * believed
        weights = weights.with_days_off(own, float(found / (if_open[seen].sum() + _PRIOR_ORDERS)))
    return weights


def _ratios(orders: Floats, due: Floats, kind: Ints, trial: Ints, kinds: int) -> Floats:
    """Orders over those due on each kind of day, shrunk toward 1 as far as the trials disagree."""
    found, expected = np.zeros((2, kinds, trial.max() + 1))
    np.add.at(found, (kind, trial), orders)
    np.add.at(expected, (kind, trial), due)
    total, trials = expected.sum(axis=1), (expected > 0).sum(axis=1)
    ratio = divide(found.sum(axis=1), total, 1.0)
    # The ratio's variance: from the trials' scatter, but no less than for orders at random.
    scatter = ((found - ratio[:, None] * expected) ** 2).sum(axis=1) * divide(trials, trials - 1)
    variance = divide(np.maximum(scatter, total), total**2)
    kept = np.maximum(1 - _SHRINKAGE * divide(variance, (ratio - 1) ** 2, 1.0), 0.0)
    shrunk = np.where(trials > 1, 1 + kept * (ratio - 1), 1.0)
    return np.where((ratio == 0) & (total >= _SURELY_SHUT), 0.0, shrunk)
