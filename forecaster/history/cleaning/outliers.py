"""Damp one-off spikes and dips, which would otherwise be taken for a new level or a season."""

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Floats, Ints, divide
from forecaster.models.base import Series
from forecaster.months import YEAR

# All judgements.
_REGULAR = 0.75  # share of months with a sale, below which an odd month is just lumpy demand
_TIMES_USUAL = 2.0  # the median month around it
_TIMES_SWING = 3.0  # the distance from that median to the second highest
_RECURS = 0.35  # of the month's excess, in the same season of another year
_HERE = YEAR + 1  # the month's own place in the window around it


def damp_spikes(series: Series) -> Series:
    """Replace each one-off by an ordinary month of its surroundings.

    A one-off stands far outside the year on either side, has ordinary neighbours, and did not
    happen in the same season a year before or after. With no such season to look at, it stays.
    """
    if series.width <= YEAR:
        return series
    y = np.where(series.observed, series.values, np.nan)
    padded = np.pad(y, ((0, 0), (_HERE, _HERE)), constant_values=np.nan)
    windows = sliding_window_view(padded, 2 * _HERE + 1, axis=1)
    before, after = windows[:, :, _HERE - 1], windows[:, :, _HERE + 1]
    values = series.values.copy()
    # A dip needs a month after it: in the last month it may be the beginning of the end.
    for sign, odd in (
        (1, y > 1.5 * np.fmax(before, after)),
        (-1, y < np.minimum(before, after) / _TIMES_USUAL),
    ):
        values[odd] = sign * _damped(sign * windows[odd])
    return replace(series, values=values)


def _damped(around: Floats) -> Floats:
    """The middle month of each window, lowered if it is a spike. Dips come with signs turned."""
    month = around[:, _HERE]
    others = np.sort(np.delete(around, _HERE, axis=1), axis=1)  # NaN sorts last
    count = np.isfinite(others).sum(axis=1)
    usual, high = _ranked(others, count // 2), _ranked(others, count - 2)
    neighbours = np.fmax(around[:, _HERE - 1], around[:, _HERE + 1])
    season = np.fmax.reduce(around[:, [0, 1, 2, -3, -2, -1]], axis=1)
    excess = month - usual
    one_off = (
        np.isfinite(np.fmax(around[:, 1], around[:, -2]))
        & (divide((np.abs(others) > 0).sum(axis=1), count) >= _REGULAR)
        & (excess > (_TIMES_USUAL - 1) * np.minimum(np.abs(usual), np.abs(month)))
        & (excess > _TIMES_SWING * (high - usual))
        & (np.maximum(season, neighbours) - usual < _RECURS * excess)
    )
    return np.where(one_off, np.minimum(high, np.maximum(neighbours, usual)), month)


def _ranked(ordered: Floats, rank: Ints) -> Floats:
    return ordered[np.arange(len(ordered)), np.maximum(rank, 0)]
