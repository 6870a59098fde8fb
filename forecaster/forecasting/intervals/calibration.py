"""The spread of a blend's forecast, learned from back-tests on the catalogue.

1. `_rule_of_thumb` gives a first variance for each month ahead, and the part that months share.
2. A network, trained on the back-tests' errors, corrects that for the kind of SKU.
3. Each level (0.1, 0.9, ...) is moved to where outcomes really fell in those back-tests, by route
   (quantile recalibration: Kuleshov, Fenner and Ermon 2018).

A single model (policy `classic`, a pin) gets `own_errors.py` instead.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, ndtri

from forecaster.arrays import Floats, Ints, Texts, divide
from forecaster.forecasting.ensemble.blend import MemberForecasts
from forecaster.forecasting.ensemble.pooled import path_basis
from forecaster.forecasting.ensemble.sampling import importance
from forecaster.models.network import Network, train_network
from forecaster.months import YEAR
from forecaster.uncertainty.distribution import FEW_UNITS, probability
from forecaster.uncertainty.spread import NEAR_MONTHS, SCORES, TOTAL_MONTHS, Spread

# The rule of thumb; all tuned.
_NOISE_FACTOR = 1.2  # on the variance that the past months show
_NOISE_POWER = 1.4  # of a month's mean, with which its variance grows
_STEP_BY_NOISE = 0.25  # the level's monthly step, as a share of the noise
_STEP_BY_WANDER = 0.35  # and of its past moves
_STEP_WHEN_YOUNG = 0.8  # added under two years of age
_SETTLING_POWER = 0.75  # of the age, by which that is divided
_LEAST_DOUBT = 0.01  # of the forecast, even after years of the same quantity
_DRIFT_SHARED = 0.7  # of the drift is common to the months of a total

# The back-tests cover a year or two, which may have been calm or wild ones. So only part of each
# correction is applied, and less when the forecasts are few. All tuned.
_NETWORK_TRUST = 0.6
_LEVELS_TRUST = 0.8
_HALF_TRUST_FORECASTS = 200
_DOUBLE_DECAY_FORECASTS = 1000
_ENDED_TRUST = 0.7  # in the chance of an end, which puts the quantiles below it at zero
# Judgements.
_LEAST_FORECASTS = 150
_RARE_SALES = 3.5  # months with a sale, in three years
_EMPTY_MONTH_LEVEL = 0.04  # at which a good seller's month without sales is taken to lie


@dataclass(frozen=True)
class Calibration:
    network: Network | None
    moves: dict[str, Floats]  # by group: a row of `Spread.moves`

    def spread(self, members: MemberForecasts, weights: Floats, mean: Floats) -> Spread:
        """Around `mean`, the blend of `members` by `weights`."""
        variance, shared = _rule_of_thumb(members, weights, mean)
        if self.network:
            outputs = _NETWORK_TRUST * self.network(_inputs(members, weights, mean))
            correction = _correction(outputs, mean.shape[1])
            variance, shared = variance * correction, shared * correction
        spread = Spread.around(mean, variance, shared, members.features.largest)
        groups = _groups(members)
        for group, moves in self.moves.items():
            spread.moves[groups == group] = moves
        return replace(spread, ended=_ENDED_TRUST * (1 - members.alive))


UNCALIBRATED = Calibration(None, {})


def calibrate(tested: MemberForecasts, weights: Floats, mean: Floats) -> Calibration:
    """From back-tests, and their blend."""
    if len(tested.actual) < _LEAST_FORECASTS:
        return UNCALIBRATED
    network = _train_correction(tested, weights, mean)
    spread = Calibration(network, {}).spread(tested, weights, mean)
    actual, whole_units, rng = tested.actual, tested.whole_units[:, None], np.random.default_rng(0)

    # The level at which each month's outcome lay, and each total's from the origin.
    noise, shared = spread.dispersion * mean, spread.doubt * mean
    months = probability(mean, noise + shared**2, actual, whole_units, rng)
    # An end is for `Spread.ended` to cover. Left at zero, a few would pull every lower edge there.
    months[(actual == 0) & (mean >= FEW_UNITS)] = _EMPTY_MONTH_LEVEL
    variance = noise.cumsum(axis=1) + shared.cumsum(axis=1) ** 2
    totals = probability(mean.cumsum(axis=1), variance, actual.cumsum(axis=1), whole_units, rng)

    kinds = [months[:, :NEAR_MONTHS], months[:, NEAR_MONTHS:]]
    kinds += [totals[:, [length - 1]] for length in TOTAL_MONTHS]
    groups = _groups(tested)
    moves = {
        group: np.array([_moves(levels[groups == group]) for levels in kinds])
        for group in sorted(set(groups))
    }
    return Calibration(network, moves)


def _rule_of_thumb(
    members: MemberForecasts, weights: Floats, mean: Floats
) -> tuple[Floats, Floats]:
    """(SKU, month ahead): each month's variance, and the part of it that months share.

    It is the month's noise, plus a random walk of the level, plus the members' disagreement.
    """
    past = members.features
    level, size = past.level[:, None], divide(mean, past.level[:, None])
    usual_noise = _NOISE_FACTOR * (level * past.noise[:, None]) ** 2
    noise = usual_noise * np.maximum(size, 0.05) ** _NOISE_POWER

    # Noise alone moves a half-year's mean from the last one's by a third of its variance.
    wander = np.sqrt(np.clip(past.wander**2 - past.noise**2 / 3, 0.0, 1.0))
    step = np.hypot(_STEP_BY_NOISE * np.minimum(past.noise, 0.5), _STEP_BY_WANDER * wander)
    step += np.where(past.age < 2 * YEAR, _STEP_WHEN_YOUNG / past.age**_SETTLING_POWER, 0.0)
    steps = np.arange(1, mean.shape[1] + 1)
    walk = steps * (step[:, None] * level) ** 2 * (size**2 + size) / 2

    drift = walk + (_LEAST_DOUBT * mean) ** 2 + members.disagreement(weights)[:, None] ** 2
    return noise + drift, _DRIFT_SHARED * drift


def _inputs(members: MemberForecasts, weights: Floats, mean: Floats) -> Floats:
    """(SKU, feature), for the network. The offsets keep the logarithms finite."""
    past = members.features
    extra = [
        np.clip(past.level, 0.05, 1e3),
        divide(mean[:, :YEAR].mean(axis=1), past.level) + 0.1,
        past.wander + 0.02,
        divide(members.disagreement(weights), past.level) + 0.02,
    ]
    return np.hstack([past.table, np.log(np.stack(extra, axis=1))])


def _correction(outputs: Floats, months: int) -> Floats:
    """A factor on each month's variance, bounded for SKUs unlike any that the network saw."""
    return np.exp(2 * np.clip(outputs @ path_basis(months), -1, 1))


