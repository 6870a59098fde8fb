"""Supersession: a new code inherits the history of the codes it replaces, and takes over from them.

A successor is forecast on the demand of its whole line. Until the day of the change, the part of
that demand which the old code still serves is left out, so that nothing is counted twice.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple, TypeVar

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.history.codes import Codes
from forecaster.history.monthly import Monthly

Key = TypeVar("Key")
Value = TypeVar("Value")
_LARGEST_FACTOR = 1_000_000
_RECENT_MONTHS = 6  # whose sales say how demand is divided between old and new


class Link(NamedTuple):
    old: int  # rows of the catalogue
    new: int
    start: float  # the moment from which the new code serves the demand; NaN for "already"
    factor: float  # new units for each old one


@dataclass(frozen=True)
class Steps:
    """A share that changes at a few moments. The first moment is minus infinity."""

    moments: tuple[float, ...] = (-np.inf,)
    shares: tuple[float, ...] = (1.0,)

    def at(self, moment: float) -> float:
        return self.shares[sum(start <= moment for start in self.moments) - 1]


def usable_links(table: pd.DataFrame, codes: Codes) -> tuple[pd.DataFrame, list[str]]:
    """The rows to follow, every code's predecessors first, and why the others were refused."""
    rows = table.dropna(subset=["old_sku", "new_sku"])
    rows = rows.assign(old=rows["old_sku"].map(codes.key), new=rows["new_sku"].map(codes.key))
    columns = ["old", "new", "date", "factor"]
    rows = rows.sort_values(columns).drop_duplicates(columns)
    bad = (rows["factor"] <= 0) | (rows["factor"] > _LARGEST_FACTOR)
    fault = f"has a factor of 0 or less, or over {_LARGEST_FACTOR:,}, and is ignored"
    problems, rows = _faults(rows[bad], fault), rows[~bad]
    repeated = rows.duplicated(["old", "new"])
    problems += _faults(rows[repeated], "is listed twice; the earliest is used")
    rows = rows[~repeated]
    try:
        order = _order(rows)
    except CycleError:
        rows, cycles = _without_cycles(rows)
        problems, order = cycles + problems, _order(rows)
    rows = rows.assign(
        factor=rows["factor"].fillna(1 / rows.groupby("old")["new"].transform("size")),
        place=rows["new"].map(order),
    )
    return rows.sort_values("place", kind="stable"), problems


def _faults(rows: pd.DataFrame, fault: str) -> list[str]:
    pairs = zip(rows["old_sku"], rows["new_sku"], strict=True)
    return [f"The supersession of {old!r} by {new!r} {fault}." for old, new in pairs]


def _order(rows: pd.DataFrame) -> dict[str, int]:
    graph: TopologicalSorter[str] = TopologicalSorter()
    for old, new in zip(rows["old"], rows["new"], strict=True):
        graph.add(new, old)
    return {code: place for place, code in enumerate(graph.static_order())}


