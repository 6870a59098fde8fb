"""The Bass life cycle (Bass 1969): m buyers in all, innovating at rate p and imitating at q."""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, divide, texts
from forecaster.models.base import Fit, Model, Series
from forecaster.models.curve_fit import Curve, recency
from forecaster.models.season import seasonal_forms, seasonally_adjusted

_CURVED = -1e-9  # tolerance: with c above this, the regression is a straight line or bends up


@dataclass(frozen=True)
class KCorrected:
    """Bass's regression S(t) = a + b Y(t-1) + c Y(t-1)^2. With no curve, k, m, p, q are NaN."""

    a: Floats
    b: Floats
    c: Floats
    k: Floats
    m: Floats
    p: Floats
    q: Floats


def k_corrected(series: Series) -> KCorrected:
    """The regression, corrected for summing months where the theory integrates.

    The sum inflates p + q by k = (exp(p+q) - 1) / (p+q), which inverts to the closed form below.
    """
    values, real = series.by_age()
    total = values.sum(axis=1)
    share = divide(values, total[:, None])  # on this scale the normal equations are well posed
    so_far = np.cumsum(share, axis=1) - share
    design = np.stack([real, so_far * real, so_far**2 * real], axis=1)
    gram = np.einsum("nit,njt->nij", design, design)
    moments = np.einsum("nit,nt->ni", design, share)
    a, b, c = np.einsum("nij,nj->in", np.linalg.pinv(gram, hermitian=True), moments)
    with np.errstate(all="ignore"):
        m = np.where((c < _CURVED) & (a > 0), (-b - np.sqrt(b**2 - 4 * a * c)) / (2 * c), np.nan)
        p, q = a / m, -c * m
        k = (p + q) / np.log1p(p + q)
    return KCorrected(a * total, b, divide(c, total), k, k * m * total, p / k, q / k)


def sales_rate(m: Floats, p: Floats, q: Floats, t: Floats) -> Floats:
    """m f(t), the derivative of m F(t)."""
    decay = np.exp(-(p + q) * t)
    return m * (p + q) ** 2 / p * decay / (1 + q / p * decay) ** 2


def adopted_share(p: Floats, q: Floats, t: Floats) -> Floats:
    """The share of the m buyers who have bought by time t.

    F(t) = (1 - exp(-(p+q) t)) / (1 + q/p exp(-(p+q) t)).
    """
    decay = np.exp(-(p + q) * t)
    return (1 - decay) / (1 + q / p * decay)


def monthly_sales(m: Floats, p: Floats, q: Floats, months: int) -> Floats:
    """(SKU, age): m (F(t) - F(t-1)) for t = 1..months."""
    shares = adopted_share(p[:, None], q[:, None], np.arange(months + 1.0))
    return m[:, None] * np.diff(shares, axis=1)


def _shape(theta: Floats, months: int) -> Floats:
    p, q = np.exp(theta).T
    return monthly_sales(np.ones(len(p)), p, q, months)


# Judgement: ln p and ln q, per month. The floor on p keeps the peak of a steep start within sight.
CURVE = Curve(_shape, lower=(-8.0, -6.0), upper=(-1.0, 0.0), points=(22, 25))
# Judgement: means and deviations of ln p and ln q. A peak after some two years, give or take a lot.
USUAL_LAUNCH = (-4.8, -2.7, 1.0, 0.7)


def least_squares(series: Series) -> tuple[Floats, Floats, Floats]:
    """m, p and q that fit the monthly sales best, within bounds."""
    values, real = series.by_age()
    theta, m = CURVE.fit(values, real.astype(float))
    p, q = np.exp(theta).T
    return m, p, q


def curve(series: Series, horizon: int, m: Floats, p: Floats, q: Floats) -> Fit:
    path = series.by_month(monthly_sales(m, p, q, series.width + horizon), horizon)
    return Fit.from_path(path, horizon, parameters={"m": m, "p": p, "q": q})


def k_curve(series: Series, horizon: int) -> Fit:
    found = k_corrected(series)
    ages = np.arange(float(series.width + horizon))
    path = sales_rate(found.m[:, None], found.p[:, None], found.q[:, None], ages)
    refusal = texts(len(series))
    refusal[np.isnan(found.m)] = "sales show no turning point yet, so the regression has no curve"
    parameters = {"m": found.m, "p": found.p, "q": found.q, "k": found.k}
    return Fit.from_path(
        series.by_month(path, horizon), horizon, parameters=parameters, refusal=refusal
    )


@seasonally_adjusted
def like_earlier_launches(series: Series, horizon: int) -> Fit:
    """Before its peak a launch cannot place its own ceiling, so earlier launches help.

    The most probable p and q under a normal prior on their logs: `Series.launch_prior`, (SKU, 4).
    """
    values, real = series.by_age()
    prior = np.array([USUAL_LAUNCH]) if series.launch_prior is None else series.launch_prior
    theta, m = CURVE.most_probable(values, recency(series, real), prior[:, :2], prior[:, 2:])
    p, q = np.exp(theta).T
    return curve(series, horizon, m, p, q)


BASS_K = Model("bass_k", "a Bass launch curve (k-corrected)", seasonal_forms(k_curve), min_months=3)
BASS = Model(
    "bass",
    "a Bass launch curve",
    seasonal_forms(lambda series, horizon: curve(series, horizon, *least_squares(series))),
    min_months=4,
)
