"""Each location's part of its SKU's forecast."""

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import forecaster
from forecaster.job import trained_state
from forecaster.warehouse.output.schema import VIEWS
from tests.import_support import run_import, write
from tests.planning.planner import Plan, items, links, noisy
from tests.run_support import QUICK, assert_as_if_first
from tests.support import AS_OF, movements_at

TWO = {("A", "North"): [30] * 24, ("A", "South"): [10] * 24}


def january(plan):
    rows = plan.locations[plan.locations["month_start"] == "2025-01-01"]
    return {(row.sku, row.location): round(row.quantity, 1) for row in rows.itertuples()}


def test_locations_add_up_to_a_forecast_that_they_do_not_change():
    rows = movements_at(
        {
            (f"P{sku}", place): noisy(level * (sku + 1), 30 - 9 * (place == "c"), seed=sku)
            for sku in range(8)
            for place, level in (("a", 5), ("b", 0.2), ("c", 2), (None, 1))
        }
    )
    located = forecaster.forecast(rows, as_of=AS_OF, workers=1)
    plain = forecaster.forecast(rows.drop(columns="location"), as_of=AS_OF, workers=1)
    for name in ("forecast", "skus", "accuracy", "history"):
        assert_frame_equal(getattr(located, name), getattr(plain, name), check_exact=True)
    assert plain.locations.empty
    parts = located.locations
    totals = parts.groupby(["sku", "month_start"])["quantity"].sum()
    assert np.abs(totals.to_numpy() - plain.forecast["quantity"]).max() < 1e-9
    assert set(parts["location"].fillna("none")) == {"a", "b", "c", "none"}
    edges = parts[["lower_95", "lower_80", "quantity", "upper_80", "upper_95"]].to_numpy()
    assert (np.diff(edges, prepend=0) >= 0).all()
    width = (parts["upper_95"] / parts["quantity"]).groupby(parts["location"]).median()
    assert width["b"] > width["a"] > 1  # a small branch is the less certain


def test_a_sku_at_one_location_has_its_own_bands():
    plan = Plan({("A", "North"): noisy(20, 24)})
    names = ["quantity", "lower_95", "upper_80"]
    assert_frame_equal(plan.locations[names], plan.forecast[names])


def test_a_branch_that_closes_hands_its_share_on():
    histories = {(f"P{n}", "North"): [30] * 24 for n in range(10)}
    histories |= {(f"P{n}", "South"): [10] * 23 + [0] for n in range(10)}
    plan = Plan(histories)
    assert january(plan)["P0", "South"] == 0
    assert january(plan)["P0", "North"] == round(plan.months["P0"][0], 1)
    assert "count as closed and the others share their forecast: 'South'" in plan.warnings


def test_a_branch_that_drops_one_sku_loses_it_but_one_quiet_month_is_luck():
    histories = TWO | {(sku, "North"): [30] * 24 for sku in "BC"}
    histories |= {("B", "South"): [10] * 20 + [0] * 4, ("C", "South"): [10] * 23 + [0]}
    found = january(Plan(histories))
    assert found["B", "South"] < 0.1
    assert found["C", "South"] > 7


def test_a_fast_mover_s_new_branch_has_its_share_at_once_and_a_slow_one_s_does_not():
    histories = {("A", "North"): [30] * 24, ("A", "South"): [30, 30]}
    histories |= {("B", "North"): [1, 0, 0] * 8, ("B", "South"): [1]}
    share = Plan(histories).locations.groupby(["sku", "location"])["share"].first()
    assert 0.35 < share["A", "South"] <= 0.5
    assert 0.2 < share["B", "South"] < 0.6


def test_a_ledger_that_begins_to_name_locations_goes_by_them():
    histories = {}
    for sku in "ABCDE":
        histories |= {(sku, None): [40] * 20 + [0] * 3}
        histories |= {(sku, "North"): [30] * 3, (sku, "South"): [10] * 3}
    found = january(Plan(histories))
    assert [found["A", place] for place in ("", "North", "South")] == [0, 30, 10]


def test_successors_and_launches_get_locations():
    plan = Plan(
        TWO,
        supersessions=links(("A", "NEW", "2024-12-01", 2)),
        items=items(NEXT={"like_sku": "A", "launch_date": "2025-01-01"}),
    )
    found = january(plan)
    assert [found[sku, "North"] for sku in ("A", "NEW")] == [0, 60]
    assert found["NEXT", "North"] == pytest.approx(3 * found["NEXT", "South"], abs=0.2)
    assert found["NEXT", "South"] > 0


