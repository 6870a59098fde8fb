"""Tell the database failures that pass from those that stay, and wait out the first kind."""

import logging
import re
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import sqlalchemy as sa
import tenacity

from forecaster.errors import ForecasterError
from forecaster.warehouse.connection.connect import writing
from forecaster.warehouse.connection.error_text import in_words
from forecaster.warehouse.connection.failures import (
    UNAVAILABLE,
    DatabaseAway,
    error_numbers,
    needs_a_cure,
)
from forecaster.warehouse.connection.stop_request import raise_if_stopping

log = logging.getLogger(__name__)
Result = TypeVar("Result")

# The default five pauses add up to the 60 seconds that Azure SQL allows a failover.
BACK_OFF = tenacity.wait_exponential(multiplier=0.5, exp_base=3, max=60) + tenacity.wait_random(
    0, 0.25
)

# Connection lost; deadlock; too many connections; lock timeout; server or session shut down.
_POSTGRES_STATES = re.compile(r"08...|40001|40P01|53300|55P03|57P0[1235]|25P03")
# libpq gives no SQLSTATE for a connection that it could not make.
_POSTGRES_WORDS = re.compile(
    r"refused|timeout|timed out|closed|reset by peer|is lost|unreachable|no route|starting up"
    r"|shutting down|recovery|not yet accepting|too many|slots are reserved|temporary failure"
    r"|terminating connection|SSL SYSCALL|No such file",
    re.IGNORECASE,
)
_SQL_SERVER_STATES = {"08001", "08003", "08007", "08S01", "40001", "HYT00", "HYT01"}
_DEADLOCK = 1205
_SQL_SERVER_NUMBERS = UNAVAILABLE | {_DEADLOCK, 1204, 1222}  # out of locks; a lock's timeout


class GaveUp(ForecasterError):
    """A passing failure that outlasted its retries. Nothing further out should retry it again."""


def is_transient(error: BaseException | None) -> bool:
    """Whether the same work may succeed in a moment. Looks through our own wrappers."""
    while error is not None and not isinstance(error, sa.exc.DBAPIError | GaveUp):
        if isinstance(error, DatabaseAway):
            return True
        error = error.__cause__
    if not isinstance(error, sa.exc.DBAPIError) or error.orig is None:
        return False
    original = error.orig
    if isinstance(original, sqlite3.Error):
        primary = getattr(original, "sqlite_errorcode", 0) & 0xFF
        return primary in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED, sqlite3.SQLITE_PROTOCOL)
    if error.connection_invalidated:
        return True
    if hasattr(original, "sqlstate"):
        if original.sqlstate:
            return bool(_POSTGRES_STATES.fullmatch(original.sqlstate))
        return bool(_POSTGRES_WORDS.search(str(original))) and not needs_a_cure(error, "postgresql")
    state = original.args[0] if original.args else None
    # A certificate that is not trusted shares its state with a server that does not answer.
    passing = state in _SQL_SERVER_STATES and not needs_a_cure(error, "mssql")
    return passing or bool(error_numbers(error) & _SQL_SERVER_NUMBERS)


def is_deadlock(error: BaseException) -> bool:
    """Whether SQL Server ended a deadlock at our cost. There, a mere reader can be in one."""
    return isinstance(error, sa.exc.DBAPIError) and _DEADLOCK in error_numbers(error)


def retrying(
    work: Callable[[], Result], retries: int, passes: Callable[[BaseException], bool] = is_transient
) -> Result:
    """The result of `work`, which is repeated after failures that pass, with growing pauses.

    Once the process is asked to stop, nothing is tried, and any failure is a KeyboardInterrupt.
    """

    def attempt() -> Result:
        raise_if_stopping()
        try:
            return work()
        except Exception:
            raise_if_stopping()
            raise

    def announce(state: tenacity.RetryCallState) -> None:
        if state.outcome and (error := state.outcome.exception()):
            log.warning("Trying again in %.1f s. %s", state.upcoming_sleep, in_words(error))

    attempts = tenacity.Retrying(
        retry=tenacity.retry_if_exception(passes),
        stop=tenacity.stop_after_attempt(retries + 1),
        wait=BACK_OFF,
        before_sleep=announce,
        reraise=True,
    )
    try:
        return attempts(attempt)
    except Exception as error:
        if not passes(error):
            raise
        tried = f"Gave up after {retries + 1} tries. " if retries else ""
        raise GaveUp(tried + in_words(error)) from error


@contextmanager
def transaction(engine: sa.Engine) -> Iterator[sa.Connection]:
    """A writing transaction that leaves no lock behind, even when its commit fails."""
    with writing(engine).connect() as db:
        begun = db.begin()
        yield db
        try:
            begun.commit()
        except BaseException:
            db.invalidate()  # SQLite keeps the transaction open after a COMMIT that had to wait
            raise
