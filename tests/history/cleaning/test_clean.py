"""What cleaning changes, what it leaves alone, and who has the last word."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from forecaster.history.cleaning.credits import cancel_credits
from forecaster.history.cleaning.shocks import find_shocks
from tests.planning.planner import PLAIN, Plan
from tests.support import ORIGIN, SEASON, history, series

RNG = np.random.default_rng(0)
STEADY = RNG.poisson(100, 48).tolist()


def changes(sales):
    return history(sales, [1] * 60, repairs_only=False).changes().query("row == 0")


@pytest.mark.parametrize(
    ("sales", "reason", "months"),
    [
        ([*STEADY[:30], 600, 700, 650, *STEADY[33:]], "one-off spike", 3),
        ([*[2, 0, 1, 0] * 8, 300, 0, 1, 0], "one-off spike", 1),
        ([900, *STEADY[:5]], "launch fill", 1),
        ([*STEADY[:20], *[0] * 8, *STEADY[28:]], "pause in sales", 8),
        ([*STEADY[:40], *np.multiply(STEADY[40:], 3)], "level shift", 40),
    ],
)
def test_each_change_is_listed_with_its_reason(sales, reason, months):
    assert list(changes(sales)["reason"]) == [reason] * months


@pytest.mark.parametrize(
    "sales",
    [
        ([20] * 10 + [300, 500]) * 3,
        [0, 0, 0, 50, 300, 500, 300, 50, 0, 0, 0, 0] * 3,
        RNG.poisson(20 * 1.06 ** np.arange(48)),
        RNG.geometric(0.1, 48) * (RNG.random(48) < 0.3),
    ],
    ids=["recurring peak", "summer goods", "true growth", "lumpy"],
)
def test_real_demand_is_left_alone(sales):
    assert changes(sales).empty


def test_a_credit_cancels_the_sale_of_its_size_and_not_the_latest():
    net = np.array([[1.0, 0, 500, 1, 40, 0, -500, 1]])
    assert cancel_credits(net).tolist() == [[1, 0, 0, 1, 40, 0, 0, 1]]


def test_a_shock_is_what_the_whole_catalogue_did_once():
    sales = RNG.poisson(np.tile(SEASON, (30, 4)) * np.tile([*[1] * 7, 0.3, *[1] * 4], 4)) * 1.0
    assert find_shocks(series(*sales), []).falls == []  # it shuts every August
    sales[:, 27:29] *= 0.2
    assert find_shocks(series(*sales), []).falls == [ORIGIN - 21, ORIGIN - 20]


def test_the_planner_has_the_last_word(warehouse):
    spiky = [*[100] * 32, 5000, *[100] * 3]
    warehouse.sell(dict.fromkeys(["SET", "KEPT", "BLANK"], spiky))
    corrections = {
        "sku": ["set", "KEPT", "BLANK", "TYPO", "SET"],
        "month_start": ["2024-09-01"] * 4 + ["2025-03-01"],
        "quantity": [160, 5000, None, 1, 1],
    }
    warehouse.put("corrections", corrections)
    warnings = " ".join(warehouse.run().warnings)
    listed = warehouse.view("forecast_cleaning_current").set_index("sku")
    assert listed["cleaned"].to_dict() == {"BLANK": 100, "SET": 160}
    assert set(listed["reason"]) == {"planner's correction"}
    assert set(warehouse.view("forecast_history_current")["quantity"]) == {100, 5000}
    assert "no sales are ignored: 'TYPO'" in warnings
    assert "have not ended" in warnings


def test_corrections_reach_every_policy():
    given = pd.DataFrame({"sku": ["A"], "month_start": ["2024-12-01"], "quantity": [220]})
    assert Plan({"A": [100] * 24}, PLAIN, corrections=given).months["A"][0] == approx(110)


@pytest.mark.parametrize(
    ("sales", "words"),
    [
        (STEADY[:7], "7 whole months. No season"),
        (STEADY[:15], "15 whole months. With under two years"),
        ([*STEADY[:30], 0, 0, *STEADY[:6]], "Nothing at all moved in 2024-05, 2024-06"),
    ],
)
def test_a_short_ledger_or_a_hole_is_warned_of(sales, words):
    assert words in Plan({"A": sales, "B": sales}).warnings


def test_two_years_need_no_warning():
    assert not Plan({"A": STEADY[:24]}).warnings
