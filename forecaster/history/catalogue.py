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
        parts: dict[str, Any] = {
            name: part.take(rows) if isinstance(part, Series) else part[rows]
            for name, part in vars(self).items()
            if part is not None
        }
        return replace(self, **parts)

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
        gaps = np.flatnonzero(np.diff(months) > _STRAY_GAP)
        begins = months[gaps[-1] + 1] if len(gaps) else months[0]
        return max(int(begins), self.origin - history_months)

    def panel(self, rows: Ints, first_month: int) -> Panel:
        net = self.demand.dense(rows, first_month, self.origin + 1)
        series = replace(
            Series.of(np.maximum(net[:, :-1], 0.0), self.origin),
            regressors=None if self.regressors is None else self.regressors[rows],
            holidays=self.calendar.holiday_shares if self.calendar else None,
        )

        def dense(totals: Monthly | None) -> Floats:
            if totals is None:
                return np.zeros(series.values.shape)
            return totals.dense(rows, first_month, self.origin)

        given = self.corrections  # a correction may be zero, so its presence is marked apart
        marks = given and replace(given, quantity=np.ones(len(given.row)))
        first_sale, last_sale = self.demand.sales_span(rows, self.origin)
        return Panel(
            rows=rows,
            skus=self.demand.skus[rows],
            families=self.families[rows],
            phases=self.phases[rows],
            series=series,
            net=net,
            out_of_stock=series.observed & (dense(self.unknown) != 0),
            missed=np.where(series.observed, dense(self.missed), 0.0),
            corrected=dense(marks) > 0,
            corrections=dense(self.corrections),
            first_sale=first_sale,
            last_sale=last_sale,
        )
