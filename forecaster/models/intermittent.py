"""Models for demand that is zero in many months."""

import numpy as np

from forecaster.arrays import Floats, masked_mean
from forecaster.models.base import Fit, Model, Series
from forecaster.models.smoothing import flat, levels

_ALPHA = 0.1


def _smoothed(series: Series, values: Floats, sales_only: bool) -> Floats:
    """Started at the mean: the first sale is too noisy a start for so few observations."""
    counted = series.values > 0 if sales_only else series.observed
    steps = levels(values, counted, masked_mean(values, counted), np.full(len(series), _ALPHA))
    return np.stack(list(steps), axis=1)


def tsb(series: Series, horizon: int) -> Fit:
    """Size times chance of a sale; the chance decays (Teunter, Syntetos and Babai 2011)."""
    size = _smoothed(series, series.values, sales_only=True)
    chance = _smoothed(series, (series.values > 0).astype(float), sales_only=False)
    return flat(series, horizon, size * chance, size=size[:, -1], chance=chance[:, -1])


TSB = Model("tsb", "the size and the chance of a sale (TSB)", (tsb,))
