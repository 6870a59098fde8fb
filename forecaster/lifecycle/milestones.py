"""The company's two questions: when is the turning point, and how long will the part last?

A life-cycle curve answers both, whichever model makes the monthly forecast: Bass for a launch
that has not begun to decline, Gompertz otherwise. No date is given that the data cannot carry.
"""

import json
from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.lifecycle.phase import Diagnosis
from forecaster.models import bass, gompertz
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

SIGHT = 20 * YEAR  # no end of life is dated further ahead (judgement)
_MIN_MONTHS = 9  # judgement
_MIN_F = 6.0  # against a flat line; about the 0.5% point of F(2, 30)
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
class Milestones:
    peak: Floats  # months; NaN where not identifiable
    end_of_life: Floats
    curves: list[LifeCurve | None]


def find_milestones(
    series: Series, found: Diagnosis, last_sale: Floats, rules: LifecycleSettings
) -> Milestones:
    size = len(series)
    result = Milestones(np.full(size, np.nan), np.full(size, np.nan), [None] * size)
    enough = (found.age >= _MIN_MONTHS) & ((series.values > 0).sum(axis=1) >= _MIN_MONTHS // 2)
    young = found.launched & np.isin(found.phase, ["introduction", "growth"])
    for name, wanted in (("bass", enough & young), ("gompertz", enough & ~young)):
        if wanted.any():
            _read_curve(name, series, wanted, found, rules, result)
    dormant = found.phase == "dormant"
    result.end_of_life[dormant] = last_sale[dormant]
    return result


def _read_curve(
    name: str,
    everything: Series,
    wanted: Bools,
    found: Diagnosis,
    rules: LifecycleSettings,
    result: Milestones,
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

    faint = divide(path, path.max(axis=1, keepdims=True)) < rules.end_of_life_share
    over = faint & (ages >= np.maximum(top, age)[:, None]) & (ages < (age + SIGHT)[:, None])
    ending = shaped & over.any(axis=1) & (found.phase[rows] == "decline")
    result.end_of_life[rows[ending]] = (start + over.argmax(axis=1))[ending]

    for i in np.flatnonzero(shaped):
        numbers = tuple(float(f"{values[i]:.9g}") for values in parameters)
        result.curves[rows[i]] = LifeCurve(name, int(start[i]), numbers)


def _lower_now(series: Series) -> Bools:
    """Whether the last half-year sold less than a year before or, if young, than the one before."""
    now, before, year_before = (
        series.before(back).values[:, -6:].sum(axis=1) for back in (0, 6, YEAR)
    )
    return now < 0.97 * np.where(series.length >= 2 * YEAR, year_before, before)
