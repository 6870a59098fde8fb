"""The scripts in sql/, run as a DBA would run them."""

import re
import uuid
from contextlib import closing

import pytest
import sqlalchemy as sa

from forecaster import pipeline
from forecaster.errors import ForecasterError
from forecaster.settings import load_settings
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.ddl import scripts
from forecaster.warehouse.output.migrate import is_current
from forecaster.warehouse.output.schema import VIEWS
from tests.support import AS_OF, ROOT, SEASON, Warehouse, movements

ROLES = ("forecaster", "forecast_reader", "forecast_planner")


def run_script(warehouse, text):
    with closing(warehouse.engine.raw_connection()) as connection:
        if warehouse.engine.name == "sqlite":
            connection.executescript(text)
        else:
            for batch in re.split(r"^GO$", text, flags=re.MULTILINE):
                connection.cursor().execute(batch)
        connection.commit()


def test_the_generated_scripts_are_up_to_date():
    def words(text):  # a library's new version may break lines elsewhere
        return text.split()

    for path, text in scripts().items():
        stored = (ROOT / "sql" / path).read_text(encoding="utf-8")
        assert words(stored) == words(text), "Run: python -m forecaster.warehouse.ddl sql"


def test_identity_insert_is_set_only_for_tables_that_have_an_identity():
    script = scripts()["mssql/tables.sql"]
    having = re.findall(r"CREATE TABLE (\S+) \([^;]* IDENTITY", script)
    assert having
    assert set(re.findall(r"SET IDENTITY_INSERT (\S+)", script)) <= set(having)


@pytest.mark.parametrize("name", ["tables", "upgrade_from_0001"])
def test_sql_servers_scripts_name_their_schema_and_stop_at_an_error(name):
    script = re.sub("--.*", "", scripts()[f"mssql/{name}.sql"])
    objects = r"\b(?:TABLE|VIEW|TRIGGER|INTO|UPDATE|FROM|JOIN|REFERENCES)\s+(\S*forecast\S*)"
    names = re.findall(objects, script) + re.findall(
        r"(?:INDEX|TRIGGER)\s+\S+\s+ON\s+(\S+)", script
    )
    assert len(names) > len(VIEWS)
    assert [name for name in names if not name.lstrip("(").startswith("[forecast].")] == []
    *batches, resume, undo, _ = map(str.strip, re.split(r"^GO$", script, flags=re.MULTILINE))
    assert set(batches[1::2]) == {"IF @@ERROR <> 0 SET NOEXEC ON;"}
    assert batches[-2] == "COMMIT;"
    assert (resume, undo) == ("SET NOEXEC OFF;", "IF @@TRANCOUNT > 0 ROLLBACK;")


def test_a_run_accepts_the_tables_of_the_script(warehouse):
    script = scripts()[f"{warehouse.engine.name}/tables.sql"]
    run_script(warehouse, script.replace("[forecast]", "[dbo]"))
    engine = output_engine(warehouse.settings())
    with engine.connect() as db:
        assert is_current(db)
    engine.dispose()
    warehouse.sell({"A": SEASON * 2})
    warehouse.run({"forecast.policy": "classic"})
    sizes = {name: len(warehouse.view(name)) for name in VIEWS}
    assert (sizes["forecast_sku_current"], sizes["forecast_history_current"]) == (1, 24)


class Erp:
    """The example ERP. Roles belong to the whole server, so each has a name of this test's own."""

    def __init__(self, admin):
        self.admin, self._suffix = admin, uuid.uuid4().hex[:12]
        sold = movements({"A": SEASON * 2})
        ledger = {"item_code": sold["sku"], "posting_date": sold["date"], "entry_type": "Sale"}
        admin.put("stock_ledger", ledger | {"quantity": -sold["quantity"]})
        admin.put("item", {"item_code": ["A"], "name": "Pipe", "category": "X", "unit_price": 1.0})
        admin.execute(f"REVOKE ALL ON DATABASE {admin.engine.url.database} FROM PUBLIC")
        admin.execute("REVOKE CREATE ON SCHEMA public FROM PUBLIC")

    def apply(self, text):
        text = re.sub(rf"\b({'|'.join(ROLES)})\b", rf"\1_{self._suffix}", text)
        run_script(self.admin, text.replace(" erp ", f" {self.admin.engine.url.database} "))

    def login(self, role):
        self.apply(f"ALTER ROLE {role} LOGIN PASSWORD '{self._suffix[::-1]}'")
        url = self.admin.engine.url.set(
            username=f"{role}_{self._suffix}", password=self._suffix[::-1]
        )
        return Warehouse(url.render_as_string(hide_password=False))

    def drop_roles(self):
        for role in self.admin.query("SELECT rolname FROM pg_roles")["rolname"]:
            if role.endswith(self._suffix):
                self.admin.execute(f"DROP OWNED BY {role} CASCADE; DROP ROLE {role}")


