"""Make one SKU of codes that differ for us, but that the output database holds equal."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from forecaster.history.codes import Codes
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ITEMS, OPTIONAL_TABLES
from forecaster.warehouse.connection.address import output_address
from forecaster.warehouse.connection.collation import MERGED, equal_codes, may_collide
from forecaster.warehouse.source.locate import Places
from forecaster.words import listed

_LISTED = 5


@dataclass(frozen=True)
class _MergedCodes(Codes):
    merged: Mapping[str, str] = field(default_factory=dict, hash=False)  # a key: its SKU's key

    def key(self, code: str) -> str:
        key = super().key(code)
        return self.merged.get(key, key)


def merge_collisions(snapshot: Snapshot, places: Places) -> Snapshot:
    """Only SQL Server has such a collation, and most catalogues give no cause to ask it."""
    if output_address(places.settings).kind != "mssql":
        return snapshot
    spellings = {snapshot.codes.key(code): code for code in _all_codes(snapshot)}
    if not any(map(may_collide, spellings)):
        return snapshot
    groups = equal_codes(places.output or places.source, spellings)
    if not groups:
        return snapshot
    merged = {key: group[0] for group in groups for key in group}
    codes = _MergedCodes(snapshot.codes.case_sensitive, merged)
    named = [" = ".join(repr(spellings[key]) for key in group[:_LISTED]) for group in groups]
    warning = (
        f"{MERGED}, so they are one SKU, with their sales added up: {listed(named, _LISTED, '; ')}"
        ". While that is so, `run --sku` reads the whole ledger. If they are different "
        "parts, change a code, or give the output a database with a binary collation."
    )
    sales = _regrouped(snapshot.sales, codes, set(snapshot.table(ITEMS)["sku"]))
    rows = codes.find(snapshot.sales.skus, sales.skus)
    if located := snapshot.located:
        snapshot = replace(snapshot, located=located.regrouped(sales.skus, rows, codes))
    if daily := snapshot.daily:
        snapshot = replace(snapshot, daily=daily.regrouped(rows, len(sales)))
    return replace(snapshot, sales=sales, codes=codes, warnings=(*snapshot.warnings, warning))


def _all_codes(snapshot: Snapshot) -> Iterable[str]:
    for spec in OPTIONAL_TABLES:
        for column in spec.columns:
            if column.kind == "code":
                yield from snapshot.table(spec)[column.name].dropna().unique()
    yield from snapshot.located.names[1:] if snapshot.located else ()
    yield from snapshot.sales.skus


def _regrouped(sales: Monthly, codes: Codes, items: set[str]) -> Monthly:
    """A SKU is published as `items` spells it, else in the spelling that moved in most months."""
    months = np.bincount(sales.row, minlength=len(sales))
    is_listed = np.array([sku in items for sku in sales.skus])
    skus, rows = codes.group(sales.skus, is_listed * (months.sum() + 1) + months)
    return Monthly.total(skus, rows[sales.row], sales.month, sales.quantity)
