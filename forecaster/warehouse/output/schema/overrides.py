"""The planners' overrides: the one table that users write to, and that no run changes.

People type its rows, so the database itself sees to it that a row either works or is refused.
Its triggers are made by the migrations.
"""

import sqlalchemy as sa

from forecaster.inputs import LARGEST_OVERRIDE
from forecaster.warehouse.output.schema.columns import CODE, TIMESTAMP, metadata
from forecaster.warehouse.output.schema.expressions import spelt

AUTHOR_LENGTH, NOTE_LENGTH = 100, 1000

_now = spelt(
    "utc_now",
    sa.DateTime(),
    sqlite="CURRENT_TIMESTAMP",
    postgresql="timezone('utc', now())",
    mssql="SYSUTCDATETIME()",
)
_login = spelt(
    "login", sa.Unicode(), sqlite="NULL", postgresql="CURRENT_USER", mssql="SUSER_SNAME()"
)
_FIRST_OF_MONTH = {
    "sqlite": "month_start IS date(month_start, 'start of month')",
    "postgresql": "EXTRACT(DAY FROM month_start) = 1",
    "mssql": "DAY(month_start) = 1",
}
# SQL trims spaces alone. A tab, line end or no-break space pasted with a code would hide it.
_PADS = "(9, 10, 13, 160)"
_PLAIN_CODE = {
    dialect: f"LTRIM(sku) <> '' AND {first} NOT IN {_PADS} AND {last} NOT IN {_PADS}"
    for dialect, first, last in (
        ("sqlite", "unicode(LTRIM(sku))", "unicode(substr(RTRIM(sku), -1))"),
        ("postgresql", "ascii(LTRIM(sku))", "ascii(RIGHT(RTRIM(sku), 1))"),
        ("mssql", "UNICODE(LTRIM(sku))", "UNICODE(RIGHT(RTRIM(sku), 1))"),
    )
}


def _check(name: str, conditions: dict[str, str]) -> sa.CheckConstraint:
    return sa.CheckConstraint(spelt(name, sa.types.NULLTYPE, **conditions)(), name=name)


overrides = sa.Table(
    "forecast_overrides",
    metadata,
    sa.Column("sku", CODE, primary_key=True),
    sa.Column("month_start", sa.DATE, primary_key=True),
    sa.Column("quantity", sa.Double, nullable=False),
    sa.Column("author", sa.Unicode(AUTHOR_LENGTH), server_default=_login()),
    sa.Column("note", sa.Unicode(NOTE_LENGTH)),
    sa.Column("set_at", TIMESTAMP, nullable=False, server_default=_now()),  # UTC
    sa.Column("sku_key", CODE, sa.Computed("LOWER(LTRIM(RTRIM(sku)))", persisted=True)),
    sa.UniqueConstraint("sku_key", "month_start", name="override_is_one_per_sku_and_month"),
    # The upper limit also keeps out NaN, infinity and, on SQLite, text.
    sa.CheckConstraint(
        f"quantity >= 0 AND quantity <= {LARGEST_OVERRIDE}",
        name="override_quantity_is_zero_or_more",
    ),
    _check("override_month_is_a_plain_date_on_the_1st", _FIRST_OF_MONTH),
    _check("override_sku_is_a_plain_code", _PLAIN_CODE),
    implicit_returning=False,  # SQL Server refuses OUTPUT on a table with a trigger
)
