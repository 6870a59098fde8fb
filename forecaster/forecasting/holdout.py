"""Score a model: fit it without each SKU's last months, then refit it on everything."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.accuracy import indices
from forecaster.arrays import Floats, Ints
from forecaster.forecasting.guard import guarded_fit
from forecaster.history.cleaning.clean import History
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


def tested_lift(history: History) -> Floats:
    """(SKU, 12): the factors that the last year's events and drivers would have been given."""
    lift = history.panel.lift
    recent = lift.tested[:, -YEAR:] if lift else np.ones((len(history.cleaned), YEAR))
    return np.pad(recent, ((0, 0), (YEAR - recent.shape[1], 0)))


@dataclass(frozen=True)
class Holdout:
    """What a chunk's models are fitted on and scored against."""

    series: Series
    earlier: Series  # the same, less only the lift that was known before the held-out months
    lift: Floats  # `tested_lift`
    actual: Floats  # `History.actual`

    @classmethod
    def of(cls, history: History) -> "Holdout":
        series = earlier = history.repaired
        if lift := history.panel.lift:
            values = lift.as_tested().removed_from(series.values * lift.factors)
            earlier = replace(series, values=np.where(lift.shut, series.values, values))
        return cls(series, earlier, tested_lift(history), history.actual())


def fit_and_score(model: Model, form: Form, data: Holdout, rows: Ints, horizon: int) -> ScoredFit:
    own = data.series.take(rows)
    held_out, fit_rmse = np.full((len(rows), YEAR), np.nan), np.full(len(rows), np.nan)
    months = held_out_months(own.length)
    for count in np.unique(months[months > 0]).tolist():
        group = months == count
        past = data.earlier.take(rows[group]).before(count)
        earlier = guarded_fit(form, model.min_months, past, count)
        held_out[group, -count:], fit_rmse[group] = earlier.forecast, earlier.rmse(past)
    fit = guarded_fit(form, model.min_months, own, horizon)
    held_out *= data.lift[rows]
    scores = indices(held_out, data.actual[rows], fit_rmse)
    return ScoredFit(model.name, rows, fit, held_out, scores)
