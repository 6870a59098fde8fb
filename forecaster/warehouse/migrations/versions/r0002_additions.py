"""What the second release adds. A released migration never changes, so it imports nothing of ours.

Rows are already stored, so a new column is nullable or has a default.
"""

from datetime import date
from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import mssql

revision = "0002"
down_revision = "0001"

_COPY_GRANTS = {
    "postgresql": """DO $grants$ DECLARE held record; BEGIN
FOR held IN SELECT privilege_type, grantee FROM pg_class,
    aclexplode(coalesce(relacl, acldefault('r', relowner))) WHERE oid = '{old}'::regclass
LOOP
    EXECUTE 'GRANT ' || held.privilege_type || ' ON {new} TO '
        || CASE held.grantee WHEN 0 THEN 'PUBLIC' ELSE held.grantee::regrole::text END;
END LOOP; END $grants$""",
    "mssql": """DECLARE @grants nvarchar(max) = (
    SELECT N'GRANT ' + permission_name COLLATE DATABASE_DEFAULT + N' ON {new} TO '
        + QUOTENAME(USER_NAME(grantee_principal_id)) + N';'
    FROM sys.database_permissions
    WHERE class = 1 AND major_id = OBJECT_ID(N'{old}') AND minor_id = 0 AND state IN ('G', 'W')
    FOR XML PATH(''), TYPE
).value('.', 'nvarchar(max)');
IF @grants IS NOT NULL EXEC (@grants)""",
}


def upgrade() -> None:
    _add("forecaster_sku", sa.Column("last_buy", sa.Double), sa.Column("end_date", sa.DATE))
    _add("forecaster_sku", sa.Column("factors", sa.Unicode(1000)))
    _add("forecaster_forecast", sa.Column("stock_override", sa.Double))
    _add("forecaster_forecast", sa.Column("sold_to_date", sa.Double))
    for name in ("quantity", "lower_80", "upper_80", "lower_95", "upper_95"):
        _add("forecaster_forecast", sa.Column(f"opening_{name}", sa.Double))
    _edits()
    _add("forecaster_forecast", sa.Column("lift", sa.Double))
    _add("forecaster_learned", sa.Column("inputs", sa.Unicode(64)))
    _parts()
    _locations()
    _orders()


def _parts() -> None:
    """Each SKU's stored rows of a table become one part, which the next full run replaces."""
    part = op.create_table(
        "forecaster_part",
        sa.Column("run_id", sa.Integer, autoincrement=False),
        sa.Column("sku", sa.Unicode(100)),
        sa.Column("table_name", sa.Unicode(40)),
        sa.Column("first_month", sa.DATE),
        sa.Column("last_month", sa.DATE, nullable=False),
        sa.Column("rows_run_id", sa.Integer, nullable=False),
        sa.Column("row_count", sa.Integer, nullable=False),
        sa.Column("digest", sa.Unicode(16)),
        sa.PrimaryKeyConstraint(
            "run_id", "sku", "table_name", "first_month", name="pk_forecaster_part"
        ),
        schema=_schema(),
        sqlite_with_rowid=False,
    )
    _grant_as_before(part.name)
    always = [sa.literal_column(f"'{day}'", sa.DATE) for day in (date.min, date.max)]
    for name in ("accuracy", "history", "cleaning", "stockout"):
        run_id, sku = _table(f"forecaster_{name}", "run_id", "sku").c
        named, holder = sa.literal_column(f"'{name}'", sa.Unicode), run_id.label("rows_run_id")
        rows = sa.select(run_id, sku, named, *always, holder, sa.func.count())
        op.execute(part.insert().from_select(part.c.keys()[:-1], rows.group_by(run_id, sku)))
    _add("forecaster_member", sa.Column("parts_run_id", sa.Integer))
    member = _table("forecaster_member", "run_id", "parts_run_id")
    op.execute(member.update().values(parts_run_id=member.c.run_id))


