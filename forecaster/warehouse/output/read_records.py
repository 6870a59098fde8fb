"""Read what a run needs from the output database: overrides, and what was published before."""

import json
from collections.abc import Sequence

import pandas as pd
import sqlalchemy as sa

from forecaster.months import first_day, month_of, months_of
from forecaster.planning.records import LOOK_AHEAD, LOOK_BACK, Records
from forecaster.settings import Settings
from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.output.schema.columns import CODE
from forecaster.warehouse.output.schema.current import ONE, ZERO, listed_for_member, published_rows
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.parts import part
from forecaster.warehouse.output.schema.results import accuracy, forecast, opening, sku
from forecaster.warehouse.output.schema.runs import archive, member, run, state
from forecaster.warehouse.output.sharing import rows_left

_LIST = 500  # codes in one statement


def read_records(engine: sa.Engine, origin: int, skus: Sequence[str] = ()) -> Records:
    """Of `skus`, as they are published, or of everything."""
    groups = [skus[start : start + _LIST] for start in range(0, len(skus), _LIST)] or [()]
    with engine.connect() as db:
        return Records(
            pd.concat([_overrides(db, origin, group) for group in groups], ignore_index=True),
            pd.concat([_earlier(db, origin, group) for group in groups], ignore_index=True),
        )


def read_scores(engine: sa.Engine, settings: Settings) -> dict[str, str | None]:
    """`held_out` by SKU, where the published full run's own scores are stored whole.

    There are none if it had other pins, or another horizon.
    """
    mine = settings.model_dump(mode="json", include={"forecast", "models"})
    described = sa.select(run.c.settings).join(state, state.c.edition == run.c.run_id)
    query = (
        sa.select(member.c.sku, sku.c.held_out)
        .select_from(published_rows(sku).join(part, listed_for_member()))
        .where(member.c.run_id == member.c.edition, part.c.table_name == constant("accuracy"))
        .where(part.c.row_count == rows_left(accuracy))
    )
    with engine.connect() as db:
        theirs = json.loads(db.scalar(described) or "{}")
        if any(theirs.get(section) != values for section, values in mine.items()):
            return {}
        return {row.sku: row.held_out for row in db.execute(query)}


def _overrides(db: sa.Connection, origin: int, skus: Sequence[str]) -> pd.DataFrame:
    row = overrides.c
    timely = sa.case((row.set_at < sa.literal(first_day(origin + 1), sa.DATE), ONE), else_=ZERO)
    query = sa.select(row.sku, row.month_start, row.quantity, timely).where(
        row.month_start >= first_day(origin - LOOK_BACK)
    )
    if skus:
        query = query.where(row.sku_key.in_([sa.func.lower(sa.literal(c, CODE)) for c in skus]))
    frame = pd.DataFrame(db.execute(query).all(), columns=["sku", "month", "quantity", "timely"])
    return frame.assign(month=months_of(frame["month"]))


def _earlier(db: sa.Connection, origin: int, skus: Sequence[str]) -> pd.DataFrame:
    numbers = ["quantity", "lower_95", "upper_95"]
    kept = archive.c.origin_month.between(first_day(origin - LOOK_BACK), first_day(origin - 1))
    editions = db.execute(sa.select(archive.c.origin_month, archive.c.edition).where(kept)).all()
    frames = []
    for day, edition in editions:
        made = month_of(day)
        last = made + (LOOK_AHEAD if made == origin - 1 else 0)
        query = (
            sa.select(member.c.sku, forecast.c.lag_months, *map(opening, numbers))
            .join(
                forecast,
                (forecast.c.run_id == member.c.archive_run_id) & (forecast.c.sku == member.c.sku),
            )
            .where(member.c.edition == edition, forecast.c.month_start <= first_day(last))
        )
        rows = db.execute(query.where(member.c.sku.in_(skus)) if skus else query).all()
        if rows:
            frame = pd.DataFrame(rows, columns=["sku", "month", *numbers])
            frames.append(frame.assign(month=frame["month"] + made))
    return pd.concat(frames) if frames else pd.DataFrame()
