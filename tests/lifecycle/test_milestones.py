"""Turning points, ends of life and last buys, through the whole job."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from forecaster.lifecycle.survival import learn_survival
from forecaster.models import bass, gompertz
from forecaster.months import month_of
from tests.planning.planner import Plan, items
from tests.support import ORIGIN, SEASON, series

A, B = np.array([0.001]), np.array([0.92])
GOMPERTZ = gompertz.monthly_sales(np.array([5000.0]), A, B, 200)[0]
BASS = bass.monthly_sales(np.array([9000.0]), np.array([0.002]), np.array([0.12]), 80)[0]


def ahead(day):
    return np.nan if pd.isna(day) else month_of(day) - ORIGIN


@cache
def few():
    """Too few SKUs to learn ends from."""
    histories = {
        "old": SEASON * 8,
        "fading": GOMPERTZ[:60],
        "tail": [*GOMPERTZ[:60], *[12] * 30],
        "rising": BASS[:14],
        "slowing": BASS[:30],
        "plateau": [*range(5, 100, 8), *[100] * 40],
    }
    return Plan(histories, {}).skus


def test_turning_point_and_end_of_life_of_a_planted_curve():
    sku = few().loc["fading"]
    peak = np.log(-1 / np.log(A)) / np.log(B)  # where b^t = -1 / ln a
    assert ahead(sku["peak_month"]) == int(peak[0]) - 60
    end = np.flatnonzero(0.02 * GOMPERTZ.max() <= GOMPERTZ)[-1] + 1
    assert ahead(sku["end_of_life_month"]) == end - 60
    assert sku["remaining_demand"] == approx(GOMPERTZ[60 : end + 1].sum(), rel=0.2)
    assert GOMPERTZ[60:].sum() < sku["last_buy"] < 3 * sku["remaining_demand"]


def test_a_coming_peak_is_dated_only_once_growth_has_slowed():
    assert pd.isna(few().loc["rising", "peak_month"])
    assert ahead(few().loc["slowing", "peak_month"]) == BASS.argmax() - 30


@pytest.mark.parametrize("sku", ["old", "plateau"])
def test_a_level_sku_has_neither_date(sku):
    assert few().loc[sku, ["peak_month", "end_of_life_month", "last_buy"]].isna().all()


def test_a_curve_that_misses_the_tail_is_neither_shown_nor_believed():
    assert few().loc["tail", ["curve", "end_of_life_month"]].isna().all()
    assert few().loc["fading", "curve"]


def lives(come_back, size=90, months=60):
    """Parts sell 100 a month for two years, halve for five months, and stop, or only pause."""
    rng = np.random.default_rng(2)
    life = [*[100] * 24, 50, 25, 12, 6, 3, *[0] * 8, *[100 * come_back] * months]
    return {f"p{n}": rng.poisson(life[: 1 + n % months]) for n in range(size)} | {
        "old": [50] * (months + 4),
        "falling": life[:26],
        "silent": life[:34],
    }


@cache
def planned(come_back):
    return Plan(lives(come_back), {})


def test_where_parts_die_a_falling_one_gets_its_date_and_a_last_buy_that_covers_it():
    sku, months = planned(False).skus.loc["falling"], planned(False).months["falling"]
    assert sku["phase"] == "decline"
    assert 1 <= ahead(sku["end_of_life_month"]) <= 8
    assert sum(months[ahead(sku["end_of_life_month"]) + 1 :]) <= 0.15 * sum(months)
    assert 12 + 6 + 3 <= sku["last_buy"] < 3 * sku["remaining_demand"]


def test_where_parts_die_a_silent_one_has_ended_with_its_last_sale():
    sku = planned(False).skus.loc["silent"]
    assert sku["end_of_life_month"] == sku["last_sale_month"]
    assert 0 < sum(planned(False).months["silent"]) < 1


def test_where_parts_come_back_no_end_is_dated():
    skus = planned(True).skus
    assert skus["end_of_life_month"].isna().all()
    assert sum(planned(True).months["silent"]) > 1


def test_the_chance_of_an_end_is_the_catalogues_own():
    """Each month, 3 parts in 100 stop without warning."""
    rng = np.random.default_rng(0)
    alive = (rng.random((1500, 48)) > 0.03).cumprod(axis=1)
    sales = series(*rng.poisson(50, alive.shape) * alive)
    chances = learn_survival(sales).chances(sales)
    assert chances[sales.silent == 0, 12].mean() == approx(0.97**13, abs=0.05)
    assert chances[(sales.silent > 3) & (sales.length > 12), 0].max() < 0.1


def test_a_planners_phase_overrules_and_routes():
    histories = {"A": SEASON * 4, "B": SEASON * 4, "C": [*SEASON, *[0] * 30], "D": SEASON * 4}
    given = items(
        A={"phase": " Dormant"}, B={"phase": "decline"}, C={"phase": "maturity"}, D={"phase": "old"}
    )
    plan = Plan(histories, {}, items=given)
    assert list(plan.skus["phase"]) == ["dormant", "decline", "maturity", "maturity"]
    assert sum(plan.months["A"]) == 0 < sum(plan.months["C"])
    assert "planner has set" in plan.skus.loc["B", "reason"]
    assert "phase of 1 item" in plan.warnings
    assert "'D'" in plan.warnings
