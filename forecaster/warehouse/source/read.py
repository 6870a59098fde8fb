"""Read the user's tables into a snapshot."""

from collections.abc import Sequence
from datetime import date

import pandas as pd

from forecaster.errors import ForecasterError
from forecaster.history.cleaning.supersession import grouped, linked_keys, reached
from forecaster.history.codes import Codes
from forecaster.history.correction_rows import misnamed_quantity, one_per_month
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import (
    CORRECTIONS,
    ITEMS,
    ON_ORDER,
    OPTIONAL_TABLES,
    STOCK,
    STOCKOUTS,
    SUPERSESSIONS,
)
from forecaster.settings import Settings
from forecaster.warehouse.source.collisions import merge_collisions
from forecaster.warehouse.source.edits import edited
from forecaster.warehouse.source.locate import Places
from forecaster.warehouse.source.movements import Ledger
from forecaster.warehouse.source.optional_tables import Table
from forecaster.warehouse.source.spellings import conditions_for

# Items are read by SKU too, as their links are followed.
_BY_SKU = (STOCKOUTS.name, CORRECTIONS.name, STOCK.name, ON_ORDER.name)


def read_snapshot(settings: Settings, as_of: date, skus: Sequence[str] = ()) -> Snapshot:
    """The movements before `as_of`, and the optional tables with the planners' edits.

    With `skus`, movements, items and the tables in `_BY_SKU` are those of these codes and of all
    that are linked to them, by supersession or as like items.
    """
    with Places(settings) as places:
        snapshot, refusal = read_from(places, as_of, skus)
        if refusal and skus:  # the limit is a share of all rows: fail only if a full run would
            refusal = read_from(places, as_of)[1]
    if refusal:
        raise ForecasterError(refusal)
    return snapshot


def read_from(places: Places, as_of: date, skus: Sequence[str] = ()) -> tuple[Snapshot, str | None]:
    """The snapshot, and why it must not be used if too many of its rows are bad."""
    codes = Codes(places.settings.source.case_sensitive_codes)
    ledger = Ledger(places.movements(), as_of, codes)
    tables = {
        spec.name: Table(relation, codes)
        for spec in OPTIONAL_TABLES
        if (relation := places.optional(spec))
    }
    for name, table in tables.items():
        if not (skus and name in (ITEMS.name, *_BY_SKU)):
            table.read()
    keys = None
    if skus:
        keys = _read_linked_items(tables, {codes.key(sku) for sku in skus}, codes)
        _read_codes(ledger, keys)
        for name in _BY_SKU:
            if name in tables:
                _read_codes(tables[name], keys)
    else:
        ledger.read()
    frames = {name: table.frame() for name, table in tables.items()}
    listed = set(frames[ITEMS.name]["sku"]) if ITEMS.name in frames else set()
    sales, daily, located, last_movement, monthly_rows = ledger.monthly(listed)
    warnings = list(dict.fromkeys(places.warnings))
    readers: list[Ledger | Table] = [ledger, *tables.values()]
    warnings += [sentence for reader in readers for sentence in reader.rejects.sentences()]
    if CORRECTIONS.name in tables:
        frames[CORRECTIONS.name], doubts = _corrections(tables[CORRECTIONS.name])
        warnings += doubts
    refusals = (r.rejects.refusal(r.relation.mapping.max_bad_share) for r in readers)
    snapshot = Snapshot(
        as_of,
        sales,
        codes,
        last_movement=last_movement,
        monthly_rows=monthly_rows,
        tables=frames,
        warnings=(*warnings, *ledger.bad_locations.sentences()),
        located=located,
        daily=daily,
        country=places.settings.calendar.country,
    )
    refusal = next(filter(None, refusals), None)
    return edited(merge_collisions(snapshot, places), places, keys), refusal


def _corrections(table: Table) -> tuple[pd.DataFrame, list[str]]:
    """One row for each SKU and month, and any warnings."""
    relation = table.relation
    rows, disputed = one_per_month(table.frame(), table.codes)
    names = relation.standard_names()
    used = {relation.mapping.columns.get(name, name).lower() for name in names}
    warnings = misnamed_quantity(names, [c for c in relation.columns if c.lower() not in used])
    if disputed:
        warnings.append(f"{CORRECTIONS.name}: left out {disputed}.")
    return rows, warnings


def _read_codes(reader: Ledger | Table, keys: set[str]) -> None:
    for condition, covered in conditions_for(reader.relation, keys, reader.codes):
        reader.read(condition, covered)


def _read_linked_items(tables: dict[str, Table], wanted: set[str], codes: Codes) -> set[str]:
    """Read the items of `wanted` and of every code linked to them, and return all those keys."""
    changes = tables.get(SUPERSESSIONS.name)
    links = grouped(linked_keys(changes.frame(), codes)) if changes else {}
    keys: set[str] = set()
    while fresh := reached(wanted, links) - keys:
        keys |= fresh
        if items := tables.get(ITEMS.name):
            _read_codes(items, fresh)
            wanted = set(map(codes.key, items.frame()["like_sku"].dropna()))
    return keys
