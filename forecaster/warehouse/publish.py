"""A run's life in the output database: start, write unseen, then publish in one step."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime

import pandas as pd
import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.history.snapshot import Snapshot
from forecaster.settings import Settings
from forecaster.warehouse.connect import output_engine, writing
from forecaster.warehouse.migrate import migrate
from forecaster.warehouse.purge import purge
from forecaster.warehouse.rows import insert_frame
from forecaster.warehouse.schema import RESULT_TABLES
from forecaster.warehouse.schema.runs import archive, learned, member, run, state


@dataclass
class RunSummary:
    run_id: int
    as_of: date
    skus: int = 0
    fallbacks: int = 0
    failed: int = 0
    warnings: tuple[str, ...] = ()


class Run:
    def __init__(self, engine: sa.Engine, settings: Settings, as_of: date, full: bool) -> None:
        self.engine, self._settings, self._full = engine, settings, full
        self._written: list[str] = []
        with writing(engine).begin() as db:
            started = run.insert().values(
                status="running",
                scope="full" if full else "sku",
                as_of=as_of,
                origin_month=as_of.replace(day=1),
                started_at=_now(),
                settings=settings.model_dump_json(include={"forecast", "lifecycle"}),
            )
            self.summary = RunSummary(
                db.execute(started.returning(run.c.run_id)).scalar_one(), as_of
            )

    def learned(self, fingerprint: str) -> str | None:
        """What the published full run learned, if this run may reuse it."""
        query = sa.select(learned.c.content).join(state, state.c.edition == learned.c.run_id)
        with self.engine.connect() as db:
            return db.scalar(query.where(learned.c.fingerprint == fingerprint))

    def accept(self, snapshot: Snapshot, whole: bool) -> None:
        """Take note of what was read. `whole` says that it holds every SKU."""
        self.warn(snapshot.warnings)

    def warn(self, sentences: Sequence[str]) -> None:
        self.summary.warnings += tuple(sentences)

    def keep_learned(self, fingerprint: str, content: str) -> None:
        row = {"run_id": self.summary.run_id, "fingerprint": fingerprint, "content": content}
        with writing(self.engine).begin() as db:
            db.execute(learned.insert(), row)

    def write(self, tables: Mapping[str, pd.DataFrame]) -> None:
        """Store rows that no view shows yet. The frame "sku" says which SKUs the run covers."""
        summary = self.summary
        with writing(self.engine).begin() as db:
            for name, frame in tables.items():
                insert_frame(db, RESULT_TABLES[name], frame.assign(run_id=summary.run_id))
            if "sku" in tables and self._full:
                ids = dict.fromkeys(["edition", "run_id", "archive_run_id"], summary.run_id)
                insert_frame(db, member, tables["sku"][["sku"]].assign(**ids))
        if "sku" in tables:
            skus = tables["sku"]
            self._written += [] if self._full else skus["sku"].tolist()
            summary.skus += len(skus)
            summary.fallbacks += int(skus["fallback"].notna().sum())
            summary.failed += int(skus["failed"].sum())

    def publish(self) -> RunSummary:
        with writing(self.engine).begin() as db:
            if self._full:
                self._open_edition(db)
            else:
                self._repoint(db)
            self.finish(db, "succeeded")
        purge(self.engine, self._settings.run.keep_runs)
        return self.summary

    def finish(self, db: sa.Connection, status: str, error: str | None = None) -> None:
        summary = self.summary
        db.execute(
            run.update()
            .where(run.c.run_id == summary.run_id, run.c.status == "running")
            .values(
                status=status,
                finished_at=_now(),
                sku_count=summary.skus,
                fallback_count=summary.fallbacks,
                failed_count=summary.failed,
                warnings="\n".join(summary.warnings) or None,
                error=error,
            )
        )

    def _open_edition(self, db: sa.Connection) -> int:
        edition, origin = self.summary.run_id, self.summary.as_of.replace(day=1)
        db.execute(state.update().values(edition=edition))
        if self._full:
            db.execute(archive.delete().where(archive.c.origin_month == origin))
            db.execute(archive.insert().values(origin_month=origin, edition=edition))
        return edition

    def _repoint(self, db: sa.Connection) -> None:
        edition = db.scalar(sa.select(state.c.edition)) or self._open_edition(db)
        origin = db.scalar(sa.select(run.c.origin_month).where(run.c.run_id == edition))
        ids = {"run_id": self.summary.run_id}
        if origin == self.summary.as_of.replace(day=1):
            ids["archive_run_id"] = self.summary.run_id
        here = member.c.edition == edition
        listed = db.scalars(sa.select(member.c.sku).where(here)).all()
        places = Codes(self._settings.source.case_sensitive_codes).find(self._written, listed)
        for sku, place in zip(self._written, places, strict=True):
            if place >= 0:
                old = member.update().where(here, member.c.sku == listed[place])
                db.execute(old.values(sku=sku, **ids))
            else:
                db.execute(member.insert().values(edition=edition, sku=sku, **ids))


@contextmanager
def start_run(settings: Settings, as_of: date, full: bool) -> Iterator[Run]:
    """A run that is recorded as failed, and stays unseen, unless it is published."""
    engine = output_engine(settings, create=True)
    try:
        migrate(engine)
        current = Run(engine, settings, as_of, full)
        try:
            yield current
        except BaseException as error:
            with writing(engine).begin() as db:
                current.finish(db, "failed", str(error) or type(error).__name__)
            raise
    finally:
        engine.dispose()


def _now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)
