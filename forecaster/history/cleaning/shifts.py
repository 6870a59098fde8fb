"""Find a lasting step in the level, such as a customer won or lost.

At every month, the logarithms of the year after are set against those of the year before. A step
must be large, far beyond the noise, and fit much better than a straight line does, so that true
growth is left alone. A seasonal SKU takes the same test on its changes from a year before.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Bools, Floats, Ints, divide, padded, trailing
from forecaster.models.base import Series
from forecaster.months import YEAR

# All are judgements.
_MIN_MONTHS_AFTER = 4  # at the new level
_MIN_LOG_STEP = np.log(1.4)
_MIN_STEP_OVER_NOISE = 4.0  # the noise is a month's standard deviation
_MAX_ERROR_OVER_LINE = 0.5  # the step's squared error over a straight line's
_MIN_SELLING_SHARE = 0.9  # of the months


def find_shift(series: Series) -> tuple[Ints, Floats]:
    """The column at which each SKU's clearest step came, and the ratio of new to old level.

    With no step they are 0 and 1.
    """
    column, ratio = np.zeros(len(series), dtype=np.int64), np.ones(len(series))
    selling_months = (series.values > 0).sum(axis=1)
    regular = selling_months >= _MIN_SELLING_SHARE * series.length
    rows = np.flatnonzero(regular & (selling_months >= YEAR + _MIN_MONTHS_AFTER))
    if not len(rows):
        return column, ratio
    logs = np.log(np.where(series.values[rows] > 0, series.values[rows], np.nan))
    growth = logs - padded(logs, YEAR, fill=np.nan)[:, :-YEAR]  # on the same month a year before
    growth_before, growth_after = _yearly_means(growth)
    # An earlier trend may have gone on or ended. The step is the smaller of the two readings.
    beyond_trend = growth_after - growth_before
    step = np.clip(beyond_trend, np.minimum(growth_after, 0.0), np.maximum(growth_after, 0.0))

    large = np.abs(step) > _MIN_LOG_STEP
    # Growth that falls back to nothing is the anniversary of a step, not another one.
    new = np.abs(growth_before) < np.abs(step) / 3
    clarity = np.maximum(
        _clarity(logs, large, min_months_before=YEAR - 1),
        _clarity(growth, large & new, min_months_before=YEAR // 2),
    )
    best, found = clarity.argmax(axis=1), clarity.max(axis=1) > _MIN_STEP_OVER_NOISE
    column[rows[found]] = best[found]
    ratio[rows[found]] = np.exp(step[found, best[found]])
    return column, ratio


def _yearly_means(values: Floats) -> tuple[Floats, Floats]:
    """(SKU, month): the mean of the 12 months before each month, and of the 12 from it on."""
    values = padded(values, 1, YEAR - 1, np.nan)
    means = divide(trailing(np.nan_to_num(values), YEAR), trailing(np.isfinite(values), YEAR))
    return means[:, :-YEAR], means[:, YEAR:]


def _clarity(values: Floats, tested: Bools, min_months_before: int) -> Floats:
    """(SKU, month): a step's size over the noise. 0 if not `tested`, or if a line fits as well.

    The step and the line are both fitted by least squares to the year on either side.
    """
    windows = sliding_window_view(padded(values, YEAR, YEAR, np.nan), 2 * YEAR, axis=1)
    windows = windows[np.nonzero(tested)]
    known = np.isfinite(windows)
    y, t = np.where(known, windows, 0.0), np.arange(2.0 * YEAR)
    n_old, n_new = known[:, :YEAR].sum(axis=1), known[:, YEAR:].sum(axis=1)
    sum_old, sum_new = y[:, :YEAR].sum(axis=1), y[:, YEAR:].sum(axis=1)
    n, sum_y, sum_yy = n_old + n_new, sum_old + sum_new, (y**2).sum(axis=1)

    old_level, new_level = divide(sum_old, n_old), divide(sum_new, n_new)
    step_error = np.maximum(sum_yy - old_level * sum_old - new_level * sum_new, 0.0)
    noise = np.sqrt(divide(step_error, n - 2).clip(min=0)) + 1e-3

    sum_t = known @ t
    covariation = y @ t - divide(sum_t * sum_y, n)
    explained_by_slope = divide(covariation**2, known @ t**2 - divide(sum_t**2, n))
    line_error = sum_yy - divide(sum_y**2, n) - explained_by_slope

    long_enough = (n_old >= min_months_before) & (n_new >= _MIN_MONTHS_AFTER)
    is_step = long_enough & (step_error < _MAX_ERROR_OVER_LINE * line_error)
    clarity = np.zeros(values.shape)
    clarity[tested] = np.where(is_step, np.abs(new_level - old_level) / noise, 0.0).round(6)
    return clarity
