"""Minimum stock, end dates, the last buy and the classes."""

from datetime import date

import numpy as np
import pytest

from forecaster.errors import UsageError
from forecaster.settings.loading import build_settings
from tests.planning.planner import PLAIN, Plan, items, noisy

QUARTER = 90  # days, from January to March


def test_minimum_stock_follows_lead_time_and_service_level():
    given = items(
        PERCENT={"service_level": 95},
        SHARE={"service_level": 0.95},
        HIGH={"service_level": 99.5},
        LONG={"lead_time_days": QUARTER},
        YEARS={"lead_time_days": 730},
        NOW={"lead_time_days": 0},
        BAD={"lead_time_days": -5, "service_level": 100, "unit_price": -1},
        Z={"service_level": 1.65},
    )
    plan = Plan({sku: noisy(40, 36) for sku in [*given["sku"], "DEFAULT"]}, items=given)
    stock, demand = plan.skus["min_stock"], plan.skus["lead_time_demand"]
    month = plan.months["DEFAULT"][0]
    assert set(stock[["PERCENT", "SHARE", "BAD", "Z"]]) == {stock["DEFAULT"]}
    assert 0 == stock["NOW"] < demand["DEFAULT"] < stock["DEFAULT"] < stock["HIGH"] < stock["LONG"]
    assert list(demand[["LONG", "YEARS"]]) == pytest.approx([3 * month, 24 * month], rel=1e-4)
    assert stock["LONG"] - demand["LONG"] < 3 * (stock["DEFAULT"] - demand["DEFAULT"])
    assert (stock == stock.round()).all()
    for words in (
        "lead_time_days of 1 item",
        "service_level of 2 item",
        "unit_price",
        "'BAD', 'Z'",
    ):
        assert words in plan.warnings


def test_an_end_date_counts_its_part_of_the_month():
    ends = {
        "APRIL": "2025-04-15",
        "SOON": "2025-01-20",
        "JUST": "2025-01-05",
        "OVER": "2024-06-30",
        "LATE": "2026-06-30",
        "BLANK": "1900-01-01",
        "NEVER": "2199-12-31",
    }
    plan = Plan(
        {sku: [310] * 24 for sku in ends},
        PLAIN | {"planning.lead_time_days": QUARTER},
        as_of=date(2025, 1, 11),
        items=items(**{sku: {"end_date": day} for sku, day in ends.items()}),
    )
    assert plan.months["APRIL"][:5] == [310, 310, 310, 155, 0]
    assert (plan.months["SOON"][:2], plan.months["JUST"][:2]) == ([200, 0], [50, 0])
    assert plan.months["BLANK"] == plan.months["NEVER"] == [310] * 12
    assert plan.forecast.query("sku == 'OVER'")["upper_95"].max() == 0
    left = {"APRIL": 985, "SOON": 100, "JUST": 0, "OVER": 0, "LATE": 18 * 310 - 100}
    assert plan.skus["remaining_demand"].dropna().to_dict() == pytest.approx(left)
    until_april_11 = 210 + 310 + 310 + 310 * 10 / 30
    in_lead_time = list(plan.skus.loc[["APRIL", "SOON"], "lead_time_demand"])
    assert in_lead_time == pytest.approx([until_april_11, 100])
    assert list(plan.skus.loc[["JUST", "OVER"], "min_stock"]) == [0, 0]


def test_minimum_stock_respects_overrides_at_the_next_run(sqlite):
    sqlite.sell({sku: noisy(40, 36) for sku in "ABC"})
    flags = PLAIN | {"planning.lead_time_days": 31}
    sqlite.run(flags)
    sqlite.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity) VALUES"
        " ('a', '2025-01-01', 400), ('B', '2025-01-01', 0), ('C', '2025-02-01', 400),"
        " ('TYPO', '2025-02-01', 1)"
    )
    before = sqlite.view("forecast_sku_current")["min_stock"]
    assert any("'TYPO'" in warning for warning in sqlite.run(flags).warnings)
    a, b, c = sqlite.view("forecast_sku_current")["min_stock"]
    assert (400 < a < 800, b, c) == (True, 0, before[2])


@pytest.mark.parametrize("horizon", [3, 36])
def test_the_demand_left_is_that_of_the_life_cycle(horizon):
    ages = np.arange(200)
    life = np.diff(40_000 * np.exp(-8 * np.exp(-0.06 * ages)))
    plan = Plan({"A": life[:70].round(), "FLAT": [50] * 70}, {"forecast.horizon": horizon})
    left = life[70:][life[70:] > 0.02 * life.max()].sum()
    assert plan.skus.loc["A", "remaining_demand"] == pytest.approx(left, rel=0.25)
    assert np.isnan(plan.skus.loc["FLAT", "remaining_demand"])


def test_abc_is_by_value_where_there_are_prices():
    histories = {"MANY": [850] * 12, "SOME": [60, 180] * 6, "FEW": [0, 0, 0, 120] * 3}
    by_units = Plan(histories).skus
    assert (by_units["abc_class"] + by_units["xyz_class"]).to_dict() == {
        "MANY": "AX",
        "SOME": "BX",
        "FEW": "CZ",
    }
    prices = items(MANY={"unit_price": 0.1}, SOME={"unit_price": 5}, FEW={"unit_price": 100})
    by_value = Plan(histories, items=prices).skus["abc_class"]
    assert by_value.to_dict() == {"FEW": "A", "SOME": "B", "MANY": "C"}


def test_settings_take_a_percentage_and_refuse_certainty():
    assert build_settings({"planning.service_level": 98}).planning.service_level == 0.98
    for flags in ({"planning.service_level": 1}, {"planning.a_share": 0.9}):
        with pytest.raises(UsageError, match="planning"):
            build_settings(flags)