def test_days_out_of_stock_at_one_branch_are_made_up():
    histories = {("A", "North"): [30] * 22 + [15, 0], ("A", "South"): [10] * 24}
    out = [
        {"sku": "a", "location": "north ", "date": "2024-11-16", "end": "2024-12-10"},
        {"sku": "A", "location": "North", "date": "2024-12-05", "end": "9999-12-31"},
        {"sku": "A", "location": "West", "date": "2024-03-05"},
        {"sku": "A", "date": "2024-05-05", "end": "2024-05-01"},
    ]
    plan = Plan(histories, stockouts=pd.DataFrame(out).replace("9999-12-31", "2200-01-01"))
    assert january(plan) == {("A", "North"): 30, ("A", "South"): 10}
    assert plan.cleaning[["quantity", "cleaned"]].to_numpy().tolist() == [[25, 40], [10, 40]]
    assert "have no movements, so their rows do nothing: 'West'" in plan.warnings
    assert "end before their date" in plan.warnings


def test_days_out_of_stock_without_locations():
    out = pd.DataFrame([{"sku": "A", "date": "2024-11-01", "end": "2024-11-10"}])
    plan = Plan({"A": [30] * 22 + [26, 30]}, stockouts=out)
    assert plan.cleaning["cleaned"].tolist() == [36]  # a good month, and a third of a usual one


def test_through_a_database(warehouse, monkeypatch):
    rows = movements_at(TWO | {("B", None): [5] * 24, ("C", "NORTH "): [7] * 3})
    warehouse.put("movements", rows.drop(columns="location"))
    warehouse.run(QUICK)
    names = [name for name in VIEWS if name.endswith("_current")]
    before = {name: warehouse.view(name) for name in names}
    assert before["forecast_location_current"].empty
    warehouse.put("movements", rows.rename(columns={"location": "Depot"}))
    mapped = QUICK | {"source.movements.columns": {"location": "Depot"}}
    warehouse.run(mapped)
    for name in ("forecast_current", "forecast_sku_current", "forecast_history_current"):
        assert_frame_equal(warehouse.view(name).assign(run_id=1), before[name])

    def shown():
        view = warehouse.view("forecast_location_current").query("month_start < '2025-02-01'")
        return view[["sku", "location", "quantity"]].fillna("none").to_numpy().tolist()

    full = [["A", "North", 30], ["A", "South", 10], ["B", "none", 5], ["C", "North", 7]]
    assert shown() == full
    with monkeypatch.context() as patch:
        patch.setattr(trained_state, "train_locations", None)  # nothing is trained again
        for sku in "ABC":
            warehouse.run(mapped, skus=[sku])
        assert shown() == full
        warehouse.run(mapped)
    assert_as_if_first(warehouse, mapped)
    warehouse.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity) VALUES ('a', '2025-01-01', 80)"
    )
    assert shown()[:2] == [["A", "North", 60], ["A", "South", 20]]


def test_a_location_column_may_be_left_unread_and_a_bad_one_loses_no_sale(sqlite):
    sqlite.put("movements", movements_at({("A", "North"): [30] * 24, ("A", "x" * 101): [10] * 24}))
    assert "ignored the location of 24 row(s)" in " ".join(sqlite.run(QUICK).warnings)
    assert set(sqlite.view("forecast_current")["quantity"]) == {40}
    sqlite.run(QUICK | {"source.movements.columns": {"location": ""}})
    assert sqlite.view("forecast_location_current").empty


def test_a_file_whose_locations_were_ignored_is_not_doubled(warehouse, tmp_path):
    text = "sku,date,quantity,Warehouse\nA,2024-01-05,1,N\nA,2024-01-05,1,S\nB,2024-01-06,2,#N/A\n"
    path = write(tmp_path, text)

    def stored():
        return warehouse.view("movements")["location"].fillna("none").tolist()

    run_import(warehouse.url, path, "--column", "location=")
    warehouse.execute("ALTER TABLE movements DROP COLUMN location")  # as the release made it
    said = run_import(warehouse.url, path, "--add")
    assert "Gave their location to 2 rows" in said
    assert "1 row with no location" in said
    for flags in ((), ("--column", "location=")):
        assert "Nothing to import" in run_import(warehouse.url, path, *flags)
        assert stored() == ["N", "S", "none"]
    run_import(warehouse.url, write(tmp_path, text + "A,2024-01-05,1,W\n"))
    assert stored() == ["N", "S", "W", "none"]


def test_a_location_s_own_variation_sets_its_minimum_stock():
    calm, wild = noisy(100, 36), np.random.default_rng(0).gamma(3, 100 / 3, 36).round()
    plan = Plan({("A", "Calm"): calm, ("A", "Wild"): wild}, {"planning.lead_time_days": 31})
    stock, expected = plan.orders["min_stock"], january(plan)
    margin = {place: stock["A", place] - expected["A", place] for place in ("Calm", "Wild")}
    assert 0 < 3 * margin["Calm"] < margin["Wild"]
