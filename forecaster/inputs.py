"""The tables a user supplies: their standard names, columns and types.

Reading, mapping and importing all work from these definitions, so a new input is one entry here.
"""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["code", "text", "number", "date"]


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind  # a "code" is a SKU code: trimmed, and matched as `history.codes` says
    required: bool = False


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
