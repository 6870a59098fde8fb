"""Smoothing with a trend that cannot run away (Gardner and McKenzie 1985).

prediction = level + phi trend          error = y - prediction
level = prediction + alpha error        trend = phi trend + alpha beta error
"""

from collections.abc import Iterator
from itertools import chain, repeat

import numpy as np

from forecaster.arrays import Floats, columns
from forecaster.models.base import Fit, Model, Series
from forecaster.models.search import best_constants
from forecaster.models.season import seasonally_adjusted, with_own_season
from forecaster.models.smoothing import early_mean, recent_loss

DAMPING = 0.85  # judgement: phi
_AXES = ((0.1, 0.25, 0.45, 0.7, 0.95), (0.05, 0.2, 0.5, 0.9))  # judgement: alphas, betas


def damped_path(series: Series, horizon: int, level: Floats, constants: Floats) -> Iterator[Floats]:
    """One-step predictions from a flat start, then the forecast, a month at a time.

    `constants` is alpha and beta: (2, SKU), or (2, candidate, SKU) in a search.
    """
    alpha, beta = constants
    trend = 0 * alpha
    months = zip(columns(series.values), columns(series.observed), strict=True)
    for y, seen in chain(months, repeat((0.0, False), horizon)):
        trend = DAMPING * trend
        predicted = level + trend
        yield predicted
        step = alpha * ((y - predicted) * seen)
        level, trend = predicted + step, trend + beta * step


def damped_trend(series: Series, horizon: int) -> Fit:
    first = early_mean(series)
    best = best_constants(
        lambda constants: recent_loss(series, damped_path(series, 0, first, constants)),
        _AXES,
        len(series),
        rounds=0,
    )
    path = np.stack(list(damped_path(series, horizon, first, best)), axis=1)
    path[:, : series.width][np.arange(series.width) <= series.start[:, None]] = np.nan
    return Fit.from_path(path, horizon, parameters={"alpha": best[0], "beta": best[1]})


DAMPED_TREND = Model(
    "damped_trend", "a damped trend", (with_own_season(seasonally_adjusted(damped_trend)),), 3
)
