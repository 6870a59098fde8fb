"""What a planner's edits do to runs, alerts and explanations."""

import uuid
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from forecaster.errors import ForecasterError
from forecaster.inputs import CORRECTIONS, ITEMS
from forecaster.report.site import write_report
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.output.migrate import migrate
from forecaster.warehouse.source.read import read_snapshot
from tests.report.sample import data_file
from tests.run_support import QUICK
from tests.support import AS_OF
from tests.workbook.support import MID_MONTH, Workbook, call, publish, run, standing


def test_edits_are_laid_over_what_is_read(planned, copy):
    given = [("a-1", "2024-05-09", 1.0), ("A-1", "2024-07-01", 2.0)]
    planned.put("corrections", pd.DataFrame(given, columns=["sku", "month_start", "quantity"]))
    book = copy().type("A-1", "Sold 2024-05", 80).type("007", "Sold 2024-06", "?")
    book.type("A-1", "Phase", "decline").type("007", "Phase", "growth").send(planned)
    settings = planned.settings(QUICK | {"feed.check": False})
    checkup = Checkup(settings, MID_MONTH)
    list(checkup.findings())
    for snapshot in (read_snapshot(settings, MID_MONTH), checkup.snapshot):
        rows = snapshot.table(CORRECTIONS)
        assert rows["month_start"].dt.month.tolist() == [6, 5, 7]
        np.testing.assert_array_equal(rows["quantity"], [np.nan, 80, 2])
        items = snapshot.table(ITEMS).set_index("sku")
        assert items["phase"].dropna().to_dict() == {"A-1": "decline", "007": "growth"}
        assert items.loc["A-1", "lead_time_days"] == 10
    one = read_snapshot(settings, MID_MONTH, ["007"])
    assert [one.table(spec)["sku"].tolist() for spec in (CORRECTIONS, ITEMS)] == [["007"]] * 2


def test_edits_reach_the_run_beside_a_read_only_erp(sqlite):
    Path("forecaster.toml").write_text("output.url = 'sqlite:///ours.db'")
    apart = {"output.url": "sqlite:///ours.db"}
    erp = Path(publish(sqlite, apart).engine.url.database)
    before = erp.read_bytes()
    book = Workbook.exported(sqlite).type("A-1", "Lead time, days", 60)
    book.type("A-1", "Service level", 0.99).type("007", "End date", date(2025, 2, 28))
    book.type("A-2", "Phase", "dormant").type("B-1", "Sold 2024-12", 140).send(sqlite)
    ours = type(sqlite)("sqlite:///ours.db")
    for skus in (["A-1", "A-2", "B-1", "007"], ()):
        run(sqlite, apart, skus=skus)
        rows = ours.view("forecast_sku_current").set_index("sku")
        assert rows.loc["A-1", ["lead_time_days", "service_level"]].tolist() == [60, 0.99]
        assert rows.loc["A-2", "phase"] == "dormant"
        months = ours.view("forecast_current").groupby("sku")["units"].agg(list)
        assert (months["007"], months["B-1"][0]) == ([10, 10] + [0] * 10, 30)
    assert erp.read_bytes() == before


def test_edits_do_not_trip_the_comparison_nor_blind_it(sqlite):
    skus = [f"P{i:02}" for i in range(24)]
    sqlite.sell({sku: np.random.default_rng(i).poisson(90, 24) for i, sku in enumerate(skus)})
    sqlite.run(QUICK)
    book = Workbook.exported(sqlite)
    for sku in skus[:12]:
        book.type(sku, "End date", date(2025, 1, 31)).type(sku, "Sold 2024-06", 5000)
    book.send(sqlite)
    sqlite.put("items", {"sku": skus[12:], "end_date": ["2025-01-31"] * 12})
    with pytest.raises(ForecasterError, match="forecast would go"):
        sqlite.run(QUICK)
    sqlite.execute("DROP TABLE items")
    assert sqlite.run(QUICK).warnings == ()
    call(sqlite, "override", "--undo", "1")
    assert sqlite.run(QUICK).warnings == ()


def alerts(warehouse):
    return warehouse.view("forecast_alerts_current").query("sku == 'SURGE'")["kind"].tolist()


def sell(warehouse, day, quantity):
    warehouse.put("movements", [{"sku": "SURGE", "date": day, "quantity": quantity}], append=True)


def test_a_seen_alert_stays_away_until_it_grows_or_another_month_has_one(planned, copy):
    book = copy()
    book.type("SURGE", "Seen", "x", "Alerts").send(planned)
    assert alerts(planned) == []
    sell(planned, AS_OF, 50)
    run(planned)
    assert alerts(planned) == []
    book.type("SURGE", "Seen", "no", "Alerts").send(planned)
    assert alerts(planned) == ["running_ahead"]
    book.type("SURGE", "Seen", "yes", "Alerts").send(planned)
    sell(planned, AS_OF, 200)
    run(planned)
    assert alerts(planned) == ["running_ahead"]
    Workbook.exported(planned).type("SURGE", "Seen", "x", "Alerts").send(planned)
    assert alerts(planned) == []
    sell(planned, date(2025, 2, 1), 600)
    run(planned, as_of=date(2025, 2, 10))
    assert "running_ahead" in alerts(planned)


def test_a_lasting_alert_stays_away_until_it_has_lapsed(planned):
    def night(month, model):
        run(planned, {"forecast.model": model}, date(2025, month, 1))
        return "fallback" in alerts(planned)

    planned.execute("DELETE FROM movements WHERE sku = 'SURGE' AND date NOT LIKE '2024-1%'")
    assert night(1, "holt_winters_add")  # which needs two years
    Workbook.exported(planned).type("SURGE", "Seen", "x", "Alerts").send(planned)
    assert not night(2, "holt_winters_add")
    assert len(standing(planned)) == 1
    night(2, "moving_average")
    assert night(2, "holt_winters_add")


def test_explain_says_when_the_stock_figures_are_stale(planned):
    def stale():
        return "stale: the override of 2025-01" in call(planned, "explain", "A-1")

    assert not stale()
    call(planned, "override", "A-1", "2025-01", "900")
    assert stale()
    assert "stale" not in call(planned, "explain", "A-2")
    sheets = data_file(write_report(planned.settings(), Path("report")), "sheets-0")
    assert [sheet["sku"] for sheet in sheets if "stale" in str(sheet["words"])] == ["A-1"]
    run(planned, skus=["A-1"])
    assert not stale()
    planned.execute("DELETE FROM forecast_overrides")
    assert stale()


def test_a_login_with_the_source_alone_is_told_that_edits_are_left_out(postgres):
    role = f"analyst_{uuid.uuid4().hex[:12]}"
    postgres.sell({"A": [5]})
    migrate(postgres.engine)
    postgres.execute(
        f"CREATE ROLE {role} LOGIN PASSWORD '{role}'; GRANT SELECT ON movements TO {role}"
    )
    url = postgres.engine.url.set(username=role, password=role).render_as_string(False)
    try:
        (warning,) = read_snapshot(postgres.settings({"db": url}), MID_MONTH).warnings
    finally:
        postgres.execute(f"DROP OWNED BY {role}; DROP ROLE {role}")
    assert "edits are left out" in warning
