"""A pytest plugin that holds every statement the product executes to SQL Server's rules.

Whatever database a test uses, each statement is compiled again as T-SQL, and at the end all are
parsed. A run of the whole suite in CI also fails if some call that sends SQL was never recorded.
"""

import ast
import os
import sys
from fnmatch import fnmatch
from functools import cache
from pathlib import Path

import pytest
import sqlalchemy as sa

import forecaster
from tests import tsql_rules as rules

PACKAGE = Path(forecaster.__file__).parent
TESTS = str(Path(__file__).parent)
# Code that builds its SQL for the database at hand. It counts only when it is run on SQL Server's
# own dialect, which tests/warehouse/test_tsql.py does.
PER_DIALECT = (
    "warehouse/source/*",
    "warehouse/connection/dialects.py:*",
    "warehouse/connection/collation.py:*",
    "warehouse/migrations/*",
    "warehouse/output/migrate.py:*",
    "warehouse/output/rights.py:*",
    "warehouse/checkup.py:_filtered_values",
)
PORTABLE = ("warehouse/source/edits.py:*",)  # among those, but the same on every database
# Code that never reaches SQL Server.
OTHER_DATABASES = (
    "demo/*",
    "warehouse/connection/connect.py:_begin",
    "warehouse/output/lease.py:Lease._beat",
    "warehouse/output/migrate.py:_lock_postgresql",
    "warehouse/connection/bulk_insert.py:_insert_sqlite",
    "warehouse/source/locate.py:Places._read_only",
    "warehouse/connection/dialects.py:PostgreSQL.*",
    "warehouse/source/index_lookup.py:*",
)
# Sent past SQLAlchemy. All that the scripted driver is given is parsed, and so these too.
BY_THE_DRIVER = (
    "warehouse/connection/connect.py:_prepare",
    "warehouse/connection/sql_server.py:_is_not_online",
)
_SENDERS = {"execute", "executemany", "scalar", "scalars", "exec_driver_sql", "read_sql", "to_sql"}


@cache
def _among(place, patterns):
    return any(fnmatch(place, pattern) for pattern in patterns)


class Recorder:
    def __init__(self, package=PACKAGE):
        self.package = str(package) + os.sep
        self.statements = {}  # T-SQL: the line that sent it
        self.problems = set()
        self.lines = set()
        self._seen = set()

    def listen(self):
        sa.event.listen(sa.Engine, "before_cursor_execute", self._record)

    def stop(self):
        sa.event.remove(sa.Engine, "before_cursor_execute", self._record)

    def _record(self, db, cursor, text, parameters, context, many):
        frame = self._sender()
        if frame is None:
            return
        file = frame.f_code.co_filename.removeprefix(self.package).replace(os.sep, "/")
        names = [n for n in frame.f_code.co_qualname.split(".<locals>.") if not n.startswith("<")]
        place, line = f"{file}:{names[-1] if names else ''}", f"{file}:{frame.f_lineno}"
        native = db.dialect.name == "mssql"
        specific = _among(place, PER_DIALECT + OTHER_DATABASES) and not _among(place, PORTABLE)
        if (text, line) in self._seen or (specific and not native):
            return
        self._seen.add((text, line))
        self.lines.add(line)
        if not many and len(parameters) > rules.MAX_PARAMETERS:
            self.problems.add(f"{line}: more than {rules.MAX_PARAMETERS} parameters")
        try:
            if compiled := context.compiled:
                again = rules.as_tsql(compiled.statement, getattr(compiled, "column_keys", None))
                text = text if native else again
            self.statements[text] = line
        except (rules.Refused, sa.exc.SQLAlchemyError) as error:
            self.problems.add(f"{line}: {error}")

    def _sender(self):
        """The product's frame that sent the statement; None if a test or the dialect did."""
        frame = sys._getframe(2)
        while frame:
            path = frame.f_code.co_filename
            if path.startswith(self.package):
                return frame
            if path.startswith(TESTS) or f"sqlalchemy{os.sep}dialects" in path:
                return None
            frame = frame.f_back
        return None

    def refusals(self):
        errors = rules.syntax_errors({text: rules.as_batch(text) for text in self.statements})
        parsed = (f"{self.statements[text]}: {error}\n{text}" for text, error in errors.items())
        return sorted({*self.problems, *parsed})

    def unrecorded(self):
        return [
            f"{file}:{call.lineno}: no test ran this in its own process, so its T-SQL is unchecked"
            for path in sorted(Path(self.package).rglob("*.py"))
            for file in [path.relative_to(self.package).as_posix()]
            for name, call in _sending_calls(ast.parse(path.read_bytes()))
            if not _among(f"{file}:{name}", OTHER_DATABASES + BY_THE_DRIVER)
            and not any(
                f"{file}:{n}" in self.lines for n in range(call.lineno, call.end_lineno + 1)
            )
        ]


def _sending_calls(node, name=""):
    for child in ast.iter_child_nodes(node):
        if (
            isinstance(child, ast.Call)
            and child.args
            and getattr(child.func, "attr", "") in _SENDERS
        ):
            yield name, child
        inner = name
        if isinstance(child, ast.ClassDef | ast.FunctionDef):
            inner = f"{name}.{child.name}" if isinstance(node, ast.ClassDef) else child.name
        yield from _sending_calls(child, inner)


_recorder = Recorder()
_verdict = []


def pytest_configure():
    _recorder.listen()


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    statements, problems, lines = getattr(node, "workeroutput", {}).get("tsql", ({}, [], []))
    _recorder.statements.update(statements)
    _recorder.problems.update(problems)
    _recorder.lines.update(lines)


def pytest_sessionfinish(session):
    config, strict = session.config, os.environ.get("FORECASTER_TEST_NO_SKIPS")
    if hasattr(config, "workeroutput"):
        found = (_recorder.statements, list(_recorder.problems), list(_recorder.lines))
        config.workeroutput["tsql"] = found
        return
    if not _recorder.lines:
        return
    if rules.PARSER:
        failures = _recorder.refusals()
        _verdict.append(f"T-SQL: {len(_recorder.statements)} distinct statements parsed.")
    else:
        failures = sorted(_recorder.problems) + [rules.NO_PARSER] * bool(strict)
        _verdict.append(f"T-SQL: not parsed, because {rules.NO_PARSER}.")
    whole = config.args_source != config.ArgsSource.ARGS and not config.option.keyword
    if strict and whole and session.exitstatus == pytest.ExitCode.OK:
        failures += _recorder.unrecorded()
    _verdict.extend(f"FAILED T-SQL {failure}" for failure in failures)
    if failures and session.exitstatus == pytest.ExitCode.OK:
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_terminal_summary(terminalreporter):
    for line in _verdict:
        terminalreporter.write_line(line, red=line.startswith("FAILED"))
