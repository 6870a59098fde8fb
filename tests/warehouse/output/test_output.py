"""Creating the output tables, and putting rows into them."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime
from threading import Event

import numpy as np
import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.warehouse.connection.bulk_insert import insert_frame
from forecaster.warehouse.connection.connect import output_engine, writing
from forecaster.warehouse.output import migrate as migration
from forecaster.warehouse.output.migrate import VERSION_TABLE, migrate
from forecaster.warehouse.output.read_views import open_published, read_view
from tests.support import SEASON, Warehouse

CLASSIC = {"forecast.policy": "classic"}


@pytest.fixture
def engine(warehouse):
    engine = output_engine(warehouse.settings())
    yield engine
    engine.dispose()


def tables(warehouse):
    return sa.inspect(warehouse.engine).get_table_names()


def test_the_output_in_a_new_schema_with_an_awkward_name(postgres):
    schema = 'Fore.cast "50%"; --'
    postgres.sell({"A": SEASON * 2})
    flags = {"output.schema": schema, **CLASSIC}
    for skus in ([], ["A"]):
        postgres.run(flags, skus=skus)
    assert tables(postgres) == ["movements"]
    assert VERSION_TABLE in sa.inspect(postgres.engine).get_table_names(schema)
    with open_published(postgres.settings(flags)) as db:
        many = ["A", *map(str, range(2500))]
        assert len(read_view(db, "forecast_history_current", many)) == 24
        assert read_view(db, "forecast_history_current", []).empty


def test_a_read_only_source_is_left_byte_for_byte(sqlite, tmp_path):
    sqlite.sell({"A": SEASON * 2})
    source, output = tmp_path / "warehouse.db", Warehouse("sqlite:///output.db")
    before = source.read_bytes()
    flags = {"db": f"sqlite:///file:{source.as_posix()}?mode=ro&uri=true", "output.url": output.url}
    with pytest.raises(ForecasterError, match="Nothing is published"):
        open_published(sqlite.settings(flags)).__enter__()
    sqlite.run(flags | CLASSIC)
    assert len(output.view("forecast_history_current")) == 24
    assert source.read_bytes() == before


def test_a_failed_migration_leaves_nothing(warehouse, engine, monkeypatch):
    monkeypatch.setattr(migration, "view_statements", lambda *_: ["SELECT * FROM nowhere"])
    with pytest.raises(sa.exc.DBAPIError):
        migrate(engine)
    assert tables(warehouse) == []


def test_a_second_migration_waits_for_the_first(warehouse, engine, monkeypatch):
    upgrade, current, upgrades, checks = migration._upgrade, migration.is_current, [], []
    both_began = Event()

    def is_current(db):
        checks.append(current(db))
        if len(checks) == 3:  # the first has looked twice, and the second once
            both_began.set()
        return checks[-1]

    def slow_upgrade(db):
        upgrades.append(pool.submit(migrate, engine) if not upgrades else None)
        assert both_began.wait(60)
        upgrade(db)

    monkeypatch.setattr(migration, "is_current", is_current)
    monkeypatch.setattr(migration, "_upgrade", slow_upgrade)
    with ThreadPoolExecutor(1) as pool:
        migrate(engine)
        upgrades[0].result()
    assert checks == [False, False, False, True]


def test_a_view_of_the_users_is_not_replaced(warehouse, engine):
    warehouse.execute("CREATE VIEW forecast_current AS SELECT 1 AS theirs")
    with pytest.raises(ForecasterError, match="already has forecast_current"):
        migrate(engine)
    assert list(warehouse.view("forecast_current")) == ["theirs"]


def test_the_tables_of_a_newer_version_are_refused(warehouse, engine):
    migrate(engine)
    warehouse.execute(f"UPDATE {VERSION_TABLE} SET version_num = '9999'")
    with pytest.raises(ForecasterError, match="newer forecaster"):
        migrate(engine)


def test_frames_become_plain_rows(engine):
    table = sa.Table(
        "plain",
        sa.MetaData(),
        sa.Column("id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("word", sa.Unicode(6)),
        sa.Column("x", sa.Double),
        sa.Column("day", sa.DATE),
        sa.Column("at", sa.DateTime),
    )
    days = np.array(["2024-02-29T10:30", "NaT", "NaT", "NaT"], "datetime64[s]")
    words = ["\\N\t\n東", pd.NA, "a😀😀😀", "a\0b"]
    x = np.array([0.5, np.nan, np.inf, -1], np.float32)
    frame = pd.DataFrame({"id": [1, 2, 3, 2**40], "word": words, "x": x, "day": days, "at": days})
    with writing(engine).begin() as db:
        table.create(db)
        insert_frame(db, table, frame)
        assert db.execute(table.select().order_by(table.c.id)).all() == [
            (1, "\\N\t\n東", 0.5, date(2024, 2, 29), datetime(2024, 2, 29, 10, 30)),
            (2, None, None, None, None),
            (3, "a😀😀", None, None, None),
            (2**40, "ab", -1, None, None),
        ]
    with pytest.raises(sa.exc.IntegrityError), writing(engine).begin() as db:
        insert_frame(db, table, frame)


def test_a_connection_lost_in_a_bulk_insert_is_a_sqlalchemy_error(postgres):
    table = sa.Table("t", sa.MetaData(), sa.Column("a", sa.Integer))
    table.create(postgres.engine)
    with pytest.raises(sa.exc.OperationalError) as caught, postgres.engine.begin() as db:
        ours = db.scalar(sa.func.pg_backend_pid())
        postgres.execute("SELECT pg_terminate_backend(:pid, 60000)", pid=ours)
        insert_frame(db, table, pd.DataFrame({"a": [1]}))
    assert caught.value.connection_invalidated
