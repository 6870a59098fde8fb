"""What earlier launches say about the Bass curve of the next one."""

import numpy as np

from forecaster.arrays import Floats, Texts
from forecaster.forecasting.seasonality.shrinkage import Seasonality
from forecaster.lifecycle.phase import launched
from forecaster.models import bass
from forecaster.models.base import Series
from forecaster.models.season import adjust

_MIN_AGE = 18  # months (judgement)
_MAX_LAUNCHES = 300
_PRIOR_COUNT = 5  # launches that the usual curve counts as (judgement)


def launch_prior(series: Series, families: Texts, seasonality: Seasonality) -> Floats:
    """Means and deviations of ln p and ln q, the usual ones counting as a few more launches."""
    rows = np.flatnonzero(launched(series) & (series.length >= _MIN_AGE))[:_MAX_LAUNCHES]
    usual = np.array(bass.USUAL_LAUNCH)
    if not len(rows):
        return usual
    values, real = adjust(seasonality.apply(series.take(rows), families[rows])).by_age()
    theta = bass.CURVE.fit(values, real.astype(float), steps=0)[0]
    mean = (theta.sum(axis=0) + _PRIOR_COUNT * usual[:2]) / (len(rows) + _PRIOR_COUNT)
    squares = ((theta - mean) ** 2).sum(axis=0) + _PRIOR_COUNT * usual[2:] ** 2
    return np.concatenate([mean, np.sqrt(squares / (len(rows) + _PRIOR_COUNT))])
