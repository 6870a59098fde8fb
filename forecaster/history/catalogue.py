"""The demand to forecast, and the dense chunks of it that workers are sent."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats, Ints, Texts, texts
from forecaster.history.calendar import Calendar
from forecaster.history.cleaning.supersession import Link
from forecaster.history.daily import Daily
from forecaster.history.events import regressors_for
from forecaster.history.monthly import Monthly
from forecaster.history.past_lift import PastLift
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
    phases: Texts  # from `items.phase`; "" for none
    series: Series  # net demand, with negative months as zero
    net: Floats  # (SKU, month): net sales, and last those so far in the origin month
    out_of_stock: Bools  # (SKU, month)
    missed: Floats  # (SKU, month): in other months, the share of demand that met an empty shelf
    corrected: Bools  # (SKU, month): the planner has given the month's demand
    corrections: Floats  # that demand; NaN for unknown
    first_sale: Floats  # months, NaN if it never sold; they may lie before the series' window
    last_sale: Floats
    lift: PastLift | None = None  # of events and drivers, once it has been measured

    def take(self, rows: Ints | Bools) -> Self:
        parts = {name: part for name, part in vars(self).items() if part is not None}
        held = {k: v.take(rows) if k == "series" else v[rows] for k, v in parts.items()}
        return type(self)(**held)

    def before(self, months: int) -> Self:
        """As it stood at the start of an earlier month, but for `first_sale` and `last_sale`."""
        if not months:
            return self
        series = self.series.before(months)
        past = slice(None), slice(series.width)
        return replace(
            self,
            series=series,
            net=np.pad(self.net[past], ((0, 0), (0, 1))),
            out_of_stock=self.out_of_stock[past],
            missed=self.missed[past],
            corrected=self.corrected[past],
            corrections=self.corrections[past],
            lift=self.lift and self.lift[past],
        )

    def without_lift(self) -> Floats:
        """(SKU, month): its sales, less what events and drivers brought."""
        return self.lift.removed_from(self.series.values) if self.lift else self.series.values


@dataclass(frozen=True)
class Catalogue:
    demand: Monthly
    origin: int
    families: Texts
    phases: Texts
    unknown: Monthly | None = None  # non-zero in out-of-stock months; same SKUs as `demand`
    missed: Monthly | None = None  # as `Panel.missed`; same SKUs
    corrections: Monthly | None = None  # the planner's demand, NaN for unknown; same SKUs
    regressors: NDArray[Any] | None = None  # passed on as `Series.regressors`
    daily: Daily | None = None  # the latest of `demand`, by day
    calendar: Calendar | None = None

    @classmethod
    def of(cls, snapshot: Snapshot, demand: Monthly, phases: Texts, links: Sequence[Link]) -> Self:
        # Sorted, so that an item listed twice gets the same family in any row order.
        items = snapshot.table(ITEMS).dropna(subset="family").sort_values("family")
        rows = snapshot.codes.find(items["sku"], demand.skus)
        families = texts(len(demand))
        families[rows[rows >= 0]] = items["family"].to_numpy()[rows >= 0]
        regressors = regressors_for(snapshot, demand.skus, families, links)
        return cls(
            demand,
            snapshot.origin,
            families,
            phases,
            regressors=regressors,
            calendar=Calendar.of(snapshot),
        )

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
        out_of_stock, corrected = np.zeros((2, *own.values.shape), dtype=bool)
        if self.unknown is not None:
            out_of_stock = (self.unknown.dense(rows, first_month, self.origin) != 0) & own.observed
        missed, corrections = np.zeros((2, *own.values.shape))
        if self.missed is not None:
            missed = self.missed.dense(rows, first_month, self.origin) * own.observed
        if self.corrections is not None:
            given = replace(self.corrections, quantity=np.ones(len(self.corrections.row)))
            corrected = given.dense(rows, first_month, self.origin) > 0
            corrections = self.corrections.dense(rows, first_month, self.origin)
        return Panel(
            rows,
            self.demand.skus[rows],
            self.families[rows],
            self.phases[rows],
            Series(
                own.values,
                own.start,
                self.origin,
                regressors=regressors,
                holidays=self.calendar.holiday_shares if self.calendar else None,
            ),
            net,
            out_of_stock,
            missed,
            corrected,
            corrections,
            *self.demand.sales_span(rows, self.origin),
        )
