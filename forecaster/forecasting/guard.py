"""The guard around every fit: whatever a model does, each SKU gets numbers or a reason."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats, Ints, Texts, masked_mean, texts
from forecaster.models.base import Form, Series
from forecaster.months import YEAR

ABSURD = 10  # times the best month ever


@dataclass(frozen=True)
class Attempt:
    """A guarded fit. Where there is a `problem`, the numbers are NaN; elsewhere not negative."""

    fitted: Floats
    forecast: Floats
    parameters: dict[str, NDArray[Any]]  # None or NaN where a SKU has no such parameter
    problem: Texts  # "" where all is well
    broke: Bools  # the model raised or gave no number, as opposed to not suiting the SKU

    @property
    def usable(self) -> Bools:
        return self.problem == ""

    def take(self, rows: Ints) -> "Attempt":
        parameters = {name: values[rows] for name, values in self.parameters.items()}
        return Attempt(
            self.fitted[rows], self.forecast[rows], parameters, self.problem[rows], self.broke[rows]
        )

    def fit_rmse(self, series: Series) -> Floats:
        errors = self.fitted - series.values
        return np.sqrt(masked_mean(errors**2, np.isfinite(errors), np.nan))


def attempt(
    form: Form, min_months: int, series: Series, horizon: int, wanted: Bools | bool = True
) -> Attempt:
    size = len(series)
    result = Attempt(
        np.full(series.values.shape, np.nan),
        np.full((size, horizon), np.nan),
        {},
        texts(size, f"it needs {min_months} months of history"),
        np.zeros(size, dtype=bool),
    )
    rows = np.flatnonzero((series.length >= min_months) & wanted)
    if len(rows):
        _fill(result, form, series, rows, horizon)
    ceiling = ABSURD * series.values.max(axis=1, initial=0.0)[:, None]
    no_number = result.usable & ~np.isfinite(result.forecast).all(axis=1)
    result.problem[no_number], result.broke[no_number] = "its forecast is not a number", True
    # Judged on the first year alone, so that a longer horizon cannot change the first months.
    absurd = result.usable & (result.forecast[:, :YEAR] > ceiling).any(axis=1)
    result.problem[absurd] = f"its forecast is over {ABSURD} times the best month ever"
    for values in (result.fitted, result.forecast):
        np.clip(values, 0.0, ceiling, out=values)
        values[~result.usable] = np.nan
    return result


def _fill(result: Attempt, form: Form, series: Series, rows: Ints, horizon: int) -> None:
    try:
        with np.errstate(all="ignore"):
            fit = form(series.take(rows), horizon)
        result.fitted[rows], result.forecast[rows] = fit.fitted, fit.forecast
        result.problem[rows] = fit.refusal
        for name, values in fit.parameters.items():
            if name not in result.parameters:
                result.parameters[name] = np.full(len(series), None, dtype=object)
            result.parameters[name][rows] = values
    except Exception as error:
        if len(rows) == 1:
            result.problem[rows] = f"it failed with {type(error).__name__}: {error}"[:300]
            result.broke[rows] = True
        else:  # halve the batch until the SKU at fault stands alone
            for half in np.array_split(rows, 2):
                _fill(result, form, series, half, horizon)
