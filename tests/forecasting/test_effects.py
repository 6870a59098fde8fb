"""Events, drivers and pins in the nightly job, from tables in a database to the published views."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from forecaster.errors import UsageError
from forecaster.models.one_series.methods import Method
from forecaster.months import first_day
from tests.support import ORIGIN, SEASON

MONTHS = 60


def level(seed, months=MONTHS, season=False):
    usual = np.resize(SEASON, months) if season else np.full(months, 100.0)
    return (usual * np.random.default_rng(seed).normal(1, 0.04, months)).round()


def promoted(values, months, times=2.0):
    """`months` count from the origin, so the past ones are negative."""
    values = values.copy()
    values[[month for month in months if month < 0]] *= times
    return values


def events(months, name="promo", **scope):
    return [{"name": name, "start": first_day(ORIGIN + month), **scope} for month in months]


def driver(name, values, first=-MONTHS, **scope):
    days = [first_day(ORIGIN + first + i) for i in range(len(values))]
    return pd.DataFrame({"name": name, "date": days, "value": values, **scope})


class Published:
    def __init__(self, warehouse, flags=None, **arguments):
        self.summary = warehouse.run(flags, **arguments)
        self.skus = warehouse.view("forecast_sku_current").set_index("sku")
        self.months = warehouse.view("forecast_current").set_index("sku")
        self.accuracy = warehouse.view("forecast_accuracy_current")
        chosen = self.accuracy.query("chosen == 1").set_index("sku")
        assert chosen["model"].to_dict() == self.skus["model"].to_dict()
        self.chosen = chosen

    def __getitem__(self, sku):
        return self.months.loc[sku, "quantity"].to_numpy()


def assert_lift(forecast, month, usual=100.0, rtol=0.08):
    assert_allclose(forecast, usual * np.where(np.arange(12) == month, 2, 1), rtol=rtol)


def test_a_planned_promotion_gets_its_lift_on_a_baseline_without_the_past_ones(warehouse):
    past = [-50, -39, -29, -16, -9, -2]
    warehouse.sell({"A": promoted(level(1, season=True), past), "B": level(2)})
    before = Published(warehouse)
    warehouse.put("events", events([*past, 4], sku=" a"))
    run = Published(warehouse)

    assert_lift(run["A"], 4, np.array(SEASON))
    assert run.skus.loc["A", "model"] == "intervention"
    assert "allows for 'promo', which beat" in run.skus.loc["A", "reason"]
    assert run.accuracy.query("sku == 'A'").set_index("model")["weight"].sum() == 1
    assert run.chosen.loc["A", "rmse"] < before.chosen.loc["A", "rmse"] / 3
    bands = run.months.loc["A"]
    assert (bands["upper_80"] / bands["quantity"]).between(1.02, 1.25).all()
    cleaned = warehouse.view("forecast_cleaning_current").query("sku == 'A'")
    assert [day.date() for day in cleaned["month_start"]] == [first_day(ORIGIN + m) for m in past]
    assert_allclose(cleaned["quantity"] / cleaned["cleaned"], 2, rtol=0.08)
    assert list(run["B"]) == list(before["B"])
    assert list(Published(warehouse, skus=["A"])["A"]) == list(run["A"])


@pytest.mark.parametrize(
    "past",
    [[-50, -39, -29, -16], [-5], [-55, -43, -31, -19, -7]],
    ids=["none in the held-out months", "only in the held-out months", "every June until now"],
)
def test_the_lift_arrives_when_the_held_out_months_cannot_test_it(sqlite, past):
    sqlite.sell({f"S{seed}": promoted(level(seed), past) for seed in range(5)})
    sqlite.put("events", events([*past, 8]))
    run = Published(sqlite)
    for sku in run.skus.index:
        assert_lift(run[sku], 8, rtol=0.15)
        assert "'promo'" in run.skus.loc[sku, "reason"]


def test_a_policy_that_wins_on_ordinary_months_keeps_them(sqlite):
    past = [-45, -37, -30]
    life = np.diff(9000 * np.exp(-4 * 0.95 ** np.arange(MONTHS + 1)))
    sqlite.sell({"A": promoted(life * level(1) / 100, past)})
    flags = {"forecast.policy": "classic"}
    before = Published(sqlite, flags)
    sqlite.put("events", events([*past, 8]))
    run = Published(sqlite, flags)
    assert run.skus.loc["A", "model"] == before.skus.loc["A", "model"]
    assert "planned effect of 'promo' is added" in run.skus.loc["A", "reason"]
    assert_allclose(run["A"] / before["A"] - 1, np.arange(12) == 8, rtol=0.15)
    assert run.months["lower_80"].iloc[8] > before["A"][8]


def test_events_that_the_history_does_not_support_move_nothing(sqlite):
    faded = promoted(level(3), [-55, -50, -44, -39, -33, -29, -22, -16])
    sqlite.sell({"SHAM": level(1), "NEW": level(2), "FADED": faded})
    before = Published(sqlite)
    sqlite.put(
        "events",
        events([-50, -39, -16, -9, 4], sku="SHAM")
        + events([4], "fair", sku="NEW")
        + events([-55, -50, -44, -39, -33, -29, -22, -16, -9, -6, -2, 4], sku="FADED"),
    )
    run = Published(sqlite)
    assert run.months["quantity"].equals(before.months["quantity"])
    assert "'promo' had no measurable effect" in run.skus.loc["SHAM", "reason"]
    assert "no period with event 'fair'" in run.skus.loc["NEW", "reason"]
    assert "did no better on the last 12" in run.skus.loc["FADED", "reason"]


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
    run = Published(sqlite)
    assert_lift(run["A"], 4)
    said = " ".join(run.summary.warnings)
    assert "'typo' of 2025-03-01 for all SKUs is ignored: its shape 'plus' is unknown" in said
    assert "'backwards' of 2025-04-01 for all SKUs is ignored: it ends before it starts" in said
    assert "nothing that is forecast: SKU 'Z-9'" in said


def test_future_prices_move_the_forecast_and_missing_ones_are_never_guessed(sqlite):
    prices = np.random.default_rng(5).uniform(8, 12, MONTHS)
    sales = level(1) + 200 - 20 * prices
    plan = np.append(prices, [10, 10, 8, 12] * 3)
    reach = {"ALL": 12, "HALF": 6, "NONE": 0}
    sqlite.sell(dict.fromkeys(reach, sales))
    before = Published(sqlite)
    rows = [driver("price", plan[: MONTHS + months], sku=sku) for sku, months in reach.items()]
    sqlite.put("drivers", pd.concat(rows))
    run = Published(sqlite)

    assert_allclose(run["ALL"], [100, 100, 140, 60] * 3, rtol=0.06)
    assert pd.isna(run.skus.loc["ALL", "fallback"])
    assert_allclose(run["HALF"][:6], run["ALL"][:6], rtol=0.03)
    assert list(run["HALF"][6:]) == list(before["HALF"][6:])
    assert "'price' has no value for 2025-07" in run.skus.loc["HALF", "fallback"]
    assert list(run["NONE"]) == list(before["NONE"])
    assert "'price' has no value for 2025-01" in run.skus.loc["NONE", "fallback"]
    assert pd.isna(Published(sqlite, {"forecast.horizon": 6}).skus.loc["HALF", "fallback"])

    forced = Published(sqlite, {"forecast.model": "regression"})
    assert list(forced.skus["model"] == "regression") == [True, True, False]
    assert_allclose(forced["HALF"][6:], sales.mean(), rtol=0.15)
    assert "'price' has no value for 2025-07" in forced.skus.loc["HALF", "fallback"]
    assert "'price' has no value for 2025-01" in forced.skus.loc["NONE", "fallback"]


def test_a_leading_indicator_needs_no_future_values(sqlite):
    searches = np.random.default_rng(7).normal(50, 10, MONTHS + 4)
    sqlite.sell({"A": level(1) * np.exp(0.02 * (searches[:MONTHS] - 50))})
    sqlite.put("drivers", driver("searches", searches, first=-MONTHS - 4))
    run = Published(sqlite)
    assert run.skus.loc["A", "model"] == "indicator"
    assert json.loads(run.chosen.loc["A", "parameters"])["searches.lag"] == 4
    assert_allclose(run["A"][:4], 100 * np.exp(0.02 * (searches[MONTHS:] - 50)), rtol=0.04)
    assert "from 2025-05 the forecast is made without drivers" in run.skus.loc["A", "reason"]


PINS = [
    {"family": "pipes", "model": "moving_average", "window": 3},
    {"sku": "b", "model": "sarima", "order": [0, 0, 0], "seasonal_order": [0, 1, 0]},
]


def test_a_sku_pin_beats_a_family_pin_and_a_forced_model_beats_both(sqlite):
    sold = {sku: level(seed, season=True) for seed, sku in enumerate("ABC")}
    sqlite.sell(sold | {"DEAD": [9] * 20 + [0] * 40})
    sqlite.put("items", {"sku": ["A", "B", "DEAD"], "family": "Pipes"})
    before = Published(sqlite)
    run = Published(sqlite, {"models.pins": [*PINS, {"sku": "typo", "model": "ses"}]})
    assert_allclose(run["A"], sold["A"][-3:].mean())
    assert_allclose(run["B"], sold["B"][-12:])
    assert "the mean of the last 3 months, as pinned" in run.skus.loc["A", "reason"]
    assert list(run["C"]) == list(before["C"])
    assert not run["DEAD"].any()
    assert "The pin of SKU 'typo' applies to nothing that is forecast." in run.summary.warnings
    forced = Published(sqlite, {"models.pins": PINS, "forecast.model": "mean"})
    assert list(forced.skus["model"]) == ["mean", "mean", "mean", "zero"]


@pytest.mark.parametrize(
    ("pins", "said"),
    [
        ([{"sku": "A", "model": "sarimax"}], "Did you mean 'sarima'"),
        ([{"sku": "A", "model": "ggm", "order": [1, 0, 0]}], "'ggm' has no option 'order'"),
        ([{"sku": "A", "model": "gbm", "shocks": ["rectangular@2020-01"]}], "is not a shock"),
        ([{"model": "ses"}], "either a `sku` or a `family`"),
        ([{"sku": "A", "model": "ses"}, {"sku": "a ", "model": "mean"}], "two pins"),
    ],
)
def test_a_wrong_pin_is_a_usage_error(sqlite, pins, said):
    sqlite.sell({"A": SEASON})
    with pytest.raises(UsageError, match=said):
        sqlite.run({"models.pins": pins})


@pytest.mark.parametrize("how", ["pinned", "forced"])
def test_a_slow_or_failing_fit_falls_back_for_that_sku_alone(sqlite, monkeypatch, how):
    sold = {"FAILS": level(1) + 1000, "FINE": level(2), "SLOW": level(3) + 2000}
    sqlite.sell(sold)
    sqlite.put("items", {"sku": list(sold), "family": "Pipes"})
    real = Method.load

    def troubled(method):
        def fitter(case, horizon, options):
            while case.values[0] > 2000:  # only the clock inside the real fit can end this
                real(method)(case, horizon, options)
            return real(method)(
                replace(case, values=None) if case.values[0] > 1000 else case, horizon, options
            )

        return fitter

    monkeypatch.setattr(Method, "load", troubled)
    pinned = {"models.pins": [{"family": "Pipes", "model": "saturating"}]}
    flags = pinned if how == "pinned" else {"forecast.model": "saturating"}
    run = Published(sqlite, flags | {"models.fit_seconds": 0.4})
    assert list(run.skus["model"] == "saturating") == [False, True, False]
    assert "cut off after 0.4 s" in run.skus.loc["SLOW", "fallback"]
    assert "it failed with TypeError" in run.skus.loc["FAILS", "fallback"]
    for sku, values in sold.items():
        assert_allclose(run[sku], values.mean(), rtol=0.1)
