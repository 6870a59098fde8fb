"""Clean one chunk's history, and list every month that was changed.

Both policies get the repairs: credits, the planner's corrections, the lift of events and drivers,
stock-outs and holes. Policy `auto` then takes out what will not come again: shocks, one-offs,
pauses and the old side of a step.
"""

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning import outliers
from forecaster.history.cleaning.credits import cancel_credits
from forecaster.history.cleaning.expected import expected_sales
from forecaster.history.cleaning.pauses import find_pauses
from forecaster.history.cleaning.shifts import find_shift
from forecaster.history.cleaning.shocks import Shocks
from forecaster.models.base import Series
from forecaster.months import YEAR


class Cause(IntEnum):
    NONE = 0
    CREDIT = 1
    CORRECTION = 2
    OUT_OF_STOCK = 3
    HOLE = 4
    SHOCK = 5
    LAUNCH_FILL = 6
    SPIKE = 7
    DIP = 8
    PAUSE = 9
    LEVEL_SHIFT = 10
    LIFT = 11


CORRECTION = "planner's correction"
LEVEL_SHIFT = "level shift"
# As `forecast_cleaning_current` gives them.
_REASONS = {
    Cause.NONE: "",
    Cause.CREDIT: "credit matched to its sale",
    Cause.CORRECTION: CORRECTION,
    Cause.OUT_OF_STOCK: "out of stock",
    Cause.HOLE: "hole in the ledger",
    Cause.SHOCK: "shock to the whole catalogue",
    Cause.LAUNCH_FILL: "launch fill",
    Cause.SPIKE: "one-off spike",
    Cause.DIP: "one-off dip",
    Cause.PAUSE: "pause in sales",
    Cause.LEVEL_SHIFT: LEVEL_SHIFT,
    Cause.LIFT: "",  # the event or driver is named instead
}


@dataclass(frozen=True)
class History:
    panel: Panel  # as it was sold
    repaired: Series
    cleaned: Series  # what the models are given
    causes: Ints  # (SKU, month): the `Cause` that changed it most
    unknown: Bools  # (SKU, month): its sales say little about demand
    shift_month: Floats  # of the latest step in the level; NaN if there was none
    shift_ratio: Floats  # the new level over the old
    last_year: Floats  # the last 12 months' demand, cleaned but for steps

    def known(self) -> Floats:
        """(SKU, month) baseline demand to learn from; NaN where it is unknown."""
        return np.where(self.unknown, np.nan, self.repaired.values)

    def actual(self) -> Floats:
        """(SKU, 12): the last year of `known` with its lift, to score against."""
        recent = self.known()[:, -YEAR:]
        if lift := self.panel.lift:
            recent = recent * lift.factors[:, -YEAR:]
        return np.pad(recent, ((0, 0), (YEAR - recent.shape[1], 0)), constant_values=np.nan)

    def changes(self) -> pd.DataFrame:
        sold, cleaned = self.panel.net[:, :-1], self.cleaned.values
        rows, columns = cells = np.nonzero((self.causes > 0) & (cleaned != sold))
        reasons = np.array([_REASONS[cause] for cause in Cause])[self.causes[cells]]
        if lift := self.panel.lift:
            reasons = np.where(self.causes[cells] == Cause.LIFT, lift.causes[cells], reasons)
        return pd.DataFrame(
            {
                "row": rows,
                "month": self.cleaned.origin - self.cleaned.width + columns,
                "quantity": sold[cells],
                "cleaned": cleaned[cells].round(6),
                "reason": reasons,
            }
        )


def clean(panel: Panel, shocks: Shocks, repairs_only: bool = False) -> History:
    series, draft = panel.series, _Draft(panel)
    months = np.arange(series.origin - series.width, series.origin)
    unknown = _repair(draft, panel, holes=np.isin(months, shocks.holes))
    repaired = draft.series
    falls = np.isin(months, shocks.falls) & repaired.observed
    jumps = np.isin(months, shocks.jumps) & repaired.observed
    if not repairs_only:
        _remove_one_offs(draft, falls, jumps, busy=np.isin(months, shocks.busy))
    last_year = draft.values[:, -YEAR:].sum(axis=1)
    shift_month, shift_ratio = np.full(len(series), np.nan), np.ones(len(series))
    if not repairs_only:
        column, shift_ratio = find_shift(draft.series)
        shift_month = np.where(column > 0, series.origin - series.width + column, np.nan)
        rescaled = draft.rounded(draft.values * shift_ratio[:, None])
        before_shift = months < shift_month[:, None]
        draft.change(np.where(before_shift, rescaled, draft.values), Cause.LEVEL_SHIFT)
    return History(
        panel=panel,
        repaired=repaired,
        cleaned=draft.series,
        causes=draft.causes,
        unknown=unknown | falls | jumps,
        shift_month=shift_month,
        shift_ratio=shift_ratio,
        last_year=last_year,
    )


