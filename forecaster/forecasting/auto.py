"""Policy `auto`: a weighted blend of the members of each SKU's route."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.accuracy import indices
from forecaster.arrays import Bools, Floats, Texts, divide, masked_mean, texts
from forecaster.forecasting.ensemble.members import (
    MEMBERS,
    Lessons,
    Votes,
    blend,
    disagreement,
    in_route,
    vote,
)
from forecaster.forecasting.ensemble.pooled import POOLED
from forecaster.forecasting.forecast import Choice
from forecaster.forecasting.guard import Attempt
from forecaster.forecasting.holdout import Trial, held_out_months
from forecaster.forecasting.intervals.calibration import Calibration, Situation
from forecaster.forecasting.intervals.distribution import whole_units
from forecaster.history.cleaning.outliers import damp_spikes
from forecaster.lifecycle.phase import diagnose
from forecaster.lifecycle.routes import segment
from forecaster.models.base import Series
from forecaster.models.registry import MODELS
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

COMBINATION = "combination"
BASELINES = ("moving_average", "seasonal_naive")  # scored for every SKU, to compare with


@dataclass(frozen=True)
class Recipe:
    """All that a forecast needs from the catalogue, learned from months before some origin."""

    lessons: Lessons
    weights: dict[str, dict[str, float]]


@dataclass(frozen=True)
class Knowledge:
    now: Recipe
    earlier: Recipe  # learned without the held-out months, so that it can be scored on them
    calibration: Calibration


def choose(
    series: Series,
    clean: Series,
    actual: Floats,
    families: Texts,
    segments: Texts,
    knowledge: Knowledge,
    rules: LifecycleSettings,
    horizon: int,
) -> Choice:
    live = segments != "dormant"
    tried = in_route(segments) | (np.isin(MEMBERS, BASELINES) & live[:, None])
    votes = vote(clean, families, knowledge.now.lessons, segments, horizon, tried)
    weights = votes.weights(knowledge.now.weights)
    mean = blend(weights, votes.forecasts)
    # A 12-month mean is a member of every route, so only a fault can leave a SKU with none.
    empty = live & (weights.sum(axis=1) == 0)
    mean[empty] = masked_mean(clean.values[empty, -YEAR:], clean.observed[empty, -YEAR:])[:, None]
    held_out, fit_rmse = _hold_out(series, families, knowledge.earlier, rules, tried)
    held_out[~live, -1] *= 0

    frames = []
    for column, name in enumerate(MEMBERS):
        if name in votes.attempts:
            rows = np.flatnonzero(tried[:, column])
            scores = indices(held_out[rows, column], actual[rows], fit_rmse[rows, column])
            trial = Trial(
                name, rows, votes.attempts[name].take(rows), held_out[rows, column], scores
            )
            frames.append(trial.frame(np.zeros(len(rows), dtype=bool), weights[rows, column]))
    model = np.where(live, COMBINATION, "zero").astype(object)
    size = len(series)
    whole = Attempt(np.empty((size, 0)), mean, {}, texts(size), np.zeros(size, dtype=bool))
    scores = indices(held_out[:, -1], actual, fit_rmse[:, -1])
    blended = Trial(COMBINATION, np.arange(size), whole, held_out[:, -1], scores)
    frames.append(blended.frame(np.ones(size, dtype=bool), 1.0 - live).assign(model=model))

    fallback = _faults(votes)
    now = Situation(
        segments, votes.features, mean, disagreement(weights, votes.forecasts), whole_units(series)
    )
    return Choice(
        model,
        _why(weights, live),
        fallback,
        fallback != "",
        mean,
        held_out[:, -1],
        votes.season,
        knowledge.calibration.spread(now),
        pd.concat([frame for frame in frames if len(frame)], ignore_index=True),
    )


def _hold_out(
    series: Series, families: Texts, earlier: Recipe, rules: LifecycleSettings, tried: Bools
) -> tuple[Floats, Floats]:
    """What each member, and last the blend, forecast for the final months; and their fit's RMSE."""
    held_out = np.full((len(series), len(MEMBERS) + 1, YEAR), np.nan)
    fit_rmse = np.full(held_out.shape[:2], np.nan)
    months = held_out_months(series.length)
    for count in np.unique(months[months > 0]).tolist():
        rows = np.flatnonzero(months == count)
        past = damp_spikes(series.take(rows).before(count))
        segments = segment(diagnose(past, rules), rules)
        votes = vote(past, families[rows], earlier.lessons, segments, count, tried[rows])
        weights = votes.weights(earlier.weights)
        fitted, share = np.zeros((2, *past.values.shape))
        for name, member in votes.attempts.items():
            column = MEMBERS.index(name)
            held_out[rows, column, -count:] = member.forecast
            fit_rmse[rows, column] = member.fit_rmse(past)
            fitted += weights[:, column, None] * np.nan_to_num(member.fitted)
            share += weights[:, column, None] * np.isfinite(member.fitted)
        held_out[rows, -1, -count:] = blend(weights, votes.forecasts)
        misses = divide(fitted, share) - past.values
        fit_rmse[rows, -1] = np.sqrt(masked_mean(misses**2, share > 0, np.nan))
    return held_out, fit_rmse


def _faults(votes: Votes) -> Texts:
    faults = texts(len(votes.segments))
    for name, member in votes.attempts.items():
        for row in np.flatnonzero(member.broke):
            faults[row] = f"{faults[row]} Could not use {name}: {member.problem[row]}.".lstrip()
    return faults


def _why(weights: Floats, live: Bools) -> Texts:
    titles = [
        "what similar SKUs went on to sell" if name == POOLED else MODELS[name].title
        for name in MEMBERS
    ]
    why = texts(len(live), "The forecast is zero.")
    counts, top = (weights > 0).sum(axis=1), weights.round(9).argmax(axis=1)
    for row in np.flatnonzero(live):
        why[row] = (
            f"Forecast with a blend of {counts[row]} models, "
            f"led by {titles[top[row]]} ({weights[row, top[row]]:.0%})."
        )
    return why
