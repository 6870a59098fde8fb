"""Naming a database and logging in, on SQL Server through Microsoft's own driver."""

import json
import re
import socket
import sqlite3
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from threading import Thread
from urllib.parse import quote, quote_plus

import pytest
import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.settings import load_settings
from forecaster.settings.loading import build_settings
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.connection.address import output_address, source_address
from forecaster.warehouse.connection.connect import has_own_output, source_engine
from forecaster.warehouse.connection.failures import CannotConnect
from forecaster.warehouse.connection.retries import is_transient
from forecaster.warehouse.output.publish import start_run
from forecaster.warehouse.source.read import read_snapshot
from tests.run_support import QUICK
from tests.support import AS_OF, command
from tests.warehouse.erp import totals

PASSWORD = " {Zq;7}} p@s's/w+r=d%41é\\ "
LEDGER = """sku,date,number,quantity,kind
ab,2024-02-29,20240229,1,S
Ab ,2024-02-01 10:00,20240201,2.5,s
AB,2024-03-31,20240331,4,P
AB,2023-02-29,20230229,8,S
AB,2024-03-01,20240301,n/a,S
C,2024-12-31,20241231,16,S
C,2025-01-01,20250101,32,S
"""


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        (
            {"source.server": r"HOST\ERP", "source.database": "a;b"},
            r"driver=D;trusted_connection=yes;server=HOST\ERP;database={a;b}",
        ),
        (
            {"source.dsn": "My ERP", "source.user": "me", "source.password": "x}y"},
            "dsn=My ERP;uid=me;pwd={x}}y}",
        ),
        (
            {
                "db": "mssql://me:pw1@h/db",
                "source": {"database": "x", "port": 1, "password": "pw2"},
            },
            "driver=D;server=h,1;database=db;uid=me;pwd=pw1",
        ),
        ({"db": "mssql://me:p@ss@erp"}, "dsn=erp;uid=me;pwd=p@ss"),
        (
            {"db": "mssql+pyodbc://me@h:1444/db?driver=E+17&Encrypt=no", "source.password": "pw1"},
            "driver=E 17;encrypt=no;server=h,1444;database=db;uid=me;pwd=pw1",
        ),
        (
            {"source": {"server": "h", "user": "me", "trust_server_certificate": True}},
            "driver=D;trustservercertificate=yes;server=h;uid=me;encrypt=yes",
        ),
        (
            {"db": "mssql://me@h/db?TrustServerCertificate=Yes"},
            "driver=D;trustservercertificate=Yes;server=h;database=db;uid=me;encrypt=yes",
        ),
        (
            {"db": "mssql://me@h/db?Encrypt=no", "source.trust_server_certificate": True},
            "driver=D;encrypt=no;trustservercertificate=yes;server=h;database=db;uid=me",
        ),
        (
            {"source.server": "h", "source.options": {"Authentication": "ActiveDirectoryMsi"}},
            "driver=D;authentication=ActiveDirectoryMsi;server=h",
        ),
    ],
)
def test_odbc_strings(flags, expected):
    built = source_address(build_settings(flags)).odbc_string("D")
    assert built.replace("app=forecaster;", "") == expected


def test_the_output_takes_from_the_source_only_on_the_same_server():
    def output(**section):
        source = {"server": "h", "database": "erp", "schema": "s", "user": "me", "password": "pw1"}
        address = output_address(build_settings({"source": source, "output": section}))
        return address.url.host, address.url.database, address.schema, address.password

    assert output(database="out", schema="f") == ("h", "out", "f", "pw1")
    assert output(user="writer", password="pw2") == ("h", "erp", None, "pw2")
    assert output(user="writer") == ("h", "erp", None, None)
    assert output(url="postgresql://me@other/out") == ("other", "out", None, None)
    assert not has_own_output(build_settings({"db": "postgresql://me:pw1@h/erp"}))


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ({}, "No database is named"),
        ({"db": "warehouse.db"}, "looks like sqlite:///"),
        ({"db": "postgresql://me:Zq7@h:port/erp"}, "cannot be read"),
        ({"db": "mysql://me:Zq7@h/erp"}, "begins mysql is not supported"),
        ({"db": "sqlite://"}, "names no file"),
        ({"db": "sqlite:///absent.db"}, "'absent.db' does not exist"),
        ({"db": "sqlite:///a.db", "source.schema": "s"}, "no schemas"),
        ({"source.server": "h", "source.password": "Zq7"}, "without a user"),
        ({"source.server": "h", "source.schema": "erp.dbo"}, "goes in `source.database`"),
        ({"source.server": "h", "source.password_file": "absent"}, "Cannot read the password file"),
    ],
)
def test_what_cannot_name_a_database(flags, message):
    with pytest.raises(UsageError, match=message) as caught:
        source_engine(build_settings(flags))
    assert "Zq7" not in str(caught.value)


