"""Read a whole SQLite ledger as one row a day, which lists that day's movements as JSON.

A server sums the ledger itself, so that few rows cross the network. SQLite runs in this process,
and there it takes half as long to check each date only once, and to leave the sums to numpy.
"""

import json
import sqlite3
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import sqlalchemy as sa

from forecaster.arrays import Floats
from forecaster.inputs import LARGEST
from forecaster.warehouse.connection.dialects import Select, constant
from forecaster.warehouse.source.checked_movements import CheckedMovements

_HAS_JSON = (3, 38)


@dataclass(frozen=True)
class DayList:
    day: int  # yyyymmdd; 0 where SQL cannot vouch for the date, and then nothing is listed
    amounts: Floats  # NaN where SQL cannot vouch for one, and for the `unlisted`
    codes: dict[str, list[object]]  # by standard column: `sku`, and any `location`
    unlisted: int  # movements whose code JSON cannot hold: see `has_inexact_code`

    @property
    def has_doubts(self) -> bool:
        return not self.day or np.isnan(self.amounts).sum() > self.unlisted


def can_list(db: sa.Connection) -> bool:
    return db.dialect.name == "sqlite" and sqlite3.sqlite_version_info >= _HAS_JSON


def day_lists(movements: CheckedMovements, before: int) -> Iterator[DayList]:
    """A day may have several."""
    for batch in movements.relation.batches(_query(movements, before), size=1):
        for day, unlisted, amounts, *codes in batch:
            numbers = np.array(json.loads(f"[{amounts}]") if day else [], dtype=float)
            numbers[np.abs(numbers) > LARGEST] = np.nan
            lists = [json.loads(listed) if day else [] for listed in codes]
            yield DayList(day, numbers, dict(zip(movements.codes, lists, strict=True)), unlisted)


def _query(movements: CheckedMovements, before: int) -> Select:
    rows = movements.with_short_dates()
    codes = [rows.c[name] for name in movements.codes]
    whole = sa.cast(rows.c.amount, sa.Integer)
    amount = sa.case(
        (rows.c.unlisted == constant(1), constant("null")),
        (rows.c.amount == whole, whole),  # which is far quicker to write
        (sa.func.abs(rows.c.amount) <= constant(LARGEST), sa.func.quote(rows.c.amount)),
        else_=constant("null"),
    )
    lists = movements.relation.dialect.once(
        sa.select(
            rows.c.date,
            sa.func.sum(rows.c.unlisted).label("unlisted"),
            sa.func.group_concat(amount).label("amounts"),
            *(
                sa.func.json_group_array(sa.case((rows.c.unlisted == constant(0), c))).label(c.name)
                for c in codes
            ),
        ).group_by(rows.c.date)
    )
    day = movements.sound_day(lists.c.date)
    return sa.select(day, *list(lists.c)[1:]).where(day < before)
