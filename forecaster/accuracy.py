"""The case study's accuracy indices, for many SKUs at once.

Error is forecast minus actual. Deviations are population ones, so that Theil's three shares add
up to 1 (Theil, Applied Economic Forecasting, 1966). An undefined index is NaN, stored as NULL.
"""

import numpy as np

from forecaster.arrays import Floats, divide, masked_mean

# Errors this small beside the values are rounding; their "shares" would be noise.
_EXACT = 1e-9


def indices(forecast: Floats, actual: Floats, fit_rmse: Floats) -> dict[str, Floats]:
    """Indices per row of (SKU, held-out month) arrays. A month with a NaN does not count."""
    seen = np.isfinite(forecast) & np.isfinite(actual)

    def mean(values: Floats) -> Floats:
        return masked_mean(values, seen, np.nan)

    months = seen.sum(axis=-1).astype(float)
    error = forecast - actual
    mean_forecast, mean_actual, power = mean(forecast), mean(actual), mean(actual**2)
    size = np.sqrt(mean(forecast**2)) + np.sqrt(power)
    mean_error, mae, mse = mean(error), mean(np.abs(error)), mean(error**2)
    rmse = np.sqrt(mse)
    spread_gap = np.sqrt(mean((forecast - mean_forecast[..., None]) ** 2)) - np.sqrt(
        mean((actual - mean_actual[..., None]) ** 2)
    )
    shared = np.where(rmse > _EXACT * size, mse, 0.0)
    bias_share = divide(mean_error**2, shared, np.nan)
    variance_share = divide(spread_gap**2, shared, np.nan)
    return {
        "months": months,
        "cumulative_error": mean_error * months,
        "mean_error": mean_error,
        "relative_error": divide(mean_error, mean_actual, np.nan),
        "mae": mae,
        "relative_mae": divide(mae, mean_actual, np.nan),
        "mse": mse,
        "relative_mse": divide(mse, power, np.nan),
        "rmse": rmse,
        "theil_t": divide(rmse, size, np.nan),
        "bias_share": bias_share,
        "variance_share": variance_share,
        "covariance_share": np.maximum(1 - bias_share - variance_share, 0.0),
        "janus": divide(rmse, np.where(fit_rmse > _EXACT * size, fit_rmse, 0.0), np.nan),
    }
