"""What the forecast stage returns for a chunk of SKUs."""

from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.forecasting.intervals.distribution import Distribution
from forecaster.models.one_series.case import Estimate


class Rejected(NamedTuple):
    """A model that was meant to be used, and why it could not be."""

    model: str
    cause: str


class Remarks(NamedTuple):
    """What events, drivers and pins have to say of one SKU, from `effects/`."""

    replaced: bool = False  # their model is published in place of the policy's
    notes: tuple[str, ...] = ()
    gap: str = ""  # on a driver that runs out


def remarks_on(estimate: Estimate | None, horizon: int) -> Remarks:
    if estimate is None:
        return Remarks()
    runs_out = estimate.covered is not None and estimate.covered < horizon
    return Remarks(notes=estimate.notes, gap=estimate.gap if runs_out else "")


@dataclass(frozen=True)
class Forecast:
    """One row per SKU of the chunk. The two frames have a column `row` instead."""

    model: Texts
    mean: Floats  # (SKU, month ahead): the horizon, and never less than a year
    distribution: Distribution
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
