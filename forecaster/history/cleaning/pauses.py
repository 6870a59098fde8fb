"""Find a pause: a SKU that sold every month, then not at all for a while, and now does again."""

import numpy as np

from forecaster.arrays import Bools
from forecaster.models.base import Series
from forecaster.models.season import by_calendar

# All judgements.
_SHORTEST = 2  # months; a single empty one is a dip
_BEFORE, _AFTER = 9, 2  # months with a sale
_REGULAR = 0.97  # share of its other months with a sale; what often pauses will pause again


def find_pauses(series: Series) -> Bools:
    """(SKU, month): each SKU's longest silence, if neither chance nor its season explains it."""
    sold, pauses = series.values > 0, np.zeros(series.values.shape, dtype=bool)
    resumes = np.flatnonzero((sold[:, 1:] & ~sold[:, :-1] & series.observed[:, :-1]).any(axis=1))
    pauses[resumes] = _longest_unexplained(series.take(resumes))
    return pauses


def _longest_unexplained(series: Series) -> Bools:
    sold, time = series.values > 0, np.arange(series.width)
    last = np.maximum.accumulate(np.where(sold, time, -1), axis=1)
    following = np.minimum.accumulate(np.where(sold, time, len(time))[:, ::-1], axis=1)[:, ::-1]
    length = np.where((last >= 0) & (following < len(time)) & ~sold, following - last - 1, 0)
    pause = (length >= _SHORTEST) & (length == length.max(axis=1, keepdims=True, initial=0))
    sales, months = sold.sum(axis=1), pause.sum(axis=1)
    before = (sold & (pause.cumsum(axis=1) == 0)).sum(axis=1)
    found = (before >= _BEFORE) & (sales - before >= _AFTER)
    found &= (months == length.max(axis=1, initial=0)) & (
        sales >= _REGULAR * (series.length - months)
    )
    calendar = series.calendar()
    in_other_years = by_calendar(sold.astype(float), calendar)[:, calendar] > 0
    return pause & (found & (in_other_years | ~pause).all(axis=1))[:, None]
