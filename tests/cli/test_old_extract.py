"""Someone tries the commands on data that ended long ago, and gives no --as-of for it."""

import json
from datetime import date

import pandas as pd
import pytest
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.errors import ForecasterError
from tests.support import SEASON

LATER = "2025-09-10"


def invoke(warehouse, *arguments, as_of=LATER):
    arguments = [*arguments, "--db", warehouse.url, "--as-of", as_of]
    return CliRunner().invoke(app, arguments, catch_exceptions=False)


@pytest.mark.parametrize(
    ("last", "sound"), [("2024-12-31", "2025-01-01"), ("2024-12-05", "2024-12-01")]
)
def test_check_and_run_name_an_as_of_that_works(sqlite, last, sound):
    sqlite.put("movements", {"sku": "A", "date": pd.date_range("2023-01-01", last), "quantity": 3})
    assert f"use `--as-of {sound}`" in invoke(sqlite, "check").stdout
    with pytest.raises(ForecasterError, match=f"use `--as-of {sound}`"):
        sqlite.run(as_of=date.fromisoformat(LATER))
    assert invoke(sqlite, "check", as_of=sound).exit_code == 0


def test_a_backtest_is_not_scored_on_the_missing_months(sqlite):
    sqlite.sell({"A": SEASON * 4})
    late, timely = (
        invoke(sqlite, "backtest", "--origins", "1", "--json", as_of=day)
        for day in (LATER, "2025-01-01")
    )
    assert json.loads(late.stdout) == json.loads(timely.stdout)
    assert "Only the months before 2025-01 are tested" in late.stderr
    assert "Warning" not in timely.stderr


def test_a_study_says_that_it_ends_in_zeros(sqlite):
    sqlite.sell({"A": SEASON * 2})
    late, timely = (
        invoke(sqlite, "analyse", "A", "--model", "mean", "--json", as_of=day).stdout
        for day in (LATER, "2025-01-01")
    )
    assert "use `--as-of 2025-01-01`" in late
    assert "--as-of" not in timely
