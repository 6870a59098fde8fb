"""Out-of-stock months are unknown, not low."""

from datetime import date

import pandas as pd
import pytest

from tests.planning.planner import PLAIN, Plan, by_month, links

SHORT = [100] * 21 + [10, 0, 0]
MARKED = {
    "sku": ["out ", "OUT", "OUT", "OUT", "?"],
    "date": ["2024-10-20", "2024-11-01", "2024-11-02", "2024-12-31", "2024-12-01"],
}


def test_marked_months_lower_neither_forecast_nor_class_nor_score(warehouse):
    warehouse.sell({"OUT": SHORT, "FELL": SHORT, "STEADY": [900] * 24})
    warehouse.put("stockouts", MARKED)
    warehouse.run(PLAIN, as_of=date(2024, 9, 1))
    warehouse.run(PLAIN)
    months = by_month(warehouse.view("forecast_current"))
    assert (months["OUT"][0], months["FELL"][0]) == (100, pytest.approx(910 / 12, abs=0.01))
    assert list(warehouse.view("forecast_stockouts_current")["month_start"].dt.month) == [
        10,
        11,
        12,
    ]
    history = warehouse.view("forecast_history_current").groupby("sku")["quantity"].sum()
    assert history["OUT"] == history["FELL"]
    skus = warehouse.view("forecast_sku_current").set_index("sku")
    assert skus["xyz_class"].to_dict() == {"OUT": "X", "FELL": "Y", "STEADY": "X"}
    judged = warehouse.view("forecast_realised").groupby("sku")["actual"].agg(list)
    assert judged.to_dict() == {"OUT": [100], "FELL": [100, 10, 0, 0], "STEADY": [900] * 4}


def test_a_successor_inherits_only_the_stockouts_before_the_change():
    plan = Plan(
        {"OLD": [100] * 15 + [0] + [100] * 2 + [0] * 6, "NEW": [100] * 5 + [40]},
        supersessions=links(("OLD", "NEW", "2024-07-01", None)),
        stockouts=pd.DataFrame({"sku": "OLD", "date": ["2024-04-01", "2024-12-01"]}),
    )
    assert plan.months["NEW"][0] == pytest.approx(95, abs=0.1)
