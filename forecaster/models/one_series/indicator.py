"""Leading indicators: log y(t) = a + phi log y(t - season) + beta X(t - lag) + events.

A lag of L gives L periods of forecast from values that are already known. The lag is that of
the strongest prewhitened cross-correlation, if that is significant. The last-season term is left
out if the series shows no season, and the logs if it has zeros.
"""

from dataclasses import replace

import numpy as np
from scipy import special
from scipy.signal import lfilter

from forecaster.arrays import Floats
from forecaster.models.one_series.arima import identify
from forecaster.models.one_series.arima.noise import Orders
from forecaster.models.one_series.case import Case, Estimate, Refusal
from forecaster.models.one_series.drivers import missing, reach
from forecaster.models.one_series.effects import Term, driver_term, event_terms, stacked
from forecaster.models.one_series.inference import unexplained
from forecaster.models.one_series.regression import least_squares, logged
from forecaster.models.regressors import Driver
from forecaster.settings.studies import ModelOptions

_LONGEST = 12  # judgement: the longest lag tried
_SHARED = 20  # judgement: periods needed to read a lag


def prewhitened_correlations(y: Floats, x: Floats, period: int, longest: int) -> tuple[Floats, int]:
    """The correlation of y(t) with x(t - lag), from lag 0, and the number of points behind it.

    Both pass through the filter that turns x into white noise (Box and Jenkins 1976);
    otherwise any two series with a trend or a season correlate at every lag.
    """
    size = len(x)
    if any(identify.is_seasonal(v, period, np.zeros((size, 0))) for v in (x, y)):
        season = (np.arange(size)[:, None] % period == np.arange(period)).astype(float)
        columns = np.column_stack([season, np.arange(size)])
        x, y = unexplained(x, columns), unexplained(y, columns)
    start = Orders(d=identify.differences(x))
    noise = identify.search(x, start, identify.frame(start, size), thorough=False)[0].noise
    steps = [start.difference(v) for v in (x, y)]
    white = [lfilter(noise.ar, noise.ma, v - v.mean())[len(noise.ar) - 1 :] for v in steps]
    x, y = ((v - v.mean()) / (v.std() or 1.0) for v in white)
    return np.array([y[lag:] @ x[: len(x) - lag] for lag in range(longest + 1)]) / len(x), len(x)


def indicator(case: Case, horizon: int, options: ModelOptions) -> Estimate:
    drivers = case.drivers_named(options.drivers)
    if not drivers:
        raise Refusal("it has no drivers")
    log = bool(case.values.min() > 0) if options.log is None else options.log
    y = logged(case.values) if log else case.values
    leads, correlations = _leads(case, y, drivers, options.lag)
    size, periods = len(case), len(case) + horizon
    covered, gap = reach(case, list(leads), horizon, list(leads.values()))
    events, notes = event_terms(case, horizon)
    inputs = [*(driver_term(d, size, periods, lag) for d, lag in leads.items()), *events]

    start = max(0, *(driver.first + lag for driver, lag in leads.items()))
    period = case.period if case.period > 1 and size - start >= 2.5 * case.period else 0
    terms = inputs
    if period:
        # Last season's sales carry last season's events and indicator, which must not come again.
        past = Term("last_season", "frame", np.roll(np.append(y, np.zeros(horizon)), period))
        past.values[size + period :] = 0.0
        if identify.is_seasonal(y[start:], period, stacked(inputs, size)[start:]):
            terms = [past, *inputs, *(_echo(term, period) for term in inputs)]
        else:
            period = 0
    start += period
    if size - start < _SHARED // 2:
        raise Refusal("its drivers share too few periods with the history")
    terms = [_since(term, start) for term in terms]
    select = options.select or "backward"
    found, kept = least_squares(case.since(start), y[start:], terms, periods - start, select, log)
    lags = {d.name: lag for d, lag in leads.items() if any(t.name == d.name for t in kept)}
    if not lags:
        raise Refusal("no driver has a measurable lead on sales")
    forecast = _carried(found, period, log)
    forecast[covered:] = np.nan
    limits = found.limits and (found.limits[0][: period or None], found.limits[1][: period or None])
    return replace(
        found,
        form=found.form + "".join(f"; {name} leads by {lag}" for name, lag in lags.items()),
        parameters=found.parameters | {f"{name}.lag": float(lag) for name, lag in lags.items()},
        forecast=forecast,
        statistics=found.statistics | {"cross_correlations": correlations},
        notes=tuple(notes),
        limits=limits,
        gap=gap,
    )


def _leads(
    case: Case, y: Floats, drivers: list[Driver], given: int | None
) -> tuple[dict[Driver, int], dict[str, list[float]]]:
    """The lag of each driver whose strongest correlation is significant and comes early."""
    if given is not None:
        return dict.fromkeys(drivers, given), {}
    leads, correlations, why = {}, {}, "no driver leads sales"
    for driver in drivers:
        first, end = max(driver.first, 0), min(driver.end, len(case))
        x = driver.between(first, max(end, first))
        if len(x) < _SHARED:
            why = f"driver {driver.name!r} shares under {_SHARED} periods with the history"
        elif np.ptp(x):
            longest = min(_LONGEST, len(x) // 4)
            found, points = prewhitened_correlations(y[first:end], x, case.period, longest)
            correlations[driver.name], lag = found.tolist(), int(np.abs(found).argmax())
            # Bonferroni, because the best of many lags would pass 2 / sqrt(n) by luck.
            if lag and abs(found[lag]) * np.sqrt(points) > special.ndtri(1 - 0.025 / longest):
                if driver.end + lag > len(case):
                    leads[driver] = lag
                else:
                    why = missing(case, driver, lag)
    if not leads:
        raise Refusal(why)
    return leads, correlations


def _echo(term: Term, period: int) -> Term:
    values = np.append(np.zeros(period), term.values[:-period])
    return Term(f"{term.name}.last_season", "echo", values)


def _since(term: Term, start: int) -> Term:
    unplanned = None if term.unplanned is None else term.unplanned[start:]
    return replace(term, values=term.values[start:], unplanned=unplanned)


def _carried(found: Estimate, period: int, log: bool) -> Floats:
    """Beyond one season, last season's sales are themselves a forecast."""
    path = np.log(found.forecast) if log else found.forecast.copy()
    for t in range(period, len(path) if period else 0):
        path[t] += found.parameters.get("last_season", 0.0) * path[t - period]
    return np.exp(path) if log else path
