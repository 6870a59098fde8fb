"""Who may take the lease, and what becomes of the run that had it."""

import os
import subprocess
import sys
from datetime import timedelta

import pytest
import sqlalchemy as sa

from forecaster import pipeline
from forecaster.errors import BusyError
from forecaster.warehouse.output.clock import now
from forecaster.warehouse.output.lease import LeaseLost
from forecaster.warehouse.output.publish import start_run
from forecaster.warehouse.output.schema.runs import lease
from tests.run_support import CATALOGUE, QUICK, shown, statuses, stored, until
from tests.support import AS_OF


def pretend(warehouse, silent_for=0, **holder):
    """Make the lease look like another process's."""
    with warehouse.engine.begin() as db:
        then = now(db) - timedelta(seconds=silent_for)
        db.execute(lease.update().values(renewed_at=then, **holder))


def test_another_host_keeps_its_lease_until_it_falls_silent(warehouse):
    warehouse.sell(CATALOGUE)

    def take_over(done, total):
        pretend(warehouse, 200, host="elsewhere", pid=2**31 + 5)
        with pytest.raises(BusyError, match="on elsewhere"):
            warehouse.run(QUICK | {"run.lease_seconds": 1})  # the holder's own term counts
        pretend(warehouse, 301)
        warehouse.run(QUICK | {"forecast.horizon": 2})

    with pytest.raises(LeaseLost, match="another took over"):
        pipeline.run(warehouse.settings(QUICK), AS_OF, progress=take_over)
    assert shown(warehouse) == {2: 2 * len(CATALOGUE)}
    assert statuses(warehouse) == ["failed", "succeeded"]
    assert stored(warehouse)["forecast"] == {2}


def test_a_run_that_lost_its_lease_writes_nothing_and_leaves_the_new_one_alone(sqlite):
    with start_run(sqlite.settings(), AS_OF, full=True) as old:
        pretend(sqlite, 301, host="elsewhere")
        with start_run(sqlite.settings(), AS_OF, full=True) as new:
            with pytest.raises(LeaseLost) as lost:
                old.keep_learned("key", "{}")
            old.close(lost.value)
            new.keep_learned("key", "{}")
            assert sqlite.query("SELECT run_id FROM forecaster_learned")["run_id"].tolist() == [2]


def test_a_pid_that_another_process_now_has_holds_nothing(sqlite):
    sqlite.sell(CATALOGUE)
    waiting = [sys.executable, "-c", "import sys; sys.stdin.read()"]
    with (
        subprocess.Popen(waiting, stdin=subprocess.PIPE) as stranger,
        start_run(sqlite.settings(), AS_OF, full=True),
    ):
        pretend(sqlite, pid=stranger.pid)
        assert sqlite.run(QUICK).skus == len(CATALOGUE)


def test_a_container_with_our_host_name_is_not_presumed_dead(sqlite):
    with start_run(sqlite.settings(), AS_OF, full=True):
        pretend(sqlite, pid_space="pid:[1]", pid=2**22 + 1)
        with pytest.raises(BusyError):
            sqlite.run(QUICK)


def test_the_lease_is_renewed_while_nothing_is_written(warehouse):
    def renewed_at():
        with warehouse.engine.connect() as db:
            return db.scalar(sa.select(lease.c.renewed_at))

    with start_run(warehouse.settings({"run.lease_seconds": 1}), AS_OF, full=True):
        first = renewed_at()
        until(lambda: renewed_at() > first + timedelta(seconds=1))
    assert renewed_at() is None


def test_a_live_process_keeps_a_sqlite_lease_through_a_read_that_blocks_renewal(sqlite):
    with start_run(sqlite.settings(), AS_OF, full=True):
        pretend(sqlite, 900)
        with pytest.raises(BusyError, match=f"process {os.getpid()}"):
            sqlite.run(QUICK)
