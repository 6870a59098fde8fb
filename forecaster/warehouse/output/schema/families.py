"""Views of family totals. They add up the SKUs' final quantities, so the two always agree."""

from typing import Any

import sqlalchemy as sa

from forecaster.months import YEAR
from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema.current import (
    ONE,
    ZERO,
    Query,
    final_quantity,
    final_rows,
    with_month,
)
from forecaster.warehouse.output.schema.expressions import add_months, ratio
from forecaster.warehouse.output.schema.results import forecast, history, sku

_first_year = forecast.c.lag_months < constant(YEAR)
_total = sa.func.sum(final_quantity)
_year_ago = sa.func.sum(sa.case((_first_year, sa.func.coalesce(history.c.quantity, ZERO))))


def _rows() -> sa.Join:
    return with_month(final_rows(), history, add_months(forecast.c.month_start, constant(-YEAR)))


def _growth(now: sa.ColumnElement[Any], before: sa.ColumnElement[Any]) -> sa.ColumnElement[Any]:
    return sa.case((before > ZERO, ratio(now - before, before)))


def family_months() -> Query:
    of_month = sa.func.sum(_total).over(partition_by=forecast.c.month_start)
    return (
        sa.select(
            sku.c.family,
            forecast.c.month_start,
            _total.label("quantity"),
            sa.func.sum(forecast.c.quantity).label("statistical_quantity"),
            sa.func.sum(final_quantity * sku.c.unit_price).label("value"),
            ratio(_total, of_month).label("share"),
            _year_ago.label("year_ago_quantity"),
            _growth(_total, _year_ago).label("growth"),
        )
        .select_from(_rows())
        .group_by(sku.c.family, forecast.c.month_start)
    )


def families() -> Query:
    def once(value: sa.ColumnElement[Any]) -> sa.ColumnElement[Any]:
        return sa.func.sum(sa.case((forecast.c.lag_months == ZERO, value)))

    sales, before = once(sku.c.sales_12m), once(sku.c.sales_previous_12m)
    return (
        sa.select(
            sku.c.family,
            once(ONE).label("sku_count"),
            sales.label("sales_12m"),
            before.label("sales_previous_12m"),
            ratio(sales, sa.func.sum(sales).over()).label("sales_share"),
            _growth(sales, before).label("sales_growth"),
            _total.label("forecast_quantity"),
            ratio(_total, sa.func.sum(_total).over()).label("forecast_share"),
            _growth(_total, _year_ago).label("forecast_growth"),
        )
        .select_from(_rows())
        .where(_first_year)
        .group_by(sku.c.family)
    )
