"""Work out the frequency of a file's periods from their labels."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise
from typing import Literal

import numpy as np

from forecaster.errors import UsageError
from forecaster.files.dates import day_of
from forecaster.files.import_options import DateOrder
from forecaster.models.one_series.case import Axis, Months, Refusal
from forecaster.months import YEAR, month_of

Unit = Literal["number", "quarter", "day"]
_QUARTER = re.compile(r"(\d{4})[-/ ]?Q([1-4])|Q([1-4])[-/ ]?(\d{4})", re.IGNORECASE)
_ORDERS: tuple[DateOrder, ...] = ("ymd", "dmy", "mdy")


def _number(unit: Unit, label: str) -> int | None:
    if unit == "number":
        return int(label) if re.fullmatch(r"-?\d{1,4}", label) else None
    if unit == "day":
        day = day_of(label, "ymd")
        return day.toordinal() if day else None
    found = _QUARTER.fullmatch(label)
    return int(found[1] or found[4]) * 4 + int(found[2] or found[3]) - 1 if found else None


@dataclass(frozen=True)
class Steps:
    """Years or other numbers, quarters, weeks or days."""

    unit: Unit
    first: int
    step: int = 1

    def label(self, position: int) -> str:
        at = self.first + position * self.step
        if self.unit == "day":
            return date.fromordinal(at).isoformat()
        return f"{at // 4}-Q{at % 4 + 1}" if self.unit == "quarter" else str(at)

    def position(self, label: str) -> int:
        at = _number(self.unit, label.strip())
        if at is None:
            raise Refusal(f"{label!r} is not a period such as {self.label(0)}")
        return (at - self.first) // self.step

    def starting_at(self, position: int) -> Axis:
        return replace(self, first=self.first + position * self.step)


@dataclass(frozen=True)
class Listed:
    """Labels that are only names. The periods after the last are +1, +2 and so on."""

    labels: tuple[str, ...]
    first: int = 0

    def label(self, position: int) -> str:
        at = self.first + position
        if 0 <= at < len(self.labels):
            return self.labels[at]
        return f"{at - (len(self.labels) - 1) * (at > 0):+d}"

    def position(self, label: str) -> int:
        if label in self.labels:
            return self.labels.index(label) - self.first
        if re.fullmatch(r"\+\d+", label):
            return len(self.labels) - 1 + int(label) - self.first
        raise Refusal(f"no period is labelled {label!r}")

    def starting_at(self, position: int) -> Axis:
        return replace(self, first=self.first + position)


def recognise(labels: Sequence[str]) -> tuple[Axis, int, list[int]]:
    """The axis, the periods in a season, and the order in which the rows belong.

    Months, quarters and years must each be there once: a row left out would bend every fit.
    """
    given = list(range(len(labels)))
    numbers = [_number("number", label) for label in labels]
    if None not in numbers:
        counts = [number or 0 for number in numbers]
        if len(steps := set(np.diff(counts).tolist())) == 1 and min(steps) > 0:
            return Steps("number", counts[0], min(steps)), 1, given
        if min(counts) >= 1900 and max(counts) < 2200:
            return _unbroken(Steps("number", min(counts)), 1, counts)
        return Listed(tuple(labels)), 1, given
    quarters = [q for label in labels if (q := _number("quarter", label)) is not None]
    if len(quarters) == len(labels):
        return _unbroken(Steps("quarter", min(quarters)), 4, quarters)
    readings = [[d for label in labels if (d := day_of(label, order))] for order in _ORDERS]
    if complete := [days for days in readings if len(days) == len(labels)]:
        # Of 01/02/2024 and its like, the reading whose steps are the most even.
        return _dated(min(complete, key=_unevenness), labels)
    return Listed(tuple(labels)), 1, given


def _unevenness(days: list[date]) -> float:
    steps = np.abs(np.diff([day.toordinal() for day in days]))
    return float(steps.std() / max(steps.mean(), 1))


def _dated(days: list[date], labels: Sequence[str]) -> tuple[Axis, int, list[int]]:
    ordinals, months = [day.toordinal() for day in days], [month_of(day) for day in days]
    steps = np.diff(np.unique(ordinals))
    usual = np.median(steps) if len(steps) else 30
    if 28.5 <= usual <= 31:
        return _unbroken(Months(min(months)), YEAR, months)
    if 89 <= usual <= 92:
        return _unbroken(Steps("quarter", min(months) // 3), 4, [m // 3 for m in months])
    if 365 <= usual <= 366:
        return _unbroken(Steps("number", min(days).year), 1, [day.year for day in days])
    order = np.argsort(ordinals, kind="stable").tolist()
    if len(steps) == len(days) - 1 and not np.ptp(steps):
        step = int(steps[0])
        return Steps("day", min(ordinals), step), {1: 7, 7: 52, 14: 26, 28: 13}.get(step, 1), order
    return Listed(tuple(labels[row] for row in order)), 1, order


def _unbroken(axis: Axis, season: int, counts: list[int]) -> tuple[Axis, int, list[int]]:
    for position, (before, after) in enumerate(pairwise(sorted(counts))):
        if after == before:
            raise UsageError(f"The period {axis.label(position)} has more than one row.")
        if after > before + 1:
            raise UsageError(
                f"The period {axis.label(position + 1)} has no row. Add it, with 0 for no sales."
            )
    return axis, season, np.argsort(counts).tolist()
