"""The Gompertz life cycle: cumulative sales Y(t) = K a^(b^t), with t = 1 in the first month."""

import numpy as np

from forecaster.arrays import Floats, texts
from forecaster.models.base import Fit, Model, Series
from forecaster.models.curve_fit import Curve, recency
from forecaster.models.season import seasonal_forms, seasonally_adjusted


def monthly_sales(k: Floats, a: Floats, b: Floats, months: int) -> Floats:
    """(SKU, age): Y(t) - Y(t-1) for t = 1..months."""
    return k[:, None] * _shape(np.log(-np.log(np.stack([a, b], axis=1))), months)


def _shape(theta: Floats, months: int) -> Floats:
    # theta is ln(-ln a), ln(-ln b), which keeps a and b inside (0, 1).
    exponent = np.exp(theta[:, :1] - np.exp(theta[:, 1:]) * np.arange(months + 1))
    return np.diff(np.exp(-exponent), axis=1)


CURVE = Curve(_shape, lower=(-4.0, -6.5), upper=(4.0, -0.5), points=(25, 25))  # judgement
_RECENT_STEPS = 4  # judgement: from the best point of the grid, enough for a member of a blend


def three_sums(series: Series) -> tuple[Floats, Floats, Floats]:
    """K, a and b from the sums of ln Y over three equal stretches; NaN where no curve fits.

    With r months in each: b^r = (S3 - S2) / (S2 - S1), ln a = (S2 - S1) (b - 1) / (b (b^r - 1)²),
    and ln K = (S1 S3 - S2²) / (r (S1 + S3 - 2 S2)).
    """
    values, _ = series.by_age()
    r = series.length // 3
    with np.errstate(all="ignore"):
        logs = np.log(np.cumsum(values, axis=1))
        third = np.arange(values.shape[1]) // r[:, None]
        s1, s2, s3 = (np.where(third == i, logs, 0.0).sum(axis=1) for i in range(3))
        b = ((s3 - s2) / (s2 - s1)) ** (1 / r)
        a = np.exp((s2 - s1) * (b - 1) / (b * (b**r - 1) ** 2))
        k = np.exp((s1 * s3 - s2**2) / (r * (s1 + s3 - 2 * s2)))
    valid = (a > 0) & (a < 1) & (b > 0) & (b < 1) & np.isfinite(k)
    return np.where(valid, k, np.nan), np.where(valid, a, np.nan), np.where(valid, b, np.nan)


def least_squares(series: Series) -> tuple[Floats, Floats, Floats]:
    """K, a and b that fit the monthly sales best."""
    values, real = series.by_age()
    theta, k = CURVE.fit(values, real.astype(float))
    a, b = np.exp(-np.exp(theta)).T
    return k, a, b


def curve(series: Series, horizon: int, k: Floats, a: Floats, b: Floats) -> Fit:
    path = series.by_month(monthly_sales(k, a, b, series.width + horizon), horizon)
    refusal = texts(len(series))
    refusal[np.isnan(k)] = "cumulative sales do not level off, so there is no Gompertz curve"
    return Fit.from_path(path, horizon, parameters={"K": k, "a": a, "b": b}, refusal=refusal)


@seasonally_adjusted
def recent(series: Series, horizon: int) -> Fit:
    """The curve that fits the last two years or so, and so starts where sales now are."""
    values, real = series.by_age()
    theta, k = CURVE.fit(values, recency(series, real), steps=_RECENT_STEPS)
    a, b = np.exp(-np.exp(theta)).T
    return curve(series, horizon, k, a, b)


GOMPERTZ = Model(
    "gompertz",
    "a Gompertz life-cycle curve",
    seasonal_forms(lambda series, horizon: curve(series, horizon, *least_squares(series))),
    min_months=6,
)
GOMPERTZ_SUMS = Model(
    "gompertz_sums",
    "a Gompertz life-cycle curve (three sums)",
    seasonal_forms(lambda series, horizon: curve(series, horizon, *three_sums(series))),
    min_months=6,
)
