"""The tables a user supplies: their standard names, columns and types.

To add a column to an optional table:

1. Add a `Column` here. It must be optional, and outside `key`, so that users' tables still open.
   Mapping it in the settings, reading it from a database, a file or a frame, and `forecaster check`
   follow from that. `Snapshot.table` then has it, blank where the user gave none.
2. Add it to the tables that `forecaster import` has already made. They are outside the migrations,
   and `Store.open` in `warehouse/imports/tables.py` creates a missing table but alters none: until
   it does, an import into an older table fails.
3. Use it. Items are checked and given their fields in `history/items.py`; for another table, follow
   its constant from here.
4. If files head it in other words than its name, list those in `HEADERS` in `files/vocabulary.py`.
5. Describe it in `docs/databases.md` and `docs/importing.md`, and for items in `docs/planning.md`.

Movements are summed as they are read, so a column of theirs must also be carried through
`warehouse/source/movements.py`, `history/frames.py` and `history/monthly.py`, and an import
compares their rows in `warehouse/imports/overlap.py`.

A new table also needs a place in `OPTIONAL_TABLES`, a mapping in `settings/database.py`, and an
argument of `forecast` in `api.py`. Overrides are an output table: see
`warehouse/output/set_overrides.py`.
"""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["code", "text", "number", "date"]
CODE_LENGTH = 100
LARGEST = 10**15  # beyond this, a float no longer holds every whole number


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind  # a "code" is a SKU code: trimmed, and matched as `history.codes` says
    required: bool = False

    @property
    def max_length(self) -> int:
        """Of imported text: short enough for SQL Server to bind in bulk."""
        return CODE_LENGTH if self.kind == "code" else 1_000


@dataclass(frozen=True)
class InputTable:
    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]  # what makes a row the same row; empty where rows may repeat


MOVEMENTS = InputTable(
    "movements",
    (Column("sku", "code", True), Column("date", "date", True), Column("quantity", "number", True)),
    key=(),
)
ITEMS = InputTable(
    "items",
    (
        Column("sku", "code", True),
        Column("description", "text"),
        Column("family", "text"),
        Column("unit_price", "number"),
        Column("lead_time_days", "number"),
        Column("service_level", "number"),
        Column("launch_date", "date"),
        Column("end_date", "date"),
        Column("like_sku", "code"),
    ),
    key=("sku",),
)
SUPERSESSIONS = InputTable(
    "supersessions",
    (
        Column("old_sku", "code", True),
        Column("new_sku", "code", True),
        Column("date", "date"),
        Column("factor", "number"),
    ),
    key=("old_sku", "new_sku"),
)
STOCKOUTS = InputTable(
    "stockouts", (Column("sku", "code", True), Column("date", "date", True)), key=("sku", "date")
)
# In events and drivers, a row with neither a SKU nor a family applies to everything.
EVENTS = InputTable(
    "events",
    (
        Column("name", "text", True),
        Column("sku", "code"),
        Column("family", "text"),
        Column("start", "date", True),
        Column("end", "date"),
        Column("shape", "text"),
    ),
    key=("name", "sku", "family", "start"),
)
DRIVERS = InputTable(
    "drivers",
    (
        Column("name", "text", True),
        Column("sku", "code"),
        Column("family", "text"),
        Column("date", "date", True),
        Column("value", "number", True),
    ),
    key=("name", "sku", "family", "date"),
)
OPTIONAL_TABLES = (ITEMS, SUPERSESSIONS, STOCKOUTS, EVENTS, DRIVERS)