def _train_correction(tested: MemberForecasts, weights: Floats, mean: Floats) -> Network:
    variance = _rule_of_thumb(tested, weights, mean)[0]
    surprise, basis = divide((tested.actual - mean) ** 2, variance, np.nan), path_basis(YEAR)

    def gradient(rows: Ints, outputs: Floats) -> Floats:
        # The likelihood of a scale, with tails like a Laplace law's. 1.3 makes it right for a
        # normal law, and errors beyond 20 deviations count as 20.
        square = np.minimum(surprise[rows] / _correction(outputs, YEAR), 400.0)
        return np.nan_to_num(1 - 1.3 * square / np.sqrt(1 + square / 4)) @ basis.T

    chance, decay = importance(tested.features.level), 1 + _DOUBLE_DECAY_FORECASTS / len(mean)
    return train_network(_inputs(tested, weights, mean), chance, len(basis), gradient, decay)


def _groups(members: MemberForecasts) -> Texts:
    """The routes. Parts that sold once or twice err in their own way, unlike other slow movers."""
    sales = members.features.selling * np.minimum(members.features.age, 3 * YEAR)
    return np.where((sales < _RARE_SALES) & (members.routes == "sparse"), "rare", members.routes)


def _moves(levels: Floats) -> Floats:
    """From each of `SCORES` to where that share of outcomes fell; less far if they are few."""
    known = np.isfinite(levels)
    if not known.any():
        return np.zeros(len(SCORES))
    found = np.quantile(np.clip(ndtri(levels[known]), -5, 5), ndtr(SCORES))
    forecasts = known.any(axis=1).sum()
    return (found - SCORES) * _LEVELS_TRUST * forecasts / (forecasts + _HALF_TRUST_FORECASTS)