def _repair(draft: "_Draft", panel: Panel, holes: Bools) -> Bools:
    """Returns the months whose demand is unknown."""
    matched = cancel_credits(panel.net)[:, :-1]
    draft.change(matched, Cause.CREDIT)
    credited = (matched != panel.series.values).any(axis=1, keepdims=True)
    draft.causes[credited & (panel.net[:, :-1] < 0)] = Cause.CREDIT  # the credit's own month
    draft.apply_corrections()

    marked_unknown = panel.corrected & np.isnan(panel.corrections)
    holes = holes & draft.series.observed & ~draft.locked
    out_of_stock = panel.out_of_stock & ~panel.corrected
    shut = np.zeros_like(holes)  # by an event
    if lift := panel.lift:
        draft.change(lift.removed_from(draft.values), Cause.LIFT)
        ran_short = out_of_stock | (panel.missed > 0)
        draft.causes[ran_short & (draft.causes == Cause.LIFT)] = Cause.OUT_OF_STOCK
        shut = lift.shut & draft.series.observed
    unknown = marked_unknown | holes | out_of_stock | shut

    # A month that was out of stock in part gets back what that part would have sold.
    missed = np.where(unknown | panel.corrected, 0.0, panel.missed)
    if missed.any():
        lost = draft.expected(np.where(unknown, 1.0, missed), only=missed > 0)
        draft.change(draft.values + lost, Cause.OUT_OF_STOCK)
    if unknown.any():
        expected = draft.expected(unknown)
        draft.change(np.where(marked_unknown, expected, draft.values), Cause.CORRECTION)
        draft.locked = panel.corrected
        draft.raise_to(expected, out_of_stock, Cause.OUT_OF_STOCK)
        draft.raise_to(expected, _while_on_sale(draft.series, holes), Cause.HOLE)
        draft.raise_to(expected, _while_on_sale(draft.series, shut), Cause.LIFT)
    return unknown


def _remove_one_offs(draft: "_Draft", falls: Bools, jumps: Bools, busy: Bools) -> None:
    if (falls | jumps).any():
        expected = draft.expected(falls | jumps)
        draft.raise_to(expected, _while_on_sale(draft.series, falls), Cause.SHOCK)
        draft.change(np.where(jumps, np.minimum(draft.values, expected), draft.values), Cause.SHOCK)
    draft.change(outliers.damp_launch_fills(draft.series), Cause.LAUNCH_FILL)
    draft.change(outliers.damp_large_orders(draft.series, busy), Cause.SPIKE)
    damped = outliers.damp_one_offs(draft.series, busy)
    draft.change(np.minimum(damped, draft.values), Cause.SPIKE)
    draft.change(damped, Cause.DIP)
    if (pauses := find_pauses(draft.series)).any():
        draft.raise_to(draft.expected(pauses), pauses, Cause.PAUSE)


def _while_on_sale(series: Series, hit: Bools) -> Bools:
    """The `hit` months that a SKU sold right up to, or after: one that had ended stays ended."""
    after_last_sale = np.arange(series.width) >= (series.width - series.silent)[:, None]
    had_ended = (after_last_sale & ~hit).cumsum(axis=1) > 0
    return hit & ~had_ended


class _Draft:
    """The history while it is being cleaned."""

    def __init__(self, panel: Panel) -> None:
        self._panel, self.series = panel, panel.series
        self._whole_units = (self.values == self.values.round()).all(axis=1, keepdims=True)
        self.causes = np.zeros(self.values.shape, dtype=np.int64)
        self.locked = np.zeros(self.values.shape, dtype=bool)  # the planner has the last word

    @property
    def values(self) -> Floats:
        return self.series.values

    def change(self, values: Floats, cause: Cause) -> None:
        """A month keeps the cause that changed it most. A level shift never displaces another."""
        changed = (values != self.values) & ~self.locked
        if not changed.any():
            return
        cells = np.nonzero(changed)
        now, causes = self.values[cells], self.causes[cells]
        earlier = np.abs(now - self._panel.series.values[cells])
        larger = (np.abs(values[cells] - now) > earlier) & (cause != Cause.LEVEL_SHIFT)
        self.causes[cells] = np.where(larger | (causes == Cause.NONE), cause, causes)
        self.series = replace(self.series, values=np.where(changed, values, self.values))

    def apply_corrections(self) -> None:
        panel = self._panel
        given = panel.corrected & np.isfinite(panel.corrections)
        self.change(np.where(given, panel.corrections, self.values), Cause.CORRECTION)
        self.causes[panel.corrected] = Cause.CORRECTION
        self.locked = given
        # History begins with the first demand, which a credit or a correction may have moved.
        self.series = replace(self.series, start=Series.of(self.values, 0).start)

    def raise_to(self, expected: Floats, where: Bools, cause: Cause) -> None:
        """What did sell is a floor."""
        self.change(np.where(where, np.maximum(self.values, expected), self.values), cause)

    def expected(self, unknown: Bools | Floats, only: Bools | bool = True) -> Floats:
        """What the `unknown` share of each month would have sold, in `only` those months."""
        expected = np.zeros(self.values.shape)
        rows = np.flatnonzero(unknown.any(axis=1))
        if len(rows):
            exact = expected_sales(self.series.take(rows), unknown[rows]) * unknown[rows]
            exact = np.where((only & (unknown > 0))[rows], exact, 0.0)
            # Rounding the running total keeps a slow mover one: 0.3 a month becomes 0, 1, 0, 0, 1.
            in_units = np.diff(exact.cumsum(axis=1).round(6).round(), prepend=0.0, axis=1)
            expected[rows] = np.where(self._whole_units[rows], in_units, exact.round(6))
        return expected

    def rounded(self, values: Floats) -> Floats:
        return np.where(self._whole_units & (values >= 1), values.round(), values)
