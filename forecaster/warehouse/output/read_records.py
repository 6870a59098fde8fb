"""Read what a run needs from the output database: overrides, and what earlier months published."""

from collections.abc import Sequence

import pandas as pd
import sqlalchemy as sa

from forecaster.history.records import LOOK_AHEAD, LOOK_BACK, Records
from forecaster.months import first_day, month_of, months_of
from forecaster.warehouse.connection.dialects import in_lists
from forecaster.warehouse.output.schema.columns import CODE
from forecaster.warehouse.output.schema.current import ONE, ZERO
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.results import forecast, opening
from forecaster.warehouse.output.schema.runs import archive, member


def read_records(engine: sa.Engine, origin: int, skus: Sequence[str] = ()) -> Records:
    """Of `skus`, as they are published, or of everything."""
    groups = in_lists(skus) or [()]
    with engine.connect() as db:
        return Records(
            pd.concat([_overrides(db, origin, group) for group in groups], ignore_index=True),
            pd.concat([_earlier(db, origin, group) for group in groups], ignore_index=True),
        )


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
            sa.select(member.c.sku, forecast.c.lag_months, forecast.c.ended, *map(opening, numbers))
            .join(
                forecast,
                (forecast.c.run_id == member.c.archive_run_id) & (forecast.c.sku == member.c.sku),
            )
            .where(member.c.edition == edition, forecast.c.month_start <= first_day(last))
        )
        rows = db.execute(query.where(member.c.sku.in_(skus)) if skus else query).all()
        if rows:
            frame = pd.DataFrame(rows, columns=["sku", "month", "ended", *numbers])
            frames.append(frame.assign(month=frame["month"] + made))
    return pd.concat(frames) if frames else pd.DataFrame()
