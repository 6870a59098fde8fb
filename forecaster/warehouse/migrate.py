"""Bring the output database up to this version's tables and views."""

from collections.abc import Iterator
from pathlib import Path

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.warehouse.connect import schema_of, writing
from forecaster.warehouse.schema import VIEWS

# Not Alembic's default name, which the ERP may be using for itself.
VERSION_TABLE = "forecaster_schema_version"
HEAD = "0001"


def installed_revision(db: sa.Connection) -> str | None:
    if not sa.inspect(db).has_table(VERSION_TABLE, schema_of(db)):
        return None
    return db.scalar(sa.select(sa.Table(VERSION_TABLE, sa.MetaData(), sa.Column("version_num"))))


def migrate(engine: sa.Engine) -> None:
    with engine.connect() as db:
        revision = installed_revision(db)
    if revision == HEAD:
        return
    if revision is not None and revision > HEAD:
        raise ForecasterError(
            f"The output tables are of a newer forecaster (revision {revision}): upgrade this one."
        )
    from alembic import command  # slow to import, and rarely needed
    from alembic.config import Config

    with writing(engine).begin() as db:
        config = Config(
            attributes={
                "connection": db,
                "version_table": VERSION_TABLE,
                "version_table_schema": schema_of(db),
            }
        )
        folder = str(Path(__file__).with_name("migrations"))
        config.set_main_option("script_location", folder.replace("%", "%%"))
        command.upgrade(config, "head")
        for statement in view_statements(db.dialect, schema_of(db)):
            db.exec_driver_sql(statement)


def view_statements(dialect: sa.Dialect, schema: str | None) -> Iterator[str]:
    """Views hold no data, so after any migration they are made anew from today's definitions."""
    quote = dialect.identifier_preparer.quote
    verb = {"mssql": "CREATE OR ALTER", "postgresql": "CREATE OR REPLACE"}.get(dialect.name)
    for name, query in VIEWS.items():
        view = f"{quote(schema)}.{quote(name)}" if schema else quote(name)
        body = query.compile(
            dialect=dialect,
            compile_kwargs={"literal_binds": True},
            schema_translate_map={None: schema} if schema else None,
            render_schema_translate=bool(schema),
        )
        if verb is None:
            yield f"DROP VIEW IF EXISTS {view}"
        yield f"{verb or 'CREATE'} VIEW {view} AS\n{body}"
