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

log = logging.getLogger(__name__)
Result = TypeVar("Result")

BACK_OFF = tenacity.wait_exponential(multiplier=0.5, max=60) + tenacity.wait_random(0, 0.25)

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
# Locks and deadlocks; a replica changing role; Azure SQL being moved or throttled.
# pyodbc ends each message with its number. Elsewhere, one in brackets may be the user's data.
_SQL_SERVER_NUMBERS = re.compile(
    r"\((120[45]|1222|97[68]|983|40197|40501|40613|4991[89]|49920)\)(?= \(SQL|;|$)"
)


class GaveUp(ForecasterError):
    """A passing failure that outlasted its retries. Nothing further out should retry it again."""


def is_transient(error: BaseException | None) -> bool:
    """Whether the same work may succeed in a moment. Looks through our own wrappers."""
    while error is not None and not isinstance(error, sa.exc.DBAPIError | GaveUp):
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
        return bool(_POSTGRES_WORDS.search(str(original)))
    said = " ".join(map(str, original.args))
    state = original.args[0] if original.args else None
    # A certificate that is not trusted shares its state with a server that does not answer.
    lasting = re.search(r"certificate|SSL routines|principal name", said, re.IGNORECASE)
    return (state in _SQL_SERVER_STATES and not lasting) or bool(_SQL_SERVER_NUMBERS.search(said))


def retrying(work: Callable[[], Result], retries: int) -> Result:
    """The result of `work`, which is repeated after transient failures, with growing pauses."""

    def announce(state: tenacity.RetryCallState) -> None:
        if state.outcome and (error := state.outcome.exception()):
            log.warning("Trying again in %.1f s. %s", state.upcoming_sleep, in_words(error))

    attempts = tenacity.Retrying(
        retry=tenacity.retry_if_exception(is_transient),
        stop=tenacity.stop_after_attempt(retries + 1),
        wait=BACK_OFF,
        before_sleep=announce,
        reraise=True,
    )
    try:
        return attempts(work)
    except Exception as error:
        if not is_transient(error):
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