@pytest.mark.parametrize(
    "flags",
    [
        {"db": "postgresql://me@h/erp?autocommit=true"},
        {"db": "sqlite:///a.db?autocommit=1"},
        {"db": "mssql://me@h/erp?AutoCommit=Yes"},
        {"db": "mssql+pyodbc:///?odbc_connect=" + quote_plus("Server=h;AUTOCOMMIT=on")},
        {"source.server": "h", "source.options": {"autocommit": "true"}},
        {"source.server": "h", "output.options": {"autocommit": "true"}},
        {"source.server": "h", "output.url": "postgresql://me@h/erp?autocommit=true"},
    ],
)
def test_autocommit_is_refused(flags):
    with pytest.raises(UsageError, match="Take autocommit out"):
        output_address(build_settings(flags))


def test_autocommit_that_is_switched_off_stays_off(postgres):
    url = postgres.engine.url.update_query_dict({"autocommit": "false"})
    engine = source_engine(build_settings({"db": url.render_as_string(hide_password=False)}))
    with engine.connect() as db:
        assert db.connection.dbapi_connection.autocommit is False
    engine.dispose()


def connect(flags):
    engine = source_engine(build_settings(flags))
    try:
        with engine.connect() as db:
            return db.scalar(sa.text("SELECT COUNT(*) FROM movements"))
    finally:
        engine.dispose()


def refusal(flags):
    with pytest.raises(CannotConnect) as caught:
        connect(flags)
    assert "Zq" not in str(caught.value)
    return str(caught.value)


@pytest.fixture
def closed_port():
    with socket.socket() as held:  # bound, so that nobody else listens there
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def test_postgresql_failures(postgres, closed_port):
    url = postgres.engine.url

    def flags(**parts):
        return {"db": url.set(**parts).render_as_string(hide_password=False)}

    assert "the database does not exist" in refusal(flags(database=url.database + "_absent"))
    assert "the login failed. Check `source.user`" in refusal(
        flags(username=url.database, password=PASSWORD)
    )
    with pytest.raises(CannotConnect, match="cannot be reached") as caught:
        connect(flags(host="127.0.0.1", port=closed_port))
    assert isinstance(caught.value.__cause__, sa.exc.OperationalError)


@pytest.mark.parametrize("closed_first", [True, False])
def test_postgresql_tries_each_host_and_a_failed_login_wins(postgres, closed_port, closed_first):
    postgres.sell({"A": [1]})
    url = postgres.engine.url
    hosts = [url.host, f"127.0.0.1:{closed_port}"][:: -1 if closed_first else 1]
    url = url._replace(host=None, port=None).set(
        query={"host": hosts, "port": str(url.port or 5432)}
    )
    assert connect({"db": url.render_as_string(hide_password=False)}) == 1
    stranger = url.set(username=url.database, password="Zq7")
    with pytest.raises(CannotConnect, match=f"at {' or '.join(hosts)}.*login failed") as caught:
        connect({"db": stranger.render_as_string(hide_password=False)})
    assert not is_transient(caught.value)


def test_postgresql_is_waited_for_if_no_host_answers(closed_port):
    pytest.importorskip("psycopg")
    with pytest.raises(CannotConnect, match="cannot be reached") as caught:
        connect({"db": "postgresql://me@/erp?" + "&".join([f"host=127.0.0.1:{closed_port}"] * 2)})
    assert is_transient(caught.value)


