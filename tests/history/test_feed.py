"""Feeds that are broken, and many more that only look it."""

import tomllib
from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest

from forecaster.history.codes import Codes
from forecaster.history.feed import feed_problem, refusal
from forecaster.history.frames import snapshot_of
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.months import first_day, month_of, months_of
from forecaster.settings.operations import FeedSettings
from tests.support import AS_OF, SEASON, movements, reference_file


def problem(rows, as_of=AS_OF, **settings):
    as_of = pd.Timestamp(as_of).date()
    return feed_problem(snapshot_of(rows, as_of, Codes()), FeedSettings(**settings))


def refused(rows, as_of=AS_OF):
    return refusal(snapshot_of(rows, as_of, Codes()), FeedSettings())


def ledger(skus=30, rate=3.0, start="2022-01-01", end="2025-12-31", seed=0):
    """Poisson sales on working days."""
    days = pd.date_range(start, end)
    days = days[days.day_of_week < 5]
    sold = np.random.default_rng(seed).poisson(rate, (skus, len(days)))
    sku, day = np.nonzero(sold)
    return pd.DataFrame({"sku": sku.astype(str), "date": days[day], "quantity": sold[sku, day]})


def catalogue(shape, skus=40, seed=0):
    random = np.random.default_rng(seed)
    return {f"P{i}": random.poisson(np.array(shape) * random.uniform(0.5, 3)) for i in range(skus)}


def alarms(rows, days):
    """The as-of days on which the check objects."""
    row, skus = pd.factorize(rows["sku"])
    dates, found = pd.to_datetime(rows["date"]).to_numpy(), {}
    months, sold = months_of(dates), rows["quantity"].to_numpy(float)
    firsts = dates == dates.astype("datetime64[M]")
    for day in pd.to_datetime(days):
        if (past := dates < day.to_datetime64()).any():
            sales = Monthly.total(np.array(skus), row[past], months[past], sold[past])
            last = pd.Timestamp(dates[past].max()).date()
            monthly = bool(firsts[past].all())
            snapshot = Snapshot(day.date(), sales, Codes(), last, monthly)
            if said := refusal(snapshot, FeedSettings()):
                found[str(day.date())] = said
    return found


def monthly_alarms(rows, skip=1):
    """The same for the 1st of every month."""
    months = range(month_of(rows["date"].min()) + skip, month_of(rows["date"].max()) + 2)
    return alarms(rows, [first_day(month) for month in months])


@pytest.mark.parametrize("skus", [1, 2, 40])
@pytest.mark.parametrize("months", [12, 36])
def test_rows_that_stop_two_months_early(skus, months):
    rows = movements(catalogue((SEASON * 3)[:months], skus), date(2024, 11, 1))
    assert "stale: the last movement is dated 2024-10-01" in problem(rows)
    assert problem(rows, check=False) is None


def test_a_feed_stays_stale_for_years():
    assert "stale" in problem(movements(catalogue(SEASON * 2)), "2031-05-01")


@pytest.mark.parametrize("skus", [1, 3, 30])
@pytest.mark.parametrize("start", ["2022-01-01", "2024-05-01"])
@pytest.mark.parametrize(
    ("end", "as_of"),
    [("2024-12-13", "2025-01-01"), ("2025-03-14", "2025-04-10"), ("2025-03-05", "2025-03-25")],
)
def test_a_daily_feed_that_stopped_mid_month(skus, start, end, as_of):
    rows = ledger(skus, 8, start, end)
    assert f"stale: the last movement is dated {end}" in problem(rows, as_of)


def test_the_silence_allowed_is_a_setting():
    rows = ledger(end="2025-03-05")
    assert problem(rows, "2025-03-14") is None
    assert "stale" in problem(rows, "2025-03-14", max_silent_days=4)


@pytest.mark.parametrize("months", [6, 14, 30, 36, 43])
def test_a_last_month_with_half_the_skus(months):
    sold = catalogue((SEASON * 4)[:months])
    for values in list(sold.values())[::2]:
        values[-1] = 0
    assert "2024-12 looks half loaded: 20 SKUs" in problem(movements(sold))
    assert problem(movements(sold), min_share=0.4) is None


