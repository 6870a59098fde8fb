"""A run's life in the output database, and how it is published atomically.

1. `start_run` takes the lease, which admits one run at a time, and records the run as running.
2. `Run.write` commits each chunk's rows under the run's id. No view shows them: views reach rows
   only through the pointers that `schema/runs.py` describes, and no published one leads to these.
   A full run leaves out the rows that it can share with the published one (`sharing.py`).
3. `Run.publish` moves the pointers (`editions.py`) and marks the run as succeeded, in one
   transaction that commits only if the lease is still this run's. A reader sees the old run or
   the new one, whole. Its rows are counted before, and its pointers read after (`read_back.py`).
4. Only then are old runs purged. A run that fails or is killed before step 3 was never seen.
"""

import gc
import json
import logging
import traceback
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from functools import partial

import pandas as pd
import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.history.codes import Codes
from forecaster.history.feed import refusal
from forecaster.history.snapshot import Snapshot
from forecaster.settings import Settings
from forecaster.warehouse.connection.bulk_insert import insert_frame
from forecaster.warehouse.connection.collation import MERGED
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.connection.error_text import in_words, storable
from forecaster.warehouse.connection.retries import GaveUp, Result, retrying, transaction
from forecaster.warehouse.connection.stop_request import STOP_REQUESTED, raise_if_stopping
from forecaster.warehouse.output import editions, sharing
from forecaster.warehouse.output.clock import UtcNow
from forecaster.warehouse.output.lease import Lease, LeaseLost
from forecaster.warehouse.output.migrate import migrate
from forecaster.warehouse.output.purge import discard, purge, purge_failed
from forecaster.warehouse.output.read_back import NotKept, require_shown, require_stored
from forecaster.warehouse.output.schema import RESULT_TABLES
from forecaster.warehouse.output.schema.runs import learned, run, state
from forecaster.words import counted

log = logging.getLogger(__name__)

# What decides the numbers. The other sections hold addresses and passwords.
_RECORDED_SETTINGS = {"forecast", "calendar", "lifecycle", "models", "planning", "feed"}
_KEPT = "Nothing was published. To publish all the same, use `forecaster run --force`."


@dataclass
class RunSummary:
    run_id: int
    as_of: date
    skus: int = 0
    fallbacks: int = 0
    failed: int = 0
    warnings: tuple[str, ...] = ()


