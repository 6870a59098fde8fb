"""Find a lasting step in the level, such as a customer won or lost.

At every month, the logarithms of the year after are set against those of the year before. A step
must be large, far beyond the noise, and fit much better than a straight line does, so that true
growth is left alone. A seasonal SKU takes the same test on its changes from a year before.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Floats, Ints, divide, padded, trailing
from forecaster.models.base import Series
from forecaster.months import YEAR

# All judgements.
_HELD = 4  # months at the new level
_SMALLEST = np.log(1.4)
_TIMES_NOISE = 4.0  # the step over a month's standard deviation
_BEATS_LINE = 0.5  # the step's squared error over a line's
_REGULAR = 0.9  # share of months with a sale


def find_shift(series: Series) -> tuple[Ints, Floats]:
    """The column at which each SKU's clearest step came, and the ratio of new to old level.

    With no step they are 0 and 1.
    """
    column, ratio = np.zeros(len(series), dtype=np.int64), np.ones(len(series))
    sales = (series.values > 0).sum(axis=1)
    rows = np.flatnonzero((sales >= YEAR + _HELD) & (sales >= _REGULAR * series.length))
    if not len(rows):
        return column, ratio
    logs = np.log(np.where(series.values[rows] > 0, series.values[rows], np.nan))
    yearly = logs - padded(logs, YEAR, fill=np.nan)[:, :-YEAR]
    means = _means(yearly)
    # An earlier trend may have gone on or ended. The step is the smaller of the two readings.
    after, steps = means[:, YEAR:], means[:, YEAR:] - means[:, :-YEAR]
    steps = np.clip(steps, np.minimum(after, 0.0), np.maximum(after, 0.0))
    cells = np.nonzero(np.abs(steps) > _SMALLEST)
    clarity = np.zeros(steps.shape)
    clarity[cells] = _clarity(logs, cells, YEAR - 1)
    # A year-on-year change that falls back to nothing is the end of a step, not another one.
    fresh = np.abs(means[:, :-YEAR][cells]) < np.abs(steps[cells]) / 3
    cells = cells[0][fresh], cells[1][fresh]
    clarity[cells] = np.maximum(clarity[cells], _clarity(yearly, cells, YEAR // 2))
    best, found = clarity.argmax(axis=1), clarity.max(axis=1) > _TIMES_NOISE
    column[rows[found]] = best[found]
    ratio[rows[found]] = np.exp(steps[found, best[found]])
    return column, ratio


def _means(values: Floats) -> Floats:
    """Column c has the mean of the 12 months before month c, and there are 12 columns more."""
    known, x = _known(padded(values, 1, YEAR - 1, np.nan))
    return divide(trailing(x, YEAR), trailing(known, YEAR))


def _known(values: Floats) -> tuple[Floats, Floats]:
    """1 where there is a value, and the values with 0 where there is none."""
    known = np.isfinite(values)
    return known.astype(float), np.where(known, values, 0.0)


def _clarity(values: Floats, cells: tuple[Ints, ...], fewest_before: int) -> Floats:
    """Of a step at each of those cells: its size over the noise, or zero if a line fits as well."""
    known, x = (
        sliding_window_view(padded(part, YEAR, YEAR), 2 * YEAR, axis=1)[cells]
        for part in _known(values)
    )
    time = np.arange(2 * YEAR)
    basis = np.stack([time < YEAR, time >= YEAR, time, time**2], axis=1).astype(float)
    (n_old, n_new, t, tt), (sum_old, sum_new, tx, _) = (known @ basis).T, (x @ basis).T
    old, new = divide(sum_old, n_old), divide(sum_new, n_new)
    n, total, squares = n_old + n_new, sum_old + sum_new, np.einsum("ij,ij->i", x, x)
    step_error = np.maximum(squares - old * sum_old - new * sum_new, 0.0)
    slope = divide((tx - divide(t * total, n)) ** 2, tt - divide(t**2, n))
    line_error = squares - divide(total**2, n) - slope
    noise = np.sqrt(divide(step_error, n - 2).clip(min=0)) + 1e-3
    valid = (n_old >= fewest_before) & (n_new >= _HELD) & (step_error < _BEATS_LINE * line_error)
    return (np.abs(new - old) / noise * valid).round(6)
