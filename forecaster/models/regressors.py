"""Events and drivers as models see them. Times are month numbers, or positions in one series."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil
from typing import NamedTuple, Self

import numpy as np

from forecaster.arrays import Floats
from forecaster.errors import did_you_mean

_FIRST_ORDER = "_first_order"
SHAPES = [
    kind + response for response in ("", _FIRST_ORDER) for kind in ("pulse", "window", "step")
]
OPEN = 10**9  # the end of a step


class Occurrence(NamedTuple):
    """One row of events, to the day."""

    begin: float  # moments: the start of 16 April is April + 0.5
    end: float
    uplift: float | None  # as a planner has stated it


@dataclass(frozen=True)
class Event:
    """Every occurrence of one named event. They share one effect."""

    name: str
    spans: tuple[tuple[int, int], ...]  # first and last period of each occurrence
    first_order: bool = False
    occurrences: tuple[Occurrence, ...] = ()  # the one-series models go by `spans` alone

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
    """One event per name (in any case) and response, sorted by name.

    Where occurrences overlap, the last of `events` that states an uplift has its way.
    """
    found: dict[tuple[str, bool], list[Event]] = {}
    for event in events:
        found.setdefault((event.name.casefold(), event.first_order), []).append(event)
    return tuple(
        Event(
            min(event.name for event in same),
            tuple(sorted({span for event in same for span in event.spans})),
            first_order,
            _apart([occurrence for event in same for occurrence in event.occurrences]),
        )
        for (_, first_order), same in sorted(found.items())
    )


def _apart(occurrences: list[Occurrence]) -> tuple[Occurrence, ...]:
    """Cut into pieces that do not overlap, so that no day counts twice."""
    edges = sorted({moment for begin, end, _ in occurrences for moment in (begin, end)})
    places = {moment: place for place, moment in enumerate(edges)}
    uplifts: dict[int, float | None] = {}
    for begin, end, uplift in occurrences:
        for place in range(places[begin], places[end]):
            uplifts[place] = uplifts.get(place) if uplift is None else uplift
    pieces = enumerate(pairwise(edges))
    return tuple(Occurrence(*piece, uplifts[place]) for place, piece in pieces if place in uplifts)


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

    def unstated(self) -> Self:
        """Less the rows that state an uplift."""
        events = []
        for event in self.events:
            rest = tuple(own for own in event.occurrences if own.uplift is None)
            if spans := tuple((int(begin), ceil(end) - 1) for begin, end, _ in rest):
                events.append(replace(event, spans=spans, occurrences=rest))
        return replace(self, events=tuple(events))
