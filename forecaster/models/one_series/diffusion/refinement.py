"""SARMAX refinement: freeze a curve, and model what it misses as seasonal ARMA noise."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.one_series.arima import identify, likelihood
from forecaster.models.one_series.arima.estimate import coefficients
from forecaster.models.one_series.arima.fit import given_orders
from forecaster.models.one_series.arima.noise import Orders
from forecaster.models.one_series.case import Case, Estimate
from forecaster.models.one_series.effects import Term
from forecaster.settings.studies import ModelOptions

_FAR = 0.1  # judgement: a curve's coefficient this far from 1 gets a caution


def refined(
    curve: Callable[[Case, int, ModelOptions], Estimate],
    case: Case,
    horizon: int,
    options: ModelOptions,
) -> Estimate:
    frozen, size = curve(case, horizon, options), len(case)
    cumulative = options.fit != "period"
    y, explained = frozen.target, frozen.target - frozen.residuals
    ahead = explained[-1] + np.cumsum(frozen.forecast) if cumulative else frozen.forecast
    terms = [Term("curve", "frame", np.append(explained, ahead))]
    if options.automatic:
        misses = np.diff(frozen.residuals) if cumulative else frozen.residuals
        seasonal = identify.is_seasonal(misses, case.period, np.zeros((len(misses), 0)))
        start = Orders(ar=(1,), sar=(1,) * seasonal, period=case.period)
        model = identify.search(y, start, terms, thorough=False)[0]
    else:
        model = likelihood.fit(y, given_orders(case, options), terms)

    def predicted(values: Floats) -> Floats:
        target = np.cumsum(values) if cumulative else values
        return values + model.one_step(target) - target

    forecast = model.forecast(horizon)
    parameters, errors = coefficients(model)
    far = f"The curve's coefficient is {parameters['curve']:.3g}; far from 1, it is a poor guide."
    return replace(
        frozen,
        form=f"{frozen.form}, refined by {model.orders}",
        parameters=frozen.parameters | parameters,
        fitted=predicted(case.values),
        # The first step starts from the total that was observed, not from the curve's.
        forecast=np.diff(forecast, prepend=y[-1]) if cumulative else forecast,
        target=y[size - len(model.residuals) :],
        residuals=model.residuals,
        errors=frozen.errors | errors,
        statistics=frozen.statistics | {"aicc": model.aicc},
        nested=(
            *(frozen.nested or [(frozen.form, frozen.rss)]),
            (f"refined by {model.orders}", float(model.residuals @ model.residuals)),
        ),
        cautions=(far,) if abs(parameters["curve"] - 1) > _FAR else (),
        arma_terms=len(model.orders.names),
        one_step=lambda later: predicted(np.append(case.values, later))[size:],
    )
