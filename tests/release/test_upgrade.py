"""An earlier release's output tables are upgraded whole or not at all, by a run or by a DBA."""

import uuid
from datetime import date

import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.ddl import scripts
from forecaster.warehouse.output.migrate import HEAD, VERSION_TABLE
from tests.databases import sqlite_at
from tests.release import probes
from tests.release.probes import TODAY, import_tables
from tests.release.released import FIRST, RELEASES
from tests.release.stored import each
from tests.run_support import QUICK, started
from tests.support import Warehouse

DAY = date.fromisoformat(str(TODAY))
OUTDATED = [release for release in RELEASES if release.revision != HEAD]


def revision(database):
    return database.query(f"SELECT * FROM {VERSION_TABLE}")["version_num"].item()


def tables_and_views(database):
    """The columns of each."""
    found = sa.inspect(database.engine).get_multi_columns(kind=sa.engine.ObjectKind.ANY)
    return {name: [column["name"] for column in columns] for (_, name), columns in found.items()}


def assert_upgraded(database, stored, folder):
    new = tables_and_views(sqlite_at(folder / "new.db", migrated=True))
    assert revision(database) == HEAD
    assert {name: found for name, found in tables_and_views(database).items() if name in new} == new
    if "last_buy" not in stored.before["forecast_sku_current"][0]:
        assert database.view("forecast_sku_current")["last_buy"].isna().all()
    stored.assert_whole()


@each(OUTDATED)
def test_a_kill_half_way_leaves_the_release_s_database(release, warehouse, stored, tmp_path):
    released = tables_and_views(warehouse)
    steps = ["ALTER TABLE", f"UPDATE {VERSION_TABLE}", "VIEW.* forecast_sku_current"]
    steps += ["CREATE TABLE forecaster_orders"] * ("forecaster_orders" not in released)
    for statement in steps:
        with started(warehouse, [statement]) as doomed:
            assert doomed.pauses(), statement
        assert revision(warehouse) == release.revision
        assert tables_and_views(warehouse) == released
        stored.assert_whole()
    stored.cli("status")
    assert_upgraded(warehouse, stored, tmp_path)


def script_name(database, release):
    return f"{database.engine.name}/upgrade_from_{release.revision}.sql"


def run_upgrade_script(database, release, folder):
    path = folder / "upgrade.sql"
    path.write_text(scripts()[script_name(database, release)], encoding="utf-8")
    probes.run_script(database.url, path)


@each(OUTDATED)
def test_the_script_upgrades_as_a_run_does(release, warehouse, stored, tmp_path):
    run_upgrade_script(warehouse, release, tmp_path)
    assert_upgraded(warehouse, stored, tmp_path)


@pytest.fixture
def job(postgres, release):
    """A login that may change the rows of the release's tables, but does not own them."""
    probes.restore(postgres.url, release)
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
@pytest.mark.parametrize("release", OUTDATED, ids=str)
def test_a_login_that_may_not_upgrade_names_the_script(
    release, postgres, job, tmp_path, may_create
):
    script = f"sql/{script_name(postgres, release)}"
    if may_create:
        postgres.execute(f"GRANT CREATE ON SCHEMA public TO {job.engine.url.username}")
    assert (failures(postgres), script in failures(job)) == ("", True)
    with pytest.raises(ForecasterError, match=script):
        job.run(QUICK, DAY)
    assert revision(job) == release.revision
    run_upgrade_script(postgres, release, tmp_path)
    assert not failures(job)
    run = job.run(QUICK, DAY)
    assert set(job.view("forecast_sku_current")["run_id"]) == {run.run_id}


@pytest.mark.parametrize("release", OUTDATED, ids=str)
def test_grants_and_users_own_views_outlast_the_upgrade(postgres, job):
    postgres.execute("CREATE VIEW mine AS SELECT * FROM forecast_sku_current")
    postgres.run(QUICK, DAY)
    assert len(job.view("forecast_sku_current")["last_buy"]) == len(postgres.view("mine")) > 0


@each([FIRST])
def test_imported_tables_gain_the_new_columns(warehouse, stored):
    warehouse.execute("ALTER TABLE events DROP COLUMN shape")  # as if that were new too
    import_tables(warehouse.url, {"items": pd.DataFrame([{"sku": "NEW", "phase": "Growth"}])})
    items = warehouse.view("items").set_index("sku")
    assert items["phase"].dropna().to_dict() == {"NEW": "Growth"}
    stored.assert_unchanged(["items"], lambda row: row["sku"] != "NEW")
    assert items.loc["NEW", "description"] == "Pipe"
    fair = {"name": "Fair", "start": "2025-05-01", "shape": "step"}
    import_tables(warehouse.url, {"events": pd.DataFrame([fair])})
    events = warehouse.view("events")
    assert len(events) == len(stored.before["events"][1]) + 1
    assert events["shape"].dropna().tolist() == ["step"]


@pytest.mark.parametrize("release", [FIRST], ids=str)
def test_a_login_that_may_not_add_a_column_is_given_the_statement(postgres, job):
    items = {"items": pd.DataFrame([{"sku": "NEW", "phase": "decline"}])}
    with pytest.raises(ForecasterError, match="have a DBA run: ALTER TABLE items") as refusal:
        import_tables(job.url, items)
    postgres.execute(str(refusal.value).split("run: ")[1].split(". The")[0])
    import_tables(job.url, items)
    assert job.view("items")["phase"].dropna().tolist() == ["decline"]
