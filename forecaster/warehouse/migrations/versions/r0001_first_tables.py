"""The first tables."""

import sqlalchemy as sa
from alembic import op

from forecaster.warehouse.schema import metadata
from forecaster.warehouse.schema.overrides import trigger_statements

revision = "0001"
down_revision = None


def upgrade() -> None:
    schema = op.get_context().version_table_schema
    for table in metadata.sorted_tables:
        copy = table.to_metadata(sa.MetaData(), schema=schema)  # type: ignore[arg-type]
        op.execute(sa.schema.CreateTable(copy))
        for index in copy.indexes:
            op.execute(sa.schema.CreateIndex(index))
    for statement in trigger_statements(op.get_context().dialect, schema):
        op.execute(sa.DDL(statement))  # type: ignore[no-untyped-call]
    op.bulk_insert(
        sa.table("forecaster_state", sa.column("id", sa.Integer), schema=schema), [{"id": 1}]
    )
