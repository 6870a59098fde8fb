"""Fit any registered model to one series of any frequency."""

from dataclasses import replace
from functools import partial
from numbers import Real

import numpy as np

from forecaster.models import bass, gompertz
from forecaster.models.base import Fit, Form, Series
from forecaster.models.one_series.case import Case, Estimate, Months, Refusal, padded
from forecaster.models.one_series.methods import METHODS
from forecaster.models.one_series.one_by_one import fit_one
from forecaster.models.registry import configured
from forecaster.months import YEAR
from forecaster.settings.studies import ModelOptions

_SEARCHED = ("sarima", "intervention")
_MONTHLY = ("holt_winters_add", "holt_winters_mul")
_ANY_SIGN = ("mean", "moving_average", "linear_trend", "ses", "seasonal_naive")
# The registry gives these a monthly season, which other frequencies must not get.
_BARE: dict[str, Form] = {
    "bass_k": bass.k_curve,
    "gompertz": lambda s, h: gompertz.curve(s, h, *gompertz.least_squares(s)),
    "gompertz_sums": lambda s, h: gompertz.curve(s, h, *gompertz.three_sums(s)),
}


def estimate(name: str, case: Case, horizon: int, options: ModelOptions) -> Estimate:
    """Raises `Refusal` if the model does not suit the series."""
    try:
        found = (_deep if name in METHODS else _vectorised)(name, case, horizon, options)
    except (ArithmeticError, ValueError) as error:  # one rival must not end the comparison
        raise Refusal(f"it failed with {type(error).__name__}: {error}") from error
    if np.isinf(found.forecast).any():
        raise Refusal("its forecast is not a number")
    if case.values.min() < 0:
        return found
    limits = found.limits and (np.maximum(found.limits[0], 0.0), np.maximum(found.limits[1], 0.0))
    return replace(found, forecast=np.maximum(found.forecast, 0.0), limits=limits)


def _deep(name: str, case: Case, horizon: int, options: ModelOptions) -> Estimate:
    least = METHODS[name].min_months if options.automatic and name in _SEARCHED else 1
    if len(case) < least:
        raise Refusal(f"it needs {least} periods of history")
    return fit_one(METHODS[name].load(), case, horizon, options)


def _vectorised(name: str, case: Case, horizon: int, options: ModelOptions) -> Estimate:
    monthly = case.period == YEAR
    if name == "moving_average" and not options.window and not monthly:
        options = ModelOptions(window=case.period if case.period > 1 else 3)
    model = configured(name, options)
    forms, least = model.forms, model.min_months
    if name == "seasonal_naive":
        forms, least = (partial(_last_season, period=case.period),), case.period
    elif not monthly and name in _BARE:
        forms = (_BARE[name],)
    elif not monthly and name in _MONTHLY:
        raise Refusal("it needs monthly values")
    if len(case) < least:
        raise Refusal(f"it needs {least} periods of history")
    if case.values.min() < 0 and name not in _ANY_SIGN:
        raise Refusal("it cannot have negative sales")
    first = case.axis.first if isinstance(case.axis, Months) else 0
    series = Series(case.values[None], np.zeros(1, dtype=np.int64), first + len(case))
    with np.errstate(all="ignore"):
        fits = [form(series, horizon) for form in forms]
    title = model.title if monthly else model.title.replace("months", "periods")
    usable = [_read(title, case, fit) for fit in fits if not fit.refusal[0]]
    if not usable:
        raise Refusal(fits[0].refusal[0])
    return min(usable, key=lambda found: found.rss)


def _last_season(series: Series, horizon: int, period: int) -> Fit:
    values = series.values[0]
    ahead = np.resize(values[-period:], horizon)
    return Fit(padded(values[:-period], len(values))[None], ahead[None])


def _read(title: str, case: Case, fit: Fit) -> Estimate:
    fitted = fit.fitted[0]
    known = np.isfinite(fitted)
    found = {name: values[0] for name, values in fit.parameters.items()}
    return Estimate(
        title,
        {name: float(value) for name, value in found.items() if isinstance(value, Real)},
        fitted,
        fit.forecast[0],
        case.values[known],
        (case.values - fitted)[known],
        statistics={name: value for name, value in found.items() if isinstance(value, str)},
    )
