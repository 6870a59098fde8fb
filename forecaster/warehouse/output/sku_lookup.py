"""Find one SKU in what is published."""

import sqlalchemy as sa

from forecaster.errors import UsageError, did_you_mean
from forecaster.explanations.explain import Published, Row
from forecaster.history.codes import Codes
from forecaster.warehouse.output.read_views import read_view
from forecaster.warehouse.output.schema.current import published
from forecaster.warehouse.output.schema.runs import member
from forecaster.warehouse.output.since_run import stale_months


def published_code(db: sa.Connection, code: str, codes: Codes) -> str:
    """The published spelling of what a user typed."""
    listed = sa.select(member.c.sku).select_from(published)
    for query in (listed.where(member.c.sku == code.strip()), listed):
        known = db.scalars(query).all()
        if (place := int(codes.find([code], known)[0])) >= 0:
            return known[place]
    raise UsageError(f"No forecast is published for SKU {code!r}.{did_you_mean(code, known)}")


def read_sku(db: sa.Connection, sku: str) -> Published:
    def rows(view: str) -> list[Row]:
        return list(read_view(db, view, [sku]).to_dict("records"))

    return Published(
        rows("forecast_sku_current")[0],
        rows("forecast_current"),
        rows("forecast_accuracy_current"),
        rows("forecast_cleaning_current"),
        rows("forecast_stockouts_current"),
        rows("forecast_overrides_current"),
        rows("forecast_alerts_current"),
        rows("forecast_realised"),
        stale=stale_months(db, sku).to_dict("records"),
        orders=rows("forecast_orders_current"),
    )
