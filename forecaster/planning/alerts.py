"""The few SKUs that need a planner today, each with a sentence on what to do.

An alert must be more than the forecast's own band allows, large beside the SKU's demand, and
large beside the catalogue. What is at stake is about three months' worth, so that kinds compare.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.months import YEAR, label, months_of
from forecaster.planning.plan import Outlook
from forecaster.planning.records import LOOK_AHEAD, LOOK_BACK, Cells
from forecaster.words import span

_LARGE = 0.3  # of the larger of two quantities
_BEYOND_BAND = 1.5  # times the distance to the 95% edge; one month in 20 crosses the edge itself
_DRIFT = 3.0  # standard deviations of the summed error
_FEW_UNITS = 5
_WIDTH_95 = 3.92  # standard deviations


def floor(yearly_values: Floats) -> float:
    """The least worth an alert: a month of the median SKU, or of the 500th if that is more."""
    ranked = np.sort(yearly_values[yearly_values > 0])[::-1]
    return float(ranked[min(len(ranked) // 2, 499)] / YEAR) if len(ranked) else 0.0


@dataclass(frozen=True)
class _Finding:
    kind: str
    raised: Bools
    units: Floats
    message: Callable[[int], str]


def find(
    outlook: Outlook,
    earlier: Cells,
    overrides: Cells,
    now: float,
    least: float,
    typical_price: float,
) -> pd.DataFrame:
    """Rows of the alert table. `least` is the catalogue's `floor`."""
    signs = _Signs(outlook, earlier, overrides, now)
    price = outlook.demand.items.price[outlook.rows]
    weighing = np.nan_to_num(price, nan=typical_price)
    skus, live = outlook.skus["sku"].to_numpy(), ~(outlook.stop <= now)
    broke = outlook.skus["failed"].to_numpy() > 0

    def counts(found: _Finding) -> Bools:
        large = (found.units * weighing >= least) & ((found.units >= _FEW_UNITS) | ~outlook.whole)
        if found.kind == "fallback":  # with no model to trust, the stake itself is a guess
            large |= broke | (outlook.skus["model"] == "zero").to_numpy()
        return found.raised & live & large

    # These are three signs of one thing, that demand has moved: the strongest speaks for all.
    moved = list(signs.moves())
    stakes = np.array([np.where(counts(found), found.units, 0.0) for found in moved])
    chosen = [(f, (stakes.argmax(axis=0) == k) & (stakes[k] > 0)) for k, f in enumerate(moved)]
    chosen += [(f, counts(f)) for f in (signs.running(), signs.turning(), signs.fallback())]
    rows = [
        (
            skus[i],
            found.kind,
            found.message(i),
            *(found.units[i] * np.array([1, price[i], weighing[i]])).round(6),
        )
        for found, raised in chosen
        for i in np.flatnonzero(raised).tolist()
    ]
    numbers = ["units_at_stake", "value_at_stake", "weight"]
    frame = pd.DataFrame(rows, columns=["sku", "kind", "message", *numbers], dtype=object)
    return frame.astype(dict.fromkeys(numbers, float))


def amount(quantity: float) -> str:
    """A quantity as a planner would say it."""
    return f"{quantity:,.0f}" if abs(quantity) >= 10 else f"{round(quantity, 1) + 0.0:g}"


def _far_apart(one: Floats, other: Floats) -> Bools:
    return np.abs(one - other) > _LARGE * np.maximum(one, other)


