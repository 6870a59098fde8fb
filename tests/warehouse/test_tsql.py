"""The T-SQL that no other database can run: its own branches, the scripts, and the limits.

The real SQL Server dialect talks to a scripted driver here, so the statements are exactly those
that a server would get. They are parsed, not executed.
"""

import os
import re
import subprocess
import sys
import tomllib
from datetime import date, datetime
from itertools import product

import numpy as np
import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.connection.bulk_insert import BATCH, insert_frame
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.output import rights
from forecaster.warehouse.output.migrate import HEAD, VERSION_TABLE, migrate
from forecaster.warehouse.output.schema import RESULT_TABLES, VIEWS, metadata
from forecaster.warehouse.source.read import read_snapshot
from tests import tsql_rules as rules
from tests.scripted_driver import sent, settings
from tests.support import AS_OF, ROOT
from tests.tsql import Recorder

pytestmark = pytest.mark.skipif(not rules.PARSER, reason=rules.NO_PARSER)


def test_every_kind_of_mapping(driver):
    dates = [("date", None), ("day", None), ("int", None), ("text", None), ("int", "%Y%m")]
    dates += [("text", "%d/%m/%Y"), ("text", "%d %b %Y")]
    mappings = [{"columns": {"date": name}, "date_format": form} for name, form in dates]
    for name, decimal in product(["int", "text"], ".,"):
        both = {"columns": {"quantity_in": name, "quantity_out": name}, "decimal": decimal}
        mappings += [both, both | {"goods_in": "returns", "sales_are_negative": True}]
    mappings += [
        {"include": {"odd]name?": ["x'y"], "bit": True}, "exclude": {"float": 1, "guid": "0"}},
        {"table": "[Other db].dbo.[mov]]ements]"},
        {"query": "SELECT a AS sku FROM t WHERE b = '10:30' -- why\n;"},
    ]
    for mapping in mappings:
        assert list(read_snapshot(settings({"source.movements": mapping}), AS_OF).sales.skus) == [
            "A"
        ]
    assert len(sent(driver, "GROUP BY")) == 2 * len(mappings)
    assert sent(driver, re.escape("FROM [Other db].[dbo].[mov]]ements]"))
    assert not sent(driver, "x'y")


@pytest.mark.parametrize("code", ["sku", "int", "guid"])
def test_a_few_skus_and_very_many(driver, code):
    many = [str(number) for number in range(2500)]
    driver.answers["^SELECT DISTINCT"] = [(sku,) for sku in ("A", "Ö", *many)]
    mapping = {"columns": {"sku": code}, "include": {"text": list(map(str, range(500)))}}
    for skus in (["a", "ö", "7"], [f"muffler-{n}" for n in range(100)], many):
        read_snapshot(settings({"source.movements": mapping}), AS_OF, skus)
    named = {str(value) for _, values in sent(driver, r"max\(") for value in values}
    assert named >= set(many)


@pytest.mark.parametrize("schema", [None, "our plan"])
def test_migrations_and_views(driver, schema):
    migrate(output_engine(settings({"output.schema": schema})))
    prefix = re.escape(f"[{schema}].") if schema else ""
    for table in metadata.tables:
        assert sent(driver, rf"CREATE TABLE {prefix}{table} \("), table
    for view in VIEWS:
        assert sent(driver, f"^CREATE OR ALTER VIEW {prefix}{view} AS"), view
    created = "".join(sql for sql, _ in sent(driver, "CREATE TABLE"))
    assert not re.findall(r" (?:DATETIME|N?TEXT|VARCHAR\(max\))\b", created)


