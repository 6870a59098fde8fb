"""What is known of a chunk's SKUs apart from their history: dates, sales so far, and overrides."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints
from forecaster.forecasting.running.day_weights import DayWeights
from forecaster.forecasting.running.training import RunningMonth
from forecaster.forecasting.running.update import MonthToDate
from forecaster.history.cleaning.supersession import Steps
from forecaster.history.demand import Demand
from forecaster.history.records import Cells
from forecaster.history.snapshot import Snapshot
from forecaster.months import YEAR, in_whole_units
from forecaster.outlook.launches import Launch, Launches, Profiles
from forecaster.outlook.selling_days import Clock, SellingDays
from forecaster.outlook.window import MONTHS
from forecaster.words import naming


@dataclass(frozen=True)
class Facts:
    """One entry per SKU."""

    days: SellingDays
    booking_days: SellingDays  # on which the ledger books those sales: weekly totals come at once
    stop: Floats  # the moment at which it ends or is replaced; NaN if never
    launches: dict[int, Launch]  # of the SKUs that are yet to launch
    sold: Floats  # in the running month, under its own code
    to_date: MonthToDate | None  # that month by day, if the ledger has days
    whole_units: Bools
    overrides: Floats  # (SKU, month ahead); NaN where there is none
    timely: Bools  # (SKU, month ahead): the override was set before the running month was over


class FactFinder:
    def __init__(
        self,
        demand: Demand,
        snapshot: Snapshot,
        overrides: Cells,
        profiles: Profiles,
        running: RunningMonth,
        first_month: int,
    ) -> None:
        self._demand, self._today = demand, snapshot.as_of
        self._overrides, self._running = overrides, running
        self._launches = Launches(demand, snapshot.codes, profiles, first_month)

    def of(self, rows: Ints) -> Facts:
        demand, today, weights = self._demand, self._today, self._running.weights
        origin = demand.catalogue.origin
        waiting = np.flatnonzero(self._launches.waiting[rows]).tolist()
        launches = {i: self._launches.plan(int(rows[i]), today, MONTHS) for i in waiting}
        start, stop = np.full(len(rows), -np.inf), demand.stops(rows)
        start[waiting] = [launch.start for launch in launches.values()]
        served = [demand.served.get(row, Steps()) for row in rows.tolist()]
        days = SellingDays.of(today, _clock(weights.of_demand), served, start, stop)
        sales = demand.sales.dense(rows, origin - 3 * YEAR, origin + 1)
        return Facts(
            days=days,
            booking_days=replace(days, clock=_clock(weights)),
            stop=stop,
            launches=launches,
            sold=np.maximum(sales[:, -1], 0.0),
            to_date=MonthToDate.of(demand.catalogue, rows, self._running),
            whole_units=in_whole_units(sales),
            overrides=self._overrides.dense("quantity", rows, origin, origin + MONTHS),
            timely=self._overrides.dense("timely", rows, origin, origin + MONTHS) == 1,
        )

    def warnings(self, overridden_past_end: list[str]) -> list[str]:
        warnings = self._launches.warnings()
        if strays := self._overrides.strays:
            warnings.append(
                f"{len(strays):,} code(s) in forecast_overrides have no forecast, so their "
                f"overrides do nothing: {naming(strays)}."
            )
        if late := overridden_past_end:
            warnings.append(
                f"{len(late):,} SKU(s) have overrides for months when they are ended, replaced or "
                f"set dormant. Those do nothing until that is taken back: {naming(late)}."
            )
        return warnings


def _clock(weights: DayWeights) -> Clock:
    return Clock(*weights.knots) if weights.origin else Clock(np.zeros(0), np.zeros(0))
