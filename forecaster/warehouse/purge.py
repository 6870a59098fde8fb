"""Delete the rows of runs that nothing points at any more."""

import sqlalchemy as sa

from forecaster.warehouse.connect import writing
from forecaster.warehouse.schema import RESULT_TABLES
from forecaster.warehouse.schema.runs import archive, learned, member, run, state


def purge(engine: sa.Engine, keep_runs: int) -> None:
    """Keep the last `keep_runs` editions whole, and the forecast rows of archived ones."""
    with writing(engine).begin() as db:
        full = sa.select(run.c.run_id).where(run.c.scope == "full", run.c.status == "succeeded")
        recent = {*db.scalars(full.order_by(run.c.run_id.desc()).limit(keep_runs))}
        recent |= {*db.scalars(sa.select(state.c.edition))}
        archived = {*db.scalars(sa.select(archive.c.edition))}
        whole = sa.select(member.c.run_id).where(member.c.edition.in_(recent))
        judged = sa.select(member.c.archive_run_id).where(
            member.c.edition.in_(recent | archived), member.c.archive_run_id.is_not(None)
        )
        over = sa.select(run.c.run_id).where(run.c.status != "running", run.c.run_id.not_in(whole))
        for table in (*RESULT_TABLES.values(), learned):
            spared = (
                over.where(run.c.run_id.not_in(judged))
                if table.name.endswith("_forecast")
                else over
            )
            db.execute(table.delete().where(table.c.run_id.in_(spared)))
        ended = sa.select(run.c.run_id).where(run.c.status != "running")
        db.execute(
            member.delete().where(
                member.c.edition.in_(ended), member.c.edition.not_in(recent | archived)
            )
        )
