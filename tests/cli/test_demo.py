import os
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest

from forecaster.demo import stories
from forecaster.demo.parts import sample
from forecaster.demo.warehouse import claim_files
from forecaster.errors import UsageError
from forecaster.history.codes import Codes
from forecaster.history.feed import feed_problem
from forecaster.history.frames import snapshot_of
from forecaster.history.items import PHASES
from forecaster.settings.operations import FeedSettings
from tests.report.sample import data_file
from tests.support import Warehouse, command


def test_demo_shows_everything_spares_the_users_things_and_its_commands_work(tmp_path):
    mine = {"forecaster-demo.db": "mine", "forecaster-demo-2.xlsx": "mine", "forecaster.toml": "["}
    for name, text in mine.items():
        Path(name).write_text(text)
    # Classic, because four runs under `auto` would be most of the test suite's time.
    Path("quick.toml").write_text(
        'db = "sqlite:///erp.db"\nforecast.policy = "classic"\n'
        'planning = { inbox = "planners", service_levels = { A = 0.98 } }'
    )
    folders = os.environ["PATH"].split(os.pathsep)
    scripts = Path(sys.executable).parent
    env = {"PATH": os.pathsep.join(f for f in folders if Path(f) != scripts)}
    if os.name != "nt":
        env["FORECASTER_OUTPUT__URL"] = "sqlite:///erp.db"
    done = command("demo", "--config", "quick.toml", env=env)
    assert done.returncode == 0, done.stderr
    assert "Warning" not in done.stderr
    assert "Peschechera" in done.stdout

    warehouse = Warehouse("sqlite:///forecaster-demo-3.db")
    skus = warehouse.view("forecast_sku_current").set_index("sku")
    assert set(skus["phase"]) == set(PHASES)
    real = skus.loc[~skus["description"].str.contains("generated"), "description"]
    assert real.str.contains("Peschechera").to_dict() == {"1P": True, "2P": True}
    assert skus.loc[stories.NEW, "replaces"] == stories.OLD
    forecast = warehouse.view("forecast_current").groupby("sku")["quantity"].agg(list)
    assert forecast[stories.UNLAUNCHED][1] == 0 < forecast[stories.UNLAUNCHED][2]
    assert forecast[stories.ENDING][7] == 0 < forecast[stories.ENDING][5]
    assert forecast[stories.OVERRIDDEN][2] == 150
    assert forecast[stories.PROMOTED][3] > 1.4 * forecast[stories.PROMOTED][2]
    lift = warehouse.view("forecast_current")["lift"].sum()
    assert f"a planned promotion, +{lift:.0f}" in done.stdout
    assert set(warehouse.view("forecast_stockouts_current")["sku"]) == {stories.SHORT}
    assert stories.SURGING in set(warehouse.view("forecast_alerts_current")["sku"])
    assert sorted(warehouse.view("forecast_value_added")["lag_months"]) == [0, 1, 2]
    orders = warehouse.view("forecast_orders_current")
    assert {"order", "short", "excess", "dead", "ok"} <= set(orders["status"])
    index = tmp_path / "forecaster-demo-3-report" / "index.html"
    assert index.as_uri() in done.stdout
    assert data_file(index, "summary")["skuCount"] == len(skus)
    to_order = data_file(index, "summary")["orders"]["lists"]["order"]["lines"]
    assert f"At 3 branches, {to_order} lines" in done.stdout
    assert to_order >= (orders["order_quantity"] > 0).sum() > 0
    assert Path("forecaster-demo-3-inbox/latest/plan.xlsx").exists()

    lines = done.stdout.partition("Try next:\n")[2].splitlines()
    assert len(lines) == 5
    for line in lines:
        tried = subprocess.run(
            line, shell=True, env=os.environ | env, capture_output=True, check=False
        )
        assert tried.returncode == 0, (line, tried.stderr)
    assert data_file(index, "summary")["health"]["rerun"] == 1
    assert Path("forecaster-demo-3.xlsx").exists()
    assert {name: Path(name).read_text() for name in mine} == mine
    assert not Path("erp.db").exists()
    assert not Path("planners").exists()


@pytest.mark.parametrize(
    "day", ["2027-01-01", "2028-02-29", "2027-03-01", "2027-08-02", "2027-12-31"]
)
def test_the_sample_is_a_healthy_feed_on_any_day(day):
    today = date.fromisoformat(day)
    tables = sample(today)
    snapshot = snapshot_of(tables.pop("movements"), today, Codes(), **tables)
    assert feed_problem(snapshot, FeedSettings()) is None
    assert not snapshot.warnings


@pytest.mark.parametrize(
    "url", ["sqlite:///mine.db", "postgresql://erp", "sqlite:///:memory:", "sqlite:///no/such.db"]
)
def test_only_a_new_sqlite_file_will_do(url, tmp_path):
    Path("mine.db").write_text("mine")
    with pytest.raises(UsageError):
        claim_files(url)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
