"""A policy's choice while other models are tried against it, and the books kept straight."""

import json
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from forecaster.accuracy import indices
from forecaster.arrays import Floats, Ints
from forecaster.forecasting.forecast import Choice
from forecaster.forecasting.holdout import Trial, try_form
from forecaster.forecasting.intervals.distribution import Either, OwnErrors
from forecaster.history.catalogue import Panel
from forecaster.models.base import Model, Series
from forecaster.models.one_series.case import Effects, Estimate
from forecaster.models.season import moving_average_indices

_CLEANED = ["row", "month", "quantity", "cleaned", "reason"]


@dataclass(frozen=True)
class Entry:
    """One SKU's part of a trial."""

    model: Model
    trial: Trial
    at: int
    estimate: Estimate | None  # from the models that are fitted one by one

    @property
    def row(self) -> int:
        return int(self.trial.rows[self.at])

    @property
    def problem(self) -> str:
        return self.trial.final.problem[self.at]

    @property
    def loss(self) -> float:
        """Mean squared error on the held-out months; infinite if there is none."""
        loss = self.trial.scores["mse"][self.at]
        return np.inf if self.problem or np.isnan(loss) else float(loss)


class Revision:
    def __init__(
        self, policy: Choice, panel: Panel, series: Series, actual: Floats, months_wanted: int
    ) -> None:
        self.policy, self.panel, self.series, self.actual = policy, panel, series, actual
        self.horizon, self._months_wanted = policy.mean.shape[1], months_wanted
        copied = ("model", "why", "fallback", "broke", "mean", "held_out", "season")
        self._new = replace(policy, **{name: getattr(policy, name).copy() for name in copied})
        self._entries: list[Entry] = []
        self._published: dict[int, Entry] = {}

    def enter(self, model: Model, rows: Ints) -> list[Entry]:
        """Try a model, and return each SKU's best form of it."""
        by_form = []
        for form in model.forms if len(rows) else ():
            trial = try_form(model, form, self.series, self.actual, rows, self.horizon)
            estimates: Any = trial.final.parameters.pop("model.estimate", [None] * len(rows))
            by_form.append([Entry(model, trial, *pair) for pair in enumerate(estimates)])
        best = [
            min(forms, key=lambda entry: (bool(entry.problem), entry.loss))
            for forms in zip(*by_form, strict=True)
        ]
        self._entries += best
        return best

    def finish_with_policy(self, entry: Entry, months: int) -> None:
        """Let the policy forecast what lies more than `months` ahead, and score the pair."""
        trial, at, row = entry.trial, entry.at, entry.row
        trial.final.forecast[at, months:] = self.policy.mean[row, months:]
        later = np.flatnonzero(np.isfinite(trial.held_out[at]))[months:]
        fit_rmse = trial.scores["rmse"][at : at + 1] / trial.scores["janus"][at]
        trial.held_out[at, later] = self.policy.held_out[row, later]
        for name, value in indices(trial.held_out[[at]], self.actual[[row]], fit_rmse).items():
            trial.scores[name][at] = value[0]

    def publish(self, entry: Entry, why: str) -> None:
        new, row = self._new, entry.row
        self._published[row] = entry
        new.model[row], new.why[row], new.fallback[row] = entry.model.name, why, ""
        new.mean[row] = entry.trial.final.forecast[entry.at]
        new.held_out[row], new.broke[row] = entry.trial.held_out[entry.at], False
        if found := entry.estimate:
            self._notes(row, " ".join(found.notes), found.gap, found.covered)

    def add(self, entry: Entry, effects: Effects, why: str) -> None:
        """Keep the policy's forecast, with the planned effect that `entry` measured on top."""
        usual = self._new.mean[entry.row]
        moved = usual + effects.lift if effects.factor is None else usual * effects.factor
        self._new.mean[entry.row] = np.maximum(moved, 0.0)
        self.tell(entry.row, why)
        if found := entry.estimate:
            self._notes(entry.row, " ".join(found.notes), found.gap, found.covered)

    def tell(self, row: int, *sentences: str) -> None:
        self._new.why[row] = " ".join(filter(None, [self._new.why[row], *sentences]))

    def fall_back(self, entry: Entry) -> None:
        new, row = self._new, entry.row
        problem = f"Could not use {entry.model.name}: {entry.problem}."
        new.fallback[row] = f"{new.fallback[row]} {problem}".lstrip()
        new.broke[row] |= entry.trial.final.broke[entry.at]

    def pass_on_notes(self, model: str) -> None:
        """What a model that the policy itself ran has to say about each SKU."""
        trials = self.policy.trials
        chosen = trials[(trials["model"] == model) & (trials["chosen"] == 1)]
        for row, text in zip(chosen["row"], chosen["parameters"], strict=True):
            said = json.loads(text) if isinstance(text, str) else {}
            notes, gap = said.get("model.notes", ""), said.get("model.gap", "")
            self._notes(row, notes, gap, said.get("model.months_with_drivers"))

    def _notes(self, row: int, notes: str, gap: str, covered: int | None) -> None:
        self.tell(row, notes)
        if covered is not None and covered < self._months_wanted:
            self._new.fallback[row] = f"{self._new.fallback[row]} {gap}".lstrip()

    def choice(self) -> Choice:
        new = replace(self._new, trials=self._trials())
        if not self._published:
            return new
        rows = np.array(sorted(self._published))
        replaced = np.isin(np.arange(len(self.series)), rows)
        fitted, baseline = np.full(self.series.values.shape, np.nan), self.series.values.copy()
        cleaned = []
        for row, entry in self._published.items():
            fitted[row] = entry.trial.final.fitted[entry.at]
            if effects := entry.estimate and entry.estimate.effects:
                first = self.series.width - len(effects.baseline)
                baseline[row, first:] = effects.baseline
                cleaned += [(row, first + t, why) for t, why in enumerate(effects.causes) if why]
        ordinary = replace(self.series, values=baseline).take(rows)
        new.season[rows] = moving_average_indices(ordinary).multiplicative
        own = OwnErrors.measure(self.series, fitted, new.held_out - self.actual)
        return replace(
            new,
            spread=Either(replaced, own, new.spread),
            cleaned=self._cleaned(rows, baseline, cleaned),
        )

    def _trials(self) -> pd.DataFrame:
        """One row per SKU and model. Only what is published is chosen, and has a weight."""
        earlier = self.policy.trials.copy()
        beaten = earlier["row"].isin(self._published)
        earlier.loc[beaten, "chosen"] = 0
        earlier.loc[beaten & earlier["weight"].notna(), "weight"] = 0.0
        by_trial: dict[int, list[Entry]] = {}
        for entry in self._entries:
            by_trial.setdefault(id(entry.trial), []).append(entry)
        frames = [earlier]
        for entries in by_trial.values():
            won = np.zeros(len(entries[0].trial.rows), dtype=bool)
            won[[e.at for e in entries if self._published.get(e.row) is e]] = True
            frame = entries[0].trial.frame(won, won.astype(float))
            frames.append(frame.iloc[[entry.at for entry in entries]])
        ranked = pd.concat(frames, ignore_index=True).sort_values(
            "chosen", ascending=False, kind="stable"
        )
        return ranked.drop_duplicates(["row", "model"]).sort_index()

    def _cleaned(
        self, rows: Ints, baseline: Floats, changes: list[tuple[int, int, str]]
    ) -> pd.DataFrame | None:
        """Of the policy's cleaning, only the filling of stock-outs reached a replaced SKU."""
        first, unknown = self.series.origin - self.series.width, self.panel.unknown
        records = [
            (row, first + t, self.panel.series.values[row, t], round(baseline[row, t], 6), why)
            for row, t, why in changes
            if not unknown[row, t]
        ]
        frames = [pd.DataFrame(records, columns=_CLEANED)] if records else []
        if (earlier := self.policy.cleaned) is not None:
            row, month = (earlier[name].to_numpy(dtype=np.int64) for name in ("row", "month"))
            frames.insert(0, earlier[~np.isin(row, rows) | unknown[row, month - first]])
        return pd.concat(frames, ignore_index=True) if frames else None
