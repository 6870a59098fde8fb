"""What last month should have sold, going by the months before it.

It stands in for a published forecast, so that a first run can flag last month's surprises too.
"""

import numpy as np

from forecaster.arrays import Floats, divide, masked_mean, trailing
from forecaster.forecasting.intervals.distribution import quantile
from forecaster.months import YEAR
from forecaster.planning.plan import Plan

# All judgements.
_LEVEL_MONTHS, _MIN_AGE = 3, 7
_LEAST_INDEX = 0.3  # an off-season month says too little of the level


def usual_month(plan: Plan) -> tuple[Floats, Floats, Floats]:
    """The quantity and the edges of its 95% band; NaN for a SKU that is too young."""
    series = plan.history.repaired.before(1)
    if series.width < _MIN_AGE:
        unknown = np.full(len(series), np.nan)
        return unknown, unknown, unknown
    season = np.maximum(np.nan_to_num(plan.forecast.season, nan=1.0), _LEAST_INDEX)[
        :, series.calendar(1)
    ]
    seen = series.observed
    levels = divide(
        trailing(series.values, _LEVEL_MONTHS), trailing(season[:, :-1] * seen, _LEVEL_MONTHS)
    )
    # A slow mover's last three months are chance.
    year = divide(trailing(series.values, YEAR), trailing(season[:, :-1] * seen, YEAR))
    regular = masked_mean(series.values[:, -YEAR:] > 0, seen[:, -YEAR:])[:, None]
    said = (regular * levels + (1 - regular) * year) * season[:, 1:]
    errors = (series.values[:, 1:] - said[:, :-1])[:, -YEAR:]
    mean = said[:, -1]
    variance = np.maximum(masked_mean(errors**2, seen[:, :-1][:, -YEAR:]), mean * plan.whole)
    low, high = (quantile(mean, variance, level, plan.whole) for level in (0.025, 0.975))
    judged = np.where((series.length >= _MIN_AGE) & plan.modelled, 1.0, np.nan)
    return mean * judged, np.minimum(low, mean) * judged, np.maximum(high, mean) * judged
