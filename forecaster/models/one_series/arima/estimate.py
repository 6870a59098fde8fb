"""Read a fitted SARIMA in the series' own units."""

from typing import Any

import numpy as np
from scipy import special

from forecaster.arrays import Floats
from forecaster.models.one_series.arima.likelihood import Arimax
from forecaster.models.one_series.case import Case, Estimate
from forecaster.models.one_series.effects import effects_of


def describe(case: Case, horizon: int, model: Arimax, log: bool) -> Estimate:
    size, periods = len(case), len(case) + horizon
    back, forth = (np.exp, np.log) if log else (np.array, np.array)
    centre = model.forecast(horizon)
    # exp gives the median; planners add forecasts up, and for that they need the mean.
    forecast = back(centre + model.variance / 2 * log)
    width = special.ndtri(0.975) * np.sqrt(
        model.variance * np.cumsum(model.noise.memory(horizon) ** 2)
    )
    parameters, errors = coefficients(model)
    statistics: dict[str, Any] = {
        "aicc": model.aicc,
        "log_likelihood": model.log_likelihood,
        "sigma": float(np.sqrt(model.variance)),
    }
    if long_run := _long_run(model):
        statistics["long_run_effects"] = long_run

    def one_step(later: Floats) -> Floats:
        return back(model.one_step(np.append(model.y, forth(later))))[size:]

    inputs = ", ".join(dict.fromkeys(t.name for t in model.terms if t.role in ("event", "driver")))
    added = model.effects(periods)
    planned = (added - model.effects(periods, unplanned=True))[size:]
    return Estimate(
        f"{model.orders}{' on logs' if log else ''}{inputs and f', with {inputs}'}",
        parameters,
        back(model.one_step(model.y)),
        forecast,
        model.y[model.orders.lost :],
        model.residuals,
        errors,
        statistics,
        effects=effects_of(case, model.terms, added, planned, forecast, log),
        arma_terms=len(model.orders.names),
        limits=(back(centre - width), back(centre + width)),
        one_step=one_step,
    )


def coefficients(model: Arimax) -> tuple[dict[str, float], dict[str, float]]:
    """Estimates and standard errors by name."""
    fading = [term.name for term in model.terms if term.response == "first_order"]
    wanted = [*model.orders.names, *(f"{name}.delta" for name in fading)]
    wanted += [t.name + ".omega" * (t.response == "first_order") for t in model.terms]
    names: list[str] = []
    for name in wanted:  # users name their events and drivers, and may call one "mean"
        while name in names:
            name += "'"
        names.append(name)
    values = np.concatenate([model.noise.coefficients, model.deltas, model.betas])
    arma = len(model.orders.names)
    order = [*range(arma)]
    deltas = iter(range(arma, arma + len(fading)))
    for i, term in enumerate(model.terms, arma + len(fading)):
        order += [i, next(deltas)] if term.response == "first_order" else [i]
    return (
        {names[i]: float(values[i]) for i in order},
        {names[i]: float(model.errors[i]) for i in order},
    )


def _long_run(model: Arimax) -> dict[str, float]:
    """omega / (1 - delta): where a step ends up, and all that a pulse adds."""
    pairs = zip(model.terms, model.betas, strict=True)
    fading = [(term.name, omega) for term, omega in pairs if term.response == "first_order"]
    return {
        name: float(omega / (1 - delta))
        for (name, omega), delta in zip(fading, model.deltas, strict=True)
    }