@pytest.mark.parametrize("months", [18, 26, 36, 43])
def test_a_last_month_with_half_of_every_skus_sales(months):
    shape = (SEASON * 4)[:months]
    shape[-1] /= 2
    assert "half loaded: sales across" in problem(movements(catalogue(shape)))


def few_noisy_skus(seed, months):
    noise = np.random.default_rng(seed).normal(1, 0.15, (8, months))
    return (np.geomspace(20, 900, 8)[:, None] * noise).round()


def rows_of(sold):
    return movements({f"P{i}": values for i, values in enumerate(sold)})


@pytest.mark.parametrize("months", [8, 14, 36])
def test_a_few_skus_whose_last_month_is_a_quarter(months):
    for seed in range(20):
        sold = few_noisy_skus(seed, months)
        assert refused(rows_of(sold)) is None
        sold[:, -1] = (sold[:, -1] / 4).round()
        said = refused(rows_of(sold))
        assert "2024-12 looks half loaded" in said
        assert "up to 2024-11, use `--as-of 2024-12-01`" in said
        assert "whole is 2024-11." in refused(rows_of(sold), date(2025, 6, 1))


@pytest.mark.parametrize("months", [3, 8, 14, 36, 43])
def test_a_last_month_loaded_twice(months):
    rows = movements(catalogue((SEASON * 4)[:months]))
    twice = pd.concat([rows, rows[rows["date"] == rows["date"].max()]])
    assert "2024-12 looks loaded twice" in problem(twice)
    assert problem(twice, min_share=0) is None


def test_a_month_loaded_twice_in_kilograms_or_with_later_postings():
    rows = ledger(end="2024-12-31")
    again = rows[rows["date"].between("2024-12-01", "2024-12-27")]
    assert "loaded twice" in problem(pd.concat([rows, again]))
    assert "loaded twice" in problem(pd.concat([rows, again]).eval("quantity = quantity * 0.37"))


def test_a_season_explains_a_double_month():
    sold = np.array(list(catalogue([100] * 36).values()))
    sold[:, 11::12] *= 2
    assert problem(rows_of(sold)) is None


def test_a_first_peak_of_goods_that_are_sold_in_pairs():
    sold = np.array(list(catalogue([50] * 9 + [100]).values()))
    assert problem(rows_of(sold * 2)) is None


def test_a_wrong_sign_throughout_or_in_the_last_month():
    sold = few_noisy_skus(0, 24)
    assert "100% of the monthly totals are negative" in refused(rows_of(-sold))
    receipts = np.where(np.arange(24) % 3, 0, 3 * sold.mean(axis=1, keepdims=True))
    assert "`sales_are_negative`" in refused(rows_of(receipts - sold))
    sold[:, -1] *= -1
    assert "100% of the totals of 2024-12 are negative" in refused(rows_of(sold))


def test_returns_are_no_wrong_sign():
    assert refused(movements({"A": [90] * 24, "B": [-1] * 24, "C": [-2] * 24})) is None
    season = [0, 0, 0, 0, 0, 10, 90, 200, 300, 200, 50, -40] * 3
    assert refused(rows_of(np.outer(np.arange(1, 9), season))) is None


@pytest.mark.parametrize("gap", [("2025-03-08", "2025-03-24"), ("2025-03-01", "2025-03-31")])
def test_a_hole_in_the_last_month_of_a_feed_that_resumed(gap):
    rows = ledger()
    assert "2025-03 looks half loaded" in problem(rows[~rows["date"].between(*gap)], "2025-04-08")


@pytest.mark.parametrize("day", [1, 15, 25, 31])
def test_monthly_totals_on_any_day_of_the_month(day):
    rows = movements(catalogue(SEASON * 3))
    months = pd.to_datetime(rows["date"])
    rows["date"] = months + pd.to_timedelta(months.dt.days_in_month.clip(upper=day) - 1, "D")
    assert alarms(rows, pd.date_range("2022-04-01", "2025-01-31", freq="23D")) == {}
    assert "stale" in problem(rows, "2025-02-01")


