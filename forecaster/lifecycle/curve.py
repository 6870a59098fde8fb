"""A SKU's life-cycle curve: Bass for a launch that has not begun to decline, Gompertz otherwise.

A curve that is fitted to a whole life follows the peak and ignores the tail. So it is shown only
if it also fits the recent months and the forecast.
"""

import json
from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, masked_mean
from forecaster.lifecycle.phase import Diagnosis
from forecaster.models import bass, gompertz
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

SIGHT = 20 * YEAR  # no end of life is dated further ahead (judgement)
_MIN_MONTHS = 9  # judgement
_MIN_F = 6.0  # against a flat line; about the 0.5% point of F(2, 30)
_TOLERANCE = 0.35  # of the larger, by which curve and sales may differ lately (judgement)
_TOLERANCE_AHEAD = 0.45  # and curve and forecast (judgement)
_WELL_DOWN = 0.6  # of its peak, before a curve's tail says anything (judgement)
_FAMILIES = {"bass": (bass, ("m", "p", "q")), "gompertz": (gompertz, ("K", "a", "b"))}


@dataclass(frozen=True)
class LifeCurve:
    model: str
    start: int  # the month of age zero
    parameters: tuple[float, ...]

    def sales(self, first: int, end: int) -> Floats:
        """In each month from `first` up to `end`; NaN before the curve starts."""
        ages, months = np.arange(first, end) - self.start, max(end - self.start, 1)
        path = _FAMILIES[self.model][0].monthly_sales(*np.array(self.parameters)[:, None], months)
        return np.where(ages >= 0, path[0, np.maximum(ages, 0)], np.nan)

    def to_json(self) -> str:
        """As the column `curve` holds it."""
        named = zip(_FAMILIES[self.model][1], self.parameters, strict=True)
        return json.dumps({"model": self.model, "start": self.start, **dict(named)})

    @classmethod
    def from_json(cls, text: str) -> Self:
        stored = json.loads(text)
        names = _FAMILIES[stored["model"]][1]
        return cls(stored["model"], stored["start"], tuple(float(stored[name]) for name in names))


@dataclass(frozen=True)
class Curves:
    shown: list[LifeCurve | None]
    peak: Floats  # months; NaN where not identifiable
    end: Floats  # months ahead at which a curve that fits closely fades out; NaN if it has already


def fit_curves(
    series: Series, found: Diagnosis, next_year: Floats, wanted: Bools, rules: LifecycleSettings
) -> Curves:
    size = len(series)
    result = Curves([None] * size, np.full(size, np.nan), np.full(size, np.nan))
    enough = (found.age >= _MIN_MONTHS) & ((series.values > 0).sum(axis=1) >= _MIN_MONTHS)
    young = found.launched & np.isin(found.phase, ["introduction", "growth"])
    for name, rows in (("bass", wanted & enough & young), ("gompertz", wanted & enough & ~young)):
        if rows.any():
            _read_curve(name, series, rows, found, next_year[rows], rules, result)
    return result


def _read_curve(
    name: str,
    everything: Series,
    wanted: Bools,
    found: Diagnosis,
    next_year: Floats,
    rules: LifecycleSettings,
    result: Curves,
) -> None:
    family = _FAMILIES[name][0]
    series, rows = everything.take(wanted), np.flatnonzero(wanted)
    parameters = family.least_squares(series)
    path = family.monthly_sales(*parameters, series.width + SIGHT)
    values, real = series.by_age()
    age, start = series.length, series.origin - series.length
    missed = masked_mean((path[:, : series.width] - values) ** 2, real)
    flat = masked_mean((values - masked_mean(values, real)[:, None]) ** 2, real)
    shaped = (flat - missed) * (age - 3) / 2 > _MIN_F * missed + 1e-12 * values.max(axis=1) ** 2

    top, ages = path.argmax(axis=1), np.arange(path.shape[1])
    # Before the steepest rise is over, any ceiling fits (Van den Bulte and Lilien 1997).
    bend = np.diff(path, axis=1).argmax(axis=1)
    in_sight = (age - bend >= (top - bend) / 2) & (top < age + 2 * YEAR)
    dated = shaped & in_sight & ((top > 0) | found.launched[rows])
    dated &= (top < age) | (found.phase[rows] != "decline")
    # A curve also bends over a plateau: a peak long past needs sales that have since fallen.
    dated &= (top >= age - 6) | (found.phase[rows] == "decline") | _lower_now(series)
    result.peak[rows[dated]] = (start + top)[dated]

    def agrees(
        first: int, end: int, total: Floats, tolerance: float, slack: Floats | float
    ) -> Bools:
        curve = (path * ((ages >= age[:, None] + first) & (ages < age[:, None] + end))).sum(axis=1)
        return np.abs(curve - total) <= tolerance * np.maximum(curve, total) + slack * (end - first)

    def fits(slack: Floats | float) -> Bools:
        year, half = (series.values[:, -months:].sum(axis=1) for months in (YEAR, 6))
        # With a season only whole years compare; the forecast then speaks for the last months.
        lately = agrees(-6, 0, half, _TOLERANCE, slack) | (age >= 2 * YEAR)
        with_last_year = agrees(-YEAR, 0, year, _TOLERANCE, slack)
        with_forecast = agrees(0, YEAR, next_year, _TOLERANCE_AHEAD, slack)
        return shaped & lately & with_last_year & with_forecast

    faint = rules.end_of_life_share * path.max(axis=1)
    over = (path < faint[:, None]) & (ages >= top[:, None])
    ahead = over.argmax(axis=1) - age
    ending = fits(0.0) & (ahead > 0) & (ahead < SIGHT) & (series.silent < YEAR // 2)
    ending &= path[np.arange(len(age)), age] < _WELL_DOWN * path.max(axis=1)
    result.end[rows[ending]] = ahead[ending]

    for i in np.flatnonzero(fits(faint / 2)):  # what a chart cannot show is no misfit
        numbers = tuple(float(f"{values[i]:.9g}") for values in parameters)
        result.shown[rows[i]] = LifeCurve(name, int(start[i]), numbers)


def _lower_now(series: Series) -> Bools:
    """Whether the last half-year sold less than a year before or, if young, than the one before."""
    now, before, year_before = (
        series.before(back).values[:, -6:].sum(axis=1) for back in (0, 6, YEAR)
    )
    return now < 0.97 * np.where(series.length >= 2 * YEAR, year_before, before)