class Run:
    def __init__(
        self, engine: sa.Engine, lease: Lease, settings: Settings, as_of: date, full: bool
    ) -> None:
        self.engine, self._lease, self._settings, self._full = engine, lease, settings, full
        self._origin = as_of.replace(day=1)
        self._written: list[str] = []
        self._rows: Counter[str] = Counter()  # written, by result table
        self._first_failure = ""
        self.feed_is_sound = True
        self._publishing = self.published = False
        described = {
            "scope": "full" if full else "sku",
            "as_of": as_of,
            "origin_month": self._origin,
            "settings": settings.model_dump_json(include=_RECORDED_SETTINGS),
        }
        self.summary = RunSummary(lease.acquire(described), as_of)

    def learned(self, fingerprint: str, inputs: str | None = None) -> str | None:
        """What the published full run learned with this fingerprint, and from `inputs` if given."""
        query = sa.select(learned.c.content).join(state, state.c.edition == learned.c.run_id)
        if inputs:
            query = query.where(learned.c.inputs == inputs)
        with self.engine.connect() as db:
            return db.scalar(query.where(learned.c.fingerprint == fingerprint))

    def out_of_step(self) -> list[str]:
        """A warning if this run covers other months than the published full run."""
        query = sa.select(run.c.origin_month, run.c.settings).join(
            state, state.c.edition == run.c.run_id
        )
        with self.engine.connect() as db:
            full = db.execute(query.where(run.c.scope == "full")).first()
        if full is None:
            return []
        theirs = full.origin_month, json.loads(full.settings)["forecast"]["horizon"]
        mine = self._origin, self._settings.forecast.horizon
        if mine == theirs:
            return []
        these, those = (f"{counted(n, 'month')} from {day:%Y-%m}" for day, n in (mine, theirs))
        return [
            f"This forecast covers {these}, and the last full run's {those}. "
            "Totals by month are uneven until the next full run."
        ]

    def accept(self, snapshot: Snapshot, all_skus: bool) -> None:
        """Refuse a feed that looks broken. Only a snapshot of `all_skus` can show that."""
        self.warn(snapshot.warnings)
        if all_skus and (problem := refusal(snapshot, self._settings.feed)):
            self.feed_is_sound = False
            self.refuse(problem)

    def refuse(self, problem: str | None) -> None:
        """Fail for a problem with the input; if the run is forced, only warn."""
        if problem and self._settings.feed.check:
            raise ForecasterError(f"{problem} {_KEPT}")
        self.warn([problem] if problem else [])

    def record(self, more: Mapping[str, object]) -> None:
        """Add to the JSON of this run's settings."""
        recorded = self._settings.model_dump(mode="json", include=_RECORDED_SETTINGS) | {**more}
        mine = run.update().where(run.c.run_id == self.summary.run_id)
        self._lease.commit(lambda db: db.execute(mine.values(settings=json.dumps(recorded))))

    def warn(self, sentences: Sequence[str]) -> None:
        self.summary.warnings += tuple(map(storable, sentences))

    def keep_learned(self, fingerprint: str, content: str, inputs: str | None = None) -> None:
        """Not after a merge of codes: a single-SKU run must then read all, to find each of them."""
        if any(warning.startswith(MERGED) for warning in self.summary.warnings):
            return
        row = {"run_id": self.summary.run_id, "fingerprint": fingerprint, "content": content}
        self._lease.commit(lambda db: db.execute(learned.insert(), row | {"inputs": inputs}))

    def write(self, tables: Mapping[str, pd.DataFrame]) -> None:
        """Store all the rows of the SKUs in the frame "sku". No view shows them yet."""
        run_id, skus, stored = self.summary.run_id, tables["sku"]["sku"], {}
        if self._full:  # a single-SKU run's rows are its own, so that `repoint` can respell them
            stored = self._read(lambda db: sharing.published_parts(db, skus.tolist()))
        changes = sharing.changes(tables, stored, run_id)

        def insert(db: sa.Connection) -> None:
            for name, frame in changes.tables.items():
                if len(frame):
                    insert_frame(db, RESULT_TABLES[name], frame.assign(run_id=run_id))
            if self._full:
                editions.enlist(db, run_id, skus, changes.parts_run_ids)

        self._lease.commit(insert)
        self._rows.update({name: len(frame) for name, frame in changes.tables.items()})
        self._count(tables["sku"])

    def publish(self) -> RunSummary:
        """Show what was written. Once that is known to have happened, nothing makes this raise."""
        self._refuse_too_many_failures()
        self._read(lambda db: require_stored(db, self.summary.run_id, self._rows))
        self._publishing = True
        try:
            self._lease.commit(self._move_pointers)
        except (GaveUp, LeaseLost, KeyboardInterrupt) as error:
            if not self._did_publish(error):
                raise
        self.published = True
        self._read_back()
        if self._full:
            with self.or_warn("Old runs were not purged; the next run will try again."):
                keep, retries = self._settings.run.keep_runs, self._settings.run.retries
                retrying(lambda: purge(self.engine, keep, self._lease), retries)
        return self.summary

    @contextmanager
    def or_warn(self, trouble: str) -> Iterator[None]:
        """For work after publishing: if it fails or is stopped, the run has only a warning."""
        try:
            yield
        except (Exception, KeyboardInterrupt) as error:
            self._warn_of(trouble, error)

    def close(self, error: BaseException | None) -> None:
        """Record the outcome and let go of the lease. Trouble here never hides that outcome."""
        _drop_cursors(error)
        if STOP_REQUESTED.is_set():  # whatever the driver made of it
            error = KeyboardInterrupt()
        # A database that has just been waited out, or a user who wants to stop, gets one try.
        hurried = isinstance(error, GaveUp | KeyboardInterrupt)
        summary = self.summary

        def record() -> None:
            with transaction(self.engine) as db:
                self._lease.release(db)
                if self.published:
                    mine = run.update().where(run.c.run_id == summary.run_id)
                    db.execute(mine.values(warnings="\n".join(summary.warnings) or None))
                else:
                    self._finish(db, "failed", in_words(error) if error else "It did not publish.")

        if not (hurried or self._publishing):  # first, because the disk may be full
            _if_possible("delete this run's rows", lambda: discard(self.engine, {summary.run_id}))
        patiently = partial(retrying, record, self._settings.run.retries)
        _if_possible("record the end of the run", record if hurried else patiently)

    def _count(self, skus: pd.DataFrame) -> None:
        summary, failed = self.summary, skus[skus["failed"] != 0]
        if not self._full:
            self._written += skus["sku"].tolist()
        if len(failed) and not summary.failed:
            self._first_failure = f"{failed['sku'].iloc[0]!r} ({failed['fallback'].iloc[0]})"
        summary.skus += len(skus)
        summary.fallbacks += int(skus["fallback"].notna().sum())
        summary.failed += len(failed)

    def _refuse_too_many_failures(self) -> None:
        summary, share = self.summary, self._settings.run.max_failed_share
        if not summary.failed:
            return
        said, too_many = judge_failures(summary.failed, summary.skus, self._first_failure, share)
        if too_many:
            raise ForecasterError(f"{said} {_KEPT}")
        self.warn([said])

    def _move_pointers(self, db: sa.Connection) -> None:
        run_id = self.summary.run_id
        # Before any other lock, so that a run that is taking over cannot deadlock with this one.
        self._lease.confirm(db)
        if self._full:
            editions.open_edition(db, run_id, self._origin)
        else:
            codes = Codes(self._settings.source.case_sensitive_codes)
            editions.repoint(db, run_id, self._origin, self._written, codes)
        self._finish(db, "succeeded")
        self._require_shown(db)  # if a part was lost, the rest must not commit either

    def _require_shown(self, db: sa.Connection) -> None:
        require_shown(db, self.summary.run_id, self.summary.skus, self._full)

    def _read_back(self) -> None:
        try:
            self._read(self._require_shown)
        except NotKept:
            self.published = False
            raise
        except (Exception, KeyboardInterrupt) as error:
            self._warn_of("The run was committed, but could not be read back.", error)

    def _read(self, look: Callable[[sa.Connection], Result]) -> Result:
        def attempt() -> Result:
            with self.engine.connect() as db:
                return look(db)

        return retrying(attempt, self._settings.run.retries)

    def _warn_of(self, trouble: str, error: BaseException) -> None:
        _drop_cursors(error)
        why = "Stopped." if isinstance(error, KeyboardInterrupt) else in_words(error)
        self.warn([f"{trouble} {why}"])

    def _did_publish(self, error: BaseException) -> bool:
        """Settle a publication that was cut off: if it has not committed, it never will."""
        _drop_cursors(error)
        try:
            with transaction(self.engine) as db:
                self._finish(db, "failed", in_words(error))
                status = sa.select(run.c.status).where(run.c.run_id == self.summary.run_id)
                return bool(db.scalar(status) == "succeeded")
        except (sa.exc.DBAPIError, ForecasterError):
            if self.engine.dialect.name == "sqlite":  # no reply can be lost there
                return False
            raise GaveUp(
                f"The database went away while run {self.summary.run_id} was publishing. Either "
                f"it or the run before is shown, whole: `forecaster status` will tell which. "
                f"{in_words(error)}"
            ) from error

    def _finish(self, db: sa.Connection, status: str, error: str | None = None) -> None:
        summary = self.summary
        db.execute(
            run.update()
            .where(run.c.run_id == summary.run_id, run.c.status == "running")
            .values(
                status=status,
                finished_at=UtcNow(),
                sku_count=summary.skus,
                fallback_count=summary.fallbacks,
                failed_count=summary.failed,
                warnings="\n".join(summary.warnings) or None,
                error=error,
            )
        )


