"""The demand to forecast, and the dense chunks of it that workers are sent."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats, Ints, Texts, texts
from forecaster.history.events import regressors_for
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ITEMS
from forecaster.models.base import Series
from forecaster.months import YEAR

# Rows cut off from the rest by this many empty months are strays, not where the data begins.
_STRAY_GAP = 3 * YEAR


@dataclass(frozen=True)
class Panel:
    """A chunk of SKUs, with all that is needed to forecast them."""

    rows: Ints  # positions in the catalogue
    skus: Texts
    families: Texts  # "" for none
    series: Series  # net demand, with negative months as zero
    unknown: Bools  # (SKU, month): out of stock, so sales say little about demand
    running: Floats  # net sales so far in the origin month
    first_sale: Floats  # months, NaN if it never sold; they may lie before the series' window
    last_sale: Floats


@dataclass(frozen=True)
class Catalogue:
    demand: Monthly
    origin: int
    families: Texts
    unknown: Monthly | None = None  # non-zero in out-of-stock months; same SKUs as `demand`
    regressors: NDArray[Any] | None = None  # passed on as `Series.regressors`

    @classmethod
    def of(cls, snapshot: Snapshot, demand: Monthly) -> Self:
        # Sorted, so that an item listed twice gets the same family in any row order.
        items = snapshot.table(ITEMS).dropna(subset="family").sort_values("family")
        rows = snapshot.codes.find(items["sku"], demand.skus)
        families = texts(len(demand))
        families[rows[rows >= 0]] = items["family"].to_numpy()[rows >= 0]
        regressors = regressors_for(snapshot, demand.skus, families)
        return cls(demand, snapshot.origin, families, regressors=regressors)

    def __len__(self) -> int:
        return len(self.demand)

    def first_month(self, history_months: int) -> int:
        """Where the data begins, or the start of the last `history_months` if that is later."""
        months = np.flatnonzero(np.bincount(self.demand.month, minlength=1)[: self.origin])
        if not len(months):
            return self.origin - 1
        begins = months[np.diff(months, prepend=-_STRAY_GAP - 1) > _STRAY_GAP][-1]
        return max(int(begins), self.origin - history_months)

    def panel(self, rows: Ints, first_month: int) -> Panel:
        net = self.demand.dense(rows, first_month, self.origin + 1)
        own = Series.of(np.maximum(net[:, :-1], 0.0), self.origin)
        regressors = None if self.regressors is None else self.regressors[rows]
        unknown = np.zeros(own.values.shape, dtype=bool)
        if self.unknown is not None:
            unknown = (self.unknown.dense(rows, first_month, self.origin) != 0) & own.observed
        return Panel(
            rows,
            self.demand.skus[rows],
            self.families[rows],
            Series(own.values, own.start, self.origin, regressors=regressors),
            unknown,
            net[:, -1],
            *self.demand.sales_span(rows, self.origin),
        )
