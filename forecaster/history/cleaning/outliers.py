"""Damp one-offs, which would otherwise be taken for a new level or a season.

A one-off is a run of one to three months that stands far outside the year on either side, has
ordinary neighbours, and did not happen in the same season a year before or after.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Bools, Floats, Ints, divide, padded
from forecaster.models.base import Series
from forecaster.months import YEAR

# All judgements.
_LONGEST = 3  # months
_REGULAR = 0.75  # share of months with a sale, below which an odd month is just lumpy demand
_TIMES_USUAL = 2.0  # the median month around it
_STANDS_OUT = 1.5  # times its neighbours, and the mean around it
_TIMES_SWING = 3.0  # the distance from that median to the second highest
_UNCHECKED = 2.0  # both bars are this much higher with no other year to compare with
_FEWEST = 4  # other months, or for a slow mover other sales
_RECURS = 0.35  # of the run's excess, in a neighbour or in the same season of another year
_TIMES_LARGEST, _TIMES_MEDIAN = 5.0, 15.0  # a slow mover's one-off against its other sales
_TIMES_FILL = 2.5  # a launch's first fill against the months after it
_REACH = YEAR + 1  # months looked at on either side


def damp_one_offs(series: Series, busy: Bools) -> Floats:
    """In `busy` months many SKUs peak, so there only another year can show a peak to be one-off."""
    y = np.where(series.observed, series.values, np.nan)
    near = np.abs(np.subtract.outer(*[np.arange(series.width)] * 2)) <= _REACH
    usual = divide(series.values @ near, series.observed @ near.astype(float))
    y = padded(y, _REACH, _REACH, np.nan)
    for length in range(min(_LONGEST, series.width), 0, -1):
        windows = sliding_window_view(y, 2 * _REACH + length, axis=1)
        mean = sum(windows[:, :, _REACH + month] for month in range(length)) / length
        around = usual[:, : series.width - length + 1]
        before, after = windows[:, :, _REACH - 1], windows[:, :, -_REACH]
        # With no month after it, a dip may be the beginning of the end, and a long peak a step.
        higher = np.fmax(before, after) if length == 1 else np.maximum(before, after)
        lower = np.minimum(before, after)
        # Most months can be passed over at once.
        peaks = mean > _STANDS_OUT * np.maximum(higher, around)
        dips = mean < np.minimum(lower / _TIMES_USUAL, around / _STANDS_OUT)
        for sign, odd in ((1, peaks), (-1, dips)):
            rows, first = np.nonzero(odd & (lower != 0))
            if not len(rows):
                continue
            found, ordinary = _one_offs(sign * windows[rows, first], busy[first] | (sign < 0))
            for month in range(length):
                y[rows[found], _REACH + first[found] + month] = sign * ordinary[found]
    return np.where(series.observed, y[:, _REACH:-_REACH], 0.0)


def _one_offs(around: Floats, needs_year: Bools) -> tuple[Bools, Floats]:
    """Whether the middle of each window is a one-off peak, and an ordinary month to replace it.

    Dips come with their signs turned.
    """
    run, length = around[:, _REACH:-_REACH], around.shape[1] - 2 * _REACH
    others = np.sort(np.hstack([around[:, :_REACH], around[:, -_REACH:]]), axis=1)  # NaN last
    count = np.isfinite(others).sum(axis=1)
    usual, high = _ranked(others, count // 2), _ranked(others, count - 2)
    neighbours = np.fmax(around[:, _REACH - 1], around[:, -_REACH])
    season = np.fmax.reduce(np.hstack([around[:, : length + 2], around[:, -length - 2 :]]), axis=1)
    checked = np.isfinite(np.fmax(around[:, 1 : length + 1], around[:, -length - 1 : -1])).all(1)
    bar, excess = np.where(checked, 1.0, _UNCHECKED), run.mean(axis=1) - usual
    settled = np.isfinite(around[:, _REACH - 1] + around[:, -_REACH])
    one_off = (
        (checked | (~needs_year & settled & (count >= _FEWEST * length)))
        & (divide((np.abs(others) > 0).sum(axis=1), count) >= _REGULAR)
        & (excess > (bar * _TIMES_USUAL - 1) * np.minimum(np.abs(usual), np.abs(usual + excess)))
        & (excess > bar * _TIMES_SWING * (high - usual))
        & (run.min(axis=1) - usual > _RECURS * excess)
        & (np.fmax(season, neighbours) - usual < _RECURS * excess)
    )
    return one_off, np.minimum(high, np.maximum(neighbours, usual))


def damp_large_orders(series: Series, busy: Bools) -> Floats:
    """A slow mover has no usual month, so its largest sales are held against its other sales."""
    values, sales = series.values.copy(), (series.values > 0).sum(axis=1)
    rows = np.flatnonzero((sales > _FEWEST) & (sales < series.length))
    ranked = -np.sort(-values[rows], axis=1)
    median = _ranked(ranked, sales[rows] // 2)
    for length in range(1, _LONGEST + 1) if len(rows) else ():
        bar = np.maximum(_TIMES_LARGEST * ranked[:, length], _TIMES_MEDIAN * median)
        large = values[rows] > bar[:, None]
        together = np.diff(large, prepend=False, append=False).sum(axis=1) == 2
        found = together & (large.sum(axis=1) == length) & (sales[rows] - length >= _FEWEST)
        # In a ledger's first year, a peak of several months, or of many SKUs, may be a season.
        found &= ((length == 1) & ~(large & busy).any(axis=1)) | (series.length[rows] >= 2 * YEAR)
        values[rows] = np.where(large & found[:, None], ranked[:, length, None], values[rows])
    return values


def damp_launch_fills(series: Series) -> Floats:
    """A launch's first or second month fills the shelves, and then sales hold a lower level."""
    values, (by_age, real) = series.values.copy(), series.by_age()
    # The ledger's own first month may be a season's peak, once there is a year to use that in.
    may_be_new = (series.start > 0) | (series.length < YEAR)
    for length in range(1, min(3, series.width - 1)):
        after = np.where(real, by_age, np.nan)[:, length : length + _LONGEST]
        high, low = np.fmax.reduce(after, axis=1), np.fmin.reduce(after, axis=1)
        filled = (by_age[:, length - 1] > _TIMES_FILL * high) & (high < _TIMES_USUAL * low)
        rows = np.flatnonzero(filled & real[:, length + 1] & may_be_new)
        for age in range(length):
            values[rows, series.start[rows] + age] = np.minimum(by_age[rows, age], high[rows])
    return values


def _ranked(ordered: Floats, rank: Ints) -> Floats:
    return ordered[np.arange(len(ordered)), np.maximum(rank, 0)]
