"""From a snapshot to the demand to forecast: which SKUs there are, and whose history each gets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from graphlib import TopologicalSorter

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.errors import ForecasterError, UsageError, did_you_mean
from forecaster.history.calendar import calendar_warnings
from forecaster.history.catalogue import Catalogue
from forecaster.history.cleaning import supersession
from forecaster.history.cleaning.supersession import Link, Steps, grouped, linked_keys, reached
from forecaster.history.correction_rows import as_monthly
from forecaster.history.days import moments
from forecaster.history.holdings import NO_STOCK, Holdings
from forecaster.history.items import Items, is_planned
from forecaster.history.locations import Locations, find
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.history.stockouts import days_out, greater, mostly_and_partly
from forecaster.inputs import CORRECTIONS, ITEMS, ON_ORDER, STOCK, STOCKOUTS, SUPERSESSIONS
from forecaster.words import first_faults, naming

_MAX_WARNINGS = 20


@dataclass(frozen=True)
class Demand:
    """Every part has the catalogue's rows: the SKUs with movements, then those yet to sell."""

    catalogue: Catalogue  # with inherited history and out-of-stock months
    sales: Monthly  # as read
    stockouts: Monthly  # the months in which each code itself was out of stock
    items: Items
    links: Sequence[Link]
    served: Mapping[int, Steps]  # of rows in a supersession: the share of its line that it serves
    warnings: tuple[str, ...]
    locations: Locations | None = None  # if the movements have any
    holdings: Holdings | None = None  # if they do, or if there is a table of stock

    @property
    def skus(self) -> Texts:
        return self.sales.skus

    @cached_property
    def links_to(self) -> dict[int, list[Link]]:
        """By the row of the new code."""
        return grouped((link.new, link) for link in self.links)

    @cached_property
    def links_from(self) -> dict[int, list[Link]]:
        """By the row of the old code."""
        return grouped((link.old, link) for link in self.links)

    @cached_property
    def _replaced_rows(self) -> dict[int, list[int]]:
        return grouped((link.new, link.old) for link in self.links)

    def predecessors(self, row: int) -> dict[int, float]:
        """By the row of each older code: how many of this one a unit of it stands for.

        Where several chains of supersessions lead from an older code to this, their factors add up.
        """
        if row not in self.links_to:
            return {}
        line = sorted(reached([row], self._replaced_rows))
        order = TopologicalSorter({new: self._replaced_rows.get(new, ()) for new in line})
        factors = {row: 1.0}
        for new in reversed(list(order.static_order())):  # a code's factor is complete by its turn
            for link in self.links_to.get(new, ()):
                factors[link.old] = factors.get(link.old, 0.0) + factors[new] * link.factor
        del factors[row]
        return factors

    def served_by_month(self, rows: Ints, months: int) -> Floats:
        """(SKU, month ahead): the share of its product's demand that each code serves itself."""
        shares, starts = np.ones((len(rows), months)), self.catalogue.origin + np.arange(months)
        for i, steps in enumerate(map(self.served.get, rows.tolist())):
            if steps:  # each change of the share counts from its moment on
                after = np.clip(starts + 1 - np.array(steps.moments)[:, None], 0, 1)
                shares[i] = (np.diff(steps.shares, prepend=0.0) @ after).round(9)
        return shares

    def stops(self, rows: Ints) -> Floats:
        """The moment at which each SKU ends or is wholly replaced; NaN if none is known."""
        replaced = [
            steps.moments[-1] if steps and steps.shares[-1] == 0 else np.nan
            for steps in map(self.served.get, rows.tolist())
        ]
        return np.fmin(self.items.end[rows], replaced)

    def known_months(self, rows: Ints, months: int) -> tuple[Floats, Bools]:
        """Demand of the last `months`, and which of them count: on sale, and in stock."""
        catalogue = self.catalogue
        first = catalogue.origin - months
        since = catalogue.demand.sales_span(rows, catalogue.origin)[0]
        known = np.arange(first, catalogue.origin) >= since[:, None]
        if catalogue.unknown is not None:
            known &= catalogue.unknown.dense(rows, first, catalogue.origin) == 0
        return np.maximum(catalogue.demand.dense(rows, first, catalogue.origin), 0.0), known


def prepare(snapshot: Snapshot) -> Demand:
    """The one way from what was read to what is forecast, for runs and back-tests alike."""
    codes, origin = snapshot.codes, snapshot.origin
    changes, faults = supersession.usable_links(snapshot.table(SUPERSESSIONS), codes)
    warnings = first_faults(faults, _MAX_WARNINGS, "supersession(s)")
    warnings += _unknown_codes(changes, snapshot)
    changes = _with_history(changes, snapshot)
    sales = replace(snapshot.sales, skus=_all_skus(snapshot, changes))
    items = Items.of(snapshot.table(ITEMS), sales.skus, codes)
    links = _links(changes, sales.skus, items, snapshot)

    demand = supersession.inherit(sales, links)
    corrections, unused = as_monthly(snapshot.table(CORRECTIONS), sales.skus, codes, origin)
    catalogue = replace(
        Catalogue.of(snapshot, demand, items.phase, links),
        corrections=corrections,
        daily=snapshot.daily and snapshot.daily.inherited(links),
    )
    locations = Locations.of(snapshot, catalogue, links, items.like) if snapshot.located else None

    out, bad_stockouts = _out_of_stock(snapshot, sales.skus, locations)
    if len(out.row):
        inherited = supersession.inherit_unknown(out, sales, links, origin + 1)
        unknown, missed = mostly_and_partly(inherited)
        catalogue = replace(catalogue, unknown=unknown, missed=missed)
    warnings += [*items.warnings, *unused, *bad_stockouts]

    holdings = None
    if locations or STOCK.name in snapshot.tables:
        holdings = Holdings.of(snapshot, sales, locations)
        warnings += holdings.warnings
    elif len(snapshot.table(ON_ORDER)):
        warnings.append(NO_STOCK)
    return Demand(
        catalogue=catalogue,
        sales=sales,
        stockouts=mostly_and_partly(out)[0],
        items=items,
        links=links,
        served=supersession.served_shares(demand, links, origin),
        warnings=(*warnings, *calendar_warnings(snapshot)),
        locations=locations,
        holdings=holdings,
    )


