"""Where the blend's bands and lead-time quantiles come from.

1. `_rule_of_thumb` gives a first variance for each month ahead, and for each total up to it.
2. A network, trained on the back-tests' errors, corrects that for the kind of SKU.
3. Each level (0.1, 0.9, ...) is moved to where outcomes really fell in those back-tests, by route
   (quantile recalibration: Kuleshov, Fenner and Ermon 2018).
4. `distribution.py` turns mean, variance and level into a quantile, and nests the `bands`.

A single model (policy `classic`, a pin) gets `own_errors.py` instead. A SKU with no
whole month of sales has no errors, and gets fixed proportions of its forecast (`no_history.py`).
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from forecaster.arrays import Bools, Floats, Ints, Texts, divide
from forecaster.forecasting.ensemble.members import MemberForecasts
from forecaster.forecasting.ensemble.pooled import path_basis
from forecaster.forecasting.ensemble.sampling import importance
from forecaster.forecasting.intervals.distribution import probability, quantile, summed
from forecaster.models.network import Network, train_network
from forecaster.months import YEAR

# The rule of thumb; all tuned.
_NOISE, _NOISE_POWER = 1.2, 1.4  # a month's variance, and how it grows with its mean
_DRIFT_NOISE, _DRIFT_WANDER = 0.25, 0.35  # the level's monthly step, by noise and by past moves
_DRIFT_YOUNG, _SETTLING = 0.8, 0.75  # added under two years of age, over age to this power
_LEAST_DOUBT = 0.01  # of the forecast, even after years of the same quantity
_DRIFT_SHARED = 0.7  # of the drift is common to the months of a total

_MIN_FORECASTS = 150  # judgement
# The back-tests cover a year or two, which may have been calm or wild ones. So only part of each
# correction is applied, and less of the levels' when the forecasts are few (tuned).
_TRUST_NETWORK, _TRUST_LEVELS, _HALF_TRUST = 0.6, 0.8, 200
_DECAY_FORECASTS = 1000  # weight decay doubles with this few (tuned)
_SCORES = np.arange(-2.5, 3.1, 0.25)  # normal scores at which levels are recalibrated
_RARE = 3.5  # months with a sale, in three years (judgement)
_SURELY_SELLS, _LOW = 15, 0.04  # units in a month, and a probability (judgement)
_ENDED = 0.7  # of the chance of an end, which puts the quantiles below it at zero (tuned)
_TIMES_LARGEST, _TIMES_MEAN = 1.5, 8.0  # a month's quantile is below the larger (judgement)
_TOP_EDGE = 0.975  # of the bands; a higher service level gets the whole tail
_NEAR = 3  # months ahead that are recalibrated apart from the later ones (judgement)
_WINDOWS = np.array([1, 3, 6, 12])  # lead times that are; others lie between
_SLOW = 0.5  # a SKU that sells in no more than this share of months is wholly slow (judgement)
_LEVEL_DOUBT = 0.1  # the relative variance that no number of orders averages out (judgement)


def _groups(members: MemberForecasts) -> Texts:
    """The routes. Parts that sold once or twice err in their own way, unlike other slow movers."""
    sales = members.features.selling * np.minimum(members.features.age, 3 * YEAR)
    return np.where((sales < _RARE) & (members.routes == "sparse"), "rare", members.routes)


def _inputs(members: MemberForecasts, weights: Floats, mean: Floats) -> Floats:
    """(SKU, feature), for the network. The offsets keep the logarithms finite."""
    seen = members.features
    extra = [
        np.clip(seen.level, 0.05, 1e3),
        divide(mean[:, :YEAR].mean(axis=1), seen.level) + 0.1,
        seen.wander + 0.02,
        divide(members.disagreement(weights), seen.level) + 0.02,
    ]
    return np.hstack([seen.table, np.log(np.stack(extra, axis=1))])


def _rule_of_thumb(
    members: MemberForecasts, weights: Floats, mean: Floats
) -> tuple[Floats, Floats]:
    """(SKU, month ahead) variances of each month, and of the total up to it.

    A month's is its noise, plus a random walk of the level, plus the members' disagreement.
    """
    seen = members.features
    level, relative = seen.level[:, None], divide(mean, seen.level[:, None])
    noise = _NOISE * (level * seen.noise[:, None]) ** 2 * np.maximum(relative, 0.05) ** _NOISE_POWER
    # Noise alone moves a half-year's mean from the last one's by a third of its variance.
    moved = np.sqrt(np.clip(seen.wander**2 - seen.noise**2 / 3, 0.0, 1.0))
    step = np.hypot(_DRIFT_NOISE * np.minimum(seen.noise, 0.5), _DRIFT_WANDER * moved)
    step += _DRIFT_YOUNG / seen.age**_SETTLING * (seen.age < 2 * YEAR)
    months = np.arange(1, relative.shape[1] + 1)
    drift = (step[:, None] * level) ** 2 * (relative**2 + relative) / 2 * months
    drift += (_LEAST_DOUBT * mean) ** 2
    drift += members.disagreement(weights)[:, None] ** 2
    total = noise.cumsum(axis=1) + _DRIFT_SHARED * np.sqrt(drift).cumsum(axis=1) ** 2
    return noise + drift, total


def _window_basis(horizon: int) -> Floats:
    return np.stack([np.ones(horizon), np.log(np.minimum(np.arange(horizon) + 1, YEAR) / 4)])


def _corrections(outputs: Floats, horizon: int) -> tuple[Floats, Floats]:
    """Factors on the monthly and the cumulative variance, bounded for SKUs unlike any it saw."""
    logs = outputs[..., :3] @ path_basis(horizon), outputs[..., 3:] @ _window_basis(horizon)
    return np.exp(2 * np.clip(logs[0], -1, 1)), np.exp(2 * np.clip(logs[1], -1, 1))


@dataclass(frozen=True)
class Calibration:
    network: Network | None
    # Per group, the score that stands in for each of `_SCORES`: near, far, then each window.
    scores: dict[str, Floats]

    def distribution(self, members: MemberForecasts, weights: Floats, mean: Floats) -> "Calibrated":
        monthly, total = _rule_of_thumb(members, weights, mean)
        slow = np.interp(members.features.selling, (_SLOW, 1.0), (1.0, 0.0))
        if self.network:
            outputs, horizon = self.network(_inputs(members, weights, mean)), mean.shape[1]
            monthly = monthly * _corrections(_TRUST_NETWORK * outputs, horizon)[0]
            # The rule of thumb says little of a slow mover's totals, so there the network decides.
            trust = _TRUST_NETWORK + (1 - _TRUST_NETWORK) * slow
            total = total * _corrections(trust[:, None] * outputs, horizon)[1]
        return Calibrated(
            mean=mean,
            relative=divide(monthly, mean**2, 1.0),
            relative_total=divide(total, mean.cumsum(axis=1) ** 2, 1.0),
            slow=slow,
            whole=members.whole,
            alive=members.alive,
            largest=members.features.largest,
            groups=_groups(members),
            scores=self.scores,
        )


UNCALIBRATED = Calibration(None, {})


@dataclass(frozen=True)
class Calibrated:
    """A `Distribution`. Variances are relative to the squared mean, so they follow an override."""

    mean: Floats  # the forecast that they were measured for
    relative: Floats
    relative_total: Floats
    slow: Floats  # from 0 for a SKU that sells every month, to 1
    whole: Bools
    alive: Floats  # (SKU, month ahead)
    largest: Floats  # month sold
    groups: Texts
    scores: dict[str, Floats]

    def monthly(self, mean: Floats, level: float) -> Floats:
        horizon = mean.shape[1]
        moved = self._moved(np.full(len(mean), level))[:, (np.arange(horizon) >= _NEAR).astype(int)]
        variance = self.relative[:, :horizon] * mean**2
        ended = _ENDED * (1 - self.alive[:, :horizon]) >= level
        found = quantile(mean, variance, ndtr(moved), self.whole[:, None])
        return np.minimum(found, _ceiling(mean, self.largest[:, None])) * ~ended

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        expected = summed(mean, months)
        moved = _between(self._moved(level)[:, 2:], _WINDOWS, months)
        ceiling = _ceiling(expected, self.largest * np.ceil(months))
        found = quantile(expected, self._variance(expected, months), ndtr(moved), self.whole)
        return np.where(level > _TOP_EDGE, found, np.minimum(found, ceiling))

    def _variance(self, expected: Floats, months: Floats) -> Floats:
        """Of a total, which the running month, a season or an override may have moved.

        A slow mover sells more by more orders, not by larger ones, so its noise grows with the
        total and not with the square. Orders that come at random, none above the largest month,
        have a variance of at most the total times that month. A wrong level may add the square.
        """
        relative = _between(self.relative_total[:, :YEAR], np.arange(1, YEAR + 1), months)
        relative = divide(relative, np.minimum(months, 1.0) ** 0.5)  # as if it arrived evenly
        noise, measured = np.maximum(relative - _LEVEL_DOUBT, 0.0), summed(self.mean, months)
        thinned = np.where(measured > 0, divide(measured, expected), 1.0) ** self.slow
        variance = (relative + noise * (thinned - 1)) * expected**2
        return np.minimum(variance, expected * self.largest + expected**2)

    def _moved(self, level: Floats) -> Floats:
        wanted = ndtri(level)
        moved = np.repeat(wanted[:, None], 2 + len(_WINDOWS), axis=1)
        for group, table in self.scores.items():
            rows = self.groups == group
            for column, scores in enumerate(table):
                moved[rows, column] += np.interp(wanted[rows], _SCORES, scores - _SCORES)
        return moved


def _ceiling(expected: Floats, at_most_so_far: Floats) -> Floats:
    """On a quantile. So long a tail as a rare seller's is an accident of the formula."""
    return np.ceil(np.maximum(_TIMES_LARGEST * at_most_so_far, _TIMES_MEAN * expected))


