"""What every view starts from: the published rows, and the overrides that apply to them."""

from typing import Any

import sqlalchemy as sa

from forecaster.uncertainty.bands import BAND_LEVELS, added_share
from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema import results
from forecaster.warehouse.output.schema.expressions import ratio, rounded
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.parts import part
from forecaster.warehouse.output.schema.runs import member, state

Query = sa.Select[*tuple[Any, ...]]
ZERO, ONE = constant(0), constant(1)

# Naming the one row of the state makes a query planner start there, not scan every edition.
published = state.join(member, (state.c.id == ONE) & (member.c.edition == state.c.edition))


def of_member(table: sa.Table) -> sa.ColumnElement[bool]:
    if "shared_as" in table.info:
        raise ValueError(f"{table.name} is reached through its parts: see `current`.")
    return (table.c.run_id == member.c.run_id) & (table.c.sku == member.c.sku)


def listed_for_member(listed: sa.FromClause = part) -> sa.ColumnElement[bool]:
    return (listed.c.run_id == member.c.parts_run_id) & (listed.c.sku == member.c.sku)


def _part_of(table: sa.Table) -> tuple[sa.FromClause, sa.ColumnElement[bool]]:
    """The member's parts of a shared table, and the condition that joins them to it."""
    name = table.info["shared_as"]
    listed = part.alias(f"{name}_part")
    return listed, listed_for_member(listed) & (listed.c.table_name == constant(name))


def _held_by(listed: sa.FromClause, table: sa.Table) -> sa.ColumnElement[bool]:
    return (table.c.run_id == listed.c.rows_run_id) & (table.c.sku == listed.c.sku)


def in_part(table: sa.Table, listed: sa.FromClause = part) -> sa.ColumnElement[bool]:
    held = _held_by(listed, table)
    if table.info["by_year"]:
        held &= table.c.month_start.between(listed.c.first_month, listed.c.last_month)
    return held


def with_month(rows: sa.Join, table: sa.Table, month: sa.ColumnElement[Any]) -> sa.Join:
    """`rows`, each with its member's row of that month in a shared table, if there is one."""
    listed, own = _part_of(table)
    covers = month.between(listed.c.first_month, listed.c.last_month)
    return rows.outerjoin(listed, own & covers).outerjoin(
        table, _held_by(listed, table) & (table.c.month_start == month)
    )


def published_rows(table: sa.Table) -> sa.Join:
    if "shared_as" not in table.info:
        return published.join(table, of_member(table))
    listed, own = _part_of(table)
    return published.join(listed, own).join(table, in_part(table, listed))


def current(table: sa.Table) -> Query:
    """The published rows of a result table."""
    first = [c for c in table.c if c.name != "run_id" and not c.info.get("appended")]
    appended = [c for c in table.c if c.info.get("appended")]
    # The run that found these values, even if an earlier one had stored the same.
    return sa.select(*first, member.c.run_id, *appended).select_from(published_rows(table))


def overrides_member() -> sa.ColumnElement[bool]:
    """The override is of this published SKU: in any case, unless that names another SKU."""
    other, typed = member.alias("other"), sa.func.ltrim(sa.func.rtrim(overrides.c.sku))
    names_another = (
        sa.select(ONE)
        .where(other.c.edition == member.c.edition, other.c.sku == typed)
        .where(other.c.code_hash == member.c.code_hash)  # one look into either of its indexes
        .correlate_except(other)
        .exists()
    )
    folded = overrides.c.sku_key == sa.func.lower(member.c.sku)
    return folded & ((typed == member.c.sku) | ~names_another)


def overrides_row(forecast: sa.Table = results.forecast) -> sa.ColumnElement[bool]:
    """The override is of this row's SKU and month, and does not come after the SKU's end."""
    on_sale = sa.func.coalesce(forecast.c.ended, ZERO) == ZERO
    return overrides_member() & (overrides.c.month_start == forecast.c.month_start) & on_sale


def moved(
    edge: str, override: sa.ColumnElement[Any], forecast: sa.Table = results.forecast
) -> sa.Label[Any]:
    """A band's edge under an override, by the rule of `bands.overridden_quantile`."""
    stored, quantity = forecast.c[edge], forecast.c.quantity
    raised = stored + (override - quantity) * constant(added_share(BAND_LEVELS[edge]))
    # Rows from before revision 0003 show as their release had them: the edge keeps its distance.
    shifted = override + (stored - quantity)
    return sa.case(
        (override.is_(None), stored),
        (forecast.c.ended.is_(None), sa.case((shifted > ZERO, shifted), else_=constant(0.0))),
        (override < quantity, override * ratio(stored, quantity)),
        else_=raised,
    ).label(edge)


def final_rows() -> sa.Join:
    """Published forecast rows, each with its SKU's row and its override, if any."""
    forecast, sku = results.forecast, results.sku
    return (
        published.join(sku, of_member(sku))
        .join(forecast, of_member(forecast))
        .outerjoin(overrides, overrides_row())
    )


final_quantity = sa.func.coalesce(overrides.c.quantity, results.forecast.c.quantity)


def final_forecast() -> Query:
    forecast, override = results.forecast, overrides.c.quantity
    lift = sa.func.coalesce(forecast.c.lift, constant(0.0))  # the first release stored none
    return sa.select(
        forecast.c.sku,
        forecast.c.month_start,
        final_quantity.label("quantity"),
        sa.func.coalesce(rounded(override), forecast.c.units).label("units"),
        *(moved(edge, override) for edge in ("lower_80", "upper_80", "lower_95", "upper_95")),
        forecast.c.quantity.label("statistical_quantity"),
        sa.case((override.is_(None), ZERO), else_=ONE).label("overridden"),
        results.sku.c.model,
        forecast.c.run_id,
        (forecast.c.quantity - lift).label("baseline"),
        lift.label("lift"),
        forecast.c.sold_to_date,
    ).select_from(final_rows())
