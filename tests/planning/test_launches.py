"""SKUs that have not sold yet."""

from datetime import date

import pandas as pd
import pytest

from tests.planning.planner import Plan, by_month, items
from tests.support import SEASON

RAMP = [10 * month for month in range(1, 31)]
HISTORIES = {"OLD": SEASON * 5, "R1": RAMP, "R2": [3 * sold for sold in RAMP[:26]]}


def test_a_like_item_or_the_family_stands_in(warehouse):
    warehouse.sell(HISTORIES)
    warehouse.put(
        "items",
        items(
            R1={"family": "Pipes"},
            R2={"family": "Pipes"},
            LIKE={"launch_date": "2025-04-16", "like_sku": "r1 "},
            KIN={"launch_date": "2025-01-01", "family": "Pipes"},
            TWIN={"like_sku": "OLD"},
            LOST={"launch_date": "2025-01-01", "like_sku": "NONE", "family": "Pipes"},
            GIVEN_UP={"launch_date": "2020-01-01", "family": "Pipes"},
            UNPLANNED={"family": "Pipes"},
        ),
    )
    summary = warehouse.run()
    forecast = warehouse.view("forecast_current")
    months = by_month(forecast)
    assert set(months) == {*HISTORIES, "LIKE", "KIN", "TWIN", "LOST"}
    assert months["LIKE"][:7] == [0, 0, 0, pytest.approx(40 / 3 / 2, abs=0.01), 20, 30, 40]
    assert months["KIN"][1:4] == months["LOST"][1:4] == [40, 60, 80]
    assert months["TWIN"] == pytest.approx(SEASON, rel=0.05)
    assert any("like_sku" in warning and "'LOST'" in warning for warning in summary.warnings)
    kin = forecast.query("sku == 'KIN'")
    assert (kin["lower_80"] < kin["quantity"] / 2).all()
    assert (kin["upper_80"] > kin["quantity"] * 1.5).all()
    skus = warehouse.view("forecast_sku_current").set_index("sku")
    assert list(skus.loc[["LIKE", "KIN"], "model"]) == ["like_item", "family_launches"]
    assert set(skus.loc[["LIKE", "KIN"], "phase"]) == {"introduction"}
    assert skus.loc["LIKE", "min_stock"] == 0  # it launches after the lead time
    assert skus.loc["KIN", "min_stock"] > skus.loc["KIN", "lead_time_demand"] > 0
    assert "NONE" in skus.loc["LOST", "fallback"]


def test_like_items_are_followed_but_not_in_circles():
    plan = Plan(
        {"OLD": [20] * 24},
        items=items(
            A={"like_sku": "B"}, B={"like_sku": "OLD"}, C={"like_sku": "D"}, D={"like_sku": "C"}
        ),
    )
    assert plan.months["A"] == plan.months["B"] == [20] * 12
    assert plan.months["C"] == [0] * 12
    assert "'C', 'D'" in plan.warnings
    assert set(plan.alerts.query("kind == 'fallback'")["sku"]) == {"C", "D"}


def test_samples_sent_before_the_launch_do_not_replace_the_plan():
    plan = Plan(
        {"OLD": [20] * 24, "NEW": [1]},
        items=items(NEW={"like_sku": "OLD", "launch_date": "2025-02-01"}),
    )
    assert plan.months["NEW"][:3] == [0, 20, 20]


def test_a_launch_that_is_late_starts_now():
    plan = Plan(
        HISTORIES,
        as_of=date(2025, 1, 20),
        items=items(NEW={"like_sku": "R1", "launch_date": pd.Timestamp("2024-10-01")}),
    )
    assert plan.months["NEW"][1:3] == [20, 30]
    assert "was 2024-10-01" in plan.skus.loc["NEW", "reason"]
