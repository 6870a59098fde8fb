"""Months as whole numbers (year * 12 + month - 1), so that they add and index arrays."""

from datetime import date
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from forecaster.arrays import padded

YEAR = 12
_EPOCH = 1970 * YEAR


def month_of(day: date) -> int:
    return day.year * YEAR + day.month - 1


def first_day(month: int) -> date:
    return date(month // YEAR, month % YEAR + 1, 1)


def label(month: int) -> str:
    """'2024-03'."""
    return f"{month // YEAR:04d}-{month % YEAR + 1:02d}"


def first_days(months: ArrayLike) -> NDArray[np.datetime64]:
    """The first day of each month; NaT for NaN."""
    numbers = np.asarray(months, dtype=float)
    known = np.isfinite(numbers)
    days = (np.where(known, numbers, _EPOCH).astype(np.int64) - _EPOCH).astype("datetime64[M]")
    return np.where(known, days.astype("datetime64[s]"), np.datetime64("NaT", "s"))


def months_of(days: ArrayLike) -> NDArray[np.int64]:
    """The month of each date, none of which may be missing."""
    return np.asarray(days).astype("datetime64[M]").astype(np.int64) + _EPOCH


def continued(
    values: NDArray[np.float64], months: int, yearly_factor: ArrayLike = 1.0
) -> NDArray[np.float64]:
    """`months` columns. One that is missing or NaN is the year before's, times the factor."""
    path = padded(values[:, :months], 0, max(months - values.shape[1], 0), fill=np.nan)
    factor = np.reshape(yearly_factor, (-1, 1))
    for first in range(YEAR, months, YEAR):
        year = path[:, first : first + YEAR]
        year_before = path[:, first - YEAR : first - YEAR + year.shape[1]]
        np.copyto(year, year_before * factor, where=np.isnan(year))
    return path


def in_whole_units(sales: NDArray[np.float64]) -> NDArray[np.bool_]:
    """Whether each row of monthly `sales` has had no fraction in its last three years."""
    recent = sales[:, -3 * YEAR :]
    return (recent == recent.round()).all(axis=1)


@cache
def extra_weekdays(first: int, end: int) -> NDArray[np.float64]:
    """For each month from `first` up to `end`: its Mondays to Fridays over the usual, minus one."""
    months = np.arange(first, end + 1)
    days = first_days(months).astype("datetime64[D]")
    usual = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]) * 5 / 7
    return np.busday_count(days[:-1], days[1:]) / usual[months[:-1] % YEAR] - 1
