"""See that the database kept what a run sent it.

A server can roll a transaction back while its driver reports no error. If that happens part-way,
the statements that follow make a transaction of their own, and commit.
"""

from collections.abc import Mapping

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.warehouse.output.schema import RESULT_TABLES, results
from forecaster.warehouse.output.schema.current import published
from forecaster.warehouse.output.schema.runs import member, run

_UNREPORTED = "Nothing was published. The driver reported no error: see the server's log."


class NotKept(ForecasterError):
    pass


def require_stored(db: sa.Connection, run_id: int, written: Mapping[str, int]) -> None:
    """`written` is the number of rows that the run sent to each result table."""
    for name, rows in written.items():
        table = RESULT_TABLES[name]
        stored = db.scalar(sa.select(sa.func.count()).where(table.c.run_id == run_id))
        if stored != rows:
            raise NotKept(
                f"The database kept {stored:,} of the {rows:,} rows that run {run_id} wrote to "
                f"{table.name}. {_UNREPORTED}"
            )


def require_shown(db: sa.Connection, run_id: int, skus: int, full: bool) -> None:
    """The run must be recorded as succeeded, and the views must lead to all of its SKUs."""
    shown = (
        sa.select(sa.func.count())
        .select_from(published.join(run, run.c.run_id == member.c.run_id))
        .where(run.c.run_id == run_id, run.c.status == "succeeded")
    )
    if not full:  # so as not to read the whole edition
        own = sa.select(results.sku.c.sku).where(results.sku.c.run_id == run_id)
        shown = shown.where(member.c.sku.in_(own))
    if db.scalar(shown) != skus:
        raise NotKept(f"The database did not keep the publication of run {run_id}. {_UNREPORTED}")
