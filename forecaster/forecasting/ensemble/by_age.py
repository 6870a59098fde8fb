"""How this catalogue's products ramp, hold and end, by age.

The chain ladder of insurers (Mack 1993): f(a) is what earlier launches sold at age a + 1, over what
the same launches sold at age a. A young SKU's level grows by f each month. Lives that ended count
with their zeros, so the forecast allows for the chance that this one ends too.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Texts, divide, masked_mean, texts
from forecaster.forecasting.seasonality.shrinkage import Seasonality
from forecaster.models.base import Fit, Series
from forecaster.models.season import adjust, seasonally_adjusted
from forecaster.months import YEAR

_AGES = 4 * YEAR  # months that are followed; then the level holds (judgement)
_MIN_LAUNCHES = 10  # judgement
_MAX_LAUNCHES = 1000
_REGULAR = 0.6  # share of months with a sale, up to its last; slower ones have no ramp (judgement)
_BANDWIDTH = 0.25  # of the kernel that smooths f over ln(age) (tuned)
_PRIOR_LAUNCHES = 0.2  # that are taken to have held level (judgement)
_RAMP = 3  # months in which the level is the last month alone (judgement)
_TRUST_POWER = 8  # of its gain (tuned)
_MAX_TRUST = 100.0  # tuned
_RATES = (1.0, 0.7, 0.45, 0.25)  # of smoothing, from which the catalogue picks one


@dataclass(frozen=True)
class ByAge:
    factors: Floats  # f(0), f(1), ...
    rate: float
    gain: float  # the squared error of holding level, over its own

    @property
    def trust(self) -> float:
        """By how much age explains in this catalogue."""
        return min(self.gain**_TRUST_POWER, _MAX_TRUST)

    def fit(self, series: Series, horizon: int) -> Fit:
        return seasonally_adjusted(self._without_season)(series, horizon)

    def _without_season(self, series: Series, horizon: int) -> Fit:
        values, real = series.by_age()
        ages = series.width + horizon
        factors = np.pad(self.factors, (0, ages), constant_values=1.0)
        path = np.full((len(series), ages), np.nan)
        level = values[:, 0]
        for age in range(1, min(series.length.max(initial=0) + horizon, ages)):
            level = path[:, age] = level * factors[age - 1]
            if age < series.width:
                rate = 1.0 if age < _RAMP else self.rate
                level = np.where(real[:, age], level + rate * (values[:, age] - level), level)
        refusal = texts(len(series))
        refusal[(series.start == 0) | (series.length > _AGES)] = "it is no recent launch"
        return Fit.from_path(series.by_month(path, horizon), horizon, refusal=refusal)


def learn_by_age(series: Series, families: Texts, seasonality: Seasonality) -> ByAge | None:
    """None if there were too few launches."""
    sales = (series.values > 0).sum(axis=1)
    regular = (sales >= _REGULAR * (series.length - series.silent)) & (sales > 1)
    rows = np.flatnonzero((series.start > 0) & regular)[:_MAX_LAUNCHES]
    if len(rows) < _MIN_LAUNCHES:
        return None
    series = adjust(seasonality.apply(series.take(rows), families[rows]))
    values, real = series.by_age()
    values, real = values[:, : _AGES + 1], real[:, : _AGES + 1]
    size = values.max(axis=1, keepdims=True)  # each launch counts the same
    shares = divide(values, size)
    # What they sold at each age and at the next, each smoothed over the ages nearby.
    before, after = (shares[:, :-1] * real[:, 1:]).sum(axis=0), shares[:, 1:].sum(axis=0)
    log_age = np.log(np.arange(_AGES) + 1.0)
    kernel = np.exp(-(((log_age[:, None] - log_age[: len(before)]) / _BANDWIDTH) ** 2) / 2)
    factors = (kernel @ after + _PRIOR_LAUNCHES) / (kernel @ before + _PRIOR_LAUNCHES)

    def error(model: ByAge) -> float:
        fitted = model.fit(series, 1).fitted
        return float(masked_mean(divide(fitted - series.values, size) ** 2, fitted >= 0).sum())

    # A first month may be two days or thirty. Least squares does not multiply a full one as much.
    first = shares[:, 0] * real[:, 1]
    factors[0] = (first @ shares[:, 1] + _PRIOR_LAUNCHES) / (first @ first + _PRIOR_LAUNCHES)
    gain = _gain(shares, real, factors)
    return min((ByAge(factors, rate, gain) for rate in _RATES), key=error)


def _gain(shares: Floats, real: Bools, factors: Floats) -> float:
    """Over the half-year after each month of the launches, but their first two."""
    curve, errors = np.cumprod(np.append(1.0, factors))[: shares.shape[1]], np.zeros(2)
    for ahead in range(1, 7):
        now, later, seen = shares[:, 2:-ahead], shares[:, 2 + ahead :], real[:, 2 + ahead :]
        for column, growth in enumerate((1.0, curve[2 + ahead :] / curve[2:-ahead])):
            errors[column] += ((now * growth - later) ** 2 * seen).sum()
    return float(divide(errors[0], errors[1], 1.0))
