"""A database that a release wrote opens whole, takes imports, and can be run on."""

from pathlib import Path

import pandas as pd

from tests.release import probes
from tests.release.probes import TODAY, import_tables, read
from tests.release.released import RELEASES, assert_kept_in_order, assert_only_appended
from tests.release.stored import each

pytestmark = each(RELEASES)


def test_it_opens_whole(stored, release):
    published = stored.view("forecast_runs").query("scope == 'full'")["run_id"].max()
    assert f"run {published}" in stored.cli("status")
    assert "Muffler" in stored.cli("explain", "FADING")
    assert "Fleet's order" in stored.cli("override")
    stored.cli("check", "--as-of", TODAY)
    stored.cli("report", "--out", "report")
    assert Path("report/index.html").is_file()
    assert any("Muffler" in path.read_text("utf-8") for path in Path("report").rglob("*.js"))
    assert_kept_in_order(release.surface["export_headings"], probes.export_headings(stored.url))
    exported = pd.read_excel("all.xlsx", dtype={"SKU": str}).set_index("SKU")
    assert exported.loc["007", "2025-03"] == 140.5

    assert_only_appended(release.surface["view_columns"], probes.view_columns(stored.url))
    stored.assert_whole()


def test_it_takes_imports(stored, release):
    tables, overrides = release.story.tables(), stored.overridden()
    import_tables(stored.url, {"movements": tables["movements"]})
    stored.assert_unchanged(["movements"])  # the file is known to have been imported

    new_keys = {"007": "B", "PROMOTED": "B", "OLD": "B", "2024-12-24": "2024-12-23"}
    more = {name: frame.head(1).replace(new_keys) for name, frame in tables.items()}
    more["movements"]["date"] = "2025-01-20"
    for name, row in more.items():
        import_tables(stored.url, {name: row}, *["--add"] * (name in ("stock", "on_order")))
    stored.assert_unchanged(stored.views)
    override = pd.DataFrame([{"sku": "NEW", "month_start": "2025-02-01", "quantity": 77}])
    import_tables(stored.url, {"overrides": override})
    for name in [*stored.imported, "forecast_overrides"]:
        lost, gained = stored.changes(name)
        assert (lost, len(gained)) == ([], 1), name
    assert stored.changes("forecaster_imports")[0] == []
    assert stored.overridden() == overrides | {("NEW", "2025-02"): 77}

    import_tables(stored.url, {"items": pd.DataFrame([{"sku": "NEW", "unit_price": 15}])})
    items = stored.view("items").set_index("sku")
    assert items.loc["NEW", ["description", "unit_price"]].tolist() == ["Pipe", 15]
    stored.cli("run", "--as-of", "2025-01-21", "--force")
    assert "B" in set(stored.view("forecast_sku_current")["sku"])


def test_one_sku_runs_in_the_month_of_the_stored_run(stored):
    """The release's learned state is there for it, to be used or passed over."""
    overrides = stored.overridden()
    stored.cli("run", "--sku", "007", "--as-of", TODAY)
    assert last_run(stored) == ("succeeded", "sku", 1, 0)
    months = stored.view("forecast_current").query("sku == '007'")
    assert months["run_id"].tolist() == [stored.view("forecast_runs")["run_id"].max()] * 12
    assert (months["statistical_quantity"] > 0).all()
    assert stored.overridden() == overrides
    of_skus = [name for name in stored.views if {"sku", "run_id"} <= set(stored.before[name][0])]
    of_skus.remove("forecast_alerts_current")  # whose priorities are among all SKUs'
    stored.assert_unchanged(of_skus, lambda row: row["sku"] != "007")
    stored.assert_unchanged(["forecast_realised", *stored.users_tables])


def test_a_full_run_a_month_later_keeps_the_earlier_months(stored):
    overrides = stored.overridden()
    january = in_january(stored.view("forecast_current"))
    to_be_judged = on_complete_months(stored, january)
    sold = january.query("quantity > 0").assign(date="2025-01-29")[["sku", "date", "quantity"]]
    import_tables(stored.url, {"movements": sold.round()})
    stored.cli("run", "--as-of", "2025-02-03")
    assert last_run(stored) == ("succeeded", "full", len(january), 0)
    assert stored.view("forecast_current")["month_start"].min() == pd.Timestamp("2025-02-01")
    assert stored.overridden() == overrides
    stored.assert_unchanged(["forecast_realised"], before_january)
    judged = in_january(stored.view("forecast_realised"))
    assert set(judged["lag_months"]) == {0, 1, 2}
    assert judged.query("lag_months == 0")["quantity"].tolist() == to_be_judged
    stored.assert_unchanged(["forecast_overrides"])

    # After this the release's runs are no longer kept, but for the rows that later ones share.
    stored.cli("run", "--as-of", "2025-02-03")
    past = ["forecast_history_current", "forecast_stockouts_current"]
    stored.assert_unchanged(past, before_january, ignoring=["run_id"])
    history = stored.view("forecast_history_current")
    assert len(stored.view("forecaster_history")) == len(history)


def in_january(rows):
    return rows[rows["month_start"] == pd.Timestamp("2025-01-01")]


def before_january(row):
    return str(row["month_start"]) < "2025"


def on_complete_months(stored, january):
    """Those forecasts before January's own sales moved them, which they did not in 0.1."""
    opening = {
        (row["run_id"], row["sku"]): row.get("opening_quantity")
        for row in read(stored.url, "forecaster_forecast")[1]
        if str(row["month_start"]) == "2025-01-01"
    }
    return [
        row.quantity if opening[row.run_id, row.sku] is None else opening[row.run_id, row.sku]
        for row in january.itertuples()
    ]


def last_run(stored):
    run = stored.view("forecast_runs").iloc[-1]
    return run["status"], run["scope"], run["sku_count"], run["failed_count"]
