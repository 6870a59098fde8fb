"""Lost connections, locked databases and full disks."""

import gc
import signal
import sqlite3
from contextlib import closing, contextmanager, suppress

import pytest
import sqlalchemy as sa
import tenacity
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.cli.exits import stopping_on_signals
from forecaster.errors import ForecasterError
from forecaster.service import unattended
from forecaster.settings.operations import RunSettings
from forecaster.warehouse.connection.retries import BACK_OFF, GaveUp, is_transient
from forecaster.warehouse.output import publish
from tests.run_support import (
    CATALOGUE,
    LEASING,
    PUBLISHING,
    PURGING,
    QUICK,
    READING,
    WRITING,
    on_statement,
    shown,
    statuses,
    stored,
)
from tests.support import AS_OF

pytestmark = pytest.mark.migrated

ROWS = 12 * len(CATALOGUE)


def cut(postgres, db):
    """Have the server end this connection, and wait until it has."""
    pid = db.connection.dbapi_connection.info.backend_pid
    postgres.execute("SELECT pg_terminate_backend(:pid, 60000)", pid=pid)


@pytest.mark.parametrize(
    ("stage", "runs"),
    [
        (LEASING, ["succeeded"]),
        (READING, ["failed", "succeeded"]),
        (WRITING, ["succeeded"]),
        (PUBLISHING, ["succeeded"]),
    ],
)
def test_a_lost_connection_is_retried(postgres, caplog, stage, runs):
    postgres.sell(CATALOGUE)
    with on_statement(stage, lambda db: cut(postgres, db)):
        summary = unattended.run(postgres.settings(QUICK), AS_OF)
    assert shown(postgres) == {summary.run_id: ROWS}
    assert statuses(postgres) == runs
    assert "Trying again" in caplog.text


def test_a_connection_lost_in_a_bulk_insert_is_retried(postgres, monkeypatch):
    insert, cuts = publish.insert_frame, []

    def unlucky(db, table, frame):
        if table.name == "forecaster_history" and not cuts:
            cuts.append(cut(postgres, db))
        insert(db, table, frame)

    monkeypatch.setattr(publish, "insert_frame", unlucky)
    postgres.sell(CATALOGUE)
    postgres.run(QUICK)
    assert (len(cuts), shown(postgres)) == (1, {1: ROWS})


@contextmanager
def losing_the_reply(postgres, stage):
    """The transaction of `stage` commits, and the connection dies before it can say so."""

    def commit_and_cut(db):
        db.connection.dbapi_connection.commit()
        db.connection.dbapi_connection.execute("SELECT 1")  # so that another COMMIT is sent
        cut(postgres, db)

    def arm(db):
        sa.event.listen(db, "commit", commit_and_cut, once=True)

    with on_statement(stage, arm):
        yield


@pytest.mark.parametrize(
    ("stage", "retries"), [(LEASING, 1), (WRITING, 1), (PUBLISHING, 1), (PUBLISHING, 0)]
)
def test_a_commit_whose_reply_is_lost_counts_once(postgres, caplog, stage, retries):
    postgres.sell(CATALOGUE)
    with losing_the_reply(postgres, stage):
        summary = postgres.run(QUICK | {"run.retries": retries})
    assert caplog.text.count("Trying again") == retries
    assert (summary.skus, shown(postgres)) == (len(CATALOGUE), {summary.run_id: ROWS})
    assert statuses(postgres) == ["succeeded"]


@pytest.fixture
def report(sqlite):
    """A second connection to a published SQLite warehouse, whose runs hardly wait for locks."""
    sqlite.sell(CATALOGUE)
    sqlite.run(QUICK)
    with closing(sqlite3.connect(sqlite.engine.url.database, isolation_level=None)) as other:
        sqlite.url += "?timeout=0.02"
        yield other


def hold(report):
    report.execute("BEGIN")
    return report.execute("SELECT run_id, COUNT(*) FROM forecast_current GROUP BY 1").fetchall()


@pytest.mark.parametrize("stage", [LEASING, WRITING, PUBLISHING])
def test_a_run_waits_for_an_open_reader(sqlite, report, stage):
    seen = []
    with (
        on_statement(stage, lambda _: seen.extend(hold(report))),
        on_statement([*stage, "BEGIN", "BEGIN"], lambda _: report.execute("END")),
    ):
        summary = sqlite.run(QUICK)
    assert seen == [(1, ROWS)]
    assert shown(sqlite) == {summary.run_id: ROWS}


