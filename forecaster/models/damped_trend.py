"""Smoothing with a trend that cannot run away: damped Holt, and Theta."""

from collections.abc import Iterator
from itertools import chain, repeat

import numpy as np

from forecaster.arrays import Floats, divide, masked_mean
from forecaster.models.base import Fit, Model, Series
from forecaster.models.search import best_constants
from forecaster.models.season import seasonally_adjusted, with_own_season
from forecaster.models.smoothing import early_mean, flat, recent_levels, recent_loss

DAMPING = 0.85
_ALPHAS = (0.05, 0.12, 0.2, 0.3, 0.45, 0.65, 0.9)
_AXES = ((0.1, 0.25, 0.45, 0.7, 0.95), (0.05, 0.2, 0.5, 0.9))


def damped_path(series: Series, horizon: int, level: Floats, constants: Floats) -> Iterator[Floats]:
    """One-step predictions from a flat start, then the forecast (Gardner and McKenzie 1985)."""
    alpha, beta = constants
    trend = 0 * alpha
    months = zip(series.values.T, series.observed.T, strict=True)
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


def theta(series: Series, horizon: int) -> Fit:
    """Simple smoothing that drifts at half the slope of a straight line (Hyndman, Billah 2003)."""
    path, alpha = recent_levels(series, _ALPHAS)
    level = flat(series, horizon, path)
    time, seen = np.arange(series.width), series.observed
    centred = time - masked_mean(time, seen)[:, None]
    drift = divide(masked_mean(centred * series.values, seen), masked_mean(centred**2, seen)) / 2
    lag = (1 - (1 - alpha) ** series.length) / alpha
    ahead = drift[:, None] * (np.arange(horizon) + lag[:, None])
    return Fit(level.fitted, level.forecast + ahead, {"alpha": alpha, "drift": drift})


DAMPED_TREND = Model(
    "damped_trend", "a damped trend", (with_own_season(seasonally_adjusted(damped_trend)),), 3
)
THETA = Model(
    "theta",
    "a level with half the long-run trend",
    (with_own_season(seasonally_adjusted(theta)),),
    3,
)
