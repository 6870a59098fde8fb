"""The health of the service, as the run table and the lease show it."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from typing import Any

import sqlalchemy as sa

from forecaster.settings import Settings
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.connection.retries import is_deadlock, retrying
from forecaster.warehouse.output.clock import now
from forecaster.warehouse.output.lease import current_claim
from forecaster.warehouse.output.migrate import installed_revision, migrate
from forecaster.warehouse.output.schema.runs import run

_FULL = run.c.scope == "full"
_NOTHING = "No full run has been published yet: start with `forecaster run`."


@dataclass(frozen=True)
class RunRecord:
    """Its fields are keys of `status --json`, and so public."""

    run_id: int
    status: str
    scope: str
    as_of: date
    started_at: datetime
    finished_at: datetime | None
    sku_count: int | None
    fallback_count: int | None
    failed_count: int | None
    warnings: tuple[str, ...]
    error: str | None


@dataclass(frozen=True)
class Status:
    """Single-SKU runs have someone waiting for their answer, so they do not count for health."""

    problems: tuple[str, ...]
    age_hours: float | None = None  # of the published run
    published: RunRecord | None = None  # the last full run that succeeded
    last_run: RunRecord | None = None  # the last full run that ended
    running: RunRecord | None = None


def read_status(settings: Settings) -> Status:
    """An outage is a problem to report at once. A lost deadlock is none."""
    return retrying(lambda: _read_status(settings), settings.run.retries, is_deadlock)


def _read_status(settings: Settings) -> Status:
    engine = output_engine(settings)
    try:
        with engine.connect() as db:
            if installed_revision(db) is None:
                return Status((_NOTHING,))
        migrate(engine)
        with engine.connect() as db:
            return _status(db, settings.run.max_age_hours)
    finally:
        engine.dispose()


def _status(db: sa.Connection, max_age_hours: float) -> Status:
    claim = current_claim(db)
    running = _latest(db, run.c.status == "running") if claim else None
    last = _latest(db, _FULL, run.c.status != "running")
    published = _latest(db, _FULL, run.c.status == "succeeded")
    problems, age = [], None
    if claim and running and claim.abandoned:
        if running.scope == "full":
            problems.append(f"The last run stopped without finishing: {claim}.")
        running = None
    if last and last.status == "failed":
        problems.append(f"Run {last.run_id} failed. {last.error}")
    if published and published.finished_at:
        age = (now(db).replace(tzinfo=UTC) - published.finished_at) / timedelta(hours=1)
        if age > max_age_hours:
            problems.append(
                f"The forecast is {age:,.0f} hours old, and `run.max_age_hours` is "
                f"{max_age_hours:g}."
            )
    else:
        problems.append(_NOTHING)
    return Status(tuple(problems), age and round(age, 2), published, last, running)


def _latest(db: sa.Connection, *conditions: sa.ColumnElement[bool]) -> RunRecord | None:
    columns = [run.c[name] for name in RunRecord.__dataclass_fields__]
    query = sa.select(*columns).where(*conditions).order_by(run.c.run_id.desc()).limit(1)
    if (row := db.execute(query).first()) is None:
        return None
    values: dict[str, Any] = dict(row._mapping)
    for name in ("started_at", "finished_at"):
        values[name] = values[name] and values[name].replace(tzinfo=UTC)
    values["warnings"] = tuple((row.warnings or "").splitlines())
    return RunRecord(**values)
