"""Things that happen in every ledger, and the forecast that a planner would accept after them.

History ends in December. Each SKU is forecast alone, and in one catalogue with all the others.
"""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from tests.planning.planner import Plan

MONTHS = 48


def around(*stretches, seed=0):
    """Each stretch is a level and a number of months. Sales scatter by 8%."""
    levels = np.concatenate([np.full(months, level, float) for level, months in stretches])
    return (levels * np.random.default_rng(seed).normal(1, 0.08, len(levels))).round()


def slow(rate, months, seed=0):
    return np.random.default_rng(seed).poisson(rate, months).tolist()


SUMMER = np.tile([0, 0, 0, 50, 180, 380, 480, 400, 100, 0, 0, 0], 4) * around((100, 48)) / 100
SUMMER[-7:-5] = 0
STOCKOUTS = pd.DataFrame({"sku": "sold out in season", "date": ["2024-06-10", "2024-07-10"]})
# Sales; then the least and most of any month's forecast, and of the minimum stock.
LEVEL = {
    "credited order": ([1, *slow(0.5, 43), 500, -500, 1, 0], (0.1, 1.5), (1, 5)),
    "project order": ([1, *slow(1, 42), 400, *slow(1, 4)], (0.4, 3), (1, 10)),
    "customer won": (around((80, 27), (220, 9)), (185, 265), (215, 360)),
    "customer just won": (around((80, 45), (220, 3)), (170, 285), (215, 400)),
    "customer lost": (around((500, 34), (100, 14)), (80, 125), (100, 180)),
    "back on sale": (around((200, 16), (0, 27), (150, 4)), (95, 220), (150, 400)),
    "long tail": ([600, 800, 500, 200, 40, *slow(1, 23), 1], (0.3, 2), (1, 6)),
}
OTHERS = {"first fill": around((2000, 1), (200, 5)), "sold out in season": SUMMER.round()}
EVENTS = {name: case[0] for name, case in LEVEL.items()} | OTHERS


def background(size=40):
    rng = np.random.default_rng(7)
    swing = rng.uniform(0, 0.2, (size, 1)) * np.sin(
        (np.arange(MONTHS) + rng.integers(12, size=(size, 1))) * np.pi / 6
    )
    means = rng.lognormal(3.5, 1.5, (size, 1)) * (1 + swing) * rng.gamma(50, 0.02, swing.shape)
    return {f"b{number}": row for number, row in enumerate(rng.poisson(means))}


@cache
def _together():
    return Plan(EVENTS | background(), {}, stockouts=STOCKOUTS)


def outcome(name, alone):
    plan = Plan({name: EVENTS[name]}, {}, stockouts=STOCKOUTS) if alone else _together()
    return np.array(plan.months[name]), plan.skus.loc[name]


either_way = pytest.mark.parametrize("alone", [True, False], ids=["alone", "in a catalogue"])


@either_way
@pytest.mark.parametrize("name", LEVEL)
def test_the_forecast_is_the_level_that_holds_now(name, alone):
    (months, sku), (_, (low, high), (least, most)) = outcome(name, alone), LEVEL[name]
    assert low <= months.min() <= months.max() <= high
    assert least <= sku["min_stock"] <= most
    assert pd.isna(sku["end_of_life_month"])


@either_way
def test_a_first_fill_is_not_the_launchs_level(alone):
    months, sku = outcome("first fill", alone)
    assert 150 <= months[:6].mean() <= 300
    assert 200 <= sku["min_stock"] <= 500


@either_way
def test_a_stock_out_is_filled_with_the_season(alone):
    months, _ = outcome("sold out in season", alone)
    assert months[6] == approx(480, rel=0.2)
    assert months.sum() == approx(1590, rel=0.15)


@either_way
@pytest.mark.parametrize(
    "factors", [{-9: 0.1, -8: 0.2, -7: 0.6}, {-6: 0, -5: 0, -4: 0}], ids=["lockdown", "hole"]
)
def test_what_hit_the_whole_ledger_is_no_season_and_no_decline(factors, alone):
    hit = np.ones(MONTHS)
    hit[list(factors)] = list(factors.values())
    catalogue = {"X": around((200, MONTHS))} | ({} if alone else background(15))
    plan = Plan({sku: (sales * hit).round() for sku, sales in catalogue.items()}, {})
    assert 165 <= min(plan.months["X"]) <= max(plan.months["X"]) <= 240
    assert 200 <= plan.skus.loc["X", "min_stock"] <= 330
    assert plan.skus.loc["X", "phase"] == "maturity"


@either_way
def test_one_christmas_is_not_growth(alone):
    others = {} if alone else {sku: sales[-13:] for sku, sales in background().items()}
    plan = Plan({"X": [790, 25, 0, 0, 0, 0, 0, 8, 12, 160, 420, 880, 860]} | others, {})
    assert sum(plan.months["X"][1:6]) < 900
    assert 1200 < sum(plan.months["X"]) < 4700


def test_slow_movers_show_their_season_in_their_total():
    rng, chance = np.random.default_rng(1), np.tile([0.05] * 3 + [0.1] * 6 + [0.18] * 3, 4)
    sales = rng.integers(1, 7, (400, MONTHS)) * (rng.random((400, MONTHS)) < chance)
    histories = {f"s{number}": row for number, row in enumerate(sales)}
    plan = Plan(histories | {"X": [5, *[0] * 19, 5]}, {})
    totals = np.sum(list(plan.months.values()), axis=0)
    assert 2.5 <= totals[10] / totals[1] <= 5
    assert max(plan.months["X"]) < 3
