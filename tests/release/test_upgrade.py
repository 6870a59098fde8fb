"""The release's output tables are upgraded whole or not at all, by a run or by a DBA."""

import uuid
from datetime import date

import pandas as pd
import pytest

from forecaster.errors import ForecasterError
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.ddl import scripts
from forecaster.warehouse.output.migrate import HEAD, VERSION_TABLE
from tests.release import probes
from tests.release.probes import TODAY, import_tables
from tests.release.released import RELEASED
from tests.release.test_stored_database import USERS_TABLES, VIEWS, Stored
from tests.run_support import QUICK, started
from tests.support import Warehouse

DAY = date.fromisoformat(str(TODAY))
SKU_COLUMNS = RELEASED["view_columns"]["forecast_sku_current"]
ADDED = ["last_buy", "end_date", "factors"]


@pytest.fixture(params=["sqlite", "postgres"])
def database(request):
    return request.getfixturevalue(request.param)


def revision(database):
    return database.query(f"SELECT * FROM {VERSION_TABLE}")["version_num"].item()


def columns(database, name):
    return list(database.query(f"SELECT * FROM {name}"))


def test_a_kill_half_way_leaves_the_release_s_database(database):
    stored = Stored(database)
    table = columns(database, "forecaster_sku")
    steps = ("ALTER TABLE", "CREATE TABLE forecaster_orders", f"UPDATE {VERSION_TABLE}")
    for statement in (*steps, "VIEW.* forecast_sku_current"):
        with started(database, [statement]) as doomed:
            assert doomed.pauses(), statement
        assert revision(database) == "0001"
        assert columns(database, "forecaster_sku") == table
        assert columns(database, "forecast_sku_current") == SKU_COLUMNS
        stored.assert_unchanged(VIEWS + USERS_TABLES)
    stored.cli("status")
    assert revision(database) == HEAD
    assert columns(database, "forecast_sku_current") == [*SKU_COLUMNS, *ADDED]
    assert database.view("forecast_sku_current")["last_buy"].isna().all()
    stored.assert_unchanged(VIEWS + USERS_TABLES)


def run_upgrade_script(database, folder):
    path = folder / "upgrade.sql"
    path.write_text(scripts()[f"{database.engine.name}/upgrade_from_0001.sql"], encoding="utf-8")
    probes.run_script(database.url, path)


def test_the_script_upgrades_as_a_run_does(database, tmp_path):
    stored = Stored(database)
    run_upgrade_script(database, tmp_path)
    assert revision(database) == HEAD
    assert columns(database, "forecast_sku_current") == [*SKU_COLUMNS, *ADDED]
    stored.assert_unchanged(VIEWS + USERS_TABLES)


@pytest.fixture
def job(postgres):
    """A login that may change the rows of the release's tables, but does not own them."""
    probes.restore(postgres.url)
    role = f"job_{uuid.uuid4().hex[:12]}"
    postgres.execute(
        f"CREATE ROLE {role} LOGIN PASSWORD '{role}'; REVOKE CREATE ON SCHEMA public FROM PUBLIC; "
        f"GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO {role}; "
        f"GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO {role}"
    )
    url = postgres.engine.url.set(username=role, password=role)
    yield Warehouse(url.render_as_string(hide_password=False))
    postgres.execute(f"DROP OWNED BY {role}; DROP ROLE {role}")


def failures(login):
    return " ".join(f.text for f in Checkup(login.settings(), DAY).findings() if f.exit_code)


@pytest.mark.parametrize("may_create", [False, True])
def test_a_login_that_may_not_upgrade_names_the_script(postgres, job, tmp_path, may_create):
    script = "sql/postgresql/upgrade_from_0001.sql"
    if may_create:
        postgres.execute(f"GRANT CREATE ON SCHEMA public TO {job.engine.url.username}")
    assert (failures(postgres), script in failures(job)) == ("", True)
    with pytest.raises(ForecasterError, match=script):
        job.run(QUICK, DAY)
    assert revision(job) == "0001"
    run_upgrade_script(postgres, tmp_path)
    assert not failures(job)
    run = job.run(QUICK, DAY)
    assert set(job.view("forecast_sku_current")["run_id"]) == {run.run_id}


def test_grants_and_users_own_views_outlast_the_upgrade(postgres, job):
    postgres.execute("CREATE VIEW mine AS SELECT * FROM forecast_sku_current")
    postgres.run(QUICK, DAY)
    assert len(job.view("forecast_sku_current")["last_buy"]) == len(postgres.view("mine")) > 0


def test_imported_tables_gain_the_new_columns(database):
    stored = Stored(database)
    database.execute("ALTER TABLE events DROP COLUMN shape")  # as if that were new too
    import_tables(database.url, {"items": pd.DataFrame([{"sku": "NEW", "phase": "Growth"}])})
    items = database.view("items").set_index("sku")
    assert items["phase"].dropna().to_dict() == {"NEW": "Growth"}
    stored.assert_unchanged(["items"], lambda row: row["sku"] != "NEW")
    assert items.loc["NEW", "description"] == "Pipe"
    fair = {"name": "Fair", "start": "2025-05-01", "shape": "step"}
    import_tables(database.url, {"events": pd.DataFrame([fair])})
    events = database.view("events")
    assert len(events) == len(stored.before["events"][1]) + 1
    assert events["shape"].dropna().tolist() == ["step"]


def test_a_login_that_may_not_add_a_column_is_given_the_statement(postgres, job):
    items = {"items": pd.DataFrame([{"sku": "NEW", "phase": "decline"}])}
    with pytest.raises(ForecasterError, match="have a DBA run: ALTER TABLE items") as refusal:
        import_tables(job.url, items)
    postgres.execute(str(refusal.value).split("run: ")[1].split(". The")[0])
    import_tables(job.url, items)
    assert job.view("items")["phase"].dropna().tolist() == ["decline"]
