"""Raw evidence of a season: how far each month stands from the trend, and how well that repeats."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean
from forecaster.models.base import Series
from forecaster.models.season import by_calendar, centred_average
from forecaster.months import YEAR, extra_weekdays

_MEMORY = 0.9  # a year's weight against the next one's (tuned)
_MIN_AGE = 14  # judgement
_RAMP = 3  # a launch's first months say nothing about the season (judgement)


@dataclass(frozen=True)
class RawIndices:
    """Seasonal indices minus one, before any shrinking."""

    mean: Floats  # (row, calendar month)
    seen: Bools  # (row, calendar month)
    years: Floats  # effective observations of a calendar month
    within: Floats  # squared disagreement between the years
    repeats: Floats  # its degrees of freedom
    tails: Floats  # kurtosis of the ratios over a normal's, and at least 1

    @classmethod
    def of(cls, ratio: Floats, weight: Floats, calendar: Ints) -> Self:
        total = by_calendar(weight, calendar)
        mean = divide(by_calendar(weight * ratio, calendar), total)
        years = divide(total**2, by_calendar(weight**2, calendar))
        seen, squares = total > 0, ratio**2
        return cls(
            mean,
            seen,
            np.maximum(years.mean(axis=1) * seen.mean(axis=1) ** 2, 1e-9),
            masked_mean((ratio - mean[:, calendar]) ** 2, weight) * years.sum(axis=1),
            np.maximum(years - 1, 0).sum(axis=1),
            np.maximum(
                divide(masked_mean(squares**2, weight), 3 * masked_mean(squares, weight) ** 2), 1.0
            ),
        )


def ratios(series: Series) -> tuple[Floats, Floats]:
    """Each month over its trend, minus one, and how much that month should count."""
    trend = _trend(series)
    usable = (trend > 0) & (series.length >= _MIN_AGE)[:, None]
    trend = np.where(usable, trend, 0.0)
    time, start = np.arange(series.width), series.start[:, None]
    recency = _MEMORY ** (time[::-1] / YEAR)
    level = masked_mean(trend, usable * recency)[:, None]
    size = np.minimum(divide(trend, level), 1.0)  # quiet years are noisier in proportion
    weight = recency * size * ((time >= start + _RAMP) | (start < _RAMP))
    weekdays = extra_weekdays(series.origin - series.width, series.origin)
    return divide(series.values, trend * (1 + series.weekday_effect * weekdays), 1.0) - 1, weight


def _trend(series: Series) -> Floats:
    """The centred average, held level over the half-year that it cannot reach at each end."""
    trend = centred_average(series)
    if series.width <= YEAR:
        return trend
    last = series.width - 7
    nearest = np.clip(np.arange(series.width), np.minimum(series.start + 6, last)[:, None], last)
    return np.where(series.observed, np.take_along_axis(trend, nearest, axis=1), np.nan)