@pytest.mark.parametrize("schema", [None, "our plan"])
def test_an_upgrade_and_the_right_to_make_it(driver, schema):
    driver.answers = {
        "^SELECT .*version_num": [("0001",)],
        "INFORMATION_SCHEMA|sys.*(objects|schemas)": [(VERSION_TABLE,)],
        **driver.answers,
        "has_perms_by_name": [(0, 1)],
    }
    engine = output_engine(settings({"output.schema": schema}))
    with engine.connect() as db:
        (right,) = rights.missing_rights(db, installed=False)
    assert "sql/mssql/upgrade_from_0001.sql" in right
    migrate(engine)
    prefix = re.escape(f"[{schema}].") if schema else ""
    assert sent(driver, f"ALTER TABLE {prefix}forecaster_sku ADD last_buy ")
    assert sent(driver, f"^CREATE OR ALTER VIEW {prefix}forecast_sku_current ")
    assert not sent(driver, "DROP |CREATE TABLE forecaster_sku")  # a dropped view loses its grants


@pytest.mark.parametrize("exists", [True, False])
def test_the_server_says_whether_a_schema_exists_in_another_case(driver, exists):
    driver.answers["^SELECT schema_id"] = [(5 if exists else None,)]
    driver.answers["^SELECT sys.schemas.name"] = [("forecast",)] * exists
    engine = output_engine(settings({"output.schema": "Forecast"}))
    with engine.connect() as db:
        rights.missing_rights(db, installed=False)
    migrate(engine)
    assert [values for _, values in sent(driver, "^SELECT schema_id")] == [("Forecast",)] * 2
    assert len(sent(driver, "CREATE SCHEMA")) == (0 if exists else 2)  # the right, and the deed


def test_check(driver):
    for flags in ({}, {"output.schema": "forecast"}, {"source.case_sensitive_codes": True}):
        findings = list(Checkup(settings({"feed.check": False, **flags}), AS_OF).findings())
        assert not any(finding.exit_code for finding in findings), findings
    driver.answers = {
        "version_num": [(HEAD,)],
        "TABLE_SCHEMA, TABLE_NAME": [("dbo", "Ledger")],
        "INFORMATION_SCHEMA|sys.*(objects|schemas)": [(VERSION_TABLE,)],
        **driver.answers,
        r"max\(": [],
        "^SELECT CASE": [(1,)],
    }
    expected = {
        "holds 'A', 'Ö'": {"source.movements.include": {"text": "S"}},
        "It has: dbo.Ledger": {"source.movements.table": "absent"},
        "cannot hold both a1 and A1": {"source.case_sensitive_codes": True},
    }
    for words, flags in expected.items():
        assert words in str(list(map(vars, Checkup(settings(flags), AS_OF).findings())))
    with output_engine(settings({"output.schema": "dbo"})).connect() as db:
        assert rights.missing_rights(db, installed=False) == []
    assert sent(driver, "'OBJECT', 'DELETE'")
    assert sent(driver, "'SCHEMA', 'INSERT'")
    assert not sent(driver, r"^\s*(INSERT|UPDATE|DELETE|CREATE|ALTER|DROP)")


def test_bulk_inserts_are_in_batches_of_plain_values(driver):
    with output_engine(settings()).begin() as db:
        for table in RESULT_TABLES.values():
            size = BATCH + 2 if table.name.endswith("history") else 2
            frame = pd.DataFrame({column.name: _awkward(column, size) for column in table.c})
            insert_frame(db, table, frame)
            assert sent(driver, f"INSERT INTO {table.name} ")
    assert max(map(len, driver.many)) == BATCH
    values = [value for rows in driver.many for row in rows[:2] for value in row]
    assert {type(value) for value in values} <= {int, float, str, date, datetime, type(None)}
    assert all(np.isfinite(value) for value in values if isinstance(value, float))


