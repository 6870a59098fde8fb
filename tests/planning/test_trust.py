"""Realised accuracy and alerts, over several months of runs."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

from tests.planning.planner import PLAIN, Plan, items, noisy

pytestmark = pytest.mark.migrated

SET = "INSERT INTO forecast_overrides (sku, month_start, quantity, set_at) VALUES "


def test_what_was_published_is_set_against_what_sold(warehouse):
    warehouse.sell({"A": [100] * 24 + [130, 160], "B": [10] * 24 + [0, 10]})
    flags = PLAIN | {"run.keep_runs": 1}
    warehouse.run(flags, date(2024, 11, 1))
    warehouse.execute(SET + "('a', '2024-12-01', 150, '2024-11-30 23:00:00')")
    warehouse.run(flags, date(2024, 12, 1))
    warehouse.execute(SET + "('B', '2024-12-01', 12, '2024-12-05 09:00:00')")
    warehouse.run(flags)

    def realised():
        rows = warehouse.view("forecast_realised").sort_values(["sku", "month_start", "lag_months"])
        return (
            rows[["sku", "lag_months", "actual", "quantity", "baseline_quantity"]]
            .round(3)
            .to_numpy()
            .tolist()
        )

    expected = [
        ["A", 0, 130, 100, 100],
        ["A", 0, 160, 150, 102.5],
        ["A", 1, 160, 150, 100],
        ["B", 0, 0, 10, 10],
        ["B", 0, 10, 12, 9.167],
        ["B", 1, 10, 10, 10],  # the override came a month after this forecast
    ]
    assert realised() == expected
    added = warehouse.view("forecast_value_added").set_index("lag_months").loc[1]
    assert list(added[["forecast_count", "override_count", "actual"]]) == [2, 1, 170]
    assert list(added[["wape", "statistical_wape", "override_value_added", "bias"]]) == (
        pytest.approx([10 / 170, 60 / 170, 50 / 170, -10 / 170])
    )
    assert added["model_value_added"] == pytest.approx(0)

    # Hindsight earns nothing: not by a new row, nor by correcting an old one, nor by a new run.
    warehouse.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity)"
        " VALUES ('A', '2024-11-01', 130)"
    )
    warehouse.execute("UPDATE forecast_overrides SET note = 'A note is no change.'")
    assert realised() == expected
    warehouse.execute("UPDATE forecast_overrides SET quantity = 160 WHERE quantity = 150")
    expected[2][3] = 100  # no run saw it in November, and now it is another override
    assert realised() == expected
    warehouse.run(flags, date(2024, 11, 1))
    warehouse.run(flags)
    assert realised() == expected


def test_the_models_value_added_is_over_the_plain_mean(sqlite):
    sqlite.sell({"A": ([50] * 11 + [170]) * 4})
    flags = {"forecast.policy": "classic", "forecast.model": "seasonal_naive"}
    sqlite.run(flags, date(2024, 12, 1))
    sqlite.run(flags)
    (added,) = sqlite.view("forecast_value_added").to_dict("records")
    assert added["model_value_added"] == pytest.approx((170 - 60) / 170)
    assert added["coverage_95"] == 1


def test_each_alert_is_raised_by_its_cause_and_by_nothing_else(warehouse):
    calm = {f"CALM{seed}": noisy(60, 37, seed) for seed in range(20)}
    base = noisy(400, 33)
    histories = calm | {
        "DRIFT": [*base[:-1], 520, 520, 530, 540, 0],
        "GAP": [*base, 400, 400, 0, 0],
        "OUT": [*base, 400, 400, 0, 0],
        "PROMO": [*base, 400, 400, 900, 0],
        "RUSH": [*base, 400, 400, 400, 1000],
        "TINY": [*[1] * 35, 4, 0],
        "ENDS": [*base, 400, 400, 400, 0],
    }
    warehouse.sell(histories, as_of=date(2025, 2, 1))
    warehouse.put("stockouts", {"sku": ["OUT"], "date": ["2024-12-01"]})
    for month in (9, 10, 11, 12):
        warehouse.run(PLAIN, date(2024, month, 1))
    warehouse.execute(SET + "('PROMO', '2024-12-01', 880, '2024-11-01')")
    prices = {sku: {"unit_price": 1} for sku in calm}
    ends = {"end_date": "2025-01-31"}
    warehouse.put("items", items(**prices, DRIFT={"unit_price": 10}, ENDS=ends))
    warehouse.run(PLAIN, date(2025, 1, 10))
    alerts = warehouse.view("forecast_alerts_current").sort_values("priority")
    assert list(zip(alerts["priority"], alerts["sku"], alerts["kind"], strict=True)) == [
        (1, "DRIFT", "drift"),
        (2, "ENDS", "forecast_change"),
        (3, "RUSH", "running_ahead"),
        (4, "GAP", "outside_band"),
    ]
    assert alerts["value_at_stake"].iloc[0] == pytest.approx(10 * alerts["units_at_stake"].iloc[0])
    assert alerts["value_at_stake"][1:].isna().all()
    assert "It sold 0 in 2024-12" in alerts["message"].iloc[-1]
    warehouse.run(PLAIN | {"planning.max_alerts": 1}, date(2025, 1, 10))
    shown = warehouse.view("forecast_alerts_current")
    assert (list(shown["sku"]), list(shown["alert_count"])) == (["DRIFT"], [4])


def test_a_first_run_flags_last_months_surprises_and_what_has_stopped():
    base = noisy(400, 34)
    summer = [0, 0, 0, 300, 400, 500, 500, 400, 300, 0, 0, 0] * 3
    histories = {f"CALM{seed}": noisy(60, 36, seed) for seed in range(20)} | {
        "JUMP": [*base, 400, 900],
        "STOP": [*base, 0, 0],
        "SUMMER": summer,
    }
    alerts = Plan(histories).alerts.set_index("sku")
    assert alerts["kind"].to_dict() == {"JUMP": "outside_band", "STOP": "stopped"}
    assert "It sold 900 in 2024-12" in alerts.loc["JUMP", "message"]
    assert "nothing for 2 months" in alerts.loc["STOP", "message"]
    corrected = pd.DataFrame({"sku": ["JUMP"], "month_start": ["2024-12-01"], "quantity": [400]})
    assert list(Plan(histories, corrections=corrected).alerts["sku"]) == ["STOP"]


def test_a_first_run_flags_a_launch_that_has_doubled_or_halved():
    calm = {f"CALM{seed}": noisy(60, 36, seed) for seed in range(20)}
    new = {"UP": [50, 200, 500], "STEADY": [50, 200, 240], "SECOND_MONTH": [50, 500]}
    (alert,) = Plan(calm | new).alerts.to_dict("records")
    assert (alert["sku"], alert["kind"]) == ("UP", "launch")
    assert "sold 500 in 2024-12, against 200 the month before" in alert["message"]


def test_a_shock_to_the_whole_catalogue_is_named_and_does_not_fill_the_list():
    histories = {f"HIT{seed}": [*noisy(300, 35, seed), 60] for seed in range(12)}
    histories |= {"LARGE": [*noisy(9000, 35), 1800]}
    histories |= {f"SMALL{seed}": [*noisy(100, 35, seed), 20] for seed in range(14)}
    (alert,) = Plan(histories, flags={}).alerts.to_dict("records")
    assert (alert["sku"], alert["kind"]) == ("LARGE", "outside_band")
    assert "The whole catalogue fell" in alert["message"]


def test_a_turning_point_is_news_only_while_it_is_recent():
    life = np.diff(40_000 * np.exp(-8 * np.exp(-0.06 * np.arange(200)))).round()
    plan = Plan({"RISING": life[:25], "TURNED": life[:46], "LONG_AGO": life[:70]}, flags={})
    (alert,) = plan.alerts.query("kind == 'turning_point'").to_dict("records")
    assert alert["sku"] == "TURNED"
    assert f"{pd.Timestamp(plan.skus.loc['TURNED', 'peak_month']):%Y-%m}" in alert["message"]
