"""The guard around every fit: whatever a model does, each SKU gets numbers or a reason."""

import numpy as np

from forecaster.arrays import Bools, Ints, texts
from forecaster.models.base import Fit, Form, Series
from forecaster.months import YEAR

ABSURD = 10  # times the best month ever (judgement)


def guarded_fit(
    form: Form, min_months: int, series: Series, horizon: int, wanted: Bools | bool = True
) -> Fit:
    """Where the result has a `refusal`, its numbers are NaN; elsewhere they are not negative."""
    size = len(series)
    result = Fit(
        fitted=np.full(series.values.shape, np.nan),
        forecast=np.full((size, horizon), np.nan),
        refusal=texts(size, f"it needs {min_months} months of history"),
        failed=np.zeros(size, dtype=bool),
        estimates=np.full(size, None),
    )
    rows = np.flatnonzero((series.length >= min_months) & wanted)
    if len(rows):
        _fill(result, form, series, rows, horizon)
    ceiling = ABSURD * series.values.max(axis=1, initial=0.0)[:, None]
    no_number = result.usable & ~np.isfinite(result.forecast).all(axis=1)
    result.refusal[no_number], result.failed[no_number] = "its forecast is not a number", True
    # Judged on the first year alone, so that a longer horizon cannot change the first months.
    absurd = result.usable & (result.forecast[:, :YEAR] > ceiling).any(axis=1)
    result.refusal[absurd] = f"its forecast is over {ABSURD} times the best month ever"
    for values in (result.fitted, result.forecast):
        np.clip(values, 0.0, ceiling, out=values)
        values[~result.usable] = np.nan
    return result


def _fill(result: Fit, form: Form, series: Series, rows: Ints, horizon: int) -> None:
    try:
        with np.errstate(all="ignore"):
            fit = form(series.take(rows), horizon)
        result.fitted[rows], result.forecast[rows] = fit.fitted, fit.forecast
        result.refusal[rows], result.estimates[rows] = fit.refusal, fit.estimates
        for name, values in fit.parameters.items():
            if name not in result.parameters:
                result.parameters[name] = np.full(len(series), None, dtype=object)
            result.parameters[name][rows] = values
    except Exception as error:
        if len(rows) == 1:
            result.refusal[rows] = f"it failed with {type(error).__name__}: {error}"[:300]
            result.failed[rows] = True
        else:  # halve the batch until the SKU at fault stands alone
            for half in np.array_split(rows, 2):
                _fill(result, form, series, half, horizon)
