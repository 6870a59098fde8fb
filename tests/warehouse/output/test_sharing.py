"""A later run writes only what has changed, and shows what a first run would."""

from datetime import date, timedelta

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from forecaster.warehouse.output import purge
from forecaster.warehouse.output.schema import RESULT_TABLES
from tests.run_support import CATALOGUE, QUICK, assert_as_if_first, post, rows_stored
from tests.support import SEASON, movements_at

pytestmark = pytest.mark.migrated

DAY = timedelta(days=1)
TIDY = QUICK | {"run.keep_runs": 1}


def written(warehouse, run):
    """{result table: the rows that this run stored there}, for the tables that have any."""
    counts = {
        name: len(warehouse.query(f"SELECT sku FROM {table.name} WHERE run_id = {run.run_id}"))
        for name, table in RESULT_TABLES.items()
    }
    return {name: count for name, count in counts.items() if count}


def test_a_second_night_writes_under_a_third_of_the_first(warehouse):
    warehouse.sell({sku: months * 2 for sku, months in CATALOGUE.items()})
    warehouse.put("stockouts", [{"sku": "P2", "date": "2024-03-05"}])
    first = written(warehouse, warehouse.run(QUICK))
    post(warehouse, "2025-01-01", dict.fromkeys(CATALOGUE, 3))
    second = written(warehouse, warehouse.run(QUICK, date(2025, 1, 2)))
    assert first.keys() >= {"history", "accuracy", "stockout"}
    assert second == {"sku": 6, "forecast": 72}
    members = len(CATALOGUE)
    assert 3 * (sum(second.values()) + members) <= sum(first.values()) + members
    assert_as_if_first(warehouse, QUICK, date(2025, 1, 2))


def test_later_nights_with_locations_and_stock(warehouse):
    """The running month moves every location's forecast, so only the past can be shared."""
    sites = {(sku, place): CATALOGUE[sku] for sku in ("P0", "P1") for place in ("North", "South")}
    warehouse.put("movements", movements_at(sites).assign(date=lambda rows: rows["date"] + 9 * DAY))
    warehouse.put("stock", [{"sku": s, "location": place, "on_hand": 99} for s, place in sites])
    warehouse.run(TIDY)
    for day, posted in ((3, "2025-01-02"), (4, "2024-12-20")):
        before = warehouse.view("forecast_location_current")
        row = {"sku": "P1", "location": "South", "date": posted, "quantity": 90}
        warehouse.put("movements", [row], append=True)
        warehouse.execute("UPDATE stock SET on_hand = on_hand - 20")
        rows = written(warehouse, warehouse.run(TIDY, date(2025, 1, day)))
        assert (rows.get("history", 0), rows["orders"]) == (12 * (posted < "2025"), len(sites))
        after = warehouse.view("forecast_location_current")
        assert (after["quantity"] != before["quantity"]).any()
        assert rows_stored(warehouse, "location") == len(after)
        assert_as_if_first(warehouse, TIDY, date(2025, 1, day))


def test_a_shared_past_does_not_keep_the_locations_forecast(sqlite):
    sqlite.put("movements", movements_at({("A", None): SEASON * 2, ("B", None): SEASON * 2}))
    sales = "INSERT INTO movements (sku, location, date, quantity) VALUES ('A', 'North', :day, 500)"
    sqlite.execute(sales, day="2025-01-02")
    sqlite.run({}, date(2025, 1, 3))
    sqlite.execute(sales, day="2025-01-03")
    rows = written(sqlite, sqlite.run({}, date(2025, 1, 4)))
    assert "location" in rows
    assert not rows.keys() & {"accuracy", "history"}
    assert_as_if_first(sqlite, {}, date(2025, 1, 4))
    sqlite.execute("DELETE FROM movements WHERE location = 'North'")
    sqlite.run({}, date(2025, 1, 5))
    assert_as_if_first(sqlite, {}, date(2025, 1, 5))


def test_later_nights_follow_credits_deleted_rows_and_pins(warehouse):
    def night(day, flags):
        warehouse.run(flags, date(2025, 1, day))
        assert_as_if_first(warehouse, flags, date(2025, 1, day))

    pinned = {"models.pins": [{"sku": "P5", "model": "seasonal_naive"}]}
    warehouse.sell(CATALOGUE | {"P6": [*SEASON, 9000, *SEASON, *SEASON[1:]]})
    warehouse.put("stockouts", [{"sku": "P6", "date": "2024-03-05"}])
    post(warehouse, "2024-11-20", {"P0": -400})
    warehouse.run(pinned)
    post(warehouse, "2025-01-01", {"P0": 500, "P1": -150, "P2": 9, "P3": 9, "P4": 9})
    warehouse.execute("DELETE FROM forecaster_accuracy WHERE sku = 'P2' AND model = 'ses'")
    warehouse.execute("DELETE FROM forecaster_history WHERE sku = 'P4' AND quantity > 600")
    warehouse.run(QUICK, skus=["P3"])
    night(2, pinned)
    post(warehouse, "2025-01-02", {"P1": 160})
    night(3, pinned)
    night(4, {})


