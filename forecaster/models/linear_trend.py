"""A straight line through the latest months, sliding forward as months are added.

Ordinary least squares in each window: slope = sum((t - mean t) y) / sum((t - mean t)²).
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import divide, masked_mean, padded
from forecaster.models.base import Fit, Model, Series
from forecaster.months import YEAR


def sliding_trend(series: Series, horizon: int, window: int = 2 * YEAR) -> Fit:
    """Two years by default (a judgement), so that a season tilts the line little."""
    window = min(window, series.width)
    # (SKU, month + 1, window): entry t holds the months before column t, at times -window to -1.
    values = sliding_window_view(padded(series.values, window), window, axis=1)
    real = sliding_window_view(padded(series.observed, window), window, axis=1)
    time = np.arange(-window, 0.0)
    middle, level = masked_mean(time, real), masked_mean(values, real)
    offsets = (time - middle[..., None]) * real
    slope = divide((offsets * values).sum(axis=-1), (offsets**2).sum(axis=-1))
    following = np.where(real.sum(axis=-1) >= 2, level - slope * middle, np.nan)
    forecast = following[:, -1:] + slope[:, -1:] * np.arange(horizon)
    return Fit(following[:, :-1], forecast, {"slope": slope[:, -1], "next": following[:, -1]})


LINEAR_TREND = Model("linear_trend", "a straight line through recent months", (sliding_trend,), 2)
