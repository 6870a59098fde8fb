"""Histories on which forecasting tools are known to fail, each through the whole job."""

from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal
from pytest import approx

from forecaster.errors import ForecasterError
from forecaster.forecasting.ensemble import training
from forecaster.job import stages
from forecaster.models.registry import MODELS
from tests.support import SEASON, movements

pytestmark = pytest.mark.migrated

EDGES = ["lower_95", "lower_80", "quantity", "upper_80", "upper_95"]
STEADY = [50, 52, 49, 51] * 10


def changed(history, month, value):
    return [*history[:month], value, *history[month + 1 :]]


def crowd(size=40):
    """Enough ordinary SKUs for the catalogue to learn from."""
    rng = np.random.default_rng(5)
    drift = np.exp(rng.normal(0, 0.03, (size, 40)).cumsum(axis=1))
    rows = rng.poisson(rng.lognormal(3, 1, (size, 1)) * drift)
    return {f"c{number}": row for number, row in enumerate(rows)}


def published(warehouse):
    """The forecast, once what must always hold has been checked."""
    forecast, skus = warehouse.view("forecast_current"), warehouse.view("forecast_sku_current")
    edges = forecast[EDGES].to_numpy(float)
    assert np.isfinite(edges).all()
    assert (np.diff(edges, axis=1, prepend=0) >= 0).all(), "negative, or not nested"
    assert (skus[["model", "reason"]].map(len) > 0).all(axis=None)
    return forecast


class Result:
    def __init__(self, warehouse, sku="X"):
        self.rows = published(warehouse).query("sku == @sku").reset_index(drop=True)
        self.next = self.rows["quantity"].to_numpy()
        self.sku = warehouse.view("forecast_sku_current").set_index("sku").loc[sku]


@pytest.fixture
def job(sqlite):
    def run(history, horizon=12, others=None):
        sqlite.sell({"X": history, **(others or {"steady": STEADY})})
        sqlite.run({"forecast.horizon": horizon})
        return Result(sqlite)

    return run


@pytest.mark.parametrize("value", [0, -15])
def test_an_empty_or_negative_month_keeps_the_season(job, sqlite, value):
    forecast = job(changed(SEASON * 3, 19, value)).next
    assert forecast[6] > 1.2 * forecast[1]
    credit = ["credit matched to its sale"] * (value < 0)
    assert list(sqlite.view("forecast_cleaning_current")["reason"]) == [*credit, "one-off dip"]


def test_a_constant(job, sqlite):
    assert job([40] * 30).next == approx(40, rel=0.005)
    scores = sqlite.query("SELECT * FROM forecast_accuracy_current WHERE sku = 'X' AND chosen = 1")
    assert scores["rmse"][0] == approx(0, abs=0.2)
    assert not np.isinf(scores.select_dtypes("number")).any(axis=None)


@pytest.mark.parametrize("history", [[7], [7, 9], [7, 9, 8, 12, 10]])
def test_a_short_history(job, history):
    result = job(history)
    assert 4 < result.next[0] < 20
    assert "short history" in result.sku["reason"].lower()


@pytest.mark.parametrize("history", [SEASON[:10], (SEASON * 2)[:18]])
def test_less_than_two_years_of_a_season(job, history):
    assert job(history).next == approx(100, abs=35)


@pytest.mark.parametrize("steady", [STEADY, STEADY[:6]], ids=["launch", "from the start"])
def test_explosive_growth_saturates_and_is_flagged(job, steady):
    result = job([2, 5, 11, 24, 50, 105], horizon=18, others={"steady": steady})
    assert 105 < result.next[0] < result.next[3] < result.next.max() + 1 < 1000
    assert result.next[-1] - result.next[-2] < (result.next[1] - result.next[0]) / 4
    assert "cannot last" in result.sku["reason"]
    assert result.sku["phase"] in ("introduction", "growth")


def test_a_straight_fall_keeps_falling(job):
    forecast = job(range(120, 0, -10)).next
    assert forecast[-1] < forecast[0] < 10
    assert (np.diff(forecast) <= 1e-6).all()


def test_a_steady_catalogue_does_not_overrule_a_plain_trend(job, sqlite):
    others = crowd(120) | {"boom": [2, 5, 11, 24, 50, 105]}
    assert job(range(120, 0, -10), others=others).next.max() < 10
    assert Result(sqlite, "boom").next[0] > 105


def test_the_forecast_scales_with_the_unit(job, sqlite):
    history = np.multiply(SEASON * 3, np.random.default_rng(0).uniform(0.9, 1.1, 36)).round()
    assert job(history * 1e6).next == approx(job(history).next * 1e6, rel=0.01)
    job([16_777_217] * 3)
    assert set(sqlite.view("forecast_history_current").query("sku == 'X'")["quantity"]) == {
        16_777_217
    }


def test_quarterly_orders_become_a_monthly_rate(job):
    result = job([12, 0, 0] * 12)
    assert result.rows["month_start"][0] == pd.Timestamp("2025-01-01")
    assert result.next == approx(4, abs=0.7)


