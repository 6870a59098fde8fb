"""Delete what nothing points at any more, a little at a time.

A run that has ended and is not wanted never becomes wanted again, and nor does a part, so a purge
may stop at any point, and the next one carries on.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import sqlalchemy as sa

from forecaster.warehouse.connection.dialects import in_lists
from forecaster.warehouse.connection.retries import transaction
from forecaster.warehouse.output.lease import Lease
from forecaster.warehouse.output.schema import RESULT_TABLES
from forecaster.warehouse.output.schema.current import listed_for_member
from forecaster.warehouse.output.schema.parts import SHARED_TABLES, part
from forecaster.warehouse.output.schema.runs import archive, learned, member, run, state

BATCH = 50_000  # rows in one transaction
# At about 5,000 locks SQL Server locks the whole table, and reports would wait.
SQL_SERVER_BATCH = 3_000
LOGGED_RUNS = 100  # of each scope stay in `forecast_runs`, besides those whose rows are kept


def purge(engine: sa.Engine, keep_runs: int, lease: Lease) -> None:
    """Keep the last `keep_runs` editions whole, and the forecast rows of archived ones."""
    with engine.connect() as db:
        # First, so that a run that ends while we look is no candidate.
        ended = db.execute(
            sa.select(run.c.run_id, run.c.scope, run.c.status)
            .where(run.c.status != "running")
            .order_by(run.c.run_id.desc())
        ).all()
        full = [row.run_id for row in ended if (row.scope, row.status) == ("full", "succeeded")]
        recent = {*full[:keep_runs], *db.scalars(sa.select(state.c.edition))} - {None}
        archived = set(db.scalars(sa.select(archive.c.edition)))
        whole = recent | _pointed_at(db, member.c.run_id, recent)
        judged = archived | _pointed_at(db, member.c.archive_run_id, recent | archived)
    runs = {row.run_id for row in ended}
    _delete_rows(engine, member.c.edition, runs - recent - archived)
    for name, table in RESULT_TABLES.items():
        if table is not part and name not in SHARED_TABLES:
            kept = whole | judged if name == "forecast" else whole
            _delete_rows(engine, table.c.run_id, runs - kept)
    _delete_parts(engine, recent, lease)
    _delete_runs(engine, learned, runs - recent)
    unlogged = {
        run_id
        for scope in ("full", "sku")
        for run_id in [row.run_id for row in ended if row.scope == scope][LOGGED_RUNS:]
    }
    _delete_runs(engine, run, unlogged - whole - judged)


def purge_failed(engine: sa.Engine) -> None:
    """Make room before a run: the rows of crashed runs may be what fills the disk."""
    with engine.connect() as db:
        failed = set(db.scalars(sa.select(run.c.run_id).where(run.c.status == "failed")))
    discard(engine, failed)


def discard(engine: sa.Engine, runs: set[int]) -> None:
    """Delete all that these runs wrote. None of them may be published."""
    for column in (*(table.c.run_id for table in RESULT_TABLES.values()), member.c.edition):
        _delete_rows(engine, column, runs)
    _delete_runs(engine, learned, runs)


def _pointed_at(db: sa.Connection, pointer: sa.Column[int], editions: Iterable[int]) -> set[int]:
    """The single-SKU runs that these editions point at."""
    others = sa.select(pointer).distinct().where(pointer != member.c.edition)
    return {
        run_id
        for edition in editions
        for run_id in db.scalars(others.where(member.c.edition == edition))
    }


def _delete_parts(engine: sa.Engine, editions: set[int], lease: Lease) -> None:
    """Delete the lists that none of `editions` uses, and the parts that only those lists name."""
    kept, other = member.c.edition.in_(editions), part.alias("other")
    unused = ~sa.exists().where(kept, listed_for_member())
    named_elsewhere = sa.exists().where(
        kept,
        member.c.sku == part.c.sku,
        listed_for_member(other),
        *(other.c[name] == part.c[name] for name in ("table_name", "first_month", "rows_run_id")),
    )
    with engine.connect() as db:
        runs = db.scalars(sa.select(part.c.run_id).distinct().where(unused)).all()
    for run_id in runs:
        lists = (part.c.run_id == run_id) & unused
        sizes = sa.select(part.c.sku, sa.func.sum(part.c.row_count)).where(lists)
        for low, high in _ranges(engine, sizes.group_by(part.c.sku).order_by(part.c.sku)):
            some = lists & part.c.sku.between(low, high)
            with transaction(engine) as db:
                _delete_rows_of(db, db.execute(sa.select(part).where(some, ~named_elsewhere)).all())
                db.execute(part.delete().where(some))
                lease.confirm(db)  # or a later run may be using what `editions` do not


def _delete_rows_of(db: sa.Connection, parts: Sequence[sa.Row[Any]]) -> None:
    for name, table in SHARED_TABLES.items():
        rows = table.delete().where(
            table.c.run_id == sa.bindparam("holder"), table.c.sku == sa.bindparam("code")
        )
        if table.info["by_year"]:
            months = sa.bindparam("first", type_=sa.DATE), sa.bindparam("last", type_=sa.DATE)
            rows = rows.where(table.c.month_start.between(*months))
        keys = [
            {"holder": p.rows_run_id, "code": p.sku, "first": p.first_month, "last": p.last_month}
            for p in parts
            if p.table_name == name
        ]
        if keys:
            db.execute(rows, keys)


def _delete_rows(engine: sa.Engine, owner: sa.Column[int], runs: set[int]) -> None:
    """Delete by ranges of the primary key, which starts with `owner` and then the SKU."""
    if not runs:
        return
    table, sku = owner.table, owner.table.c.sku
    # As a subquery for each run this is one look into the key; EXISTS invites a scan of the table.
    first = sa.select(sa.func.min(sku)).where(owner == run.c.run_id).scalar_subquery()
    with engine.connect() as db:
        present = set(db.scalars(sa.select(run.c.run_id).where(first.is_not(None))))
    for run_id in sorted(runs & present):
        # One pass for all the ranges: without statistics, PostgreSQL would sort again for each.
        sizes = sa.select(sku, sa.func.count()).where(owner == run_id).group_by(sku).order_by(sku)
        for low, high in _ranges(engine, sizes):
            with transaction(engine) as db:
                db.execute(table.delete().where(owner == run_id, sku.between(low, high)))


def _ranges(engine: sa.Engine, sizes: sa.Select[str, int]) -> list[tuple[str, str]]:
    """The first and last SKU of each batch. `sizes` counts the rows of each SKU, in order."""
    batch = SQL_SERVER_BATCH if engine.dialect.name == "mssql" else BATCH
    ranges, low, rows = [], None, 0
    with engine.connect() as db:
        for sku, size in db.execute(sizes):
            low, rows = sku if low is None else low, rows + size
            if rows >= batch:
                ranges.append((low, sku))
                low, rows = None, 0
    return ranges if low is None else [*ranges, (low, sku)]


def _delete_runs(engine: sa.Engine, table: sa.Table, runs: set[int]) -> None:
    """From a table with one row per run."""
    if not runs:
        return
    with engine.connect() as db:
        # All rows: a cursor that is left part-read keeps SQLite locked.
        doomed = sorted(runs.intersection(db.scalars(sa.select(table.c.run_id)).all()))
    for some in in_lists(doomed):
        with transaction(engine) as db:
            db.execute(table.delete().where(table.c.run_id.in_(some)))
