"""How much to hold over the lead time, and how much is still to sell before the end of life."""

import json

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.intervals.distribution import summed
from forecaster.history.days import DAYS_A_MONTH
from forecaster.lifecycle.milestones import SIGHT, curve_sales
from forecaster.months import YEAR, months_of
from forecaster.planning.plan import Outlook
from forecaster.planning.records import Cells
from forecaster.settings.planning import PlanningSettings


def minimum_stock(
    outlook: Outlook, overrides: Cells, now: float, settings: PlanningSettings
) -> dict[str, Floats]:
    """The stock that covers demand from `now` until an order placed now arrives."""
    items, rows = outlook.demand.items, outlook.rows
    days = np.nan_to_num(items.lead_time_days[rows], nan=settings.lead_time_days)
    level = np.nan_to_num(items.service_level[rows], nan=settings.service_level)
    months = days / DAYS_A_MONTH
    rate = _extended(outlook.rate, int(np.ceil(now % 1 + months.max())))
    expected = _between(outlook, rate, overrides, now, now + months)
    # The spread sums whole months from the 1st, so it is given the right total in their shape.
    shape = np.where(summed(outlook.rate, months)[:, None] > 0, outlook.rate, 1.0)
    mean = shape * divide(expected, summed(shape, months))[:, None]
    stock = np.where(expected > 0, outlook.spread.total(mean, np.maximum(months, 1e-9), level), 0.0)
    return {
        "min_stock": np.where(outlook.whole, np.ceil(stock.round(6)), stock.round(6)),
        "lead_time_demand": expected.round(6),
        "lead_time_days": days,
        "service_level": level,
    }


def remaining_demand(outlook: Outlook, overrides: Cells, now: float) -> Floats:
    """Expected demand from `now` to the end of life; NaN where no end is in sight.

    Past the horizon it follows the SKU's life-cycle curve, scaled to meet the forecast.
    """
    skus, origin, horizon = outlook.skus, int(now), outlook.rate.shape[1]
    last = skus["end_of_life_month"].to_numpy()
    end = np.where(np.isnat(last), np.nan, months_of(last) + 1.0)
    end = np.where(np.isnan(outlook.stop), end, np.maximum(outlook.stop, origin))
    ending = end <= origin + SIGHT
    end = np.where(ending, end, origin)
    rate = _extended(outlook.rate, int(np.ceil(end.max())) - origin)
    fading = (end > origin + horizon) & (skus["phase"] == "decline") & skus["curve"].notna()
    curves = skus["curve"].to_numpy()
    for i in np.flatnonzero(fading):
        path = curve_sales(json.loads(curves[i]), origin + horizon - YEAR, int(np.ceil(end[i])))
        scale = divide(outlook.rate[i, -YEAR:].sum(), path[:YEAR].sum())
        rate[i, horizon : horizon + len(path) - YEAR] = path[YEAR:] * scale
    return np.where(ending, _between(outlook, rate, overrides, now, end).round(6), np.nan)


def _extended(rate: Floats, months: int) -> Floats:
    """At least `months` columns: the last year repeats."""
    more = np.arange(max(months - rate.shape[1], 0)) % YEAR
    return np.hstack([rate, rate[:, -YEAR:][:, more]])


def _between(outlook: Outlook, rate: Floats, overrides: Cells, now: float, end: Floats) -> Floats:
    """Final demand from `now` to each SKU's `end`, spread evenly over a month's selling days."""
    origin = int(now)
    months = origin + np.arange(rate.shape[1], dtype=float)
    begin, until = np.maximum(months, now), np.minimum(months + 1, end[:, None])
    selling = outlook.on_sale(begin, until)
    final = rate * selling
    override = overrides.dense("quantity", outlook.rows, origin, origin + len(months))
    if np.isfinite(override).any():
        share = divide(selling, outlook.on_sale(months, months + 1), np.maximum(until - begin, 0))
        final = np.where(np.isnan(override), final, override * share)
    return np.cumsum(final, axis=1)[:, -1]  # in order, so that trailing zeros change no digit
