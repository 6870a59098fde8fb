"""The few SKUs that need a planner today. `explanations/alert_messages.py` words them.

An alert must be more than the forecast's own band allows, large beside the SKU's demand, and
large beside the catalogue. What is at stake is about three months' worth, so that kinds compare.
It is a usual month for `stopped`, three months of the mean error for `drift` and of the fall for
`turning_point`, the demand left for `ending`, the next three months for `fallback`, and otherwise
the miss or the change.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean
from forecaster.history.cleaning.clean import Cause
from forecaster.months import YEAR
from forecaster.planning.plan import Plan
from forecaster.planning.records import LOOK_AHEAD, LOOK_BACK, Cells
from forecaster.planning.usual_month import usual_month

# Judgements, but for the last.
_LARGE = 0.3  # of the larger of two quantities
_BEYOND_BAND = 1.5  # times the distance to the 95% edge; one month in 20 crosses the edge itself
_DRIFT = 3.0  # standard deviations of the summed error
_ONE_MONTH = 0.75  # of the summed error; more is one surprise, and no drift
_HALVED = 0.5  # of the larger of a new SKU's last two months
_FALLEN = 0.1  # of a quarter's sales a year before
_IN_A_SHOCK = 12  # times the floor: one event should not fill the list
_FEW_UNITS = 5
_ENDS_SOON = 12  # months
_WIDTH_95 = 3.92  # standard deviations


def floor(yearly_values: Floats) -> float:
    """The least worth an alert: a month of the median SKU, or of the 500th if that is more."""
    ranked = np.sort(yearly_values[yearly_values > 0])[::-1]
    return float(ranked[min(len(ranked) // 2, 499)] / YEAR) if len(ranked) else 0.0


@dataclass(frozen=True)
class _Finding:
    """One kind of alert, for every SKU of a chunk."""

    kind: str
    raised: Bools
    units: Floats  # at stake
    found: Floats  # what has sold, or what is now forecast
    expected: Floats
    month: Ints | int = 0  # that it is about
    months: Ints | int = 0  # that the two quantities cover
    low: Floats | float = np.nan  # the band around `expected`
    high: Floats | float = np.nan
    # Of a sign that demand has moved: the next months' forecast now, and as it was last month.
    ahead: Floats | float = np.nan
    ahead_before: Floats | float = np.nan
    ahead_months: Ints | int = 0
    shock: Bools | bool = False  # the whole catalogue did the same in that month


def find(
    plan: Plan,
    published: Floats,
    earlier: Cells,
    overrides: Cells,
    now: float,
    least: float,
    typical_price: float,
) -> pd.DataFrame:
    """A row per alert, with the fields of `_Finding` and the stakes. `least` is a `floor`."""
    signs = _Signs(plan, published, earlier, overrides, now)
    price = plan.demand.items.price[plan.rows]
    weighing = np.nan_to_num(price, nan=typical_price)
    live = ~(plan.stop <= now)

    def counts(found: _Finding) -> Bools:
        enough = least * np.where(found.shock, _IN_A_SHOCK, 1)
        large = (found.units * weighing >= enough) & ((found.units >= _FEW_UNITS) | ~plan.whole)
        if found.kind == "fallback":  # with no model to trust, the stake itself is a guess
            large |= plan.forecast.failed | (plan.model == "zero")
        return found.raised & live & large

    # These are all signs that demand has moved. The first that counts gives the cause, and the
    # forecast's change adds to its stake.
    change = signs.change()
    changed = counts(change)
    young = plan.phase == "introduction"
    launch = replace(change, kind="launch", raised=change.raised & young)
    moves = [
        replace(
            found,
            units=np.maximum(found.units, change.units * changed),
            ahead=np.where(changed, change.ahead, np.nan),
            ahead_before=change.ahead_before,
            ahead_months=change.ahead_months,
        )
        for found in (signs.drift(), signs.unsettled(young), signs.outside(changed), launch, change)
    ]
    chosen, told = [], np.zeros(len(plan.rows), dtype=bool)
    for found in (signs.stopped(), *moves, signs.ending(), signs.turning()):
        chosen.append((found, counts(found) & ~told))
        told |= chosen[-1][1]
    chosen += [(found, counts(found)) for found in (signs.running(), signs.fallback())]
    picked = [_of_rows(found, raised) for found, raised in chosen]
    alerts = pd.DataFrame({name: np.concatenate([p[name] for p in picked]) for name in picked[0]})
    return alerts.assign(
        units_at_stake=alerts["units"].round(6),
        value_at_stake=(alerts["units"] * price[alerts["row"]]).round(6),
        weight=(alerts["units"] * weighing[alerts["row"]]).round(6),
    )


def _of_rows(found: _Finding, raised: Bools) -> dict[str, NDArray[Any]]:
    fields = {"row": np.arange(len(raised)), **vars(found)}
    return {name: np.broadcast_to(value, raised.shape)[raised] for name, value in fields.items()}


def _far_apart(one: Floats, other: Floats) -> Bools:
    return np.abs(one - other) > _LARGE * np.maximum(one, other)


class _Signs:
    def __init__(
        self, plan: Plan, published: Floats, earlier: Cells, overrides: Cells, now: float
    ) -> None:
        self.plan, self.now, self.origin = plan, now, int(now)
        rows, first, end = plan.rows, self.origin - LOOK_BACK, self.origin + LOOK_AHEAD
        demand = plan.demand
        self.mean, self.bands = plan.monthly(plan.opening_rate, plan.opening_bands)
        self.published = published
        self.sold = np.maximum(demand.sales.dense(rows, first, self.origin + 1), 0.0)
        self.in_stock = demand.stockouts.dense(rows, first, self.origin) == 0
        self.override = overrides.dense("quantity", rows, first, end)
        self.said, self.low, self.high = (
            earlier.dense(name, rows, first, end) for name in ("quantity", "lower_95", "upper_95")
        )
        last = LOOK_BACK - 1
        self.unpublished = unpublished = np.isnan(self.said[:, last])
        for table, usual in zip((self.said, self.low, self.high), usual_month(plan), strict=True):
            table[unpublished, last] = usual[unpublished]
        said, override = self.said[:, :LOOK_BACK], self.override[:, :LOOK_BACK]
        self.final = np.where(np.isnan(override) | np.isnan(said), said, override)
        corrected = np.pad(plan.panel.corrected, ((0, 0), (LOOK_BACK, 0)))[:, -LOOK_BACK:]
        self.dealt_with = ~self.in_stock | corrected
        self.final[self.dealt_with] = np.nan

    def stopped(self) -> _Finding:
        series = self.plan.history.repaired
        silent, time = series.silent, np.arange(series.width)
        last_sale = (series.width - 1 - silent)[:, None]
        before = (time <= last_sale) & (time > last_sale - LOOK_BACK)
        usual = masked_mean(series.values, before)
        raised = (silent >= 2) & (silent <= LOOK_BACK) & (self.sold[:, -1] == 0)
        raised &= ((series.values > 0) & before).sum(axis=1) == LOOK_BACK
        # Not if it was as quiet a year ago: that is its season.
        year_ago = series.values[:, -YEAR - 2 : -YEAR].sum(axis=1)
        raised &= (series.length < YEAR + 2) | (year_ago > 0)
        raised &= self.in_stock[:, -1] & (self.plan.rate[:, 0] > 0)
        return _Finding("stopped", raised, usual, usual * 0, usual, months=silent)

    def drift(self) -> _Finding:
        final, deviation = self.final, (self.high - self.low)[:, :LOOK_BACK] / _WIDTH_95
        judged = np.isfinite(final)
        months, error = judged.sum(axis=1), np.where(judged, self.sold[:, :-1] - final, 0.0)
        sold, said, total = (self.sold[:, :-1] * judged).sum(1), np.nansum(final, 1), error.sum(1)
        same_way = error * total[:, None] > 0
        noise = np.sqrt((np.where(judged, deviation, 0.0) ** 2).sum(axis=1))
        raised = (months >= 3) & (same_way.sum(axis=1) >= np.maximum(months - 1, 3))
        raised &= same_way[:, -1] & (np.abs(total) > _DRIFT * noise)
        raised &= np.abs(total) > _LARGE / 2 * np.maximum(sold, said)
        raised &= np.abs(error).max(axis=1) < _ONE_MONTH * np.abs(total)
        units = np.abs(divide(total, months)) * LOOK_AHEAD
        return _Finding("drift", raised, units, sold, said, months=months)

    def outside(self, changed: Bools) -> _Finding:
        """A month that has `changed` the forecast needs only to cross the edge."""
        sold, final, last = self.sold[:, -2], self.final[:, -1], LOOK_BACK - 1
        beyond = np.where(changed, 1.0, _BEYOND_BAND)
        up, down = self.high[:, last] - self.said[:, last], self.said[:, last] - self.low[:, last]
        # Nothing can sell below zero, so a month at the very bottom needs only to cross the edge.
        below = sold < np.maximum(final - beyond * down, (final - down) / 4)
        raised = (below | (sold > final + beyond * up)) & _far_apart(sold, final)
        found = _Finding("outside_band", raised, np.abs(sold - final), sold, final, self.origin - 1)
        shock = (self.plan.history.causes[:, -1:] == Cause.SHOCK).any(axis=1)
        return replace(found, low=np.maximum(final - down, 0), high=final + up, shock=shock)

    def unsettled(self, young: Bools) -> _Finding:
        """A new SKU is too young for a usual month, so a first run goes by the month before."""
        earlier, before, sold = self.sold[:, -4:-1].T
        raised = young & self.unpublished & (earlier > 0)  # the launch's own month was a short one
        raised &= ~self.dealt_with[:, -2:].any(axis=1)
        raised &= np.abs(sold - before) > _HALVED * np.maximum(sold, before)
        return _Finding("launch", raised, np.abs(sold - before), sold, before, self.origin - 1, 1)

    def change(self) -> _Finding:
        said = self.said[:, LOOK_BACK:]
        compared = np.isfinite(said) & np.isnan(self.override[:, LOOK_BACK:])
        before = np.where(compared, said, 0.0).sum(axis=1)
        # Whole months must bear the change out: `running` speaks for the days since.
        opening, after = (
            (mean[:, :LOOK_AHEAD] * compared).sum(axis=1) for mean in (self.mean, self.published)
        )
        lasting = _far_apart(before, opening) & ((opening > before) == (after > before))
        return _Finding(
            kind="forecast_change",
            raised=lasting & _far_apart(before, after),
            units=abs(after - before),
            found=self.sold[:, -2],
            expected=self.final[:, -1],
            month=self.origin - 1,
            ahead=after,
            ahead_before=before,
            ahead_months=compared.sum(axis=1),
        )

    def running(self) -> _Finding:
        """Sales are held against the whole month's band: a month's orders may all come at once."""
        sold, override = self.sold[:, -1], self.override[:, LOOK_BACK]
        final = np.where(np.isnan(override), self.mean[:, 0], override)
        edge = (self.bands.upper_80 if self.now % 1 <= 0.5 else self.bands.upper_95)[:, 0]
        raised = (sold > edge + final - self.mean[:, 0]) & _far_apart(sold, final) & (sold > final)
        ahead = np.where(np.isnan(override), self.published[:, 0], np.nan)
        return _Finding(
            "running_ahead", raised, sold - final, sold, final, month=self.origin, ahead=ahead
        )

    def turning(self) -> _Finding:
        peak = np.nan_to_num(self.plan.milestones.peak).astype(np.int64)
        sold, known = self.plan.demand.known_months(self.plan.rows, YEAR + LOOK_AHEAD)
        last = masked_mean(sold[:, -YEAR:], known[:, -YEAR:])
        coming = self.plan.rate[:, :YEAR].mean(axis=1)
        recent = (peak < self.origin) & (peak >= self.origin - YEAR)
        # A curve's word is not enough: the last quarter must have sold less than a year before.
        paired = known[:, :LOOK_AHEAD] & known[:, -LOOK_AHEAD:]
        lately, before = (
            np.sum(months * paired, axis=1)
            for months in (sold[:, -LOOK_AHEAD:], sold[:, :LOOK_AHEAD])
        )
        raised = (
            recent
            & (lately < (1 - _FALLEN) * before)
            & (sold[:, -LOOK_AHEAD:].sum(axis=1) > 0)
            & (coming < (1 - _LARGE / 2) * last)
        )
        found = _Finding(
            "turning_point", raised, (last - coming) * LOOK_AHEAD, lately, before, peak
        )
        return replace(found, months=paired.sum(axis=1), ahead=coming, ahead_before=last)

    def ending(self) -> _Finding:
        """Only an estimated end is news."""
        plan = self.plan
        end = np.where(np.isnan(plan.stop), plan.milestones.end_of_life, np.nan)
        near = (end >= self.origin) & (end < self.origin + _ENDS_SOON)
        ahead = self.origin + np.arange(self.mean.shape[1])
        left = (self.published * (ahead <= end[:, None])).sum(axis=1) - plan.sold
        lately = self.sold[:, -1 - LOOK_AHEAD : -1].sum(axis=1)
        return _Finding(
            "ending", near & (lately > 0), left, left, lately, np.nan_to_num(end).astype(np.int64)
        )

    def fallback(self) -> _Finding:
        coming = self.mean[:, :LOOK_AHEAD].sum(axis=1)
        return _Finding("fallback", self.plan.stand_in, coming, coming, coming)
