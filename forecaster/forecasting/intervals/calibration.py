"""Bands and lead-time quantiles of the combination, calibrated on its back-test errors.

A rule of thumb gives a first variance, a network corrects it for the kind of SKU, and the levels
are then moved to where outcomes really fell (quantile recalibration: Kuleshov et al. 2018).
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from forecaster.arrays import Bools, Floats, Ints, Texts, divide
from forecaster.forecasting.ensemble.features import Features
from forecaster.forecasting.ensemble.network import Network, train
from forecaster.forecasting.ensemble.pooled import path_basis
from forecaster.forecasting.ensemble.sampling import importance
from forecaster.forecasting.intervals.distribution import probability, quantile, summed
from forecaster.months import YEAR

_MIN_FORECASTS = 150
# The back-tests cover a year or two, which may have been calm or wild ones. So only part of each
# correction is applied, and less of the levels' when the forecasts are few.
_TRUST_NETWORK, _TRUST_LEVELS, _DOUBT = 0.6, 0.8, 200
_SCORES = np.arange(-2.5, 3.1, 0.25)  # normal scores at which levels are recalibrated
_RARE = 3.5  # months with a sale, in three years
_NEAR = 3  # months ahead that are recalibrated apart from the later ones
_WINDOWS = np.array([1, 3, 6, 12])  # lead times that are; others lie between


@dataclass(frozen=True)
class Situation:
    """What is known about the SKUs when their forecast is made."""

    segments: Texts
    features: Features
    mean: Floats
    disagreement: Floats  # between the members, in units
    whole: Bools

    def groups(self) -> Texts:
        """Parts that sold once or twice err in their own way, unlike other slow movers."""
        sales = self.features.selling * np.minimum(self.features.age, 3 * YEAR)
        return np.where((sales < _RARE) & (self.segments == "sparse"), "rare", self.segments)

    def table(self) -> Floats:
        level = self.features.level
        outlook = divide(self.mean[:, :YEAR].mean(axis=1), level)
        extra = [
            np.clip(level, 0.05, 1e3),
            outlook + 0.1,
            self.features.wander + 0.02,
            divide(self.disagreement, level) + 0.02,
        ]
        return np.hstack([self.features.table, np.log(np.stack(extra, axis=1))])

    def rule_of_thumb(self) -> tuple[Floats, Floats]:
        """Variances of each month, and of the total up to each month: noise, and a random walk."""
        seen = self.features
        level, relative = seen.level[:, None], divide(self.mean, seen.level[:, None])
        scatter = 1.2 * (level * seen.noise[:, None]) ** 2 * np.maximum(relative, 0.05) ** 1.4
        moved = np.sqrt(np.clip(seen.wander**2 - seen.noise**2 / 3, 0.0, 1.0))
        pace = np.hypot(0.25 * np.minimum(seen.noise, 0.5), 0.35 * moved)
        pace += 0.8 / seen.age**0.75 * (seen.age < 2 * YEAR)  # the young have yet to settle
        months = np.arange(1, relative.shape[1] + 1)
        drift = (pace[:, None] * level) ** 2 * (relative**2 + relative) / 2 * months
        drift += self.disagreement[:, None] ** 2
        return scatter + drift, scatter.cumsum(axis=1) + 0.7 * np.sqrt(drift).cumsum(axis=1) ** 2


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

    def spread(self, now: Situation) -> "Calibrated":
        monthly, total = now.rule_of_thumb()
        if self.network:
            factors = _corrections(_TRUST_NETWORK * self.network(now.table()), now.mean.shape[1])
            monthly, total = monthly * factors[0], total * factors[1]
        relative = (
            divide(monthly, now.mean**2, 1.0),
            divide(total, now.mean.cumsum(axis=1) ** 2, 1.0),
        )
        return Calibrated(*relative, now.whole, now.groups(), self.scores)


@dataclass(frozen=True)
class Calibrated:
    """A `Spread`. Variances are held relative to the squared mean, so they follow an override."""

    relative: Floats
    relative_total: Floats
    whole: Bools
    groups: Texts
    scores: dict[str, Floats]

    def monthly(self, mean: Floats, level: float) -> Floats:
        horizon = mean.shape[1]
        moved = self._moved(np.full(len(mean), level))[:, (np.arange(horizon) >= _NEAR).astype(int)]
        return quantile(
            mean, self.relative[:, :horizon] * mean**2, ndtr(moved), self.whole[:, None]
        )

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        expected = summed(mean, months)
        # Within a month, demand is taken to arrive evenly at random.
        relative = _between(self.relative_total[:, :YEAR], np.arange(1, YEAR + 1), months)
        relative = divide(relative, np.minimum(months, 1.0) ** 0.5)
        moved = _between(self._moved(level)[:, 2:], _WINDOWS, months)
        return quantile(expected, relative * expected**2, ndtr(moved), self.whole)

    def _moved(self, level: Floats) -> Floats:
        wanted = ndtri(level)
        moved = np.repeat(wanted[:, None], 2 + len(_WINDOWS), axis=1)
        for group, table in self.scores.items():
            rows = self.groups == group
            for column, scores in enumerate(table):
                moved[rows, column] += np.interp(wanted[rows], _SCORES, scores - _SCORES)
        return moved


def _between(table: Floats, knots: Ints, at: Floats) -> Floats:
    """Each row of `table`, interpolated between `knots` at that row's own point."""
    shares = np.stack([np.interp(at, knots, unit) for unit in np.eye(len(knots))], axis=1)
    return (table * shares).sum(axis=1)


