"""How things stand at each site of a chunk: its stock, its deliveries and its terms."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, divide, entries_of, group_totals
from forecaster.history.demand import Demand
from forecaster.history.holdings import Holdings
from forecaster.history.location_sales import STRIDE
from forecaster.planning.locations import Sites
from forecaster.planning.plan import Plan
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

    @property
    def known(self) -> Bools:
        return ~np.isnan(self.on_hand)

    @property
    def free(self) -> Floats:
        """What can meet new demand today. It is negative if backorders exceed the stock."""
        return np.fmax(self.on_hand, 0.0) + self.inherited - self.backorders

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
    plan: Plan, sites: Sites, holdings: Holdings, figures: Stock, settings: PlanningSettings
) -> Position:
    stock, due = holdings.rows_of(plan.rows)
    stock = stock.set_axis(_site(sites, stock)).reindex(range(len(sites.sku)))
    on_hand, backorders, lead, level = (
        stock[name].to_numpy(float)
        for name in ("on_hand", "backorders", "lead_time_days", "service_level")
    )
    lead = np.where(np.isnan(lead), figures.lead_time_days[sites.sku], lead)
    review = plan.demand.items.review_days[plan.rows[sites.sku]]
    review = np.nan_to_num(review, nan=settings.review_days)
    return Position(
        on_hand=on_hand,
        backorders=np.nan_to_num(backorders),
        inherited=_inherited(plan, sites, holdings, lead, review),
        deliveries=_deliveries(sites, due, ~np.isnan(on_hand)),
        lead_time_days=lead,
        review_days=review,
        service_level=np.where(np.isnan(level), figures.service_level[sites.sku], level),
    )


def _site(sites: Sites, rows: pd.DataFrame) -> Ints:
    """Of rows with a `sku` and a `place`; -1 where there is none."""
    numbers = pd.Index(sites.sku * STRIDE + sites.place)
    return numbers.get_indexer(pd.Index(rows["sku"] * STRIDE + rows["place"]))


def _spread(sites: Sites, rows: pd.DataFrame, site: Ints) -> tuple[Ints, Ints, Floats]:
    """Rows with no site are shared among their SKU's by demand: each row, site and share."""
    own, homeless = np.flatnonzero(site >= 0), np.flatnonzero(site < 0)
    which, others = entries_of(sites.sku, rows["sku"].to_numpy()[homeless])
    weight = sites.share[:, 0]
    share = divide(weight, group_totals(weight, sites.sku))[others]
    return np.r_[own, homeless[which]], np.r_[site[own], others], np.r_[np.ones(len(own)), share]


def _deliveries(sites: Sites, due: pd.DataFrame, known: Bools) -> Deliveries:
    site = _site(sites, due)
    site[(due["place"].to_numpy() == 0) & ~known[site]] = -1
    row, site, share = _spread(sites, due, site)
    return Deliveries(site, due["day"].to_numpy()[row], due["quantity"].to_numpy()[row] * share)


def _inherited(
    plan: Plan, sites: Sites, holdings: Holdings, lead: Floats, review: Floats
) -> Floats:
    """The old codes' stock and timely deliveries, less what they sell until they are replaced."""
    demand, size = plan.demand, len(sites.sku)
    lines = [
        (sku, old, factor)
        for sku, row in enumerate(plan.rows.tolist() if demand.links else ())
        for old, factor in _predecessors(demand, row)
    ]
    if not lines:
        return np.zeros(size)
    heir, old, factor = map(np.array, zip(*lines, strict=True))
    stock, due = holdings.rows_of(old)
    stock = stock.assign(day=0, quantity=stock["on_hand"].clip(lower=0) - stock["backorders"])
    held = pd.concat([stock, due])
    line = held["sku"].to_numpy()
    held = held.assign(sku=heir[line], quantity=held["quantity"] * factor[line])
    row, site, share = _spread(sites, held, _site(sites, held))
    day = held["day"].to_numpy()[row]
    timely = (day >= -np.maximum(lead, PATIENCE)[site]) & (day < (lead + review)[site])
    total = np.bincount(site, held["quantity"].to_numpy()[row] * share * timely, size)

    # A successor's rate is that of its whole line, and the old codes serve the rest of it.
    months = plan.origin + np.arange(plan.rate.shape[1]) + np.zeros((len(plan.rows), 1))
    begin, end = np.maximum(months, plan.now), months + 1
    theirs = plan.rate * (end - begin - demand.served_share(plan.rows, begin, end))
    left = np.maximum(total - (theirs[sites.sku] * sites.share).sum(axis=1), 0.0).round(6)
    return np.where(plan.whole[sites.sku], np.floor(left), left)


def _predecessors(demand: Demand, row: int) -> Iterator[tuple[int, float]]:
    """Each older code, and how many of this one a unit of it stands for."""
    waiting = [(row, 1.0)]
    while waiting:
        new, factor = waiting.pop()
        older = [(link.old, factor * link.factor) for link in demand.links_to.get(new, ())]
        yield from older
        waiting += older
