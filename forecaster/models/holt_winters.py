"""Holt-Winters smoothing of level, trend and season, additive or multiplicative.

The season is updated from the previous level and trend, as in Hyndman et al. (2008) and
statsmodels, not from the new level as in Winters (1960). With base = level + trend:

    prediction = base + season      error = y - prediction
    level = base + alpha error      trend += alpha beta error      season += gamma error

The multiplicative form predicts base * season, and divides the error by the season for the level
and the trend, and by the base for the season.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from forecaster.arrays import Bools, Floats, columns, divide, padded, texts
from forecaster.models.base import Fit, Model, Series
from forecaster.models.search import best_constants
from forecaster.models.season import MIN_MONTHS, ZERO_INDEX, moving_average_indices
from forecaster.months import YEAR

_FEW = ((0.08, 0.25, 0.6), (0.02,), (0.0, 0.25))  # judgement: alphas, betas, gammas
_AXES = ((0.02, 0.15, 0.35, 0.6, 0.95), (0.0, 0.08, 0.3), (0.0, 0.15, 0.5))  # judgement
_ROUNDS = 4  # judgement: of the search around the best point of the grid


@dataclass(frozen=True)
class State:
    level: Floats
    trend: Floats
    season: Floats  # (SKU, 12), from the SKU's first month


def predictions(
    values: Floats, real: Bools, first: State, constants: Floats, multiplicative: bool
) -> Iterator[Floats]:
    """One-step predictions by age. Where months are no longer `real` they are the forecast.

    `values` and `real` are (SKU, age). `constants` is (3, SKU), or (3, candidate, SKU) in a search.
    """
    alpha, beta, gamma = constants
    level, trend, season = first.level, first.trend, list(columns(first.season))
    for t, (y, seen) in enumerate(zip(columns(values), columns(real), strict=True)):
        base, index = level + trend, season[t % YEAR]
        predicted = base * index if multiplicative else base + index
        yield predicted
        error = (y - predicted) * seen
        step = alpha * (divide(error, index) if multiplicative else error)
        level, trend = base + step, trend + beta * step
        season[t % YEAR] = index + gamma * (divide(error, base) if multiplicative else error)


def _first_state(values: Floats, season: Floats, multiplicative: bool) -> State:
    """A straight line through the first two seasonally adjusted years."""
    early, indices = values[:, :MIN_MONTHS], np.tile(season, 2)
    adjusted = divide(early, indices) if multiplicative else early - indices
    time = np.arange(MIN_MONTHS) - (MIN_MONTHS - 1) / 2
    trend = (adjusted * time).sum(axis=1) / (time**2).sum()
    return State(adjusted.mean(axis=1) + trend * (time[0] - 1), trend, season)


def fit(series: Series, horizon: int, multiplicative: bool, quick: bool = False) -> Fit:
    """`quick` settles for the best of a few sets of constants, which is enough in a blend."""
    found = moving_average_indices(series)
    values, real = series.by_age()
    calendar = (series.origin - series.length[:, None] + np.arange(YEAR)) % YEAR
    season = found.multiplicative if multiplicative else found.additive
    first = _first_state(values, np.take_along_axis(season, calendar, axis=1), multiplicative)

    def loss(constants: Floats) -> Floats:
        total = np.zeros(constants.shape[1:])
        steps = predictions(values, real, first, constants, multiplicative)
        for predicted, y, seen in zip(steps, columns(values), columns(real), strict=True):
            total += (predicted - y) ** 2 * seen
        return total

    best = best_constants(loss, _FEW if quick else _AXES, len(series), 0 if quick else _ROUNDS)
    longer = padded(values, 0, horizon), padded(real, 0, horizon)
    steps = predictions(*longer, first, best, multiplicative)
    refusal = texts(len(series))
    refusal[~found.positive & multiplicative] = ZERO_INDEX
    return Fit.from_path(
        series.by_month(np.stack(list(steps), axis=1), horizon),
        horizon,
        parameters=dict(zip(("alpha", "beta", "gamma"), best, strict=True)),
        refusal=refusal,
    )


HOLT_WINTERS_ADD = Model(
    "holt_winters_add",
    "additive Holt-Winters smoothing",
    (partial(fit, multiplicative=False),),
    MIN_MONTHS,
)
HOLT_WINTERS_MUL = Model(
    "holt_winters_mul",
    "multiplicative Holt-Winters smoothing",
    (partial(fit, multiplicative=True),),
    MIN_MONTHS,
)
