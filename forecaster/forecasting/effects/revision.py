"""Put pinned models' forecasts in place of the policy's, with their scores, bands and cleaning."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Texts, padded
from forecaster.forecasting.accuracy_rows import accuracy_rows
from forecaster.forecasting.holdout import ScoredFit
from forecaster.forecasting.intervals.own_errors import own_spread
from forecaster.forecasting.result import Forecast, Rejected, remarks_on
from forecaster.history.cleaning.clean import History
from forecaster.models.base import Model
from forecaster.models.season import moving_average_indices
from forecaster.settings.forecast import LONGEST_HORIZON

Trial = tuple[Model, Sequence[ScoredFit]]  # each form of the model, on the same SKUs


def revised(policy: Forecast, history: History, trials: Sequence[Trial], horizon: int) -> Forecast:
    series = history.repaired  # these models explain spikes themselves
    copied = ("model", "rejected", "remarks", "failed", "held_out", "season")
    new = replace(policy, **{name: getattr(policy, name).copy() for name in copied})
    new = replace(new, mean=padded(new.mean, 0, LONGEST_HORIZON - new.mean.shape[1], np.nan))
    replaced, scores = np.zeros(len(series), dtype=bool), []
    fitted, baseline = np.full(series.values.shape, np.nan), series.values.copy()
    causes = np.full(series.values.shape, "", dtype=object)
    for model, forms in trials:
        for number, form in enumerate(forms):
            best, fit = _best_forms(forms) == number, form.fit
            scores.append(accuracy_rows(form, fit.usable, fit.usable.astype(float))[best])
            for at, row in zip(np.flatnonzero(best), form.rows[best], strict=True):
                if not fit.usable[at]:
                    new.rejected[row] = [*new.rejected[row], Rejected(model.name, fit.refusal[at])]
                    new.failed[row] |= fit.failed[at]
                    continue
                replaced[row], fitted[row], estimate = True, fit.fitted[at], fit.estimates[at]
                new.model[row], new.rejected[row], new.failed[row] = model.name, [], False
                new.mean[row], new.held_out[row] = fit.forecast[at], form.held_out[at]
                new.remarks[row] = remarks_on(estimate, horizon)._replace(pinned=model.title)
                if effects := estimate and estimate.effects:
                    months = slice(series.width - len(effects.baseline), None)
                    baseline[row, months], causes[row, months] = effects.baseline, effects.causes
    new = replace(new, accuracy=_accuracy(policy.accuracy, scores, replaced))
    if not replaced.any():
        return new
    ordinary = replace(series, values=baseline).take(replaced)
    new.season[replaced] = moving_average_indices(ordinary).multiplicative
    own = own_spread(series, fitted, new.held_out - history.actual(), new.mean)
    return replace(
        new,
        spread=policy.spread.unless(replaced, own),
        changes=_changes(policy.changes, history, replaced, baseline, causes),
    )


def _best_forms(forms: Sequence[ScoredFit]) -> np.ndarray:
    """For each SKU, the usable form with the least squared error on the held-out months."""
    unscored = np.finfo(float).max
    losses = [
        np.where(form.fit.usable, np.nan_to_num(form.scores["mse"], nan=unscored), np.inf)
        for form in forms
    ]
    return np.asarray(np.argmin(losses, axis=0))


def _accuracy(policy: pd.DataFrame, pinned: list[pd.DataFrame], replaced: Bools) -> pd.DataFrame:
    """One row per SKU and model. Only what is published is chosen, and has a weight."""
    policy = policy.copy()
    beaten = replaced[policy["row"].to_numpy()]
    policy.loc[beaten, "chosen"] = 0
    policy.loc[beaten & policy["weight"].notna(), "weight"] = 0.0
    rows = pd.concat([policy, *filter(len, pinned)], ignore_index=True)
    ranked = rows.sort_values("chosen", ascending=False, kind="stable")
    return ranked.drop_duplicates(["row", "model"]).sort_index()


def _changes(
    policy: pd.DataFrame, history: History, replaced: Bools, baseline: Floats, causes: Texts
) -> pd.DataFrame:
    """Of the policy's cleaning, only the repairs reached a replaced SKU. Its model did the rest."""
    series = history.repaired
    first, repaired = series.origin - series.width, series.values != history.panel.net[:, :-1]
    row, month = (policy[name].to_numpy(dtype=np.int64) for name in ("row", "month"))
    kept = policy[~replaced[row] | repaired[row, month - first]]
    rows, columns = cells = np.nonzero((causes != "") & ~repaired)
    own = pd.DataFrame(
        {
            "row": rows,
            "month": first + columns,
            "quantity": history.panel.series.values[cells],
            "cleaned": baseline[cells].round(6),
            "reason": causes[cells],
        }
    )
    return pd.concat([kept, own], ignore_index=True) if len(own) else kept
