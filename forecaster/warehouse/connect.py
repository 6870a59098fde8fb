"""Open the source and output databases."""

from pathlib import Path
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.settings import Settings

_BUSY_SECONDS = 30


def source_engine(settings: Settings, create: bool = False) -> sa.Engine:
    """`create` allows a SQLite file that does not exist yet."""
    return open_engine(settings.db, create=create)


def output_engine(settings: Settings, create: bool = False) -> sa.Engine:
    """The engine's `schema_translate_map` puts our tables in the output schema."""
    if settings.output.url:
        return open_engine(settings.output.url, create=create)
    return open_engine(settings.db)


def schema_of(connectable: sa.Engine | sa.Connection) -> str | None:
    """The output schema, for the few statements that `schema_translate_map` does not reach."""
    return connectable.get_execution_options().get("schema_translate_map", {}).get(None)


def writing(engine: sa.Engine) -> sa.Engine:
    """The engine for transactions that write: `with writing(engine).begin() as db`."""
    return engine.execution_options(forecaster_writes=True)


def open_engine(url: str | None, create: bool = False) -> sa.Engine:
    if not url:
        raise UsageError("No database is named: pass --db URL, or set `db` in the settings.")
    try:
        parsed = sa.make_url(url)
        if parsed.get_backend_name() == "sqlite":
            return _sqlite(parsed, create)
        return sa.create_engine(parsed, pool_pre_ping=True, hide_parameters=True)
    except (sa.exc.ArgumentError, ValueError):
        raise UsageError(
            "The database URL cannot be read. It looks like sqlite:///warehouse.db."
        ) from None


def _sqlite(url: sa.URL, create: bool) -> sa.Engine:
    if not create and not Path(url.database or "").is_file():
        raise UsageError(f"The SQLite file {url.database!r} does not exist.")
    engine = sa.create_engine(url, connect_args={"timeout": _BUSY_SECONDS}, hide_parameters=True)

    @sa.event.listens_for(engine, "connect")
    def _leave_transactions_to_us(connection: Any, _: object) -> None:
        connection.isolation_level = None  # the driver's own BEGIN leaves DDL outside

    @sa.event.listens_for(engine, "begin")
    def _begin(db: sa.Connection) -> None:
        # A reader that turns writer fails at once instead of waiting, so writers say so first.
        writes = db.get_execution_options().get("forecaster_writes")
        db.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")

    return engine
