"""Study one series: fit, diagnose and compare, and gather it all as plain data."""

from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from forecaster.analysis import diagnostics
from forecaster.analysis.fitting import estimate
from forecaster.analysis.ranking import Score, rank, rivals
from forecaster.analysis.subject import Subject
from forecaster.errors import ForecasterError, UsageError
from forecaster.models.one_series.arima.disturbances import level_break
from forecaster.models.one_series.case import Case, Estimate, Refusal
from forecaster.models.one_series.effects import sentence
from forecaster.models.registry import configured, options_of
from forecaster.settings.studies import ModelOptions

_WITH_EVENTS = ("intervention", "regression", "indicator")
_WORTH_IT = 0.25  # partial R² from which a larger curve is kept


@dataclass(frozen=True)
class Study:
    subject: Subject
    model: str
    found: Estimate
    held: int
    ranking: list[Score]

    def as_data(self) -> dict[str, Any]:
        """Fit for strict JSON: whatever is not a finite number is None."""
        case, found = self.subject.case, self.found
        rows, nested = diagnostics.estimates(found), diagnostics.nested(found)
        tests = diagnostics.tests(found, case.values, case.period)
        plain, adjusted = diagnostics.r_squared(found)
        notes = [*self.subject.notes, *_notes(found, rows, nested, tests)]
        if case.events and self.model not in _WITH_EVENTS:
            notes.append(f"Model {self.model} does not use events; intervention does.")
        data = {
            "series": _series(self.subject),
            "model": self.model,
            "form": found.form,
            "parameters": found.parameters,
            "rss": found.rss,
            "r_squared": plain,
            "adjusted_r_squared": adjusted,
            "estimates": rows,
            "details": found.statistics,
            "nested": nested,
            "tests": tests,
            "residual_acf": _acf(found.residuals, found.target, case.period),
            "held_out": self.held,
            "ranking": [asdict(score) for score in self.ranking],
            "forecast": _forecast(case, found),
            "notes": notes,
        }
        return _plain(data)


def study(
    subject: Subject,
    model: str | None,
    options: ModelOptions,
    horizon: int | None = None,
    holdout: int | None = None,
) -> Study:
    """With no `model`, the study is of the one that does best on the held-out periods."""
    case = subject.case
    if len(case) < 3:
        raise ForecasterError(f"{subject.name} has {len(case)} value(s); a study needs 3.")
    usual = max(case.period, 8) if case.period > 1 else 6
    horizon = horizon or subject.horizon or usual
    held = holdout or max(min(usual, len(case) // 4), 1)
    if held > len(case) - 2:
        raise UsageError(f"--holdout {held} leaves too few of the {len(case)} values to fit on.")
    models = {name: _shared(options, name) for name in rivals(case, model)}
    if model:
        configured(model, options)
        models[model] = options
        try:
            found = estimate(model, case, horizon, options)
        except Refusal as why:
            raise ForecasterError(f"Could not use {model} on {subject.name}: {why}.") from None
        return Study(subject, model, found, held, rank(case, models, held))
    if unheeded := [name for name in options.given if name != "drivers"]:
        raise UsageError(f"The option {unheeded[0]!r} needs a --model to apply to.")
    ranking = rank(case, models, held)
    for score in ranking:
        try:
            found = estimate(score.model, case, horizon, models[score.model])
        except Refusal:
            continue
        if np.isfinite(found.forecast[0]):
            return Study(subject, score.model, found, held, ranking)
    raise ForecasterError(f"No model suits {subject.name}.")


def _shared(options: ModelOptions, rival: str) -> ModelOptions:
    """The options that say what the data is, so that a rival is fitted to the same thing."""
    shared = {"fit", "launch_offset", *(("drivers",) if rival != "gbm" else ())}
    if options.shocks:
        shared |= {"shocks", "drivers"}
    return ModelOptions(**options.model_dump(include=shared & set(options_of(rival))))


def _series(subject: Subject) -> dict[str, Any]:
    case = subject.case
    shift = level_break(case.values)
    return {
        "name": subject.name,
        "first": case.axis.label(0),
        "last": case.axis.label(len(case) - 1),
        "periods": len(case),
        "season": case.period,
        "acf": _acf(case.values, case.values, case.period),
        "likeliest_break": shift
        and {
            "after": case.axis.label(shift[0] - 1),
            "mean_before": shift[1],
            "mean_after": shift[2],
        },
        **subject.facts,
    }


def _acf(values: Any, scale: Any, period: int) -> list[float]:
    if not diagnostics.varies(values, scale):
        return []
    return diagnostics.correlations(values, period)[0].tolist()


def _forecast(case: Case, found: Estimate) -> list[dict[str, Any]]:
    edges = np.full((2, len(found.forecast)), np.nan)
    known = found.covered or int(np.isfinite(found.forecast).sum())
    for edge, limit in zip(edges, found.limits or (), strict=False):
        edge[: min(len(limit), known)] = limit[:known]
    return [
        {
            "period": case.axis.label(len(case) + i),
            "value": value,
            "lower_95": low,
            "upper_95": high,
        }
        for i, (value, low, high) in enumerate(zip(found.forecast, *edges, strict=True))
    ]


def _notes(
    found: Estimate,
    rows: list[dict[str, Any]],
    nested: list[dict[str, Any]],
    tests: dict[str, dict[str, float]],
) -> list[str]:
    notes = [*found.notes, *found.cautions]
    if found.gap:
        notes.append(sentence(f"{found.gap}, so the forecast stops where its values do"))
    market = found.statistics.get("market_identifiable")
    for row in rows:
        if row["identifiable"] is False and not (market is False and row["name"] in ("m", "K")):
            why = "its 95% limits include zero"
            if np.isnan(row["standard_error"]):
                why = "it rests on a bound, or other parameters can stand in for it"
            notes.append(f"{row['name']} is not identifiable: {why}.")
    if market is not None and nested and nested[-1]["partial_r_squared"] < _WORTH_IT:
        notes.append(f"Partial R² is under {_WORTH_IT}: the smaller model explains about as much.")
    if market is not None and "cumulative" in found.form:
        notes.append("Any curve has a high R² on cumulative sales. Judge it by held-out error.")
    if tests.get("ljung_box", {}).get("p_value", 1.0) < 0.05:
        narrow = ", so the standard errors are too small" if found.errors else ""
        notes.append(f"The residuals are autocorrelated{narrow}.")
    return notes


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and not np.isfinite(value) else value
