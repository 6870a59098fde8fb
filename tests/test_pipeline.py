"""The whole job against real databases."""

import json
from datetime import date

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from forecaster import pipeline
from forecaster.accuracy import indices
from forecaster.errors import UsageError
from forecaster.warehouse.output.schema import VIEWS
from forecaster.warehouse.source.read import read_snapshot
from tests.planning.planner import items, links, noisy
from tests.support import AS_OF, ROOT, SEASON, movements, muffler, mufflers

CATALOGUE = {"A-100": SEASON * 4, "B-200": muffler("2P")[:70], "C-300": [5, 9, 12, 20]}


def test_the_case_study(warehouse):
    warehouse.put("movements", mufflers())
    warehouse.run({"forecast.horizon": 24, "forecast.policy": "classic"}, date(2001, 11, 1))
    assert list(warehouse.view("forecast_sku_current")["phase"]) == ["decline", "decline"]
    forecast = warehouse.view("forecast_current").query("sku == '2P'")["quantity"].to_numpy()
    assert indices(forecast[None], muffler("2P")[None, 70:94], np.ones(1))["theil_t"][0] < 0.592


def test_history_is_net_sales_of_whole_months(warehouse):
    rows = [
        ("A", "2024-10-01", 10),
        ("A", "2024-10-31", -4),
        ("A", "2024-12-31", 7),
        ("A", "2025-01-09", 500),  # the running month
        ("B", "2025-01-10", 900),  # the as-of day itself
        ("C", "2025-01-02", 3),
    ]
    warehouse.put("movements", pd.DataFrame(rows, columns=["sku", "date", "quantity"]))
    warehouse.run(as_of=date(2025, 1, 10))
    history = warehouse.view("forecast_history_current")
    assert list(zip(history["month_start"].dt.month, history["quantity"], strict=True)) == [
        (10, 6),
        (12, 7),
    ]
    skus = warehouse.view("forecast_sku_current").set_index("sku")
    assert skus["age_months"].to_dict() == {"A": 3, "C": 0}
    assert skus.loc["C", "phase"] == "introduction"
    forecast = warehouse.view("forecast_current")
    assert forecast["month_start"].min() == pd.Timestamp("2025-01-01")
    assert forecast["quantity"][0] == 500  # the running month is never less than has sold
    assert forecast["quantity"][1:].between(1, 10).all()


def test_one_sku_is_replaced_with_the_numbers_of_a_full_run(warehouse):
    warehouse.sell(CATALOGUE)
    warehouse.run()
    before = warehouse.view("forecast_current")
    warehouse.put("movements", movements({"B-200": [400]}), append=True)
    summary = warehouse.run(skus=["c-300 "])
    after = warehouse.view("forecast_current")
    assert_frame_equal(after.drop(columns="run_id"), before.drop(columns="run_id"))
    assert set(after.loc[after["run_id"] == summary.run_id, "sku"]) == {"C-300"}
    warehouse.run(skus=["B-200"])
    assert (
        warehouse.view("forecast_history_current").query("sku == 'B-200'")["quantity"].max() > 400
    )


