"""Adjust a route's weights to one SKU.

Its errors are too noisy to pick its model, but they can rule out a plainly bad one. A member whose
squared error over the last year was r times the best smoothing's keeps exp(1 - r) of its weight.
"""

from collections.abc import Mapping

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean, trailing
from forecaster.forecasting.ensemble.pooled import POOLED
from forecaster.lifecycle.routes import MEMBERS
from forecaster.models.base import Fit, Series
from forecaster.models.season import adjust
from forecaster.months import YEAR

_CURVES = ("bass", "bass_k", "gompertz")
_IN_SAMPLE = (*_CURVES, "holt_winters_add", "holt_winters_mul", "seasonal_naive", POOLED)
# The fitted values of the others are true one-step forecasts.
_ONE_STEP = [name for name in MEMBERS if name not in _IN_SAMPLE]
_ALLOWANCE = 0.5  # of the level, over the months of history; smaller errors are chance (tuned)
_CHANCE_BIAS = 4.0  # two standard errors, squared (judgement)
_REGULAR, _SAME_SIZE, _LEAST_SCALE = 0.9, 2.0, 0.02  # share of months, and ratios (judgement)
_PROVEN_MONTHS = 18  # judgement
_CURVE_LEAD, _MAX_BOOST = 4, 6  # a curve gains from this many times smoothing's accuracy (tuned)


def recent_skill(series: Series, fits: Mapping[str, Fit], routed: Bools) -> Floats:
    """(SKU, member) factors on the weights: 1 if as good as the best smoothing, 0 if unusable."""
    recent, seen = series.values[:, -YEAR:], series.observed[:, -YEAR:]
    losses, scale = {}, _to_todays_size(series)
    for name, fit in fits.items():
        errors = (fit.fitted[:, -YEAR:] - recent) * scale
        losses[name] = masked_mean(errors**2, np.isfinite(errors), np.nan)
    # With exactly a year of history, repeating it has no record yet; its mean has.
    repeat = losses["seasonal_naive"]
    np.copyto(repeat, losses["moving_average"], where=np.isnan(repeat))
    smoothings = [name for name in _ONE_STEP if name in fits]
    one_step = np.array(
        [np.where(routed[:, MEMBERS.index(m)], losses[m], np.nan) for m in smoothings]
    )
    least, best = np.fmin.reduce(one_step), np.nan_to_num(one_step, nan=np.inf).argmin(axis=0)
    if POOLED in fits:  # it has no record: judge it by how far it starts from the best
        starts = np.array([fits[name].forecast[:, 0] for name in smoothings])
        losses[POOLED] = (fits[POOLED].forecast[:, 0] - np.choose(best, starts)) ** 2
        losses[POOLED] *= recent.any(axis=1)  # after an empty year, the best is merely the lowest
    allowance = divide(_ALLOWANCE * masked_mean(recent * scale, seen), series.length) ** 2
    skill = np.zeros(routed.shape)
    for name, loss in losses.items():
        times_worse = np.nan_to_num(divide(loss + allowance, least + allowance, 1.0), nan=1.0)
        if (
            name in _CURVES
        ):  # noise hides that a curve has passed a slow tail by; its total shows it
            missed = np.nansum((fits[name].fitted[:, -YEAR:] - recent) * scale, axis=1) ** 2 / YEAR
            times_worse += np.maximum(
                np.nan_to_num(divide(missed, least + allowance)) - _CHANCE_BIAS, 0
            )
        factor = np.where(fits[name].usable, np.exp(1 - np.clip(times_worse, 1, 30)), 0)
        if name in _CURVES:  # tracking a long history far better than smoothing does is no fluke
            lead = np.nan_to_num(divide(losses["ses"], loss + 1e-9 * recent.max(axis=1) ** 2))
            boost = np.clip(lead / _CURVE_LEAD, 1, _MAX_BOOST) ** 2
            factor *= np.where(series.length >= _PROVEN_MONTHS, boost, 1.0)
        skill[:, MEMBERS.index(name)] = factor
    return skill


def _to_todays_size(series: Series) -> Floats:
    """(SKU, 12) factors that shrink errors from months when a regular seller sold far more."""
    levels = trailing(adjust(series).values, 3)[:, -YEAR:]
    regular = masked_mean(series.values[:, -YEAR:] > 0, series.observed[:, -YEAR:]) >= _REGULAR
    factors = np.clip(divide(_SAME_SIZE * levels[:, -1:], levels, 1.0), _LEAST_SCALE, 1.0)
    return np.where(regular[:, None], factors, 1.0)
