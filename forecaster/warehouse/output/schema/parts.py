"""Rows that seldom change are stored once, and shared by the runs that would write them again.

A *part* is one SKU's rows in a `shared_table`, or one calendar year of them. Each SKU has a list of
its parts, which says under which run's id each is stored:

    member (parts_run_id, sku) -> part (rows_run_id, months) -> shared table (run_id, sku)

A run writes the parts that changed, and a new list for those SKUs only. No stored row is ever
updated, so an edition shows the same rows for as long as it is kept.
"""

from typing import Any

import sqlalchemy as sa

from forecaster.warehouse.output.schema.columns import result_table

# The result tables whose rows are reached through parts.
SHARED_TABLES: dict[str, sa.Table] = {}

part = result_table(
    "part",
    sa.Column("table_name", sa.Unicode(40), primary_key=True),  # as in SHARED_TABLES
    sa.Column("first_month", sa.DATE, primary_key=True),
    sa.Column("last_month", sa.DATE, nullable=False),
    sa.Column("rows_run_id", sa.Integer, nullable=False),
    sa.Column("row_count", sa.Integer, nullable=False),
    sa.Column("digest", sa.Unicode(16)),  # of the rows; NULL for those of the first release
)


def shared_table(name: str, *columns: sa.Column[Any], by_year: bool = False) -> sa.Table:
    """A result table whose rows are mostly the same from one night to the next.

    `by_year` is for one that grows by a `month_start` a month: its older years then stay shared.
    """
    table = SHARED_TABLES[name] = result_table(name, *columns)
    table.info.update(shared_as=name, by_year=by_year)
    return table
