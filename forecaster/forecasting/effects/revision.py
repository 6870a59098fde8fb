"""A policy's choice while other models are tried against it, and the books kept straight."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from forecaster.accuracy import indices
from forecaster.arrays import Floats, Ints
from forecaster.forecasting.accuracy_rows import accuracy_rows
from forecaster.forecasting.holdout import ScoredFit, fit_and_score
from forecaster.forecasting.intervals.distribution import Either
from forecaster.forecasting.intervals.own_errors import OwnErrors
from forecaster.forecasting.result import Forecast, Rejected, Remarks, remarks_on
from forecaster.history.cleaning.clean import History
from forecaster.models.base import Model
from forecaster.models.one_series.case import Effects, Estimate
from forecaster.models.season import moving_average_indices

_CLEANED = ["row", "month", "quantity", "cleaned", "reason"]


@dataclass(frozen=True)
class Entry:
    """One SKU's part of a trial."""

    model: Model
    trial: ScoredFit
    at: int
    estimate: Estimate | None  # from the models that are fitted one by one

    @property
    def row(self) -> int:
        return int(self.trial.rows[self.at])

    @property
    def problem(self) -> str:
        return self.trial.fit.refusal[self.at]

    @property
    def loss(self) -> float:
        """Mean squared error on the held-out months; infinite if there is none."""
        loss = self.trial.scores["mse"][self.at]
        return np.inf if self.problem or np.isnan(loss) else float(loss)


class Revision:
    def __init__(self, policy: Forecast, history: History, months_wanted: int) -> None:
        self.policy, self.panel, self.series = policy, history.panel, history.repaired
        self.actual = history.actual()
        self._repaired = history.repaired.values != history.panel.net[:, :-1]
        self.horizon, self._months_wanted = policy.mean.shape[1], months_wanted
        copied = ("model", "rejected", "remarks", "failed", "mean", "held_out", "season")
        self._new = replace(policy, **{name: getattr(policy, name).copy() for name in copied})
        self._entries: list[Entry] = []
        self._published: dict[int, Entry] = {}

    def enter(self, model: Model, rows: Ints) -> list[Entry]:
        """Try a model, and return each SKU's best form of it."""
        by_form = []
        for form in model.forms if len(rows) else ():
            trial = fit_and_score(model, form, self.series, self.actual, rows, self.horizon)
            by_form.append([Entry(model, trial, *pair) for pair in enumerate(trial.fit.estimates)])
        best = [
            min(forms, key=lambda entry: (bool(entry.problem), entry.loss))
            for forms in zip(*by_form, strict=True)
        ]
        self._entries += best
        return best

    def finish_with_policy(self, entry: Entry, months: int) -> None:
        """Let the policy forecast what lies more than `months` ahead, and score the pair."""
        trial, at, row = entry.trial, entry.at, entry.row
        trial.fit.forecast[at, months:] = self.policy.mean[row, months:]
        later = np.flatnonzero(np.isfinite(trial.held_out[at]))[months:]
        fit_rmse = trial.scores["rmse"][at : at + 1] / trial.scores["janus"][at]
        trial.held_out[at, later] = self.policy.held_out[row, later]
        for name, value in indices(trial.held_out[[at]], self.actual[[row]], fit_rmse).items():
            trial.scores[name][at] = value[0]

    def publish(self, entry: Entry, why: str) -> None:
        new, row = self._new, entry.row
        self._published[row] = entry
        new.model[row], new.rejected[row] = entry.model.name, []
        new.remarks[row] = Remarks(replaced=True, notes=(why,))
        new.mean[row] = entry.trial.fit.forecast[entry.at]
        new.held_out[row], new.failed[row] = entry.trial.held_out[entry.at], False
        self._pass_on(entry)

    def add(self, entry: Entry, effects: Effects, why: str) -> None:
        """Keep the policy's forecast, with the planned effect that `entry` measured on top."""
        usual = self._new.mean[entry.row]
        moved = usual + effects.lift if effects.factor is None else usual * effects.factor
        self._new.mean[entry.row] = np.maximum(moved, 0.0)
        self.tell(entry.row, why)
        self._pass_on(entry)

    def tell(self, row: int, *sentences: str) -> None:
        said = self._new.remarks[row]
        self._new.remarks[row] = said._replace(notes=(*said.notes, *sentences))

    def fall_back(self, entry: Entry) -> None:
        new, row = self._new, entry.row
        new.rejected[row] = [*new.rejected[row], Rejected(entry.model.name, entry.problem)]
        new.failed[row] |= entry.trial.fit.failed[entry.at]

    def _pass_on(self, entry: Entry) -> None:
        said = remarks_on(entry.estimate, self._months_wanted)
        self.tell(entry.row, *said.notes)
        self._new.remarks[entry.row] = self._new.remarks[entry.row]._replace(gap=said.gap)

    def forecast(self) -> Forecast:
        new = replace(self._new, accuracy=self._trials())
        if not self._published:
            return new
        rows = np.array(sorted(self._published))
        replaced = np.isin(np.arange(len(self.series)), rows)
        fitted, baseline = np.full(self.series.values.shape, np.nan), self.series.values.copy()
        cleaned = []
        for row, entry in self._published.items():
            fitted[row] = entry.trial.fit.fitted[entry.at]
            if effects := entry.estimate and entry.estimate.effects:
                first = self.series.width - len(effects.baseline)
                baseline[row, first:] = effects.baseline
                cleaned += [(row, first + t, why) for t, why in enumerate(effects.causes) if why]
        ordinary = replace(self.series, values=baseline).take(rows)
        new.season[rows] = moving_average_indices(ordinary).multiplicative
        own = OwnErrors.measure(self.series, fitted, new.held_out - self.actual)
        return replace(
            new,
            distribution=Either(replaced, own, new.distribution),
            changes=self._cleaned(rows, baseline, cleaned),
        )

    def _trials(self) -> pd.DataFrame:
        """One row per SKU and model. Only what is published is chosen, and has a weight."""
        earlier = self.policy.accuracy.copy()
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
            frame = accuracy_rows(entries[0].trial, won, won.astype(float))
            frames.append(frame.iloc[[entry.at for entry in entries]])
        ranked = pd.concat(frames, ignore_index=True).sort_values(
            "chosen", ascending=False, kind="stable"
        )
        return ranked.drop_duplicates(["row", "model"]).sort_index()

    def _cleaned(
        self, rows: Ints, baseline: Floats, changes: list[tuple[int, int, str]]
    ) -> pd.DataFrame:
        """Of the policy's cleaning, only the repairs reached a replaced SKU."""
        first, repaired = self.series.origin - self.series.width, self._repaired
        records = [
            (row, first + t, self.panel.series.values[row, t], round(baseline[row, t], 6), why)
            for row, t, why in changes
            if not repaired[row, t]
        ]
        frames = [pd.DataFrame(records, columns=_CLEANED)] if records else []
        earlier = self.policy.changes
        row, month = (earlier[name].to_numpy(dtype=np.int64) for name in ("row", "month"))
        kept = earlier[~np.isin(row, rows) | repaired[row, month - first]]
        return pd.concat([kept, *frames], ignore_index=True)
