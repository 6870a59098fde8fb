"""What will sell, and how surely, between any two days. Every published figure is asked of this.

A *window* runs from the moment `begin` up to the moment `end`; `days.after` makes moments from
numbers of days. Give one for all rows, one for each row, or several for each as (row, window).

A window's demand has three parts. What has sold is certain. The forecast is as uncertain as its
`spread` says: a noise that averages out over the days, and a doubt about the level that does not.
Both come from past errors, of SKUs or of SKU-locations: the catalogue's under policy `auto`, the
row's own under `classic`. A launch has fixed ones. What an override adds is right within a tenth.
"""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from forecaster.arrays import Bools, Floats, Ints, padded
from forecaster.outlook.selling_days import SellingDays
from forecaster.outlook.window import Window
from forecaster.uncertainty.bands import BAND_LEVELS, overridden_quantile
from forecaster.uncertainty.distribution import FEW_UNITS
from forecaster.uncertainty.spread import Spread, Stretch

_OUTER_LEVELS = 0.2, 0.8  # beyond these, a quantile keeps to its side of the mean (judgement)
_HALVINGS = 20  # find a chance to a millionth


@dataclass(frozen=True)
class ElapsedDays:
    """The days of the running month that are over. One entry per row."""

    expected: Floats  # the part of the month's demand that lies before today
    sold: Floats  # in the ledger. The month cannot end below it
    by_day: Bools  # `sold` is of known days, and not a monthly total that may cover any
    loaded_until: float  # the moment up to which the ledger has those days

    @property
    def certain(self) -> Floats:
        return np.where(self.by_day, self.sold, 0.0)

    @property
    def share_seen(self) -> Floats:
        return np.where(self.by_day, self.loaded_until % 1, 0.0)


