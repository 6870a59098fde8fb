"""Leave out of a run's rows those that are stored already. `schema/parts.py` says how."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np
import pandas as pd
import sqlalchemy as sa

from forecaster.arrays import Ints
from forecaster.warehouse.connection.dialects import constant, in_lists
from forecaster.warehouse.output.schema.current import (
    in_part,
    listed_for_member,
    published,
)
from forecaster.warehouse.output.schema.parts import SHARED_TABLES, part
from forecaster.warehouse.output.schema.runs import member


class Part(NamedTuple):
    """Equal for equal rows, whichever run made them."""

    sku: str
    table_name: str
    first_month: date
    last_month: date
    row_count: int
    digest: str | None


@dataclass(frozen=True)
class PartList:
    """A SKU's parts, each with the run that holds its rows."""

    run_id: int
    parts: dict[Part, int]


@dataclass(frozen=True)
class Changes:
    tables: dict[str, pd.DataFrame]  # the rows to insert, by result table
    parts_run_ids: list[int]  # for each SKU, the run that holds its list


def published_parts(db: sa.Connection, skus: Sequence[str]) -> dict[str, PartList]:
    """By the stored spelling, so that a code that is now spelt otherwise shares nothing.

    The rows are counted afresh, so that any that someone has deleted are written again.
    """
    fields = [_rows_left() if name == "row_count" else part.c[name] for name in Part._fields]
    query = sa.select(part.c.run_id, part.c.rows_run_id, *fields).select_from(
        published.join(part, listed_for_member())
    )
    lists: dict[str, PartList] = {}
    for some in in_lists(skus):
        for run_id, rows_run_id, *values in db.execute(query.where(member.c.sku.in_(some))).all():
            stored = Part(*values)
            lists.setdefault(stored.sku, PartList(run_id, {})).parts[stored] = rows_run_id
    return lists


def _rows_left() -> sa.ColumnElement[int]:
    """How many rows a part has now."""
    counts = [
        (
            part.c.table_name == constant(name),
            sa.select(sa.func.count()).where(in_part(table)).correlate(part).scalar_subquery(),
        )
        for name, table in SHARED_TABLES.items()
    ]
    return sa.case(*counts)


def changes(
    tables: Mapping[str, pd.DataFrame], stored: Mapping[str, PartList], run_id: int
) -> Changes:
    """What run `run_id` must write for its SKUs to have the rows of `tables`, given `stored`."""
    inserts = dict(tables)
    lists: defaultdict[str, dict[Part, int]] = defaultdict(dict)
    for name in tables.keys() & SHARED_TABLES.keys():
        parts, part_of_row = _split(name, tables[name])
        changed = []
        for made in parts:
            holder = stored[made.sku].parts.get(made, run_id) if made.sku in stored else run_id
            lists[made.sku][made] = holder
            changed.append(holder == run_id)
        inserts[name] = tables[name][np.array(changed, dtype=bool)[part_of_row]]
    parts_run_ids, entries = [], []
    for sku in tables["sku"]["sku"]:
        if sku in stored and stored[sku].parts == lists[sku]:
            parts_run_ids.append(stored[sku].run_id)
        else:
            parts_run_ids.append(run_id)
            entries += sorted((*made, holder) for made, holder in lists[sku].items())
    inserts["part"] = pd.DataFrame(entries, columns=[*Part._fields, "rows_run_id"])
    return Changes(inserts, parts_run_ids)


def _split(name: str, frame: pd.DataFrame) -> tuple[list[Part], Ints]:
    """The parts of a shared table's frame, and for each row the position of its part."""
    if frame.empty:
        return [], np.zeros(0, dtype=np.int64)
    by_year = SHARED_TABLES[name].info["by_year"]
    years = frame["month_start"].dt.year.to_numpy() if by_year else np.zeros(len(frame), int)
    groups = frame.groupby(["sku", years], sort=False).ngroup().to_numpy()
    _, firsts, counts = np.unique(groups, return_index=True, return_counts=True)
    # A digest is the sum of its rows' 64-bit hashes, mixed again so that changes do not cancel.
    hashes = pd.util.hash_pandas_object(frame.drop(columns="sku"), index=False).to_numpy()
    digests = np.zeros(len(firsts), dtype=np.uint64)
    np.add.at(digests, groups, pd.util.hash_array(hashes))
    spans = {
        year: (date(year, 1, 1), date(year, 12, 1)) if by_year else (date.min, date.max)
        for year in np.unique(years).tolist()
    }
    skus, years = frame["sku"].to_numpy()[firsts].tolist(), years[firsts].tolist()
    parts = [
        Part(sku, name, *spans[year], count, f"{digest:016x}")
        for sku, year, count, digest in zip(
            skus, years, counts.tolist(), digests.tolist(), strict=True
        )
    ]
    return parts, groups.astype(np.int64)
