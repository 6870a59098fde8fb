"""The spread of a single model's forecast, from the SKU's own errors."""

import numpy as np

from forecaster.arrays import Floats, divide, masked_mean
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.uncertainty.spread import MEASURED_MONTHS, Spread

# All judgements.
_SHARED = 0.25  # of the variance is the level's, which every month shares
_DOUBLING_MONTHS = 2 * YEAR  # ahead, in which the variance doubles
_LEAST_SIZE = 0.5  # of last year's level: the noise falls with the forecast, but no further


def own_spread(series: Series, fitted: Floats, errors: Floats, mean: Floats) -> Spread:
    """Around the forecast `mean`. `errors` are those of the held-out months, NaN elsewhere."""
    recent, real = series.values[:, -2 * YEAR :], series.observed[:, -2 * YEAR :]
    level = masked_mean(recent[:, -YEAR:], real[:, -YEAR:])
    misses = fitted[:, -2 * YEAR :] - recent
    in_sample = masked_mean(misses**2, np.isfinite(misses))
    held_out = masked_mean(errors**2, np.isfinite(errors))
    # A few months say little: one made-up month that missed by half stands in for the rest.
    months = real.sum(axis=1)
    made_up = np.where(months < YEAR, divide(level**2 / 4, months), 0.0)
    measured = np.maximum(in_sample, (in_sample + held_out) / 2) * (1 + divide(2.0, months))

    mean = mean[:, :MEASURED_MONTHS]
    size = np.maximum(divide(mean, level[:, None], 1.0), _LEAST_SIZE)
    growth = 1 + np.arange(MEASURED_MONTHS) / _DOUBLING_MONTHS
    variance = (measured + made_up)[:, None] * size * growth
    return Spread.around(mean, variance, _SHARED * variance, series.values.max(axis=1, initial=0.0))
