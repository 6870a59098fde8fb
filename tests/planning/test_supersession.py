"""Old codes hand their history and their demand to new ones, and nothing is counted twice."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.planning.planner import PLAIN, Plan, by_month, items, links
from tests.support import SEASON


def test_a_chain_with_a_factor_a_future_change_and_a_cycle(warehouse):
    warehouse.sell(
        {
            "OLD": [50] * 20 + [0] * 10,
            "MID": [100] * 6 + [40] + [0] * 3,
            "NEW": [60] + [100] * 3,
            "X": [7] * 12,
            "Y": [9] * 12,
        }
    )
    warehouse.put(
        "supersessions",
        links(
            ("old ", "MID", "2024-03-01", 2),
            ("MID", "new", None, None),
            ("NEW", "NEXT", "2025-04-16", 0.5),
            ("X", "Y", None, None),
            ("Y", "X", None, None),
        ),
    )
    summary = warehouse.run(PLAIN | {"forecast.horizon": 6})
    assert by_month(warehouse.view("forecast_current")) == {
        "OLD": [0] * 6,
        "MID": [0] * 6,
        "NEW": [100, 100, 100, 50, 0, 0],
        "NEXT": [0, 0, 0, 25, 50, 50],
        "X": [7] * 6,
        "Y": [9] * 6,
    }
    assert any("cycle" in w and "'X' by 'Y', 'Y' by 'X'" in w for w in summary.warnings)
    history = warehouse.view("forecast_history_current").groupby("sku")["quantity"].sum()
    assert history.to_dict() == {"OLD": 1000, "MID": 640, "NEW": 360, "X": 84, "Y": 108}
    skus = warehouse.view("forecast_sku_current").set_index("sku")
    assert list(skus.loc["NEW", ["replaces", "replaced_by", "age_months"]]) == ["MID", "NEXT", 30]
    assert skus.loc["NEW", "remaining_demand"] == pytest.approx(350)
    assert skus.loc["NEW", "end_of_life_month"] == pd.Timestamp("2025-04-01")
    assert list(skus.loc["MID", ["phase", "min_stock", "abc_class"]]) == ["decline", 0, "C"]
    assert "MID (times" not in skus.loc["NEW", "reason"]
    assert "OLD (times 2) from 2024-03-01" in skus.loc["MID", "reason"]
    assert warehouse.view("forecast_current").query("sku == 'MID'")["upper_95"].max() == 0


def test_a_successor_is_forecast_as_if_the_code_had_never_changed():
    line = SEASON * 4
    plan = Plan(
        {"SAME": line, "OLD": line[:-3] + [0] * 3, "NEW": line[-3:]},
        flags={},
        supersessions=links(("OLD", "NEW", None, None)),
    )
    assert plan.months["NEW"] == plan.months["SAME"]
    columns = ["phase", "model", "min_stock", "abc_class", "xyz_class"]
    assert list(plan.skus.loc["NEW", columns]) == list(plan.skus.loc["SAME", columns])


def test_merges_splits_and_overlap():
    plan = Plan(
        {"A": [10] * 12, "B": [30] * 12, "AB": [5] * 12, "S": [80] * 12},
        supersessions=links(
            ("A", "AB", None, None),
            ("B", "AB", "2025-03-01", None),
            ("S", "S1", None, None),
            ("S", "S2", "2025-02-01", None),
        ),
    )
    assert {sku: months[:3] for sku, months in plan.months.items()} == {
        "A": [0, 0, 0],
        "B": [30, 30, 0],
        "AB": [15, 15, 45],
        "S": [40, 0, 0],
        "S1": [40, 40, 40],
        "S2": [0, 40, 40],
    }


def test_without_a_date_the_change_waits_for_the_launch_or_the_end():
    plan = Plan(
        {"A": [10] * 12, "B": [20] * 12},
        supersessions=links(("A", "a2", None, None), ("B", "B2", None, None)),
        items=items(A2={"launch_date": "2025-02-01"}, B={"end_date": "2025-02-28"}, B2={}),
    )
    assert {sku: months[:3] for sku, months in plan.months.items()} == {
        "A": [10, 0, 0],
        "A2": [0, 10, 10],
        "B": [20, 20, 0],
        "B2": [0, 0, 20],
    }


def test_bad_rows_are_named_and_the_rest_goes_on():
    plan = Plan(
        {"A": [10] * 12, "B": [20] * 12, "C": [30] * 12},
        supersessions=links(
            ("A", "a", None, None),
            ("B", "C", None, -1),
            ("B", "A", None, 1e300),
            ("C", "D", "2024-01-01", 1),
            ("c", "d", "2024-06-01", 3),
            ("TYPO", "A", None, None),
        ),
    )
    assert {sku: months[0] for sku, months in plan.months.items()} == {
        "A": 10,
        "B": 20,
        "C": 0,
        "D": 30,
    }
    for words in ("cycle, and are ignored: 'A' by 'a'", "'B' by 'C' has a factor", "twice", "TYPO"):
        assert words in plan.warnings


DAYS = st.sampled_from([None, "2024-05-05", "2025-01-11", "2025-03-01", "2025-07-20"])


@given(st.lists(st.tuples(st.sampled_from("ABCDE"), st.sampled_from("ABCDEFG"), DAYS), max_size=7))
def test_any_web_of_supersessions_keeps_the_total(rows):
    plan = Plan(
        {sku: [10 * (i + 1)] * 12 for i, sku in enumerate("ABCDE")},
        supersessions=links(*[(*row, None) for row in rows]),
    )
    assert np.sum(list(plan.months.values()), axis=0) == pytest.approx([150] * 12, abs=0.01)
