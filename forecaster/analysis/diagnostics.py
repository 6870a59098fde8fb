"""Inference on a fit, and tests of its residuals."""

import warnings
from itertools import pairwise
from typing import Any

import numpy as np
from scipy import stats
from statsmodels.stats.diagnostic import acorr_ljungbox, het_arch
from statsmodels.stats.stattools import durbin_watson, jarque_bera
from statsmodels.tsa.stattools import acf, pacf

from forecaster.arrays import Floats
from forecaster.models.one_series.arima.identify import unit_root_tests
from forecaster.models.one_series.case import Estimate

_FEWEST = 8  # values that a test needs
_POSITIVE = {"m", "K", "p", "q", "pc", "qc", "ps", "qs"}


def _freedom(found: Estimate) -> int:
    return len(found.residuals) - len(found.errors or found.parameters)


def estimates(found: Estimate) -> list[dict[str, Any]]:
    """Each parameter with its 95% limits by Student's t. `identifiable` is None if not judged."""
    t = stats.t.ppf(0.975, _freedom(found))
    market = found.statistics.get("market_identifiable")
    rows = []
    for name, value in found.parameters.items():
        error = found.errors.get(name, np.nan)
        identifiable = bool(np.isfinite(error)) if name in found.errors else None
        if market is not None and name in _POSITIVE and identifiable:
            identifiable = bool(value > t * error) and (market or name not in ("m", "K"))
        rows.append(
            {
                "name": name,
                "estimate": value,
                "standard_error": error,
                "t": value / error if error else np.nan,
                "lower_95": value - t * error,
                "upper_95": value + t * error,
                "identifiable": identifiable,
            }
        )
    return rows


def r_squared(found: Estimate) -> tuple[float, float]:
    """Plain and adjusted."""
    size = len(found.target)
    if size < 2 or not np.ptp(found.target):
        return np.nan, np.nan
    left = found.rss / (size * found.target.var())
    return 1 - left, 1 - left * (size - 1) / _freedom(found) if _freedom(found) > 0 else np.nan


def nested(found: Estimate) -> list[dict[str, Any]]:
    """Each model with the share of the one before's RSS that it removes."""
    shares = [
        1 - big / small if small else np.nan for (_, small), (_, big) in pairwise(found.nested)
    ]
    return [
        {"form": form, "rss": rss, "partial_r_squared": share}
        for (form, rss), share in zip(found.nested, [np.nan, *shares], strict=False)
    ]


def varies(values: Floats, scale: Floats) -> bool:
    """Enough values, and more in them than the rounding of `scale`."""
    return len(values) >= _FEWEST and bool(values.std() > 1e-9 * np.abs(scale).max())


def correlations(values: Floats, period: int) -> tuple[Floats, Floats]:
    """ACF and PACF from lag 1."""
    lags = max(min(max(2 * period, 12), len(values) // 2 - 1), 1)
    with warnings.catch_warnings(action="ignore"):
        return acf(values, nlags=lags)[1:], pacf(values, nlags=lags, method="ywm")[1:]


def tests(found: Estimate, values: Floats, period: int) -> dict[str, dict[str, float]]:
    """Of the residuals; ADF and KPSS are of the series. Those that cannot be run are left out."""
    results = dict(unit_root_tests(values))
    residuals = found.residuals
    if varies(residuals, found.target):
        size, residuals = len(residuals), residuals / residuals.std()
        # Two seasons or ten lags, within a fifth of the values (Hyndman and Athanasopoulos 2021).
        lags = min(2 * period if period > 1 else 10, size // 5)
        lags = min(max(lags, found.arma_terms + 3), size - 1)
        with warnings.catch_warnings(action="ignore"):
            box = acorr_ljungbox(residuals, [lags], model_df=found.arma_terms).iloc[0]
            results = {
                "durbin_watson": (durbin_watson(residuals), np.nan),
                "ljung_box": (box["lb_stat"], box["lb_pvalue"]),
                "jarque_bera": jarque_bera(residuals)[:2],
                "shapiro_wilk": tuple(stats.shapiro(residuals)),
                "arch": tuple(het_arch(residuals, nlags=min(12, size // 5)))[:2],
                **results,
            }
    return {name: {"statistic": pair[0], "p_value": pair[1]} for name, pair in results.items()}
