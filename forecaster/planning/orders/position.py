"""How things stand at each site of a chunk: its stock, its deliveries and its terms."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, entries_of
from forecaster.history.demand import Demand
from forecaster.history.holdings import Holdings
from forecaster.history.location_sales import STRIDE
from forecaster.outlook.outlooks import Outlooks, Sites
from forecaster.planning.stock import Stock
from forecaster.settings.planning import PlanningSettings

# An overdue delivery is still expected for this many days, or for a lead time if that is longer.
# Counting it for ever would starve the SKU, and never counting it would buy twice (judgement).
PATIENCE = 30


@dataclass(frozen=True)
class Deliveries:
    site: Ints
    day: Ints  # from the as-of date; negative if it is overdue
    quantity: Floats


@dataclass(frozen=True)
class Position:
    """One entry per site."""

    on_hand: Floats  # as read; NaN if `stock` has no row
    backorders: Floats
    inherited: Floats  # what the codes that it replaces will leave over, in its own units
    deliveries: Deliveries
    lead_time_days: Floats
    review_days: Floats
    service_level: Floats
    minimum: Floats  # the supplier's terms; NaN for none
    multiple: Floats
    loses_unmet_demand: bool

    @property
    def known(self) -> Bools:
        return ~np.isnan(self.on_hand)

    @property
    def free(self) -> Floats:
        """What can meet new demand today. It is negative if backorders exceed the stock."""
        return np.fmax(self.on_hand, 0.0) + self.inherited - self.backorders

    @property
    def supply(self) -> Floats:
        """The free stock, and the deliveries that are still expected."""
        return self.free + self.on_order(self.awaited)

    @property
    def arrival(self) -> Ints:
        """The day on which today's order comes in."""
        return np.ceil(self.lead_time_days.round(6)).astype(np.int64)

    @property
    def next_arrival(self) -> Ints:
        """The day on which the next order would."""
        day = np.ceil((self.lead_time_days + self.review_days).round(6)).astype(np.int64)
        return np.maximum(day, self.arrival + 1)

    @property
    def awaited(self) -> Bools:
        """Which deliveries are still expected."""
        due = self.deliveries
        return due.day >= -np.maximum(self.arrival, PATIENCE)[due.site]

    def on_order(self, which: Bools | bool = True) -> Floats:
        due = self.deliveries
        return np.bincount(due.site, due.quantity * which, len(self.on_hand)).round(6).astype(float)


def read_position(
    outlooks: Outlooks,
    sites: Sites,
    demand: Demand,
    holdings: Holdings,
    figures: Stock,
    settings: PlanningSettings,
) -> Position:
    """A location's own lead time and service level beat its SKU's."""
    stock, due = holdings.rows_of(outlooks.rows)
    stock = stock.set_axis(_site_of(stock, sites)).reindex(range(len(sites.sku)))
    on_hand, backorders, lead_time, level = (
        stock[name].to_numpy(float)
        for name in ("on_hand", "backorders", "lead_time_days", "service_level")
    )
    items, rows = demand.items, outlooks.rows[sites.sku]
    lead_time = np.where(np.isnan(lead_time), figures.lead_time_days[sites.sku], lead_time)
    review = np.nan_to_num(items.review_days[rows], nan=settings.review_days)
    return Position(
        on_hand=on_hand,
        backorders=np.nan_to_num(backorders),
        inherited=_inherited(outlooks, sites, demand, holdings, lead_time, review),
        deliveries=_deliveries(due, sites, ~np.isnan(on_hand)),
        lead_time_days=lead_time,
        review_days=review,
        service_level=np.where(np.isnan(level), figures.service_level[sites.sku], level),
        minimum=items.min_order[rows],
        multiple=items.order_multiple[rows],
        loses_unmet_demand=settings.unmet_demand == "lost",
    )


def _site_of(rows: pd.DataFrame, sites: Sites) -> Ints:
    """Of rows with a `sku` and a `place`; -1 where there is none."""
    numbers = pd.Index(sites.sku * STRIDE + sites.place)
    return numbers.get_indexer(pd.Index(rows["sku"] * STRIDE + rows["place"]))


def _at_sites(rows: pd.DataFrame, site: Ints, sites: Sites) -> Deliveries:
    """Rows with a `day` and a `quantity`. One with no site is shared among its SKU's by demand."""
    placed, unplaced = np.flatnonzero(site >= 0), np.flatnonzero(site < 0)
    which, shared_with = entries_of(sites.sku, rows["sku"].to_numpy()[unplaced])
    row = np.r_[placed, unplaced[which]]
    share = np.r_[np.ones(len(placed)), sites.share[shared_with, 0]]
    quantity = rows["quantity"].to_numpy()[row] * share
    return Deliveries(np.r_[site[placed], shared_with], rows["day"].to_numpy()[row], quantity)


def _deliveries(due: pd.DataFrame, sites: Sites, has_stock_row: Bools) -> Deliveries:
    site = _site_of(due, sites)
    no_location = due["place"].to_numpy() == 0
    return _at_sites(due, np.where(no_location & ~has_stock_row[site], -1, site), sites)


def _inherited(
    outlooks: Outlooks,
    sites: Sites,
    demand: Demand,
    holdings: Holdings,
    lead_time: Floats,
    review: Floats,
) -> Floats:
    """The old codes' stock and timely deliveries, less what they sell until they are replaced."""
    lines = [
        (sku, old, factor)
        for sku, row in enumerate(outlooks.rows.tolist())
        for old, factor in demand.predecessors(row).items()
    ]
    if not lines:
        return np.zeros(len(sites.sku))
    heir, old, factor = map(np.array, zip(*lines, strict=True))
    stock, due = holdings.rows_of(old)
    stock = stock.assign(day=0, quantity=stock["on_hand"].clip(lower=0) - stock["backorders"])
    held = pd.concat([stock, due])
    line = held["sku"].to_numpy()
    held = held.assign(sku=heir[line], quantity=held["quantity"] * factor[line])
    handed = _at_sites(held, _site_of(held, sites), sites)
    awaited = handed.day >= -np.maximum(lead_time, PATIENCE)[handed.site]
    in_time = handed.day < (lead_time + review)[handed.site]
    counted = np.where(awaited & in_time, handed.quantity, 0.0)
    total = np.bincount(handed.site, counted, len(sites.sku))

    # A successor's rate is that of its whole line, and the old codes serve the rest of it.
    days, months = outlooks.final.days, outlooks.origin + np.arange(outlooks.rate.shape[1])
    begin, end = np.maximum(months, days.now), np.fmin(months + 1, outlooks.stop[:, None])
    unserved = np.maximum(days.clock(end) - days.clock(begin), 0.0) - days.on_sale(begin, end)
    theirs = ((outlooks.rate * unserved)[sites.sku] * sites.share).sum(axis=1)
    left = np.maximum(total - theirs, 0.0).round(6)
    return np.where(sites.final.whole_units, np.floor(left), left)
