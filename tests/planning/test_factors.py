"""Each cause of a forecast must land in its own factor."""

import json
from datetime import date
from types import SimpleNamespace

import numpy as np
import pytest

from forecaster.explanations.factors import _level
from forecaster.models.base import Series
from tests.support import SEASON


def run(warehouse, model, flags=None, **when):
    warehouse.run({"forecast.policy": "classic", "forecast.model": model, **(flags or {})}, **when)
    skus = warehouse.view("forecast_sku_current").set_index("sku")
    return {sku: json.loads(text) for sku, text in skus["factors"].dropna().items()}, skus["reason"]


def test_a_season_is_no_trend(sqlite):
    sqlite.sell({"A": SEASON * 4})
    factors, _ = run(sqlite, "seasonal_naive")
    assert factors["A"]["level"] == pytest.approx(np.mean(SEASON), rel=0.005)
    assert factors["A"]["season"] == pytest.approx(SEASON / np.mean(SEASON), abs=0.01)
    assert factors["A"]["trend"] == pytest.approx([1] * 12, abs=0.015)


def test_a_trend_is_told_from_the_latest_level(sqlite):
    sqlite.sell({"A": list(range(110, 470, 10))})
    factors, reasons = run(sqlite, "linear_trend", {"forecast.horizon": 6})
    assert factors["A"]["trend"] == pytest.approx(np.arange(470, 530, 10) / 450, abs=0.001)
    assert "For 2025-01: level 450 x trend 1.044 x season 1.00 = 470." in reasons["A"]
    assert "the last 3 months" in reasons["A"]
    assert "The trend rises to 1.156 by 2025-06." in reasons["A"]


def test_an_unused_season_an_event_and_an_end_leave_the_trend_alone(sqlite):
    sqlite.sell({"A": SEASON * 4})
    sqlite.put("events", [{"name": "fair", "sku": "A", "start": "2025-02-01", "uplift": 0.5}])
    sqlite.put("items", [{"sku": "A", "end_date": "2025-04-15"}])
    factors, _ = run(sqlite, "moving_average")
    assert factors["A"]["season"] == [1] * 12
    assert factors["A"]["lift"] == [1, 1.5] + [1] * 10
    assert factors["A"]["on_sale"] == [1, 1, 1, 0.5] + [0] * 8
    assert factors["A"]["trend"] == pytest.approx([1] * 12, abs=0.005)


def test_a_month_that_has_outsold_its_forecast_has_no_factors(sqlite):
    sqlite.sell({"A": [10] * 24 + [25]}, as_of=date(2025, 2, 1))
    factors, reasons = run(sqlite, "moving_average", as_of=date(2025, 1, 20))
    assert factors["A"]["trend"] == [None] + [1] * 11
    assert "For 2025-02: level 10 x trend 1.00 x season 1.00 = 10." in reasons["A"]


def test_a_collapse_needs_no_trend_of_hundreds():
    cleaned = Series.of([1000] * 21 + [0, 1, 0], origin=24)
    history = SimpleNamespace(cleaned=cleaned, shift_month=np.array([np.nan]))
    plan = SimpleNamespace(history=history, origin=24)
    level, months = _level(plan, np.ones((1, 12)), start=np.array([150.0]))
    assert (round(level[0]), months[0]) == (500, 6)
