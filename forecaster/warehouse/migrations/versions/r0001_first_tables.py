"""The first tables. A released migration never changes, so it imports nothing of ours."""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import mssql

revision = "0001"
down_revision = None

_TIMESTAMP = sa.DateTime().with_variant(mssql.DATETIME2(), "mssql")  # type: ignore[no-untyped-call]
_CODE, _MODEL = sa.Unicode(100), sa.Unicode(40)
_NOW = {
    "sqlite": "CURRENT_TIMESTAMP",
    "postgresql": "timezone('utc', now())",
    "mssql": "SYSUTCDATETIME()",
}


def upgrade() -> None:
    context = op.get_context()
    schema = context.version_table_schema
    _runs()
    _results()
    _overrides(context.dialect.name)
    for statement in _triggers(context.dialect, schema):
        op.execute(sa.DDL(statement))  # type: ignore[no-untyped-call]
    state = sa.table("forecaster_state", sa.column("id", sa.Integer), schema=schema)
    op.bulk_insert(state, [{"id": 1}])


def _create(name: str, *parts: sa.schema.SchemaItem, **options: Any) -> None:
    key = [part.name for part in parts if isinstance(part, sa.Column) and part.primary_key]
    schema = op.get_context().version_table_schema
    op.create_table(
        name, *parts, sa.PrimaryKeyConstraint(*key, name=f"pk_{name}"), schema=schema, **options
    )


