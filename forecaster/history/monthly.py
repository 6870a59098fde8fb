"""Monthly totals of a whole catalogue, held sparsely and expanded a chunk at a time."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, Texts, entries_of
from forecaster.months import first_days

# A row and a month make one number: the row times this, which is above any month, plus the month.
MONTH_STRIDE = 10_000 * 12
# Sums in another order differ in their last bits; a return must cancel its sale exactly.
DECIMALS = 6


@dataclass(frozen=True)
class Monthly:
    """One entry per SKU and month that had movements, sorted by SKU and then month."""

    skus: Texts
    row: Ints  # position in `skus`
    month: Ints
    quantity: Floats  # net of returns, so it may be negative

    @classmethod
    def total(cls, skus: Texts, row: Ints, month: Ints, quantity: Floats) -> Self:
        """Add up entries that may repeat and may come in any order."""
        cells = row * MONTH_STRIDE + month
        order = np.argsort(cells, kind="stable")
        cells = cells[order]
        firsts = np.flatnonzero(np.diff(cells, prepend=-1))
        sums = np.add.reduceat(quantity[order], firsts).astype(float).round(DECIMALS)
        return cls(skus, cells[firsts] // MONTH_STRIDE, cells[firsts] % MONTH_STRIDE, sums)

    def __len__(self) -> int:
        return len(self.skus)

    def before(self, month: int) -> Self:
        return self.where(self.month < month)

    def where(self, kept: Bools) -> Self:
        return type(self)(self.skus, self.row[kept], self.month[kept], self.quantity[kept])

    def dense(self, rows: Ints, first: int, end: int) -> Floats:
        """(SKU, month) totals of `rows`, from month `first` up to but not including `end`."""
        place, entries = entries_of(self.row, rows)
        month = self.month[entries]
        inside = (month >= first) & (month < end)
        values = np.zeros((len(rows), end - first))
        values[place[inside], month[inside] - first] = self.quantity[entries[inside]]
        return values

    def sales_span(self, rows: Ints, end: int) -> tuple[Floats, Floats]:
        """The first and last month before `end` in which each of `rows` sold; NaN if none."""
        place, entries = entries_of(self.row, rows)
        months = self.month[entries]
        sold = (self.quantity[entries] > 0) & (months < end)
        place, months = place[sold], months[sold]
        firsts, lasts = np.diff(place, prepend=-1) != 0, np.diff(place, append=-1) != 0
        first, last = np.full((2, len(rows)), np.nan)
        first[place[firsts]], last[place[lasts]] = months[firsts], months[lasts]
        return first, last

    def frame(self, rows: Ints, end: int) -> pd.DataFrame:
        """`sku, month_start, quantity` of `rows`, for the months before `end`."""
        entries = entries_of(self.row, rows)[1]
        entries = entries[self.month[entries] < end]
        return pd.DataFrame(
            {
                "sku": pd.Series(self.skus[self.row[entries]], dtype=object),
                "month_start": first_days(self.month[entries]),
                "quantity": self.quantity[entries],
            }
        )
