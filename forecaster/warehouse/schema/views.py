"""The views that reports read. Their columns are public; the tables behind them are not."""

import sqlalchemy as sa

from forecaster.warehouse.schema import results
from forecaster.warehouse.schema.current import (
    Query,
    current,
    final_forecast,
    of_member,
    overrides_member,
    published,
)
from forecaster.warehouse.schema.families import families, family_months
from forecaster.warehouse.schema.overrides import overrides
from forecaster.warehouse.schema.realised import realised, value_added
from forecaster.warehouse.schema.runs import member, run
from forecaster.warehouse.schema.spelling import constant


def _alerts() -> Query:
    alert = results.alert
    order = alert.c.weight.desc(), alert.c.sku, alert.c.kind
    place = sa.func.row_number(type_=sa.Integer).over(order_by=order).label("priority")
    row = current(alert).add_columns(place).subquery("ranked").c
    return sa.select(
        row.priority,
        row.sku,
        row.kind,
        row.message,
        row.units_at_stake,
        row.value_at_stake,
        row.run_id,
    ).where(row.priority <= row.max_alerts)


def _overrides() -> Query:
    """Every override, and what has become of it."""
    forecast = results.forecast
    same_month = forecast.c.month_start == overrides.c.month_start
    matched = (
        sa.select(
            overrides.c.sku_key,
            overrides.c.month_start,
            sa.func.min(member.c.sku).label("sku"),
            sa.func.min(run.c.origin_month).label("origin_month"),
            sa.func.min(forecast.c.quantity).label("quantity"),
        )
        .select_from(
            published.join(overrides, overrides_member())
            .join(run, run.c.run_id == member.c.run_id)
            .outerjoin(forecast, of_member(forecast) & same_month)
        )
        .group_by(overrides.c.sku_key, overrides.c.month_start)
        .subquery("matched")
    )
    typed, found = overrides.alias("typed"), matched.c
    status = sa.case(
        (found.sku.is_(None), constant("unknown_sku")),
        (found.quantity.is_not(None), constant("applied")),
        (typed.c.month_start < found.origin_month, constant("past")),
        else_=constant("beyond_horizon"),
    )
    same = (found.sku_key == typed.c.sku_key) & (found.month_start == typed.c.month_start)
    return sa.select(
        sa.func.coalesce(found.sku, typed.c.sku).label("sku"),
        typed.c.month_start,
        typed.c.quantity,
        found.quantity.label("statistical_quantity"),
        status.label("status"),
        typed.c.author,
        typed.c.note,
        typed.c.set_at,
    ).select_from(typed.outerjoin(matched, same))


VIEWS: dict[str, sa.SelectBase] = {
    "forecast_current": final_forecast(),
    "forecast_sku_current": current(results.sku),
    "forecast_accuracy_current": current(results.accuracy),
    "forecast_history_current": current(results.history),
    "forecast_cleaning_current": current(results.cleaning),
    "forecast_stockouts_current": current(results.stockout),
    "forecast_alerts_current": _alerts(),
    "forecast_overrides_current": _overrides(),
    "forecast_family_current": families(),
    "forecast_family_month_current": family_months(),
    "forecast_realised": realised(),
    "forecast_value_added": value_added(),
    "forecast_runs": sa.select(run),
}
