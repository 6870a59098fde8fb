"""What last month should have sold, going by the months before it.

It stands in for a published forecast, so that a first run can flag last month's surprises too.
"""

import numpy as np

from forecaster.arrays import Floats, divide, masked_mean, trailing
from forecaster.months import YEAR
from forecaster.outlook.outlooks import Outlooks
from forecaster.uncertainty.distribution import quantile

# All judgements.
_LEVEL_MONTHS = 3
_LEAST_HISTORY = 7  # months
_LEAST_INDEX = 0.3  # an off-season month says too little of the level


def usual_month(outlooks: Outlooks) -> Floats:
    """Three rows: the quantity and the edges of its 95% band. NaN for a SKU that is too young."""
    series, whole_units = outlooks.history.repaired.before(1), outlooks.final.whole_units
    if series.width < _LEAST_HISTORY:
        return np.full((3, len(series)), np.nan)
    indices = np.maximum(np.nan_to_num(outlooks.season, nan=1.0), _LEAST_INDEX)
    season, seen = indices[:, series.calendar(1)], series.observed

    # Each month is foretold by the level before it: the last quarter's, or a slow mover's year's.
    quarter, year = (
        divide(trailing(series.values, months), trailing(season[:, :-1] * seen, months))
        for months in (_LEVEL_MONTHS, YEAR)
    )
    regular = masked_mean(series.values[:, -YEAR:] > 0, seen[:, -YEAR:])[:, None]
    foretold = (regular * quarter + (1 - regular) * year) * season[:, 1:]

    mean, errors = foretold[:, -1], (series.values[:, 1:] - foretold[:, :-1])[:, -YEAR:]
    counting_noise = np.where(whole_units, mean, 0.0)
    variance = np.maximum(masked_mean(errors**2, seen[:, :-1][:, -YEAR:]), counting_noise)
    low, high = (quantile(mean, variance, level, whole_units) for level in (0.025, 0.975))
    judged = (series.length >= _LEAST_HISTORY) & outlooks.modelled
    return np.where(judged, [mean, np.minimum(low, mean), np.maximum(high, mean)], np.nan)
