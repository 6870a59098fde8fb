"""Which SKUs a later night of the month need not score again.

Under policy `auto`, scoring on held-out months is half of the fitting, and changes no forecast.
Its results rest on what training does, so while that is reused they stand, but for two kinds of
SKU: the running month reaches the history of those with a recent credit, and a pin is scored as it
is fitted.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Texts, texts
from forecaster.forecasting.effects.pins import Pins
from forecaster.history.catalogue import Catalogue
from forecaster.job.trained_state import TrainedState
from forecaster.settings import Settings


@dataclass(frozen=True)
class StandingScores:
    """By the catalogue's rows."""

    stand: Bools  # the published rows of the accuracy table hold tonight too
    held_out: Texts  # and so does this value of the column `held_out`

    @classmethod
    def none(cls, catalogue: Catalogue) -> Self:
        return cls(np.zeros(len(catalogue), dtype=bool), texts(len(catalogue)))

    @classmethod
    def of(
        cls,
        published: Mapping[str, str | None],
        catalogue: Catalogue,
        states: tuple[TrainedState, TrainedState],
        settings: Settings,
    ) -> Self:
        """`published` has `held_out` by SKU. `states` are that run's and tonight's."""
        skus, credited = catalogue.demand.skus, {sku for state in states for sku in state.credited}
        stand = np.array([sku in published and sku not in credited for sku in skus], dtype=bool)
        stand &= Pins(settings).of(skus, catalogue.families) < 0
        return cls(stand, np.array([published.get(sku) for sku in skus], dtype=object))
