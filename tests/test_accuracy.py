import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from forecaster.accuracy import indices


def of(forecast, actual, fit_rmse=1.0):
    found = indices(np.array([forecast], float), np.array([actual], float), np.array([fit_rmse]))
    return {name: value[0] for name, value in found.items()}


@given(st.integers(0, 1000))
def test_covariance_share_follows_its_definition(seed):
    forecast, actual = np.random.default_rng(seed).gamma(2, 5, (2, 12))
    r, found = np.corrcoef(forecast, actual)[0, 1], of(forecast, actual)
    assert found["covariance_share"] == approx(
        2 * (1 - r) * forecast.std() * actual.std() / found["mse"]
    )


def test_a_perfect_forecast_has_no_shares():
    found = of([40, 40], [40, 40], fit_rmse=0.0)
    assert found["theil_t"] == 0
    assert np.isnan([found["bias_share"], found["covariance_share"], found["janus"]]).all()


def test_unknown_months_do_not_count():
    found = of([np.nan, 5, 7], [100, 3, np.nan])
    assert (found["months"], found["mean_error"]) == (1, 2)
