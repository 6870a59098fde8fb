"""The database's clock: the only one that runs on different hosts share."""

from datetime import datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.ext.compiler import compiles

from forecaster.warehouse.output.schema.columns import TIMESTAMP

_NOW = {
    "mssql": "SYSUTCDATETIME()",
    "postgresql": "timezone('UTC', clock_timestamp())",
    "sqlite": "strftime('%Y-%m-%d %H:%M:%f000', 'now')",
}


class UtcNow(sa.ColumnElement[datetime]):
    type = TIMESTAMP
    inherit_cache = True


@compiles(UtcNow)
def _spell(element: UtcNow, compiler: Any, **_: Any) -> str:
    return _NOW[compiler.dialect.name]


def now(db: sa.Connection) -> datetime:
    return db.execute(sa.select(UtcNow().label("utc_now"))).scalar_one()
