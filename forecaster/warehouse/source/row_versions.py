"""Scan SQL Server's tables without locks, where the database keeps row versions.

Under its default, locking READ COMMITTED, a scan of the ledger and a posting wait for each other,
and can deadlock. With READ_COMMITTED_SNAPSHOT on they do not, and we need do nothing. With only
ALLOW_SNAPSHOT_ISOLATION on, a transaction has to ask.
"""

import logging
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import TypeVar

import sqlalchemy as sa

from forecaster.warehouse.connection.failures import driver_message
from forecaster.warehouse.connection.retries import is_transient
from forecaster.warehouse.connection.stop_request import raise_if_stopping

log = logging.getLogger(__name__)
Batch = TypeVar("Batch")

_OPTIONS = sa.text(
    "SELECT is_read_committed_snapshot_on, snapshot_isolation_state "
    "FROM sys.databases WHERE name = DB_NAME()"
)


class _Versions(Enum):
    ALWAYS = auto()
    ON_REQUEST = auto()
    NEVER = auto()


def locking_advice(db: sa.Connection) -> list[str]:
    """A warning if a run would read this database with locks."""
    if _versions(db) is not _Versions.NEVER:
        return []
    return [
        "This database is read with locks, so a run and the ERP's postings may wait for each "
        "other. In a deadlock the run gives way, and starts again. To avoid both, ask the DBA "
        "whether the ERP allows READ_COMMITTED_SNAPSHOT. ALLOW_SNAPSHOT_ISOLATION will also do, "
        "and does not change how the ERP reads."
    ]


def without_locks(db: sa.Connection, scan: Callable[[], Iterator[Batch]]) -> Iterator[Batch]:
    """The batches of `scan`, read in a snapshot transaction if that is allowed and needed."""
    if _versions(db) is not _Versions.ON_REQUEST:
        yield from scan()
        return
    _begin_as(db, "SNAPSHOT")
    batches = scan()
    try:
        first = next(batches, None)
    except sa.exc.DBAPIError as error:
        raise_if_stopping()
        if is_transient(error):
            raise
        # A view or synonym may lead to a linked server, or to a database that allows no snapshot.
        log.info("Reading with locks, because a snapshot failed: %s", driver_message(error))
        _begin_as(db, "READ COMMITTED")
        yield from scan()
        return
    if first is not None:
        yield first
        yield from batches
    _begin_as(db, "READ COMMITTED")  # an open snapshot keeps the server from dropping old versions


def _begin_as(db: sa.Connection, level: str) -> None:
    db.rollback()  # a transaction cannot become a snapshot once it has begun
    db.execution_options(isolation_level=level)


def _versions(db: sa.Connection) -> _Versions:
    if db.dialect.name != "mssql":
        return _Versions.ALWAYS
    if _Versions not in db.info:
        always, on_request = db.execute(_OPTIONS).first() or (0, 0)
        other = _Versions.ON_REQUEST if on_request == 1 else _Versions.NEVER  # 2, 3: changing
        db.info[_Versions] = _Versions.ALWAYS if always else other
    return db.info[_Versions]
