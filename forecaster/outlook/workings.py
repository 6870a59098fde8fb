"""How a chunk's outlooks came about, for the sentences that explain them."""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats
from forecaster.forecasting.result import Forecast, PlannedLift
from forecaster.lifecycle.phase import Diagnosis
from forecaster.outlook.facts import Facts
from forecaster.outlook.outlooks import Outlooks
from forecaster.outlook.window import MONTHS


@dataclass(frozen=True)
class Workings(Outlooks):
    diagnosis: Diagnosis
    forecast: Forecast  # the models' own
    lift: PlannedLift | None
    facts: Facts
    # Each (SKU, month ahead).
    past_end: Bools  # an end that the user has given: a date, a successor, or the phase dormant
    baseline: Floats  # `rate` without the lift
    opening_baseline: Floats  # both of them, before the running month had sold anything
    opening_rate: Floats

    @property
    def overridden_past_end(self) -> list[str]:
        """The SKUs whose overrides say that they sell after that end."""
        return self.panel.skus[(self.past_end & (self.facts.overrides > 0)).any(axis=1)].tolist()

    @property
    def lift_units(self) -> Floats:
        """(SKU, month ahead): the part of each month's demand that events and drivers bring."""
        if not self.lift:
            return np.zeros(self.baseline.shape)
        return (self.lift.on(self.baseline) - self.baseline) * self.final.days.by_month(MONTHS)
