"""Pins in the nightly job, from the settings to the published views."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from forecaster.errors import UsageError
from forecaster.models.one_series.methods import Method
from tests.forecasting.effects.support import Published, assert_lift, events, level, promoted
from tests.support import SEASON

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


def test_a_pinned_model_measures_events_itself_and_gets_the_stated_ones_on_top(sqlite):
    past = [-50, -39, -29, -16]
    sqlite.sell({"A": promoted(level(1), past), "B": promoted(np.full(24, 100.0), [-2], 1.5)})
    sqlite.put(
        "events",
        events([*past, 4], sku="A")
        + events([-2, 6], uplift=0.5, sku="B")
        + events([7], uplift=1, sku="A"),
    )
    pins = [{"sku": "A", "model": "intervention"}, {"sku": "B", "model": "moving_average"}]
    run = Published(sqlite, {"models.pins": pins, "forecast.policy": "classic"})
    assert_lift(run["A"], [4, 7])
    assert list(run["B"]) == [100] * 6 + [150] + [100] * 5
    cleaned = sqlite.view("forecast_cleaning_current")
    assert cleaned.groupby("sku")["reason"].agg(list).to_dict() == {
        "A": ["event promo"] * 4,
        "B": ["event promo"],
    }
