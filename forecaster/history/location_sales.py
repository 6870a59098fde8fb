"""The ledger's monthly totals by SKU and location, as they were read."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from forecaster.arrays import Floats, Ints, Texts
from forecaster.history.codes import Codes
from forecaster.history.monthly import Monthly

NOWHERE = ""  # the location of rows that have none
# A SKU at a location is a *pair*, whose number is the SKU's row times this, plus the location's.
STRIDE = 2**24


@dataclass(frozen=True)
class LocationSales:
    names: Texts  # of the locations; the first is NOWHERE
    totals: Monthly  # its rows are the pairs' numbers

    @classmethod
    def total(
        cls, skus: Texts, names: Texts, sku: Ints, location: Ints, month: Ints, quantity: Floats
    ) -> Self:
        return cls(names, Monthly.total(skus, sku * STRIDE + location, month, quantity))

    @classmethod
    def nowhere(cls, sales: Monthly) -> Self:
        return cls(np.array([NOWHERE], dtype=object), replace(sales, row=sales.row * STRIDE))

    def regrouped(self, skus: Texts, rows: Ints, codes: Codes) -> Self:
        """With each SKU moved to its place in `rows`, and locations matched by `codes`."""
        names, places = location_names(self.names, np.zeros(len(self.names)), codes)
        sku, location = np.divmod(self.totals.row, STRIDE)
        return self.total(
            skus, names, rows[sku], places[location], self.totals.month, self.totals.quantity
        )


def location_names(
    spellings: Iterable[str | None], counts: Sequence[float] | Floats, codes: Codes
) -> tuple[Texts, Ints]:
    """The locations, each in its commonest spelling, and the location of each spelling."""
    names, places = codes.group([NOWHERE, *(word or NOWHERE for word in spellings)], [0, *counts])
    return names, places[1:]
