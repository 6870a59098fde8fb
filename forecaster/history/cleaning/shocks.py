"""Find shocks: one to three months in which the whole catalogue fell or jumped, as in a lockdown.

The catalogue's index is the mean of the middle half of its SKUs' sales, each over its own usual
month, so that neither a few large orders nor a few run-outs move it. A shock is where the index
leaves both its own trend and its season, by far more than it otherwise does.
"""

import warnings
from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Bools, Floats, divide, interquartile_mean, masked_mean
from forecaster.models.base import Series
from forecaster.months import YEAR

# All judgements.
_MIN_SKUS = 10
_SMALLEST = np.log(1.3)
_TIMES_NOISE = 4.0
_LONGEST = 3  # months
_BUSY = 3.0  # times as many SKUs peak as in the median month
_MAD_TO_SIGMA = 1.4826


@dataclass(frozen=True)
class Shocks:
    """What cleaning needs to know of the whole catalogue. All are month numbers."""

    holes: list[int] = field(default_factory=list)  # see `holes.py`
    falls: list[int] = field(default_factory=list)
    jumps: list[int] = field(default_factory=list)
    busy: list[int] = field(default_factory=list)  # many SKUs peak, perhaps every year


def find_shocks(series: Series, holes: list[int]) -> Shocks:
    months = np.arange(series.origin - series.width, series.origin)
    open_ = ~np.isin(months, holes)
    on_sale = series.observed & open_
    usual = masked_mean(series.values, on_sale * (series.values > 0))
    rows = (usual > 0) & (series.length >= min(YEAR, series.width))
    if rows.sum() < _MIN_SKUS or series.width < YEAR // 2:
        return Shocks(holes)
    values, time = series.values[rows], np.arange(series.width)
    near = np.abs(time[:, None] - time) <= YEAR // 2
    ratio = divide(values, divide(values @ near, on_sale[rows] @ near.astype(float)), np.nan)
    # A launch's ramp, or a first sale, says nothing of the month.
    counted = np.isfinite(ratio) & (
        (time > series.start[rows, None] + 2) | (series.start[rows, None] == 0)
    )
    counted &= divide((values > 0) @ near.astype(float), near.sum(axis=0)) >= 0.5
    index = interquartile_mean(np.where(counted, ratio, np.nan).T)
    index[~open_ | (counted.sum(axis=0) < _MIN_SKUS)] = np.nan
    peaks = masked_mean((ratio > 2).T, counted.T)
    busy = peaks > _BUSY * np.median(peaks) + 2 / rows.sum()
    surprise = _surprises(np.log(np.maximum(index, 1e-3)))
    falls, jumps = _short_runs(-surprise), _short_runs(surprise)
    return Shocks(holes, *(months[found].tolist() for found in (falls, jumps, busy)))


def _surprises(index: Floats) -> Floats:
    """Each month's departure from trend and season, in bars; NaN with no other year to go by."""
    around = sliding_window_view(np.pad(index, YEAR, constant_values=np.nan), 2 * YEAR + 1)
    departure, time = index - _median(around), np.arange(len(index))
    other_years = ((time[:, None] - time) % YEAR == 0) & (time[:, None] != time)
    season = _median(np.where(other_years, departure, np.nan))
    surprise = departure - season
    bar = np.fmax(_SMALLEST, _TIMES_NOISE * _MAD_TO_SIGMA * _median(np.abs(surprise)))
    # Of two years that disagree, the shock is in the one that is further from the trend.
    return surprise / bar * (np.abs(departure) > 2 * np.abs(season))


def _short_runs(surprise: Floats) -> Bools:
    """Runs that pass the bar, with the months beside them that come halfway to it."""
    found = np.zeros(len(surprise), dtype=bool)
    edges = np.flatnonzero(np.diff(surprise > 0.5, prepend=False, append=False))
    for first, end in edges.reshape(-1, 2):
        found[first:end] = end - first <= _LONGEST + 1 and surprise[first:end].max() > 1
    return found


def _median(values: Floats) -> Floats:
    with warnings.catch_warnings(action="ignore"):  # of nothing but NaN, it is NaN
        return np.nanmedian(values, axis=-1)
