"""From a mean and a variance to quantiles of demand that are never negative."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from scipy import special

from forecaster.arrays import Bools, Floats, Ints
from forecaster.models.base import Series
from forecaster.months import YEAR

_COUNTED = 15  # below this mean, whole units matter (judgement)
LEVELS = (0.025, 0.1, 0.9, 0.975)  # of `Bands`


class Bands(NamedTuple):
    """Each (SKU, month ahead)."""

    lower_95: Floats
    lower_80: Floats
    upper_80: Floats
    upper_95: Floats


class Distribution(Protocol):
    """How far the demand of a chunk's SKUs may fall from a forecast."""

    def monthly(self, mean: Floats, level: float) -> Floats:
        """The quantile of each (SKU, month ahead)."""

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        """Per SKU, the quantile of demand summed over its first `months` (which may be 1.5)."""


def bands(distribution: Distribution, mean: Floats) -> Bands:
    """The four edges, nested around the mean even where a slow mover's median is zero."""
    low95, low80, high80, high95 = (distribution.monthly(mean, q) for q in LEVELS)
    low80, high80 = np.clip(low80, 0.0, mean), np.maximum(high80, mean)
    return Bands(np.clip(low95, 0.0, low80), low80, high80, np.maximum(high95, high80))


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
    return np.clip(result, 0.0, 1.0)  # scipy's rounding can pass 1, which has no normal score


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
        if not short.any():
            break
        rows, term, missing = rows[short], term[short], missing[short]
        result[rows] = count
        term = term * (size[rows] + count - 1) / count * (1 - odds[rows])
        missing = missing - term
    rows = rows[missing > 0]
    result[rows] = np.ceil(special.nbdtrik(level[rows], size[rows], odds[rows]))
    return result


@dataclass(frozen=True)
class Either:
    """`first` for the SKUs where `use_first` holds, and `second` for the others."""

    use_first: Bools
    first: Distribution
    second: Distribution

    def monthly(self, mean: Floats, level: float) -> Floats:
        first, second = self.first.monthly(mean, level), self.second.monthly(mean, level)
        return np.where(self.use_first[:, None], first, second)

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        first, second = (part.total(mean, months, level) for part in (self.first, self.second))
        return np.where(self.use_first, first, second)


@dataclass(frozen=True)
class Reindexed:
    """Some of the `size` rows of a distribution, each at most once. Row -1 gives zero."""

    whole: Distribution
    size: int
    rows: Ints

    def monthly(self, mean: Floats, level: float) -> Floats:
        found = self.whole.monthly(self._placed(mean, 0.0), level)
        return found[self.rows] * (self.rows >= 0)[:, None]

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        placed = self._placed(mean, 0.0), self._placed(months, 1.0), self._placed(level, 0.5)
        return self.whole.total(*placed)[self.rows] * (self.rows >= 0)

    def _placed(self, values: Floats, otherwise: float) -> Floats:
        placed = np.full((self.size + 1, *values.shape[1:]), otherwise)
        placed[self.rows] = values
        return placed[:-1]