def _edits() -> None:
    def target() -> list[sa.Column[Any]]:
        return [
            sa.Column("sku", sa.Unicode(100)),
            sa.Column("field", sa.Unicode(40)),
            sa.Column("month_start", sa.DATE),
        ]

    def content(prefix: str) -> list[sa.Column[Any]]:
        return [
            sa.Column(f"{prefix}number", sa.Double),
            sa.Column(f"{prefix}word", sa.Unicode(20)),
            sa.Column(f"{prefix}author", sa.Unicode(100)),
            sa.Column(f"{prefix}note", sa.Unicode(1000)),
        ]

    def batch_id() -> sa.Column[Any]:
        return sa.Column("batch_id", sa.Integer, autoincrement=False)

    timestamp = sa.DateTime().with_variant(mssql.DATETIME2(), "mssql")  # type: ignore[no-untyped-call]
    batch: list[sa.Column[Any]] = [
        sa.Column("made_at", timestamp, nullable=False),
        sa.Column("name", sa.Unicode(300), nullable=False),
        sa.Column("author", sa.Unicode(100)),
        *(sa.Column(name, sa.Unicode(32)) for name in ("export_id", "sender", "digest")),
        sa.Column("undone_by", sa.Integer),
    ]
    for name, key, others in (
        ("forecaster_edit", target(), content("")),
        ("forecaster_batch", [batch_id()], batch),
        ("forecaster_change", [batch_id(), *target()], [*content("old_"), *content("new_")]),
    ):
        primary = sa.PrimaryKeyConstraint(*(column.name for column in key), name=f"pk_{name}")
        op.create_table(name, *key, *others, primary, schema=_schema())
        _grant_as_before(name)


def _locations() -> None:
    numbers = ("quantity", "lower_80", "upper_80", "lower_95", "upper_95", "share")
    _by_location(
        "forecaster_location",
        ["month_start"],
        sa.Column("month_start", sa.DATE),
        *(sa.Column(name, sa.Double, nullable=False) for name in numbers),
    )


def _orders() -> None:
    def numbers(*names: str) -> list[sa.Column[Any]]:
        return [sa.Column(name, sa.Double) for name in names]

    _by_location(
        "forecaster_orders",
        [],
        sa.Column("supplier", sa.Unicode(200)),
        sa.Column("status", sa.Unicode(20), nullable=False),
        *numbers("on_hand", "backorders", "on_order", "overdue_quantity", "min_stock"),
        *numbers("demand_12m", "order_quantity", "order_value"),
        sa.Column("arrival_date", sa.DATE),
        sa.Column("stockout_date", sa.DATE),
        *numbers("short_quantity", "excess_quantity", "excess_value"),
        sa.Column("transfer_from", sa.Unicode(100)),
        *numbers("transfer_quantity"),
        sa.Column("reason", sa.Unicode(1000), nullable=False),
        sa.Column("projection", sa.Unicode(1000)),
    )


def _by_location(name: str, key: list[str], *columns: sa.Column[Any]) -> None:
    op.create_table(
        name,
        sa.Column("run_id", sa.Integer, autoincrement=False),
        sa.Column("sku", sa.Unicode(100)),
        sa.Column("location", sa.Unicode(100)),
        *columns,
        sa.PrimaryKeyConstraint("run_id", "sku", "location", *key, name=f"pk_{name}"),
        schema=_schema(),
        sqlite_with_rowid=False,
    )
    _grant_as_before(name)


def _grant_as_before(table: str) -> None:
    """A job that does not own its tables gets on a new one the rights that it has on the others."""
    dialect = op.get_context().dialect
    preparer, schema = dialect.identifier_preparer, _schema()
    prefix = f"{preparer.quote_schema(schema)}." if schema else ""
    if statement := _COPY_GRANTS.get(dialect.name):
        quoted = prefix.replace("'", "''")
        text = statement.format(old=f"{quoted}forecaster_member", new=quoted + table)
        op.execute(sa.DDL(text))  # type: ignore[no-untyped-call]


def _table(name: str, *columns: str) -> sa.TableClause:
    return sa.table(name, *map(sa.column, columns), schema=_schema())


def _add(table: str, *columns: sa.Column[Any]) -> None:
    for column in columns:
        op.add_column(table, column, schema=_schema())


def _schema() -> str | None:
    """As one name: in ALTER TABLE, Alembic would split plain text at its dots."""
    schema = op.get_context().version_table_schema
    return sa.quoted_name(schema, None) if schema else None