class _Signs:
    def __init__(self, outlook: Outlook, earlier: Cells, overrides: Cells, now: float) -> None:
        self.outlook, self.now, self.origin = outlook, now, int(now)
        rows, first, end = outlook.rows, self.origin - LOOK_BACK, self.origin + LOOK_AHEAD
        demand = outlook.demand
        self.mean, self.bands = outlook.monthly()
        self.sold = np.maximum(demand.sales.dense(rows, first, self.origin + 1), 0.0)
        self.in_stock = demand.stockouts.dense(rows, first, self.origin) == 0
        self.override = overrides.dense("quantity", rows, first, end)
        self.said, self.low, self.high = (
            earlier.dense(name, rows, first, end) for name in ("quantity", "lower_95", "upper_95")
        )

    def moves(self) -> Iterator[_Finding]:
        said, override = self.said[:, :LOOK_BACK], self.override[:, :LOOK_BACK]
        final = np.where(np.isnan(override) | np.isnan(said), said, override)
        final[~self.in_stock] = np.nan
        yield self._drift(final, (self.high - self.low)[:, :LOOK_BACK] / _WIDTH_95)
        yield self._outside(final[:, -1])
        yield self._change()

    def _drift(self, final: Floats, deviation: Floats) -> _Finding:
        judged = np.isfinite(final)
        months, error = judged.sum(axis=1), np.where(judged, self.sold[:, :-1] - final, 0.0)
        sold, said, total = (self.sold[:, :-1] * judged).sum(1), np.nansum(final, 1), error.sum(1)
        same_way = error * total[:, None] > 0
        noise = np.sqrt((np.where(judged, deviation, 0.0) ** 2).sum(axis=1))
        raised = (months >= 3) & (same_way.sum(axis=1) >= np.maximum(months - 1, 3))
        raised &= same_way[:, -1] & (np.abs(total) > _DRIFT * noise)
        raised &= np.abs(total) > _LARGE / 2 * np.maximum(sold, said)

        def message(i: int) -> str:
            way, act = ("above", "raise") if total[i] > 0 else ("below", "lower")
            return (
                f"Sales keep coming in {way} the forecast: {amount(sold[i])} against "
                f"{amount(said[i])} over {months[i]} months. If that will last, {act} the "
                "coming months with an override."
            )

        return _Finding("drift", raised, np.abs(divide(total, months)) * LOOK_AHEAD, message)

    def _outside(self, final: Floats) -> _Finding:
        sold, last = self.sold[:, -2], LOOK_BACK - 1
        up, down = self.high[:, last] - self.said[:, last], self.said[:, last] - self.low[:, last]
        # Nothing can sell below zero, so a month at the very bottom needs only to cross the edge.
        below = sold < np.maximum(final - _BEYOND_BAND * down, (final - down) / 4)
        raised = (below | (sold > final + _BEYOND_BAND * up)) & _far_apart(sold, final)

        def message(i: int) -> str:
            advice = (
                "If it was out of stock, mark the month as a stock-out; if not, review open orders."
                if below[i]
                else "Check the stock, and whether this was one large order or new demand."
            )
            return (
                f"It sold {amount(sold[i])} in {label(self.origin - 1)}, where "
                f"{amount(max(final[i] - down[i], 0))} to {amount(final[i] + up[i])} was "
                f"expected. {advice}"
            )

        return _Finding("outside_band", raised, np.abs(sold - final), message)

    def _change(self) -> _Finding:
        said = self.said[:, LOOK_BACK:]
        compared = np.isfinite(said) & np.isnan(self.override[:, LOOK_BACK:])
        before = np.where(compared, said, 0.0).sum(axis=1)
        after = (self.mean[:, :LOOK_AHEAD] * compared).sum(axis=1)

        def message(i: int) -> str:
            return (
                f"The forecast for the next {span(compared[i].sum())} has "
                f"{'risen' if after[i] > before[i] else 'fallen'} from {amount(before[i])} to "
                f"{amount(after[i])} since last month. Review orders placed on the old figure."
            )

        return _Finding("forecast_change", _far_apart(before, after), abs(after - before), message)

    def running(self) -> _Finding:
        """Sales are held against the whole month's band: a month's orders may all come at once."""
        sold, override = self.sold[:, -1], self.override[:, LOOK_BACK]
        final = np.where(np.isnan(override), self.mean[:, 0], override)
        edge = self.bands["upper_80" if self.now % 1 <= 0.5 else "upper_95"][:, 0]
        raised = (sold > edge + final - self.mean[:, 0]) & _far_apart(sold, final) & (sold > final)

        def message(i: int) -> str:
            return (
                f"It has already sold {amount(sold[i])} in {label(self.origin)}, against "
                f"{amount(final[i])} forecast for the whole month. Check that the stock will last."
            )

        return _Finding("running_ahead", raised, sold - final, message)

    def turning(self) -> _Finding:
        skus = self.outlook.skus
        peak = months_of(skus["peak_month"].fillna(pd.Timestamp(0)))
        sold, known = self.outlook.demand.known_months(self.outlook.rows, YEAR + LOOK_AHEAD)
        last = masked_mean(sold[:, -YEAR:], known[:, -YEAR:])
        coming = self.outlook.rate[:, :YEAR].mean(axis=1)
        recent = (peak < self.origin) & (peak >= self.origin - YEAR)
        # A curve's word is not enough: the last quarter must have sold less than a year before.
        paired = known[:, :LOOK_AHEAD] & known[:, -LOOK_AHEAD:]
        fallen = masked_mean(sold[:, -LOOK_AHEAD:] - sold[:, :LOOK_AHEAD], paired) < 0
        raised = recent & fallen & (coming < (1 - _LARGE / 2) * last)

        def message(i: int) -> str:
            return (
                f"It passed its turning point in {label(peak[i])}: {amount(coming[i])} a month is "
                f"expected over the next year, down from {amount(last[i])}. Buy less at a time."
            )

        return _Finding("turning_point", raised, (last - coming) * LOOK_AHEAD, message)

    def fallback(self) -> _Finding:
        why = self.outlook.skus["fallback"].to_numpy()
        return _Finding(
            "fallback",
            pd.notna(why),
            self.mean[:, :LOOK_AHEAD].sum(axis=1),
            lambda i: f"Its forecast is a stand-in: check it before you order. {why[i]}",
        )
