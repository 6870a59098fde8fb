"""From a chunk's forecast to what a planner acts on."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.forecasting.by_location import LocationForecast
from forecaster.forecasting.intervals.distribution import Bands, Distribution, Either, bands
from forecaster.forecasting.intervals.lowered import Lowered
from forecaster.forecasting.intervals.no_history import FIRST_SALES_BANDS, LaunchDistribution
from forecaster.forecasting.result import Forecast
from forecaster.forecasting.running.day_weights import DayWeights
from forecaster.forecasting.running.lift_to_come import lift_to_come
from forecaster.history.cleaning.clean import History
from forecaster.history.days import moment_of
from forecaster.history.demand import Demand
from forecaster.history.items import naming
from forecaster.history.snapshot import Snapshot
from forecaster.lifecycle.milestones import Milestones
from forecaster.lifecycle.phase import Diagnosis, with_dates
from forecaster.months import YEAR
from forecaster.planning import alerts, classes, stock
from forecaster.planning.locations import LocationNorms, Sites, location_norms, share_out
from forecaster.planning.orders.position import read_position
from forecaster.planning.orders.projection import Projection, project
from forecaster.planning.orders.propose import Proposals, propose
from forecaster.planning.plan import Plan
from forecaster.planning.planned_launches import (
    Launches,
    Profiles,
    family_profiles,
)
from forecaster.planning.records import Cells, Records
from forecaster.planning.stock import Stock
from forecaster.settings.planning import PlanningSettings


@dataclass(frozen=True)
class Norms:
    """What planning needs to know of the whole catalogue."""

    typical_price: float
    abc_cutoffs: list[float]
    alert_floor: float
    launch_profiles: Profiles
    locations: LocationNorms | None = None


def catalogue_norms(demand: Demand, first_month: int, settings: PlanningSettings) -> Norms:
    price = classes.typical_price(demand)
    values = classes.yearly_value(demand, np.arange(len(demand.skus)), price)
    profiles = family_profiles(demand, first_month)
    by_location = location_norms(demand.locations) if demand.locations else None
    cutoffs = classes.cutoffs(values, settings)
    return Norms(price, cutoffs, alerts.floor(values), profiles, by_location)


class Planner:
    def __init__(
        self,
        demand: Demand,
        snapshot: Snapshot,
        records: Records,
        norms: Norms,
        first_month: int,
        settings: PlanningSettings,
        day_weights: DayWeights | None = None,
    ) -> None:
        self._day_weights = day_weights or DayWeights()
        self._demand, self._norms, self._settings = demand, norms, settings
        self._today, self._now = snapshot.as_of, moment_of(snapshot.as_of)
        self.loses_unmet_demand = settings.unmet_demand == "lost"
        self._launches = Launches(demand, snapshot.codes, norms.launch_profiles, first_month)
        self._earlier = Cells(records.earlier, demand.skus, snapshot.codes)
        self.overrides = Cells(records.overrides, demand.skus, snapshot.codes)
        self.warnings = self._launches.warnings()
        self._locations = demand.locations
        if demand.locations and norms.locations:  # spelt as in the full run
            self._locations = demand.locations.spelt_as(norms.locations.names, snapshot.codes)
            self.warnings += norms.locations.warnings()
        if strays := self.overrides.strays:
            self.warnings.append(
                f"{len(strays):,} code(s) in forecast_overrides have no forecast, so their "
                f"overrides do nothing: {naming(strays)}."
            )

    def plan(
        self, history: History, diagnosis: Diagnosis, milestones: Milestones, forecast: Forecast
    ) -> Plan:
        panel = history.panel
        demand, rows, origin = self._demand, panel.rows, panel.series.origin
        model, lift = forecast.model.copy(), forecast.lift
        rate = (forecast.mean if forecast.baseline is None else forecast.baseline).copy()
        start, stop = np.full(len(rows), -np.inf), demand.stops(rows)
        sold = demand.sales.dense(rows, origin - 3 * YEAR, origin + 1)
        whole = (sold == sold.round()).all(axis=1)

        # A SKU that first sold this month has no whole month yet; what it has sold is all we know.
        first = np.isnan(panel.first_sale) & (panel.net[:, -1] > 0)
        to_date = forecast.to_date
        pace = to_date.pace() if to_date else np.zeros(len(rows))
        first |= (diagnosis.phase == "dormant") & ~diagnosis.given & (pace > 0)  # or it is back
        model[first], rate[first] = "first_sales", np.maximum(panel.net[first, -1:], 0.0)
        unlifted = np.maximum(lift.factors[:, :1], 1.0) if lift else np.ones((len(rows), 1))
        rate[first] /= unlifted[first]
        waiting = self._launches.waiting[rows]
        launches = {
            i: self._launches.plan(int(rows[i]), self._now, rate.shape[1])
            for i in np.flatnonzero(waiting).tolist()
        }
        for i, launch in launches.items():
            start[i], rate[i], model[i] = launch.start, launch.mean, launch.model

        opening = rate
        if to_date and forecast.opening is not None:
            opening = np.where((first | waiting)[:, None], rate, forecast.opening)
            paced = first & ~waiting
            rate[paced] = np.maximum(rate, pace[:, None] / unlifted)[paced]
        opening_baseline, baseline = opening, rate
        if lift:
            opening = lift.on(opening)
            lift = lift_to_come(lift, panel, to_date) if to_date else lift
            rate = lift.on(baseline)

        distribution = forecast.distribution
        if (first | waiting).any():  # they have no errors to measure
            distribution = Either(first | waiting, LaunchDistribution(whole), distribution)
        guessed = first & ~waiting & (pace == 0)
        edges = opening_edges = _bands(distribution, opening, guessed)
        if to_date:
            distribution = Lowered.of(distribution, opening_baseline, baseline)
            edges = _bands(distribution, rate, guessed)

        ended = stop <= origin
        model[ended] = "zero"
        return Plan(
            *(demand, history, diagnosis, milestones, forecast),
            phase=with_dates(diagnosis.phase, first | waiting, ended),
            model=model,
            rate=rate,
            baseline=baseline,
            lift=lift,
            rate_bands=edges,
            opening_rate=opening,
            opening_bands=opening_edges,
            distribution=distribution,
            launches=launches,
            start=start,
            stop=stop,
            whole=whole,
            now=self._now,
            day_weights=self._day_weights,
        )

    def sites(self, plan: Plan, forecast: LocationForecast) -> Sites:
        assert self._locations and self._norms.locations
        return share_out(plan, forecast, self._locations, self._norms.locations)

    def stock(self, plan: Plan) -> Stock:
        abc = self._abc(plan.rows)
        return stock.stock_figures(plan, self.overrides, self._now, self._settings, abc)

    def orders(
        self, plan: Plan, sites: Sites | None, figures: Stock
    ) -> tuple[Proposals, Projection]:
        holdings, lost = self._demand.holdings, self.loses_unmet_demand
        assert holdings is not None
        sites = sites.pooled(plan, holdings.pooled[plan.rows]) if sites else Sites.one_each(plan)
        position = read_position(plan, sites, holdings, figures, self._settings)
        projection = project(plan, sites, position, self.overrides, self._today)
        return propose(plan, sites, position, projection, figures, self._today, lost), projection

    def classes(self, rows: Ints) -> tuple[Texts, Texts]:
        """ABC and XYZ."""
        return self._abc(rows), classes.xyz(self._demand, rows, self._settings)

    def _abc(self, rows: Ints) -> Texts:
        value = classes.yearly_value(self._demand, rows, self._norms.typical_price)
        return classes.abc(value, self._norms.abc_cutoffs)

    def alerts(self, plan: Plan, published: Floats) -> pd.DataFrame:
        floor, price = self._norms.alert_floor, self._norms.typical_price
        return alerts.find(plan, published, self._earlier, self.overrides, self._now, floor, price)


def _bands(distribution: Distribution, rate: Floats, first_sales: Bools) -> Bands:
    edges = bands(distribution, rate)
    for edge, times in zip(edges, FIRST_SALES_BANDS, strict=True):
        edge[first_sales] = times * rate[first_sales]
    return edges