@pytest.mark.parametrize(("first", "last"), [(801, 831), (805, 825), (810, 831), (725, 820)])
def test_a_usual_summer_shutdown(first, last):
    rows = ledger(12, start="2023-01-01")
    rows = rows[~(rows["date"].dt.month * 100 + rows["date"].dt.day).between(first, last)]
    for year in (2024, 2025):
        assert alarms(rows, pd.date_range(f"{year}-08-02", f"{year}-10-02", freq="5D")) == {}
    assert "stale" in problem(rows[rows["date"] < "2025-08-01"], "2025-10-01")
    assert "stale" in problem(rows[rows["date"] < "2025-03-01"], "2025-04-01")


def test_weekends_and_the_first_christmas():
    rows = ledger(start="2024-03-01")
    rows = rows[~rows["date"].between("2024-12-21", "2025-01-06")]
    assert alarms(rows, pd.date_range("2024-12-14", "2025-02-03", freq="2D")) == {}


@pytest.mark.parametrize(
    "shape",
    [
        [0, 0, 5, 60, 200, 300, 150, 20, 0, 0, 0, 0] * 4,
        [1, 1, 1, 1, 1, 1, 1, 1, 2, 10, 90, 200] * 4,
        [0.1, 0.1, 0.1, 0.2, 3, 5, 4, 0.3, 0.1, 0.1, 0.1, 0.1] * 4,
        [0, 0, 30] * 16,
    ],
)
def test_strong_seasons_once_they_have_been_seen(shape):
    assert monthly_alarms(movements(catalogue(shape)), skip=13) == {}


@pytest.mark.parametrize("kept", [0.95, 0.8, 0.55])
def test_a_shrinking_catalogue(kept):
    assert monthly_alarms(movements(catalogue(300 * kept ** np.arange(40)))) == {}


@pytest.mark.parametrize(("skus", "rate"), [(1, 0.01), (1, 0.05), (3, 0.03), (8, 0.02), (3, 0.2)])
def test_slow_movers(skus, rate):
    rows = ledger(skus, rate)
    assert alarms(rows, pd.date_range("2022-03-01", "2025-12-31", freq="41D")) == {}


def test_a_few_slow_movers_early_in_a_month():
    for seed in range(1, 9):
        assert alarms(ledger(3, 0.1, seed=seed), ["2022-06-15"]) == {}
        assert alarms(ledger(1, 0.15, seed=seed), ["2023-06-21"]) == {}


def test_a_lone_slow_mover_may_fall_silent_for_good():
    assert problem(movements({"A": [0, 2, 0, 0, 1, 0] * 4 + [0] * 24})) is None


def test_one_large_sku_that_ends_is_no_broken_feed():
    sold = catalogue(SEASON * 3) | {"BIG": [1e6] * 35 + [0]}
    assert problem(movements(sold)) is None


def test_a_past_as_of_day_is_judged_by_its_own_past():
    assert problem(ledger(end="2023-06-30"), "2023-02-14") is None


def test_every_origin_of_real_monthly_catalogues():
    folder = reference_file("scoreboard")
    boards = tomllib.loads((folder / "boards.toml").read_text())
    for panel in {board["panel"] for board in boards.values()}:
        rows = pd.read_csv(folder / "panels" / panel, dtype={"sku": str}, keep_default_na=False)
        rows["date"] = pd.to_datetime(rows["date"])
        assert monthly_alarms(rows[rows["quantity"] != 0]) == {}, panel
        end = rows["date"].max()
        half = rows[(rows["date"] < end) | (pd.factorize(rows["sku"])[0] % 2 == 0)]
        assert "half loaded" in problem(half, end + timedelta(days=31)), panel


def test_real_ledgers():
    def read(name):
        path = reference_file(f"data/{name}.csv.gz")
        columns = ["sku", "date", "quantity", "document_type"]
        return pd.read_csv(path, usecols=columns, dtype={"sku": str}, parse_dates=["date"])

    works = read("adventureworks_transaction_history").query("document_type == 'S'")
    assert alarms(works, ["2012-03-01", "2013-12-20", "2014-05-01", "2014-07-01"]) == {}
    retail = read("online_retail_transactions")
    assert alarms(retail, ["2011-01-04", "2011-12-10"]) == {}
    assert "2011-12-09" in problem(retail, "2012-01-01")
