"""Ordinary least squares on drivers and events, with collinearity checks and selection."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from statsmodels.regression.linear_model import OLS

from forecaster.arrays import Floats
from forecaster.models.one_series import time_limit
from forecaster.models.one_series.case import Case, Estimate, Refusal
from forecaster.models.one_series.drivers import reach, shared_history, with_history
from forecaster.models.one_series.effects import (
    Term,
    driver_term,
    effects_of,
    event_terms,
    no_effect,
    sentence,
    stacked,
)
from forecaster.models.one_series.inference import unexplained
from forecaster.settings.studies import ModelOptions

_ENTER, _STAY, _STAY_STEPWISE = 0.05, 0.05, 0.10  # judgement: the customary p-values
_VIF_WARN, _VIF_REFUSE = 5.0, 10.0  # judgement: the customary rules of thumb
_POINTS = 10  # judgement: periods wanted for each regressor


def regression(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    drivers, problems = with_history(case, case.drivers_named(options.drivers))
    if problems and (options.drivers or not drivers):
        raise Refusal(problems[0])
    if not drivers:
        raise Refusal("it has no drivers")
    case, drivers = shared_history(case, drivers)
    size, periods = len(case), len(case) + horizon
    events, notes = event_terms(case, horizon)
    terms = [*(driver_term(driver, size, periods) for driver in drivers), *events]
    y = logged(case.values) if options.log else case.values
    estimate, kept = least_squares(
        case, y, terms, periods, options.select or "backward", options.log
    )
    names = {term.name for term in kept if term.role == "driver"}
    covered, gap = reach(case, [driver for driver in drivers if driver.name in names], horizon)
    estimate.forecast[covered:] = np.nan
    notes += no_effect([term for term in terms if term not in kept], size)
    notes += [sentence(f"{problem}, so it is left out") for problem in problems]
    return replace(estimate, notes=tuple(notes), gap=gap)


def logged(values: Floats) -> Floats:
    if values.min() <= 0:
        raise Refusal("logs need every value to be above zero")
    return np.log(values)


def ols(y: Floats, terms: Sequence[Term]) -> Any:
    """statsmodels' result, with the intercept first."""
    time_limit.check()
    return OLS(y, np.column_stack([np.ones(len(y)), stacked(terms, len(y))])).fit(method="qr")


def least_squares(
    case: Case, y: Floats, offered: Sequence[Term], periods: int, select: str, log: bool | None
) -> tuple[Estimate, list[Term]]:
    """Regress `y`, which is the values of `case` or their logs. Also the terms that were kept."""
    size = len(y)
    terms = [term for term in offered if np.ptp(term.values[:size])]
    cautions = [f"{t.name!r} never varies, so it is left out." for t in offered if t not in terms]
    if size < len(terms) + 4:
        raise Refusal(f"{len(terms)} regressor(s) need {len(terms) + 4} periods of history")
    inflation = _inflation(terms, size)
    path = _selection(y, terms, select)
    kept = path[-1]
    result = ols(y, kept)
    cautions += [
        f"{name!r} moves with the other regressors (VIF {vif:.1f}), so its effect is uncertain."
        for name, vif in inflation.items()
        if vif > _VIF_WARN
    ]
    if size < _POINTS * len(kept):
        cautions.append(f"{len(kept)} regressors want {_POINTS * len(kept)} periods, not {size}.")

    back = np.exp if log else np.array
    inputs, betas = stacked(kept, periods), result.params[1:]
    centre = result.params[0] + inputs @ betas
    forecast = back(centre[size:] + (result.scale / 2 if log else 0.0))
    rows = np.column_stack([np.ones(periods), inputs])
    lower, upper = result.get_prediction(rows).conf_int(obs=True)[size:].T
    usual = [t if t.unplanned is None else replace(t, values=t.unplanned) for t in kept]
    planned = ((inputs - stacked(usual, periods)) * betas)[size:]
    names = ["intercept", *(term.name for term in kept)]
    standardised = betas * inputs[:size].std(axis=0) / (y.std() or 1.0)
    statistics = {
        "f": float(result.fvalue),
        "f_p_value": float(result.f_pvalue),
        "standardised": dict(zip(names[1:], standardised.tolist(), strict=True)),
        "vif": inflation,
    }
    nested = [(_listed(step), float(ols(y, step).ssr)) for step in _chain(path)]
    estimate = Estimate(
        f"regression{' of logs' if log else ''} on {_listed(kept)}",
        dict(zip(names, result.params.tolist(), strict=True)),
        back(centre[:size]),
        forecast,
        y,
        result.resid,
        dict(zip(names, result.bse.tolist(), strict=True)),
        statistics,
        nested=tuple(nested) if len(nested) > 1 else (),
        cautions=tuple(cautions),
        effects=effects_of(case, kept, inputs * betas, planned, forecast, bool(log)),
        limits=(back(lower), back(upper)),
    )
    return estimate, kept


def _listed(terms: Sequence[Term]) -> str:
    return ", ".join(term.name for term in terms) or "a constant"


def _inflation(terms: Sequence[Term], size: int) -> dict[str, float]:
    """Variance inflation factors: 1 / (1 - R²) of each regressor on the others."""
    centred = stacked(terms, size) - stacked(terms, size).mean(axis=0)
    factors = {}
    for i, term in enumerate(terms):
        own = centred[:, i] @ centred[:, i]
        rest = unexplained(centred[:, i], np.delete(centred, i, axis=1))
        factors[term.name] = float(own / max(rest @ rest, 1e-12 * own))
    if worst := [name for name, factor in factors.items() if factor > _VIF_REFUSE]:
        raise Refusal(
            f"{', '.join(map(repr, worst))} move too closely with other regressors to be told "
            f"apart (VIF above {_VIF_REFUSE:g}), so one must be left out"
        )
    return factors


def _selection(y: Floats, terms: list[Term], select: str) -> list[list[Term]]:
    """The models passed through. For one term, the partial F test is its t test."""
    stepwise = select == "stepwise"
    path = [[term for term in terms if term.role == "frame" or not stepwise]]
    while select != "none":
        now = path[-1]
        chances = np.nan_to_num(ols(y, now).pvalues[1:], nan=1.0)
        chances[[term.role == "frame" for term in now]] = 0.0
        step = None
        if chances.max(initial=0.0) > (_STAY_STEPWISE if stepwise else _STAY):
            step = [term for term in now if term is not now[chances.argmax()]]
        elif stepwise:
            offers = [(ols(y, [*now, t]).pvalues[-1], t) for t in terms if t not in now]
            chance, best = min(offers, key=lambda offer: offer[0], default=(1.0, None))
            step = [t for t in terms if t in now or t is best] if chance < _ENTER else None
        if step is None or step in path:
            break
        path.append(step)
    return path


def _chain(path: list[list[Term]]) -> list[list[Term]]:
    """Those of the models that each hold the one before, smallest first."""
    chain: list[list[Term]] = []
    for step in sorted(path, key=len):
        if not chain or set(chain[-1]) < set(step):
            chain.append(step)
    return chain
