"""The migrations lead to the tables that the code expects."""

import re

import sqlalchemy as sa
from alembic.script import ScriptDirectory

from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.output import migrate
from forecaster.warehouse.output.schema import metadata
from tests.support import ROOT


def layout(warehouse):
    """Each table as the database itself describes it."""
    inspector = sa.inspect(warehouse.engine)

    def checks(name):  # SQLAlchemy cannot read SQL Server's
        return [] if warehouse.engine.name == "mssql" else inspector.get_check_constraints(name)

    def described(parts):
        return sorted(re.sub(r"[() ]", "", repr(sorted(part.items()))) for part in parts)

    return {
        name: [
            described(inspector.get_columns(name)),
            inspector.get_pk_constraint(name),
            described(inspector.get_indexes(name)),
            described(inspector.get_foreign_keys(name)),
            described(checks(name)),
        ]
        for name in inspector.get_table_names()
        if name != migrate.VERSION_TABLE
    }


def test_migrated_tables_are_those_of_the_schema(warehouse):
    metadata.create_all(warehouse.engine)
    expected = layout(warehouse)
    metadata.drop_all(warehouse.engine)
    engine = output_engine(warehouse.settings())
    migrate.migrate(engine)
    engine.dispose()
    assert layout(warehouse) == expected
    assert "alembic_version" not in sa.inspect(warehouse.engine).get_table_names()


def test_head_names_the_last_migration():
    scripts = ScriptDirectory(str(ROOT / "forecaster" / "warehouse" / "migrations"))
    assert scripts.get_current_head() == migrate.HEAD