def _awkward(column, size):
    if isinstance(column.type, sa.String):
        return ["Łódź-東", None] * (size // 2)
    if isinstance(column.type, sa.Date | sa.DateTime):
        return np.array(["2024-03-01", "NaT"] * (size // 2), "datetime64[s]")
    return np.array([1, np.inf] * (size // 2), np.float32)


def test_the_schema_keeps_to_the_limits():
    for table in metadata.tables.values():
        rules.check_keys(table)
        texts = [column.type for column in table.c if isinstance(column.type, sa.String)]
        assert all(kind.compile(rules.DIALECT).startswith("NVARCHAR") for kind in texts), table
        assert all((kind.length or 0) <= 4000 for kind in texts), table
        if table in RESULT_TABLES.values():  # (max) makes a bulk insert very slow
            assert all(kind.length for kind in texts), table
    for view in VIEWS.values():
        assert rules.as_tsql(view)


def test_every_script_and_example_query():
    scripts = {
        path: path.read_text(encoding="utf-8-sig")
        for folder in ("sql", "jobs", "config")
        for path in (ROOT / folder).rglob("*.sql")
        if path.parent.name not in ("postgresql", "sqlite")
    }
    assert ROOT / "sql" / "mssql" / "tables.sql" in scripts
    for path in (ROOT / "config").glob("*.toml"):
        for name, mapping in tomllib.loads(path.read_text("utf-8")).get("source", {}).items():
            if isinstance(mapping, dict) and "query" in mapping:
                scripts[path, name] = f"SELECT * FROM (\n{mapping['query']}\n) AS source"
    manual = (ROOT / "docs" / "databases.md").read_text("utf-8")
    (scripts["sqlcmd"],) = re.findall(
        "```sql\n(SET QUOTED_IDENTIFIER ON;.*?)```", manual, re.DOTALL
    )
    assert not rules.syntax_errors(scripts)


FAULTY = """
import sqlalchemy as sa
t = sa.table("t", sa.column("a", sa.Integer), sa.column("b", sa.Boolean))
def send(db):
    db.exec_driver_sql("CREATE TABLE t (a int, b int)")
    db.execute(sa.select(t).where(t.c.a.in_([1, 2])).order_by(t.c.a).limit(5))
    db.execute(sa.select(t).where(t.c.b.is_(True)))
    db.execute(sa.select(t).where(sa.tuple_(t.c.a, t.c.b).in_([(1, True)])))
    db.execute(sa.select(t).order_by(t.c.a.nulls_last()))
    db.execute(sa.select(t.c.a + 1).group_by(t.c.a + 1))
    db.execute(sa.select(sa.func.substr(t.c.a, 1)))
    db.execute(sa.select(t).where(t.c.a.in_(range(2100))))
    db.execute(t.insert().values([{"a": 1}] * 1001))
    db.execute(sa.schema.CreateTable(wide))
    db.exec_driver_sql("PRAGMA user_version")
def forgotten(db):
    db.execute(t.delete())
wide = sa.Table("w", sa.MetaData(), sa.Column("k", sa.Unicode(451), primary_key=True))
"""


def test_the_recorder_catches_each_fault(tmp_path, sqlite):
    (tmp_path / "faulty.py").write_text(FAULTY)
    module, recorder = {}, Recorder(tmp_path)
    exec(compile(FAULTY, str(tmp_path / "faulty.py"), "exec"), module)
    recorder.listen()
    try:
        with sqlite.engine.begin() as db:
            module["send"](db)
    finally:
        recorder.stop()
    assert sorted(int(refusal.split(":")[1]) for refusal in recorder.refusals()) == [*range(7, 16)]
    assert [line.split(": ")[0] for line in recorder.unrecorded()] == ["faulty.py:17"]


def test_a_refused_statement_fails_the_test_run_from_a_worker_too(tmp_path):
    (tmp_path / "test_it.py").write_text(
        "import sqlalchemy as sa\n"
        "from forecaster.warehouse.output import read_views\n"
        "def test_it():\n"
        "    read_views.VIEWS['v'] = sa.select(sa.literal_column('1').is_(True).label('x'))\n"
        "    read_views.read_view(sa.create_engine('sqlite://').connect(), 'v')\n"
    )
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", "tests.tsql", "-n", "1", "test_it.py"],
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert (run.returncode, "1 passed" in run.stdout) == (1, True), run.stdout
    assert "FAILED T-SQL warehouse/output/read_views.py" in run.stdout
