"""Policy `classic`: one model per SKU, the best of its route on held-out months."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts, masked_mean, texts
from forecaster.forecasting.forecast import Choice
from forecaster.forecasting.holdout import Trial, try_form
from forecaster.forecasting.intervals.distribution import OwnErrors
from forecaster.lifecycle.routes import Tiers
from forecaster.models.base import Series
from forecaster.models.registry import MODELS
from forecaster.models.season import moving_average_indices
from forecaster.months import YEAR
from forecaster.words import span

LAST_RESORT = "moving_average"


class _Winners:
    """The best trial so far for each SKU. It starts as the 12-month mean, which cannot fail."""

    def __init__(self, series: Series, horizon: int) -> None:
        size = len(series)
        level = masked_mean(series.values[:, -YEAR:], series.observed[:, -YEAR:])
        self.model = texts(size, LAST_RESORT)
        self.mean = np.repeat(level[:, None], horizon, axis=1)
        self.fitted = np.where(series.observed, level[:, None], np.nan)
        self.held_out = np.full((size, YEAR), np.nan)
        self.loss = np.full(size, np.inf)
        self.trial = np.full(size, -1)
        self.rivals = np.zeros(size, dtype=np.int64)

    def offer(self, trial: Trial, number: int) -> None:
        loss = np.nan_to_num(trial.scores["mse"], nan=np.inf)
        first = self.trial[trial.rows] < 0
        wins = trial.final.usable & (first | (loss < self.loss[trial.rows] * (1 - 1e-9)))
        rows = trial.rows[wins]
        self.model[rows], self.trial[rows], self.loss[rows] = trial.model, number, loss[wins]
        self.mean[rows], self.fitted[rows] = trial.final.forecast[wins], trial.final.fitted[wins]
        self.held_out[rows] = trial.held_out[wins]


def choose(
    series: Series, actual: Floats, routes: Texts, table: Mapping[str, Tiers], horizon: int
) -> Choice:
    winners = _Winners(series, horizon)
    trials: list[Trial] = []
    fell_back = np.zeros(len(series), dtype=bool)
    for route, tiers in table.items():
        for tier in tiers:
            rows = np.flatnonzero((routes == route) & (winners.trial < 0))
            for model in (MODELS[name] for name in tier if len(rows)):
                scored = np.zeros(len(rows), dtype=bool)
                for form in model.forms:
                    trials.append(try_form(model, form, series, actual, rows, horizon))
                    winners.offer(trials[-1], len(trials) - 1)
                    scored |= np.isfinite(trials[-1].scores["mse"]) & trials[-1].final.usable
                winners.rivals[rows] += scored
            fell_back[rows[winners.trial[rows] < 0]] = True

    broke = np.zeros(len(series), dtype=bool)
    for trial in trials:
        broke[trial.rows] |= trial.final.broke
    frame = _best_forms(trials, winners.trial)
    fallback = _problems(frame, len(series))
    fallback[~(fell_back | broke)] = ""
    return Choice(
        winners.model,
        _why(winners),
        fallback,
        broke,
        winners.mean,
        winners.held_out,
        moving_average_indices(series).multiplicative,
        OwnErrors.measure(series, winners.fitted, winners.held_out - actual),
        frame,
    )


def _best_forms(trials: list[Trial], winner: Ints) -> pd.DataFrame:
    """One row per SKU and model: the form that won, or else the one that scored best."""
    won = [winner[trial.rows] == number for number, trial in enumerate(trials)]
    frame = pd.concat(
        [trial.frame(wins, wins.astype(float)) for trial, wins in zip(trials, won, strict=True)],
        ignore_index=True,
    )
    ranked = frame.sort_values(["chosen", "mse"], ascending=[False, True], kind="stable")
    return ranked.drop_duplicates(["row", "model"]).sort_index()


def _problems(frame: pd.DataFrame, size: int) -> Texts:
    problems = texts(size)
    noted = frame.dropna(subset="note")
    for row, model, note in zip(noted["row"], noted["model"], noted["note"], strict=True):
        problems[row] = f"{problems[row]} Could not use {model}: {note}.".lstrip()
    return problems


def _why(winners: _Winners) -> Texts:
    why = texts(len(winners.model))
    months = np.isfinite(winners.held_out).sum(axis=1)
    for row, (name, rivals) in enumerate(zip(winners.model, winners.rivals, strict=True)):
        contest = f", the best of {rivals} models on the last {span(months[row])}"
        why[row] = f"Forecast with {MODELS[name].title}{contest if rivals > 1 else ''}."
    why[winners.model == "zero"] = "The forecast is zero."
    return why
