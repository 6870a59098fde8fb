"""Adjust a route's weights to one SKU.

Its errors are too noisy to pick its model, but they can rule out a plainly bad one.
"""

from collections.abc import Mapping

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.forecasting.ensemble.pooled import POOLED
from forecaster.forecasting.guard import Attempt
from forecaster.models.base import Series
from forecaster.months import YEAR

# Their fitted values are honest one-step forecasts, unlike a curve's or a season's own.
_ONE_STEP = {
    "damped_trend",
    "imapa",
    "moving_average",
    "naive",
    "seasonal_average",
    "ses",
    "theta",
    "tsb",
}
_CURVES = {"bass", "bass_k", "gompertz"}
_PROVEN = 18  # months


def merits(
    series: Series, attempts: Mapping[str, Attempt], routed: Mapping[str, Bools]
) -> dict[str, Floats]:
    """A factor on each member's weight: 1 if it is as good as the best smoothing, 0 if unusable."""
    recent, seen = series.values[:, -YEAR:], series.observed[:, -YEAR:]
    losses = {}
    for name, member in attempts.items():
        errors = member.fitted[:, -YEAR:] - recent
        losses[name] = masked_mean(errors**2, np.isfinite(errors), np.nan)
    # With exactly a year of history, repeating it has no record yet; its mean has.
    repeat = losses["seasonal_naive"]
    np.copyto(repeat, losses["moving_average"], where=np.isnan(repeat))
    rivals = sorted(_ONE_STEP)
    honest = np.array([np.where(routed[name], losses[name], np.nan) for name in rivals])
    least, best = np.fmin.reduce(honest), np.nan_to_num(honest, nan=np.inf).argmin(axis=0)
    if POOLED in attempts:  # it has no record: judge it by how far it starts from the best
        starts = np.array([attempts[name].forecast[:, 0] for name in rivals])
        losses[POOLED] = (attempts[POOLED].forecast[:, 0] - np.choose(best, starts)) ** 2
    # A few months that a model happened to hit exactly prove little.
    luck = divide(0.5 * masked_mean(recent, seen), series.length) ** 2
    found: dict[str, Floats] = {}
    for name, loss in losses.items():
        times_worse = np.nan_to_num(divide(loss + luck, least + luck, 1.0), nan=1.0)
        found[name] = np.where(attempts[name].usable, np.exp(1 - np.clip(times_worse, 1, 30)), 0)
    # A curve that tracks a long history far better than smoothing does is no fluke.
    for name in _CURVES:
        ahead = np.nan_to_num(divide(losses["ses"], losses[name] + 1e-9 * recent.max(axis=1) ** 2))
        found[name] *= np.where(series.length >= _PROVEN, np.clip(ahead / 4, 1, 6) ** 2, 1.0)
    return found
