"""Each of the deeper models recovers the parameters planted in a made-up series."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy.integrate import quad
from scipy.signal import lfilter
from statsmodels.tsa.statespace.sarimax import SARIMAX

from forecaster.models.linear_trend import sliding_trend
from forecaster.models.one_series.case import Case, Months, Refusal
from forecaster.models.one_series.methods import METHODS
from forecaster.models.one_series.one_by_one import fit_one
from forecaster.models.regressors import Driver, Event
from forecaster.settings.studies import ModelOptions
from tests.support import SEASON, series

T = np.arange(73.0)  # five years to fit and one to forecast


def fit(name, values, events=(), drivers=None, horizon=12, **options):
    known = tuple(Driver(key, 0, np.asarray(x)) for key, x in (drivers or {}).items())
    case = Case(np.asarray(values, float), Months(2000 * 12), 12, tuple(events), known)
    return fit_one(METHODS[name].load(), case, horizon, ModelOptions.model_validate(options))


def noise(size, scale=1.0, seed=0):
    return np.random.default_rng(seed).normal(0, scale, size)


def share(t, p=0.004, q=0.12):
    return (1 - np.exp(-(p + q) * t)) / (1 + q / p * np.exp(-(p + q) * t))


BASS = {"m": 9000, "p": 0.004, "q": 0.12}
FADING = 1.5 / -0.2 * np.expm1(-0.2 * np.maximum(T - 14, 0))
BLOCK = -0.5 * np.maximum(np.minimum(T, 40) - 30, 0)


@pytest.mark.parametrize(
    ("name", "shares", "options", "planted"),
    [
        ("bass", share(T), {}, BASS),
        ("bass", share(T), {"fit": "period"}, BASS),
        ("bass", share(T + 15), {"launch_offset": 15}, BASS),
        ("saturating", 1 - np.exp(-0.04 * T), {}, {"m": 9000, "p": 0.04}),
        (
            "logistic",
            1 / (1 + np.exp(-0.25 * (T - 33))),
            {},
            {"m": 9000, "q": 0.25, "midpoint": 33},
        ),
        (
            "ggm",
            np.sqrt(share(T, 0.002, 0.1)) * share(T, 0.01, 0.3),
            {},
            {"K": 9000, "pc": 0.002, "qc": 0.1, "ps": 0.01, "qs": 0.3},
        ),
        ("gbm", share(T + FADING), {}, BASS | {"a1": 14, "b1": -0.2, "c1": 1.5}),
        ("gbm", share(T + BLOCK), {}, BASS | {"a1": 30, "b1": 40, "c1": -0.5}),
        (
            "gbm",
            share(T + FADING + BLOCK),
            {"shocks": ["exponential@2001-03", "rectangular@2002-07..2003-04"]},
            BASS | {"a1": 14, "b1": -0.2, "c1": 1.5, "a2": 30, "b2": 40, "c2": -0.5},
        ),
    ],
)
def test_curves(name, shares, options, planted):
    sales = 9000 * np.diff(shares)
    found = fit(name, sales[:60] * (1 + noise(60, 0.002)), **options)
    assert found.parameters == approx(planted, rel=0.03)
    assert_allclose(found.forecast, sales[60:], rtol=0.03)
    assert found.statistics["peak"]["sales"] == approx(sales.max(), rel=0.02)


def test_price_and_advertising():
    price, advertising = 10 * np.exp(noise(72, 0.05, 1)), 50 * np.exp(noise(72, 0.2, 2))
    clock = T[1:] - 3 * np.log(price / price[0]) + 0.5 * np.log(advertising / advertising[0])
    sales = 9000 * np.diff(share(clock), prepend=0)
    drivers = {"price": price[:66], "advertising": advertising}
    case = Case(sales[:60], Months(0), drivers=tuple(Driver(k, 0, v) for k, v in drivers.items()))
    found = fit_one(METHODS["gbm"].load(), case, 12, ModelOptions(drivers=tuple(drivers)))
    assert found.parameters == approx(BASS | {"beta.price": -3, "beta.advertising": 0.5}, rel=1e-3)
    assert_allclose(found.forecast, np.append(sales[60:66], [np.nan] * 6), rtol=1e-3)
    assert "'price' has no value for 0005-07" in found.gap


def test_innovators_are_the_integral_of_their_purchases():
    found = fit("bass", 9000 * np.diff(share(T))[:40]).statistics
    so_far, ever = (quad(lambda t: 0.004 * (1 - share(t)), 0, end)[0] for end in (40, 500))
    assert found["innovators"] == approx(ever, rel=1e-4)
    assert found["innovators_so_far"] == approx(so_far / share(40), rel=1e-4)


@pytest.mark.parametrize("name", ["bass", "ggm", "logistic"])
def test_before_the_peak_the_market_is_not_identifiable(name):
    found = fit(name, 9000 * np.diff(share(T))[:18] * (1 + noise(18, 0.05)))
    assert found.statistics["peak"] is None
    assert "not yet identifiable" in found.notes[0]


@pytest.mark.parametrize(
    ("curve", "shares"),
    [
        ("bass", share(T, 0.01, 0.05)),
        ("logistic", 1 / (1 + np.exp(-0.1 * (T - 45)))),
        ("saturating", 1 - np.exp(-0.01 * T)),
        ("ggm", np.sqrt(share(T, 0.02, 0.05)) * share(T, 0.02, 0.04)),
        ("gbm", share(T + FADING, 0.01, 0.04)),
    ],
)
def test_refinement_brings_the_season_to_any_curve(curve, shares):
    sales = 9000 * np.diff(shares) + np.resize(SEASON, 72) / 2 - 50 + noise(72, 0.5)
    sales[0] += 9000 * shares[0]
    sales = np.maximum(sales, 0)
    options = {"shocks": ["exponential@2001-03"]} if curve == "gbm" else {}
    plain, refined = (fit(name, sales[:60], **options) for name in (curve, f"{curve}_sarmax"))
    assert refined.parameters["curve"] == approx(1, abs=0.02)
    assert refined.parameters["sar1"] > 0.7
    misses = [np.sqrt(np.mean((f.forecast - sales[60:]) ** 2)) for f in (plain, refined)]
    assert misses[1] < 0.6 * misses[0]


def airline(size, seed=0):
    """(1 - B)(1 - B^12) y = (1 - 0.5 B)(1 - 0.6 B^12) e, around a clear season."""
    yearly = np.zeros(13)
    yearly[[0, 12]] = 1, -1
    ma = np.convolve([1, -0.5], yearly * np.append(np.ones(12), 0.6))
    return (
        300
        + np.resize(SEASON, size)
        + lfilter(ma, np.convolve([1, -1], yearly), noise(size, 2, seed))
    )


def test_sarima_finds_differences_and_orders():
    seasonal = fit("sarima", airline(180), log=False)
    assert seasonal.form == "SARIMA(0,1,1)(0,1,1)12"
    assert seasonal.parameters == approx({"ma1": -0.5, "sma1": -0.6}, abs=0.15)
    cycle = fit("sarima", 100 + lfilter([1], [1, -1.0, 0.6], noise(200, 3)), log=False)
    assert cycle.parameters == approx({"ar1": 1.0, "ar2": -0.6, "mean": 100}, abs=0.1, rel=0.01)


def test_likelihood_forecast_and_errors_are_those_of_statsmodels():
    x = noise(132, 1, 4)
    y = airline(120) + 5 * x[:120]
    orders = {"order": (1, 1, 1), "seasonal_order": (0, 1, 1)}
    ours = fit("intervention", y, drivers={"x": x}, **orders)
    model = {"order": (1, 1, 1), "seasonal_order": (0, 1, 1, 12)}
    theirs = SARIMAX(y, x[:120], simple_differencing=True, **model).fit(disp=0, cov_type="oim")
    names = ["x", "ar1", "ma1", "sma1"]
    assert [ours.parameters[n] for n in names] == approx(theirs.params[:4], abs=2e-3)
    assert ours.statistics["aicc"] == approx(theirs.aicc, abs=1e-3)
    assert [ours.errors[n] for n in names] == approx(theirs.bse[:4], rel=0.15)
    ahead = SARIMAX(y, x[:120], **model).filter(theirs.params).get_forecast(12, exog=x[120:])
    assert_allclose(ours.forecast, ahead.predicted_mean, atol=0.02)
    assert_allclose(np.transpose(ours.limits), ahead.conf_int(), atol=0.1)


def test_events_of_every_shape():
    events = [
        Event.once("fair", "pulse", 20, None),
        Event.once("tax", "step", 45, None),
        Event("bonus", ((60, 65), (100, 102)), first_order=True),
        Event.once("sham", "window", 30, 34),
    ]
    fair, tax, bonus, _ = (event.active(0, 108) for event in events)
    clean = 200 + 60 * fair - 30 * tax + lfilter([20], [1, -0.6], bonus)
    found = fit("intervention", clean[:96] + noise(96), events, log=False)
    planted = {"mean": 200, "fair": 60, "tax": -30, "bonus.omega": 20, "bonus.delta": 0.6}
    assert found.parameters == approx(planted, rel=0.05)
    assert found.statistics["long_run_effects"] == approx({"bonus": 50}, rel=0.05)
    assert_allclose(found.forecast, clean[96:], atol=1.5)
    assert_allclose(found.effects.lift, clean[96:] - 170, atol=1.5)
    assert_allclose(found.effects.baseline, (200 - 30 * tax)[:96], atol=4)


def test_outliers_of_both_kinds_and_a_break():
    shocks = noise(150)
    shocks[40] += 12
    y = 100 + lfilter([1], [1, -0.7], shocks) + 10 * (np.arange(150) >= 110)
    y[75] -= 10
    found = fit("intervention", y, order=(1, 0, 0), outliers=True, breaks=True).parameters
    planted = {"innovational.2003-05": 12, "additive.2006-04": -10, "shift.2009-03": 10}
    assert found == approx({"ar1": 0.7, "mean": 100} | planted, rel=0.2)


@pytest.mark.parametrize("select", ["backward", "stepwise"])
def test_regression_keeps_the_drivers_that_matter(select):
    x = {name: noise(72, 1, seed) for seed, name in enumerate(["price", "idle", "income"], 1)}
    clean = 100 - 8 * x["price"] + 5 * x["income"]
    found = fit("regression", clean[:60] + noise(60), drivers=x, select=select)
    assert found.parameters == approx({"intercept": 100, "price": -8, "income": 5}, rel=0.06)
    assert_allclose(found.forecast, clean[60:], atol=1)


def test_collinear_drivers_get_a_warning_and_then_a_refusal():
    x = noise(72, 1, 1)
    y = 100 + 5 * x[:60] + noise(60)
    near = fit("regression", y, drivers={"a": x, "b": x + noise(72, 0.35, 2)})
    assert 5 < near.statistics["vif"]["a"] < 10
    assert "'a' moves with the other regressors" in near.cautions[0]
    with pytest.raises(Refusal, match="'a', 'b' move too closely"):
        fit("regression", y, drivers={"a": x, "b": x + noise(72, 0.1, 2)})


def test_a_lead_is_read_through_trend_season_and_autocorrelation():
    x = lfilter([1], [1, -0.8], noise(123, 1, 3)) + np.arange(123) / 20
    clean = np.resize(SEASON, 123) * np.exp(0.05 * np.roll(x, 3))
    found = fit("indicator", clean[:120] * np.exp(noise(120, 0.01)), drivers={"x": x[:120]})
    assert (found.parameters["x.lag"], found.parameters["x"]) == (3, approx(0.05, rel=0.1))
    assert_allclose(found.forecast[:3], clean[120:], rtol=0.04)
    assert np.isnan(found.forecast[3:]).all()
    with pytest.raises(Refusal, match="no driver leads sales"):
        fit("indicator", clean[:120], drivers={"other": np.cumsum(noise(120, 1, 9))})


def test_the_sliding_trend_forgets_what_left_its_window():
    values = np.append(np.full(20, 500.0), 40 + 3 * np.arange(6))
    assert_allclose(sliding_trend(series(values), 3, window=6).forecast[0], [58, 61, 64])