def _without_cycles(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    from scipy.sparse import coo_array, csgraph  # slow to import, and rarely needed

    nodes, names = pd.factorize(pd.concat([rows["old"], rows["new"]]))
    old, new = np.split(nodes, 2)
    graph = coo_array((np.ones(len(rows)), (old, new)), shape=(len(names), len(names)))
    group = csgraph.connected_components(graph, connection="strong")[1]
    looped = group[old] == group[new]
    sentences = [
        "These supersessions form a cycle, and are ignored: "
        + ", ".join(f"{a!r} by {b!r}" for a, b in cycle[["old_sku", "new_sku"]].to_numpy())
        + "."
        for _, cycle in rows[looped].groupby(group[old][looped], sort=False)
    ]
    return rows[~looped], sentences


def inherit(sales: Monthly, links: Sequence[Link]) -> Monthly:
    """Each successor's own sales, plus its predecessors' times the factor, in every month."""
    if not links:
        return sales
    linked = np.unique([(link.old, link.new) for link in links])
    involved = np.isin(sales.row, linked)
    months, column = np.unique(sales.month[involved], return_inverse=True)
    values = np.zeros((len(linked), len(months)))
    values[np.searchsorted(linked, sales.row[involved]), column] = sales.quantity[involved]
    place = {row: i for i, row in enumerate(linked.tolist())}
    for link in links:
        values[place[link.new]] += link.factor * values[place[link.old]]
    row, column = np.nonzero(values)
    return _replacing(sales, involved, linked[row], months[column], values[row, column])


def inherit_unknown(unknown: Monthly, sales: Monthly, links: Sequence[Link], end: int) -> Monthly:
    """A line's out-of-stock months are those of the code that was meant to be in stock.

    An old code is out of stock for good after the change, and a new one until it first sells.
    """
    if not links or not len(unknown.row):
        return unknown
    involved = np.isin(unknown.row, [(link.old, link.new) for link in links])
    marked = unknown.where(involved)
    shares: dict[int, dict[int, float]] = defaultdict(dict)  # by row and month
    for row, month, share in zip(marked.row, marked.month, marked.quantity, strict=True):
        shares[int(row)][int(month)] = share

    # With no date, the change came with the new code's first sale, or is yet to come.
    successors = [link.new for link in links]
    first_sale = sales.sales_span(np.array(successors), end)[0]
    changes = np.array([link.start for link in links])
    changes = np.where(np.isnan(changes), np.nan_to_num(first_sale, nan=np.inf), changes)
    for new, moments in grouped(zip(successors, changes, strict=True)).items():
        shares[new] = {m: share for m, share in shares[new].items() if m + 1 > min(moments)}
    for link, change in zip(links, changes, strict=True):
        shares[link.new] |= {m: share for m, share in shares[link.old].items() if m < change}

    cells = np.array([(row, m) for row, own in shares.items() for m in own], int).reshape(-1, 2)
    values = np.array([share for own in shares.values() for share in own.values()])
    return _replacing(unknown, involved, cells[:, 0], cells[:, 1], values)


def _replacing(totals: Monthly, dropped: Bools, row: Ints, month: Ints, value: Floats) -> Monthly:
    """`totals` without its `dropped` entries, and with these."""
    kept = totals.where(~dropped)
    return Monthly.total(
        totals.skus, np.r_[kept.row, row], np.r_[kept.month, month], np.r_[kept.quantity, value]
    )


def served_shares(demand: Monthly, links: Sequence[Link], origin: int) -> Mapping[int, Steps]:
    """For each linked row, the share of its line's demand that it serves itself, from `origin`."""
    links = [link if link.start > origin else link._replace(start=-np.inf) for link in links]
    parts = _inherited_parts(demand, links, origin)
    sources = grouped((link.new, (link, part)) for link, part in zip(links, parts, strict=True))
    taken_over: dict[int, Steps] = defaultdict(Steps)
    for new, own in sources.items():  # every code's predecessors come first
        taken_over[new] = _taken_over([(link, part, taken_over[link.old]) for link, part in own])
    served = dict(taken_over)
    for old, successors in grouped((link.old, link) for link in links).items():
        served[old] = _not_handed_on(taken_over[old], successors)
    return served


def _taken_over(sources: list[tuple[Link, float, Steps]]) -> Steps:
    """The share of a new code's line that no older code serves any longer.

    A source is a link, its part of the line, and what its old code has taken over in turn.
    """
    moments = sorted({t for link, _, old in sources for t in (link.start, *old.moments)})
    shares = []
    for moment in moments:
        with_older_codes = sum(
            part if moment < link.start else part * (1 - old.at(moment))
            for link, part, old in sources
        )
        shares.append(max(round(1 - with_older_codes, 6), 0.0))
    return Steps(tuple(moments), tuple(shares))


def _not_handed_on(had: Steps, successors: list[Link]) -> Steps:
    """What an old code `had`, less each successor's part from the moment that it starts."""
    moments = sorted({*had.moments, *(link.start for link in successors)})
    total = sum(link.factor for link in successors)
    shares = []
    for moment in moments:
        yet_to_start = sum(link.factor for link in successors if moment < link.start)
        shares.append(had.at(moment) * (yet_to_start / total))
    return Steps(tuple(moments), tuple(shares))


def _inherited_parts(demand: Monthly, links: Sequence[Link], origin: int) -> Floats:
    """For each link, how much of the successor's recent demand came through it."""
    old = np.array([link.old for link in links], dtype=np.int64)
    new = np.array([link.new for link in links], dtype=np.int64)
    factor = np.array([link.factor for link in links])

    def sold(rows: Ints, months: int) -> Floats:
        return np.maximum(demand.dense(rows, origin - months, origin + 1).sum(axis=1), 0.0)

    parts = np.ones(len(links))
    for months in (10 * _RECENT_MONTHS, _RECENT_MONTHS):  # the shorter stands if anything sold
        parts = divide(factor * sold(old, months), sold(new, months), parts)
    return np.minimum(parts, 1.0)


def linked_keys(table: pd.DataFrame, codes: Codes) -> list[tuple[str, str]]:
    """The keys of each supersession's two codes, both ways round."""
    rows = table[["old_sku", "new_sku"]].dropna().to_numpy()
    pairs = [(codes.key(old), codes.key(new)) for old, new in rows]
    return pairs + [(new, old) for old, new in pairs]


def reached(start: Iterable[Key], neighbours: Mapping[Key, Iterable[Key]]) -> set[Key]:
    """`start`, and all that any number of steps to a neighbour leads to."""
    found = set(start)
    waiting = list(found)
    while waiting:
        further = set(neighbours.get(waiting.pop(), ())) - found
        found |= further
        waiting += further
    return found


def grouped(pairs: Iterable[tuple[Key, Value]]) -> dict[Key, list[Value]]:
    groups = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return dict(groups)
