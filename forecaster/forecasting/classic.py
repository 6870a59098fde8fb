"""Policy `classic`, the case study's: one model per SKU, the best of its route on held-out months.

`lifecycle/phase.py` gives the phase, `lifecycle/routes.py` turns it into a list of models, and
those are `models/bass.py`, `models/gompertz.py` and `models/holt_winters.py`.
"""

import numpy as np
import pandas as pd

from forecaster.arrays import Ints, masked_mean, texts
from forecaster.forecasting.accuracy_rows import accuracy_rows
from forecaster.forecasting.holdout import Holdout, ScoredFit, fit_and_score
from forecaster.forecasting.intervals.own_errors import own_spread
from forecaster.forecasting.result import Forecast, Rejected, remarks_on
from forecaster.history.cleaning.clean import History
from forecaster.lifecycle.phase import Diagnosis
from forecaster.lifecycle.routes import classic_route, classic_table
from forecaster.models.base import Series
from forecaster.models.one_series.time_limit import time_limit
from forecaster.models.registry import MODELS
from forecaster.models.season import moving_average_indices
from forecaster.months import YEAR
from forecaster.settings import Settings
from forecaster.settings.forecast import LONGEST_HORIZON


def forecast(history: History, diagnosis: Diagnosis, settings: Settings) -> Forecast:
    series, data = history.cleaned, Holdout.of(history)
    horizon = LONGEST_HORIZON  # so that no number depends on how many months are shown
    routes = classic_route(diagnosis, settings.lifecycle)
    best = _Best(series, horizon)
    fell_back = np.zeros(len(series), dtype=bool)
    with time_limit(settings.models.fit_seconds):
        for route, tiers in classic_table(settings.forecast.model).items():
            for tier in tiers:
                rows = np.flatnonzero((routes == route) & (best.number < 0))
                for model in (MODELS[name] for name in tier if len(rows)):
                    forms = [fit_and_score(model, f, data, rows, horizon) for f in model.forms]
                    best.compare(forms)
                fell_back[rows[best.number[rows] < 0]] = True

    accuracy = _best_forms(best.tried, best.number)
    rejected: list[list[Rejected]] = [[] for _ in routes]
    for row, name, note in accuracy.dropna(subset="note")[["row", "model", "note"]].to_numpy():
        if fell_back[row] or best.failed[row]:
            rejected[row].append(Rejected(name, note))
    return Forecast(
        model=best.model,
        mean=best.mean,
        spread=own_spread(history.repaired, best.fitted, best.held_out - data.actual, best.mean),
        season=moving_average_indices(series).multiplicative,
        held_out=best.held_out,
        model_count=best.model_count,
        weights=None,
        restrained=np.zeros(len(series), dtype=bool),
        rejected=rejected,
        failed=best.failed,
        remarks=[remarks_on(found, settings.forecast.horizon) for found in best.estimates],
        accuracy=accuracy,
        changes=history.changes(),
    )


class _Best:
    """Each SKU's best fit so far. It starts as the 12-month mean, which cannot fail."""

    def __init__(self, series: Series, horizon: int) -> None:
        size = len(series)
        level = masked_mean(series.values[:, -YEAR:], series.observed[:, -YEAR:])
        self.tried: list[ScoredFit] = []
        self.number = np.full(size, -1)  # in `tried`
        self.model = texts(size, "moving_average")
        self.mean = np.repeat(level[:, None], horizon, axis=1)
        self.fitted = np.where(series.observed, level[:, None], np.nan)
        self.held_out = np.full((size, YEAR), np.nan)
        self.estimates = np.full(size, None)
        self.loss = np.full(size, np.inf)
        self.model_count = np.zeros(size, dtype=np.int64)
        self.failed = np.zeros(size, dtype=bool)

    def compare(self, forms: list[ScoredFit]) -> None:
        """Take in the forms of one model."""
        competed = [np.isfinite(form.scores["mse"]) & form.fit.usable for form in forms]
        self.model_count[forms[0].rows] += np.any(competed, axis=0)
        for form in forms:
            fit, loss = form.fit, np.nan_to_num(form.scores["mse"], nan=np.inf)
            first = self.number[form.rows] < 0
            wins = fit.usable & (first | (loss < self.loss[form.rows] * (1 - 1e-9)))
            rows = form.rows[wins]
            self.model[rows], self.number[rows] = form.model, len(self.tried)
            self.mean[rows], self.fitted[rows] = fit.forecast[wins], fit.fitted[wins]
            self.held_out[rows], self.loss[rows] = form.held_out[wins], loss[wins]
            self.estimates[rows] = fit.estimates[wins]
            self.failed[form.rows] |= fit.failed
            self.tried.append(form)


def _best_forms(tried: list[ScoredFit], winner: Ints) -> pd.DataFrame:
    """One row per SKU and model: the form that won, or else the one that scored best."""
    won = [winner[form.rows] == number for number, form in enumerate(tried)]
    frames = [
        accuracy_rows(f, wins, wins.astype(float)) for f, wins in zip(tried, won, strict=True)
    ]
    frame = pd.concat(frames, ignore_index=True)
    ranked = frame.sort_values(["chosen", "mse"], ascending=[False, True], kind="stable")
    return ranked.drop_duplicates(["row", "model"]).sort_index()
