"""Each site's expected demand and its supply, day by day. The as-of date is day 0."""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints
from forecaster.outlook.outlook import Outlook
from forecaster.planning.orders.position import Position

YEAR_DAYS = 365
_CHART_STEPS = 26
_LEAST_STEP_DAYS = 3
_NOTHING = 1e-6  # units; less is rounding


@dataclass(frozen=True)
class Projection:
    # Each (site, day): the total of the days before it.
    demand: Floats
    supply: Floats  # deliveries, and the free stock of today
    days: Ints  # how far each site is looked at

    def demand_before(self, day: Ints) -> Floats:
        return self.demand[np.arange(len(day)), day]

    def supply_before(self, day: Ints) -> Floats:
        return self.supply[np.arange(len(day)), day]

    def shortfall(self, day: Ints) -> Floats:
        """The most by which expected demand outruns supply before `day`."""
        days = np.arange(1, day.max() + 1)
        gap = self.demand[:, days] - self.supply[:, days]
        return np.where(days <= day[:, None], gap, 0.0).max(axis=1, initial=0.0).round(6)

    def stockout_day(self) -> Floats:
        """The first day whose expected demand cannot be met; NaN if none is in sight."""
        out = (self.demand - self.supply)[:, 1:] > _NOTHING
        first = out.argmax(axis=1)
        return np.where(out.any(axis=1) & (first < self.days), first, np.nan)

    def chart(self, order: Floats, position: Position) -> tuple[Ints, Floats]:
        """With `order` placed: days in a step, and today's stock, then the lowest of each step."""
        step = np.maximum(np.ceil(2 * position.next_arrival / _CHART_STEPS), _LEAST_STEP_DAYS)
        step = np.minimum(step, self.days // _CHART_STEPS).astype(np.int64)
        shown = slice(int(step.max()) * _CHART_STEPS + 1)
        arrived = np.arange(shown.stop) > position.arrival[:, None]
        stock = self.supply[:, shown] - self.demand[:, shown] + np.where(arrived, order[:, None], 0)
        if position.loses_unmet_demand:  # what is owed already is not lost
            unmet = np.minimum(-stock, self.demand[:, shown])
            stock += np.maximum.accumulate(np.maximum(unmet, 0.0), axis=1)
        last_days = step[:, None] * np.arange(_CHART_STEPS + 1)
        lowest = np.full(last_days.shape, np.inf)
        for back in range(step.max()):
            days = np.maximum(last_days - np.minimum(back, step - 1)[:, None], 0)
            lowest = np.minimum(lowest, np.take_along_axis(stock, days, axis=1))
        return step, lowest


def project(outlook: Outlook, position: Position) -> Projection:
    days = np.maximum(position.next_arrival, YEAR_DAYS)
    each_day = outlook.days.after(np.arange(days.max() + 1))
    demand = outlook.expected(outlook.days.now, each_day[None])

    due, arriving = position.deliveries, np.zeros(demand.shape)
    counted = position.awaited & (due.day < days.max())
    day_after = np.maximum(due.day[counted], 0) + 1  # an overdue delivery counts as coming today
    np.add.at(arriving, (due.site[counted], day_after), due.quantity[counted])
    arriving[:, 0] = position.free
    return Projection(demand, arriving.cumsum(axis=1), days)
