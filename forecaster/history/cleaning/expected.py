"""What would probably have sold in months whose sales say little: stock-outs, holes and shocks.

Demand is taken as level(t) * season(calendar month), both from the other months. The season
counts for as much as one year of this SKU predicts another, so a slow mover's dice are no season.
"""

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.models.base import Series
from forecaster.models.season import by_calendar
from forecaster.months import YEAR

_FADE = 0.75  # a month's weight in the level, against the next nearer one's (judgement)
_ROUNDS = 3  # of fitting the level and the season in turn


def expected_sales(series: Series, unknown: Bools | Floats) -> Floats:
    """(SKU, month), from the months, or the share of each, that is not `unknown`."""
    known, calendar = series.observed * (1.0 - unknown), series.calendar()
    sold, time = series.values * (known > 0), np.arange(series.width)
    apart = np.abs(time[:, None] - time)

    def level(season: Floats, weights: Floats) -> Floats:
        return divide(sold @ weights, (season * known) @ weights)

    def total(values: Floats) -> Floats:
        return by_calendar(values, calendar)[:, calendar]

    season, year = np.ones(sold.shape), np.clip(YEAR / 2 + 0.5 - apart, 1e-9, 1)
    for _ in range(_ROUNDS):
        trend = level(season, year) * known
        season = divide(total(sold), total(trend), 1.0)
    # Regress each month's departure from the trend on that of the same month in the other years.
    others = (divide(total(sold) - sold, (total(trend) - trend).round(9), 1.0) - 1) * trend
    agreement = divide(masked_mean((sold - trend) * others, known), masked_mean(others**2, known))
    season = 1 + np.clip(agreement, 0, 1)[:, None] * (season - 1)
    # The year's level steadies the near months', which may all be out of season.
    return season * level(season, _FADE**apart + 0.1 * year)
