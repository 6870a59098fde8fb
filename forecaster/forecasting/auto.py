"""Policy `auto`: a weighted blend of the members of each SKU's route.

`ensemble/members.py` lists the members, `ensemble/model.py` fits them, `ensemble/blend.py` blends
them, and `intervals/calibration.py` gives the spread. This file also scores the blend.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from forecaster.accuracy import indices
from forecaster.arrays import Bools, Floats, Texts, divide, masked_mean, texts
from forecaster.forecasting.accuracy_rows import accuracy_rows
from forecaster.forecasting.ensemble.members import DEFAULT_WEIGHTS, NAMES, by_route
from forecaster.forecasting.ensemble.model import BLEND_MONTHS, Ensemble
from forecaster.forecasting.holdout import ScoredFit, held_out_months, tested_lift
from forecaster.forecasting.intervals.calibration import Calibration
from forecaster.forecasting.result import Forecast, Rejected, Remarks
from forecaster.history.cleaning.clean import History, clean
from forecaster.lifecycle.phase import Diagnosis
from forecaster.lifecycle.routes import auto_route
from forecaster.models.base import Fit
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

COMBINATION = "combination"
BASELINES = ("moving_average", "seasonal_naive")  # scored for every SKU, to compare with
_BLEND = -1  # in arrays by member, it comes after the last


def forecast(
    history: History,
    diagnosis: Diagnosis,
    alive: Floats,
    ensemble: Ensemble,
    holdout_ensemble: Ensemble,
    calibration: Calibration,
    rules: LifecycleSettings,
) -> Forecast:
    """`alive` is `Survival.chances`."""
    series, routes = history.cleaned, auto_route(diagnosis, rules)
    live = routes != "dormant"
    tried = (by_route(DEFAULT_WEIGHTS, routes) > 0) | (np.isin(NAMES, BASELINES) & live[:, None])
    fits, members = ensemble.fit(history, routes, alive, BLEND_MONTHS, tried)
    weights, mean = members.blend(ensemble.weights)
    # `seasonal_average` is a member of every route, so only a fault can leave a SKU with none.
    empty = live & (weights.sum(axis=1) == 0)
    mean[empty] = masked_mean(series.values[empty, -YEAR:], series.observed[empty, -YEAR:])[:, None]

    rejected: list[list[Rejected]] = [[] for _ in routes]
    for name, fit in fits.items():
        for row in np.flatnonzero(fit.failed):
            rejected[row].append(Rejected(name, fit.refusal[row]))
    model = np.where(live, COMBINATION, "zero").astype(object)
    held_out, fit_rmse = _hold_out(history, holdout_ensemble, rules, tried)
    held_out[~live, _BLEND] *= 0
    return Forecast(
        model=model,
        mean=mean,
        spread=calibration.spread(members, weights, mean),
        season=members.season,
        held_out=held_out[:, _BLEND],
        model_count=(weights > 0).sum(axis=1),
        weights=weights,
        restrained=members.restraint.holds(mean),
        rejected=rejected,
        failed=np.array(list(map(bool, rejected))),
        remarks=[Remarks()] * len(series),
        accuracy=_accuracy(history.actual(), fits, tried, weights, model, held_out, fit_rmse),
        changes=history.changes(),
    )


def _hold_out(
    history: History, ensemble: Ensemble, rules: LifecycleSettings, tried: Bools
) -> tuple[Floats, Floats]:
    """Forecasts of the last months (SKU, member, 12), and the RMSE of their fits (SKU, member)."""
    panel = replace(history.panel, lift=history.panel.lift and history.panel.lift.as_tested())
    held_out = np.full((len(tried), len(NAMES) + 1, YEAR), np.nan)
    fit_rmse = np.full(held_out.shape[:2], np.nan)
    months = held_out_months(history.cleaned.length)
    for count in np.unique(months[months > 0]).tolist():
        rows = np.flatnonzero(months == count)
        then = clean(panel.take(rows).before(count), ensemble.shocks)
        past = then.cleaned
        fits, members = ensemble.route_and_fit(then, rules, count, tried[rows])
        weights, held_out[rows, _BLEND, -count:] = members.blend(ensemble.weights)
        # The blend's fitted values are the weighted mean of the members that have any.
        fitted, share = np.zeros((2, *past.values.shape))
        for name, fit in fits.items():
            column = NAMES.index(name)
            held_out[rows, column, -count:], fit_rmse[rows, column] = fit.forecast, fit.rmse(past)
            fitted += weights[:, column, None] * np.nan_to_num(fit.fitted)
            share += np.where(np.isfinite(fit.fitted), weights[:, column, None], 0.0)
        misses = divide(fitted, share) - past.values
        fit_rmse[rows, _BLEND] = np.sqrt(masked_mean(misses**2, share > 0, np.nan))
    return held_out * tested_lift(history)[:, None], fit_rmse


def _accuracy(
    actual: Floats,
    fits: dict[str, Fit],
    tried: Bools,
    weights: Floats,
    model: Texts,
    held_out: Floats,
    fit_rmse: Floats,
) -> pd.DataFrame:
    """A row for each member that was tried, and one for what is published."""
    frames, size = [], len(actual)
    for name, fit in fits.items():
        column = NAMES.index(name)
        if len(rows := np.flatnonzero(tried[:, column])):
            scores = indices(held_out[rows, column], actual[rows], fit_rmse[rows, column])
            scored = ScoredFit(name, rows, fit.take(rows), held_out[rows, column], scores)
            frames.append(accuracy_rows(scored, np.zeros(len(rows), bool), weights[rows, column]))
    no_fit = Fit(np.empty((size, 0)), np.empty((size, 0)), refusal=texts(size))
    scores = indices(held_out[:, _BLEND], actual, fit_rmse[:, _BLEND])
    blend = ScoredFit(COMBINATION, np.arange(size), no_fit, held_out[:, _BLEND], scores)
    published = accuracy_rows(blend, np.ones(size, bool), np.where(model == "zero", 1.0, 0.0))
    return pd.concat([*frames, published.assign(model=model)], ignore_index=True)