def test_sqlite_without_returning_runs_and_takes_over_a_lease(sqlite, monkeypatch):
    monkeypatch.setattr(sqlite3.dbapi2, "sqlite_version_info", (3, 32, 0))  # SQLAlchemy reads this
    statements = []

    def record(db, cursor, statement, *_):
        statements.append(statement)

    sqlite.sell({"A": [1, 2, 3]})
    sa.event.listen(sa.Engine, "before_cursor_execute", record)
    try:
        with start_run(sqlite.settings(), AS_OF, full=True):
            sqlite.execute("UPDATE forecaster_lease SET host = 'other', renewed_at = '2001-01-01'")
            assert sqlite.run(QUICK).run_id == 2
    finally:
        sa.event.remove(sa.Engine, "before_cursor_execute", record)
    assert [statement for statement in statements if "RETURNING" in statement] == []


def test_a_sqlite_that_is_too_old_fails_check_and_run(sqlite, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 31, 1))
    (finding,) = Checkup(sqlite.settings(), AS_OF).findings()
    assert (finding.exit_code, "3.32 or later is needed" in finding.text) == (1, True)
    with pytest.raises(CannotConnect, match=r"3\.32 or later"):
        sqlite.run()


def test_postgresql_by_separate_fields(postgres):
    postgres.sell({"A": [1]})
    url = postgres.engine.url
    source = {"dialect": "postgresql", "server": url.host, "port": url.port, "user": url.username}
    assert connect({"source": source | {"database": url.database, "password": url.password}}) == 1


@pytest.mark.parametrize(
    ("module", "url", "cure"),
    [("pyodbc", "mssql", "Install unixODBC"), ("psycopg", "postgresql", "extra `postgres`")],
)
def test_a_driver_that_cannot_be_imported(monkeypatch, closed_port, module, url, cure):
    monkeypatch.setitem(sys.modules, module, None)
    assert cure in refusal({"db": f"{url}://127.0.0.1:{closed_port}/erp"})


