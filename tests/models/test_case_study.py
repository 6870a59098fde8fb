"""The case study's reference values, recomputed from its two mufflers."""

import numpy as np
import pytest
from pytest import approx

from forecaster.accuracy import indices
from forecaster.forecasting.guard import guarded_fit
from forecaster.models import bass, gompertz
from forecaster.models.one_series.diffusion.curves import timing
from forecaster.models.season import moving_average_indices
from tests.support import muffler, series

COLOUR_TV = [0.70, 1.35, 2.50]


def first_70(sku):
    return series(muffler(sku)[:70], origin=1996 * 12 + 70)


def held_out_indices(model, sku):
    past = first_70(sku)
    fit = guarded_fit(model.forms[0], model.min_months, past, 24)
    found = indices(fit.forecast, muffler(sku)[None, 70:94], fit.rmse(past))
    return {name: value[0] for name, value in found.items()}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("TV", [0.7, 0.9547684, -0.03742418, 1.44597, 37.92099, 0.01845943, 0.6787554]),
        ("1P", [12.8928, 0.01578637, -3.64246e-5, 1.02289, 869.3333, 0.01483068, 0.03026378]),
        ("2P", [39.7477, 0.01325445, -9.668783e-6, 1.020554, 2883.77, 0.01378324, 0.02677075]),
    ],
)
def test_bass_with_the_k_correction(name, expected):
    found = bass.k_corrected(series(COLOUR_TV) if name == "TV" else first_70(name))
    assert [getattr(found, key)[0] for key in "abckmpq"] == approx(expected, rel=2e-6)


def test_bass_calls_the_colour_tv_peak():
    found = bass.k_corrected(series(COLOUR_TV))
    peak = timing(found.p[0], found.q[0])["mode"]
    assert peak == approx(5.17, abs=0.005)
    assert bass.sales_rate(found.m, found.p, found.q, peak)[0] == approx(6.79, abs=0.005)
    assert bass.adopted_share(found.p, found.q, peak) == approx(0.5 - found.p / (2 * found.q))


def test_bass_says_when_the_regression_has_no_curve():
    fit = bass.k_curve(series([1, 2, 5, 14, 45, 170]), 3)
    assert "no turning point" in fit.refusal[0]


@pytest.mark.parametrize(
    ("sku", "parameters", "next_three"),
    [
        ("1P", [814.0190, 0.04041849, 0.9491880], [3.17305, 1.77548, 2.51202]),
        ("2P", [2585.855, 0.03505199, 0.9495948], [12.69573, 6.17646, 8.63715]),
    ],
)
def test_gompertz_by_three_sums(sku, parameters, next_three):
    assert np.ravel(gompertz.three_sums(first_70(sku))) == approx(parameters, rel=1e-6)
    fit = gompertz.GOMPERTZ_SUMS.forms[0](first_70(sku), 3)
    assert fit.forecast[0] == approx(next_three, abs=1e-5)


def test_moving_average_seasonality():
    found = moving_average_indices(first_70("2P"))
    ratios = "0.8864 1.0419 1.0698 0.6511 1.0408 1.2461 1.3569 0.9388 1.0080 0.9708 1.1850 0.6044"
    gaps = "-5.092 3.433 4.625 -12.275 1.118 10.743 12.000 -2.717 -1.167 -0.734 5.516 -15.450"
    assert found.multiplicative[0] == approx(list(map(float, ratios.split())), abs=5.1e-5)
    assert found.additive[0] == approx(list(map(float, gaps.split())), abs=5.1e-4)


def test_a_month_that_never_sells_makes_the_season_additive():
    fit = gompertz.GOMPERTZ.forms[0](series([9, 8, 9, 7, 9, 8, 9, 0, 9, 8, 9, 7] * 3), 12)
    assert fit.parameters["season"][0].startswith("additive, because a calendar month never sells")


def test_accuracy_indices():
    found = held_out_indices(gompertz.GOMPERTZ_SUMS, "2P")
    printed = {
        "cumulative_error": "-165.632",
        "relative_error": "-0.517599",
        "mae": "7.5003",
        "mse": "94.8867",
        "theil_t": "0.4522",
        "bias_share": "0.501948",
        "variance_share": "0.136550",
        "covariance_share": "0.361501",
        "janus": "0.7197",
    }
    for name, text in printed.items():
        assert f"{found[name]:.{len(text.split('.')[1])}f}" == text, name
    actual = muffler("2P")[70:94]
    assert found["mean_error"] == approx(-165.632 / 24, abs=1e-4)
    assert found["relative_mae"] == approx(24 * 7.5003 / actual.sum(), rel=1e-5)
    assert found["relative_mse"] == approx(24 * 94.8867 / (actual**2).sum(), rel=1e-5)


@pytest.mark.parametrize(
    ("model", "sku", "theil_t"),
    [
        (gompertz.GOMPERTZ_SUMS, "1P", 0.450),
        (gompertz.GOMPERTZ, "1P", 0.289),
        (gompertz.GOMPERTZ, "2P", 0.269),
    ],
)
def test_theil_t_of_the_multiplicative_gompertz_models(model, sku, theil_t):
    assert held_out_indices(model, sku)["theil_t"] == approx(theil_t, abs=5e-4)
