"""Overrides, set as their users set them: by SQL, from a frame and by the command."""

from datetime import UTC, date, datetime, timedelta

import pandas as pd
import pytest
import sqlalchemy as sa
from pandas.testing import assert_frame_equal

from forecaster.errors import UsageError
from forecaster.warehouse.output.set_overrides import clear_overrides, set_overrides
from tests.support import SEASON

INSERT = "INSERT INTO forecast_overrides (sku, month_start, quantity) VALUES "
NESTED = ["lower_95", "lower_80", "quantity", "upper_80", "upper_95"]


def test_an_override_shows_at_once_and_outlives_every_run(warehouse):
    warehouse.sell({"Ab-1": SEASON * 3, "B": [0, 3, 0, 0, 1] * 6})
    warehouse.run()
    before = warehouse.view("forecast_current")
    warehouse.execute(
        INSERT + "(' aB-1 ', '2025-02-01', 500.5), ('B', '2025-01-01', 0), ('B', '2030-01-01', 7),"
        " ('B', '2024-01-01', 7), ('typo', '2025-02-01', 1)"
    )
    after = warehouse.view("forecast_current")
    changed = after[after["overridden"] == 1]
    assert changed[["sku", "quantity", "units"]].to_numpy().tolist() == [
        ["Ab-1", 500.5, 501],
        ["B", 0, 0],
    ]
    assert list(after["statistical_quantity"]) == list(before["quantity"])
    assert_frame_equal(after.drop(changed.index), before.drop(changed.index))
    assert (after[NESTED].diff(axis=1).iloc[:, 1:] >= 0).all(axis=None)
    assert after["lower_95"].min() >= 0
    listed = warehouse.view("forecast_overrides_current")
    assert sorted(zip(listed["sku"], listed["status"], strict=True)) == [
        ("Ab-1", "applied"),
        ("B", "applied"),
        ("B", "beyond_horizon"),
        ("B", "past"),
        ("typo", "unknown_sku"),
    ]

    stored = warehouse.view("forecast_overrides")
    warehouse.run(skus=["B"])
    warehouse.run({"run.keep_runs": 1}, as_of=date(2025, 2, 1))
    assert_frame_equal(warehouse.view("forecast_overrides"), stored)
    assert warehouse.view("forecast_current")["quantity"][0] == 500.5


def test_a_sloppy_row_is_refused(warehouse):
    warehouse.sell({"A": [5] * 6})
    warehouse.run()
    warehouse.execute(INSERT + "('A', '2025-01-01', 9)")
    for row in [
        "('A', '2025-01-01', 8)",
        "('a ', '2025-01-01', 8)",
        "('A', '2025-02-15', 8)",
        "('A', '2025-02', 8)",
        "('A', '2025-02-01', -1)",
        "('A', '2025-02-01', 'NaN')",
        "('A', '2025-02-01', '12,5')",
        "('A', '2025-02-01', NULL)",
        "(' ', '2025-02-01', 8)",
        "('A\t', '2025-02-01', 8)",
    ]:
        with pytest.raises(sa.exc.DBAPIError):
            warehouse.execute(INSERT + row)
    assert list(warehouse.view("forecast_current")["quantity"][:2]) == [9, pytest.approx(5, 0.01)]


def test_sqlite_refuses_what_it_could_not_match(sqlite):
    sqlite.sell({"ŁÓDŹ-a": [5] * 6})
    sqlite.run()
    for row in ["('łódź-a', '2025-01-01', 8)", "('ŁÓDŹ-a', '2025-01-01 00:00:00', 8)"]:
        with pytest.raises(sa.exc.IntegrityError):
            sqlite.execute(INSERT + row)
    sqlite.execute(INSERT + "('ŁÓDŹ-A', '2025-01-01', 8)")
    set_overrides(sqlite.settings(), frame(("łódź-a", "2025-02-01", 9)))
    assert list(sqlite.view("forecast_current")["quantity"][:2]) == [8, 9]


def test_codes_that_differ_in_case_keep_their_own_overrides(sqlite):
    sqlite.sell({"A": [5] * 6, "a": [7] * 6})
    sqlite.run({"source.case_sensitive_codes": True})
    sqlite.execute(INSERT + "('a', '2025-01-01', 90)")
    assert list(sqlite.view("forecast_current").query("overridden == 1")["sku"]) == ["a"]


def frame(*rows):
    return pd.DataFrame(rows, columns=["sku", "month_start", "quantity"])


def test_a_frame_is_upserted_whole_or_not_at_all(warehouse):
    warehouse.sell({"A": [5] * 6})
    warehouse.run()
    settings = warehouse.settings()
    warehouse.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity, set_at) VALUES"
        " ('a', '2025-01-01', 1, '2024-12-01'), ('A', '2025-02-01', 2, '2024-12-01')"
    )
    rows = frame(("A ", "2025-01-20", 10), ("a", "2025-02-01", 2), ("Z", "2025-03-01", 3))
    _, (warning,) = set_overrides(settings, rows.assign(author="O'Neil", note="50% more; --"))
    assert "'Z'" in warning
    stored = warehouse.view("forecast_overrides")
    assert list(stored["quantity"]) == [10, 2, 3]
    assert set(stored["author"] + stored["note"]) == {"O'Neil50% more; --"}
    times = pd.to_datetime(stored["set_at"], format="ISO8601")
    age = datetime.now(UTC).replace(tzinfo=None) - times
    assert list(age.abs() < timedelta(minutes=30)) == [True, False, True]

    for bad, message in [
        (("B", "2025-04-01", -1), "quantity outside 0"),
        (("B", None, 1), "lack a value"),
        (("a", "2025-05-09", 2), "another quantity for the same SKU and month"),
    ]:
        with pytest.raises(UsageError, match=message):
            set_overrides(settings, frame(("A", "2025-05-01", 1), bad))
    assert_frame_equal(warehouse.view("forecast_overrides"), stored)
    assert clear_overrides(settings, [("a", date(2025, 1, 1)), ("a", date(2025, 3, 1))]) == 1
    assert list(warehouse.view("forecast_overrides")["quantity"]) == [2, 3]


def test_the_code_that_sqlite_refuses_is_named(sqlite):
    sqlite.sell({"A": SEASON})
    sqlite.run({"forecast.policy": "classic"})
    rows = pd.DataFrame({"sku": ["A", "É1"], "month_start": date(2025, 2, 1), "quantity": 3})
    with pytest.raises(UsageError, match="Not published: 'É1'"):
        set_overrides(sqlite.settings(), rows)
    assert sqlite.query("SELECT * FROM forecast_overrides").empty
