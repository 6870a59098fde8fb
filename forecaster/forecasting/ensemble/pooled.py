"""One model for the whole catalogue: how its launches ramp, its parts run out, its noise reverts.

It learns, from every SKU at many past origins, by what factor the coming months differed from the
recent level and how much of the season came true.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints, Texts, divide
from forecaster.forecasting.ensemble.features import describe, unit
from forecaster.forecasting.ensemble.network import Network, train
from forecaster.forecasting.ensemble.sampling import importance, replays
from forecaster.forecasting.seasonality.shrinkage import Seasons
from forecaster.models.base import Fit, Series
from forecaster.months import YEAR

POOLED = "pooled"
_MIN_SKUS = 20
_EXAMPLES, _ORIGINS = 24_000, 60  # at most
_MEMORY = 0.99  # an origin's weight against the next month's
_FIRMNESS = 3.0
_CAP = 30.0  # times the level; one giant order must not steer the rest


def path_basis(horizon: int) -> Floats:
    """A level, a slope and a fading start. Past the year it was taught, the slope is damped."""
    h = np.arange(horizon)
    slope = np.where(h < YEAR, h, YEAR - 1 + 9 * (1 - 0.9 ** (h - YEAR + 1.0)))
    return np.stack([np.ones(horizon), (slope - 4) / 6, np.exp(-h / 2) - 0.2])


def _reach(noise: Floats) -> Floats:
    """The network speaks in units of a SKU's own noise, so a calm SKU is moved little."""
    return unit(noise)[..., None]


def _factors(outputs: Floats, reach: Floats, log_season: Floats) -> Floats:
    moves = outputs * reach
    exponent = moves[..., :3] @ path_basis(log_season.shape[-1]) + log_season * (1 + moves[..., 3:])
    return np.exp(np.clip(exponent, -12, 4))


def _log_season(series: Series, horizon: int) -> Floats:
    return np.log(series.factors(horizon)[:, series.width :])


@dataclass(frozen=True)
class Pooled:
    network: Network
    skus: int  # that it learned from

    def fit(self, series: Series, horizon: int) -> Fit:
        seen = describe(series)
        factors = _factors(
            self.network(seen.table), _reach(seen.noise), _log_season(series, horizon)
        )
        return Fit(np.full(series.values.shape, np.nan), seen.level[:, None] * factors)


def learn_pooled(clean: Series, actual: Floats, families: Texts, seasons: Seasons) -> Pooled | None:
    """`actual` is the demand as sold, NaN where unknown. None if the catalogue is too small."""
    examples: list[tuple[Floats, ...]] = []
    used = np.zeros(len(clean), dtype=bool)
    for back, rows, past, future in replays(clean, actual, range(1, _ORIGINS + 1), _EXAMPLES):
        past = seasons.dress(past, families[rows])
        seen = describe(past)
        recency = np.full(len(rows), _MEMORY**back)
        examples.append(
            (
                seen.table,
                seen.level,
                seen.noise,
                seen.selling,
                _log_season(past, YEAR),
                future,
                recency,
            )
        )
        used[rows] = True
    if used.sum() < _MIN_SKUS:
        return None
    table, level, noise, selling, log_season, future, recency = map(
        np.concatenate, zip(*examples, strict=True)
    )
    known, reach = np.isfinite(future), _reach(noise)
    target = np.nan_to_num(np.minimum(divide(future, level[:, None]), _CAP))
    basis, months = path_basis(YEAR), known.sum(axis=1, keepdims=True)

    # Softening a slow mover's rare big years would bias its forecast down.
    firmness = _FIRMNESS * selling[:, None]

    def gradient(rows: Ints, outputs: Floats) -> Floats:
        # Poisson deviance, softened where the whole year moved by far more than the SKU's noise.
        error = (_factors(outputs, reach[rows], log_season[rows]) - target[rows]) * known[rows]
        shift = error.sum(axis=-1, keepdims=True) / months[rows] / reach[rows]
        error /= np.sqrt(1 + (firmness[rows] * shift) ** 2)
        by_season = (error * log_season[rows]).sum(axis=-1, keepdims=True)
        return np.concatenate([error @ basis.T, by_season], axis=-1) * reach[rows]

    chance = importance(level) * recency / reach[:, 0]
    return Pooled(train(table, chance, 4, gradient, decay=1 + 100 / used.sum()), int(used.sum()))
