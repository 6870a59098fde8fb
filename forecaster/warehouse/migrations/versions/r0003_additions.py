"""What the third release adds. A released migration never changes, so it imports nothing of ours.

Rows are already stored, so a new column is nullable or has a default.
"""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    for table in ("forecaster_forecast", "forecaster_location"):
        op.add_column(table, sa.Column("ended", sa.Integer), schema=_schema())


def _schema() -> str | None:
    """As one name: in ALTER TABLE, Alembic would split plain text at its dots."""
    schema = op.get_context().version_table_schema
    return sa.quoted_name(schema, None) if schema else None
