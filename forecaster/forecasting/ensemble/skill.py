"""Adjust a route's weights to one SKU.

Its errors are too noisy to pick its model, but they can rule out a plainly bad one. A member whose
squared error over the last year was r times the best smoothing's keeps exp(1 - r) of its weight.
"""

from collections.abc import Mapping

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.forecasting.ensemble.pooled import POOLED
from forecaster.lifecycle.routes import MEMBERS
from forecaster.models.base import Fit, Series
from forecaster.months import YEAR

_CURVES = ("bass", "bass_k", "gompertz")
_IN_SAMPLE = (*_CURVES, "holt_winters_add", "holt_winters_mul", "seasonal_naive", POOLED)
# The fitted values of the others are true one-step forecasts.
_ONE_STEP = [name for name in MEMBERS if name not in _IN_SAMPLE]
_ALLOWANCE = 0.5  # of the level, over the months of history; smaller errors are chance (tuned)
_PROVEN_MONTHS = 18  # judgement
_CURVE_LEAD, _MAX_BOOST = 4, 6  # a curve gains from this many times smoothing's accuracy (tuned)


def recent_skill(series: Series, fits: Mapping[str, Fit], routed: Bools) -> Floats:
    """(SKU, member) factors on the weights: 1 if as good as the best smoothing, 0 if unusable."""
    recent, seen = series.values[:, -YEAR:], series.observed[:, -YEAR:]
    losses = {}
    for name, fit in fits.items():
        errors = fit.fitted[:, -YEAR:] - recent
        losses[name] = masked_mean(errors**2, np.isfinite(errors), np.nan)
    # With exactly a year of history, repeating it has no record yet; its mean has.
    repeat = losses["seasonal_naive"]
    np.copyto(repeat, losses["moving_average"], where=np.isnan(repeat))
    one_step = np.array(
        [np.where(routed[:, MEMBERS.index(m)], losses[m], np.nan) for m in _ONE_STEP]
    )
    least, best = np.fmin.reduce(one_step), np.nan_to_num(one_step, nan=np.inf).argmin(axis=0)
    if POOLED in fits:  # it has no record: judge it by how far it starts from the best
        starts = np.array([fits[name].forecast[:, 0] for name in _ONE_STEP])
        losses[POOLED] = (fits[POOLED].forecast[:, 0] - np.choose(best, starts)) ** 2
    allowance = divide(_ALLOWANCE * masked_mean(recent, seen), series.length) ** 2
    skill = np.zeros(routed.shape)
    for name, loss in losses.items():
        times_worse = np.nan_to_num(divide(loss + allowance, least + allowance, 1.0), nan=1.0)
        factor = np.where(fits[name].usable, np.exp(1 - np.clip(times_worse, 1, 30)), 0)
        if name in _CURVES:  # tracking a long history far better than smoothing does is no fluke
            lead = np.nan_to_num(divide(losses["ses"], loss + 1e-9 * recent.max(axis=1) ** 2))
            boost = np.clip(lead / _CURVE_LEAD, 1, _MAX_BOOST) ** 2
            factor *= np.where(series.length >= _PROVEN_MONTHS, boost, 1.0)
        skill[:, MEMBERS.index(name)] = factor
    return skill
