"""The planners' overrides: the one table that users write to, and that no run changes.

People type its rows, so the database itself sees to it that a row either works or is refused.
"""

import sqlalchemy as sa

from forecaster.warehouse.schema.base import CODE, TIMESTAMP, metadata
from forecaster.warehouse.schema.spelling import spelt

LARGEST = 10**12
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
        f"quantity >= 0 AND quantity <= {LARGEST}", name="override_quantity_is_zero_or_more"
    ),
    _check("override_month_is_a_plain_date_on_the_1st", _FIRST_OF_MONTH),
    _check("override_sku_is_a_plain_code", _PLAIN_CODE),
    implicit_returning=False,  # SQL Server refuses OUTPUT on a table with a trigger
)

# SQLite folds the case of A-Z alone, so there other letters must be written as published.
_SQLITE_SPELLING = """
WHEN NEW.sku GLOB '*[^ -~]*' AND (SELECT edition FROM forecaster_state) IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM forecaster_member
    WHERE edition = (SELECT edition FROM forecaster_state)
    AND (sku = TRIM(NEW.sku) OR LOWER(sku) = LOWER(TRIM(NEW.sku)))
) BEGIN
    SELECT RAISE(ABORT, 'a code with letters other than A-Z must be written as it is published');
END"""


def trigger_statements(dialect: sa.Dialect, schema: str | None) -> list[str]:
    """An UPDATE renews `set_at`, or an old override could be corrected once the month is known."""
    prefix = f"{dialect.identifier_preparer.quote_schema(schema)}." if schema else ""
    table, stamp = prefix + overrides.name, f"{overrides.name}_stamp"
    now = _now().compile(dialect=dialect)
    changed = (
        "NEW.quantity <> OLD.quantity OR NEW.month_start <> OLD.month_start"
        " OR NEW.sku_key <> OLD.sku_key"
    )
    if dialect.name == "mssql":
        return [
            f"CREATE TRIGGER {prefix}{stamp} ON {table} AFTER UPDATE AS BEGIN\n"
            "SET NOCOUNT ON;\n"
            "IF UPDATE(quantity) OR UPDATE(month_start) OR UPDATE(sku)\n"
            f"UPDATE o SET set_at = {now} FROM {table} AS o\n"
            "JOIN inserted AS i ON i.sku = o.sku AND i.month_start = o.month_start\n"
            "WHERE NOT EXISTS (SELECT 1 FROM deleted AS d WHERE d.sku_key = i.sku_key\n"
            "AND d.month_start = i.month_start AND d.quantity = i.quantity);\n"
            "END"
        ]
    same_row = "sku = NEW.sku AND month_start = NEW.month_start"
    if dialect.name == "sqlite":
        return [
            f"CREATE TRIGGER {prefix}{stamp} AFTER UPDATE ON {overrides.name} WHEN {changed}\n"
            f"BEGIN UPDATE {overrides.name} SET set_at = {now} WHERE {same_row}; END",
            *(
                f"CREATE TRIGGER {prefix}{overrides.name}_{name} BEFORE {event} ON {overrides.name}"
                + _SQLITE_SPELLING
                for name, event in (("new_code", "INSERT"), ("changed_code", "UPDATE OF sku"))
            ),
        ]
    # A BEFORE trigger cannot see a generated column.
    changed = changed.replace("NEW.sku_key", "LOWER(TRIM(NEW.sku))")
    return [
        f"CREATE OR REPLACE FUNCTION {prefix}{stamp}() RETURNS trigger LANGUAGE plpgsql AS\n"
        f"$$ BEGIN NEW.set_at = {now}; RETURN NEW; END $$",
        f"CREATE TRIGGER {stamp} BEFORE UPDATE ON {table} FOR EACH ROW\n"
        f"WHEN ({changed}) EXECUTE FUNCTION {prefix}{stamp}()",
    ]