def test_one_sku_with_no_earlier_run_gets_the_numbers_of_a_full_run(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.run(skus=["C-300"])
    alone = sqlite.view("forecast_current").drop(columns="run_id")
    sqlite.run()
    full = sqlite.view("forecast_current").drop(columns="run_id").query("sku == 'C-300'")
    assert_frame_equal(alone, full.reset_index(drop=True))


def test_an_unknown_code_gets_near_matches(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.run()
    with pytest.raises(UsageError, match="Did you mean 'B-200'"):
        sqlite.run(skus=["B200"])


def test_a_run_that_fails_after_writing_shows_nothing(warehouse):
    warehouse.sell(CATALOGUE)
    warehouse.run()
    before = warehouse.view("forecast_current")

    def fail(done, total):
        assert_frame_equal(warehouse.view("forecast_current"), before)
        raise RuntimeError("out of luck")

    with pytest.raises(RuntimeError):
        pipeline.run(warehouse.settings({"forecast.horizon": 3}), AS_OF, progress=fail)
    assert_frame_equal(warehouse.view("forecast_current"), before)
    runs = warehouse.view("forecast_runs")
    assert list(runs["status"]) == ["succeeded", "failed"]
    assert "out of luck" in runs["error"][1]


def test_example_reports(warehouse):
    warehouse.sell(CATALOGUE)
    warehouse.put("items", {"sku": list(CATALOGUE), "family": ["Pipes", "Mufflers", "Pipes"]})
    warehouse.run()

    def report(name):
        return warehouse.query((ROOT / "sql" / "reports" / f"{name}.sql").read_text())

    quarter = warehouse.view("forecast_current").query("month_start < '2025-04-01'")
    families = report("next_quarter_by_family").set_index("family")["quantity"]
    assert families["Pipes"] == pytest.approx(quarter.query("sku != 'B-200'")["quantity"].sum())
    assert list(report("past_their_peak")["sku"]) == ["B-200"]
    worst = report("worst_forecasts")
    assert worst["rmse"].is_monotonic_decreasing
    assert worst["sku"].is_unique
    assert worst["sku"].iloc[-1] == "A-100"
    assert list(report("last_buys")["sku"]) == ["B-200"]
    stock = report("stock_by_class")
    assert stock["min_stock"].sum() == warehouse.view("forecast_sku_current")["min_stock"].sum()


def numbers_unpacked(view):
    """Parameters in JSON become columns, so that they are compared as every other number is."""
    for column in {"parameters", "curve"} & set(view):
        parsed = [json.loads(text) if isinstance(text, str) else {} for text in view.pop(column)]
        view = view.join(pd.DataFrame(parsed).add_prefix("fitted_"))
    return view


def test_one_sku_gets_every_decision_of_a_full_run_without_reading_the_rest(warehouse, monkeypatch):
    ramp = list(range(10, 200, 10))
    warehouse.sell(
        {
            "BIG": [10 * sold for sold in SEASON * 4],
            "OLD": [*SEASON * 3, *[0] * 4],
            "NEW": [90, 100, 110, 120],
            "RAMP": ramp,
            "JUMP": [*noisy(300, 30), 1500],
            "SMALL": [*noisy(3, 30), 25],
        }
    )
    described = items(
        RAMP={"family": "Pipes", "unit_price": 3},
        BIG={"unit_price": 9, "lead_time_days": 500},
        KIN={"family": "Pipes", "launch_date": "2025-02-10"},
        TWIN={"like_sku": "NEW"},
        NEXT={},
    )
    warehouse.put("items", described)
    warehouse.put("supersessions", links(("OLD", "NEW", None, 1), ("NEW", "NEXT", "2025-05-09", 2)))
    warehouse.put("stockouts", {"sku": ["OLD"], "date": ["2024-02-01"]})
    warehouse.run(as_of=date(2024, 12, 1))
    warehouse.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity)"
        " VALUES ('new', '2025-01-01', 7)"
    )
    warehouse.run()

    def everything():
        names = [name for name in VIEWS if name.endswith("_current") and "family" not in name]
        views = [warehouse.view(name).drop(columns="run_id", errors="ignore") for name in names]
        return [numbers_unpacked(view) for view in views]

    full = everything()
    assert "JUMP" in set(warehouse.view("forecast_alerts_current")["sku"])
    read = set()

    def reading(*arguments):
        snapshot = read_snapshot(*arguments)
        read.update(snapshot.sales.skus)
        return snapshot

    monkeypatch.setattr(pipeline, "read_snapshot", reading)
    for skus in (["kin"], ["TWIN"], ["NEXT"], ["NEW", "SMALL"], ["JUMP"]):
        assert warehouse.run(skus=skus).warnings == ()
    assert read == {"OLD", "NEW", "JUMP", "SMALL"}
    for before, after in zip(full, everything(), strict=True):
        assert_frame_equal(after, before)


def test_a_single_sku_run_warns_if_it_covers_other_months_than_the_rest(warehouse):
    warehouse.sell({"A": [10] * 24, "B": [5] * 24})
    warehouse.run()
    assert warehouse.run(skus=["A"]).warnings == ()
    (shorter,) = warehouse.run({"forecast.horizon": 3}, skus=["A"]).warnings
    assert "3 months from 2025-01, and the last full run's 12 months from 2025-01" in shorter
    earlier, short = warehouse.run(as_of=date(2024, 6, 9), skus=["A"]).warnings
    assert "ledger is short" in short
    assert "covers 12 months from 2024-06" in earlier


@pytest.mark.parametrize(("typed", "meant"), [("2Q", "2P"), ("7", "007")])
def test_a_very_short_code_gets_near_matches_too(sqlite, typed, meant):
    sqlite.sell({"2P": SEASON, "007": SEASON})
    with pytest.raises(UsageError, match=f"Did you mean '{meant}'"):
        sqlite.run(skus=[typed])
