"""Open the source and output databases."""

import re
import sqlite3
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.settings import Settings
from forecaster.warehouse.connection.address import Address, output_address, source_address
from forecaster.warehouse.connection.failures import CannotConnect, explained
from forecaster.warehouse.connection.sql_server import database_away, sql_server_engine

_BUSY_SECONDS = 30
_LOGIN_SECONDS = 30
# Without a limit, one forgotten transaction in the ERP would hang the job for ever.
_LOCK_SECONDS = 300
# The overrides have a generated column, and our statements take over 999 parameters.
_OLDEST_SQLITE = (3, 32)


def source_engine(settings: Settings, create: bool = False) -> sa.Engine:
    """`create` allows a SQLite file that does not exist yet."""
    return _engine(source_address(settings), "source", create)


def output_engine(settings: Settings, create: bool = False) -> sa.Engine:
    """The engine's `schema_translate_map` puts our tables in the output schema."""
    output = settings.output
    section = "output" if output.names_a_server or output.user else "source"
    return _engine(output_address(settings), section, create and bool(output.url))


def has_own_output(settings: Settings) -> bool:
    """Whether the output has another database, schema or login than the source."""
    return output_address(settings) != source_address(settings)


def schema_of(connectable: sa.Engine | sa.Connection) -> str | None:
    """The engine's schema, for the few statements that `schema_translate_map` does not reach."""
    return connectable.get_execution_options().get("schema_translate_map", {}).get(None)


def writing(engine: sa.Engine) -> sa.Engine:
    """The engine for transactions that write: `with writing(engine).begin() as db`."""
    return engine.execution_options(forecaster_writes=True)


def _engine(address: Address, section: str, create: bool) -> sa.Engine:
    options: dict[str, Any] = {"hide_parameters": True}
    if address.schema:
        options["execution_options"] = {"schema_translate_map": {None: address.schema}}
    if address.kind == "sqlite":
        engine = _sqlite(address, section, create, options)
    else:
        server = _sql_server if address.kind == "mssql" else _postgresql
        engine = server(address, options | {"pool_pre_ping": True})

    @sa.event.listens_for(engine, "do_connect")
    def _connect(dialect: sa.Dialect, _: object, given: Any, named: Any) -> Any:
        driver_error = dialect.loaded_dbapi.Error
        try:
            return dialect.connect(*given, **named)
        except driver_error as error:
            cause = sa.exc.DBAPIError.instance(None, None, error, driver_error)
            away = database_away(error, address, **named)
            raise away or explained(error, address, section) from cause

    return engine


def _sql_server(address: Address, options: dict[str, Any]) -> sa.Engine:
    engine = sql_server_engine(address, _LOGIN_SECONDS, _LOCK_SECONDS, **options)
    # In a deadlock with one of the ERP's postings, the server is to roll us back.
    _on_connect(engine, f"SET LOCK_TIMEOUT {1000 * _LOCK_SECONDS}; SET DEADLOCK_PRIORITY LOW")
    return engine


def _postgresql(address: Address, options: dict[str, Any]) -> sa.Engine:
    defaults = {
        "connect_timeout": str(_LOGIN_SECONDS),
        "application_name": "forecaster",
        "client_encoding": "utf8",
        "keepalives_idle": "60",
    }
    try:
        engine = sa.create_engine(
            address.url.update_query_dict(defaults | address.options | _hosts(address)),
            connect_args={"password": address.password} if address.password else {},
            **options,
        )
    except sa.exc.ArgumentError as error:
        raise UsageError(f"The hosts and ports of {address} cannot be read: {error}") from None
    except ImportError:
        raise CannotConnect(
            f"Cannot connect to {address}: its driver, psycopg, is missing. Install forecaster "
            "with the extra `postgres`, or run: pip install 'psycopg[binary]'"
        ) from None
    _on_connect(engine, f"SET lock_timeout = {1000 * _LOCK_SECONDS}; SET DateStyle = ISO")
    return engine


def _hosts(address: Address) -> dict[str, str]:
    """`host=a:1&host=b` as libpq's two lists. A host that names no port has the URL's."""
    hosts = address.url.normalized_query.get("host", ())
    if len(hosts) < 2:
        return {}
    usual = address.options.get("port") or str(address.url.port or "")
    pairs = [
        found.groups() if (found := re.fullmatch(r"([^:]+):(\d+)", host)) else (host, usual)
        for host in hosts
    ]
    names, ports = zip(*pairs, strict=True)
    return {"host": ",".join(names), "port": ",".join(ports)}


def _on_connect(engine: sa.Engine, statement: str) -> None:
    @sa.event.listens_for(engine, "connect")
    def _prepare(connection: Any, _: object) -> None:
        cursor = connection.cursor()
        cursor.execute(statement)
        cursor.close()
        connection.commit()


def _sqlite(address: Address, section: str, create: bool, options: dict[str, Any]) -> sa.Engine:
    name = address.url.database or ":memory:"
    if name == ":memory:":
        raise UsageError("The SQLite URL names no file. It looks like sqlite:///warehouse.db.")
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise CannotConnect(
            f"Cannot open {address}: this Python has SQLite {sqlite3.sqlite_version}, and "
            f"{'.'.join(map(str, _OLDEST_SQLITE))} or later is needed. Use a Python with a newer "
            "one, or a database server."
        )
    if address.is_missing_file and not create:
        raise UsageError(f"The SQLite file {name!r} does not exist.")
    waiting = {} if "timeout" in address.options else {"timeout": _BUSY_SECONDS}
    engine = sa.create_engine(address.url, connect_args=waiting, **options)

    @sa.event.listens_for(engine, "connect")
    def _leave_transactions_to_us(connection: Any, _: object) -> None:
        connection.isolation_level = None  # the driver's own BEGIN leaves DDL outside

    @sa.event.listens_for(engine, "begin")
    def _begin(db: sa.Connection) -> None:
        # A reader that turns writer fails at once instead of waiting, so writers say so first.
        writes = db.get_execution_options().get("forecaster_writes")
        db.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")
        if writes:  # or an old SQLite's PRAGMA misses the tables made while we waited
            db.exec_driver_sql("SELECT COUNT(*) FROM sqlite_master").all()

    @sa.event.listens_for(engine, "handle_error")
    def _not_a_database(context: sa.engine.ExceptionContext) -> None:
        # SQLite opens any file, and looks into it at the first statement.
        error = context.original_exception
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_NOTADB:
            raise explained(error, address, section)

    return engine
