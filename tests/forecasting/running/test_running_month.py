from datetime import date

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal
from pytest import approx

from forecaster.forecasting.running.gains import Gains
from forecaster.forecasting.running.so_far import SoFar
from tests.forecasting.running.ledgers import (
    DAYS,
    TONIGHT,
    Night,
    changed,
    lumpy,
    rows_of,
    steady,
    wandering,
)

pytestmark = pytest.mark.filterwarnings("ignore:The ledger is short")
EDGES = ["lower_95", "lower_80", "quantity", "upper_80", "upper_95"]


@pytest.fixture(scope="module")
def fresh():
    sales = wandering() | {"FLAT": changed(10), "UP": changed(25), "DOWN": changed(2)}
    sales["ORDER"] = changed(10) + 900 * (DAYS == "2025-06-10")
    sales["OUT"] = changed(0)
    sales["NEW"] = 6 * (DAYS >= "2025-06-06")
    stockouts = pd.DataFrame({"sku": ["OUT"], "date": ["2025-06-02"]})
    return Night(sales, stockouts=stockouts), Night(sales, "2025-06-01")


def test_the_first_month_is_what_has_sold_plus_what_is_expected(fresh):
    tonight, _ = fresh
    flat = tonight.first.loc["FLAT"]
    assert (flat["sold_to_date"], flat["quantity"]) == (200, approx(300, rel=0.02))
    assert (tonight.first["lower_95"] >= tonight.first["sold_to_date"]).all()
    assert (np.diff(tonight.frames.forecast[EDGES], axis=1) >= 0).all()


def test_its_bands_narrow_as_the_month_goes_on():
    nights = [Night(steady(), f"2025-06-{day:02d}").first for day in (1, 8, 16, 24, 30)]
    widths = [(night["upper_95"] - night["lower_95"]).sum() for night in nights]
    assert widths == sorted(widths, reverse=True)
    assert 0 < widths[-1] < widths[0] / 4


def test_fresh_goods_follow_the_month_and_say_so(fresh):
    tonight, opening = fresh
    assert 500 + 1.6 * 100 < tonight.months.loc["UP", 0] <= 750
    assert tonight.months.loc["UP", 1] > 1.6 * opening.months.loc["UP", 1]
    assert tonight.months.loc["UP", 11] == approx(opening.months.loc["UP", 11], rel=0.1)
    demand, stock = (tonight.skus[c] / opening.skus[c] for c in ("lead_time_demand", "min_stock"))
    assert demand["UP"] > 1.6 and stock["UP"] > 1.6
    assert demand["DOWN"] < stock["DOWN"] < 0.6  # its safety stock falls less than its demand
    assert "running ahead: 500 sold up to 2025-06-20" in tonight.skus.loc["UP", "reason"]
    assert "running behind" in tonight.skus.loc["DOWN", "reason"]
    assert "running" not in tonight.skus.loc["FLAT", "reason"]


def test_lumpy_spares_do_not():
    tonight, opening = Night(lumpy()), Night(lumpy(), "2025-06-01")
    moved = (tonight.months[1] - opening.months[1]).abs().sum()
    assert moved < 0.03 * opening.months[1].sum()


def test_one_large_order_is_not_a_new_level(fresh):
    tonight, _ = fresh
    order, flat = tonight.months.loc["ORDER"], tonight.months.loc["FLAT"]
    assert order[0] == approx(flat[0] + 900, rel=0.01)
    assert order[1] == approx(flat[1], rel=0.02)
    assert tonight.skus.loc["ORDER", "min_stock"] == approx(
        tonight.skus.loc["FLAT", "min_stock"], rel=0.02
    )


def test_a_stock_out_is_not_a_fall_in_demand(fresh):
    tonight, opening = fresh
    assert tonight.months.loc["OUT", 0] == approx(100, rel=0.05)
    assert tonight.months.loc["OUT", 1] == opening.months.loc["OUT", 1]


def test_a_new_sku_keeps_its_pace(fresh):
    assert fresh[0].skus.loc["NEW", "lead_time_demand"] == approx(180, rel=0.2)


def test_a_dormant_sku_that_sells_again_has_not_ended():
    days = pd.date_range("2021-01-01", TONIGHT)
    once = 5 * (days < "2022-01-01")
    sales = {"BACK": once + 5 * (days >= "2025-06-05"), "STRAY": once + (days == "2025-06-05")}
    night = Night(rows_of(sales | {"OTHER": np.full(len(days), 9)}, days))
    back, stray = night.skus.loc["BACK"], night.skus.loc["STRAY"]
    assert back["phase"] != "dormant" and pd.isna(back["end_of_life_month"])
    assert back["min_stock"] > 100 and "Selling again" in back["reason"]
    assert night.months.loc["STRAY"].tolist() == [1] + [0] * 11
    assert stray["end_of_life_month"] == pd.Timestamp("2025-06-01")
    assert stray["reason"].startswith("Until this month, nothing had sold since 2021-12")


def test_a_successor_follows_the_sales_of_its_whole_line():
    handed_over = DAYS >= "2025-06-11"
    sales = wandering() | {"OLD": 10 * ~handed_over, "NEXT": 10 * handed_over}
    link = pd.DataFrame({"old_sku": ["OLD"], "new_sku": ["NEXT"], "date": ["2025-06-11"]})
    months = Night(sales, supersessions=link).months
    assert months.loc["OLD", :1].tolist() == [100, 0]
    assert months.loc["NEXT", :1].tolist() == approx([200, 305], rel=0.04)


