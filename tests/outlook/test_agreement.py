"""Published figures agree with one another, and with what planners have said."""

import shutil
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from typer.testing import CliRunner

import forecaster
from forecaster.backtest import backtest
from forecaster.cli import app
from tests.planning.buyer import planned, sold, table
from tests.support import command, movements_at

EDGES = ["lower_95", "lower_80", "quantity", "upper_80", "upper_95"]


def cli(warehouse, *arguments):
    done = CliRunner().invoke(app, [*map(str, arguments), "--db", warehouse.url])
    assert done.exit_code == 0, done.output
    return " ".join(done.output.split())


def test_minimum_stock_is_the_band_s_edge_under_an_override(warehouse):
    warehouse.sell({"A": sold([37] * 36)})
    flags = {"planning.lead_time_days": 31, "planning.service_level": 0.9}
    warehouse.run(flags)
    cli(warehouse, "override", "A", "2025-01", 400)
    warehouse.run(flags)
    january = warehouse.view("forecast_current").iloc[0]
    stock = warehouse.view("forecast_sku_current")["min_stock"].item()
    assert 400 < stock == np.ceil(january["upper_80"]) < january["upper_95"] < 500


def test_a_lead_time_that_reaches_the_end_date_holds_all_the_demand_left():
    life = np.diff(90_000 * np.exp(-8 * np.exp(-0.06 * np.arange(71))))
    items = table("sku end_date lead_time_days", ("A", "2027-06-30", 1000))
    short, long = (planned({"A": sold(life)}, items=items, horizon=h).skus for h in (12, 36))
    assert short["phase"].item() == "decline"
    assert short["lead_time_demand"].item() == short["remaining_demand"].item()
    assert long["remaining_demand"].item() == short["remaining_demand"].item()


@pytest.mark.parametrize("month", ["2025-03", "2026-08"])
def test_an_override_of_an_ended_sku_is_its_last_buy(sqlite, month):
    sqlite.sell({"A": [*sold([30] * 20), *[0] * 26], "B": sold([30] * 46)})
    sqlite.run({"forecast.horizon": 24})
    cli(sqlite, "override", "A", month, 100)
    sqlite.run({"forecast.horizon": 24})
    sku = sqlite.view("forecast_sku_current").iloc[0]
    assert (sku["phase"], sku["remaining_demand"]) == ("dormant", 100)
    assert 100 < sku["last_buy"] < 120
    said = cli(sqlite, "explain", "A")
    assert "An override is behind it, which adds 100" in said
    assert "stray orders" not in said


def test_nothing_is_forecast_after_an_end_though_its_family_was_raised(warehouse):
    skus = ["DORMANT", "ENDED", "KEPT", "REPLACED"]
    warehouse.put("movements", movements_at({(sku, "North"): sold([50] * 30) for sku in skus}))
    items = pd.DataFrame({"sku": skus, "family": "Pipes"})
    warehouse.put("items", items)
    warehouse.run()
    cli(warehouse, "override", "--family", "Pipes", "2025-01..2025-12", "+20%")
    raised = warehouse.view("forecast_current")["quantity"]

    ends = {"phase": ["dormant", None, None, None], "end_date": [None, "2025-03-31", None, None]}
    warehouse.put("items", items.assign(**ends))
    warehouse.put("supersessions", table("old_sku new_sku date", ("REPLACED", "NEW", "2025-07-01")))
    warnings = " ".join(warehouse.run({"feed.check": False}).warnings)
    assert "do nothing until that is taken back: 'DORMANT', 'ENDED', 'REPLACED'" in warnings
    months_on_sale = {"DORMANT": 0, "ENDED": 3, "KEPT": 12, "REPLACED": 6}
    for view in ("forecast_current", "forecast_location_current"):
        selling = (warehouse.view(view).set_index("sku")["upper_95"] > 0).groupby("sku").sum()
        assert selling[skus].to_dict() == months_on_sale
    listed = warehouse.view("forecast_overrides_current").set_index("sku")["status"]
    assert set(listed) == {"applied", "after_end"}
    assert (listed == "applied").groupby("sku").sum().to_dict() == months_on_sale
    assert warehouse.view("forecast_sku_current")["min_stock"][0] == 0
    said = cli(warehouse, "explain", "ENDED")
    assert "The override of 2025-04 and 8 later months does nothing" in said
    assert "stale" not in said

    warehouse.put("items", items)
    warehouse.execute("DELETE FROM supersessions")
    warehouse.run({"feed.check": False})
    assert warehouse.view("forecast_current")["quantity"].tolist() == raised.tolist()


@pytest.mark.parametrize("override", [0.001, 0.09, 153])
def test_an_overridden_slow_mover_has_ordered_bands_with_some_width(warehouse, override):
    warehouse.sell({"A": [1, *[0] * 20, 1, *[0] * 18], "B": sold([30] * 40)})
    warehouse.run()
    cli(warehouse, "override", "A", "2025-01", override)
    low95, low80, quantity, high80, high95 = warehouse.view("forecast_current").loc[0, EDGES]
    assert 0 <= low95 <= low80 < quantity <= high80 <= high95
    assert high80 - low80 > 0.2 * quantity


