"""Events and drivers as models see them. Times are month numbers, or positions in one series."""

import re
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from forecaster.arrays import Floats
from forecaster.errors import did_you_mean

_FIRST_ORDER = "_first_order"
SHAPES = [
    kind + response for response in ("", _FIRST_ORDER) for kind in ("pulse", "window", "step")
]
OPEN = 10**9  # the end of a step


@dataclass(frozen=True)
class Event:
    """Every occurrence of one named event. They share one effect."""

    name: str
    spans: tuple[tuple[int, int], ...]  # first and last period of each occurrence
    first_order: bool = False

    @classmethod
    def once(cls, name: str, shape: str | None, start: int, end: int | None) -> Self:
        """One occurrence. Raises ValueError with a phrase on what is wrong with it."""
        known = re.sub(r"[\s-]+", "_", (shape or "pulse").strip().lower())
        if known not in SHAPES:
            hint = did_you_mean(known, SHAPES) or f" The shapes are: {', '.join(SHAPES)}."
            raise ValueError(f"its shape {shape!r} is unknown.{hint}")
        if end is None:
            if known.startswith("window"):
                raise ValueError("it is a window with no end. A lasting change is a step.")
            end = OPEN if known.startswith("step") else start
        if end < start:
            raise ValueError("it ends before it starts.")
        return cls(name, ((start, end),), known.endswith(_FIRST_ORDER))

    def active(self, first: int, end: int) -> Floats:
        """1 in the periods from `first` up to `end` in which it is on, and 0 in the others."""
        on = np.zeros(end - first)
        for start, last in self.spans:
            on[max(start - first, 0) : max(last + 1 - first, 0)] = 1.0
        return on

    def shifted(self, by: int) -> Self:
        return replace(self, spans=tuple((start + by, end + by) for start, end in self.spans))

    def begun_before(self, period: int) -> Self:
        return replace(self, spans=tuple(span for span in self.spans if span[0] < period))


def merged(events: list[Event]) -> tuple[Event, ...]:
    """One event per name (in any case) and response, in an order that row order cannot change."""
    found: dict[tuple[str, bool], Event] = {}
    for event in sorted(events, key=lambda e: (e.name.casefold(), e.first_order, e.name)):
        key = event.name.casefold(), event.first_order
        same = found.get(key, event)
        found[key] = replace(same, spans=tuple(sorted({*same.spans, *event.spans})))
    return tuple(found.values())


@dataclass(frozen=True, eq=False)
class Driver:
    name: str
    first: int
    values: Floats  # of consecutive periods, with no gap

    @property
    def end(self) -> int:
        """The first period with no value."""
        return self.first + len(self.values)

    def between(self, first: int, end: int) -> Floats:
        """Its values from `first` up to `end`; NaN where it has none."""
        at = np.arange(first, end) - self.first
        inside = (at >= 0) & (at < len(self.values))
        return np.append(self.values, np.nan)[np.where(inside, at, -1)]

    def shifted(self, by: int) -> Self:
        return replace(self, first=self.first + by)

    def earlier(self, periods: int) -> Self:
        """As it stood `periods` ago: known as far ahead, or as late, as it is now.

        So a test on held-out periods sees a price plan, but not an indicator's later readings.
        """
        return replace(self, values=self.values[: max(len(self.values) - max(periods, 0), 0)])


@dataclass(frozen=True, eq=False)
class Regressors:
    """One SKU's entry in `Series.regressors`."""

    origin: int  # the month in which all this was known
    events: tuple[Event, ...] = ()
    drivers: tuple[Driver, ...] = ()
