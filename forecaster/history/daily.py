"""Sales by day, of the running month and the few before it. Older ones are only totals."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from forecaster.arrays import Floats, Ints
from forecaster.history.cleaning.supersession import Link
from forecaster.history.monthly import DECIMALS
from forecaster.months import first_day, month_of

DAILY_MONTHS = 4  # complete ones; each makes the ledger's query return more rows (tuned)


def first_daily_day(as_of: date) -> date:
    return first_day(month_of(as_of) - DAILY_MONTHS)


def day_columns(days: ArrayLike | Sequence[date], as_of: date) -> Ints:
    """Negative for days before the first that is kept."""
    since = np.asarray(days).astype("datetime64[D]") - np.datetime64(first_daily_day(as_of))
    return since.astype(np.int64)


@dataclass(frozen=True)
class Daily:
    as_of: date
    net: Floats  # (SKU, day), from `first_daily_day` through the day before `as_of`
    lines: Mapping[int, Floats] = field(default_factory=dict)  # successors, with what they inherit

    @classmethod
    def total(cls, as_of: date, skus: int, entries: Iterable[tuple[Ints, Ints, Floats]]) -> Self:
        """Add up batches of rows, `day_columns` and quantities. A negative place is left out."""
        net = np.zeros((skus, (as_of - first_daily_day(as_of)).days))
        for row, column, quantity in entries:
            kept = (row >= 0) & (column >= 0)
            np.add.at(net, (row[kept], column[kept]), quantity[kept])
        return cls(as_of, net.round(DECIMALS, out=net))

    @property
    def origin(self) -> int:
        return month_of(self.as_of)

    def columns(self, month: int) -> slice:
        """Those of a month's days; the running month's go on past the last one."""
        return slice(*day_columns([first_day(month), first_day(month + 1)], self.as_of).tolist())

    def of(self, rows: Ints) -> Floats:
        """(SKU, day). Rows past the last are SKUs that have no movements."""
        values = np.zeros((len(rows), self.net.shape[1]))
        has_movements = rows < len(self.net)
        values[has_movements] = self.net[rows[has_movements]]
        for i, row in enumerate(rows.tolist()):
            if row in self.lines:
                values[i] = self.lines[row]
        return values

    def regrouped(self, rows: Ints, skus: int) -> Self:
        """Each SKU added to the one that `rows` names."""
        net = np.zeros((skus, self.net.shape[1]))
        np.add.at(net, rows, self.net)
        return replace(self, net=net)

    def inherited(self, links: Sequence[Link]) -> Self:
        """Like `supersession.inherit`."""
        lines: dict[int, Floats] = {}
        for link in links:
            old, new = self.of(np.array([link.old, link.new]))
            lines[link.new] = lines.get(link.new, new) + link.factor * lines.get(link.old, old)
        return replace(self, lines=lines)
