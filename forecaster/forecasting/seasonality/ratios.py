"""Raw evidence of a season: how far each month stands from the SKU's trend."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Floats, Ints, divide, masked_mean
from forecaster.forecasting.seasonality.evidence import LONGEST
from forecaster.lifecycle.phase import launched
from forecaster.models.base import Series
from forecaster.models.season import centred_average
from forecaster.months import YEAR

_MEMORY = 0.9  # a year's weight against the next one's (tuned)
_RAMP = 3  # a launch's first months say nothing about the season (judgement)


@dataclass(frozen=True)
class Ratios:
    values: Floats  # (SKU, month): sales over trend, minus one
    size: Floats  # (SKU, month): the trend over its mean; zero where the month does not count
    months: Ints  # how many of the last months count; under 12 if none does


def ratios(series: Series) -> Ratios:
    # A slow mover's wait for its first sale is history too. Counted from that sale, every one of
    # them would seem to sell in the ledger's first months.
    series = replace(series, start=np.where(launched(series), series.start + _RAMP, 0))
    months = np.minimum(series.length, LONGEST)
    # Older months go in steps, so that few lengths are left, each solved for all its SKUs at once.
    longest = months == min(series.width, LONGEST)
    step = np.select([longest, months > 4 * YEAR, months > 2 * YEAR], [1, 6, 3], 1)
    months = np.where(months >= YEAR, months // step * step, 0)
    time = np.arange(series.width)
    trend = np.where(time >= series.width - months[:, None], np.nan_to_num(_trend(series)), 0.0)
    level = masked_mean(trend, np.where(trend > 0, _MEMORY ** (time[::-1] / YEAR), 0.0))[:, None]
    expected = trend * series.working_days()
    return Ratios(divide(series.values, expected, 1.0) - 1, divide(trend, level), months)


def _trend(series: Series) -> Floats:
    """The centred average, held level over the half-year that it cannot reach at each end."""
    year = np.repeat(series.values[:, -YEAR:].sum(axis=1, keepdims=True) / YEAR, series.width, 1)
    if series.width <= YEAR:
        return year
    last = series.width - 7
    nearest = np.clip(np.arange(series.width), np.minimum(series.start + 6, last)[:, None], last)
    trend = np.take_along_axis(centred_average(series), nearest, axis=1)
    return np.where(np.isnan(trend), year, trend)
