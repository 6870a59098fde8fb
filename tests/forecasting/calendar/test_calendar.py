from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from dateutil.easter import easter
from pandas.testing import assert_frame_equal
from pytest import approx

from forecaster.errors import ForecasterError
from forecaster.forecasting.seasonality.shrinkage import learn_seasonality
from forecaster.history.calendar import Calendar, closed_days
from forecaster.history.codes import Codes
from forecaster.history.feed import feed_problem
from forecaster.history.frames import snapshot_of
from forecaster.history.public_holidays import public_holidays
from forecaster.models.base import Series
from forecaster.months import month_of
from forecaster.settings.loading import build_settings
from forecaster.settings.operations import FeedSettings
from forecaster.warehouse.source.read import read_snapshot
from tests.forecasting.running.ledgers import DAYS, Night, rows_of, steady
from tests.import_support import run_import

pytestmark = pytest.mark.filterwarnings("ignore:The ledger is short")
MONTHS = pd.date_range("2020-01-01", "2027-12-01", freq="MS")


def monthly(count=6, **factors):
    """Plain SKUs, and one for each of `factors`. All sell about 200 a month."""
    rng = np.random.default_rng(0)
    factors = {f"P{i}": 1.0 for i in range(count)} | factors
    return {sku: rng.poisson(200 * np.ones(len(MONTHS)) * times) for sku, times in factors.items()}


def share_of(days):
    return np.array([np.mean(days.to_period("M") == month) for month in MONTHS.to_period("M")])


@pytest.mark.parametrize(("year", "peak", "quiet"), [(2026, 3, 2), (2027, 2, 3)])
def test_a_sku_that_peaks_at_easter_is_right_in_an_april_year_and_a_march_year(year, peak, quiet):
    week = pd.DatetimeIndex(
        [day for y in range(2020, 2028) for day in pd.date_range(end=easter(y), periods=3)]
    )
    sales = monthly(EGG=1 + 2 * 8 * share_of(week), SPRING=1 + 2 * (MONTHS.month == 4))
    night = Night(rows_of(sales, MONTHS), f"{year}-01-01", policy="auto", country="us")
    assert night.months.loc["EGG", [peak, quiet]].tolist() == approx([600, 200], rel=0.12)
    assert night.months.loc["SPRING", [2, 3]].tolist() == approx([200, 600], rel=0.15)
    assert night.skus["reason"].str.contains("Easter raises").sum() == 1


def test_a_whole_catalogue_follows_ramadan_and_a_new_sku_with_it():
    feasts = public_holidays("TR", 2020, 2027).feasts["Eid al-Fitr"]
    fast = pd.DatetimeIndex([d for eid in feasts for d in pd.date_range(end=eid, periods=31)[:-1]])
    factor = 1 + 0.6 * 8 * share_of(fast)
    sales = monthly(0, NEW=1.0 * (MONTHS >= "2025-05-01"), **dict.fromkeys("ABCDEF", factor))
    months = Night(rows_of(sales, MONTHS), "2026-01-01", country="TR").months
    assert months.drop("NEW").mean().tolist() == approx(200 * factor[72:84], rel=0.06)
    assert months.loc["NEW", 2] > 1.25 * months.loc["NEW", 0]


def test_a_calendar_that_means_nothing_to_the_sales_changes_nothing():
    rows = rows_of(monthly(12), MONTHS)
    plain, dated = (Night(rows, "2026-01-01", country=country).months for country in (None, "IN"))
    assert_frame_equal(dated, plain)


@pytest.mark.parametrize("effect", [0, 1])
def test_holidays_count_as_lost_working_days_where_the_catalogue_shows_it(effect):
    snapshot = snapshot_of(rows_of(monthly(), MONTHS), date(2028, 1, 1), Codes())
    shares = Calendar.of(replace(snapshot, country="DE")).holiday_shares
    factor = 1 - effect * np.array([shares[month_of(month)] for month in MONTHS])
    sales = monthly(0, **{f"P{i}": factor for i in range(30)})
    series = replace(Series.of(list(sales.values()), snapshot.origin), holidays=shares)
    learned = learn_seasonality(series, np.full(30, "", dtype=object))
    assert learned.holiday_effect == approx(effect, abs=0.2)


def closures(*spans):
    return pd.DataFrame(spans, columns=["date", "end"])


def open_share(table):
    closed = [day for span in table.to_numpy() for day in pd.date_range(*span).date]
    firsts = pd.date_range(MONTHS[0], periods=len(MONTHS) + 1, freq="MS").date.tolist()
    return np.busday_count(firsts[:-1], firsts[1:], holidays=closed) / np.busday_count(
        firsts[:-1], firsts[1:]
    )