def _create_result(name: str, *columns: sa.Column[Any]) -> None:
    _create(
        f"forecaster_{name}",
        sa.Column("run_id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("sku", _CODE, primary_key=True),
        *columns,
        sqlite_with_rowid=False,
    )


def _numbers(*names: str, nullable: bool = True) -> list[sa.Column[Any]]:
    return [sa.Column(name, sa.Double, nullable=nullable) for name in names]


def _runs() -> None:
    _create(
        "forecaster_run",
        sa.Column("run_id", sa.Integer, primary_key=True),
        sa.Column("status", sa.Unicode(20), nullable=False),
        sa.Column("scope", sa.Unicode(20), nullable=False),
        sa.Column("as_of", sa.DATE, nullable=False),
        sa.Column("origin_month", sa.DATE, nullable=False),
        sa.Column("started_at", _TIMESTAMP, nullable=False),
        sa.Column("finished_at", _TIMESTAMP),
        sa.Column("sku_count", sa.Integer),
        sa.Column("fallback_count", sa.Integer),
        sa.Column("failed_count", sa.Integer),
        sa.Column("settings", sa.Unicode()),
        sa.Column("warnings", sa.Unicode()),
        sa.Column("error", sa.Unicode()),
        sqlite_autoincrement=True,
    )
    _create(
        "forecaster_state",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("edition", sa.Integer),
    )
    _create(
        "forecaster_member",
        sa.Column("edition", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("sku", _CODE, primary_key=True),
        sa.Column("run_id", sa.Integer, nullable=False),
        sa.Column("archive_run_id", sa.Integer),
        sa.Column("code_hash", sa.Integer, nullable=False),
        sa.Index("ix_forecaster_member_code", "edition", "code_hash"),
        sqlite_with_rowid=False,
    )
    _create(
        "forecaster_lease",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("token", sa.Unicode(32), nullable=False),
        sa.Column("run_id", sa.Integer, nullable=False),
        sa.Column("host", sa.Unicode(255), nullable=False),
        sa.Column("pid_space", sa.Unicode(64), nullable=False),
        sa.Column("pid", sa.BigInteger, nullable=False),
        sa.Column("born", sa.Double, nullable=False),
        sa.Column("renewed_at", _TIMESTAMP, nullable=False),
        sa.Column("seconds", sa.Integer, nullable=False),
        sa.Column("step", sa.Integer, nullable=False),
    )
    _create(
        "forecaster_archive",
        sa.Column("origin_month", sa.DATE, primary_key=True),
        sa.Column("edition", sa.Integer, nullable=False),
    )
    _create(
        "forecaster_learned",
        sa.Column("run_id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("fingerprint", sa.Unicode(64), nullable=False),
        sa.Column("content", sa.Unicode(), nullable=False),
    )


def _results() -> None:
    _create_result(
        "sku",
        sa.Column("description", sa.Unicode(400)),
        sa.Column("family", sa.Unicode(200)),
        sa.Column("phase", sa.Unicode(20), nullable=False),
        sa.Column("pattern", sa.Unicode(20), nullable=False),
        sa.Column("model", _MODEL, nullable=False),
        sa.Column("reason", sa.Unicode(2000), nullable=False),
        sa.Column("fallback", sa.Unicode(1000)),
        sa.Column("failed", sa.Integer, nullable=False),
        sa.Column("age_months", sa.Integer, nullable=False),
        sa.Column("first_sale_month", sa.DATE),
        sa.Column("last_sale_month", sa.DATE),
        sa.Column("peak_month", sa.DATE),
        sa.Column("end_of_life_month", sa.DATE),
        *_numbers("min_stock", "lead_time_demand", "lead_time_days", "service_level"),
        *_numbers("remaining_demand", "unit_price"),
        sa.Column("abc_class", sa.Unicode(1)),
        sa.Column("xyz_class", sa.Unicode(1)),
        *_numbers("sales_12m", "sales_previous_12m"),
        sa.Column("replaces", sa.Unicode(1000)),
        sa.Column("replaced_by", sa.Unicode(1000)),
        sa.Column("curve", sa.Unicode(400)),
        sa.Column("season", sa.Unicode(400)),
        sa.Column("held_out", sa.Unicode(400)),
    )
    _create_result(
        "forecast",
        sa.Column("month_start", sa.DATE, primary_key=True),
        *_numbers("quantity", nullable=False),
        sa.Column("units", sa.BigInteger, nullable=False),
        *_numbers("lower_80", "upper_80", "lower_95", "upper_95", nullable=False),
        sa.Column("lag_months", sa.Integer),
        *_numbers("baseline_quantity"),
        *_numbers("override_quantity"),
    )
    _create_result(
        "accuracy",
        sa.Column("model", _MODEL, primary_key=True),
        sa.Column("chosen", sa.Integer, nullable=False),
        sa.Column("weight", sa.Double, nullable=False),
        sa.Column("months", sa.Integer, nullable=False),
        *_numbers("cumulative_error", "mean_error", "relative_error", "mae", "relative_mae"),
        *_numbers("mse", "relative_mse", "rmse", "theil_t"),
        *_numbers("bias_share", "variance_share", "covariance_share", "janus"),
        sa.Column("parameters", sa.Unicode(4000)),
        sa.Column("note", sa.Unicode(400)),
    )
    _create_result(
        "history",
        sa.Column("month_start", sa.DATE, primary_key=True),
        *_numbers("quantity", nullable=False),
    )
    _create_result(
        "cleaning",
        sa.Column("month_start", sa.DATE, primary_key=True),
        *_numbers("quantity", "cleaned", nullable=False),
        sa.Column("reason", sa.Unicode(200), nullable=False),
    )
    _create_result("stockout", sa.Column("month_start", sa.DATE, primary_key=True))
    _create_result(
        "alert",
        sa.Column("kind", sa.Unicode(20), primary_key=True),
        sa.Column("message", sa.Unicode(1000), nullable=False),
        *_numbers("units_at_stake", nullable=False),
        *_numbers("value_at_stake"),
        *_numbers("weight", nullable=False),
        sa.Column("max_alerts", sa.Integer, nullable=False),
    )


def _overrides(dialect: str) -> None:
    login, first_of_month, first, last = {
        "sqlite": (
            "NULL",
            "month_start IS date(month_start, 'start of month')",
            "unicode(LTRIM(sku))",
            "unicode(substr(RTRIM(sku), -1))",
        ),
        "postgresql": (
            "CURRENT_USER",
            "EXTRACT(DAY FROM month_start) = 1",
            "ascii(LTRIM(sku))",
            "ascii(RIGHT(RTRIM(sku), 1))",
        ),
        "mssql": (
            "SUSER_SNAME()",
            "DAY(month_start) = 1",
            "UNICODE(LTRIM(sku))",
            "UNICODE(RIGHT(RTRIM(sku), 1))",
        ),
    }[dialect]
    pads = "(9, 10, 13, 160)"
    _create(
        "forecast_overrides",
        sa.Column("sku", _CODE, primary_key=True),
        sa.Column("month_start", sa.DATE, primary_key=True),
        sa.Column("quantity", sa.Double, nullable=False),
        sa.Column("author", sa.Unicode(100), server_default=sa.literal_column(login)),
        sa.Column("note", sa.Unicode(1000)),
        sa.Column(
            "set_at", _TIMESTAMP, nullable=False, server_default=sa.literal_column(_NOW[dialect])
        ),
        sa.Column("sku_key", _CODE, sa.Computed("LOWER(LTRIM(RTRIM(sku)))", persisted=True)),
        sa.UniqueConstraint("sku_key", "month_start", name="override_is_one_per_sku_and_month"),
        sa.CheckConstraint(
            "quantity >= 0 AND quantity <= 1000000000000", name="override_quantity_is_zero_or_more"
        ),
        sa.CheckConstraint(first_of_month, name="override_month_is_a_plain_date_on_the_1st"),
        sa.CheckConstraint(
            f"LTRIM(sku) <> '' AND {first} NOT IN {pads} AND {last} NOT IN {pads}",
            name="override_sku_is_a_plain_code",
        ),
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


def _triggers(dialect: sa.Dialect, schema: str | None) -> list[str]:
    """An UPDATE renews `set_at`, or an old override could be corrected once the month is known."""
    prefix = f"{dialect.identifier_preparer.quote_schema(schema)}." if schema else ""
    name = "forecast_overrides"
    table, stamp = prefix + name, f"{name}_stamp"
    now = _NOW[dialect.name]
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
            f"CREATE TRIGGER {prefix}{stamp} AFTER UPDATE ON {name} WHEN {changed}\n"
            f"BEGIN UPDATE {name} SET set_at = {now} WHERE {same_row}; END",
            *(
                f"CREATE TRIGGER {prefix}{name}_{kind} BEFORE {event} ON {name}" + _SQLITE_SPELLING
                for kind, event in (("new_code", "INSERT"), ("changed_code", "UPDATE OF sku"))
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
