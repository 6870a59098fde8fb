"""Find a pause: a SKU that sold every month, then not at all for a while, and now does again."""

import numpy as np

from forecaster.arrays import Bools, Ints
from forecaster.models.base import Series
from forecaster.models.season import by_calendar

# All are judgements.
_SHORTEST_PAUSE = 2  # months; a single empty one is a dip
_MIN_SELLING_MONTHS_BEFORE = 9
_MIN_SELLING_MONTHS_AFTER = 2
_MIN_SELLING_SHARE = 0.97  # of its other months; what often pauses will pause again


def find_pauses(series: Series) -> Bools:
    """(SKU, month): each SKU's longest silence, if neither chance nor its season explains it."""
    sold = series.values > 0
    resumed = sold[:, 1:] & ~sold[:, :-1] & series.observed[:, :-1]
    rows = np.flatnonzero(resumed.any(axis=1))
    pauses = np.zeros(sold.shape, dtype=bool)
    pauses[rows] = _longest_unexplained(series.take(rows))
    return pauses


def _longest_unexplained(series: Series) -> Bools:
    sold = series.values > 0
    gap = _gap_lengths(sold)
    longest = gap.max(axis=1, initial=0)
    pause = (gap >= _SHORTEST_PAUSE) & (gap == longest[:, None])
    only_one = pause.sum(axis=1) == longest

    selling_months = sold.sum(axis=1)
    before = (sold & (pause.cumsum(axis=1) == 0)).sum(axis=1)
    after = selling_months - before
    surrounded = (before >= _MIN_SELLING_MONTHS_BEFORE) & (after >= _MIN_SELLING_MONTHS_AFTER)
    regular = selling_months >= _MIN_SELLING_SHARE * (series.length - longest)

    calendar = series.calendar()
    sold_in_some_year = by_calendar(sold.astype(float), calendar)[:, calendar] > 0
    off_season = (pause & ~sold_in_some_year).any(axis=1)
    return pause & (only_one & surrounded & regular & ~off_season)[:, None]


def _gap_lengths(sold: Bools) -> Ints:
    """(SKU, month): the length of the gap between two sales that a month lies in, or else 0."""
    width = sold.shape[1]
    time = np.arange(width)
    last_sale = np.maximum.accumulate(np.where(sold, time, -1), axis=1)
    next_sale = np.minimum.accumulate(np.where(sold, time, width)[:, ::-1], axis=1)[:, ::-1]
    return np.where(~sold & (last_sale >= 0) & (next_sale < width), next_sale - last_sale - 1, 0)
