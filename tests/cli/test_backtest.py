import json

import pytest
import sqlalchemy as sa
from pytest import approx
from typer.testing import CliRunner

from forecaster.backtest import backtest as replayed
from forecaster.cli import app
from forecaster.errors import ForecasterError
from tests.support import AS_OF, SEASON, command


def backtest(warehouse, *options):
    arguments = ["backtest", "--db", warehouse.url, "--as-of", "2025-01-01", "--workers", "1"]
    return CliRunner().invoke(app, [*arguments, *options], catch_exceptions=False).stdout


def test_scores_are_those_of_a_sum_by_hand_and_nothing_is_published(sqlite):
    sqlite.sell({"seasonal": SEASON * 4, "step": [10] * 36 + [20] * 12})
    found = json.loads(backtest(sqlite, "--origins", "1", "--model", "ses", "--json"))
    assert (found["origins"], found["horizon"]) == (["2024-01"], 12)
    overall = {row["model"]: row for row in found["scores"] if row["phase"] == "all"}
    assert list(overall) == ["auto", "classic", "moving_average", "seasonal_naive", "ses"]
    assert overall["seasonal_naive"]["error"] == approx((0 + 10) / (100 + 20))
    assert overall["moving_average"]["bias"] == approx(110 / 120 - 1)
    assert overall["auto"]["error"] < overall["moving_average"]["error"]
    assert sa.inspect(sqlite.engine).get_table_names() == ["movements"]


def test_a_young_warehouse_gets_a_shorter_test(sqlite):
    sqlite.sell({"A": SEASON})
    assert "Forecasts made in 2024-09, for the next 4 months" in backtest(sqlite)


def test_a_wrong_sign_is_refused_unless_the_checks_are_off(sqlite):
    sqlite.sell({"A": [-sold for sold in SEASON], "B": [-5] * 12, "C": [3] * 12})
    with pytest.raises(ForecasterError, match="67% of the monthly totals are negative"):
        replayed(sqlite.settings(), AS_OF, 1)
    (warning,) = replayed(sqlite.settings({"feed.check": False}), AS_OF, 1).warnings
    assert "sales_are_negative" in warning


def test_too_little_history_is_said(sqlite):
    sqlite.sell({"A": [5, 6]})
    done = command("backtest", "--db", sqlite.url, "--as-of", "2025-01-01")
    assert done.returncode == 1
    assert "too little history" in done.stderr


def test_life_cycle_answers_are_checked_against_what_then_sold(sqlite):
    falling = list(range(460, 100, -10))
    sqlite.sell(
        {
            "fell on": [*falling, *[60] * 12],
            "recovered": [*falling, *[400] * 12],
            "gone": [*SEASON * 2, *[0] * 24],
        }
    )
    found = json.loads(backtest(sqlite, "--origins", "1", "--json"))["life_cycle"]
    record = {row["answer"]: (row["checked"], row["came_true"]) for row in found}
    assert (record["decline"], record["dormant"], record["growth"]) == ((2, 1), (1, 1), (0, 0))
