"""Bring the output database up to this version's tables and views."""

import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.warehouse.connection.connect import schema_of
from forecaster.warehouse.connection.dialects import dialect_of
from forecaster.warehouse.connection.failures import WHERE_TO_WRITE, driver_message, is_refusal
from forecaster.warehouse.connection.retries import transaction
from forecaster.warehouse.output.schema import VIEWS, metadata

# Not Alembic's default name, which the ERP may be using for itself.
VERSION_TABLE = "forecaster_schema_version"
HEAD = "0003"
EARLIER = ("0001", "0002")  # the revisions of earlier releases, each of which has an upgrade script


def installed_revision(db: sa.Connection) -> str | None:
    if not sa.inspect(db).has_table(VERSION_TABLE, schema_of(db)):
        return None
    return db.scalar(sa.select(sa.Table(VERSION_TABLE, sa.MetaData(), sa.Column("version_num"))))


def is_current(db: sa.Connection) -> bool:
    revision = installed_revision(db)
    if revision is not None and revision > HEAD:
        raise ForecasterError(
            f"The output tables are of a newer forecaster (revision {revision}): upgrade this one."
        )
    return revision == HEAD


def migrate(engine: sa.Engine) -> None:
    """All or nothing. Of several processes, one migrates while the others wait."""
    with engine.connect() as db:
        if is_current(db):
            return
        revision = installed_revision(db)
    try:
        with transaction(engine) as db:
            if db.dialect.name != "sqlite":  # where beginning to write is the lock
                (_lock_sql_server if db.dialect.name == "mssql" else _lock_postgresql)(db)
            if not is_current(db):
                _upgrade(db)
    except sa.exc.DBAPIError as error:
        if not is_refusal(error):
            raise
        if revision is None:
            problem = f"The output tables cannot be created. {WHERE_TO_WRITE}"
        else:
            problem = (
                "The output tables are of an earlier forecaster, and this login may not upgrade "
                "them. Nothing was changed. Run forecaster once as their owner, or have a DBA run "
                f"sql/{upgrade_script(engine.name, revision)}, which "
                "`python -m forecaster.warehouse.ddl sql` writes."
            )
        raise ForecasterError(f"{problem} The database said: {driver_message(error)}") from error


def upgrade_script(dialect: str, revision: str) -> str:
    """Its path below sql/."""
    return f"{dialect}/upgrade_from_{revision}.sql"


def refuse_taken_names(db: sa.Connection) -> None:
    """Before the first migration: creating our views must not replace anyone else's."""
    inspector, schema = sa.inspect(db), schema_of(db)
    ours = {*VIEWS, *metadata.tables}
    there = inspector.get_table_names(schema) + inspector.get_view_names(schema)
    if taken := sorted(name for name in there if name.lower() in ours):
        raise ForecasterError(
            f"The output database already has {', '.join(taken)}, which forecaster did not make. "
            "Set `output.schema` or `output.url` to write somewhere else."
        )


def run_migrations(sql: bool = False, since: str | None = None, **options: Any) -> None:
    """`options` are those of Alembic's `context.configure`.

    `sql` writes a script instead: for an empty database, or for one at the revision `since`.
    """
    from alembic import command  # slow to import, and rarely needed
    from alembic.config import Config

    config = Config(attributes={"version_table": VERSION_TABLE, **options})
    folder = str(Path(__file__).parent.with_name("migrations"))
    config.set_main_option("script_location", folder.replace("%", "%%"))
    command.upgrade(config, f"{since}:head" if since else "head", sql=sql)


def _lock_postgresql(db: sa.Connection) -> None:
    db.exec_driver_sql(f"SELECT pg_advisory_xact_lock({zlib.crc32(VERSION_TABLE.encode())})")


def _lock_sql_server(db: sa.Connection) -> None:
    # The driver opens its transaction only at a statement that reads a table, and the procedure
    # tells of a timeout by its result alone.
    db.exec_driver_sql("SELECT COUNT(*) FROM sys.schemas").all()
    db.exec_driver_sql(
        "DECLARE @result int; "
        f"EXEC @result = sp_getapplock @Resource = '{VERSION_TABLE}', @LockMode = 'Exclusive'; "
        "IF @result < 0 THROW 50000, 'Another process is still migrating the output.', 1;"
    )


def _upgrade(db: sa.Connection) -> None:
    schema = schema_of(db)
    if schema and not dialect_of(db).has_schema(db, schema):
        db.execute(sa.schema.CreateSchema(schema))
    if installed_revision(db) is None:
        refuse_taken_names(db)
    run_migrations(connection=db, version_table_schema=schema)
    for statement in view_statements(db.dialect, schema):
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
