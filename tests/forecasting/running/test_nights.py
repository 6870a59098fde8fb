"""The running month in a database, from night to night."""

from datetime import date

import numpy as np
import pandas as pd
from pandas.testing import assert_frame_equal
from pytest import approx

from forecaster.explanations.explain import explain
from forecaster.history.codes import Codes
from forecaster.history.frames import snapshot_of
from forecaster.warehouse.output.read_views import read_published
from forecaster.warehouse.output.set_overrides import set_overrides
from forecaster.warehouse.output.sku_lookup import read_sku
from forecaster.warehouse.source import recent_days
from forecaster.warehouse.source.read import read_snapshot
from tests.forecasting.running.ledgers import DAYS, changed, rows_of, steady, wandering

CLASSIC = {"forecast.policy": "classic"}
TONIGHT = date(2025, 6, 21)


def load(warehouse, sales, until="2025-12-31"):
    rows = rows_of(sales).query("@until > date >= '2024-09-01'")
    warehouse.put("movements", rows.assign(date=rows["date"].dt.date))
    return rows


def test_the_database_gives_the_days_and_months_that_frames_do(warehouse, monkeypatch):
    monkeypatch.setattr(recent_days, "_FOLD_AT", 50)
    rows = load(warehouse, steady(2) | {"s0 ": np.where(DAYS.day % 3, 0, -4)})
    read, given = read_snapshot(warehouse.settings(), TONIGHT), snapshot_of(rows, TONIGHT, Codes())
    assert read.daily.net.shape == (2, 140)
    assert (read.daily.net == given.daily.net).all()
    assert read.sales.quantity.tolist() == given.sales.quantity.tolist()


def test_one_sku_gets_the_full_runs_numbers_though_it_cannot_see_that_the_feed_is_behind(sqlite):
    load(sqlite, wandering(12) | {"SLOW": 3 * (DAYS.day == 4)}, until="2025-06-19")

    def shown():
        views = map(sqlite.view, ["forecast_current", "forecast_sku_current"])
        return [view.drop(columns="run_id").sort_values(list(view)[:2]) for view in views]

    sqlite.run(CLASSIC, TONIGHT)
    full = shown()
    for sku in ("W3", "SLOW"):
        sqlite.run(CLASSIC, TONIGHT, skus=[sku])
    for ours, theirs in zip(shown(), full, strict=True):
        assert_frame_equal(ours.reset_index(drop=True), theirs.reset_index(drop=True))


def test_a_month_is_judged_on_a_forecast_that_had_not_seen_it(sqlite):
    load(sqlite, steady(3) | {"UP": changed(25), "NEW": changed(5, usual=0)})
    columns = ["quantity", "lower_80", "upper_80", "lower_95", "upper_95"]

    def june(view):
        rows = sqlite.view(view).set_index("sku").sort_index()
        return rows.loc[rows["month_start"] == pd.Timestamp("2025-06-01"), columns]

    sqlite.run(CLASSIC, date(2025, 6, 1))
    unseen = june("forecast_current")
    sqlite.run(CLASSIC, date(2025, 6, 30))
    assert june("forecast_current").loc["UP", "quantity"] == approx(750, rel=0.02)
    alerts = sqlite.view("forecast_alerts_current").set_index("sku")
    assert alerts.loc["UP", "kind"] == "running_ahead"
    assert "already sold 725 in 2025-06" in alerts.loc["UP", "message"]
    said = explain(read_published(sqlite.settings(), lambda db: read_sku(db, "UP")))
    assert "So far 2025-06 has sold 725, and 2" in said["Forecast"][1]
    sqlite.run(CLASSIC, date(2025, 7, 1))
    assert_frame_equal(june("forecast_realised"), unseen)


def test_an_override_stays_a_number_for_the_whole_month(sqlite):
    load(sqlite, steady(3) | {"MORE": changed(10), "LESS": changed(10)})
    flags = CLASSIC | {"planning.lead_time_days": 10}  # to the month's end
    sqlite.run(flags, TONIGHT)
    typed = {"sku": ["MORE", "LESS"], "month_start": date(2025, 6, 1), "quantity": [500.0, 150.0]}
    set_overrides(sqlite.settings(), pd.DataFrame(typed))
    sqlite.run(flags, TONIGHT)
    first = sqlite.view("forecast_current").sort_values("month_start").groupby("sku").first()
    assert first.loc[["MORE", "LESS"], "quantity"].tolist() == [500, 150]
    demand = sqlite.view("forecast_sku_current").set_index("sku")["lead_time_demand"]
    assert demand[["MORE", "LESS"]].tolist() == approx([300, 0])


def test_a_night_that_moves_the_whole_forecast_by_its_sales_is_not_refused(sqlite):
    load(sqlite, {sku: days * changed(4, usual=1) for sku, days in wandering(30).items()})
    flags, totals = CLASSIC | {"forecast.horizon": 2}, []
    for day in (1, 4):
        sqlite.run(flags, date(2025, 6, day))
        totals.append(sqlite.view("forecast_current")["quantity"].sum())
    assert totals[1] > 2 * totals[0]
