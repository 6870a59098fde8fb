"""Each site's demand and deliveries, day by day from the as-of date, which is day 0."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from forecaster.arrays import Bools, Floats, Ints
from forecaster.forecasting.intervals.distribution import Distribution
from forecaster.history.days import DAYS_A_MONTH, moments
from forecaster.months import YEAR
from forecaster.planning.locations import Sites
from forecaster.planning.orders.position import Position
from forecaster.planning.plan import Plan
from forecaster.planning.records import Cells
from forecaster.planning.stock import covering, expected_demand

YEAR_DAYS = 365
_TRACE_STEPS, _LEAST_STEP = 26, 3  # judgement: enough points, and days apart, for a chart
_NOTHING = 1e-6


@dataclass(frozen=True)
class Projection:
    # Each (site, day): the total of the days before it.
    demand: Floats
    supply: Floats  # deliveries, and the free stock of today
    days: Ints  # how far each site is looked at
    rate: Floats  # (site, month ahead)
    whole: Bools
    level: Floats
    distribution: Distribution

    def demand_before(self, day: Ints) -> Floats:
        return self.demand[np.arange(len(day)), day]

    def supply_before(self, day: Ints) -> Floats:
        return self.supply[np.arange(len(day)), day]

    def cover(self, start: Ints, end: Ints) -> Floats:
        """The stock that meets the demand from `start` up to `end` at the service level."""
        expected = (self.demand_before(end) - self.demand_before(start)).round(4)
        months = (end - start) / DAYS_A_MONTH
        return covering(self.distribution, self.rate, self.whole, expected, months, self.level)

    def shortfall(self, day: Ints) -> Floats:
        """The most by which expected demand outruns supply before `day`."""
        near = slice(int(day.max()) + 1)
        gap = (self.demand[:, near] - self.supply[:, near]) * (np.arange(near.stop) <= day[:, None])
        return np.maximum(gap[:, 1:].max(axis=1, initial=0.0), 0.0).round(6)

    def stockout_day(self) -> Floats:
        """The first day whose expected demand cannot be met; NaN if none is in sight."""
        out = (self.demand - self.supply)[:, 1:] > _NOTHING
        first = out.argmax(axis=1)
        return np.where(out.any(axis=1) & (first < self.days), first, np.nan)

    def trace(self, order: Floats, position: Position, lost: bool) -> tuple[Ints, Floats]:
        """With `order` placed: days in a step, and today's stock, then the lowest of each step."""
        step = np.maximum(np.ceil(2 * position.next_arrival / _TRACE_STEPS), _LEAST_STEP)
        step = np.minimum(step, self.days // _TRACE_STEPS).astype(np.int64)
        near = slice(int(step.max()) * _TRACE_STEPS + 1)
        arrived = np.arange(near.stop) > position.arrival[:, None]
        stock = self.supply[:, near] - self.demand[:, near] + order[:, None] * arrived
        if lost:  # but for what is owed already
            unmet = np.minimum(-stock, self.demand[:, near])
            stock += np.maximum.accumulate(np.maximum(unmet, 0.0), axis=1)
        ends = step[:, None] * np.arange(_TRACE_STEPS + 1)
        lowest = np.full(ends.shape, np.inf)
        for back in range(step.max()):
            days = np.maximum(ends - np.minimum(back, step - 1)[:, None], 0)
            lowest = np.minimum(lowest, np.take_along_axis(stock, days, axis=1))
        return step, lowest


def project(
    plan: Plan, sites: Sites, position: Position, overrides: Cells, today: date
) -> Projection:
    days = np.maximum(position.next_arrival, YEAR_DAYS)
    edges = moments(np.datetime64(today) + np.arange(days.max() + 1))
    ahead = edges[:-1].astype(np.int64) - plan.origin
    daily = np.zeros((2, len(sites.sku), len(edges)))
    horizon = sites.share.shape[1]
    for month in range(ahead[-1] + 1):
        inside = np.flatnonzero(ahead == month)
        of_skus = expected_demand(plan, overrides, edges[inside], edges[inside + 1])
        like = month if month < horizon else horizon - YEAR + (month - horizon) % YEAR
        daily[0][:, inside + 1] = of_skus[sites.sku] * sites.share[:, [like]]
    due = position.deliveries
    counted = position.awaited & (due.day < len(ahead))
    cells = due.site[counted], np.maximum(due.day[counted], 0) + 1
    np.add.at(daily[1], cells, due.quantity[counted])
    daily[1][:, 0] = position.free
    demand, supply = np.cumsum(daily, axis=2, out=daily)
    return Projection(
        demand=demand,
        supply=supply,
        days=days,
        rate=plan.rate[sites.sku] * sites.share,
        whole=plan.whole[sites.sku],
        level=position.service_level,
        distribution=sites.distribution,
    )
