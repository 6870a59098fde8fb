"""Seasonal indices by the ratio (or difference) to a centred moving average."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, padded, texts, trailing
from forecaster.models.base import Fit, Form, Series
from forecaster.months import YEAR

MIN_MONTHS = 2 * YEAR  # the average costs half a year at each end, and each month needs a ratio
_OFF_SEASON = 0.6  # judgement: the least index that `adjust` divides by
ZERO_INDEX = "a calendar month never sells, so no multiplicative season exists"


@dataclass(frozen=True)
class Indices:
    """(SKU, calendar month) indices, January first; flat for histories under two years."""

    multiplicative: Floats
    additive: Floats
    known: Bools

    @property
    def positive(self) -> Bools:
        return self.multiplicative.min(axis=1) > 0


def centred_average(series: Series) -> Floats:
    """The 13-term average with weights (1, 2, ..., 2, 1) / 24; NaN for 6 months at each end."""
    trend = np.full(series.values.shape, np.nan)
    inner = series.width - YEAR
    if inner > 0:
        total = (series.values[:, :inner] + series.values[:, YEAR:]) / 2
        for shift in range(1, YEAR):
            total += series.values[:, shift : shift + inner]
        trend[:, 6:-6] = np.where(series.observed[:, :inner], total / YEAR, np.nan)
    return trend


def by_calendar(values: Floats, calendar: Ints) -> Floats:
    """Sum (SKU, month) values into (SKU, calendar month)."""
    first = int(calendar[0]) if len(calendar) else 0
    years = padded(values, first, -(first + values.shape[1]) % YEAR)
    return np.einsum("nym->nm", years.reshape(len(values), years.shape[1] // YEAR, YEAR))


def moving_average_indices(series: Series) -> Indices:
    """Classical decomposition: each calendar month's mean of y / trend, and of y - trend.

    The twelve are then made to average 1, and 0.
    """
    trend, calendar = centred_average(series), series.calendar()
    known = series.length >= MIN_MONTHS
    usable = (trend > 0) & known[:, None]
    counts = by_calendar(usable.astype(float), calendar)

    def average(values: Floats, flat: float) -> Floats:
        return divide(by_calendar(np.where(usable, values, 0.0), calendar), counts, flat)

    ratios = average(divide(series.values, trend), 1.0)
    gaps = average(series.values - trend, 0.0)
    return Indices(
        divide(ratios, ratios.mean(axis=1, keepdims=True), 1.0),
        gaps - gaps.mean(axis=1, keepdims=True),
        known,
    )


def seasonal_forms(trend: Form) -> tuple[Form, Form]:
    """A trend curve times its season, and plus its season."""

    def with_season(series: Series, horizon: int, additive: bool) -> Fit:
        fit, found = trend(series, horizon), moving_average_indices(series)
        calendar = series.calendar(horizon)
        path = np.hstack([fit.fitted, fit.forecast])
        add = ~found.positive | additive
        path = np.where(
            add[:, None],
            path + found.additive[:, calendar],
            path * found.multiplicative[:, calendar],
        )
        form = texts(len(series), "additive" if additive else "multiplicative")
        form[~found.positive] = f"additive, because {ZERO_INDEX}"
        form[~found.known] = "none"
        parameters = fit.parameters | {"season": form}
        return Fit.from_path(path, horizon, parameters=parameters, refusal=fit.refusal)

    return (lambda s, h: with_season(s, h, False)), (lambda s, h: with_season(s, h, True))


def adjust(series: Series) -> Series:
    """Demand without its `Series.season`.

    Dividing by an off-season index would turn one stray sale into a boom, so such a month counts
    only in part, and the last year's level makes up the rest:
    level + (y - index level) / max(index, _OFF_SEASON), which is y / index in other months.
    """
    if series.season is None:
        return series
    if series.adjusted is not None:
        return replace(series, values=series.adjusted, season=None, adjusted=None)
    factors = series.factors() * series.observed
    # A life that began out of season has only small indices to divide its first sales by.
    weight = np.maximum(trailing(factors, YEAR), _OFF_SEASON * trailing(series.observed, YEAR))
    level = np.maximum(divide(trailing(series.values, YEAR), weight), 0.0)
    values = level + (series.values - factors * level) / np.maximum(factors, _OFF_SEASON)
    return replace(series, values=np.maximum(values, 0.0), season=None)


def seasonally_adjusted(form: Form) -> Form:
    """Run `form` on demand divided by `Series.season`, and put the season back."""

    def adjusted(series: Series, horizon: int) -> Fit:
        if series.season is None:
            return form(series, horizon)
        factors = series.factors(horizon)
        past, future = factors[:, : series.width], factors[:, series.width :]
        fit = form(adjust(series), horizon)
        return replace(fit, fitted=fit.fitted * past, forecast=fit.forecast * future)

    return adjusted


def with_own_season(form: Form) -> Form:
    """Where no policy has supplied a season, give `form` the SKU's moving-average indices."""

    def seasoned(series: Series, horizon: int) -> Fit:
        if series.season is None:
            series = replace(series, season=moving_average_indices(series).multiplicative)
        return form(series, horizon)

    return seasoned
