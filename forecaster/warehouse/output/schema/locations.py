"""Forecasts and orders by location. A key cannot hold NULL, so no location is stored as ''."""

import sqlalchemy as sa

from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema.columns import CODE, numbers, result_table
from forecaster.warehouse.output.schema.current import (
    Query,
    current,
    moved,
    overrides_row,
    published_rows,
)
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.parts import shared_table
from forecaster.warehouse.output.schema.runs import member

_EDGES = ("lower_80", "upper_80", "lower_95", "upper_95")

location = shared_table(
    "location",
    sa.Column("location", CODE, primary_key=True),
    sa.Column("month_start", sa.DATE, primary_key=True),
    *numbers("quantity", *_EDGES, "share", nullable=False),
    sa.Column("ended", sa.Integer),  # as in `forecast`
)

orders = result_table(
    "orders",
    sa.Column("location", CODE, primary_key=True),
    sa.Column("supplier", sa.Unicode(200)),
    sa.Column("status", sa.Unicode(20), nullable=False),
    *numbers("on_hand", "backorders", "on_order", "overdue_quantity", "min_stock", "demand_12m"),
    *numbers("order_quantity", "order_value"),
    sa.Column("arrival_date", sa.DATE),
    sa.Column("stockout_date", sa.DATE),
    *numbers("short_quantity", "excess_quantity", "excess_value"),
    sa.Column("transfer_from", CODE),
    *numbers("transfer_quantity"),
    sa.Column("reason", sa.Unicode(1000), nullable=False),
    sa.Column("projection", sa.Unicode(1000)),
)


def _named(table: sa.Table) -> sa.Label[str]:
    return sa.func.nullif(table.c.location, constant(""), type_=CODE).label("location")


def location_forecast() -> Query:
    """An override of the SKU is shared out as its forecast was."""
    override = overrides.c.quantity * location.c.share
    return sa.select(
        location.c.sku,
        _named(location),
        location.c.month_start,
        sa.func.coalesce(override, location.c.quantity).label("quantity"),
        *(moved(edge, override, location) for edge in _EDGES),
        location.c.quantity.label("statistical_quantity"),
        member.c.run_id,
    ).select_from(published_rows(location).outerjoin(overrides, overrides_row(location)))


def proposed_orders() -> Query:
    columns = current(orders).selected_columns
    return current(orders).with_only_columns(
        *(_named(orders) if column.name == "location" else column for column in columns)
    )
