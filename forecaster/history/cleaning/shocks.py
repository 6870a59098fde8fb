"""Find shocks: one to three months in which the whole catalogue fell or jumped, as in a lockdown.

The catalogue's index is the mean of the middle half of its SKUs' sales, each over its own usual
month, so that neither a few large orders nor a few run-outs move it. A shock is where the index
leaves both its own trend and its season, by far more than it otherwise does.
"""

import warnings
from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Bools, Floats, divide, interquartile_mean, masked_mean, runs
from forecaster.models.base import Series
from forecaster.months import YEAR

# All are judgements.
_MIN_SKUS = 10
_MIN_LOG_SHOCK = np.log(1.3)
_MIN_SHOCK_OVER_NOISE = 4.0
_LONGEST_SHOCK = 3  # months
_LAUNCH_MONTHS = 3  # a launch's ramp, or a first sale, says nothing of the month
_BUSY_TIMES_MEDIAN = 3.0  # in a busy month, so many times as many SKUs peak as in the median one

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
    is_hole = np.isin(months, holes)
    on_sale = series.observed & ~is_hole
    has_sold = (on_sale & (series.values > 0)).any(axis=1)
    rows = has_sold & (series.length >= min(YEAR, series.width))
    if rows.sum() < _MIN_SKUS or series.width < YEAR // 2:
        return Shocks(holes)
    ratio = _over_usual(series.take(rows), on_sale[rows]).T  # (month, SKU)
    counted = np.isfinite(ratio)
    index = interquartile_mean(ratio)
    index[is_hole | (counted.sum(axis=1) < _MIN_SKUS)] = np.nan
    surprise = _surprises(np.log(np.maximum(index, 1e-3)))
    peaking = masked_mean(ratio > 2, counted)  # the share of SKUs that sold twice their usual
    busy = peaking > _BUSY_TIMES_MEDIAN * np.median(peaking) + 2 / rows.sum()  # and two SKUs more
    return Shocks(
        holes,
        falls=months[_short_runs(-surprise)].tolist(),
        jumps=months[_short_runs(surprise)].tolist(),
        busy=months[busy].tolist(),
    )


def _over_usual(series: Series, on_sale: Bools) -> Floats:
    """(SKU, month): sales over the mean of the year around. NaN if it is new or seldom sells."""
    time = np.arange(series.width)
    near = (np.abs(time[:, None] - time) <= YEAR // 2).astype(float)
    usual = divide(series.values @ near, on_sale @ near)
    start = series.start[:, None]
    established = (start == 0) | (time >= start + _LAUNCH_MONTHS)
    sells_often = divide((series.values > 0) @ near, near.sum(axis=0)) >= 0.5
    return np.where(established & sells_often, divide(series.values, usual, np.nan), np.nan)


def _surprises(index: Floats) -> Floats:
    """Each month's departure from trend and season, where 1 is the least that makes a shock.

    NaN with no other year to go by.
    """
    around = sliding_window_view(np.pad(index, YEAR, constant_values=np.nan), 2 * YEAR + 1)
    departure = index - _median(around)
    time = np.arange(len(index))
    other_years = ((time[:, None] - time) % YEAR == 0) & (time[:, None] != time)
    season = _median(np.where(other_years, departure, np.nan))
    surprise = departure - season
    noise = _MAD_TO_SIGMA * _median(np.abs(surprise))
    threshold = np.fmax(_MIN_LOG_SHOCK, _MIN_SHOCK_OVER_NOISE * noise)
    # Of two years that disagree, the shock is in the one that is further from the trend.
    return np.where(np.abs(departure) <= 2 * np.abs(season), 0.0, surprise / threshold)


def _short_runs(surprise: Floats) -> Bools:
    """Runs that pass the threshold, with the months beside them that come halfway to it."""
    found = np.zeros(len(surprise), dtype=bool)
    for first, end in runs(surprise > 0.5):
        found[first:end] = end - first <= _LONGEST_SHOCK + 1 and surprise[first:end].max() > 1
    return found


def _median(values: Floats) -> Floats:
    with warnings.catch_warnings(action="ignore"):  # of nothing but NaN, it is NaN
        return np.nanmedian(values, axis=-1)
