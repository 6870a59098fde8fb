"""The series to study, and the ways in which the command's flags narrow or add to it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from forecaster.errors import UsageError
from forecaster.models.one_series.case import Case, Refusal
from forecaster.models.regressors import Event, merged

_EVENT = re.compile(r"(.+?)=([\w -]+)@(.+?)(?:\.\.(.+))?")


@dataclass(frozen=True)
class Subject:
    name: str
    case: Case
    horizon: int | None = None  # periods ahead that its source asks for
    facts: dict[str, Any] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    def between(self, first: str | None, last: str | None) -> Self:
        case = self.case
        start = self._position("--from", first) if first else 0
        end = self._position("--to", last) + 1 if last else len(case)
        if not 0 <= start < end <= len(case):
            span = f"{case.axis.label(0)} to {case.axis.label(len(case) - 1)}"
            raise UsageError(f"--from and --to must lie in order within the history, {span}.")
        cut = replace(case, values=case.values[:end]).since(start)
        return self if len(cut) == len(case) else replace(self, case=cut, horizon=None, facts={})

    def with_events(self, texts: Sequence[str]) -> Self:
        """Each is NAME=SHAPE@START or NAME=SHAPE@START..END."""
        events = list(self.case.events)
        for text in texts:
            found = _EVENT.fullmatch(text.strip())
            if not found:
                raise UsageError(
                    f"--event {text!r} cannot be read. Write it as promo=pulse@2024-03 or "
                    "promo=window@2024-03..2024-05."
                )
            name, shape, start, end = found.groups()
            last = self._position("--event", end) if end else None
            try:
                events.append(Event.once(name, shape, self._position("--event", start), last))
            except ValueError as fault:
                raise UsageError(f"--event {text!r}: {fault}") from None
        return replace(self, case=replace(self.case, events=merged(events)))

    def _position(self, flag: str, label: str) -> int:
        try:
            return self.case.axis.position(label)
        except Refusal as why:
            raise UsageError(f"{flag}: {why}.") from None
