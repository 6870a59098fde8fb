"""Count the rows that cannot be used, and keep a few to show."""

from collections import Counter, defaultdict
from collections.abc import Mapping

_EXAMPLES = 3
_SHOWN_LENGTH = 40


class Rejects:
    def __init__(self, table: str) -> None:
        self.table = table
        self.good = 0
        self._counts: Counter[tuple[str, str]] = Counter()
        self._examples: defaultdict[tuple[str, str], list[str]] = defaultdict(list)

    def add(
        self, reason: str, example: Mapping[str, object], rows: int = 1, fate: str = "left out"
    ) -> None:
        self._counts[fate, reason] += rows
        shown = ", ".join(f"{name} {_shown(value)}" for name, value in example.items())
        # The first in text order, so that row order cannot change the message.
        self._examples[fate, reason] = sorted({*self._examples[fate, reason], shown})[:_EXAMPLES]

    @property
    def bad(self) -> int:
        return self._counts.total()

    def sentences(self) -> tuple[str, ...]:
        return tuple(
            f"{self.table}: {fate} {count:,} row(s) with {reason}, such as "
            f"({'), ('.join(self._examples[fate, reason])})."
            for (fate, reason), count in sorted(self._counts.items())
        )

    def refusal(self, max_share: float) -> str | None:
        total = self.good + self.bad
        if not total or self.bad / total <= max_share:
            return None
        setting = f"source.{self.table}"
        reasons = " ".join(reason for _, reason in self._counts)
        cures = ["Correct the rows", f"raise `{setting}.max_bad_share`"]
        if "an unreadable" in reasons:
            cures.insert(1, f"set `{setting}.decimal` if numbers have another decimal mark")
        if "an impossible" in reasons:
            cures.insert(1, f"set `{setting}.date_format` if dates are written another way")
        return (
            f"{self.bad:,} of {total:,} rows of {self.table} ({self.bad / total:.1%}) cannot be "
            f"read, and the limit is {100 * max_share:g}%. {' '.join(self.sentences())} "
            f"{', or '.join(cures)}."
        )


def _shown(value: object) -> str:
    if value is None:
        return "NULL"
    if not isinstance(value, str | bytes):
        return str(value)
    return repr(value[:_SHOWN_LENGTH]) + "..." * (len(value) > _SHOWN_LENGTH)
