"""Each kind of alert, tried on every SKU of a chunk.

What is at stake is about three months' worth, so that kinds compare. It is a usual month for
`stopped`, three months of the mean error for `drift` and of the fall for `turning_point`, the
demand left for `ending`, the next three months for `fallback`, and otherwise the miss or
the change.
"""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean, padded
from forecaster.history.cleaning.clean import Cause
from forecaster.history.demand import Demand
from forecaster.history.records import LOOK_AHEAD, LOOK_BACK, Cells
from forecaster.months import YEAR
from forecaster.outlook.outlooks import Outlooks
from forecaster.planning.alerts.usual_month import usual_month
from forecaster.uncertainty.bands import BAND_LEVELS, overridden_quantile

_BAND_95_DEVIATIONS = 3.92  # from edge to edge
# The rest are judgements.
_LARGE_GAP = 0.3  # of the larger of two quantities
_BEYOND_BAND = 1.5  # times the distance to the 95% edge; one month in 20 crosses the edge itself
_DRIFT_DEVIATIONS = 3.0  # of the summed error
_ONE_SURPRISE = 0.75  # of the summed error in a single month is no drift
_UNSETTLED_GAP = 0.5  # of the larger of a new SKU's last two months
_QUARTER_FALL = 0.1  # against a year before, that bears out a turning point


@dataclass(frozen=True)
class Sign:
    """One entry per SKU."""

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


