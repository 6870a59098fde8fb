"""Each SKU's demand at each of its locations, as a catalogue of its own whose rows are *pairs*."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts, divide, entries_of, texts
from forecaster.history import stockouts
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.cleaning import supersession
from forecaster.history.cleaning.supersession import Link
from forecaster.history.codes import Codes
from forecaster.history.days import moment_of
from forecaster.history.location_sales import STRIDE
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ON_ORDER, STOCK, STOCKOUTS
from forecaster.words import naming


@dataclass(frozen=True)
class Pairs:
    """All the pairs of a chunk's SKUs."""

    panel: Panel
    sku: Ints  # positions in the chunk
    in_stock: Floats  # the share of the running month's days so far


@dataclass(frozen=True)
class Locations:
    """A SKU's pairs are the locations where it, or a code that it replaces, has sold or has stock.

    Every SKU has at least one, and they lie together, in the order of the SKUs.
    """

    names: Texts  # of the locations; the first stands for none
    sku: Ints  # each pair's row in the SKUs' catalogue
    location: Ints  # and its place in `names`
    catalogue: Catalogue  # of the pairs, with inherited history and out-of-stock months
    stockouts: Monthly  # by SKU: the share of each month's demand that met an empty shelf
    elapsed: float  # the share of the running month that has passed
    warnings: tuple[str, ...]

    @classmethod
    def of(
        cls, snapshot: Snapshot, catalogue: Catalogue, links: Sequence[Link], like: Texts
    ) -> Self:
        assert snapshot.located is not None
        codes, skus, origin = snapshot.codes, catalogue.demand.skus, catalogue.origin
        names, numbers = _pairs(snapshot, skus, links, codes.find(like, skus))
        sku, location = np.divmod(numbers, STRIDE)
        labels = skus[sku] + "|" + names[location]
        read = snapshot.located.totals
        sales = Monthly(labels, np.searchsorted(numbers, read.row), read.month, read.quantity)
        links = [  # one for each of the old code's locations
            link._replace(old=old, new=int(numbers.searchsorted(link.new * STRIDE + location[old])))
            for link in links
            for old in range(*np.searchsorted(sku, [link.old, link.old + 1]))
        ]

        marked = snapshot.table(STOCKOUTS).dropna(subset=["sku", "date"])
        rows, places = find(marked["sku"], skus, codes), find(marked["location"], names, codes)
        out = stockouts.days_out(*_by_pair(marked, rows, places, numbers), labels, snapshot.as_of)
        # A SKU's share is worked out from its locations' only if some row names one.
        local = out.where(np.isin(sku[out.row], rows[places >= 0]))
        unknown, missed = stockouts.mostly_and_partly(
            supersession.inherit_unknown(out, sales, links, origin + 1)
        )
        own = Catalogue(
            supersession.inherit(sales, links),
            origin,
            catalogue.families[sku],
            texts(len(sku)),
            unknown=unknown,
            missed=missed,
        )
        warnings = []
        if strays := sorted(set(marked["location"][places < 0].dropna())):
            warnings.append(
                f"{len(strays):,} location(s) in stockouts have no movements, so their rows do "
                f"nothing: {naming(strays)}."
            )
        by_sku = stockouts.over_locations(local, sales, sku, skus, origin)
        elapsed = moment_of(snapshot.as_of) % 1
        return cls(names, sku, location, own, by_sku, elapsed, tuple(warnings))

    def chunk(self, rows: Ints, first_month: int) -> Pairs:
        catalogue, origin = self.catalogue, self.catalogue.origin
        sku, pairs = entries_of(self.sku, rows)
        marks = filter(None, (catalogue.unknown, catalogue.missed))
        out_this_month = sum(marked.dense(pairs, origin, origin + 1)[:, 0] for marked in marks)
        in_stock = np.maximum(1 - divide(out_this_month, self.elapsed), 0.0).round(6)
        return Pairs(catalogue.panel(pairs, first_month), sku, in_stock)

    def spelt_as(self, names: Sequence[str], codes: Codes) -> Self:
        """With the spellings of `names`, where it has the same location."""
        places = codes.find(self.names, names)
        spelt = [names[at] if at >= 0 else own for own, at in zip(self.names, places, strict=True)]
        return replace(self, names=np.array(spelt, dtype=object))


def find(column: pd.Series, among: Texts, codes: Codes) -> Ints:
    """`codes.find`, for a long column with few different values."""
    spelling, spellings = pd.factorize(column)
    return np.append(codes.find(spellings, among), -1)[spelling]


def _pairs(
    snapshot: Snapshot, skus: Texts, links: Sequence[Link], like: Ints
) -> tuple[Texts, Ints]:
    """The locations' names, and the pairs' numbers in order."""
    assert snapshot.located is not None
    codes, names = snapshot.codes, snapshot.located.names
    stock, due = (snapshot.table(spec)[["sku", "location"]] for spec in (STOCK, ON_ORDER))
    held = pd.concat([stock, due]).dropna()
    more = codes.group(held["location"].unique())[0]
    names = np.concatenate([names, more[codes.find(more, names) < 0]])
    rows = find(held["sku"], skus, codes)
    stocked = rows * STRIDE + find(held["location"], names, codes)
    numbers = np.union1d(pd.unique(snapshot.located.totals.row), stocked[rows >= 0])

    # Stock with no location is a site of its own, beside stock that has one.
    rows, has_location = find(stock["sku"], skus, codes), stock["location"].notna()
    both = np.intersect1d(rows[has_location], rows[~has_location])
    numbers = np.union1d(numbers, both[both >= 0] * STRIDE)

    # A launch starts where its like item sells, and a successor where its predecessors do.
    unsold = range(len(snapshot.sales), len(skus))
    handed_on = [(int(like[row]), row) for row in unsold if like[row] >= 0]
    handed_on += [(link.old, link.new) for link in links]
    gained: defaultdict[int, set[int]] = defaultdict(set)
    for old, new in handed_on:
        begin, end = np.searchsorted(numbers, [old * STRIDE, (old + 1) * STRIDE])
        gained[new] |= gained[old] | set((numbers[begin:end] % STRIDE).tolist())
    inherited = [row * STRIDE + place for row, places in gained.items() for place in places]
    numbers = np.union1d(numbers, np.array(inherited, dtype=np.int64))
    homeless = np.setdiff1d(np.arange(len(skus)), numbers // STRIDE)
    return names, np.union1d(numbers, homeless * STRIDE)


def _by_pair(
    marked: pd.DataFrame, rows: Ints, places: Ints, numbers: Ints
) -> tuple[pd.DataFrame, Ints]:
    """Stock-outs, and the pair of each or -1. One with no location counts for all of them."""
    wanted = np.where((rows < 0) | (places < 0), -1, rows * STRIDE + places)
    own_pairs = pd.Index(numbers).get_indexer(pd.Index(wanted))
    everywhere = np.flatnonzero(marked["location"].isna().to_numpy() & (rows >= 0))
    which, all_pairs = entries_of(numbers // STRIDE, rows[everywhere])
    return pd.concat([marked, marked.iloc[everywhere[which]]]), np.r_[own_pairs, all_pairs]
