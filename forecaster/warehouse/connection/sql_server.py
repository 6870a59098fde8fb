"""Open SQL Server through pyodbc, as a guest of the ERP that owns it."""

from contextlib import closing
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.warehouse.connection.address import Address
from forecaster.warehouse.connection.failures import (
    CANNOT_OPEN_DATABASE,
    INSTALL_ODBC_DRIVER,
    CannotConnect,
    DatabaseAway,
    default_driver,
    driver_message,
    error_numbers,
)

_opened: set[sa.URL] = set()  # the databases that this process has been in


def sql_server_engine(
    address: Address, login_seconds: int, lock_seconds: int, **options: Any
) -> sa.Engine:
    try:
        import pyodbc
    except ImportError as error:
        raise CannotConnect(
            f"Cannot connect to {address}: pyodbc cannot be loaded ({error}). Install unixODBC "
            f"(the package unixodbc). {INSTALL_ODBC_DRIVER}."
        ) from None
    pyodbc.pooling = False  # ODBC's own pool would hand back connections that have died
    pyodbc.native_uuid = True  # or a UNIQUEIDENTIFIER column is described as text
    driver = default_driver()
    engine = sa.create_engine(
        address.url.update_query_dict({"driver": address.options.get("driver", driver)}),
        fast_executemany=True,
        connect_args={"timeout": _seconds(address.options.get("timeout", login_seconds))},
        **options,
    )

    @sa.event.listens_for(engine, "do_connect")
    def _use_our_string(
        _dialect: object, _record: object, given: list[str], _named: object
    ) -> None:
        given[:] = [address.odbc_string(driver)]

    @sa.event.listens_for(engine, "connect")
    def _remember(*_: object) -> None:
        _opened.add(address.url)

    @sa.event.listens_for(engine, "before_execute")
    def _limit_bulk_calls(db: sa.Connection, _statement: object, rows: list[Any], *_: Any) -> None:
        # LOCK_TIMEOUT starts again with each row. A cursor takes this limit when it is made.
        connection: Any = db.connection.driver_connection
        if connection.timeout != (limit := lock_seconds if rows else 0):
            connection.timeout = limit

    return engine


def database_away(error: BaseException, address: Address, **login: Any) -> DatabaseAway | None:
    """One error stands both for a mistyped database and for one that is failing over."""
    if CANNOT_OPEN_DATABASE not in error_numbers(error):
        return None
    if address.url not in _opened and not _is_not_online(address, login):
        return None
    return DatabaseAway(
        f"Cannot connect to {address}: the database exists, but cannot be opened now. "
        f"The driver said: {driver_message(error)}"
    )


def _is_not_online(address: Address, login: dict[str, Any]) -> bool:
    """Whether master lists the database as recovering or the like. Not every login may ask."""
    import pyodbc

    if not (name := address.url.database):
        return False
    master = replace(address, url=address.url.set(database="master"))
    try:
        with closing(pyodbc.connect(master.odbc_string(default_driver()), **login)) as connection:
            cursor = connection.cursor()
            cursor.execute("SELECT state FROM sys.databases WHERE name = ? AND state <> 0", (name,))
            return cursor.fetchone() is not None
    except pyodbc.Error:
        return False


def _seconds(timeout: str | int) -> int:
    try:
        return int(timeout)
    except ValueError:
        raise UsageError(f"The option timeout is in whole seconds, not {timeout!r}.") from None