class Signs:
    """Its arrays are (SKU, month), over the last `LOOK_BACK` complete months."""

    def __init__(
        self, outlooks: Outlooks, demand: Demand, published: Cells, overrides: Cells
    ) -> None:
        self.outlooks, self.demand, self.origin = outlooks, demand, outlooks.origin
        past = outlooks.rows, self.origin - LOOK_BACK, self.origin
        self.sold = np.maximum(demand.sales.dense(*past), 0.0)
        self.in_stock = demand.stockouts.dense(*past) == 0
        corrected = padded(outlooks.panel.corrected, LOOK_BACK)[:, -LOOK_BACK:]
        self.explained = ~self.in_stock | corrected

        # What was published for those months, and how far its 95% band reached on either side.
        said = np.array([published.dense(n, *past) for n in ("quantity", "lower_95", "upper_95")])
        self.first_run = np.isnan(said[0, :, -1])
        said[:, :, -1] = np.where(self.first_run, usual_month(outlooks), said[:, :, -1])
        statistical, low, high = said
        override = overrides.dense("quantity", *past)
        applied = np.isfinite(override) & (published.dense("ended", *past) != 1)
        self.said = final = np.where(applied, override, statistical)
        self.down = final - overridden_quantile(low, statistical, final, BAND_LEVELS["lower_95"])
        self.up = overridden_quantile(high, statistical, final, BAND_LEVELS["upper_95"]) - final
        self.said[np.isnan(statistical) | self.explained] = np.nan
        # And, last month, for the coming ones.
        coming = outlooks.rows, self.origin, self.origin + LOOK_AHEAD
        self.said_ahead = published.dense("quantity", *coming)

    def stopped(self) -> Sign:
        series = self.outlooks.history.repaired
        silent, time = series.silent, np.arange(series.width)
        last_sale = (series.width - 1 - silent)[:, None]
        before = (time <= last_sale) & (time > last_sale - LOOK_BACK)
        was_regular = ((series.values > 0) & before).sum(axis=1) == LOOK_BACK
        gone_quiet = (silent >= 2) & (silent <= LOOK_BACK) & (self.outlooks.sold == 0)
        year_ago = series.values[:, -YEAR - 2 : -YEAR].sum(axis=1)
        off_season = (series.length >= YEAR + 2) & (year_ago == 0)
        raised = was_regular & gone_quiet & ~off_season
        raised &= self.in_stock[:, -1] & (self.outlooks.rate[:, 0] > 0)
        usual = masked_mean(series.values, before)
        return Sign("stopped", raised, usual, np.zeros(len(usual)), usual, months=silent)

    def drift(self) -> Sign:
        judged = np.isfinite(self.said)
        errors = np.where(judged, self.sold - self.said, 0.0)
        months, total = judged.sum(axis=1), errors.sum(axis=1)
        sold, said = np.where(judged, self.sold, 0.0).sum(axis=1), np.nansum(self.said, axis=1)
        deviations = np.where(judged, self.down + self.up, 0.0) / _BAND_95_DEVIATIONS
        same_way = errors * total[:, None] > 0
        persistent = (same_way.sum(axis=1) >= np.maximum(months - 1, 3)) & same_way[:, -1]
        beyond_chance = np.abs(total) > _DRIFT_DEVIATIONS * np.linalg.norm(deviations, axis=1)
        large = np.abs(total) > _LARGE_GAP / 2 * np.maximum(sold, said)
        gradual = np.abs(errors).max(axis=1) < _ONE_SURPRISE * np.abs(total)
        raised = persistent & beyond_chance & large & gradual
        units = np.abs(divide(total, months)) * LOOK_AHEAD
        return Sign("drift", raised, units, sold, said, months=months)

    def outside(self, changed: Bools) -> Sign:
        """A month that has `changed` the forecast needs only to cross the edge."""
        sold, said, down, up = (a[:, -1] for a in (self.sold, self.said, self.down, self.up))
        beyond = np.where(changed, 1.0, _BEYOND_BAND)
        # Nothing can sell below zero, so a month at the very bottom needs only to cross the edge.
        below = sold < np.maximum(said - beyond * down, (said - down) / 4)
        raised = (below | (sold > said + beyond * up)) & _far_apart(sold, said)
        sign = Sign("outside_band", raised, np.abs(sold - said), sold, said, self.origin - 1)
        shock = (self.outlooks.history.causes[:, -1:] == Cause.SHOCK).any(axis=1)
        return replace(sign, low=np.maximum(said - down, 0), high=said + up, shock=shock)

    def unsettled(self, young: Bools) -> Sign:
        """A new SKU is too young for a usual month, so a first run goes by the month before."""
        earlier, before, sold = self.sold[:, -3:].T
        raised = young & self.first_run & (earlier > 0)  # the launch's own month was a short one
        raised &= ~self.explained[:, -2:].any(axis=1)
        raised &= np.abs(sold - before) > _UNSETTLED_GAP * np.maximum(sold, before)
        return Sign("launch", raised, np.abs(sold - before), sold, before, self.origin - 1, 1)

    def change(self) -> Sign:
        outlooks = self.outlooks
        compared = np.isfinite(self.said_ahead) & np.isnan(outlooks.overrides[:, :LOOK_AHEAD])
        before, opening, after = (
            np.where(compared, months[:, :LOOK_AHEAD], 0.0).sum(axis=1)
            for months in (self.said_ahead, outlooks.opening.demand, outlooks.statistical.demand)
        )
        # Whole months must bear the change out: `running` speaks for the days since.
        lasting = _far_apart(before, opening) & ((opening > before) == (after > before))
        return Sign(
            kind="forecast_change",
            raised=lasting & _far_apart(before, after),
            units=abs(after - before),
            found=self.sold[:, -1],
            expected=self.said[:, -1],
            month=self.origin - 1,
            ahead=after,
            ahead_before=before,
            ahead_months=compared.sum(axis=1),
        )

    def running(self) -> Sign:
        """Sales are held against the whole month's band: a month's orders may all come at once."""
        outlooks, override = self.outlooks, self.outlooks.overrides[:, 0]
        planned, sold = outlooks.opening.with_overrides(outlooks.overrides), outlooks.sold
        edge = "upper_80" if planned.days.now % 1 <= 0.5 else "upper_95"
        high = planned.quantile(self.origin, self.origin + 1, BAND_LEVELS[edge])
        said = planned.demand[:, 0]
        raised = (sold > high) & _far_apart(sold, said)
        ahead = np.where(np.isnan(override), outlooks.statistical.demand[:, 0], np.nan)
        return Sign("running_ahead", raised, sold - said, sold, said, self.origin, ahead=ahead)

    def turning(self) -> Sign:
        peak = np.nan_to_num(self.outlooks.milestones.peak).astype(np.int64)
        sold, known = self.demand.known_months(self.outlooks.rows, YEAR + LOOK_AHEAD)
        last = masked_mean(sold[:, -YEAR:], known[:, -YEAR:])
        coming = self.outlooks.rate[:, :YEAR].mean(axis=1)
        # A curve's word is not enough: the last quarter must have sold less than a year before.
        paired = known[:, :LOOK_AHEAD] & known[:, -LOOK_AHEAD:]
        lately = np.where(paired, sold[:, -LOOK_AHEAD:], 0.0).sum(axis=1)
        before = np.where(paired, sold[:, :LOOK_AHEAD], 0.0).sum(axis=1)
        raised = (peak < self.origin) & (peak >= self.origin - YEAR)
        raised &= (lately < (1 - _QUARTER_FALL) * before) & sold[:, -LOOK_AHEAD:].any(axis=1)
        raised &= coming < (1 - _LARGE_GAP / 2) * last
        sign = Sign("turning_point", raised, (last - coming) * LOOK_AHEAD, lately, before, peak)
        return replace(sign, months=paired.sum(axis=1), ahead=coming, ahead_before=last)

    def ending(self) -> Sign:
        """Only an estimated end is news."""
        outlooks = self.outlooks
        end = np.where(np.isnan(outlooks.stop), outlooks.milestones.end_of_life, np.nan)
        near = (end >= self.origin) & (end < self.origin + YEAR)
        month = np.where(near, end, self.origin).astype(np.int64)
        left = outlooks.statistical.expected(self.origin, month + 1) - outlooks.sold
        lately = self.sold[:, -LOOK_AHEAD:].sum(axis=1)
        return Sign("ending", near & (lately > 0), left, left, lately, month)

    def fallback(self) -> Sign:
        coming = self.outlooks.opening.expected(self.origin, self.origin + LOOK_AHEAD)
        return Sign("fallback", self.outlooks.stand_in, coming, coming, coming)


def _far_apart(one: Floats, other: Floats) -> Bools:
    return np.abs(one - other) > _LARGE_GAP * np.maximum(one, other)
