"""Score a model: fit it without each SKU's last months, then refit it on everything."""

from dataclasses import dataclass

import numpy as np

from forecaster.accuracy import indices
from forecaster.arrays import Floats, Ints
from forecaster.forecasting.guard import guarded_fit
from forecaster.models.base import Fit, Form, Model, Series
from forecaster.months import YEAR


@dataclass(frozen=True)
class ScoredFit:
    model: str
    rows: Ints  # positions in the chunk; the arrays below have one row for each
    fit: Fit  # on the whole history
    held_out: Floats  # (SKU, 12): forecasts of the last 12 months; NaN where not held out
    scores: dict[str, Floats]  # `accuracy.indices` of those


def held_out_months(age: Ints) -> Ints:
    """A year if two remain to fit on, and less for younger SKUs."""
    return np.select([age >= 3 * YEAR, age >= YEAR, age >= 6, age >= 2], [YEAR, 6, 3, 1], 0)


def fit_and_score(
    model: Model, form: Form, series: Series, actual: Floats, rows: Ints, horizon: int
) -> ScoredFit:
    """`actual` is `History.actual`, for every SKU of the chunk."""
    own = series.take(rows)
    held_out, fit_rmse = np.full((len(rows), YEAR), np.nan), np.full(len(rows), np.nan)
    months = held_out_months(own.length)
    for count in np.unique(months[months > 0]).tolist():
        group = months == count
        past = own.take(group).before(count)
        earlier = guarded_fit(form, model.min_months, past, count)
        held_out[group, -count:], fit_rmse[group] = earlier.forecast, earlier.rmse(past)
    fit = guarded_fit(form, model.min_months, own, horizon)
    return ScoredFit(model.name, rows, fit, held_out, indices(held_out, actual[rows], fit_rmse))
