"""What planners may change, and how their edits are laid over the inputs that were read."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import pandas as pd

from forecaster.history.cleaning.supersession import grouped, linked_keys, reached
from forecaster.history.codes import Codes
from forecaster.history.snapshot import Snapshot, typed
from forecaster.inputs import CORRECTIONS, ITEMS, SUPERSESSIONS

# The fields. These names are stored, so they never change.
FORECAST = "forecast"  # an override
SOLD = "sold"  # a correction
LEAD_TIME, SERVICE_LEVEL, PHASE, END_DATE = "lead_time_days", "service_level", "phase", "end_date"
ITEM_FIELDS = (LEAD_TIME, SERVICE_LEVEL, PHASE, END_DATE)  # as the columns of `items` are named
SEEN = "seen:"  # and the alert's kind. Its value is the units that were at stake
INPUT_FIELDS = (SOLD, *ITEM_FIELDS)

NO_MONTH = date(1900, 1, 1)  # of an item's field: a key cannot hold NULL
UNKNOWN = "?"  # as a month's sales
Value = float | str  # a date is ISO text


class Target(NamedTuple):
    """What an edit is of."""

    sku: str
    field: str
    month: date = NO_MONTH

    def key(self, codes: Codes) -> "Target":
        return self._replace(sku=codes.key(self.sku))


@dataclass(frozen=True)
class Edit:
    value: Value
    author: str | None = None
    note: str | None = None


def with_edits(snapshot: Snapshot, edits: Mapping[Target, Edit]) -> Snapshot:
    """An edit takes the place of what `corrections` or `items` says, or adds a row there."""
    tables = dict(snapshot.tables)
    if months := {target: edit for target, edit in edits.items() if target.field == SOLD}:
        tables[CORRECTIONS.name] = _corrections(snapshot, months)
    if fields := {target: edit for target, edit in edits.items() if target.field in ITEM_FIELDS}:
        tables[ITEMS.name] = _items(snapshot, fields)
    return replace(snapshot, tables=tables)


def with_dependants(snapshot: Snapshot, skus: Iterable[str]) -> set[str]:
    """The keys of `skus`, and of all whose forecasts follow theirs: by supersession or likeness."""
    key = snapshot.codes.key
    keys = set(map(key, skus))
    if not keys:
        return keys
    alike = snapshot.table(ITEMS)[["like_sku", "sku"]].dropna().to_numpy()
    links = [(key(like), key(sku)) for like, sku in alike]
    links += linked_keys(snapshot.table(SUPERSESSIONS), snapshot.codes)
    return reached(keys, grouped(links))


def _corrections(snapshot: Snapshot, edits: Mapping[Target, Edit]) -> pd.DataFrame:
    key, given = snapshot.codes.key, snapshot.table(CORRECTIONS)
    rows = {(key(row.sku), row.month_start): tuple(row) for row in given.itertuples(index=False)}  # type: ignore[arg-type]
    for target, edit in edits.items():
        month = pd.Timestamp(target.month)
        quantity = None if edit.value == UNKNOWN else edit.value
        rows[key(target.sku), month] = (target.sku, month, quantity, edit.note)
    names = ["sku", "month_start", "quantity", "note"]
    frame = typed(CORRECTIONS, pd.DataFrame(rows.values(), columns=names))
    return frame.sort_values(["sku", "month_start"], ignore_index=True)


def _items(snapshot: Snapshot, edits: Mapping[Target, Edit]) -> pd.DataFrame:
    key, items = snapshot.codes.key, snapshot.table(ITEMS)
    listed = set(map(key, items["sku"]))
    unlisted = {key(target.sku): target.sku for target in edits if key(target.sku) not in listed}
    items = items.reindex(range(len(items) + len(unlisted))).astype(object)
    items["sku"] = [*snapshot.table(ITEMS)["sku"], *unlisted.values()]
    keys = [key(code) for code in items["sku"]]
    for field in ITEM_FIELDS:
        values = {key(t.sku): edit.value for t, edit in edits.items() if t.field == field}
        edited = [values.get(sku, given) for sku, given in zip(keys, items[field], strict=True)]
        items[field] = pd.Series(edited, dtype=object)
    return typed(ITEMS, items)