def _out_of_stock(
    snapshot: Snapshot, skus: Texts, locations: Locations | None
) -> tuple[Monthly, list[str]]:
    """The share of each month's demand that met an empty shelf, and any warnings."""
    marked = snapshot.table(STOCKOUTS).dropna(subset=["sku", "date"])
    warnings = list(locations.warnings if locations else ())
    if len(backwards := marked["sku"][marked["end"] < marked["date"]]):
        warnings.append(
            f"{len(backwards):,} row(s) of stockouts end before their date, and are ignored: "
            f"{naming(sorted(set(backwards)))}."
        )
    if locations:
        marked = marked[marked["location"].isna()]
    out = days_out(marked, find(marked["sku"], skus, snapshot.codes), skus, snapshot.as_of)
    return greater(out, locations.stockouts) if locations else out, warnings


def rows_to_forecast(demand: Demand, snapshot: Snapshot, skus: Sequence[str]) -> Ints:
    """Those of `skus`, or all."""
    rows = snapshot.codes.find(skus, demand.skus)
    for code, row in zip(skus, rows, strict=True):
        if row < 0:
            raise UsageError(
                f"SKU {code!r} has no movements before {snapshot.as_of}, and no planned "
                f"launch.{did_you_mean(code, demand.skus)}"
            )
    if not skus and not len(snapshot.sales):
        raise ForecasterError(f"There are no movements before {snapshot.as_of}.")
    return np.unique(rows) if skus else np.arange(len(demand.skus))


def covers(snapshot: Snapshot, skus: Sequence[str]) -> bool:
    """Whether each of `skus` can be forecast from the snapshot."""
    return bool((snapshot.codes.find(skus, prepare(narrowed(snapshot, skus)).skus) >= 0).all())


def narrowed(snapshot: Snapshot, skus: Sequence[str]) -> Snapshot:
    """A snapshot read for `skus`, less the supersessions of codes that were not read."""
    codes, table = snapshot.codes, snapshot.table(SUPERSESSIONS)
    table = table.dropna(subset=["old_sku", "new_sku"])
    start = _keys_read(snapshot) | set(map(codes.key, skus))
    keys = reached(start, grouped(linked_keys(table, codes)))
    kept = table[table["old_sku"].map(codes.key).isin(keys)]
    return replace(snapshot, tables={**snapshot.tables, SUPERSESSIONS.name: kept})


def _keys_read(snapshot: Snapshot) -> set[str]:
    listed = snapshot.table(ITEMS)["sku"].dropna()
    return set(map(snapshot.codes.key, [*snapshot.sales.skus, *listed]))


def _with_history(changes: pd.DataFrame, snapshot: Snapshot) -> pd.DataFrame:
    """The supersessions whose old code has sales to hand on, its own or inherited."""
    if changes.empty:
        return changes
    sold = map(snapshot.codes.key, snapshot.sales.skus)
    successors = grouped(zip(changes["old"], changes["new"], strict=True))
    return changes[changes["old"].isin(reached(sold, successors))]


def _unknown_codes(changes: pd.DataFrame, snapshot: Snapshot) -> list[str]:
    """A warning of likely typing errors. A code in the middle of a chain is taken on trust."""
    if changes.empty:
        return []
    known = _keys_read(snapshot)
    known |= set(changes["old"]) & set(changes["new"])
    strays = set(changes["old_sku"][~changes["old"].isin(known)])
    if ITEMS.name in snapshot.tables:
        strays |= set(changes["new_sku"][~changes["new"].isin(known)])
    if not strays:
        return []
    return [
        f"{len(strays):,} code(s) in supersessions are in neither movements nor items: "
        f"{naming(sorted(strays))}."
    ]


def _all_skus(snapshot: Snapshot, changes: pd.DataFrame) -> Texts:
    """The SKUs with movements, then successors and planned launches that have none."""
    table, codes = snapshot.table(ITEMS).dropna(subset="sku"), snapshot.codes
    planned = is_planned(moments(table["launch_date"]), table["like_sku"], snapshot.origin)
    planned &= ~(moments(table["end_date"], end_of_day=True) <= snapshot.origin)
    successors = codes.group(changes["new_sku"])[0]
    if len(successors):
        planned |= codes.find(table["sku"], successors) >= 0
    skus = snapshot.sales.skus
    for spellings in (table["sku"][planned], successors):  # the item's own spelling comes first
        if len(more := codes.group(spellings)[0]):
            skus = np.concatenate([skus, more[codes.find(more, skus) < 0]])
    return skus


def _links(changes: pd.DataFrame, skus: Texts, items: Items, snapshot: Snapshot) -> list[Link]:
    if changes.empty:
        return []
    old, new = (snapshot.codes.find(changes[side], skus) for side in ("old_sku", "new_sku"))
    start = moments(changes["date"])
    # With no date, the change comes at the new code's launch, or else at the old one's end.
    for otherwise in (items.launch[new], items.end[old]):
        start = np.where(np.isnan(start), otherwise, start)
    columns = old.tolist(), new.tolist(), start.tolist(), changes["factor"].tolist()
    return [Link(*values) for values in zip(*columns, strict=True)]
