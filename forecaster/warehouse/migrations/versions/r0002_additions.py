"""What the second release adds. A released migration never changes, so it imports nothing of ours.

Rows are already stored, so a new column is nullable or has a default.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    _add("forecaster_sku", sa.Column("last_buy", sa.Double))


def _add(table: str, *columns: sa.Column[Any]) -> None:
    for column in columns:
        op.add_column(table, column, schema=_schema())


def _schema() -> str | None:
    """As one name: in ALTER TABLE, Alembic would split plain text at its dots."""
    schema = op.get_context().version_table_schema
    return sa.quoted_name(schema, None) if schema else None
