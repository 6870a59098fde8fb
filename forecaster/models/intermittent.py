"""Models for demand that is zero in many months."""

import numpy as np

from forecaster.arrays import Floats, divide, masked_mean
from forecaster.models.base import Fit, Model, Series
from forecaster.models.season import seasonally_adjusted
from forecaster.models.smoothing import flat, levels, recent_levels
from forecaster.months import YEAR

_ALPHA = 0.1  # judgement: TSB's, for the size and the chance alike
_IMAPA_ALPHAS = (0.1, 0.2, 0.3)  # judgement


def _smoothed(series: Series, values: Floats, sales_only: bool) -> Floats:
    """(SKU, month + 1) levels, started at the mean: the first sale is too noisy a start."""
    counted = series.values > 0 if sales_only else series.observed
    steps = levels(values, counted, masked_mean(values, counted), np.full(len(series), _ALPHA))
    return np.stack(list(steps), axis=1)


def tsb(series: Series, horizon: int) -> Fit:
    """Size times chance of a sale; the chance decays (Teunter, Syntetos and Babai 2011).

    Both are smoothed: the size in months with a sale, and the chance, toward 1 or 0, in all months.
    """
    size = _smoothed(series, series.values, sales_only=True)
    chance = _smoothed(series, (series.values > 0).astype(float), sales_only=False)
    return flat(series, horizon, size * chance, size=size[:, -1], chance=chance[:, -1])


def imapa(series: Series, horizon: int) -> Fit:
    """The mean of smoothed levels over buckets of 1, 2, ... months, up to the usual gap between
    sales (Petropoulos and Kourentzes 2015). Wide buckets have few zeros."""
    gap = divide(series.length, (series.values > 0).sum(axis=1), 1.0)
    widest = np.clip(gap.round(), 1, YEAR)
    monthly = recent_levels(series, _IMAPA_ALPHAS)[0]
    total = monthly[:, -1].copy()
    for width in range(2, int(widest.max()) + 1):
        rows, count = np.flatnonzero(widest >= width), series.width // width
        months = series.values[rows, series.width - count * width :]
        means = months.reshape(-1, count, width).mean(axis=2)
        buckets = Series(means, count - series.length[rows] // width, series.origin)
        total[rows] += recent_levels(buckets, _IMAPA_ALPHAS)[0][:, -1]
    monthly[:, -1] = total / widest
    return flat(series, horizon, monthly, widest_bucket=widest)


IMAPA = Model(
    "imapa", "sales smoothed over buckets of months (IMAPA)", (seasonally_adjusted(imapa),)
)
TSB = Model("tsb", "the size and the chance of a sale (TSB)", (seasonally_adjusted(tsb),))
