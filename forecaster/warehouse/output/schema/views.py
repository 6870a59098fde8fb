"""The views that reports read. Their columns are public; the tables behind them are not."""

import sqlalchemy as sa

from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema import results
from forecaster.warehouse.output.schema.current import (
    ONE,
    Query,
    current,
    final_forecast,
    of_member,
    overrides_member,
    published,
)
from forecaster.warehouse.output.schema.families import families, family_months
from forecaster.warehouse.output.schema.locations import location_forecast, proposed_orders
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.realised import realised, value_added
from forecaster.warehouse.output.schema.runs import member, run
from forecaster.warehouse.output.schema.seen import is_seen


def _alerts() -> Query:
    alert = results.alert
    order = alert.c.weight.desc(), alert.c.sku, alert.c.kind
    place = sa.func.row_number(type_=sa.Integer).over(order_by=order).label("priority")
    unseen = current(alert).join(run, run.c.run_id == member.c.run_id).where(~is_seen())
    count = sa.func.count().over().label("alert_count")
    row = unseen.add_columns(place, count).subquery("ranked").c
    return sa.select(
        row.priority,
        row.sku,
        row.kind,
        row.message,
        row.units_at_stake,
        row.value_at_stake,
        row.run_id,
        row.alert_count,
    ).where(row.priority <= row.max_alerts)


def _overrides() -> Query:
    """Every override, and what has become of it.

    The matches are stacked on the overrides and grouped. An outer join from the overrides would
    find no index on the SKUs' folded codes, and read them all once for each override.
    """
    forecast = results.forecast
    same_month = forecast.c.month_start == overrides.c.month_start
    typed = list(overrides.c)
    found = [
        member.c.sku.label("published_sku"),
        run.c.origin_month,
        sa.case((forecast.c.ended == ONE, None), else_=forecast.c.quantity).label(
            "statistical_quantity"
        ),
        forecast.c.ended,
    ]
    matches = sa.select(*typed, *found).select_from(
        published.join(overrides, overrides_member())
        .join(run, run.c.run_id == member.c.run_id)
        .outerjoin(forecast, of_member(forecast) & same_month)
    )
    stacked = sa.union_all(matches, sa.select(*typed, *(sa.null() for _ in found))).subquery("seen")
    row = {column.name: sa.func.min(column) for column in stacked.c}
    status = sa.case(
        (row["published_sku"].is_(None), constant("unknown_sku")),
        (row["ended"] == ONE, constant("after_end")),
        (row["statistical_quantity"].is_not(None), constant("applied")),
        (stacked.c.month_start < row["origin_month"], constant("past")),
        else_=constant("beyond_horizon"),
    )
    return sa.select(
        sa.func.coalesce(row["published_sku"], row["sku"]).label("sku"),
        stacked.c.month_start,
        *(row[name].label(name) for name in ("quantity", "statistical_quantity")),
        status.label("status"),
        *(row[name].label(name) for name in ("author", "note", "set_at")),
    ).group_by(stacked.c.sku_key, stacked.c.month_start)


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
    "forecast_location_current": location_forecast(),
    "forecast_orders_current": proposed_orders(),
    "forecast_runs": sa.select(run),
}
