"""Adjust a route's weights to one SKU.

Its errors are too noisy to pick its model, but they can rule out a plainly bad one. A member whose
squared error over the last year was r times the best smoothing's keeps exp(1 - r) of its weight.
"""

from collections.abc import Mapping

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean, trailing
from forecaster.forecasting.ensemble.members import MEMBERS, NAMES
from forecaster.models.base import Fit, Series
from forecaster.models.season import adjust
from forecaster.months import YEAR

_CHANCE_ERROR = 0.5  # of the level, over the months of history: a smaller error is luck (tuned)
_CURVE_LEAD = 4  # a curve gains weight from this many times smoothing's accuracy (tuned)
_MAX_BOOST = 6  # tuned
# The rest are judgements.
_PROVEN_MONTHS = 18
_REGULAR = 0.9  # share of months with a sale
_SAME_SIZE = 2.0  # times today's level
_LEAST_SCALE = 0.02


def recent_skill(series: Series, fits: Mapping[str, Fit], routed: Bools) -> Floats:
    """(SKU, member) factors on the weights: 1 if as good as the best smoothing, 0 if unusable."""
    recent, seen = series.values[:, -YEAR:], series.observed[:, -YEAR:]
    scale = _to_todays_size(series)
    errors = np.full((len(series), len(MEMBERS), recent.shape[1]), np.nan)
    starts, usable = np.zeros(routed.shape), np.zeros(routed.shape, dtype=bool)
    for name, fit in fits.items():
        column = NAMES.index(name)
        errors[:, column] = (fit.fitted[:, -YEAR:] - recent) * scale
        starts[:, column], usable[:, column] = fit.forecast[:, 0], fit.usable
    losses = masked_mean(errors**2, np.isfinite(errors), np.nan)
    # With exactly a year of history, repeating it has no record yet; its mean has.
    repeat, mean = (losses[:, NAMES.index(name)] for name in ("seasonal_naive", "moving_average"))
    np.copyto(repeat, mean, where=np.isnan(repeat))

    # Only true one-step forecasts can be the best.
    kinds = np.array([member.fitted for member in MEMBERS])
    candidates = np.where(routed & (kinds == "forecasts"), losses, np.nan)
    least = np.fmin.reduce(candidates, axis=1, keepdims=True)
    best = np.nan_to_num(candidates, nan=np.inf).argmin(axis=1, keepdims=True)
    # A member with no fitted values is judged by how far it starts from the best. After an empty
    # year, though, the best is merely the lowest.
    apart = (starts - np.take_along_axis(starts, best, axis=1)) ** 2
    apart[~recent.any(axis=1)] = 0.0
    losses = np.where(kinds == "none", apart, losses)

    luck = divide(_CHANCE_ERROR * masked_mean(recent * scale, seen), series.length)[:, None] ** 2
    times_worse = np.nan_to_num(divide(losses + luck, least + luck, 1.0), nan=1.0)
    skill = np.where(usable, np.exp(1 - np.clip(times_worse, 1, 30)), 0.0)

    # A curve that has tracked a long history far better than smoothing does is no fluke.
    smoothing = losses[:, [NAMES.index("ses")]]
    lead = np.nan_to_num(divide(smoothing, losses + 1e-9 * recent.max(axis=1)[:, None] ** 2))
    proven = (kinds == "curve") & (series.length >= _PROVEN_MONTHS)[:, None]
    return skill * np.where(proven, np.clip(lead / _CURVE_LEAD, 1, _MAX_BOOST) ** 2, 1.0)


def _to_todays_size(series: Series) -> Floats:
    """(SKU, 12) factors that shrink errors from months when a regular seller sold far more."""
    levels = trailing(adjust(series).values, 3)[:, -YEAR:]
    regular = masked_mean(series.values[:, -YEAR:] > 0, series.observed[:, -YEAR:]) >= _REGULAR
    factors = np.clip(divide(_SAME_SIZE * levels[:, -1:], levels, 1.0), _LEAST_SCALE, 1.0)
    return np.where(regular[:, None], factors, 1.0)
