"""The lift of events and drivers, from the user's tables to what is published."""

import json
from datetime import date

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy.signal import lfilter

import forecaster
from forecaster.months import first_day
from tests.forecasting.effects.support import (
    MONTHS,
    Published,
    assert_lift,
    driver,
    events,
    level,
    promoted,
)
from tests.planning.planner import PLAIN, Plan, by_month, items, links
from tests.release.probes import cli
from tests.support import AS_OF, ORIGIN, SEASON, movements

CLASSIC = {"forecast.policy": "classic"}
PAST = [-31, -20, -9]


def planned(histories, rows=None, flags=CLASSIC, **tables):
    plan = Plan(histories, flags, events=rows and pd.DataFrame(rows), **tables)
    months = plan.forecast.assign(times=lambda f: f["quantity"] / (f["quantity"] - f["lift"]))
    plan.times = by_month(months, "times")
    return plan


def test_a_planned_promotion_gets_its_lift_on_a_baseline_without_the_past_ones(warehouse):
    past = [-50, -39, -29, -16, -9, -2]
    sold = {
        "A": promoted(level(1, season=True), past),
        "B": level(2),
        "C": promoted(level(3), past),
    }
    warehouse.sell(sold)
    before = Published(warehouse)
    warehouse.put("events", events([*past, 4], sku=" a") + events(past, sku="C"))
    run = Published(warehouse)

    assert_lift(run["A"], 4, np.array(SEASON))
    months = run.months.loc["A"]
    assert_allclose(months["baseline"], SEASON, rtol=0.08)
    assert list(months["lift"] > 0) == list(np.arange(12) == 4)
    assert_allclose(months["baseline"] + months["lift"], months["quantity"])
    assert "Event 'promo' raises the forecast by up to" in run.skus.loc["A", "reason"]
    assert run.chosen.loc["A", "rmse"] < before.chosen.loc["A", "rmse"] / 3
    width = (months["upper_80"] / months["quantity"]).to_numpy()
    assert 1.02 < np.delete(width, 4).max() < width[4] < 1.35
    cleaned = warehouse.view("forecast_cleaning_current").query("sku == 'A'")
    assert [day.date() for day in cleaned["month_start"]] == [first_day(ORIGIN + m) for m in past]
    assert set(cleaned["reason"]) == {"event promo"}
    assert_allclose(cleaned["quantity"] / cleaned["cleaned"], 2, rtol=0.08)
    baseline, lift = months[["baseline", "lift"]].iloc[4]
    said = " ".join(cli("explain", "A", "--db", warehouse.url).split())
    assert f"2025-05: a baseline of {baseline:.0f} and a lift of +{lift:.0f}." in said
    alone = Published(warehouse, skus=["A"]).months.loc["A"]
    assert alone.drop(columns="run_id").equals(months.drop(columns="run_id"))


def test_all_of_a_family_get_the_lift_and_slow_movers_and_newcomers_borrow_it():
    rng = np.random.default_rng(3)
    usual = promoted(np.ones(36), PAST, 1.5)
    sold = {f"S{i}": rng.poisson(40 * usual * rng.lognormal(0, 0.15, 36)) for i in range(12)}
    sold["SLOW"] = (np.arange(36) % 5 == 3) * 1.0  # nothing in any promotion
    sold["YOUNG"] = [30, 31, 29, 30, 32]
    family = pd.DataFrame({"sku": [*sold, "LAUNCH"], "family": "Pipes"})
    family["like_sku"] = family["sku"].map({"LAUNCH": "S0"})
    sold["OTHER"] = promoted(level(1, 36), PAST, 3)
    plan = planned(sold, events([*PAST, 4]), {}, items=family)
    for sku in family["sku"]:
        assert plan.times[sku][4] == approx(1.5, abs=0.2)
        assert set(np.delete(plan.times[sku], 4)) == {1}
    assert plan.times["OTHER"][4] == approx(3, rel=0.05)
    assert "mostly on its family" in plan.skus.loc["SLOW", "reason"]