def test_a_late_posting_rewrites_one_year_of_one_sku_and_a_new_month_only_its_own_year(warehouse):
    warehouse.sell(CATALOGUE)
    warehouse.run(TIDY)
    post(warehouse, "2023-05-20", {"P1": 7})
    assert written(warehouse, warehouse.run(TIDY))["history"] == 12
    assert_as_if_first(warehouse, TIDY)
    for month in (1, 2):
        post(warehouse, date(2025, month, 1), {sku: sold[0] for sku, sold in CATALOGUE.items()})
        run = warehouse.run(TIDY, date(2025, month + 1, 1))
        assert written(warehouse, run)["history"] == month * len(CATALOGUE)
    assert_as_if_first(warehouse, TIDY, date(2025, 3, 1))
    assert rows_stored(warehouse, "history") == 26 * len(CATALOGUE)
    judged = warehouse.view("forecast_realised").query("sku == 'P1'")
    assert judged["actual"].tolist() == [2 * SEASON[0]] * 3


def test_what_has_gone_from_the_input_goes_from_the_views_and_the_tables(warehouse, monkeypatch):
    monkeypatch.setattr(purge, "BATCH", 30)
    warehouse.sell(CATALOGUE)
    warehouse.put("stockouts", [{"sku": "P2", "date": "2024-03-05"}])
    warehouse.run(TIDY)
    warehouse.run(TIDY, skus=["P4"])
    warehouse.execute("DELETE FROM stockouts")
    warehouse.execute("DELETE FROM movements WHERE sku = 'P0'")
    warehouse.execute("DELETE FROM movements WHERE sku = 'P1' AND date < '2024-01-01'")
    warehouse.execute("UPDATE movements SET sku = 'p3' WHERE sku = 'P3'")
    run = warehouse.run(TIDY)
    assert written(warehouse, run)["history"] == 24  # p3's; P4 shares its single-SKU run's
    assert_as_if_first(warehouse, TIDY)
    assert rows_stored(warehouse, "stockout") == 0
    for name in ("history", "accuracy"):
        assert rows_stored(warehouse, name) == len(warehouse.view(f"forecast_{name}_current"))


def test_the_run_before_stays_whole_for_a_report_that_began_with_it(sqlite):
    sqlite.sell(CATALOGUE)
    for _ in range(2):
        post(sqlite, "2024-05-20", {"P1": 7})
        kept = sqlite.run(QUICK)
    then = sqlite.view("forecast_history_current")
    post(sqlite, "2024-05-20", {"P1": 7})
    sqlite.run(QUICK)
    assert rows_stored(sqlite, "history") == len(then) + 12
    sqlite.execute("UPDATE forecaster_state SET edition = :kept", kept=kept.run_id)
    assert_frame_equal(sqlite.view("forecast_history_current"), then)


def test_rows_that_someone_deleted_come_back(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.run(QUICK)
    sqlite.execute("DELETE FROM forecaster_history WHERE month_start = '2023-02-01'")
    sqlite.execute("DELETE FROM forecaster_accuracy")
    sqlite.run(QUICK)
    assert_as_if_first(sqlite, QUICK)


@pytest.mark.parametrize("change", [{"2024-01-01": 70, "2024-02-01": 80}, {"2024-01-01": 80.0001}])
def test_a_change_that_hardly_moves_the_total_is_seen(sqlite, change):
    sqlite.sell({"A": SEASON})
    sqlite.run(QUICK)
    for day, quantity in change.items():
        sqlite.execute("UPDATE movements SET quantity = :q WHERE date = :day", q=quantity, day=day)
    sqlite.run(QUICK)
    sold = sqlite.view("forecast_history_current").set_index("month_start")["quantity"]
    assert {day: sold[pd.Timestamp(day)] for day in change} == change


def test_a_purge_that_has_lost_the_lease_deletes_no_shared_rows(sqlite, monkeypatch):
    delete = purge._delete_parts

    def overtaken(*arguments):
        monkeypatch.setattr(purge, "_delete_parts", delete)
        sqlite.execute("DELETE FROM forecaster_lease")
        post(sqlite, "2024-05-20", {"P1": 7})
        sqlite.run(TIDY)
        delete(*arguments)

    sqlite.sell(CATALOGUE)
    monkeypatch.setattr(purge, "_delete_parts", overtaken)
    assert "not purged" in sqlite.run(TIDY).warnings[-1]
    assert_as_if_first(sqlite, TIDY)
