"""Fixtures that give each test an empty database.

`warehouse` runs a test on SQLite, on PostgreSQL (FORECASTER_TEST_POSTGRES) and, when
FORECASTER_TEST_SQLSERVER is set, on SQL Server. Each URL's login must be able to create databases.

Tests marked `migrated` are not about a first run. On SQLite and PostgreSQL they get a copy of a
database that already has the output tables, which is quicker than migrating each.
"""

import os
import tempfile
import uuid
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import pytest
import sqlalchemy as sa

from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.output.migrate import migrate
from tests.support import Warehouse

SERVERS = {"postgres": "FORECASTER_TEST_POSTGRES", "sqlserver": "FORECASTER_TEST_SQLSERVER"}
KINDS = ["sqlite", "postgres", *(["sqlserver"] if os.environ.get(SERVERS["sqlserver"]) else [])]


@contextmanager
def scratch_database(kind, template=None):
    url = os.environ.get(SERVERS[kind])
    if not url:
        pytest.skip(f"{SERVERS[kind]} is not set")
    name = f"forecaster_test_{uuid.uuid4().hex[:12]}"
    server = sa.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sa.NullPool)
    with server.connect() as db:
        db.exec_driver_sql(
            f"CREATE DATABASE {name}" + (f" TEMPLATE {template}" if template else "")
        )
    try:
        yield Warehouse(server.url.set(database=name).render_as_string(hide_password=False))
    finally:
        with server.connect() as db:
            if kind == "sqlserver":
                db.exec_driver_sql(f"ALTER DATABASE {name} SET SINGLE_USER WITH ROLLBACK IMMEDIATE")
            db.exec_driver_sql(f"DROP DATABASE {name}{' WITH (FORCE)' * (kind == 'postgres')}")


def _migrate(warehouse):
    engine = output_engine(warehouse.settings())
    migrate(engine)
    engine.dispose()


@cache
def _migrated_file():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "template.db")
        _migrate(sqlite_at(path))
        return path.read_bytes()


def sqlite_at(path, migrated=False):
    path.write_bytes(_migrated_file() if migrated else b"")
    return Warehouse(f"sqlite:///{path.as_posix()}")


def _marks(request):
    return {mark.name for mark in request.node.iter_markers()}


@pytest.fixture(scope="session")
def postgres_template():
    with scratch_database("postgres") as database:
        _migrate(database)
        yield database.engine.url.database


@pytest.fixture
def sqlite(tmp_path, request):
    return sqlite_at(tmp_path / "warehouse.db", migrated="migrated" in _marks(request))


@pytest.fixture
def postgres(request):
    migrated = "migrated" in _marks(request)
    template = request.getfixturevalue("postgres_template") if migrated else None
    with scratch_database("postgres", template) as database:
        yield database


@pytest.fixture
def sqlserver():
    with scratch_database("sqlserver") as database:
        yield database


@pytest.fixture(params=KINDS)
def warehouse(request):
    return request.getfixturevalue(request.param)
