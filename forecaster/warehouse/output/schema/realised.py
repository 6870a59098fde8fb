"""Views of what was published in earlier months against what then sold."""

from typing import Any

import sqlalchemy as sa

from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema.current import (
    ONE,
    ZERO,
    Query,
    overrides_row,
    published,
    with_month,
)
from forecaster.warehouse.output.schema.expressions import add_months, ratio
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.results import forecast, history, opening, stockout
from forecaster.warehouse.output.schema.runs import archive, member, run


def realised() -> Query:
    then = member.alias("archived")
    # An override counts only for the forecasts it stood beside: those of the month in which it
    # was set, and later ones. One that has since been changed or cleared is in the forecast's row.
    timely = overrides.c.set_at < add_months(archive.c.origin_month, ONE)
    override = sa.func.coalesce(overrides.c.quantity, forecast.c.override_quantity)
    month = forecast.c.month_start
    rows = (
        published.join(run, run.c.run_id == member.c.run_id)
        .join(archive, archive.c.origin_month < run.c.origin_month)
        .join(then, (then.c.edition == archive.c.edition) & (then.c.sku == member.c.sku))
        .join(
            forecast,
            (forecast.c.run_id == then.c.archive_run_id)
            & (forecast.c.sku == then.c.sku)
            & (month < run.c.origin_month),
        )
        .outerjoin(overrides, overrides_row() & timely)
    )
    rows = with_month(with_month(rows, history, month), stockout, month)
    nothing_sold = sa.func.coalesce(forecast.c.sold_to_date, ZERO) == ZERO
    unseen = nothing_sold | forecast.c.opening_quantity.is_not(None)
    return (
        sa.select(
            member.c.sku,
            month,
            archive.c.origin_month,
            forecast.c.lag_months,
            # More returns than sales is no demand, which is what the forecast is of.
            sa.case((history.c.quantity > ZERO, history.c.quantity), else_=constant(0.0)).label(
                "actual"
            ),
            sa.func.coalesce(override, opening("quantity")).label("quantity"),
            opening("quantity").label("statistical_quantity"),
            forecast.c.baseline_quantity,
            sa.case((override.is_(None), ZERO), else_=ONE).label("overridden"),
            *(
                opening(edge).label(edge)
                for edge in ("lower_80", "upper_80", "lower_95", "upper_95")
            ),
        )
        .select_from(rows)
        .where(stockout.c.sku.is_(None), unseen)
    )


def value_added() -> Query:
    """By lag, over the last 12 complete months."""
    last_year = forecast.c.month_start >= add_months(run.c.origin_month, constant(-12))
    row = realised().where(last_year).subquery("realised").c
    sold = sa.func.sum(row.actual)

    def missed(quantity: sa.ColumnElement[Any]) -> sa.ColumnElement[Any]:
        return sa.func.sum(sa.func.abs(quantity - row.actual))

    def coverage(level: int) -> sa.Label[Any]:
        inside = row.actual.between(row[f"lower_{level}"], row[f"upper_{level}"])
        hits = sa.func.sum(sa.case((inside, ONE), else_=ZERO))
        return ratio(hits, sa.func.count()).label(f"coverage_{level}")

    final, model, baseline = map(
        missed, (row.quantity, row.statistical_quantity, row.baseline_quantity)
    )
    return sa.select(
        row.lag_months,
        sa.func.count().label("forecast_count"),
        sa.func.sum(row.overridden).label("override_count"),
        sold.label("actual"),
        ratio(final, sold).label("wape"),
        ratio(model, sold).label("statistical_wape"),
        ratio(baseline, sold).label("baseline_wape"),
        ratio(baseline - model, sold).label("model_value_added"),
        ratio(model - final, sold).label("override_value_added"),
        ratio(sa.func.sum(row.quantity) - sold, sold).label("bias"),
        coverage(80),
        coverage(95),
    ).group_by(row.lag_months)
