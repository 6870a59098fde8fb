"""Policy `auto`: a weighted blend of the members of each SKU's route.

`lifecycle/routes.py` lists the members, `ensemble/model.py` fits them, `ensemble/members.py` blends
them, and `intervals/calibration.py` gives the bands. This file also scores the blend.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from forecaster.accuracy import indices
from forecaster.arrays import Bools, Floats, divide, masked_mean, texts
from forecaster.forecasting.accuracy_rows import accuracy_rows
from forecaster.forecasting.ensemble.model import BLEND_MONTHS, Ensemble, in_route
from forecaster.forecasting.holdout import ScoredFit, held_out_months, tested_lift
from forecaster.forecasting.intervals.calibration import Calibration
from forecaster.forecasting.result import Forecast, Rejected, Remarks
from forecaster.history.cleaning.clean import History, clean
from forecaster.lifecycle.phase import Diagnosis, diagnose, review
from forecaster.lifecycle.routes import MEMBERS, auto_route
from forecaster.models.base import Fit
from forecaster.months import YEAR
from forecaster.settings import Settings
from forecaster.settings.forecast import LifecycleSettings

COMBINATION = "combination"
BASELINES = ("moving_average", "seasonal_naive")  # scored for every SKU, to compare with


def forecast(
    history: History,
    diagnosis: Diagnosis,
    ensemble: Ensemble,
    holdout_ensemble: Ensemble,
    calibration: Calibration,
    settings: Settings,
) -> Forecast:
    series = history.cleaned
    routes = auto_route(diagnosis, settings.lifecycle)
    live = routes != "dormant"
    tried = in_route(routes) | (np.isin(MEMBERS, BASELINES) & live[:, None])
    fits, members = ensemble.fit(history, routes, BLEND_MONTHS, tried)
    # Where the blend contradicts the phase, the SKU gets the weights of its new phase's route.
    reviewed = review(diagnosis, history, members.blend(ensemble.weights)[1], settings.lifecycle)
    members = replace(members, routes=auto_route(reviewed, settings.lifecycle))
    weights, mean = members.blend(ensemble.weights)
    # A 12-month mean is a member of every route, so only a fault can leave a SKU with none.
    empty = live & (weights.sum(axis=1) == 0)
    last_year = masked_mean(series.values[empty, -YEAR:], series.observed[empty, -YEAR:])
    mean[empty] = last_year[:, None]

    held_out, fit_rmse = _hold_out(history, holdout_ensemble, settings.lifecycle, tried)
    held_out[~live, -1] *= 0
    actual, size = history.actual(), len(series)
    frames = []
    rejected: list[list[Rejected]] = [[] for _ in routes]
    for name, fit in fits.items():
        column = MEMBERS.index(name)
        if len(rows := np.flatnonzero(tried[:, column])):
            scores = indices(held_out[rows, column], actual[rows], fit_rmse[rows, column])
            scored = ScoredFit(name, rows, fit.take(rows), held_out[rows, column], scores)
            frames.append(accuracy_rows(scored, np.zeros(len(rows), bool), weights[rows, column]))
        for row in np.flatnonzero(fit.failed):
            rejected[row].append(Rejected(name, fit.refusal[row]))
    model = np.where(live, COMBINATION, "zero").astype(object)
    blend = Fit(np.empty((size, 0)), mean, refusal=texts(size))
    scores = indices(held_out[:, -1], actual, fit_rmse[:, -1])
    scored = ScoredFit(COMBINATION, np.arange(size), blend, held_out[:, -1], scores)
    blends = accuracy_rows(scored, np.ones(size, bool), 1.0 - live).assign(model=model)

    return Forecast(
        model=model,
        mean=mean,
        spread=calibration.spread(members, weights, mean),
        season=members.season,
        held_out=held_out[:, -1],
        model_count=(weights > 0).sum(axis=1),
        weights=weights,
        restrained=members.restraint.holds(mean),
        rejected=rejected,
        failed=np.array(list(map(bool, rejected))),
        remarks=[Remarks()] * size,
        accuracy=pd.concat([*frames, blends], ignore_index=True),
        changes=history.changes(),
    )


def _hold_out(
    history: History, ensemble: Ensemble, rules: LifecycleSettings, tried: Bools
) -> tuple[Floats, Floats]:
    """Forecasts of the last months (SKU, member, 12), and the RMSE of their fits (SKU, member).

    The blend comes after the last member.
    """
    series, panel = history.cleaned, history.panel
    panel = replace(panel, lift=panel.lift and panel.lift.as_tested())
    held_out = np.full((len(series), len(MEMBERS) + 1, YEAR), np.nan)
    fit_rmse = np.full(held_out.shape[:2], np.nan)
    months = held_out_months(series.length)
    for count in np.unique(months[months > 0]).tolist():
        rows = np.flatnonzero(months == count)
        then = clean(panel.take(rows).before(count), ensemble.shocks)
        past = then.cleaned
        routes = auto_route(diagnose(then, rules), rules)
        fits, members = ensemble.fit(then, routes, count, tried[rows])
        weights, held_out[rows, -1, -count:] = members.blend(ensemble.weights)
        fitted, share = np.zeros((2, *past.values.shape))
        for name, fit in fits.items():
            column = MEMBERS.index(name)
            held_out[rows, column, -count:], fit_rmse[rows, column] = fit.forecast, fit.rmse(past)
            fitted += weights[:, column, None] * np.nan_to_num(fit.fitted)
            share += weights[:, column, None] * np.isfinite(fit.fitted)
        misses = divide(fitted, share) - past.values
        fit_rmse[rows, -1] = np.sqrt(masked_mean(misses**2, share > 0, np.nan))
    return held_out * tested_lift(history)[:, None], fit_rmse
