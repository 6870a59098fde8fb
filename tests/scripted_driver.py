"""A stand-in for pyodbc's connection, under SQLAlchemy's real dialect for SQL Server."""

import re
from datetime import date, datetime
from decimal import Decimal
from uuid import UUID

import pytest

from forecaster.settings.loading import build_settings
from forecaster.warehouse.output.migrate import HEAD
from tests import tsql_rules as rules

COLUMNS = {"sku": str, "date": datetime, "quantity": Decimal, "text": str, "day": date}
COLUMNS |= {"int": int, "float": float, "bit": bool, "guid": UUID, "odd]name?": str}


class ScriptedDriver:
    """Stands for a pyodbc connection and its cursor, and answers by the statement's text."""

    autocommit, rowcount, timeout = False, 1, 0

    def __init__(self):
        self.sent, self.many, self.logins = [], [], []
        self.refusals = []  # of the next logins: an error, or None to let one in
        self.sizes = {}  # of columns, by name
        self.answers = {
            "ProductVersion": [("13.0.4001.0",)],
            r"^SELECT schema_name\(\)": [("dbo",)],
            "system_views": [("dm_exec_sessions",)],
            "OUTPUT inserted": [(HEAD,)],
            "transaction_isolation_level": [("READ COMMITTED",)],
            r"max\(": [("A", 20240301, 1.0, 1), ("A", 0, None, 1)],  # one row for a second pass
            "has_perms_by_name": lambda sql, _: [(1,) * sql.count("CASE WHEN")],
            "^SELECT object_id": lambda _, name: [(1 if re.search("mov|ite", name[0]) else None,)],
            "^SELECT CASE": [(0,)],
            "^SELECT DISTINCT": [("A",), ("Ö",)],
        }

    def connect(self, keywords, **_):
        self.logins.append(keywords)
        if self.refusals and (error := self.refusals.pop(0)):
            raise error
        return self

    def execute(self, sql, values=()):
        self.sent.append((sql, values))
        found = next((rows for key, rows in self.answers.items() if re.search(key, sql)), [])
        self.rows = list(found(sql, values) if callable(found) else found)
        width = len(self.rows[0]) if self.rows else 1
        columns = COLUMNS if sql.startswith("SELECT * ") else dict.fromkeys(range(width), int)
        described = [
            (str(name), kind, None, self.sizes.get(name, 20), *[None] * 3)
            for name, kind in columns.items()
        ]
        self.description = described if re.match(r"\s*SELECT", sql) or self.rows else None

    def executemany(self, sql, rows):
        self.many.append(rows)
        self.execute(sql, rows[0])

    def fetchall(self, *_):
        rows, self.rows = self.rows, []
        return rows

    def fetchone(self):
        return self.rows.pop(0) if self.rows else None

    def cursor(self):
        return self

    def close(self, *_):
        pass

    fetchmany = fetchall
    commit = rollback = setinputsizes = add_output_converter = close


@pytest.fixture
def driver(monkeypatch):
    """Whatever it was sent must parse, and keep within the limit on parameters."""
    if not rules.PARSER:
        pytest.skip(rules.NO_PARSER)
    pyodbc = pytest.importorskip("pyodbc", exc_type=ImportError)
    scripted = ScriptedDriver()
    monkeypatch.setattr(pyodbc, "connect", scripted.connect)
    yield scripted
    assert not rules.syntax_errors({sql: rules.as_batch(sql) for sql, _ in scripted.sent})
    assert all(len(values) <= rules.MAX_PARAMETERS for _, values in scripted.sent)


def error(number, state="42000", words="Ein Fehler."):
    """As pyodbc raises it from a server that does not speak English."""
    import pyodbc

    return pyodbc.Error(state, f"[{state}] [Microsoft][SQL Server]{words} ({number}) (SQLExecute)")


def failing(failure, then=()):
    """An answer that is an error the first time."""
    failures = [failure]

    def answer(*_):
        if failures:
            raise failures.pop()
        return then

    return answer


def settings(flags=None):
    return build_settings({"source.server": "127.0.0.1", "source.database": "ERP", **(flags or {})})


def sent(driver, pattern):
    return [(sql, values) for sql, values in driver.sent if re.search(pattern, sql, re.DOTALL)]
