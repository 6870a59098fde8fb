"""The SKUs whose past a later night of the month need not score, or write, again.

A SKU's history, cleaning, stock-outs and accuracy rest on what training does, so they stand while
that is reused. Under policy `auto` this spares the held-out months, which are half of the fitting
and change no forecast. There are two exceptions: the running month reaches the history of a SKU
with a recent credit, and a pin is scored as it is fitted.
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
class Unchanged:
    """By the catalogue's rows."""

    past: Bools
    held_out: Texts  # that column, as it was published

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
        past = np.array([sku in published and sku not in credited for sku in skus], dtype=bool)
        past &= Pins(settings).of(skus, catalogue.families) < 0
        return cls(past, np.array([published.get(sku) for sku in skus], dtype=object))