@dataclass(frozen=True)
class Outlook:
    """Its rows are SKUs, or SKUs at locations."""

    days: SellingDays
    demand: Floats  # (row, month ahead): expected in each whole month, the running one first
    elapsed: ElapsedDays
    spread: Spread
    whole_units: Bools
    statistical: "Outlook | None" = None  # the same without overrides, if there are any

    def expected(self, begin: ArrayLike, end: ArrayLike) -> Floats:
        window = Window.of(self.days, begin, end)
        return window.as_asked(window.total(self._periods(window.months)))

    def quantile(self, begin: ArrayLike, end: ArrayLike, level: ArrayLike) -> Floats:
        """The demand that is not exceeded with the chance `level`, which may differ by row."""
        window = Window.of(self.days, begin, end)
        levels = np.broadcast_to(np.asarray(level, dtype=float), len(self.demand))[:, None]
        if self.statistical is None:
            return window.as_asked(self._quantile(window, levels))
        final = window.total(self._periods(window.months))
        forecast = window.total(self.statistical._periods(window.months))
        found = self.statistical._quantile(window, levels)
        return window.as_asked(overridden_quantile(found, forecast, final, levels))

    def chance(self, begin: ArrayLike, end: ArrayLike, at_most: ArrayLike) -> Floats:
        """That each row's one window sells `at_most` so much: the highest level that allows it."""
        low, high = np.zeros(len(self.demand)), np.ones(len(self.demand))
        for _ in range(_HALVINGS):
            level = (low + high) / 2
            allowed = self.quantile(begin, end, level) <= np.asarray(at_most)
            low, high = np.where(allowed, level, low), np.where(allowed, high, level)
        return (low + high) / 2

    def cover(self, begin: ArrayLike, end: ArrayLike, level: ArrayLike) -> Floats:
        """The stock that meets a window's demand at a service level: its quantile, in units.

        Whole units are rounded up. Among a few, though, a fraction is no unit's worth of risk.
        """
        found = self.quantile(begin, end, level).round(4)
        units = np.where(found < FEW_UNITS, np.floor(found + 0.5), np.ceil(found))
        return np.where(self.whole_units, units, found)

    def bands(self, months: int) -> dict[str, Floats]:
        """Each edge, as (row, month ahead)."""
        starts = self.days.origin + np.arange(months)[None]
        return {edge: self.quantile(starts, starts + 1, at) for edge, at in BAND_LEVELS.items()}

    def scaled(self, factor: Floats) -> Self:
        """Of an outlook without overrides: with each row's demand multiplied by its `factor`."""
        elapsed = replace(self.elapsed, expected=self.elapsed.expected * factor)
        return replace(self, demand=self.demand * factor[:, None], elapsed=elapsed)

    def split(self, rows: Ints, shares: Floats, sold: Floats, spread: Spread) -> Self:
        """One row for each of `rows`, with its `shares` (row, month ahead) of that row's demand.

        Each has its own `spread`, and its own sales of the running month, `sold`.
        """
        elapsed, share = self.elapsed, shares[:, 0]
        demand, by_day = self.demand[rows] * shares, elapsed.by_day[rows]
        # That month is what each has sold, plus its share of the rest. An override is all shared.
        beyond_its_share = np.where(by_day, sold - elapsed.sold[rows] * share, 0.0)
        if self.statistical:
            overridden = self.demand[rows, 0] != self.statistical.demand[rows, 0]
            beyond_its_share[overridden] = 0.0
        demand[:, 0] += beyond_its_share
        before_today = elapsed.expected[rows] * share + beyond_its_share
        return type(self)(
            days=self.days.take(rows),
            demand=demand,
            elapsed=ElapsedDays(before_today, sold, by_day, elapsed.loaded_until),
            spread=spread,
            whole_units=self.whole_units[rows],
            statistical=self.statistical and self.statistical.split(rows, shares, sold, spread),
        )

    def with_overrides(self, overrides: Floats) -> Self:
        """`overrides` (row, month ahead) are NaN where there is none."""
        overridden = np.isfinite(overrides)
        if not overridden.any():
            return self
        # An override is of the whole month, so what has sold is part of it.
        days, elapsed, month = self.days, self.elapsed, overrides[:, 0]
        since = np.where(elapsed.by_day, elapsed.loaded_until, days.origin)[:, None]
        share_to_come = 1 - days.share_passed(since, days.now, days.origin + 1)[:, 0]
        share_to_come[days.until.max(axis=1) <= days.now] = 0.0  # it has ended
        to_come = np.maximum(month - elapsed.certain, 0.0) * share_to_come
        before_today = np.where(overridden[:, 0], month - to_come, elapsed.expected)
        return replace(
            self,
            demand=np.where(overridden, overrides, self.demand),
            elapsed=replace(elapsed, expected=before_today),
            statistical=self,
        )

    def _periods(self, months: int) -> Floats:
        """(row, period): the demand before today, in the rest of this month, and in later ones."""
        past = self.elapsed.expected
        return np.column_stack([past, self.demand[:, 0] - past, self.demand[:, 1:months]])

    def _quantile(self, window: Window, level: Floats) -> Floats:
        uncertain = self._periods(window.months)
        uncertain[:, 0] -= self.elapsed.certain
        # The running month's two periods have the same spread.
        dispersion, doubt = (
            np.column_stack([values[:, 0], values])
            for values in self.spread.by_month(window.months)
        )
        expected = np.maximum(window.total(uncertain), 0.0)
        noise, shared = window.total(dispersion * uncertain), window.total(doubt * uncertain)
        ahead, length = window.begin - self.days.origin, window.end - window.begin
        stretch = Stretch(expected, noise, shared, ahead, length)
        found = self.spread.quantile(stretch, level, self.whole_units)

        # A long tail can put even a high quantile below the mean, where it would tell nothing.
        low, high = _OUTER_LEVELS
        found = np.where(level <= low, np.minimum(found, expected), found)
        found = np.where(level >= high, np.maximum(found, expected), found)

        found += window.total(padded(self.elapsed.certain[:, None], 0, window.months))
        whole_month = (window.begin <= self.days.origin) & (window.end >= self.days.origin + 1)
        return np.maximum(found, np.where(whole_month, self.elapsed.sold[:, None], 0.0))
