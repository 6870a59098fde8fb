"""The Theta method: simple smoothing that drifts (Hyndman and Billah 2003).

With b the slope of a straight line through the n months of history, h months ahead is

    level + b/2 (h - 1 + (1 - (1 - alpha)^n) / alpha)
"""

import numpy as np

from forecaster.arrays import divide, masked_mean
from forecaster.models.base import Fit, Model, Series
from forecaster.models.season import seasonally_adjusted, with_own_season
from forecaster.models.smoothing import flat, recent_levels

_ALPHAS = (0.05, 0.12, 0.2, 0.3, 0.45, 0.65, 0.9)  # judgement


def theta(series: Series, horizon: int) -> Fit:
    path, alpha = recent_levels(series, _ALPHAS)
    level = flat(series, horizon, path)
    time, seen = np.arange(series.width), series.observed
    centred = time - masked_mean(time, seen)[:, None]
    drift = divide(masked_mean(centred * series.values, seen), masked_mean(centred**2, seen)) / 2
    lag = (1 - (1 - alpha) ** series.length) / alpha
    ahead = drift[:, None] * (np.arange(horizon) + lag[:, None])
    return Fit(level.fitted, level.forecast + ahead, {"alpha": alpha, "drift": drift})


THETA = Model(
    "theta",
    "a level with half the long-run trend",
    (with_own_season(seasonally_adjusted(theta)),),
    3,
)
