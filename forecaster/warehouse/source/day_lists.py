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
from forecaster.warehouse.connection.dialects import Expression, Field, Select, constant
from forecaster.warehouse.source.checked_movements import CheckedMovements

_HAS_JSON = (3, 38)
UNLISTED = 0.5  # stands for a code that `has_inexact_code`, as no listed code is a real


@dataclass(frozen=True)
class DayList:
    day: int  # yyyymmdd; 0 where SQL cannot vouch for the date, and then nothing is listed
    amounts: Floats  # NaN where SQL cannot vouch for one
    codes: dict[str, list[object]]  # by standard column: `sku`, and any `location`


def can_list(db: sa.Connection) -> bool:
    return db.dialect.name == "sqlite" and sqlite3.sqlite_version_info >= _HAS_JSON


def has_inexact_code(movements: CheckedMovements) -> Expression:
    """JSON holds no blob, and only 15 digits of a real."""
    types = (sa.func.typeof(movements.fields[name].column) for name in movements.codes)
    return sa.or_(*(kind.in_([constant("real"), constant("blob")]) for kind in types))


def day_lists(movements: CheckedMovements, before: int) -> Iterator[DayList]:
    """In order. A day may have several."""
    for batch in movements.relation.batches(_query(movements, before), size=1):
        for day, amounts, *codes in batch:
            numbers = np.array(json.loads(f"[{amounts}]") if day else [], dtype=float)
            numbers[np.abs(numbers) > LARGEST] = np.nan
            lists = [json.loads(listed if day else "[]") for listed in codes]
            yield DayList(day, numbers, dict(zip(movements.codes, lists, strict=True)))


def _query(movements: CheckedMovements, before: int) -> Select:
    date, length = movements.fields["date"].column, constant(movements.date_length)
    is_long = (sa.func.length(date) > length) & (sa.func.typeof(date) == constant("text"))
    short = sa.case((is_long, sa.func.substr(date, constant(1), length)), else_=date)
    short_date = short.collate("BINARY").label("short_date")
    codes = [
        sa.case((has_inexact_code(movements), constant(UNLISTED)), else_=movements.fields[n].column)
        for n in movements.codes
    ]
    by_date = movements.select(
        short_date,
        sa.func.group_concat(_as_json(movements)).label("amounts"),
        *(sa.func.json_group_array(code).label(f"codes_{i}") for i, code in enumerate(codes)),
    )
    lists = movements.relation.dialect.once(by_date.group_by(short_date))
    day = movements.sound_day(Field(lists.c.short_date, "any"))
    return sa.select(day, *list(lists.c)[1:]).where(day < before).order_by(day)


def _as_json(movements: CheckedMovements) -> Expression:
    """A row's demand, with all its digits. Whole numbers are far quicker to write as such."""
    mapping, demand = movements.mapping, movements.demand()
    if mapping.goods_in == "ignore" and mapping.decimal == ".":  # the column is the number
        number, sign = movements.goods_out.column, -1 if mapping.sales_are_negative else 1
    else:
        number, sign = demand, 1
    whole = sa.cast(number, sa.Integer)
    return sa.case(
        (whole == number, whole * constant(sign)),
        (sa.func.abs(demand) <= constant(LARGEST), sa.func.quote(demand)),
        else_=constant("null"),
    )
