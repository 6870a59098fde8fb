"""Plain averages and repeats: the baselines, and the last resort of every route.

Each forecasts the mean of the last k months: k = 1 for naive, 12 for the moving average, and all
for the mean. Seasonal naive is y(t) = y(t - 12).
"""

import numpy as np

from forecaster.arrays import Floats, divide, padded
from forecaster.models.base import Fit, Model, Series
from forecaster.models.season import seasonally_adjusted, with_own_season
from forecaster.models.smoothing import flat
from forecaster.months import YEAR


def trailing_means(series: Series, window: int) -> Floats:
    """(SKU, month + 1): the mean of up to `window` months before each column, and the origin."""
    totals = padded(np.cumsum(series.values, axis=1), 1)
    ends = np.arange(series.width + 1)
    months = np.clip(ends - series.start[:, None], 0, window)
    return divide(totals - totals[:, np.maximum(ends - window, 0)], months)


def moving_average(series: Series, horizon: int, window: int = YEAR) -> Fit:
    return flat(series, horizon, trailing_means(series, window))


def mean(series: Series, horizon: int) -> Fit:
    return moving_average(series, horizon, series.width)


def seasonal_naive(series: Series, horizon: int) -> Fit:
    past = np.where(series.observed, series.values, np.nan)
    fitted = padded(past, YEAR, fill=np.nan)[:, :-YEAR]
    return Fit(fitted, series.values[:, -YEAR:][:, np.arange(horizon) % YEAR])


def zero(series: Series, horizon: int) -> Fit:
    return flat(series, horizon, np.zeros((len(series), series.width + 1)))


def _last_month(series: Series, horizon: int) -> Fit:
    return moving_average(series, horizon, 1)


NAIVE = Model("naive", "last month's sales", (seasonally_adjusted(_last_month),))
SEASONAL_AVERAGE = Model(
    "seasonal_average",
    "the level of the last 12 months, with its season",
    (with_own_season(seasonally_adjusted(moving_average)),),
)
MEAN = Model("mean", "the mean of its whole history", (mean,))
MOVING_AVERAGE = Model("moving_average", "the mean of the last 12 months", (moving_average,))
SEASONAL_NAIVE = Model("seasonal_naive", "last year's sales", (seasonal_naive,), YEAR)
ZERO = Model("zero", "zero", (zero,), min_months=0)
