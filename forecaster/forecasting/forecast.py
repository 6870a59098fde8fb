"""What a policy decides for a chunk of SKUs."""

from dataclasses import dataclass

import pandas as pd

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.intervals.distribution import Spread


@dataclass(frozen=True)
class Choice:
    """One row per SKU of the panel, except in `trials` and `cleaned`."""

    model: Texts
    why: Texts  # a sentence or two on the model, for the planner
    fallback: Texts  # what was meant to be used and why it was not; "" if it was
    broke: Bools  # a model raised or gave no number
    mean: Floats  # (SKU, month ahead)
    held_out: Floats  # (SKU, 12): the published model's forecasts of the last 12 months, or NaN
    season: Floats  # (SKU, 12): multiplicative indices, January first
    spread: Spread
    trials: pd.DataFrame  # `Trial.frame` rows: one per SKU and model tried
    cleaned: pd.DataFrame | None = None  # `row, month, quantity, cleaned, reason`