def test_slow_movers_show_an_effect_together_and_one_lucky_order_does_not():
    rng = np.random.default_rng(0)
    months = rng.integers(-30, 0, (150, 4))
    orders = [rng.poisson(promoted(np.full(36, 0.3), own)) for own in months]
    sold = {f"S{i}": own * rng.integers(1, 4, 36) for i, own in enumerate(orders) if own.any()}
    rows = [row for i, own in enumerate(months) for row in events([*own, 1], sku=f"S{i}")]
    sold["LUCKY"] = promoted((np.arange(36) % 7 == 0) * 1.0, [-8], 4)
    plan = planned(sold, rows + events([-8, 1], "fair", sku="LUCKY"))
    times = pd.Series({sku: own[1] for sku, own in plan.times.items()}).dropna()
    assert times.pop("LUCKY") == 1
    assert times.median() == approx(2, rel=0.15)
    assert times.between(1.4, 3).all()


@pytest.mark.parametrize(
    "past",
    [[-50, -39, -29, -16], [-5], [-55, -43, -31, -19, -7]],
    ids=["none in the held-out months", "only in the held-out months", "every June until now"],
)
def test_the_lift_arrives_when_the_held_out_months_cannot_test_it(past):
    plan = planned({f"S{i}": promoted(level(i), past) for i in range(5)}, events([*past, 8]))
    for months in plan.months.values():
        assert_lift(months, 8, rtol=0.15)


@pytest.mark.parametrize("policy", ["auto", "classic"])
def test_held_out_months_get_the_lift_that_was_known_before_them(policy):
    sold = {f"S{i}": promoted(promoted(level(i), [-40, -20], 1.5), [-5], 3) for i in range(2)}
    plan = planned(sold, events([-40, -20, -5]), {"forecast.policy": policy})
    held_out = json.loads(plan.skus.loc["S0", "held_out"])
    assert_allclose(held_out, promoted(np.full(12, 100.0), [-5], 1.5), rtol=0.1)


def test_events_that_the_history_does_not_support_move_nothing():
    once = [-55, -50, -44, -39, -33, -29, -22, -16]
    plan = planned(
        {"SHAM": level(1), "NEW": level(2), "FADED": promoted(level(3), once)},
        events([-50, -39, -16, -9, 4], sku="SHAM")
        + events([4], "fair", sku="NEW")
        + events([*once, -9, -6, -2, 4], sku="FADED"),
    )
    assert not plan.forecast["lift"].any()
    assert "'promo' had no measurable effect" in plan.skus.loc["SHAM", "reason"]
    assert "'fair' has no past to be measured on" in plan.skus.loc["NEW", "reason"]
    assert "'promo' has lately had no effect" in plan.skus.loc["FADED", "reason"]


def test_a_stated_uplift_counts_for_its_days_and_the_narrowest_row_has_its_way():
    def row(start, end, uplift, **scope):
        return {"name": "promo", "start": start, "end": end, "uplift": uplift, **scope}

    rows = [
        row("2024-11-01", "2024-11-15", "100%"),
        row("2025-02-10", None, "50%"),
        row("2025-04-21", "2025-04-30", 0.6),
        row("2025-04-26", "2025-04-30", "120 %", sku="B"),
        row("2025-06-01", "2025-07-01", -0.25),
        row("2024-08-01", "2024-08-31", -1),
        row("2025-08-01", "2025-08-31", -1),
        row("2025-10-01", None, 50, name="fair"),
    ]
    sold = [100] * 19 + [0, 100, 100, 150, 100]
    plan = planned({"A": sold, "B": sold}, rows, PLAIN)
    assert plan.months["A"] == approx([100, 150, 100, 120, 100, 75, 75, 0, *[100] * 4], abs=0.01)
    assert plan.months["B"][3] == approx(130)
    assert "for all SKUs is ignored: 50 is outside -1 to 9.99" in plan.warnings


def test_an_uplift_is_read_from_a_file_and_from_text_in_a_database(sqlite, tmp_path):
    sqlite.sell({"A": [100] * 24})
    (tmp_path / "plan.csv").write_text("event;start;uplift\npromo;2025-02-01;50%\n")
    cli("import", "plan.csv", "--table", "events", "--db", sqlite.url)
    assert Published(sqlite, PLAIN)["A"][1] == 150
    sqlite.put("events", events([1], uplift="25%") + events([2], uplift="0.1"))
    assert list(Published(sqlite, PLAIN)["A"][:3]) == approx([100, 125, 110])


