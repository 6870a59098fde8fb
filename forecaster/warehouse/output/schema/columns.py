"""What the output tables share."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import mssql

from forecaster.inputs import CODE_LENGTH

metadata = sa.MetaData(naming_convention={"pk": "pk_%(table_name)s", "ix": "ix_%(column_0_label)s"})

# SQL Server's DATETIME rounds, and its unsized text cannot be a key.
TIMESTAMP = sa.DateTime().with_variant(mssql.DATETIME2(), "mssql")  # type: ignore[no-untyped-call]
CODE = sa.Unicode(CODE_LENGTH)

# Tables whose rows belong to one run and one SKU, by the name the job gives their frames.
RESULT_TABLES: dict[str, sa.Table] = {}


def result_table(name: str, *columns: sa.Column[Any]) -> sa.Table:
    """The run id leads the key, so that a run's writes never touch rows that readers see."""
    RESULT_TABLES[name] = sa.Table(
        f"forecaster_{name}",
        metadata,
        sa.Column("run_id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("sku", CODE, primary_key=True),
        *columns,
        sqlite_with_rowid=False,
    )
    return RESULT_TABLES[name]


def numbers(*names: str, nullable: bool = True) -> list[sa.Column[Any]]:
    return [sa.Column(name, sa.Double, nullable=nullable) for name in names]


def appended(*columns: sa.Column[Any]) -> tuple[sa.Column[Any], ...]:
    """Columns that are newer than their table's view, and so follow `run_id` there.

    Released columns keep their positions, and PostgreSQL can add to a view only at its end.
    """
    for column in columns:
        column.info["appended"] = True
    return columns
