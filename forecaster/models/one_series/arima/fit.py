"""SARIMA on one series, alone or with events, drivers, outliers and breaks (Box and Tiao 1975)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import special

from forecaster.models.one_series.arima import identify, likelihood
from forecaster.models.one_series.arima.disturbances import (
    CRITICAL,
    LONGEST,
    disturbance,
    level_break,
    with_disturbances,
)
from forecaster.models.one_series.arima.estimate import describe
from forecaster.models.one_series.arima.likelihood import Arimax
from forecaster.models.one_series.arima.noise import Orders
from forecaster.models.one_series.case import Case, Estimate, Refusal
from forecaster.models.one_series.drivers import reach, shared_history, with_history
from forecaster.models.one_series.effects import (
    Term,
    driver_term,
    event_terms,
    no_effect,
    sentence,
    stacked,
)
from forecaster.models.one_series.inference import independent
from forecaster.models.one_series.regression import logged
from forecaster.settings.studies import ModelOptions

_LEVEL = 0.05  # judgement: the customary level of a two-sided t test


def sarima(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    model, log = _fit(case, horizon, options, [], thorough=True)
    return describe(case, horizon, model, log)


def intervention(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    drivers, problems = with_history(case, case.drivers_named(options.drivers))
    # Unless it was asked for, a driver with no future must not cost the events their forecast.
    unplanned = [d for d in drivers if horizon and d.end == len(case) and not options.drivers]
    problems += [reach(case, [driver], horizon)[1] for driver in unplanned]
    if problems and options.drivers:
        raise Refusal(problems[0])
    case, drivers = shared_history(case, [d for d in drivers if d not in unplanned])
    size, periods = len(case), len(case) + horizon
    events, notes = event_terms(case, horizon)
    terms = [*events, *(driver_term(driver, size, periods) for driver in drivers)]
    model, log = _fit(case, horizon, options, terms, thorough=False)

    search = options.automatic and size <= LONGEST
    outliers = search if options.outliers is None else options.outliers
    breaks = search and not terms if options.breaks is None else options.breaks
    critical = options.critical or CRITICAL
    if breaks and options.automatic:
        model = _with_break(case, horizon, model, log)
    found = with_disturbances(model, periods, case.axis.label, outliers, breaks, critical)
    if options.automatic and found is not model:  # the disturbances had a say in the orders
        model, log = _fit(case, horizon, options, _inputs(found), thorough=False, log=log)
    else:
        model = found
    notes += [
        f"The effect of {term.name!r} cannot be told apart from the level, the season or other "
        "inputs, so it is left out."
        for term in terms
        if term not in model.terms
    ]
    if (options.select or ("backward" if options.automatic else "none")) != "none":
        full, model = model, _significant(model)
        notes += no_effect([t for t in terms if t in full.terms and t not in model.terms], size)
    kept = {term.name for term in model.terms if term.role == "driver"}
    covered, gap = reach(case, [driver for driver in drivers if driver.name in kept], horizon)
    estimate = describe(case, horizon, model, log)
    estimate.forecast[covered:] = np.nan
    return replace(
        estimate,
        notes=(*notes, *(sentence(f"{problem}, so it is left out") for problem in problems)),
        gap=gap,
    )


def given_orders(case: Case, options: ModelOptions) -> Orders:
    if case.period < 2 and any(options.seasonal_order or ()):
        raise Refusal("seasonal orders need a season, and this series has none")
    return Orders.of(options.order, options.seasonal_order, case.period)


def _inputs(model: Arimax) -> list[Term]:
    return [term for term in model.terms if term.role != "frame"]


def _fit(
    case: Case,
    horizon: int,
    options: ModelOptions,
    terms: Sequence[Term],
    thorough: bool,
    log: bool | None = None,
) -> tuple[Arimax, bool]:
    size, periods = len(case), len(case) + horizon
    log = options.log if log is None else log
    if log is None:
        log = options.automatic and identify.wants_logs(
            case.values, case.period, stacked(terms, size)
        )
    y = logged(case.values) if log else case.values
    if options.automatic:
        terms = _identifiable(terms, Orders(), size)
        return identify.identify(y, case.period, terms, periods, thorough), log
    orders = given_orders(case, options)
    terms = _identifiable(terms, orders, size) if size > orders.lost else terms
    return likelihood.fit(y, orders, [*identify.frame(orders, periods), *terms]), log


def _with_break(case: Case, horizon: int, model: Arimax, log: bool) -> Arimax:
    """A lone break passes for a wandering level, so it gets a model of its own to compete with."""
    found = level_break(model.y)
    if found is None or likelihood.spare(len(case), model.orders, model.terms) < 12:
        return model
    step = disturbance("shift", found[0], case.axis.label(found[0]), len(case) + horizon)
    rival, _ = _fit(case, horizon, ModelOptions(), [*_inputs(model), step], False, log)
    size = len(rival.residuals)
    # Schwarz's price for the size of the step and for its date, which was searched.
    return rival if size * np.log(model.variance / rival.variance) > 3 * np.log(size) else model


def _identifiable(terms: Sequence[Term], orders: Orders, size: int) -> list[Term]:
    if not terms:
        return []
    inputs = stacked(terms, size)
    for i, term in enumerate(terms):
        if term.response != "static":  # a tail sets it apart from a static input on its dates
            inputs[:, i] = np.convolve(inputs[:, i], 0.5 ** np.arange(size))[:size]
    level = orders.difference(stacked(identify.frame(orders, size), size))
    return [terms[i] for i in independent(orders.difference(inputs), level)]


def _significant(model: Arimax) -> Arimax:
    """Drop the weakest input and refit, until every one that is left is significant."""
    while True:
        strengths = zip(np.abs(model.t_values), model.terms, strict=True)
        tested = [(t, term) for t, term in strengths if term.role != "frame"]
        needed = special.stdtrit(len(model.residuals) - model.count, 1 - _LEVEL / 2)
        strength, weakest = min(tested, key=lambda pair: pair[0], default=(np.inf, None))
        if strength >= needed:
            return model
        model = likelihood.fit(model.y, model.orders, [t for t in model.terms if t is not weakest])