def calibrate(then: Situation, actual: Floats) -> Calibration:
    """`actual` is what sold in the 12 months after each forecast; NaN where unknown."""
    if len(actual) < _MIN_FORECASTS:
        return Calibration(None, {})
    totals, expected = actual.cumsum(axis=1), then.mean.cumsum(axis=1)
    errors = (actual - then.mean) ** 2, (totals - expected) ** 2
    surprises = [divide(e, v, np.nan) for e, v in zip(errors, then.rule_of_thumb(), strict=True)]
    bases = path_basis(YEAR), _window_basis(YEAR)

    def gradient(rows: Ints, outputs: Floats) -> Floats:
        # The likelihood of a scale, with tails like a Laplace law's.
        slopes = []
        for surprise, factor, basis in zip(
            surprises, _corrections(outputs, YEAR), bases, strict=True
        ):
            square = np.minimum(surprise[rows] / factor, 400.0)
            slopes.append(np.nan_to_num(1 - 1.3 * square / np.sqrt(1 + square / 4)) @ basis.T)
        return np.concatenate(slopes, axis=-1)

    chance = importance(then.features.level)
    network = train(then.table(), chance, 5, gradient, decay=1 + 1000 / len(actual))
    spread, whole = Calibration(network, {}).spread(then), then.whole[:, None]
    rng = np.random.default_rng(0)
    monthly = probability(then.mean, spread.relative * then.mean**2, actual, whole, rng)
    total = probability(expected, spread.relative_total * expected**2, totals, whole, rng)
    kinds = then.groups()
    columns = [monthly[:, :_NEAR], monthly[:, _NEAR:], *total.T[_WINDOWS - 1, :, None]]
    scores = {
        group: np.array([_scores(column[kinds == group]) for column in columns])
        for group in sorted(set(kinds))
    }
    return Calibration(network, scores)


def _scores(probabilities: Floats) -> Floats:
    """Where outcomes fell, as normal scores, drawn toward the textbook's when they are few."""
    known = np.isfinite(probabilities)
    if not known.any():
        return _SCORES
    found = np.quantile(np.clip(ndtri(probabilities[known]), -5, 5), ndtr(_SCORES))
    forecasts = known.any(axis=1).sum()
    return _SCORES + (found - _SCORES) * _TRUST_LEVELS * forecasts / (forecasts + _DOUBT)
