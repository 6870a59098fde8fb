"""From a mean and a variance to quantiles of demand that are never negative."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import special

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.models.base import Series
from forecaster.months import YEAR

BANDS = {"lower_95": 0.025, "lower_80": 0.1, "upper_80": 0.9, "upper_95": 0.975}
_COUNTED = 15  # below this mean, whole units matter


class Spread(Protocol):
    """How far the demand of a chunk's SKUs may fall from a forecast."""

    def monthly(self, mean: Floats, level: float) -> Floats:
        """The quantile of each (SKU, month ahead)."""

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        """Per SKU, the quantile of demand summed over its first `months` (which may be 1.5)."""


def bands(spread: Spread, mean: Floats) -> dict[str, Floats]:
    """The four edges, nested around the mean even where a slow mover's median is zero."""
    low95, low80, high80, high95 = (spread.monthly(mean, level) for level in BANDS.values())
    low80, high80 = np.clip(low80, 0.0, mean), np.maximum(high80, mean)
    edges = np.clip(low95, 0.0, low80), low80, high80, np.maximum(high95, high80)
    return dict(zip(BANDS, edges, strict=True))


def summed(values: Floats, months: Floats) -> Floats:
    """Each row's total over its first `months`. Past the horizon, the last year's mean goes on."""
    horizon = values.shape[1]
    shares = np.clip(months[:, None] - np.arange(horizon), 0.0, 1.0)
    beyond = np.maximum(months - horizon, 0.0) * values[:, -YEAR:].mean(axis=1)
    return (values * shares).sum(axis=1) + beyond


def whole_units(series: Series) -> Bools:
    return (series.values == series.values.round()).all(axis=1)


def quantile(mean: Floats, variance: Floats, level: Floats | float, whole: Bools) -> Floats:
    """Gamma, or negative binomial where a few whole units are expected."""
    mean, variance, level, whole = np.broadcast_arrays(mean, variance, level, whole)
    counted, smooth = _kinds(mean, variance, whole)
    result = mean.copy()
    scale = variance[smooth] / mean[smooth]
    result[smooth] = scale * special.gammaincinv(mean[smooth] / scale, level[smooth])
    result[counted] = _count_quantile(
        *_size_and_odds(mean[counted], variance[counted]), level[counted]
    )
    result[whole & (result < 0.5) & smooth] = 0.0  # of whole units, less than half is none
    return np.maximum(np.nan_to_num(result), 0.0) + 0.0


def probability(
    mean: Floats, variance: Floats, value: Floats, whole: Bools, rng: np.random.Generator
) -> Floats:
    """The inverse of `quantile`. A count gets a random point of its step, so that a true forecast
    gives uniform results (Brockwell 2007)."""
    counted, smooth = _kinds(mean, variance, whole)
    result = np.full(mean.shape, np.nan)
    scale = variance[smooth] / mean[smooth]
    result[smooth] = special.gammainc(mean[smooth] / scale, value[smooth] / scale)
    size, odds = _size_and_odds(mean[counted], variance[counted])
    count = value[counted].round()
    below = np.where(count > 0, special.betainc(size, np.maximum(count, 1), odds), 0.0)
    result[counted] = below + rng.random(len(size)) * (
        special.betainc(size, count + 1, odds) - below
    )
    return result


def _kinds(mean: Floats, variance: Floats, whole: Bools) -> tuple[Bools, Bools]:
    counted = whole & (mean < _COUNTED) & (mean > 0) & (variance > mean / 2)
    return counted, ~counted & (mean > 0) & (variance > 1e-12 * mean**2)


def _size_and_odds(mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
    odds = np.minimum(mean / variance, 0.999)
    return mean * odds / (1 - odds), odds


def _count_quantile(size: Floats, odds: Floats, level: Floats) -> Floats:
    """Adding up the first terms is many times faster than scipy's search, which does the rest."""
    result, rows = np.zeros(len(size)), np.arange(len(size))
    term = odds**size
    missing = level - term
    for count in range(1, 4 * _COUNTED):
        short = missing > 0
        rows, term, missing = rows[short], term[short], missing[short]
        result[rows] = count
        term = term * (size[rows] + count - 1) / count * (1 - odds[rows])
        missing = missing - term
    rows = rows[missing > 0]
    result[rows] = np.ceil(special.nbdtrik(level[rows], size[rows], odds[rows]))
    return result


@dataclass(frozen=True)
class OwnErrors:
    """The spread of a single model, from the SKU's own errors: noise, plus a drifting level."""

    variance: Floats  # of next month
    level: Floats  # of the demand that `variance` was measured on
    whole: Bools

    @classmethod
    def measure(cls, series: Series, fitted: Floats, errors: Floats) -> "OwnErrors":
        """`errors` are those of the held-out months, NaN elsewhere."""
        recent, real = series.values[:, -2 * YEAR :], series.observed[:, -2 * YEAR :]
        level = masked_mean(recent[:, -YEAR:], real[:, -YEAR:])
        misses = fitted[:, -2 * YEAR :] - recent
        in_sample = masked_mean(misses**2, np.isfinite(misses))
        held_out = masked_mean(errors**2, np.isfinite(errors))
        # A few months say little: one made-up month that missed by half stands in for the rest.
        months = real.sum(axis=1)
        doubt = divide(level**2 / 4, months) * (months < YEAR)
        variance = np.maximum(in_sample, (in_sample + held_out) / 2) * (1 + divide(2.0, months))
        return cls(variance + doubt, level, whole_units(series))

    def _variance(self, mean: Floats) -> Floats:
        # Noise follows the forecast's size, but not all the way down: the forecast may be wrong.
        relative = np.maximum(divide(mean, self.level[:, None], 1.0), 0.5)
        return self.variance[:, None] * relative * (1 + np.arange(mean.shape[1]) / (2 * YEAR))

    def _centre(self, mean: Floats) -> Floats:
        return np.maximum(mean, self.level[:, None] / 4)

    def monthly(self, mean: Floats, level: float) -> Floats:
        centre = self._centre(mean) if level > 0.5 else mean
        return quantile(centre, self._variance(mean), level, self.whole[:, None])

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        # A quarter of the error is taken to be the level's, which every month shares.
        variance = summed(self._variance(mean), months) * (0.75 + 0.25 * np.maximum(months, 1))
        return quantile(summed(mean, months), variance, level, self.whole)


@dataclass(frozen=True)
class Either:
    """`first` for the SKUs where `use_first` holds, and `second` for the others."""

    use_first: Bools
    first: Spread
    second: Spread

    def monthly(self, mean: Floats, level: float) -> Floats:
        first, second = self.first.monthly(mean, level), self.second.monthly(mean, level)
        return np.where(self.use_first[:, None], first, second)

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        first, second = (
            self.first.total(mean, months, level),
            self.second.total(mean, months, level),
        )
        return np.where(self.use_first, first, second)