@contextmanager
def start_run(settings: Settings, as_of: date, full: bool) -> Iterator[Run]:
    """A run that holds the lease, and is recorded as failed and stays unseen unless published."""
    engine = output_engine(settings, create=True)
    current = None
    try:
        migrate(engine)
        lease = Lease(engine, settings.run)
        with lease.renewing(output_engine(settings)):
            current = Run(engine, lease, settings, as_of, full)
            try:
                if full:
                    _if_possible("delete the rows of failed runs", lambda: purge_failed(engine))
                raise_if_stopping()
                yield current
            except BaseException as error:
                current.close(error)
                raise
            current.close(None)
    except KeyboardInterrupt:
        if not (current and current.published):
            raise
    finally:
        engine.dispose()


def judge_failures(failed: int, skus: int, example: str, max_share: float) -> tuple[str, bool]:
    """What to say of SKUs whose models failed, and whether they are too many to publish."""
    said = f"The models of {failed:,} of {skus:,} SKUs failed, such as {example}."
    if failed <= max(max_share * skus, 1):  # one bad SKU never stops the batch, however small
        return said, False
    return f"{said} That is more than `run.max_failed_share` ({max_share:g}) allows.", True


def _drop_cursors(error: BaseException | None) -> None:
    """A cursor that lives on in a traceback keeps SQLite locked, even if its connection is shut."""
    if error is None:
        return
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
    gc.collect()


def _if_possible(what: str, work: Callable[[], None]) -> None:
    """Tidying, which a later run does if this one cannot."""
    try:
        work()
    except Exception as error:
        log.warning("Could not %s; the next full run will. %s", what, in_words(error))
