"""Fixtures that give each test an empty database.

`warehouse` runs a test on SQLite, on PostgreSQL (FORECASTER_TEST_POSTGRES) and, when
FORECASTER_TEST_SQLSERVER is set, on SQL Server. Each URL's login must be able to create databases.
"""

import os
import uuid
from contextlib import contextmanager

import pytest
import sqlalchemy as sa

from tests.support import Warehouse

SERVERS = {"postgres": "FORECASTER_TEST_POSTGRES", "sqlserver": "FORECASTER_TEST_SQLSERVER"}
KINDS = ["sqlite", "postgres", *(["sqlserver"] if os.environ.get(SERVERS["sqlserver"]) else [])]


@contextmanager
def scratch_database(kind):
    url = os.environ.get(SERVERS[kind])
    if not url:
        pytest.skip(f"{SERVERS[kind]} is not set")
    name = f"forecaster_test_{uuid.uuid4().hex[:12]}"
    server = sa.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sa.NullPool)
    with server.connect() as db:
        db.exec_driver_sql(f"CREATE DATABASE {name}")
    try:
        yield Warehouse(server.url.set(database=name).render_as_string(hide_password=False))
    finally:
        with server.connect() as db:
            if kind == "sqlserver":
                db.exec_driver_sql(f"ALTER DATABASE {name} SET SINGLE_USER WITH ROLLBACK IMMEDIATE")
            db.exec_driver_sql(f"DROP DATABASE {name}{' WITH (FORCE)' * (kind == 'postgres')}")


@pytest.fixture
def sqlite(tmp_path):
    path = tmp_path / "warehouse.db"
    path.touch()
    return Warehouse(f"sqlite:///{path.as_posix()}")


@pytest.fixture
def postgres():
    with scratch_database("postgres") as database:
        yield database


@pytest.fixture
def sqlserver():
    with scratch_database("sqlserver") as database:
        yield database


@pytest.fixture(params=KINDS)
def warehouse(request):
    return request.getfixturevalue(request.param)
