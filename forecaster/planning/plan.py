"""A chunk's forecasts once launches, supersessions and end dates have had their say."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.forecasting.intervals.distribution import Bands, Distribution
from forecaster.forecasting.result import Forecast, PlannedLift
from forecaster.forecasting.running.day_weights import DayWeights
from forecaster.forecasting.running.update import MonthToDate
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import History
from forecaster.history.demand import Demand
from forecaster.lifecycle.milestones import Milestones
from forecaster.lifecycle.phase import Diagnosis
from forecaster.planning.planned_launches import Launch


@dataclass(frozen=True)
class Plan:
    demand: Demand
    # What the earlier stages found.
    history: History
    diagnosis: Diagnosis
    milestones: Milestones
    forecast: Forecast
    # What is published.
    phase: Texts
    model: Texts
    rate: Floats  # (SKU, month ahead): demand if it were on sale, alone, for the whole month
    baseline: Floats  # the same without events and drivers
    lift: PlannedLift | None  # on it; in the running month, that of the days still to come
    rate_bands: Bands
    opening_rate: Floats  # `rate` as it was before the running month had sold anything
    opening_bands: Bands
    distribution: Distribution
    launches: dict[int, Launch]  # of the SKUs that are yet to launch
    start: Floats  # moments; minus infinity if it is on sale already
    stop: Floats  # NaN if no end is known
    whole: Bools  # it sells in whole units
    now: float  # the start of the as-of day
    day_weights: DayWeights

    @property
    def panel(self) -> Panel:
        return self.history.panel

    @property
    def rows(self) -> Ints:
        return self.panel.rows

    @property
    def origin(self) -> int:
        return self.demand.catalogue.origin

    @property
    def to_date(self) -> MonthToDate | None:
        return self.forecast.to_date

    @cached_property
    def sold(self) -> Floats:
        """In the running month, under the SKU's own code."""
        return np.maximum(self.demand.sales.dense(self.rows, self.origin, self.origin + 1)[:, 0], 0)

    @property
    def ended(self) -> Bools:
        return self.stop <= self.origin

    @property
    def modelled(self) -> Bools:
        """Whether the forecast stage's model is the one that is published."""
        return np.isneginf(self.start) & ~self.ended & (self.model != "first_sales")

    @property
    def stand_in(self) -> Bools:
        """Whether the forecast is not the one that was meant."""
        said = zip(self.forecast.rejected, self.forecast.remarks, strict=True)
        found = np.array([bool(rejected or remarks.gap) for rejected, remarks in said])
        if lift := self.forecast.lift:
            gaps = [any(one.runs_out is not None for one in own) for own in lift.findings]
            found |= gaps & (self.forecast.model != "zero")
        found[list(self.launches)] = [launch.stand_in for launch in self.launches.values()]
        return found & ~self.ended

    @property
    def end_of_life(self) -> Floats:
        """A date that the user gave beats an estimate; a SKU already silent keeps its last sale."""
        given = np.where(np.isneginf(self.stop), self.panel.last_sale, np.ceil(self.stop) - 1)
        estimated = np.isnan(self.stop) | (self.phase == "dormant")
        estimate = self.milestones.end_of_life
        estimate = np.where(self.sold > 0, np.maximum(estimate, self.origin), estimate)
        estimate[self.model == "first_sales"] = np.nan
        return np.where(estimated, estimate, given)

    def lifted(self, baseline: Floats) -> Floats:
        """Any number of months ahead, with their events and drivers."""
        return self.lift.on(baseline) if self.lift else baseline

    def on_sale(self, begin: Floats, end: Floats, weights: DayWeights | None = None) -> Floats:
        """How many months of its `rate` each SKU sells between (SKU, period) moments."""
        clock = (weights or self.day_weights.of_demand).trading_time
        begin, end = np.maximum(begin, self.start[:, None]), np.fmin(end, self.stop[:, None])
        return self.demand.served_share(self.rows, begin, end, clock)

    def monthly(self, rate: Floats, bands: Bands) -> tuple[Floats, Bands]:
        """A rate and its bands, for the part of each month in which the SKU is on sale."""
        months = self.origin + np.arange(self.rate.shape[1], dtype=float)
        share = self.on_sale(months, months + 1)
        return rate * share, Bands(*(edge * share for edge in bands))

    def monthly_lift(self) -> Floats:
        """The part of that forecast which events and drivers bring."""
        if not self.forecast.lift:
            return np.zeros(self.rate.shape)
        months = self.origin + np.arange(self.rate.shape[1], dtype=float)
        return (self.forecast.lift.on(self.baseline) - self.baseline) * self.on_sale(
            months, months + 1
        )
