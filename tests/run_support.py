"""What the tests of staying up share: a quick job, real runs to kill, and a report that watches."""

import multiprocessing
import re
import sys
import tempfile
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import psutil
import sqlalchemy as sa
from pandas.testing import assert_frame_equal

from forecaster.job import stages
from forecaster.warehouse.output.publish import Run
from forecaster.warehouse.output.schema import RESULT_TABLES, VIEWS
from tests.databases import sqlite_at
from tests.support import AS_OF, SEASON

CATALOGUE = {f"P{i}": [month * (i + 1) for month in SEASON * 2] for i in range(6)}
QUICK = {"forecast.policy": "classic", "forecast.model": "moving_average"}
PATIENCE = 120  # seconds; only a failing test waits this long

# The statements that lead into the middle of each stage's transaction.
LEASING = ["INSERT INTO forecaster_lease"]
READING = [r"FROM \W?movements"]
LEARNING = ["INSERT INTO forecaster_learned"]
WRITING = ["UPDATE forecaster_lease SET.* step="]
PUBLISHING = ["INSERT INTO forecaster_archive"]
PURGING = [*PUBLISHING, "DELETE FROM forecaster_forecast"]

if "forkserver" in multiprocessing.get_all_start_methods():  # it pays for the imports once
    PROCESSES = multiprocessing.get_context("forkserver")
    PROCESSES.set_forkserver_preload(["forecaster.service.unattended", "alembic.command", __name__])
else:
    PROCESSES = multiprocessing.get_context("spawn")


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return result


def gone(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def shown(warehouse):
    """{run id: rows} of `forecast_current`, from one statement as a report would send it."""
    with warehouse.engine.connect() as db:
        counts = "SELECT run_id, COUNT(*) FROM forecast_current GROUP BY run_id"
        return dict(db.execute(sa.text(counts)).all())


def statuses(warehouse):
    return warehouse.view("forecast_runs")["status"].tolist()


def stored(warehouse):
    """{result table: the runs that have rows in it}, for the tables that have any."""
    with warehouse.engine.connect() as db:
        runs = {
            name: set(db.scalars(sa.select(table.c.run_id).distinct()))
            for name, table in RESULT_TABLES.items()
        }
    return {name: ids for name, ids in runs.items() if ids}


def rows_stored(warehouse, name):
    return warehouse.query(f"SELECT COUNT(*) FROM {RESULT_TABLES[name].name}").iloc[0, 0]


def post(warehouse, day, quantities):
    rows = [{"sku": sku, "date": day, "quantity": sold} for sku, sold in quantities.items()]
    warehouse.put("movements", rows, append=True)


def _in_order(rows):
    keys = [
        key for key in ("sku", "location", "month_start", "model", "kind", "family") if key in rows
    ]
    days = dict.fromkeys(
        [*rows.select_dtypes("datetime"), *rows.filter(like="_date")], "datetime64[s]"
    )
    return rows.astype(days).sort_values(keys, ignore_index=True)


def assert_as_if_first(warehouse, flags, as_of=AS_OF):
    """The views show the last run, and what it would have written to an empty output."""
    fresh = sqlite_at(Path(tempfile.mkdtemp(dir="."), "fresh.db"), migrated=True)
    warehouse.run(flags | {"output.url": fresh.url}, as_of)
    last = warehouse.view("forecast_runs").query("status == 'succeeded'")["run_id"].max()
    for name in VIEWS:
        if name.endswith("_current"):
            ours, theirs = _in_order(warehouse.view(name)), _in_order(fresh.view(name))
            if "run_id" in theirs:
                theirs["run_id"] = last
            exact = "family" not in name  # a database may add up in any order
            assert_frame_equal(ours, theirs, check_dtype=False, check_exact=exact, obj=name)


@contextmanager
def watching(warehouse, rows):
    """A report that reads all the while, and must see one run's `rows` rows each time."""
    seen, stop = [], threading.Event()

    def read():
        while True:
            try:
                seen.append(shown(warehouse))
            except sa.exc.OperationalError as error:
                if "database is locked" not in str(error):  # waiting is allowed
                    seen.append({"error": error})
            if stop.wait(0.05):
                return

    reader = threading.Thread(target=read)
    reader.start()
    try:
        yield seen
    finally:
        stop.set()
        reader.join()
    assert seen
    assert [view for view in seen if list(view.values()) != [rows]] == []


@contextmanager
def on_statement(patterns, action):
    """Call `action(connection)` once this process has sent statements like these, in this order."""
    awaited = list(patterns)

    def listener(db, cursor, statement, *_):
        if awaited and re.search(awaited[0], statement):
            awaited.pop(0)
            if not awaited:
                action(db)

    sa.event.listen(sa.Engine, "after_cursor_execute", listener)
    try:
        yield
    finally:
        sa.event.remove(sa.Engine, "after_cursor_execute", listener)
    assert not awaited


def _command(arguments, patterns, line):
    from forecaster.cli import main

    def pause(*_, **__):
        line.send("paused")
        line.recv()

    stages.CHUNK = 2
    sys.argv = ["forecaster", *arguments]
    if not patterns:
        Run.accept = pause
    try:
        with on_statement(patterns, pause):
            main()
    finally:
        # Unlike a program, a child of multiprocessing would wait for its idle workers.
        for worker in multiprocessing.active_children():
            worker.terminate()


@contextmanager
def started(warehouse, patterns=(), more=("--workers", "1")):
    """`forecaster run` in a process of its own.

    It pauses after the statements, or if there are none, between reading and forecasting.
    """
    arguments = ["run", "--db", warehouse.url, "--as-of", str(AS_OF), *more]
    arguments += ["--policy", "classic", "--model", QUICK["forecast.model"]]
    ours, theirs = PROCESSES.Pipe()
    process = PROCESSES.Process(target=_command, args=(arguments, patterns, theirs))
    process.start()
    theirs.close()
    try:
        yield Started(process, ours)
    finally:
        process.kill()
        process.join()


class Started:
    def __init__(self, process, line):
        self.process, self._line = process, line

    def pauses(self):
        """False if it ended first."""
        try:
            assert self._line.poll(PATIENCE)
            return self._line.recv() == "paused"
        except (EOFError, BrokenPipeError):
            return False

    def resume(self):
        self._line.send("go")

    def exit_code(self):
        self.process.join(PATIENCE)
        return self.process.exitcode
