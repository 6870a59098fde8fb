"""A chunk's forecasts once launches, supersessions and end dates have had their say."""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.forecasting.intervals.distribution import Bands, Distribution
from forecaster.forecasting.result import Forecast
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
    rate_bands: Bands
    distribution: Distribution
    launches: dict[int, Launch]  # of the SKUs that are yet to launch
    start: Floats  # moments; minus infinity if it is on sale already
    stop: Floats  # NaN if no end is known
    whole: Bools  # it sells in whole units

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
        return np.where(estimated, self.milestones.end_of_life, given)

    def lifted(self, baseline: Floats) -> Floats:
        """Any number of months ahead, with their events and drivers."""
        return self.forecast.lift.on(baseline) if self.forecast.lift else baseline

    def on_sale(self, begin: Floats, end: Floats) -> Floats:
        """How many months of its `rate` each SKU sells between (SKU, period) moments."""
        begin, end = np.maximum(begin, self.start[:, None]), np.fmin(end, self.stop[:, None])
        return self.demand.served_share(self.rows, begin, end)

    def monthly(self) -> tuple[Floats, Bands]:
        """The statistical forecast of each month ahead, and its bands."""
        months = self.origin + np.arange(self.rate.shape[1], dtype=float)
        share = self.on_sale(months, months + 1)
        return self.rate * share, Bands(*(edge * share for edge in self.rate_bands))

    def monthly_lift(self) -> Floats:
        """The part of that forecast which events and drivers bring."""
        if not self.forecast.lift:
            return np.zeros(self.rate.shape)
        months = self.origin + np.arange(self.rate.shape[1], dtype=float)
        return (self.lifted(self.baseline) - self.baseline) * self.on_sale(months, months + 1)