def test_ten_days_measure_and_get_ten_days_of_lift():
    tens = [
        ("2022-06-01", "2022-06-10"),
        ("2023-09-11", "2023-09-20"),
        ("2024-04-21", "2024-04-30"),
    ]
    spans = [*tens, ("2025-04-01", "2025-04-10"), ("2025-06-01", "2025-06-30")]
    rows = [{"name": "promo", "start": start, "end": end} for start, end in spans]
    times = planned({"A": promoted(np.full(48, 100.0), [-31, -16, -9], 1.5)}, rows).times["A"]
    assert (times[3], times[5]) == approx((1.5, 2.5), rel=0.03)


def test_steps_and_effects_that_build_up_and_fade():
    month = np.arange(-MONTHS, 12)
    on = np.isin(month, [-45, -44, -43, -26, -25, -24, 2, 3, 4])
    truth = {"FADES": 100 + lfilter([40], [1, -0.6], on), "STEP": 100 - 30.0 * (month >= -20)}
    truth["STEP"] *= np.where(month >= 6, 1.2, 1)
    rows = [
        {"name": "bonus", "sku": "FADES", "shape": "window_first_order"}
        | {"start": first_day(ORIGIN + start), "end": first_day(ORIGIN + start + 2)}
        for start in (-45, -26, 2)
    ]
    rows += events([-20], "tax", sku="STEP", shape="step")
    rows += events([6], "new shop", sku="STEP", shape="step", uplift=0.2)
    plan = planned({sku: path[:MONTHS] * level(1) / 100 for sku, path in truth.items()}, rows, {})
    for sku, path in truth.items():
        assert_allclose(plan.months[sku], path[MONTHS:], rtol=0.08)


def test_a_successor_inherits_events_and_a_correction_has_the_last_word():
    line = promoted(level(1, 40), PAST)
    plan = planned(
        {"OLD": line * (np.arange(40) < 35), "NEW": line * (np.arange(40) >= 35)},
        events([*PAST, 2], sku="OLD") + events([5], sku="NEW"),
        supersessions=links(("OLD", "NEW", "2024-08-01", 1)),
    )
    assert_lift(plan.months["NEW"], [2, 5])
    given = pd.DataFrame([{"sku": "A", "month_start": "2024-12-01", "quantity": 220}])
    plan = planned({"A": [100] * 23 + [200]}, events([-1], uplift=1), PLAIN, corrections=given)
    assert plan.months["A"][0] == approx(110)


def test_the_phase_is_the_baselines_and_stock_covers_the_lift_once():
    sold = {"A": level(1), "B": promoted(level(2), range(-8, -2), 3)}
    given = items(A={"end_date": "2026-12-31", "lead_time_days": 60})
    rows = events(range(6), sku="A", uplift=2) + events(range(-8, -2), sku="B")
    before, plan = (planned(sold, own, {}, items=given) for own in (None, rows))
    assert list(plan.skus["phase"]) == ["maturity", "maturity"]
    was, now = before.skus.loc["A"], plan.skus.loc["A"]
    assert now["remaining_demand"] - was["remaining_demand"] == approx(1200, rel=0.03)
    assert now["last_buy"] > now["remaining_demand"]
    assert now["lead_time_demand"] == approx(3 * was["lead_time_demand"], rel=0.02)
    assert now["min_stock"] > 1.2 * 3 * was["min_stock"]


def test_locations_share_the_lift_and_the_doubt_about_it():
    sold = movements({"A": [60] * 24})
    sold = pd.concat([sold.assign(location="North"), sold.assign(location="South", quantity=40)])
    stated = pd.DataFrame(events([1], uplift=1))
    found = forecaster.forecast(sold, events=stated, as_of=AS_OF, model="mean", workers=1)
    north = found.locations.query("location == 'North'")
    assert list(north["quantity"][:3]) == approx([60, 120, 60])
    assert north["upper_80"].iloc[1] > 150


def test_bad_rows_are_reported_and_the_good_ones_work(sqlite):
    past = [-40, -29, -16, -9]
    sqlite.sell({"A": promoted(level(1), past)})
    sqlite.put("items", {"sku": ["A"], "family": ["Pipes"]})
    sqlite.put(
        "events",
        events([*past, 4], family="pipes")
        + events([2], "typo", shape="plus")
        + events([3], "backwards", end="2024-01-01")
        + events([3], sku="Z-9"),
    )
    run = Published(sqlite, CLASSIC)
    assert_lift(run["A"], 4)
    said = " ".join(run.summary.warnings)
    assert "'typo' of 2025-03-01 for all SKUs is ignored: its shape 'plus' is unknown" in said
    assert "'backwards' of 2025-04-01 for all SKUs is ignored: it ends before it starts" in said
    assert "nothing that is forecast: SKU 'Z-9'" in said


