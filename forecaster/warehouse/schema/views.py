"""The views that reports read. Their columns are public; the tables behind them are not."""

from typing import Any

import sqlalchemy as sa

from forecaster.warehouse.schema import results
from forecaster.warehouse.schema.runs import member, run, state

_published = state.join(member, member.c.edition == state.c.edition)


def _of_member(table: sa.Table) -> sa.ColumnElement[bool]:
    return (table.c.run_id == member.c.run_id) & (table.c.sku == member.c.sku)


def current(table: sa.Table, *more: sa.ColumnElement[Any]) -> sa.Select[*tuple[Any, ...]]:
    """The published rows of a result table."""
    columns = [column for column in table.c if column.name != "run_id"]
    return sa.select(*columns, *more, table.c.run_id).select_from(
        _published.join(table, _of_member(table))
    )


VIEWS: dict[str, sa.SelectBase] = {
    "forecast_current": current(results.forecast, results.sku.c.model).join(
        results.sku, _of_member(results.sku)
    ),
    "forecast_sku_current": current(results.sku),
    "forecast_accuracy_current": current(results.accuracy),
    "forecast_history_current": current(results.history),
    "forecast_cleaning_current": current(results.cleaning),
    "forecast_runs": sa.select(run),
}