def test_the_running_month_is_not_a_whole_month(sqlite):
    sqlite.sell({"X": [100, 103, 98, 101] * 6, "steady": STEADY})
    sqlite.run(as_of=date(2025, 1, 5))
    without = Result(sqlite).next
    sqlite.put("movements", {"sku": ["X"], "date": ["2025-01-04"], "quantity": [12]}, append=True)
    sqlite.run(as_of=date(2025, 1, 5))
    assert list(Result(sqlite).next) == list(without)


def test_a_feed_that_stopped_keeps_the_last_good_forecast(job, sqlite):
    before = job(SEASON * 3).rows
    with pytest.raises(ForecasterError, match="feed"):
        sqlite.run(as_of=date(2025, 3, 1))
    assert_frame_equal(Result(sqlite).rows, before)


def test_two_empty_years_are_dormant(job):
    result = job(SEASON + [0] * 24)
    assert (result.sku["phase"], result.rows["upper_95"].max()) == ("dormant", 0)


def test_one_sale(job):
    forecast = job([0, 0, 0, 9, 0, 0, 0, 0]).next
    assert ((forecast > 0) & (forecast < 9)).all()


def test_sparse_sales_are_not_outliers(job, sqlite):
    assert job([0, 0, 0, 8, 0] * 6).next.mean() == approx(1.6, rel=0.25)
    assert sqlite.view("forecast_cleaning_current").empty


@pytest.mark.parametrize("month", [0, 19, 30, 35])
def test_a_spike_is_damped_listed_and_kept(job, sqlite, month):
    clean = job(SEASON * 3).next
    assert job(changed(SEASON * 3, month, 5000)).next == approx(clean, rel=0.15)
    assert list(sqlite.view("forecast_cleaning_current")["quantity"]) == [5000]
    assert sqlite.view("forecast_history_current")["quantity"].max() == 5000


def test_a_recurring_peak_is_no_spike(job, sqlite):
    assert job(([20] * 11 + [400]) * 3).next[11] == approx(400, rel=0.1)
    assert sqlite.view("forecast_cleaning_current").empty


def test_empty_months_before_a_launch_are_not_history(job):
    result = job([0] * 24 + [50, 54, 49, 52, 51, 53])
    assert result.sku["age_months"] == 6
    assert result.next[0] == approx(52, abs=2)


def test_a_few_months_give_a_wide_band(job):
    first = job([20, 26, 17, 23, 21]).rows.iloc[0]
    assert first["lower_95"] <= 17 < 26 <= first["upper_95"]


@pytest.mark.parametrize("others", [None, crowd()], ids=["alone", "in a catalogue"])
def test_a_longer_horizon_changes_no_earlier_month(job, others):
    twelve, thirteen = (job(SEASON * 3, horizon, others).rows[EDGES] for horizon in (12, 13))
    assert_frame_equal(twelve, thirteen[:12], check_exact=True)


@pytest.mark.parametrize(("catalogue", "workers"), [({"X": SEASON * 3}, 8), (crowd(), 2)])
def test_workers_and_row_order_do_not_matter(sqlite, monkeypatch, catalogue, workers):
    monkeypatch.setattr(stages, "CHUNK", 15)
    monkeypatch.setattr(training, "_WORTH_WORKERS", 1)
    sqlite.sell(catalogue)
    sqlite.run()
    alone = published(sqlite)[EDGES]
    sqlite.put("movements", movements(catalogue).sample(frac=1, random_state=0))
    sqlite.run({"compute.workers": workers})
    assert_frame_equal(published(sqlite)[EDGES], alone, check_exact=True)


def test_codes_are_text(warehouse):
    codes = ["007", "7", "1E3", "NA", "Öl-5", "x'; DROP--", "=1+1"]
    warehouse.sell({code: [10 * (1 + number)] * 4 for number, code in enumerate(codes)})
    warehouse.run()
    for code in codes:
        assert warehouse.run(skus=[code]).skus == 1
    first = published(warehouse).groupby("sku").first()
    assert first["run_id"].is_unique
    assert first["quantity"].round(-1).to_dict() == {c: 10 * (1 + n) for n, c in enumerate(codes)}


@pytest.mark.parametrize("fault", ["raise", np.nan])
def test_a_broken_model_affects_one_sku(job, sqlite, monkeypatch, fault):
    sound = MODELS["ses"].forms[0]

    def faulty(series, horizon):
        fit, hit = sound(series, horizon), series.values.max(axis=1) == 130
        if hit.any():
            fit.forecast[hit] = 1 / 0 if fault == "raise" else fault
        return fit

    others = crowd(12)
    clean = job(SEASON * 3, others=others).next
    before = published(sqlite).query("sku != 'X'")[EDGES]
    monkeypatch.setitem(MODELS, "ses", replace(MODELS["ses"], forms=(faulty,)))
    result = job(SEASON * 3, others=others)
    assert "Could not use ses" in result.sku["reason"]
    assert result.next == approx(clean, rel=0.1)
    assert_frame_equal(published(sqlite).query("sku != 'X'")[EDGES], before)


def test_an_absurd_quantity_does_not_spoil_the_catalogue(job, sqlite):
    job(SEASON * 3, others=crowd())
    before = published(sqlite).query("sku != 'X'")["quantity"]
    job(changed(changed(SEASON * 3, 33, 1e200), 34, 1e200), others=crowd())
    assert published(sqlite).query("sku != 'X'")["quantity"].sum() == approx(before.sum(), rel=0.05)
