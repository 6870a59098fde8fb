"""What would probably have sold in months whose sales say little: stock-outs, holes and shocks.

Demand is taken as level(t) * season(calendar month), both from the other months. The season
counts for as much as one year of this SKU predicts another, so a slow mover's noise is no season.
"""

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.models.base import Series
from forecaster.models.season import by_calendar
from forecaster.months import YEAR

_WEIGHT_DECAY = 0.75  # a month's weight in the level, against the next nearer one's (judgement)
_YEAR_WEIGHT = 0.1  # added for the whole year, as the near months may be out of season (judgement)
_ROUNDS = 3  # of fitting the level and the season in turn


def expected_sales(series: Series, unknown: Bools | Floats) -> Floats:
    """(SKU, month), from the months, or the share of each, that is not `unknown`."""
    known = np.where(series.observed, 1.0 - unknown, 0.0)
    sold = np.where(known > 0, series.values, 0.0)
    calendar, time = series.calendar(), np.arange(series.width)
    months_apart = np.abs(time[:, None] - time)
    # A centred 12-month average. The tiny weight of the other months bridges a longer gap.
    centred_year = np.clip(YEAR / 2 + 0.5 - months_apart, 1e-9, 1)

    def level(season: Floats, weights: Floats) -> Floats:
        return divide(sold @ weights, (season * known) @ weights)

    def in_all_years(values: Floats) -> Floats:
        return by_calendar(values, calendar)[:, calendar]

    season = np.ones(sold.shape)
    for _ in range(_ROUNDS):
        trend = level(season, centred_year) * known
        season = divide(in_all_years(sold), in_all_years(trend), 1.0)

    # Regress each month's departure from the trend on what the other years' season predicts.
    other_seasons = divide(in_all_years(sold) - sold, (in_all_years(trend) - trend).round(9), 1.0)
    predicted = (other_seasons - 1) * trend
    slope = divide(masked_mean((sold - trend) * predicted, known), masked_mean(predicted**2, known))
    season = 1 + np.clip(slope, 0, 1)[:, None] * (season - 1)
    return season * level(season, _WEIGHT_DECAY**months_apart + _YEAR_WEIGHT * centred_year)
