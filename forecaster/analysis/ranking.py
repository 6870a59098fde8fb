"""Rank models by their error on the last periods, which they were not shown."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from forecaster.analysis.fitting import estimate
from forecaster.arrays import Floats
from forecaster.models.one_series.case import Case, Refusal
from forecaster.models.one_series.one_by_one import completed
from forecaster.settings.studies import ModelOptions

_BASELINES = ("moving_average", "ses", "linear_trend")


@dataclass(frozen=True)
class Score:
    model: str
    rmse: float = np.nan
    mae: float = np.nan
    mape: float = np.nan  # per cent; NaN if a held-out value is zero
    one_step_mape: float = np.nan  # each period from those before it, coefficients frozen
    note: str | None = None


def rivals(case: Case, model: str | None) -> list[str]:
    """With a model, the baselines and the curve that it extends; otherwise all that make sense."""
    names = [*_BASELINES, *["seasonal_naive"] * (case.period > 1)]
    if model:
        plain = model.removesuffix("_sarmax")
        return list(dict.fromkeys([model, plain, *["bass"] * (plain in ("ggm", "gbm")), *names]))
    names += ["mean", "bass", "ggm", "gbm", "gompertz", "sarima", "intervention"]
    names += ["bass_sarmax"] * (case.period > 1) + ["regression", "indicator"] * bool(case.drivers)
    return names + ["holt_winters_add", "holt_winters_mul"] * (case.period == 12)


def rank(case: Case, models: Mapping[str, ModelOptions], held: int) -> list[Score]:
    """Best first; those that could not be scored come last, with the reason."""
    scores = [_score(name, options, case, held) for name, options in models.items()]
    return sorted(scores, key=lambda score: np.nan_to_num(score.rmse, nan=np.inf))


def _score(name: str, options: ModelOptions, case: Case, held: int) -> Score:
    past, actual, note = case.before(held), case.values[-held:], None
    if name != "indicator" and any(driver.end < len(case) + held for driver in case.drivers):
        past = replace(past, drivers=case.drivers)
        note = "given the drivers' actual values"
    try:
        found = completed(estimate(name, past, held, options), past)
    except Refusal as why:
        return Score(name, note=str(why))
    used = {*found.parameters, *(p.removeprefix("beta.") for p in found.parameters)}
    errors = found.forecast - actual
    stepped = np.nan
    if found.one_step:
        with np.errstate(all="ignore"):
            stepped = _mape(found.one_step(actual), actual)
    return Score(
        name,
        float(np.sqrt(np.mean(errors**2))),
        float(np.abs(errors).mean()),
        _mape(found.forecast, actual),
        stepped,
        note if any(driver.name in used for driver in case.drivers) else None,
    )


def _mape(forecast: Floats, actual: Floats) -> float:
    return float(100 * np.abs(forecast / actual - 1).mean()) if actual.all() else np.nan
