"""From a mean and a variance to quantiles of demand that are never negative."""

import numpy as np
from scipy import special

from forecaster.arrays import Bools, Floats

FEW_UNITS = 15  # below this mean, whole units matter (judgement)


def quantile(mean: Floats, variance: Floats, level: Floats | float, whole_units: Bools) -> Floats:
    """Gamma, or negative binomial where a few whole units are expected."""
    mean, variance, level, whole_units = np.broadcast_arrays(mean, variance, level, whole_units)
    counted, smooth = _kinds(mean, variance, whole_units)
    result = mean.copy()
    scale = variance[smooth] / mean[smooth]
    result[smooth] = scale * special.gammaincinv(mean[smooth] / scale, level[smooth])
    size, odds = _size_and_odds(mean[counted], variance[counted])
    result[counted] = _count_quantile(size, odds, level[counted])
    result[whole_units & (result < 0.5) & smooth] = 0.0  # of whole units, less than half is none
    return np.maximum(np.nan_to_num(result), 0.0) + 0.0


def probability(
    mean: Floats, variance: Floats, value: Floats, whole_units: Bools, rng: np.random.Generator
) -> Floats:
    """The inverse of `quantile`. A count gets a random point of its step, so that a true forecast
    gives uniform results (Brockwell 2007)."""
    counted, smooth = _kinds(mean, variance, whole_units)
    result = np.full(mean.shape, np.nan)
    scale = variance[smooth] / mean[smooth]
    result[smooth] = special.gammainc(mean[smooth] / scale, value[smooth] / scale)
    size, odds = _size_and_odds(mean[counted], variance[counted])
    count = value[counted].round()
    below = np.where(count > 0, special.betainc(size, np.maximum(count, 1), odds), 0.0)
    step = special.betainc(size, count + 1, odds) - below
    result[counted] = below + rng.random(len(size)) * step
    return np.clip(result, 0.0, 1.0)  # scipy's rounding can pass 1, which has no normal score


def _kinds(mean: Floats, variance: Floats, whole_units: Bools) -> tuple[Bools, Bools]:
    counted = whole_units & (mean < FEW_UNITS) & (mean > 0) & (variance > mean / 2)
    return counted, ~counted & (mean > 0) & (variance > 1e-12 * mean**2)


def _size_and_odds(mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
    odds = np.minimum(mean / variance, 0.999)
    return mean * odds / (1 - odds), odds


def _count_quantile(size: Floats, odds: Floats, level: Floats) -> Floats:
    """Adding up the first terms is many times faster than scipy's search, which does the rest."""
    result, rows = np.zeros(len(size)), np.arange(len(size))
    term = odds**size
    missing = level - term
    for count in range(1, 4 * FEW_UNITS):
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