@pytest.mark.parametrize("stage", [WRITING, PUBLISHING])
def test_a_database_that_stays_locked_fails_one_run_only(sqlite, report, stage):
    with (
        on_statement(stage, lambda _: hold(report)),
        pytest.raises(GaveUp, match=r"after 3 tries.*locked"),
    ):
        unattended.run(sqlite.settings(QUICK | {"run.retries": 2}), AS_OF)
    report.execute("END")
    assert shown(sqlite) == {1: ROWS}
    sqlite.run(QUICK)
    assert statuses(sqlite) == ["succeeded", "failed", "succeeded"]


@pytest.mark.parametrize(
    ("arguments", "lock", "said"),
    [
        (["explain", "P1"], "EXCLUSIVE", "P1"),
        (["override"], "EXCLUSIVE", "applied"),
        (["override", "P1", "2025-03", "77"], "EXCLUSIVE", "77"),
        (["override", "P1", "2025-03", "77"], "IMMEDIATE", "77"),  # which lets it read
        (["override", "P1", "--clear"], "IMMEDIATE", "Cleared 1 override"),
    ],
)
def test_a_planner_s_command_waits_for_a_lock(sqlite, report, monkeypatch, arguments, lock, said):
    def let_go(_):
        report.execute("END")
        return 0

    monkeypatch.setattr("forecaster.warehouse.connection.retries.BACK_OFF", let_go)
    report.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity) VALUES ('P1', '2025-02-01', 5)"
    )
    report.execute(f"BEGIN {lock}")
    done = CliRunner().invoke(app, [*arguments, "--db", sqlite.url], catch_exceptions=False)
    assert said in done.stdout
    assert not report.in_transaction


def test_trouble_while_purging_is_a_warning(sqlite, report):
    settings = QUICK | {"run.keep_runs": 1, "run.retries": 0}
    with on_statement(PURGING, lambda _: hold(report)):
        summary = sqlite.run(settings)
    report.execute("END")
    assert "not purged" in summary.warnings[-1]
    assert shown(sqlite) == {2: ROWS}
    sqlite.run(settings)
    assert (stored(sqlite)["forecast"], stored(sqlite)["history"]) == ({3}, {1})


def test_a_full_disk(sqlite, monkeypatch):
    sqlite.sell({f"P{i}": CATALOGUE["P1"] for i in range(60)})
    sqlite.run(QUICK)
    pages = sqlite.query("PRAGMA page_count").iloc[0, 0]
    opened = publish.output_engine

    def on_a_small_disk(*arguments, **options):
        engine = opened(*arguments, **options)
        limit = f"PRAGMA max_page_count = {pages + 20}"
        sa.event.listen(engine, "connect", lambda connection, _: connection.execute(limit))
        return engine

    sqlite.execute("UPDATE movements SET quantity = quantity + 1")  # so that no row is shared
    with monkeypatch.context() as patch:
        patch.setattr(publish, "output_engine", on_a_small_disk)
        patch.setattr("forecaster.job.stages.CHUNK", 10)
        with pytest.raises(sa.exc.OperationalError, match="disk is full"):
            unattended.run(sqlite.settings(QUICK), AS_OF)
    assert shown(sqlite) == {1: 720}
    assert set().union(*stored(sqlite).values()) == {1}
    assert "disk is full" in sqlite.view("forecast_runs")["error"][1]
    assert sqlite.run(QUICK).run_id == 3


@pytest.mark.parametrize(
    ("state", "said", "passes"),
    [
        ("40001", "Transaction was deadlocked on lock resources. (1205) (SQLExecDirectW)", True),
        ("42000", "Lock request time out period exceeded. (1222) (SQLExecDirectW)", True),
        ("42000", "Database is not currently available. (40613) (SQLDriverConnect)", True),
        ("42000", "Login to read-secondary failed. (4221) (SQLDriverConnect)", True),
        ("HY000", "Could not find database ID 5. (615) (SQLDriverConnect)", True),
        ("42000", "Database 'ERP' cannot be opened. (926) (SQLExecDirectW)", True),
        ("42000", "The request limit has been reached. (10928) (SQLExecDirectW)", True),
        ("42000", "SHUTDOWN is in progress. (6005) (SQLExecDirectW)", True),
        ("28000", "Login failed: script upgrade mode. (18401) (SQLDriverConnect)", True),
        ("42000", "Cannot open database. (4060) (SQLDriverConnect)", False),
        ("08001", "Die Zertifikatkette wurde ... (-2146893019) (SQLDriverConnect)", False),
        ("08001", "Nome principale non corretto. (-2146893022) (SQLDriverConnect)", False),
        ("08S01", "Communication link failure (0) (SQLEndTran)", True),
        ("HYT00", "Login timeout expired (0) (SQLDriverConnect)", True),
        ("08001", "SSL Provider: certificate verify failed (-1) (SQLDriverConnect)", False),
        ("28000", "Login failed for user 'u'. (18456) (SQLDriverConnect)", False),
        ("42S02", "Invalid object name 'T1205'. (208) (SQLExecDirectW)", False),
        ("42000", "The transaction log is full. (9002) (SQLExecDirectW)", False),
        ("23000", "The duplicate key value is (1205). (2627) (SQLExecDirectW)", False),
    ],
)
def test_which_sql_server_errors_pass(state, said, passes):
    error = sa.exc.DBAPIError(None, None, Exception(state, f"[{state}] {said}"))
    wrapped = ForecasterError("in our words")
    wrapped.__cause__ = error
    assert is_transient(error) == is_transient(wrapped) == passes


