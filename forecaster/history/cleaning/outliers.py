"""Damp one-offs, which would otherwise be taken for a new level or a season.

A one-off is a run of one to three months that stands far outside the year on either side, has
ordinary neighbours, and did not happen in the same season a year before or after.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Bools, Floats, Ints, divide, padded
from forecaster.models.base import Series
from forecaster.months import YEAR

# All are judgements.
_LONGEST_RUN = 3  # months
_REACH = YEAR + 1  # months looked at on either side of a run
_MIN_COMPARED = 4  # other months, or for a slow mover other sales
_MIN_SELLING_SHARE = 0.75  # of the months; with fewer, an odd month is just lumpy demand
_CANDIDATE_TIMES_MEAN = 1.5  # a run is examined if it is this far from the mean around it
_TIMES_MEDIAN = 2.0  # a one-off against the median month around it
_TIMES_SWING = 3.0  # its excess against that of the second highest month around it
_STRICTER_IN_FIRST_YEAR = 2.0  # multiplies those two, with no other year to compare with
_HIGH_SHARE_OF_EXCESS = 0.35  # a month that has this share of the run's excess is high too
_ORDER_TIMES_NEXT_LARGEST = 5.0  # a slow mover's one-off against its next largest sale
_ORDER_TIMES_MEDIAN = 15.0  # and against its median sale
_FILL_TIMES_FOLLOWING = 2.5  # a launch's first fill against the months after it


def damp_one_offs(series: Series, busy: Bools) -> Floats:
    """In `busy` months many SKUs peak, so there only another year can show a peak to be one-off."""
    time = np.arange(series.width)
    near = np.abs(time[:, None] - time) <= _REACH
    mean_around = divide(series.values @ near, series.observed @ near.astype(float))
    sales = padded(np.where(series.observed, series.values, np.nan), _REACH, _REACH, np.nan)
    for length in range(min(_LONGEST_RUN, series.width), 0, -1):
        # (SKU, the run's first month, the run with `_REACH` months on either side)
        windows = sliding_window_view(sales, 2 * _REACH + length, axis=1)
        peaks, dips = _candidates(windows, length, mean_around[:, : windows.shape[1]])
        for sign, candidates in ((1, peaks), (-1, dips)):  # a dip is judged as a peak, upside down
            rows, first = np.nonzero(candidates)
            if not len(rows):
                continue
            needs_other_year = busy[first] | (sign < 0)
            found, ordinary = _one_off_peaks(sign * windows[rows, first], needs_other_year)
            for month in range(length):
                sales[rows[found], _REACH + first[found] + month] = sign * ordinary[found]
    return np.where(series.observed, sales[:, _REACH:-_REACH], 0.0)


def _candidates(windows: Floats, length: int, mean_around: Floats) -> tuple[Bools, Bools]:
    """The runs that may be peaks, and those that may be dips. This quick test passes over most."""
    mean = sum(windows[:, :, _REACH + month] for month in range(length)) / length
    before, after = windows[:, :, _REACH - 1], windows[:, :, -_REACH]
    # With no month after it, a dip may be the beginning of the end, and a long peak a step. So only
    # a peak of one month may lack a neighbour: `fmax` passes over NaN, and `maximum` does not.
    higher = np.fmax(before, after) if length == 1 else np.maximum(before, after)
    lower = np.minimum(before, after)
    peaks = mean > _CANDIDATE_TIMES_MEAN * np.maximum(higher, mean_around)
    dips = mean < np.minimum(lower / _TIMES_MEDIAN, mean_around / _CANDIDATE_TIMES_MEAN)
    return peaks & (lower != 0), dips & (lower != 0)


def _one_off_peaks(windows: Floats, needs_other_year: Bools) -> tuple[Bools, Floats]:
    """Whether the run in the middle of each window is one, and an ordinary month to replace it."""
    before, run, after = np.split(windows, [_REACH, -_REACH], axis=1)
    length = run.shape[1]
    others = np.sort(np.hstack([before, after]), axis=1)  # NaN last
    count = np.isfinite(others).sum(axis=1)
    median, second_highest = _ranked(others, count // 2), _ranked(others, count - 2)
    excess = run.mean(axis=1) - median
    neighbour = np.fmax(before[:, -1], after[:, 0])
    # The run's months a year before and a year after, with one more on either side.
    other_years = np.fmax(before[:, : length + 2], after[:, -length - 2 :])

    has_other_year = np.isfinite(other_years[:, 1:-1]).all(axis=1)
    has_enough = np.isfinite(before[:, -1] + after[:, 0]) & (count >= _MIN_COMPARED * length)
    comparable = has_other_year | (has_enough & ~needs_other_year)
    regular = divide((np.abs(others) > 0).sum(axis=1), count) >= _MIN_SELLING_SHARE

    strictness = np.where(has_other_year, 1.0, _STRICTER_IN_FIRST_YEAR)
    smaller = np.minimum(np.abs(median), np.abs(median + excess))  # for a dip, the run itself
    large = excess > (strictness * _TIMES_MEDIAN - 1) * smaller
    beyond_swings = excess > strictness * _TIMES_SWING * (second_highest - median)

    high = _HIGH_SHARE_OF_EXCESS * excess
    high_throughout = run.min(axis=1) - median > high
    alone = np.fmax(np.fmax.reduce(other_years, axis=1), neighbour) - median < high
    one_off = comparable & regular & large & beyond_swings & high_throughout & alone
    return one_off, np.minimum(second_highest, np.maximum(neighbour, median))


def damp_large_orders(series: Series, busy: Bools) -> Floats:
    """A slow mover has no usual month, so its largest sales are held against its other sales."""
    values = series.values.copy()
    selling_months = (values > 0).sum(axis=1)
    rows = np.flatnonzero((selling_months > _MIN_COMPARED) & (selling_months < series.length))
    if not len(rows):
        return values
    largest_first = -np.sort(-values[rows], axis=1)
    median = _ranked(largest_first, selling_months[rows] // 2)
    for length in range(1, _LONGEST_RUN + 1):
        next_largest = largest_first[:, length]
        limit = np.maximum(_ORDER_TIMES_NEXT_LARGEST * next_largest, _ORDER_TIMES_MEDIAN * median)
        large = values[rows] > limit[:, None]
        edges = np.diff(large, prepend=False, append=False).sum(axis=1)
        one_run = (edges == 2) & (large.sum(axis=1) == length)
        comparable = selling_months[rows] - length >= _MIN_COMPARED
        # With under two years, a peak of several months, or of many SKUs, may be a season.
        long_or_shared = (length > 1) | (large & busy).any(axis=1)
        may_be_season = long_or_shared & (series.length[rows] < 2 * YEAR)
        found = one_run & comparable & ~may_be_season
        values[rows] = np.where(large & found[:, None], next_largest[:, None], values[rows])
    return values


def damp_launch_fills(series: Series) -> Floats:
    """A launch's first or second month fills the shelves, and then sales hold a lower level."""
    values = series.values.copy()
    by_age, observed = series.by_age()
    # The ledger's own first month may be a season's peak, once there is a year to use that in.
    may_be_new = (series.start > 0) | (series.length < YEAR)
    for length in range(1, min(3, series.width - 1)):
        following = np.where(observed, by_age, np.nan)[:, length : length + _LONGEST_RUN]
        high, low = np.fmax.reduce(following, axis=1), np.fmin.reduce(following, axis=1)
        filled = by_age[:, length - 1] > _FILL_TIMES_FOLLOWING * high
        then_steady = observed[:, length + 1] & (high < _TIMES_MEDIAN * low)
        rows = np.flatnonzero(may_be_new & filled & then_steady)
        for age in range(length):
            values[rows, series.start[rows] + age] = np.minimum(by_age[rows, age], high[rows])
    return values


def _ranked(ordered: Floats, rank: Ints) -> Floats:
    return ordered[np.arange(len(ordered)), np.maximum(rank, 0)]
