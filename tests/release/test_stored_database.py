"""A database that the release wrote opens whole, takes imports, and can be run on."""

from collections import Counter
from pathlib import Path

import pandas as pd
import pytest

from tests.release import catalogue, probes
from tests.release.probes import TODAY, cli, import_tables, read
from tests.release.released import RELEASED, assert_kept_in_order, assert_only_appended

VIEWS = list(RELEASED["view_columns"])
IMPORTED = list(catalogue.tables())
USERS_TABLES = [*IMPORTED, "forecaster_imports", "forecast_overrides"]


class Stored:
    """The database, and what it showed before today's code touched it."""

    def __init__(self, database):
        probes.restore(database.url)
        self.url, self.view = database.url, database.view
        self.before = {name: read(self.url, name) for name in VIEWS + USERS_TABLES}
        assert all(rows for _, rows in self.before.values())

    def cli(self, *arguments):
        return cli(*arguments, "--db", self.url, env={"FORECASTER_RUN__MAX_AGE_HOURS": "1e9"})

    def changes(self, name, keep=lambda row: True):
        """The rows lost and the rows gained, in the released columns."""
        columns, before = self.before[name]
        then, now = (
            Counter(tuple(_rounded(row[c]) for c in columns) for row in rows if keep(row))
            for rows in (before, read(self.url, name)[1])
        )
        return list((then - now).elements()), list((now - then).elements())

    def assert_unchanged(self, names, keep=lambda row: True):
        for name in names:
            assert self.changes(name, keep) == ([], []), name


def _rounded(value):
    """A view may add up its rows in any order."""
    return float(f"{value:.10g}") if isinstance(value, float) else value


@pytest.fixture(params=["sqlite", "postgres"])
def stored(request):
    return Stored(request.getfixturevalue(request.param))


def test_it_opens_whole(stored):
    assert "run 3" in stored.cli("status")
    assert "Muffler" in stored.cli("explain", "FADING")
    assert "Fleet's order" in stored.cli("override")
    stored.cli("check", "--as-of", TODAY)
    stored.cli("report", "--out", "report")
    assert Path("report/index.html").is_file()
    assert any("Muffler" in path.read_text("utf-8") for path in Path("report").rglob("*.js"))
    assert_kept_in_order(RELEASED["export_headings"], probes.export_headings(stored.url))
    exported = pd.read_excel("all.xlsx", dtype={"SKU": str}).set_index("SKU")
    assert exported.loc["007", "2025-03"] == 140.5

    assert_only_appended(RELEASED["view_columns"], probes.view_columns(stored.url))
    stored.assert_unchanged(VIEWS + USERS_TABLES)


def test_it_takes_imports(stored):
    tables = catalogue.tables()
    import_tables(stored.url, {"movements": tables["movements"]})
    stored.assert_unchanged(["movements"])  # the file is known to have been imported

    more = {
        name: frame.head(1).replace({"007": "B", "PROMOTED": "B", "OLD": "B"})
        for name, frame in tables.items()
    }
    more["movements"]["date"] = "2025-01-20"
    import_tables(stored.url, more)
    stored.assert_unchanged(VIEWS)
    override = pd.DataFrame([{"sku": "NEW", "month_start": "2025-02-01", "quantity": 77}])
    import_tables(stored.url, {"overrides": override})
    for name in [*IMPORTED, "forecast_overrides"]:
        lost, gained = stored.changes(name)
        assert (lost, len(gained)) == ([], 1), name
    assert stored.changes("forecaster_imports")[0] == []
    assert overridden(stored) == {("007", "2025-03"): 140.5, ("NEW", "2025-02"): 77}

    import_tables(stored.url, {"items": pd.DataFrame([{"sku": "NEW", "unit_price": 15}])})
    items = stored.view("items").set_index("sku")
    assert items.loc["NEW", ["description", "unit_price"]].tolist() == ["Pipe", 15]
    stored.cli("run", "--as-of", "2025-01-21", "--force")
    assert "B" in set(stored.view("forecast_sku_current")["sku"])


def test_one_sku_runs_in_the_month_of_the_stored_run(stored):
    """The release's learned state is there for it, to be used or passed over."""
    stored.cli("run", "--sku", "007", "--as-of", TODAY)
    assert last_run(stored) == ("succeeded", "sku", 1, 0)
    months = stored.view("forecast_current").query("sku == '007'")
    assert months["run_id"].tolist() == [stored.view("forecast_runs")["run_id"].max()] * 12
    assert (months["statistical_quantity"] > 0).all()
    assert overridden(stored) == {("007", "2025-03"): 140.5}
    of_skus = ["forecast_current", "forecast_sku_current", "forecast_accuracy_current"]
    stored.assert_unchanged(of_skus, lambda row: row["sku"] != "007")
    stored.assert_unchanged(["forecast_realised", *USERS_TABLES])


def test_a_full_run_a_month_later_keeps_the_earlier_months(stored):
    january = in_january(stored.view("forecast_current"))
    sold = january.query("quantity > 0").assign(date="2025-01-29")[["sku", "date", "quantity"]]
    import_tables(stored.url, {"movements": sold.round()})
    stored.cli("run", "--as-of", "2025-02-03")
    assert last_run(stored) == ("succeeded", "full", len(january), 0)
    assert stored.view("forecast_current")["month_start"].min() == pd.Timestamp("2025-02-01")
    assert overridden(stored) == {("007", "2025-03"): 140.5}
    stored.assert_unchanged(["forecast_realised"], lambda row: str(row["month_start"]) < "2025")
    judged = in_january(stored.view("forecast_realised"))
    assert set(judged["lag_months"]) == {0, 1, 2}
    latest = judged.query("lag_months == 0")
    assert latest["quantity"].tolist() == january["quantity"].tolist()
    stored.assert_unchanged(["forecast_overrides"])
    stored.cli("run", "--as-of", "2025-02-03")  # the release's rows are no longer kept after this
    history = stored.view("forecast_history_current")
    assert len(stored.view("forecaster_history")) == len(history)


def in_january(rows):
    return rows[rows["month_start"] == pd.Timestamp("2025-01-01")]


def overridden(stored):
    rows = stored.view("forecast_current").query("overridden == 1")
    return {(row.sku, f"{row.month_start:%Y-%m}"): row.quantity for row in rows.itertuples()}


def last_run(stored):
    run = stored.view("forecast_runs").iloc[-1]
    return run["status"], run["scope"], run["sku_count"], run["failed_count"]
