"""How much to hold over the lead time, and how much is still to sell before the end of life."""

from typing import NamedTuple

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.intervals.distribution import summed
from forecaster.history.days import DAYS_A_MONTH
from forecaster.lifecycle.milestones import SIGHT
from forecaster.months import YEAR
from forecaster.planning.plan import Plan
from forecaster.planning.records import Cells
from forecaster.settings.planning import PlanningSettings


class Stock(NamedTuple):
    """Columns of `forecast_sku_current`."""

    min_stock: Floats  # covers demand from now until an order placed now arrives
    lead_time_demand: Floats
    lead_time_days: Floats
    service_level: Floats
    remaining_demand: Floats
    last_buy: Floats  # covers the demand still to come; NaN where no end is in sight


def stock_figures(plan: Plan, overrides: Cells, now: float, settings: PlanningSettings) -> Stock:
    items, rows = plan.demand.items, plan.rows
    days = np.nan_to_num(items.lead_time_days[rows], nan=settings.lead_time_days)
    level = np.nan_to_num(items.service_level[rows], nan=settings.service_level)
    months = days / DAYS_A_MONTH
    rate = _extended(plan.rate, int(np.ceil(now % 1 + months.max())))
    expected = _between(plan, rate, overrides, now, now + months)
    # The distribution sums whole months from the 1st, so it gets the right total in their shape.
    shape = np.where(summed(plan.rate, months)[:, None] > 0, plan.rate, 1.0)
    mean = shape * divide(expected, summed(shape, months))[:, None]
    stock = np.where(
        expected > 0, plan.distribution.total(mean, np.maximum(months, 1e-9), level), 0.0
    )
    remaining = remaining_demand(plan, overrides, now)
    return Stock(
        min_stock=np.where(plan.whole, np.ceil(stock.round(6)), stock.round(6)),
        lead_time_demand=expected.round(6),
        lead_time_days=days,
        service_level=level,
        remaining_demand=remaining,
        last_buy=np.ceil(remaining),
    )


def remaining_demand(plan: Plan, overrides: Cells, now: float) -> Floats:
    """Expected demand from `now` to the end of life; NaN where no end is in sight.

    Past the horizon it follows the SKU's life-cycle curve, scaled to meet the forecast.
    """
    origin, horizon = int(now), plan.rate.shape[1]
    end = np.where(np.isnan(plan.stop), plan.end_of_life + 1, np.maximum(plan.stop, origin))
    ending = end <= origin + SIGHT
    end = np.where(ending, end, origin)
    rate = _extended(plan.rate, int(np.ceil(end.max())) - origin)
    for i in np.flatnonzero((end > origin + horizon) & (plan.phase == "decline")):
        if curve := plan.milestones.curves[i]:
            path = curve.sales(origin + horizon - YEAR, int(np.ceil(end[i])))
            scale = divide(plan.rate[i, -YEAR:].sum(), path[:YEAR].sum())
            rate[i, horizon : horizon + len(path) - YEAR] = path[YEAR:] * scale
    return np.where(ending, _between(plan, rate, overrides, now, end).round(6), np.nan)


def _extended(rate: Floats, months: int) -> Floats:
    """At least `months` columns: the last year repeats."""
    more = np.arange(max(months - rate.shape[1], 0)) % YEAR
    return np.hstack([rate, rate[:, -YEAR:][:, more]])


def _between(plan: Plan, rate: Floats, overrides: Cells, now: float, end: Floats) -> Floats:
    """Final demand from `now` to each SKU's `end`, spread evenly over a month's selling days."""
    origin = int(now)
    months = origin + np.arange(rate.shape[1], dtype=float)
    begin, until = np.maximum(months, now), np.minimum(months + 1, end[:, None])
    selling = plan.on_sale(begin, until)
    final = rate * selling
    override = overrides.dense("quantity", plan.rows, origin, origin + len(months))
    if np.isfinite(override).any():
        share = divide(selling, plan.on_sale(months, months + 1), np.maximum(until - begin, 0))
        final = np.where(np.isnan(override), final, override * share)
    return np.cumsum(final, axis=1)[:, -1]  # in order, so that trailing zeros change no digit
