"""What planners have changed since a run, and what a run has put behind them."""

from collections.abc import Sequence
from datetime import date

import pandas as pd
import sqlalchemy as sa

from forecaster.history.edits import INPUT_FIELDS, SEEN
from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.connection.retries import transaction
from forecaster.warehouse.output.schema.current import ONE, final_rows, of_member, published
from forecaster.warehouse.output.schema.edits import batch, change, edit
from forecaster.warehouse.output.schema.overrides import overrides
from forecaster.warehouse.output.schema.results import alert, forecast
from forecaster.warehouse.output.schema.seen import of_alert

_NONE = constant(-1.0)  # no override is negative


def stale_months(db: sa.Connection, sku: str | None = None) -> pd.DataFrame:
    """`sku` and `month_start` where the override is not the one that the stock figures used."""
    used = sa.func.coalesce(forecast.c.stock_override, forecast.c.override_quantity, _NONE)
    query = (
        sa.select(forecast.c.sku, forecast.c.month_start)
        .select_from(final_rows())
        .where(used != sa.func.coalesce(overrides.c.quantity, _NONE))
    )
    rows = db.execute(query if sku is None else query.where(forecast.c.sku == sku)).all()
    frame = pd.DataFrame(rows, columns=["sku", "month_start"])
    return frame.assign(month_start=pd.to_datetime(frame["month_start"]))


def skus_edited(db: sa.Connection, after_batch: int) -> Sequence[str]:
    """Those whose inputs a later batch has changed, or changed back."""
    query = (
        sa.select(change.c.sku)
        .distinct()
        .join(batch, batch.c.batch_id == change.c.batch_id)
        .where(change.c.field.in_([constant(field) for field in INPUT_FIELDS]))
        .where((batch.c.batch_id > after_batch) | (batch.c.undone_by > after_batch))
    )
    return db.scalars(query).all()


def forget_lapsed_alerts(engine: sa.Engine, origin: date) -> None:
    """An alert that was seen in an earlier month and is no longer raised is news if it returns."""
    raised = sa.select(ONE).select_from(published.join(alert, of_member(alert))).where(of_alert())
    lapsed = (
        edit.c.field.like(f"{SEEN}%"),
        edit.c.month_start < origin,
        ~raised.correlate(edit).exists(),
    )
    with engine.connect() as db:  # most nights there is none, and no lock need be taken
        if db.execute(sa.select(edit.c.sku).where(*lapsed).limit(1)).first() is None:
            return
    with transaction(engine) as db:
        db.execute(edit.delete().where(*lapsed))
