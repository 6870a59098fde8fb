"""A full run is compared with the published one, by `run` and by `check`."""

from datetime import date
from pathlib import Path

import numpy as np
import pytest
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.errors import ForecasterError
from forecaster.warehouse import comparison
from tests.import_support import run_import, write
from tests.run_support import QUICK, shown
from tests.support import AS_OF, SEASON, movements

pytestmark = pytest.mark.migrated

SOLD = {
    f"P{i:02}": np.random.default_rng(i).poisson(np.array(SEASON * 2) * (i + 1)) for i in range(12)
}
TIMES_12 = "UPDATE movements SET quantity = quantity * 12"
ALL_END = {"sku": list(SOLD), "end_date": ["2025-02-28"] * len(SOLD)}


def check(warehouse):
    Path("forecaster.toml").write_text("".join(f"{k} = '{v}'\n" for k, v in QUICK.items()))
    result = CliRunner().invoke(app, ["check", "--db", warehouse.url, "--as-of", str(AS_OF)])
    return result.exit_code, result.output


def publish(warehouse):
    warehouse.sell(SOLD)
    warehouse.run(QUICK)


def assert_refused(warehouse, said):
    """By `check` and by `run`, until it is forced. Then the new numbers are the ones to keep."""
    before = shown(warehouse)
    code, output = check(warehouse)
    assert (code, said in output) == (1, True), output
    with pytest.raises(ForecasterError, match="--force") as refusal:
        warehouse.run(QUICK)
    assert said in str(refusal.value)
    assert shown(warehouse) == before
    assert said in " ".join(warehouse.run(QUICK | {"feed.check": False}).warnings)
    assert check(warehouse)[0] == 0
    assert warehouse.run(QUICK).warnings == ()


def test_quantities_multiplied_by_twelve(warehouse):
    publish(warehouse)
    warehouse.execute(TIMES_12)
    year = sum(values[-12:].sum() for values in SOLD.values())
    assert_refused(warehouse, f"12 of 12 SKUs, and in all went from {year:,} to {12 * year:,}")


def test_half_of_the_skus_lost_their_history(sqlite):
    publish(sqlite)
    sqlite.execute("DELETE FROM movements WHERE sku < 'P06'")
    assert_refused(sqlite, f"changes: 'P05' from {SOLD['P05'][-12:].sum():,} to 0; 'P04'")


def test_one_of_two_skus_lost_its_history(sqlite):
    sqlite.sell({sku: SOLD[sku] for sku in ("P00", "P01")})
    sqlite.run(QUICK)
    sqlite.execute("DELETE FROM movements WHERE sku = 'P00'")
    with pytest.raises(ForecasterError, match="far off for 1 of 2 SKUs"):
        sqlite.run(QUICK)


def test_a_ledger_of_one_month_may_catch_up_but_not_be_multiplied(sqlite):
    for sold in (11, 41):
        sqlite.sell({sku: [sold] for sku in SOLD})
        sqlite.run(QUICK)
    sqlite.execute(TIMES_12)
    with pytest.raises(ForecasterError, match="far off for 12 of 12 SKUs"):
        sqlite.run(QUICK)


def test_a_forecast_that_moves_with_no_new_sales(warehouse):
    publish(warehouse)
    total = warehouse.view("forecast_current")["quantity"].sum()
    warehouse.put("items", ALL_END)
    assert_refused(warehouse, f"forecast would go from {total:,.0f} to ")


def test_a_wrong_sign_stops_a_single_sku_run_too(sqlite):
    sqlite.sell(SOLD | {"CREDITS": [-1] * 24})
    sqlite.run(QUICK)
    sqlite.run(QUICK, skus=["CREDITS"])
    sqlite.execute("UPDATE movements SET quantity = -quantity")
    for skus in ([], ["P01"]):
        with pytest.raises(ForecasterError, match="sales_are_negative"):
            sqlite.run(QUICK, skus=skus)


