"""The tables a user supplies: their standard names, columns and types.

To add a column to an optional table:

1. Add a `Column` here. It must be optional, and outside `key`, so that users' tables still open.
   Mapping it in the settings, reading it from a database, a file or a frame, and `forecaster check`
   follow from that. `Snapshot.table` then has it, blank where the user gave none. A table that
   `forecaster import` made earlier gains it at the next import (`warehouse/imports/tables.py`).
2. Use it. Items are checked and given their fields in `history/items.py`; for another table, follow
   its constant from here.
3. If files head it in other words than its name, list those in `HEADERS` in `files/vocabulary.py`.
4. Describe it in `docs/inputs.md`.

Movements are summed as they are read, so a column of theirs must also be carried through
`warehouse/source/movements.py`, `history/frames.py` and `history/monthly.py`, and an import
compares their rows in `warehouse/imports/overlap.py`.

A new table also needs a place in `OPTIONAL_TABLES`, a mapping in `settings/database.py`, an
argument of `forecast` in `api.py`, and its name in the help of `cli/import_.py`. If `run --sku`
needs only its SKUs' rows, list it in `warehouse/source/read.py`. Overrides are an output table: see
`warehouse/output/set_overrides.py`.
"""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["code", "text", "number", "date"]
CODE_LENGTH = 100
LARGEST = 10**15  # beyond this, a float no longer holds every whole number
LARGEST_OVERRIDE = 10**12


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind  # a "code" names a SKU or location: trimmed, matched as `history.codes` says
    required: bool = False
    never_negative: bool = False
    blank_is_unknown: bool = False  # a blank then says something, and is not just left unsaid
    percent: bool = False  # as text, 50% is 0.5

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
    (
        Column("sku", "code", True),
        Column("date", "date", True),
        Column("quantity", "number", True),
        Column("location", "code"),
    ),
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
        Column("phase", "text"),
        Column("supplier", "text"),
        Column("unit_cost", "number"),
        Column("min_order_quantity", "number"),
        Column("order_multiple", "number"),
        Column("review_days", "number"),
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
# A row with no `end` marks its whole month, and one with no `location` all of them.
STOCKOUTS = InputTable(
    "stockouts",
    (
        Column("sku", "code", True),
        Column("date", "date", True),
        Column("location", "code"),
        Column("end", "date"),
    ),
    key=("sku", "date", "location"),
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
        Column("uplift", "number", percent=True),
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
# What the models are given for a month. Users may write any day of it; a snapshot has the 1st, and
# one row for each SKU and month.
CORRECTIONS = InputTable(
    "corrections",
    (
        Column("sku", "code", True),
        Column("month_start", "date", True),
        Column("quantity", "number", never_negative=True, blank_is_unknown=True),
        Column("note", "text"),
    ),
    key=("sku", "month_start"),
)
# These two say how things stand today. Rows of one SKU and location, such as bins, add up.
STOCK = InputTable(
    "stock",
    (
        Column("sku", "code", True),
        Column("location", "code"),
        Column("on_hand", "number", True),
        Column("backorders", "number"),
        Column("lead_time_days", "number"),
        Column("service_level", "number"),
    ),
    key=(),
)
ON_ORDER = InputTable(
    "on_order",
    (
        Column("sku", "code", True),
        Column("location", "code"),
        Column("due_date", "date", True),
        Column("quantity", "number", True),
    ),
    key=(),
)
CLOSED_DAYS = InputTable(
    "closed_days", (Column("date", "date", True), Column("end", "date")), key=("date",)
)
OPTIONAL_TABLES = (
    ITEMS,
    SUPERSESSIONS,
    STOCKOUTS,
    EVENTS,
    DRIVERS,
    CORRECTIONS,
    STOCK,
    ON_ORDER,
    CLOSED_DAYS,
)
