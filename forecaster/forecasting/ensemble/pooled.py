"""One model for the whole catalogue: how its launches ramp, its parts run out, its noise reverts.

A global model (Montero-Manso and Hyndman 2021). From a history's `features`, a network gives four
numbers a, in units of the SKU's own noise, and the forecast h months ahead is

    level * exp(a[:3] . path_basis(h)) * season(h) ** (1 + a[3])

It is trained on every SKU at many past origins.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints, divide
from forecaster.forecasting.ensemble.features import describe, noise_scale
from forecaster.forecasting.ensemble.sampling import importance, rolling_origins
from forecaster.forecasting.seasonality.shrinkage import Seasonality
from forecaster.history.cleaning.clean import History
from forecaster.history.cleaning.shocks import Shocks
from forecaster.models.base import Fit, Series
from forecaster.models.network import Gradient, Network, train_network
from forecaster.months import YEAR

_MIN_SKUS = 20  # judgement
_MAX_EXAMPLES = 24_000  # judgement
_MAX_ORIGINS = 60  # judgement
_MEMORY = 0.99  # an origin's weight against the next month's (tuned)
_ROBUSTNESS = 3.0  # how soon a year that moved far counts for less (tuned)
_CAP = 30.0  # times the level; one giant order must not steer the rest (judgement)
_DAMPING = 0.9  # of the slope, past the year that it was trained on (judgement)
_LEAST_PAST = 9  # months; examples with less say little about today's SKUs (judgement)
_SEASON_UNIT = 0.3  # at most; a slow mover's noise says little about the shared season (judgement)
_HALF_TRUST_SKUS = 60  # with which it gets half its default weight (tuned)
_DECAY_SKUS = 100  # weight decay doubles for a catalogue this small (tuned)


def path_basis(horizon: int, reach: int = YEAR) -> Floats:
    """(3, month ahead): a level, a slope and a fading start, each of about unit size.

    A `reach` of under a year holds the path level from that month on.
    """
    h = np.arange(horizon) if reach >= YEAR else np.minimum(np.arange(horizon), reach)
    damped_steps = _DAMPING * (1 - _DAMPING ** (h - YEAR + 1.0)) / (1 - _DAMPING)
    slope = np.where(h < YEAR, h, YEAR - 1 + damped_steps)
    return np.stack([np.ones(horizon), (slope - 4) / 6, np.exp(-h / 2) - 0.2])


def path_factors(outputs: Floats, noise: Floats, log_season: Floats, reach: int = YEAR) -> Floats:
    """(..., month ahead) multiples of the level."""
    moves = outputs * _units(noise)
    path = moves[..., :3] @ path_basis(log_season.shape[-1], reach)
    season = log_season * (1 + moves[..., 3:])
    return np.exp(np.clip(path + season, -12, 4))


def _units(noise: Floats) -> Floats:
    """(..., 4): what the network's outputs are measured in."""
    return np.minimum(noise_scale(noise)[..., None], (np.inf, np.inf, np.inf, _SEASON_UNIT))


def _log_season(series: Series, horizon: int) -> Floats:
    return np.log(series.factors(horizon)[:, series.width :])


@dataclass(frozen=True)
class Pooled:
    network: Network
    skus: int  # that it learned from
    reach: int  # months ahead for which the ledger had enough examples

    @property
    def trust(self) -> float:
        return self.skus / (self.skus + _HALF_TRUST_SKUS)

    def fit(self, series: Series, horizon: int) -> Fit:
        seen = describe(series)
        outputs, log_season = self.network(seen.table), _log_season(series, horizon)
        factors = path_factors(outputs, seen.noise, log_season, self.reach)
        # Rounded, as matrix products differ in their last bits with the number of rows.
        return Fit(np.full(series.values.shape, np.nan), seen.level[:, None] * factors.round(9))


def train_pooled(
    history: History, shocks: Shocks, seasonality: Seasonality, rough: bool = False
) -> Pooled | None:
    """None for a small catalogue. A `rough` one, for back-tests, has half the origins."""
    if len(history.cleaned) < _MIN_SKUS:
        return None
    examples: list[tuple[Floats, ...]] = []
    used = np.zeros(len(history.cleaned), dtype=bool)
    every = 2 if rough else 1
    origins, budget = range(1, _MAX_ORIGINS + 1, every), _MAX_EXAMPLES // every
    at_origins = rolling_origins(history.panel, shocks, history.known(), origins, budget)
    for back, rows, then, future in at_origins:
        past = seasonality.apply(then.cleaned, then.panel.families)
        seen, recency = describe(past), np.full(len(rows), _MEMORY**back)
        inputs = seen.table, seen.level, seen.noise, seen.selling, _log_season(past, YEAR)
        examples.append((*inputs, future, recency))
        used[rows] = True
    if used.sum() < _MIN_SKUS:
        return None
    table, level, noise, selling, log_season, future, recency = map(
        np.concatenate, zip(*examples, strict=True)
    )
    target = np.where(np.isnan(future), np.nan, np.minimum(divide(future, level[:, None]), _CAP))
    reach = max(history.cleaned.width - _LEAST_PAST, 1)
    # Softening a slow mover's rare big years would bias its forecast down.
    gradient = poisson_gradient(target, noise, log_season, _ROBUSTNESS * selling, reach)
    chance = importance(level) * recency / noise_scale(noise)
    decay = 1 + _DECAY_SKUS / used.sum()
    return Pooled(train_network(table, chance, 4, gradient, decay), int(used.sum()), reach)


def poisson_gradient(
    target: Floats, noise: Floats, log_season: Floats, robustness: Floats, reach: int = YEAR
) -> Gradient:
    """Of sum(f - target * log f) over the known months, where f is `path_factors`.

    It is scaled down where the whole year missed by far more than the SKU's noise.
    """
    known, scale, basis = np.isfinite(target), noise_scale(noise)[:, None], path_basis(YEAR, reach)
    target, months = np.nan_to_num(target), known.sum(axis=1, keepdims=True)

    def gradient(rows: Ints, outputs: Floats) -> Floats:
        factors = path_factors(outputs, noise[rows], log_season[rows], reach)
        error = np.where(known[rows], factors - target[rows], 0.0)
        shift = error.sum(axis=-1, keepdims=True) / months[rows] / scale[rows]
        error /= np.sqrt(1 + (robustness[rows, None] * shift) ** 2)
        by_season = (error * log_season[rows]).sum(axis=-1, keepdims=True)
        return np.concatenate([error @ basis.T, by_season], axis=-1) * _units(noise[rows])

    return gradient