@pytest.mark.parametrize("lost", [0, 1])
def test_closed_days_cost_what_earlier_ones_did(lost):
    months = ("2022-03", "2023-07", "2024-10", "2025-05", "2026-02")
    table = closures(*[(f"{month}-08", f"{month}-21") for month in months])
    factor = 1 - lost * (1 - open_share(table))
    rows = rows_of(monthly(0, **dict.fromkeys("ABCDEF", factor)), MONTHS)
    night = Night(rows, "2026-01-01", closed_days=table)
    assert night.months.mean().tolist() == approx(200 * factor[72:84], rel=0.08)


def test_a_yearly_closure_that_is_listed_only_for_this_year_is_not_counted_twice():
    table = closures(*[(f"{year}-08-08", f"{year}-08-21") for year in range(2020, 2028)])
    rows = rows_of(monthly(0, **dict.fromkeys("ABCDEF", open_share(table))), MONTHS)
    night = Night(rows, "2026-01-01", closed_days=table[6:7])
    assert night.months[7].mean() == approx(200 * open_share(table)[79], rel=0.1)


def test_a_lead_time_leaves_out_closed_days_and_the_holidays_that_sell_nothing():
    days_off = public_holidays("US", 2024, 2025).days_off
    sales = steady(weights=~DAYS.isin(pd.DatetimeIndex(days_off)))
    items = pd.DataFrame({"sku": ["S0", "S1", "S2", "S3"], "lead_time_days": [2, 4, 13, 14]})
    table = closures(("2025-06-23", "2025-06-24"))
    night = Night(sales, items=items, country="US", closed_days=table)
    days = night.skus["lead_time_demand"] / (night.months[1] / 30)
    assert days[:4].tolist() == approx([2, 2, 11, 11], rel=0.07)  # the 14th is the Fourth of July


def test_a_closure_is_no_stale_feed():
    rows = rows_of(steady(30)).query("date < '2025-06-03'")
    tables = {"closed_days": closures(("2025-06-03", "2025-06-29"))}
    unexplained, closed = (snapshot_of(rows, date(2025, 6, 30), Codes(), **t) for t in ({}, tables))
    assert "stale" in feed_problem(unexplained, FeedSettings())
    assert feed_problem(closed, FeedSettings()) is None


def test_bad_input_is_named():
    for country, words in (("Germany", "no country code"), ("de-xx", "DE has no region 'xx'")):
        with pytest.raises(ForecasterError, match=words):
            build_settings({"calendar.country": country})
    with pytest.warns(UserWarning, match="1 row.s. of closed_days end before their date"):
        Night(steady(1), closed_days=closures(("2025-08-10", "2025-08-01")))


def test_from_a_database_one_sku_gets_the_full_runs_numbers_and_a_new_country_is_learned(sqlite):
    at_easter = MONTHS.isin([pd.Timestamp(easter(y).replace(day=1)) for y in range(2020, 2028)])
    sqlite.put("movements", rows_of(monthly(EGG=1 + 2 * at_easter), MONTHS))
    sqlite.put("shutdowns", {"from_date": ["2027-06-01"], "end": ["2027-06-30"]})
    mapping = {"table": "shutdowns", "columns": {"date": "from_date"}}
    flags, as_of = {"forecast.policy": "classic", "source.closed_days": mapping}, date(2027, 1, 1)

    def egg(*arguments):
        sqlite.run(*arguments)
        return sqlite.view("forecast_current").query("sku == 'EGG'")["quantity"].tolist()

    assert egg(flags, as_of)[2] < 400
    flags["calendar.country"] = "DE-BY"
    full = egg(flags, as_of)
    assert full[2] == approx(600, rel=0.12) and full[5] < 10
    assert egg(flags, as_of, ["EGG"]) == full


@pytest.mark.parametrize("header", ["date,end", "From,To"])
def test_closed_days_can_be_imported(sqlite, header):
    Path("closed.csv").write_text(f"{header}\n2026-08-03,2026-08-05\n2026-12-24,\n")
    sqlite.sell({"A": [1]})
    run_import(sqlite.url, "closed.csv", "--table", "closed_days")
    days = closed_days(read_snapshot(sqlite.settings(), date(2026, 1, 1)))
    assert days.astype(str).tolist() == ["2026-08-03", "2026-08-04", "2026-08-05", "2026-12-24"]


def test_most_skus_that_do_not_follow_the_catalogues_feast_get_no_lift():
    feasts = public_holidays("TR", 2020, 2027).feasts["Eid al-Fitr"]
    fast = pd.DatetimeIndex([d for eid in feasts for d in pd.date_range(end=eid, periods=31)[:-1]])
    sales = monthly(8, **{f"F{i}": 1 + 0.6 * 8 * share_of(fast) for i in range(40)})
    months = Night(rows_of(sales, MONTHS), "2026-01-01", country="TR").frames.forecast
    lifted = months.loc[months["lift"] != 0, "sku"].drop_duplicates()
    assert lifted.str.startswith("F").sum() == 40
    assert lifted.str.startswith("P").sum() <= 2