def _between(table: Floats, knots: Ints, at: Floats) -> Floats:
    """Each row of `table`, interpolated between `knots` at that row's own point."""
    shares = np.stack([np.interp(at, knots, unit) for unit in np.eye(len(knots))], axis=1)
    return (table * shares).sum(axis=1)


def calibrate(tested: MemberForecasts, weights: Floats, mean: Floats) -> Calibration:
    """From back-tests, and their blend."""
    actual = tested.actual
    if len(actual) < _MIN_FORECASTS:
        return UNCALIBRATED
    totals, expected = actual.cumsum(axis=1), mean.cumsum(axis=1)
    errors = (actual - mean) ** 2, (totals - expected) ** 2
    variances = _rule_of_thumb(tested, weights, mean)
    surprises = [divide(e, v, np.nan) for e, v in zip(errors, variances, strict=True)]
    bases = path_basis(YEAR), _window_basis(YEAR)

    def gradient(rows: Ints, outputs: Floats) -> Floats:
        # The likelihood of a scale, with tails like a Laplace law's. 1.3 makes it right for a
        # normal law, and errors beyond 20 deviations count as 20.
        slopes = []
        factors = _corrections(outputs, YEAR)
        for surprise, factor, basis in zip(surprises, factors, bases, strict=True):
            square = np.minimum(surprise[rows] / factor, 400.0)
            slopes.append(np.nan_to_num(1 - 1.3 * square / np.sqrt(1 + square / 4)) @ basis.T)
        return np.concatenate(slopes, axis=-1)

    chance, decay = importance(tested.features.level), 1 + _DECAY_FORECASTS / len(actual)
    network = train_network(_inputs(tested, weights, mean), chance, 5, gradient, decay)
    first = Calibration(network, {}).distribution(tested, weights, mean)
    rng, whole = np.random.default_rng(0), tested.whole[:, None]
    monthly = probability(mean, first.relative * mean**2, actual, whole, rng)
    # An end is for `alive` to cover. Left at zero, a few would pull every SKU's lower edge there.
    monthly[(actual == 0) & (mean >= _SURELY_SELLS)] = _LOW
    total = probability(expected, first.relative_total * expected**2, totals, whole, rng)
    columns = [monthly[:, :_NEAR], monthly[:, _NEAR:], *total.T[_WINDOWS - 1, :, None]]
    scores = {
        group: np.array([_scores(column[first.groups == group]) for column in columns])
        for group in sorted(set(first.groups))
    }
    return Calibration(network, scores)


def _scores(probabilities: Floats) -> Floats:
    """Where outcomes fell, as normal scores, drawn toward the textbook's when they are few."""
    known = np.isfinite(probabilities)
    if not known.any():
        return _SCORES
    found = np.quantile(np.clip(ndtri(probabilities[known]), -5, 5), ndtr(_SCORES))
    forecasts = known.any(axis=1).sum()
    return _SCORES + (found - _SCORES) * _TRUST_LEVELS * forecasts / (forecasts + _HALF_TRUST)