@pytest.mark.parametrize("among_daily", [False, True])
def test_monthly_totals_dated_the_first_are_not_a_first_days_sales(among_daily):
    totals = pd.DataFrame({"sku": "M", "date": DAYS[DAYS.day == 1], "quantity": 300})
    rows = pd.concat([totals, rows_of(wandering())]) if among_daily else totals
    night = Night(rows, "2025-06-03")
    assert night.months.loc["M", :1].tolist() == approx([300, 300], rel=0.001)
    assert night.skus.loc["M", "lead_time_demand"] == approx(300, rel=0.03)


def test_nor_are_they_after_months_by_day():
    rows = rows_of(steady())
    totals = pd.DataFrame({"sku": list(steady()), "date": DAYS[-61], "quantity": 300})
    night = Night(pd.concat([rows[rows["date"] < "2025-06-01"], totals]))
    assert night.months[0].tolist() == approx([305] * 8, rel=0.08)


def test_a_feed_that_is_two_days_behind_is_not_two_days_without_sales():
    rows = rows_of(wandering() | {"FLAT": changed(10)})
    stray = (rows["sku"] == "W0") & (rows["date"] == "2025-06-06")
    behind = Night(rows[(rows["date"] < "2025-06-05") | stray], "2025-06-07")
    loaded = Night(rows, "2025-06-05")
    assert behind.first.loc["FLAT", "sold_to_date"] == 40
    assert behind.months.loc["FLAT"].tolist() == approx(loaded.months.loc["FLAT"].tolist())


def test_a_lead_time_counts_the_days_that_it_covers():
    month_end = DAYS.to_period("M") != (DAYS + pd.offsets.BDay()).to_period("M")
    sales = steady(weights=(DAYS.day_of_week < 5) * np.where(month_end, 5, 1))
    items = pd.DataFrame({"sku": ["S0", "S1", "S2", "S3"], "lead_time_days": [2, 3, 9, 10]})
    night = Night(sales, items=items)
    days = night.skus["lead_time_demand"] / (night.months[0] / 25)  # June weighs 20 + 5 days
    assert days[:4].tolist() == approx([0, 1, 5, 10], rel=0.15)


def test_weekly_totals_are_not_one_days_demand():
    items = pd.DataFrame({"sku": ["S0"], "lead_time_days": [2]})
    night = Night(steady(weights=7 * (DAYS.day_of_week == 0)), items=items)
    assert night.skus.loc["S0", "lead_time_demand"] == approx(20, rel=0.25)
    mondays_left = (night.months[0] - night.first["sold_to_date"]).mean() / 70
    assert mondays_left == approx(2, rel=0.2)


def test_no_row_on_or_after_the_as_of_date_changes_anything():
    rows = rows_of(wandering(6))
    past = rows[rows["date"] < TONIGHT]
    future = rows[rows["date"] >= TONIGHT].assign(quantity=5000)
    unborn = pd.DataFrame({"sku": ["UNBORN"], "date": [pd.Timestamp(TONIGHT)], "quantity": [7]})
    stockouts = pd.DataFrame({"sku": list(wandering(6)), "date": date(2025, 6, 21)})
    blind = Night(past, policy="auto").frames
    seeing = Night(pd.concat([past, future, unborn]), policy="auto", stockouts=stockouts).frames
    for name, frame in vars(blind).items():
        assert_frame_equal(getattr(seeing, name), frame, check_exact=True)


def test_a_promotion_counts_on_its_own_days_and_is_no_new_level():
    early = DAYS.isin(pd.date_range("2025-06-01", "2025-06-10"))
    sales = wandering() | {"OVER": 10 + 20 * early, "COMING": changed(10)}
    dates = {"start": ["2025-06-01", "2025-06-21"], "end": ["2025-06-10", "2025-06-30"]}
    events = pd.DataFrame({"name": "offer", "sku": ["OVER", "COMING"], "uplift": 2.0, **dates})
    months = Night(sales, events=events).months
    for sku in ("OVER", "COMING"):
        assert months.loc[sku, :1].tolist() == approx([500, 305], rel=0.04)


def test_each_location_has_its_own_sales_and_they_add_up():
    north = rows_of(steady(3) | {"X": changed(10) + 400 * (DAYS == "2025-06-10")})
    south = rows_of(steady(3, seed=1) | {"X": changed(10)})
    night = Night(pd.concat([north.assign(location="N"), south.assign(location="S")]))
    first = night.frames.locations.groupby(["sku", "location"]).first()
    assert first.loc["X", "quantity"].tolist() == approx([700, 300], rel=0.07)
    assert (first.loc["X", "lower_95"] >= [600, 200]).all()
    assert first["quantity"].groupby("sku").sum().tolist() == approx(night.months[0].tolist())


def test_one_ordinary_order_of_a_rare_part_is_no_new_level():
    sold = pd.to_datetime(["2024-02-07", "2024-09-12", "2025-03-05", "2025-06-03"])
    sales = wandering() | {"RARE": 1 * DAYS.isin(sold)}
    opening, tonight = (Night(sales, f"2025-06-0{day}").months.loc["RARE", 1] for day in (1, 5))
    assert tonight < 2 * opening


def test_monthly_totals_with_a_few_stray_rows_are_still_totals():
    sales = {f"M{i}": 300 * (DAYS.day == 5) + (DAYS.day == 10 + i) * (i < 3) for i in range(40)}
    assert Night(sales, "2025-06-08").months.loc["M9", 0] == approx(300, rel=0.02)


def test_a_good_peak_month_adds_little_to_the_off_season():
    mean = np.array([[900.0, 30.0]])
    so_far = SoFar.of(np.full((1, 60), 30.0), np.full((1, 15), 60.0), np.full(15, 1 / 30))
    this_month, next_month = Gains().moves(so_far, mean[:, 0], mean)[0] / mean[0]
    assert 0 < next_month < this_month
