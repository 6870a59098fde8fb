"""What we send to SQL Server, and what we make of its errors, with a scripted driver."""

import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.warehouse.connection import sql_server
from forecaster.warehouse.connection.bulk_insert import insert_frame
from forecaster.warehouse.connection.connect import output_engine, source_engine
from forecaster.warehouse.connection.failures import CannotConnect
from forecaster.warehouse.connection.retries import retrying
from forecaster.warehouse.output.health import read_status
from forecaster.warehouse.output.migrate import HEAD, VERSION_TABLE
from forecaster.warehouse.output.read_views import read_together
from forecaster.warehouse.output.schema.runs import archive
from forecaster.warehouse.source.read import read_snapshot
from tests.scripted_driver import error, failing, sent, settings
from tests.support import AS_OF


@pytest.fixture(autouse=True)
def _a_new_process(monkeypatch):
    monkeypatch.setattr(sql_server, "_opened", set())


def log_in(flags=None):
    retrying(lambda: source_engine(settings(flags)).connect().close(), retries=2)


@pytest.mark.parametrize(
    ("installed", "named", "chosen"),
    [
        (["SQL Server"], None, "ODBC Driver 18 for SQL Server"),
        (
            ["SQL Server Native Client 11.0", "ODBC Driver 13 for SQL Server"],
            None,
            "ODBC Driver 18 for SQL Server",
        ),
        (["ODBC Driver 17 for SQL Server", "SQL Server"], None, "ODBC Driver 17 for SQL Server"),
        (
            [f"ODBC Driver {n} for SQL Server" for n in (19, 17)],
            None,
            "ODBC Driver 19 for SQL Server",
        ),
        (["SQL Server"], "SQL Server", "SQL Server"),
    ],
)
def test_no_driver_before_17_is_chosen_unasked(driver, monkeypatch, installed, named, chosen):
    monkeypatch.setattr("pyodbc.drivers", lambda: installed)
    log_in({"source.driver": named})
    assert driver.logins[0].startswith(f"driver={chosen};")


@pytest.mark.parametrize(
    ("number", "words", "cause"),
    [
        (-2146893019, "Die Zertifikatkette ist ungültig.", "certificate is not trusted"),
        (-2146893022, "Nome principale di destinazione scorretto.", "certificate is not trusted"),
        (-2146893022, "Impossibile generare il contesto SSPI.", "Windows authentication failed"),
    ],
)
def test_windows_in_another_language(driver, number, words, cause):
    driver.refusals = [error(number, "08001", words)]
    with pytest.raises(CannotConnect, match=cause):
        log_in()
    assert len(driver.logins) == 1


def test_a_missing_permission_in_another_language(driver):
    driver.answers = {r"^SELECT \* ": failing(error(229)), **driver.answers}
    with pytest.raises(UsageError, match="Grant this login SELECT"):
        read_snapshot(settings(), AS_OF)


@pytest.mark.parametrize("master", [None, 18456], ids=["not listed", "master is closed to us"])
def test_a_mistyped_database_fails_at_once(driver, caplog, master):
    driver.refusals = [error(4060), master and error(master)]
    with pytest.raises(CannotConnect, match="does not exist"):
        log_in()
    assert "Trying again" not in caplog.text


def test_a_database_that_is_recovering_is_waited_for(driver):
    driver.refusals = [error(4060)]
    driver.answers["SELECT state FROM sys.databases"] = [(2,)]
    log_in()
    assert ["database=master" in login for login in driver.logins] == [False, True, False]
    assert sent(driver, "SELECT state")[0][1] == ("ERP",)


def test_a_database_that_was_open_before_is_waited_for(driver):
    log_in()
    driver.refusals = [error(4060), error(4060)]
    log_in()
    assert ["database=ERP" in login for login in driver.logins] == [True] * 4


def test_every_connection_volunteers_to_lose_a_deadlock(driver):
    for engine in (source_engine(settings()), output_engine(settings())):
        engine.connect().close()
    assert len(sent(driver, "SET DEADLOCK_PRIORITY LOW")) == len(driver.logins) == 2


def test_a_bulk_insert_has_one_time_limit_and_a_long_read_has_none(driver, monkeypatch):
    limits = []
    with output_engine(settings()).begin() as db:
        monkeypatch.setattr(driver, "cursor", lambda: limits.append(driver.timeout) or driver)
        rows = {"origin_month": pd.to_datetime(["2024-01-01", "2024-02-01"]), "edition": 1}
        insert_frame(db, archive, pd.DataFrame(rows))
        db.execute(sa.select(sa.literal_column("1")))
    assert limits == [300, 0]


@pytest.fixture
def installed(driver):
    tables = {"version_num": [(HEAD,)], "INFORMATION_SCHEMA|sys.objects": [(VERSION_TABLE,)]}
    driver.answers = tables | driver.answers
    return driver


def test_a_report_reads_again_after_a_deadlock(installed):
    installed.answers["forecast_overrides"] = []
    installed.answers["FROM forecaster_run"] = [(1,)]
    installed.answers["SELECT 7"] = failing(error(1205, "40001"), then=[(7,)])
    assert read_together(settings(), lambda db: db.scalar(sa.text("SELECT 7"))) == 7


def test_status_reads_again_after_a_deadlock_but_reports_an_outage_at_once(installed):
    installed.answers["FROM forecaster_lease"] = failing(error(1205, "40001"))
    assert "No full run" in read_status(settings()).problems[0]
    assert len(sent(installed, "FROM forecaster_lease")) == 2
    installed.refusals = [error(0, "HYT00")]
    with pytest.raises(CannotConnect, match="cannot be reached"):
        read_status(settings())