def test_a_new_month_may_move_the_forecast_but_not_the_past(sqlite):
    publish(sqlite)
    february = date(2025, 2, 1)
    sqlite.sell({sku: [*values, values[0]] for sku, values in SOLD.items()}, february)
    sqlite.put("items", ALL_END)
    sqlite.execute(TIMES_12)
    with pytest.raises(ForecasterError, match="2024-01 to 2024-12"):
        sqlite.run(QUICK, february)
    sqlite.execute("UPDATE movements SET quantity = quantity / 12")
    assert sqlite.run(QUICK, february).warnings == ()


def test_ordinary_changes_pass(sqlite):
    publish(sqlite)
    sqlite.execute("UPDATE movements SET quantity = quantity * 100 WHERE sku = 'P11'")
    sqlite.execute("UPDATE movements SET sku = LOWER(sku)")
    sqlite.execute("DELETE FROM movements WHERE date < '2023-07-01' OR sku = 'p00'")
    for as_of in (AS_OF, date(2024, 3, 1)):
        (warning,) = sqlite.run(QUICK, as_of).warnings
        assert "ledger is short" in warning


def test_late_postings_explain_a_forecast_that_moves(sqlite):
    naive = QUICK | {"forecast.model": "naive"}
    sqlite.sell({sku: [101] * 23 + [71] for sku in SOLD})
    sqlite.run(naive)
    sqlite.sell({sku: [101] * 24 for sku in SOLD})
    sqlite.run(naive)
    assert set(sqlite.view("forecast_current")["units"]) == {101}


def test_a_change_of_settings_excuses_what_it_can_cause(sqlite):
    publish(sqlite)
    assert sqlite.run(QUICK | {"forecast.horizon": 3}).warnings == ()
    sqlite.execute(TIMES_12)
    with pytest.raises(ForecasterError, match="The past has changed"):
        sqlite.run(QUICK)
    sqlite.execute("ALTER TABLE movements RENAME TO pieces")
    assert sqlite.run(QUICK | {"source.movements.table": "pieces"}).warnings == ()


def test_the_first_run_after_an_upgrade(sqlite, monkeypatch):
    publish(sqlite)
    sqlite.execute(TIMES_12)
    monkeypatch.setattr(comparison, "__version__", "99.0")
    assert sqlite.run(QUICK).warnings == ()


def test_a_feed_that_catches_up_after_a_forced_run(sqlite):
    sqlite.sell({sku: values[:-6] for sku, values in SOLD.items()}, date(2024, 7, 1))
    sqlite.run(QUICK | {"feed.check": False})
    sqlite.sell(SOLD)
    assert sqlite.run(QUICK).warnings == ()


def test_the_nightly_import_of_stock_excuses_nothing(sqlite, tmp_path):
    publish(sqlite)
    sqlite.put("items", ALL_END)
    run_import(sqlite.url, write(tmp_path, "sku,on_hand\nP01,5\n"), "--table", "stock")
    with pytest.raises(ForecasterError, match="forecast would go from"):
        sqlite.run(QUICK)


def test_an_import_excuses_what_it_replaced_once(warehouse, tmp_path):
    def load(content, *flags):
        run_import(warehouse.url, write(tmp_path, content), *flags)

    load(movements(SOLD).to_csv(index=False))
    warehouse.run(QUICK)
    load(movements(SOLD).eval("quantity = quantity * 12").to_csv(index=False), "--replace", "all")
    assert check(warehouse)[0] == 0
    assert warehouse.run(QUICK).warnings == ()
    load("sku,end_date\n" + "".join(f"{sku},2025-02-28\n" for sku in SOLD), "--table", "items")
    assert warehouse.run(QUICK).warnings == ()
    warehouse.execute(TIMES_12)
    load("sku,date,quantity\nP01,2025-01-02,5\n")
    with pytest.raises(ForecasterError, match="The past has changed"):
        warehouse.run(QUICK, date(2025, 1, 3))