def test_a_file_that_is_no_database():
    Path("sales.csv").write_text(LEDGER)
    assert "no SQLite database" in refusal({"db": "sqlite:///sales.csv"})


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """The settings for a stand-in that speaks SQL Server's protocol, with TLS and logins."""
    pytest.importorskip("pyodbc", exc_type=ImportError)
    logins = pytest.importorskip("pysqlbridge.logins")
    package = find_spec("mssql_python_odbc")
    pattern = "libs/linux/debian_ubuntu/x86_64/lib/libmsodbcsql-18*"
    driver = package and sys.platform == "linux" and list(Path(package.origin).parent.glob(pattern))
    if not driver:
        pytest.skip("ODBC Driver 18 from mssql-python-odbc is not installed")
    folder = tmp_path_factory.mktemp("bridge")
    (folder / "movements.csv").write_text(LEDGER)
    login = {"user": "me", "password_hash": logins.hash_password(PASSWORD, iterations=1000)}
    tables = [{"name": "movements", "csv": "movements.csv"}]
    (folder / "bridge.json").write_text(json.dumps({"logins": [login], "tables": tables}))
    arguments = ["--config", "bridge.json", "--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(
        [sys.executable, "-um", "pysqlbridge.server", *arguments],
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:
        try:
            port = next(line for line in process.stdout if "listening on" in line).split(":")[-1]
            Thread(target=process.stdout.read, daemon=True).start()
            yield {
                "server": "127.0.0.1",
                "port": int(port),
                "user": "me",
                "driver": str(driver[0]),
                "trust_server_certificate": True,
            }
        finally:
            process.kill()


def test_an_awkward_password_logs_in_however_it_is_given(server, monkeypatch):
    driver, port, braced = server["driver"], server["port"], PASSWORD.replace("}", "}}")
    keywords = f"Driver={{{driver}}};Server=127.0.0.1,{port};TrustServerCertificate=yes;UID=me"
    Path("password.txt").write_text(PASSWORD + "\n", encoding="utf-8")
    url = f"mssql://me:{quote(PASSWORD, safe='')}@127.0.0.1:{port}/master?driver={quote(driver)}"
    for flags in (
        {"source": server | {"password": PASSWORD}},
        {"source": server | {"password_file": "password.txt"}},
        {"db": url + "&TrustServerCertificate=yes"},
        {"db": "mssql+pyodbc:///?odbc_connect=" + quote_plus(f"{keywords};PWD={{{braced}}}")},
    ):
        assert connect(flags) == 7
    monkeypatch.setenv("FORECASTER_SOURCE__PASSWORD", PASSWORD)
    assert connect(load_settings(None, {"source": server}).model_dump(exclude_unset=True)) == 7


def test_a_dsn(server, tmp_path):
    """In a process of its own, because unixODBC reads its environment once."""
    (tmp_path / "odbc.ini").write_text(
        f"[My ERP]\nDriver={server['driver']}\nServer=127.0.0.1,{server['port']}\n"
        "TrustServerCertificate=yes\n"
    )
    login = {"DSN": "My ERP", "USER": "me", "PASSWORD": PASSWORD}
    env = {f"FORECASTER_SOURCE__{name}": value for name, value in login.items()}
    said = command("check", env=env | {"ODBCINI": str(tmp_path / "odbc.ini")}).stdout
    assert re.match(r"ok +source +Connected to SQL Server at DSN My ERP", said)


def test_sql_server_failures_name_the_cause_and_the_cure(server, closed_port):
    def changed(**source):
        return {"source": server | {"password": PASSWORD} | source}

    untrusted = refusal(changed(trust_server_certificate=False))
    assert re.search(r"certificate is not trusted.*source\.trust_server_certificate", untrusted)
    assert re.search("the login failed.*SOURCE__PASSWORD", refusal(changed(password="Zq;wrong")))
    missing = refusal(changed(driver="ODBC Driver 99 for SQL Server"))
    assert re.search("driver is missing.*Install Microsoft ODBC Driver 18.*Installed: ", missing)
    assert "DSN is not known" in refusal({"source.dsn": "forecaster test, absent"})
    quick = {"timeout": "1"}
    assert "cannot be reached" in refusal(changed(port=closed_port, options=quick))


def test_a_plain_run_explains_as_well_and_shows_no_password(server):
    url = f"mssql://me:Zq;wrong@127.0.0.1:{server['port']}/master?driver={quote(server['driver'])}"
    run = command("run", "--db", url + "&TrustServerCertificate=yes")
    assert (run.returncode, "the login failed. Check" in run.stderr) == (1, True), run.stderr
    assert "Zq" not in run.stdout + run.stderr


def test_the_stand_in_sums_a_ledger_from_our_tsql(server):
    """It takes no parameters and no COLLATE, so values are written in and the clause left out."""

    def simplify(db, cursor, statement, parameters, context, many):
        values = (f"N'{value}'" if isinstance(value, str) else str(value) for value in parameters)
        return re.sub(r" COLLATE \w+", "", re.sub(r"\?", lambda _: next(values), statement)), ()

    sa.event.listen(sa.Engine, "before_cursor_execute", simplify, retval=True)
    try:
        for column, skus in (("date", []), ("number", []), ("date", ["AB"])):
            mapping = {"columns": {"date": column}, "include": {"kind": "S"}, "max_bad_share": 1}
            source = server | {"password": PASSWORD, "movements": mapping}
            snapshot = read_snapshot(build_settings({"source": source}), AS_OF, skus)
            found = {(sku.lower(), month): q for (sku, month), q in totals(snapshot).items()}
            assert found == {("ab", "2024-02"): 3.5} | ({} if skus else {("c", "2024-12"): 16})
            assert re.search(r"1 row.*impossible date.*1 row.*'n/a'", " ".join(snapshot.warnings))
    finally:
        sa.event.remove(sa.Engine, "before_cursor_execute", simplify)
