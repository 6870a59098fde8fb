"""Run a one-series model over a batch, each SKU on its own clock."""

import warnings
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import texts
from forecaster.models.base import Fit, Series
from forecaster.models.one_series import time_limit
from forecaster.models.one_series.case import Case, Estimate, Fitter, Refusal, padded
from forecaster.models.one_series.effects import sentence
from forecaster.settings.studies import ModelOptions


def fit_one(fitter: Fitter, case: Case, horizon: int, options: ModelOptions) -> Estimate:
    """Raises `Refusal` if the model does not suit the series or runs out of time."""
    try:
        with (
            time_limit.one_fit(),
            np.errstate(all="ignore"),
            warnings.catch_warnings(action="ignore"),
        ):
            estimate = fitter(case, horizon, options)
    except time_limit.OutOfTime as late:
        raise Refusal(str(late)) from None
    # A driver that starts late shortens the history that is fitted.
    return replace(estimate, fitted=padded(estimate.fitted, len(case)))


def completed(estimate: Estimate, case: Case) -> Estimate:
    """Where a driver runs out, go on with a model that has no drivers, and say so."""
    if not estimate.gap:
        return estimate
    covered = int(np.isnan(estimate.forecast).argmax())
    if not covered:
        raise Refusal(estimate.gap)
    from forecaster.models.one_series.arima.fit import intervention  # slow to import

    rest = fit_one(intervention, replace(case, drivers=()), len(estimate.forecast), ModelOptions())
    when = case.axis.label(len(case) + covered)
    return replace(
        estimate,
        forecast=np.append(estimate.forecast[:covered], rest.forecast[covered:]),
        gap=sentence(f"{estimate.gap}, so from {when} the forecast is made without drivers"),
        covered=covered,
    )


def fit_each(fitter: Fitter, options: ModelOptions, series: Series, horizon: int) -> Fit:
    size = len(series)
    fitted, forecast = np.full(series.values.shape, np.nan), np.full((size, horizon), np.nan)
    parameters: dict[str, NDArray[Any]] = {}
    refusal, estimates = texts(size), np.full(size, None)
    for row in range(size):
        case = Case.of(series, row)
        try:
            estimate = completed(fit_one(fitter, case, horizon, options), case)
        except Refusal as why:
            refusal[row] = str(why)
            continue
        fitted[row], forecast[row] = padded(estimate.fitted, series.width), estimate.forecast
        estimates[row] = estimate
        found: dict[str, Any] = {  # as they are published
            **estimate.parameters,
            "model.form": estimate.form,
            "model.notes": " ".join(estimate.notes) or None,
            "model.gap": estimate.gap or None,
            "model.months_with_drivers": estimate.covered,
        }
        for name, value in found.items():
            if value is not None:
                parameters.setdefault(name, np.full(size, None, dtype=object))[row] = value
    return Fit(fitted, forecast, parameters, refusal, estimates=estimates)
