"""Days as points on the scale of months: the start of 16 April is April + 0.5."""

from calendar import monthrange
from datetime import date, timedelta

import numpy as np
from numpy.typing import ArrayLike, NDArray

from forecaster.arrays import Floats
from forecaster.months import first_day, month_of, months_of

DAYS_A_MONTH = 365.25 / 12
# ERPs write "no date" as 1753-01-01, 1900-01-01, 1970-01-01 or 9999-12-31.
_FIRST_REAL_DAY = np.datetime64("1970-01-02")
_LAST_REAL_DAY = np.datetime64("2098-12-31")


def moments(days: ArrayLike, end_of_day: bool = False) -> Floats:
    """NaN where there is no real date."""
    given = np.asarray(days).astype("datetime64[D]")
    real = (given >= _FIRST_REAL_DAY) & (given <= _LAST_REAL_DAY)
    day = np.where(real, given, _FIRST_REAL_DAY) + np.timedelta64(int(end_of_day), "D")
    month = day.astype("datetime64[M]")
    first, following = (m.astype("datetime64[D]") for m in (month, month + np.timedelta64(1, "M")))
    return np.where(real, months_of(day) + (day - first) / (following - first), np.nan)


def moment_of(day: date) -> float:
    return month_of(day) + (day.day - 1) / monthrange(day.year, day.month)[1]


def day_at(moment: float) -> date:
    """The day that starts at `moment`."""
    first = first_day(int(moment))
    return first + timedelta(round(moment % 1 * monthrange(first.year, first.month)[1]))


def days_ending_at(ends: Floats) -> NDArray[np.datetime64]:
    """The dates of which `moments` made these, with `end_of_day`; NaT for NaN."""
    days = [None if np.isnan(end) else day_at(end) - timedelta(1) for end in ends.tolist()]
    return np.array(days, dtype="datetime64[s]")