@pytest.fixture
def erp(postgres):
    erp = Erp(postgres)
    try:
        for name in ("source_views", "grants"):
            erp.apply((ROOT / "sql" / "postgresql" / f"{name}.sql").read_text())
        yield erp
    finally:
        erp.drop_roles()


def example_settings(job, flags=None):
    quick = {"compute.workers": 1, "forecast.policy": "classic"}
    return load_settings(
        ROOT / "config" / "forecaster.toml", {"db": job.url, **quick, **(flags or {})}
    )


def failures(settings):
    return " ".join(f.text for f in Checkup(settings, AS_OF).findings() if f.exit_code)


def assert_denied(login, *statements):
    for statement in statements:
        with pytest.raises(sa.exc.ProgrammingError, match="permission denied"):
            login.execute(statement)


def test_the_grants_are_enough_and_no_more(erp):
    job = erp.login("forecaster")
    settings = example_settings(job)
    for skus in ([], ["a"], []):
        assert not failures(settings)
        assert pipeline.run(settings, AS_OF, skus).skus == 1
    assert_denied(
        job,
        "SELECT * FROM stock_ledger",
        "DELETE FROM forecast_source.movements",
        "CREATE TABLE public.t (a int)",
        "CREATE SCHEMA other",
    )
    for _ in range(2):  # again after an upgrade
        erp.apply(scripts()["postgresql/readers.sql"])
    erp.apply("GRANT CONNECT ON DATABASE erp TO forecast_reader")
    reader, planner = erp.login("forecast_reader"), erp.login("forecast_planner")
    override = (
        "INSERT INTO forecast.forecast_overrides (sku, month_start, quantity) "
        "VALUES ('A', '2025-01-01', 7)"
    )
    planner.execute(override)
    seen = {name: reader.view(f"forecast.{name}") for name in VIEWS}
    assert seen["forecast_current"]["quantity"][0] == 7
    assert_denied(reader, override, "SELECT * FROM forecast.forecaster_forecast")
    assert_denied(planner, "DELETE FROM forecast.forecaster_run")


def test_missing_rights_are_named(erp):
    job = erp.login("forecaster")
    for schema, words in {
        "public": "create tables in the schema",
        "new": "create the schema",
    }.items():
        settings = example_settings(job, {"output.schema": schema})
        assert f"may not {words} {schema}" in failures(settings)
        with pytest.raises(
            ForecasterError, match=r"cannot be created.*grants\.sql.*output\.schema"
        ):
            pipeline.run(settings, AS_OF)
    settings = example_settings(job, {"source.movements.table": "public.stock_ledger"})
    assert "Grant this login SELECT" in failures(settings)
    pipeline.run(example_settings(job), AS_OF)
    erp.apply("REVOKE DELETE ON forecast.forecaster_forecast FROM forecaster")
    assert "may not DELETE on forecaster_forecast." in failures(example_settings(job))
    erp.apply("REVOKE ALL ON ALL SEQUENCES IN SCHEMA forecast FROM forecaster")
    assert "use the sequence of forecaster_run" in failures(example_settings(job))
    with pytest.raises(sa.exc.ProgrammingError, match="permission denied for sequence"):
        pipeline.run(example_settings(job), AS_OF)
    erp.apply("CREATE SCHEMA closed; GRANT CREATE ON SCHEMA closed TO forecaster")
    assert "in the schema closed" in failures(example_settings(job, {"output.schema": "closed"}))
