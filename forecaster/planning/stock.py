"""How much to hold over the lead time, and how much is still to sell before the end of life."""

from typing import NamedTuple

import numpy as np

from forecaster.arrays import Bools, Floats, Texts, divide
from forecaster.forecasting.intervals.distribution import Distribution, quantile, summed
from forecaster.history.days import DAYS_A_MONTH
from forecaster.lifecycle.curve import SIGHT
from forecaster.lifecycle.milestones import continued
from forecaster.months import YEAR
from forecaster.planning.plan import Plan
from forecaster.planning.records import Cells
from forecaster.settings.planning import PlanningSettings

_HIGH_LEVEL = 0.8  # of service (judgement)
_LEAST_ALIVE = 0.3  # judgement
_ORDER_SIZE = 4  # units; the variance of a small demand over its mean (judgement)


class Stock(NamedTuple):
    """Columns of `forecast_sku_current`."""

    min_stock: Floats  # covers demand from now until an order placed now arrives
    lead_time_demand: Floats
    lead_time_days: Floats
    service_level: Floats
    remaining_demand: Floats
    last_buy: Floats  # covers the demand still to come; NaN where no end is in sight


def stock_figures(
    plan: Plan, overrides: Cells, now: float, settings: PlanningSettings, abc: Texts
) -> Stock:
    items, rows = plan.demand.items, plan.rows
    days = np.nan_to_num(items.lead_time_days[rows], nan=settings.lead_time_days)
    by_class = [settings.service_levels.get(name, settings.service_level) for name in abc]
    level = np.where(np.isnan(items.service_level[rows]), by_class, items.service_level[rows])
    months, arrival = days / DAYS_A_MONTH, plan.day_weights.after(now, days)
    expected = expected_demand(plan, overrides, np.array(now), arrival[:, None])[:, 0]
    remaining, last_buy = _to_the_end(plan, overrides, now, level)
    return Stock(
        min_stock=np.fmin(_covering(plan, expected, months, level), last_buy),
        lead_time_demand=expected.round(6),
        lead_time_days=days,
        service_level=level,
        remaining_demand=remaining,
        last_buy=last_buy,
    )


def expected_demand(plan: Plan, overrides: Cells, begin: Floats, end: Floats) -> Floats:
    """(SKU, period): final demand between moments from now on, by the days that they cover.

    `begin` and `end` broadcast to that shape. `history.days.moments` makes them from dates, and
    `plan.day_weights.after` from numbers of days.
    """
    reach = int(np.ceil(np.max(end))) - plan.origin
    rate = plan.lifted(continued(plan.baseline, reach, plan.milestones.yearly_fall))
    return _between(plan, rate[:, : max(reach, 1)], overrides, begin, end)


def _covering(plan: Plan, expected: Floats, months: Floats, level: Floats) -> Floats:
    return covering(plan.distribution, plan.rate, plan.whole, expected, months, level)


def covering(
    distribution: Distribution,
    rate: Floats,
    whole: Bools,
    expected: Floats,
    months: Floats,
    level: Floats,
) -> Floats:
    """The quantile of a demand that is `expected` over `months`, rounded up for whole units."""
    # The distribution sums whole months from the 1st, so it gets the right total in their shape.
    shape = np.where(summed(rate, months)[:, None] > 0, rate, 1.0)
    mean = shape * divide(expected, summed(shape, months))[:, None]
    stock = distribution.total(mean, np.maximum(months, 1e-9), level)
    # A very long tail puts even a high quantile below the mean, and nobody would hold so little.
    stock = np.maximum(stock, np.floor(expected) * (level >= _HIGH_LEVEL))
    stock = np.where(expected > 0, stock, 0.0).round(6)
    return np.where(whole, np.ceil(stock), stock)


def _to_the_end(plan: Plan, overrides: Cells, now: float, level: Floats) -> tuple[Floats, Floats]:
    """`remaining_demand` and `last_buy`; NaN where no end is in sight.

    An estimated end may come late, so the last buy also covers the year after it, and takes a SKU
    that may have stopped already to be still selling.
    """
    origin = int(now)
    end = np.where(np.isnan(plan.stop), plan.end_of_life + 1, np.maximum(plan.stop, origin))
    ending = end <= origin + SIGHT
    end = np.where(ending, np.maximum(end, origin), origin)
    latest = np.where(ending & np.isnan(plan.stop), end + YEAR, end)
    rate = _long_run(plan, latest)
    remaining = _between(plan, rate, overrides, np.array(now), end[:, None])[:, 0].round(6)
    at_most = _between(plan, rate, overrides, np.array(now), latest[:, None])[:, 0]
    at_most /= np.where(latest > end, np.maximum(plan.milestones.alive, _LEAST_ALIVE), 1.0)
    last_buy = _covering(plan, at_most, np.maximum(latest - now, 0.0), level)
    # Months that are mostly empty make a tail so long that nobody would buy for it.
    ceiling = quantile(at_most, at_most * (at_most + _ORDER_SIZE), level, plan.whole)
    last_buy = np.where(latest > end, np.minimum(last_buy, np.ceil(ceiling)), last_buy)
    # A level of 50% or so would buy less than is expected to sell.
    last_buy = np.maximum(last_buy, np.where(plan.whole, np.floor(remaining + 0.5), remaining))
    return np.where(ending, remaining, np.nan), np.where(ending, last_buy, np.nan)


def _long_run(plan: Plan, end: Floats) -> Floats:
    """The rate up to each `end`. A decline follows its life-cycle curve, scaled to the forecast."""
    origin, horizon = plan.origin, plan.rate.shape[1]
    rate = continued(plan.baseline, int(np.ceil(end.max())) - origin, plan.milestones.yearly_fall)
    for i in np.flatnonzero((end > origin + horizon) & (plan.phase == "decline")):
        if curve := plan.milestones.curves[i]:
            path = curve.sales(origin + horizon - YEAR, int(np.ceil(end[i])))
            scale = divide(plan.baseline[i, -YEAR:].sum(), path[:YEAR].sum())
            rate[i, horizon : horizon + len(path) - YEAR] = path[YEAR:] * scale
    return plan.lifted(rate)


def _between(plan: Plan, rate: Floats, overrides: Cells, begin: Floats, end: Floats) -> Floats:
    """Each month's demand is spread over the days on which the SKU is on sale."""
    shape = np.broadcast_shapes((len(rate), 1), begin.shape, end.shape)
    total, clock = np.zeros(shape), plan.day_weights.of_demand.trading_time
    planned = overrides.dense("quantity", plan.rows, plan.origin, plan.origin + rate.shape[1])
    for ahead in range(rate.shape[1]):
        opens = np.full((len(rate), 1), float(plan.origin + ahead))
        closes = opens + 1
        since, until = np.maximum(begin, opens), np.minimum(end, closes)
        if (until <= since).all():
            continue
        selling = plan.on_sale(since, until)
        final, override = rate[:, [ahead]] * selling, planned[:, [ahead]]
        if np.isfinite(override).any():
            if ahead == 0 and plan.to_date:
                # An override is of the whole month, so what has sold is part of it.
                by_day = plan.to_date.by_day[:, None]
                override = np.maximum(override - plan.sold[:, None] * by_day, 0.0)
                opens = np.where(by_day, plan.to_date.through, opens)
            anyway = divide(np.maximum(clock(until) - clock(since), 0), closes - clock(opens))
            share = divide(selling, plan.on_sale(opens, closes), anyway)
            final = np.where(np.isnan(override), final, override * share)
        total += final
    return total
