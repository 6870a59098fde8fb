"""What the forecast stage returns for a chunk of SKUs."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.models.one_series.case import Estimate
from forecaster.uncertainty.spread import Spread


class Rejected(NamedTuple):
    """A model that was meant to be used, and why it could not be."""

    model: str
    cause: str


class Remarks(NamedTuple):
    """What a model that the user chose has to say of one SKU."""

    pinned: str = ""  # its title, if it is published in place of the policy's
    notes: tuple[str, ...] = ()
    gap: str = ""  # on a driver that runs out


def remarks_on(estimate: Estimate | None, horizon: int) -> Remarks:
    if estimate is None:
        return Remarks()
    runs_out = estimate.covered is not None and estimate.covered < horizon
    return Remarks(notes=estimate.notes, gap=estimate.gap if runs_out else "")


# Where the size of an effect comes from, or why there is none.
Source = Literal[
    "stated", "own", "others", "no_effect", "lapsed", "unknown", "unplanned", "runs_out"
]


class Finding(NamedTuple):
    """What an event or a driver does to one SKU's forecast."""

    kind: str
    name: str
    source: Source
    size: float = 0.0  # the largest lift that it brings, as a share of the baseline
    month: int = 0  # in which it does
    lead: int = 0  # months, of a leading indicator
    runs_out: int | None = None  # the first month that a driver has no value for


@dataclass(frozen=True)
class PlannedLift:
    """What events and drivers will do, from `effects/`. It looks far beyond the horizon."""

    factors: Floats  # (SKU, month ahead): demand over the baseline
    doubt: Floats  # the standard deviation of their logarithms
    findings: list[tuple[Finding, ...]]

    def on(self, baseline: Floats) -> Floats:
        months = np.minimum(np.arange(baseline.shape[1]), self.factors.shape[1] - 1)
        return baseline * self.factors[:, months]


@dataclass(frozen=True)
class Forecast:
    """One row per SKU of the chunk. The two frames have a column `row` instead."""

    model: Texts
    mean: Floats  # (SKU, month ahead): with no lift; NaN past the last month of a blend
    spread: Spread
    season: Floats  # (SKU, 12): multiplicative indices, January first
    held_out: Floats  # (SKU, 12): the published model's forecasts of the last 12 months, or NaN
    model_count: Ints  # how many models were blended, or competed
    weights: Floats | None  # (SKU, member), of a blend
    restrained: Bools  # see `ensemble/restraint.py`
    rejected: list[list[Rejected]]
    failed: Bools  # a model raised or gave no number
    remarks: list[Remarks]
    accuracy: pd.DataFrame  # `accuracy_rows`: one per SKU and model tried
    changes: pd.DataFrame  # `History.changes`, as they reached the published model