def test_a_database_that_does_not_exist_is_not_waited_for(postgres, caplog):
    postgres.url += "_typo"
    with pytest.raises(ForecasterError, match="does not exist"):
        unattended.run(postgres.settings(), AS_OF)
    assert "Trying again" not in caplog.text


def roll_back_unseen(db):
    """As a server might, without a word. What follows is a new transaction."""
    connection = db.connection.dbapi_connection
    connection.rollback()
    if db.dialect.name == "sqlite":
        connection.execute("BEGIN")


@pytest.mark.parametrize("skus", [[], ["P1"]], ids=["full", "sku"])
@pytest.mark.parametrize(
    "stage",
    [
        ["UPDATE forecaster_lease SET.* step="],
        ["UPDATE forecaster_(state|member)"],
        ["UPDATE forecaster_(state|member)", "UPDATE forecaster_lease SET.* step="],
    ],
    ids=["a chunk", "the pointers alone", "the publication"],
)
def test_a_rollback_that_the_driver_does_not_report_fails_the_run(warehouse, stage, skus):
    warehouse.sell(CATALOGUE)
    warehouse.run(QUICK)
    archived = warehouse.query("SELECT * FROM forecaster_archive")
    with (
        on_statement(stage, roll_back_unseen),
        pytest.raises(ForecasterError, match=r"run 2.* Nothing was published"),
    ):
        warehouse.run(QUICK, skus=skus)
    assert (shown(warehouse), statuses(warehouse)) == ({1: ROWS}, ["succeeded", "failed"])
    assert warehouse.query("SELECT * FROM forecaster_archive").equals(archived)


def test_a_publication_that_cannot_be_read_back_is_a_warning(postgres):
    postgres.sell(CATALOGUE)

    def lose_the_reply(db):
        cut(postgres, db)
        db.execute(sa.select(1))

    with on_statement([*PUBLISHING, "step=", "SELECT count"], lose_the_reply):
        summary = postgres.run(QUICK | {"run.retries": 0})
    assert "could not be read back" in summary.warnings[-1]
    assert (shown(postgres), statuses(postgres)) == ({1: ROWS}, ["succeeded"])


def test_the_default_pauses_outlast_a_failover_of_a_minute():
    pauses = []
    attempts = tenacity.Retrying(
        stop=tenacity.stop_after_attempt(RunSettings().retries + 1),
        wait=BACK_OFF,
        sleep=pauses.append,
    )
    with pytest.raises(tenacity.RetryError):
        attempts(lambda: 1 / 0)
    assert pauses[0] < 1
    assert 60 <= sum(pauses) < 65


@pytest.fixture
def own_signals():
    """After a request to stop, the handlers stay for the rest of the process."""
    before = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    yield
    for number, handler in before.items():
        signal.signal(number, handler)


@pytest.mark.parametrize(
    "stage",
    [[*LEASING, "FROM forecaster_run"], READING, WRITING, PUBLISHING],
    ids=["tidying", "reading", "writing", "publishing"],
)
def test_a_stop_that_the_driver_turns_into_an_outage_ends_the_run(
    postgres, caplog, own_signals, stage
):
    def stop_as_pyodbc_does(db):
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGTERM)
        cut(postgres, db)
        db.execute(sa.select(1))

    postgres.sell(CATALOGUE)
    with (
        on_statement(stage, stop_as_pyodbc_does),
        pytest.raises(KeyboardInterrupt),
        stopping_on_signals(),
    ):
        unattended.run(postgres.settings(QUICK), AS_OF)
    assert "Trying again" not in caplog.text
    assert shown(postgres) == {}
    errors = postgres.view("forecast_runs")["error"].tolist()
    assert errors == ["The run was stopped before it published."]


def test_a_run_leaves_no_lock_for_the_garbage_collector(sqlite, report):
    gc.disable()
    try:
        for _ in range(2):
            assert sqlite.run(QUICK).warnings == ()
        report.execute("PRAGMA busy_timeout = 0")
        report.execute("BEGIN EXCLUSIVE")
    finally:
        gc.enable()
