"""The database's clock: the only one that runs on different hosts share."""

from datetime import datetime

import sqlalchemy as sa

from forecaster.warehouse.output.schema.columns import TIMESTAMP
from forecaster.warehouse.output.schema.expressions import spelt

UtcNow = spelt(
    "utc_now",
    TIMESTAMP,
    sqlite="strftime('%Y-%m-%d %H:%M:%f000', 'now')",
    postgresql="timezone('UTC', clock_timestamp())",
    mssql="SYSUTCDATETIME()",
)


def now(db: sa.Connection) -> datetime:
    return db.execute(sa.select(UtcNow().label("utc_now"))).scalar_one()
