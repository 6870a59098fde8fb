"""The lease that lets one run at a time write, on any host.

It is one row. The holder renews it from a thread, and again at the end of each of its
transactions, so a run that has lost the lease can commit nothing.
"""

import logging
import threading
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from typing import Any, cast

import sqlalchemy as sa

from forecaster.errors import BusyError, ForecasterError
from forecaster.settings.operations import RunSettings
from forecaster.warehouse.connection.error_text import in_words
from forecaster.warehouse.connection.retries import retrying, transaction
from forecaster.warehouse.output.clock import UtcNow, now
from forecaster.warehouse.output.lease_holder import Holder
from forecaster.warehouse.output.schema.runs import lease, run

log = logging.getLogger(__name__)

# A long read of a SQLite file keeps out every write to it, the holder's own renewals too.
_SQLITE_GRACE = timedelta(hours=1)
_SQLITE_RENEWAL_WAIT_MS = 200  # while a writer waits to commit, no new reader may start

_tokens_in_use: set[str] = set()


class LeaseLost(ForecasterError):
    pass


@dataclass(frozen=True)
class Claim:
    """The lease as another process finds it."""

    token: str
    run_id: int
    holder: Holder
    renewed_at: datetime
    dead: bool
    expired: bool

    @property
    def abandoned(self) -> bool:
        return self.dead or self.expired

    def __str__(self) -> str:
        return f"run {self.run_id} (process {self.holder.pid} on {self.holder.host})"


def current_claim(db: sa.Connection) -> Claim | None:
    row = db.execute(sa.select(lease)).first()
    if row is None:
        return None
    holder = Holder(row.host, row.pid_space, row.pid, row.born)
    condition = holder.condition()
    if condition == "running" and holder.pid == Holder.this_process().pid:
        # An earlier run of this very process could not reach the database to let go.
        condition = "running" if row.token in _tokens_in_use else "dead"
    allowed = timedelta(seconds=row.seconds)
    if condition == "running" and db.dialect.name == "sqlite":
        allowed += _SQLITE_GRACE
    expired = now(db) - row.renewed_at > allowed
    return Claim(row.token, row.run_id, holder, row.renewed_at, condition == "dead", expired)


class Lease:
    def __init__(self, engine: sa.Engine, settings: RunSettings) -> None:
        self._engine, self._settings = engine, settings
        self._token = uuid.uuid4().hex
        self._mine = lease.c.token == self._token
        self._step = 0

    def acquire(self, new_run: dict[str, Any]) -> int:
        """Take the lease and add `new_run` to the run table, or do neither. Returns its id."""
        _tokens_in_use.add(self._token)
        try:
            return retrying(lambda: self._acquire(new_run), self._settings.retries)
        except sa.exc.IntegrityError:
            raise BusyError("Another run started at the same moment, and is in progress.") from None

    def commit(self, work: Callable[[sa.Connection], object]) -> None:
        """Do `work` in a transaction that commits exactly once, and only under this lease."""
        step, tried = self._step + 1, False

        def attempt() -> None:
            nonlocal tried
            again, tried = tried, True
            # The last commit may have succeeded with its reply lost.
            if again and self._committed_step() == step:
                return
            with transaction(self._engine) as db:
                work(db)
                # Last, so that the row is locked only for the commit itself.
                self.confirm(db, step=step)

        retrying(attempt, self._settings.retries)
        self._step = step

    def confirm(self, db: sa.Connection, **values: int) -> None:
        """Renew the lease, and keep it locked until this transaction ends."""
        renewal = lease.update().where(self._mine).values(renewed_at=UtcNow(), **values)
        if not _changes_the_lease(db, renewal):
            raise LeaseLost(
                "This run was silent for longer than `run.lease_seconds`, and another took over. "
                "It published nothing."
            )

    def release(self, db: sa.Connection) -> None:
        db.execute(lease.delete().where(self._mine))

    @contextmanager
    def renewing(self, engine: sa.Engine) -> Iterator[None]:
        """Keep the lease through stages that write nothing. `engine` is used for nothing else."""
        stop = threading.Event()
        thread = threading.Thread(target=self._beat, args=(engine, stop), daemon=True)
        thread.start()
        try:
            yield
        finally:
            _tokens_in_use.discard(self._token)
            stop.set()
            thread.join(timeout=5)  # it may be waiting for a server that has gone
            engine.dispose()

    def _acquire(self, new_run: dict[str, Any]) -> int:
        with transaction(self._engine) as db:
            claim = current_claim(db)
            if claim and claim.token == self._token:  # the reply to our commit was lost
                return claim.run_id
            if claim:
                _take_over(db, claim)
            started = run.insert().values(**new_run, status="running", started_at=UtcNow())
            run_id = cast(tuple[int], db.execute(started).inserted_primary_key)[0]
            db.execute(
                lease.insert().values(
                    id=1,
                    token=self._token,
                    run_id=run_id,
                    renewed_at=UtcNow(),
                    seconds=self._settings.lease_seconds,
                    step=0,
                    **asdict(Holder.this_process()),
                )
            )
            left = (run.c.status == "running") & (run.c.run_id != run_id)
            said = f"It stopped without finishing, and run {run_id} took over."
            db.execute(
                run.update().where(left).values(status="failed", finished_at=UtcNow(), error=said)
            )
        return run_id

    def _committed_step(self) -> int:
        with transaction(self._engine) as db:
            self.confirm(db)  # an update waits for a commit that is still under way
            return db.execute(sa.select(lease.c.step).where(self._mine)).scalar_one()

    def _beat(self, engine: sa.Engine, stop: threading.Event) -> None:
        if engine.dialect.name == "sqlite":
            impatient = f"PRAGMA busy_timeout = {_SQLITE_RENEWAL_WAIT_MS}"
            sa.event.listen(engine, "connect", lambda connection, _: connection.execute(impatient))
        while not stop.wait(self._settings.lease_seconds / 10):
            try:
                with transaction(engine) as db:
                    self.confirm(db)
            except Exception as error:  # the next beat may get through
                log.debug("The lease was not renewed. %s", in_words(error))


def _changes_the_lease(db: sa.Connection, statement: sa.Update | sa.Delete) -> bool:
    if db.dialect.name == "sqlite":  # which has RETURNING only from 3.35 on
        return db.execute(statement).rowcount > 0
    # Not `rowcount`, which a SQL Server set to NOCOUNT does not report.
    return bool(db.execute(statement.returning(lease.c.id)).all())


def _take_over(db: sa.Connection, claim: Claim) -> None:
    if claim.abandoned:
        gone = lease.delete().where(lease.c.token == claim.token)
        if not claim.dead:
            # Unless it was renewed just now. SQL Server keeps one digit more than Python.
            gone = gone.where(lease.c.renewed_at <= claim.renewed_at + timedelta(microseconds=1))
        if _changes_the_lease(db, gone):
            why = "has died" if claim.dead else "stopped renewing it"
            log.warning("Taking over the lease of %s, which %s.", claim, why)
            return
    raise BusyError(f"Another run is in progress: {claim}.")