def test_the_back_test_scores_what_a_run_would_have_published(sqlite):
    days, rng = pd.date_range("2021-01-01", "2025-01-19"), np.random.default_rng(0)
    rates = {
        "STEADY": np.full(len(days), 5),
        "SURGES": np.where(days >= "2024-01-01", 15, 5),  # in the month of the origin
        "ENDS": np.where(days <= "2024-04-15", 5, 0),
        "LAUNCH": np.where(days >= "2024-06-01", 5, 0),
    }
    sales = pd.DataFrame({sku: rng.poisson(rate) for sku, rate in rates.items()}, days)
    rows = sales.rename_axis("date").melt(var_name="sku", value_name="quantity", ignore_index=False)
    sqlite.put("movements", rows.reset_index().query("quantity > 0"))
    dates = ("ENDS", "2024-04-15", None, None), ("LAUNCH", None, "2024-06-01", "STEADY")
    sqlite.put("items", table("sku end_date launch_date like_sku", *dates))
    scores = backtest(sqlite.settings(), date(2025, 1, 20), origins=1).scores
    score = scores.query("phase == 'all' and model == 'auto'").iloc[0]

    sqlite.run(as_of=date(2024, 1, 20))
    published = sqlite.view("forecast_current").pivot(index="month_start", columns="sku")
    actual = sales.resample("MS").sum().loc["2024", published["quantity"].columns]
    misses = published["quantity"].to_numpy() - actual
    assert score["forecasts"] == 4
    assert score["error"] == approx(np.sqrt((misses**2).mean()).sum() / actual.mean().sum())
    inside = actual.ge(published["lower_80"].to_numpy()) & actual.le(
        published["upper_80"].to_numpy()
    )
    assert score["in_80"] == approx(inside.to_numpy().mean())


def test_monthly_totals_do_not_give_the_back_test_its_first_month(sqlite):
    sqlite.sell({"A": [10] * 36 + [90] * 12})
    first, later = (backtest(sqlite.settings(), date(2025, 1, day), 1).scores for day in (1, 20))
    pd.testing.assert_frame_equal(first, later)


def test_other_code_with_the_same_version_does_not_reuse_what_was_learned(sqlite, tmp_path):
    package = tmp_path / "clone" / "forecaster"
    shutil.copytree(Path(forecaster.__file__).parent, package)
    sqlite.sell({"A": sold([30] * 24)})

    def runs():
        arguments = ("run", "--db", sqlite.url, "--as-of", "2025-01-01", "--workers", 1)
        return command(*arguments, cwd=package.parent).returncode == 0

    assert runs()
    sqlite.execute("UPDATE forecaster_learned SET content = 'not for other code to read'")
    assert not runs()
    with (package / "models" / "theta.py").open("a") as source:
        source.write("\nCHANGED = True\n")
    assert runs()


def test_an_override_of_the_month_in_which_a_sku_has_ended_asks_for_no_stock(sqlite):
    days = pd.date_range("2023-01-01", "2025-01-19")
    rng = np.random.default_rng(0)
    rows = [(sku, day, rng.poisson(20)) for sku in "AB" for day in days]
    movements = table("sku date quantity", *rows)
    sqlite.put("movements", movements.query("sku == 'B' or date <= '2025-01-10'"))
    sqlite.put("items", table("sku end_date", ("A", "2025-01-10")))
    sqlite.run(as_of=date(2025, 1, 20))
    cli(sqlite, "override", "A", "2025-01", 600)
    sqlite.run(as_of=date(2025, 1, 20))
    sku = sqlite.view("forecast_sku_current").iloc[0]
    assert sku[["min_stock", "lead_time_demand", "remaining_demand", "last_buy"]].eq(0).all()


def test_alerts_hold_sales_against_the_band_that_was_published(warehouse):
    sales = {"DORMANT": sold([300] * 36), "RAISED": sold([300] * 36, seed=2)}
    warehouse.sell(sales)
    warehouse.put("items", table("sku phase", ("DORMANT", None)))
    warehouse.run()
    for sku in sales:
        cli(warehouse, "override", sku, "2025-01", 5000)
    warehouse.put("items", table("sku phase", ("DORMANT", "dormant")))
    warehouse.run({"feed.check": False})
    band = warehouse.view("forecast_current").query("sku == 'RAISED'").iloc[0]

    warehouse.execute(
        "INSERT INTO movements (sku, date, quantity) VALUES ('RAISED', '2025-01-15', 300)"
    )
    warehouse.run({"feed.check": False}, date(2025, 2, 1))
    alerts = warehouse.view("forecast_alerts_current").query("kind == 'outside_band'")
    assert alerts["sku"].tolist() == ["RAISED"]
    assert f"{band['lower_95']:,.0f} to {band['upper_95']:,.0f}" in alerts["message"].item()


def test_the_workbook_shows_nothing_after_an_end(sqlite, tmp_path):
    sqlite.sell({"A": sold([30] * 24), "B": sold([30] * 24)})
    sqlite.run()
    cli(sqlite, "override", "A", "2025-02..2025-04", 50)
    sqlite.put("items", table("sku end_date", ("A", "2025-02-28")))
    sqlite.run({"feed.check": False})
    cli(sqlite, "export", tmp_path / "plan.xlsx")
    shown = pd.read_excel(tmp_path / "plan.xlsx", "Forecast").iloc[0]
    assert shown[["2025-02", "2025-03", "2025-04"]].tolist() == [50, 0, 0]