PRICES = np.random.default_rng(5).uniform(8, 12, MONTHS)
SALES = level(1) + 200 - 20 * PRICES
PRICE_PLAN = np.append(PRICES, [10, 10, 8, 12] * 3)


def test_future_prices_move_the_forecast_and_missing_ones_are_never_guessed():
    reach = {"ALL": 12, "HALF": 6, "NONE": 0}
    sold = dict.fromkeys(reach, SALES)
    rows = pd.concat(driver("price", PRICE_PLAN[: MONTHS + n], sku=sku) for sku, n in reach.items())
    plan = planned(sold, None, {}, drivers=rows)
    assert_allclose(plan.months["ALL"], [100, 100, 140, 60] * 3, rtol=0.06)
    assert pd.isna(plan.skus.loc["ALL", "fallback"])
    assert_allclose(plan.months["HALF"][:6], plan.months["ALL"][:6], rtol=0.03)
    assert plan.times["HALF"][6:] == [1] * 6
    assert "'price' has no value for 2025-07" in plan.skus.loc["HALF", "fallback"]
    assert plan.times["NONE"] == [1] * 12
    assert "'price' has no value for 2025-01" in plan.skus.loc["NONE", "fallback"]
    short = planned(sold, None, CLASSIC | {"forecast.horizon": 6}, drivers=rows)
    assert pd.isna(short.skus.loc["HALF", "fallback"])

    forced = Plan(sold, {"forecast.model": "regression"}, drivers=rows)
    assert list(forced.skus["model"] == "regression") == [True, True, False]
    assert_allclose(forced.months["HALF"][6:], SALES.mean(), rtol=0.15)
    assert "'price' has no value for 2025-07" in forced.skus.loc["HALF", "fallback"]
    assert "'price' has no value for 2025-01" in forced.skus.loc["NONE", "fallback"]


def test_a_leading_indicator_needs_no_future_values():
    searches = np.random.default_rng(7).normal(50, 10, MONTHS + 4)
    sold = {"A": level(1) * np.exp(0.02 * (searches[:MONTHS] - 50))}
    plan = planned(sold, None, {}, drivers=driver("searches", searches, first=-MONTHS - 4))
    assert_allclose(plan.months["A"][:4], 100 * np.exp(0.02 * (searches[MONTHS:] - 50)), rtol=0.04)
    assert "'searches', which leads sales by 4 months" in plan.skus.loc["A", "reason"]
    assert "from 2025-05 the forecast is made without it" in plan.skus.loc["A", "fallback"]


def test_of_rows_from_the_as_of_date_only_the_plan_counts_and_only_in_its_own_months():
    sold = movements({"A": promoted(SALES, PAST), "B": SALES})
    later = pd.DataFrame({"sku": ["A", "B", "C"], "date": AS_OF, "quantity": 900})
    later = pd.concat([later, later.assign(date=date(2025, 3, 1))])

    def run(rows, months, prices):
        tables = {
            "events": pd.DataFrame(events(months, sku="A")),
            "drivers": driver("price", prices),
        }
        return forecaster.forecast(rows, **tables, as_of=AS_OF, workers=1)

    first, same = (run(rows, PAST, PRICE_PLAN) for rows in (sold, pd.concat([sold, later])))
    for name in ("forecast", "skus", "accuracy", "history"):
        pd.testing.assert_frame_equal(getattr(first, name), getattr(same, name))
    other = run(sold, [*PAST, 1], np.where(np.arange(MONTHS + 12) == MONTHS + 4, 9, PRICE_PLAN))
    pd.testing.assert_frame_equal(first.accuracy, other.accuracy)
    assert_allclose(other.forecast["baseline"], first.forecast["baseline"], atol=1e-5)
    moved = other.forecast["quantity"] != first.forecast["quantity"]
    assert list(np.flatnonzero(moved)) == [1, 4, 12 + 4]


def test_a_promoted_sku_whose_last_month_is_empty_keeps_its_lift():
    sold = promoted(level(1), PAST)
    sold[-1] = 0
    assert planned({"A": sold}, events([*PAST, 4])).times["A"][4] == approx(2, rel=0.15)
