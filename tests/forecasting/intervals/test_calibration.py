import numpy as np
import pytest
from pytest import approx

from forecaster.forecasting.ensemble.members import DEFAULT_WEIGHTS
from forecaster.forecasting.intervals.calibration import UNCALIBRATED, calibrate
from forecaster.uncertainty.distribution import probability
from tests.forecasting.planted import back_test, outlook_of
from tests.support import ORIGIN


def planted(seed, later_noise, size=2000):
    """Forecasts of 100 for SKUs whose noise was 10% and then changes."""
    rng = np.random.default_rng(seed)
    past, actual = rng.normal(100, 10, (size, 36)), rng.normal(100, later_noise, (size, 12))
    tested = back_test(past, actual, {}, otherwise=100)
    return tested, *tested.blend(DEFAULT_WEIGHTS)


def inside_80(calibration, tested, weights, mean):
    edges = outlook_of(mean, calibration.spread(tested, weights, mean)).bands(12)
    return ((edges["lower_80"] <= tested.actual) & (tested.actual <= edges["upper_80"])).mean()


@pytest.mark.parametrize("later_noise", [7, 25])
def test_bands_that_were_too_wide_or_too_narrow_are_corrected(later_noise):
    fresh = planted(1, later_noise)
    assert inside_80(UNCALIBRATED, *fresh) != approx(0.8, abs=0.15)
    assert inside_80(calibrate(*planted(0, later_noise)), *fresh) == approx(0.8, abs=0.05)


def test_lead_time_quantiles_are_calibrated_too():
    tested, weights, mean = planted(1, 25)
    spread = calibrate(*planted(0, 25)).spread(tested, weights, mean)
    stock = outlook_of(mean, spread).quantile(ORIGIN, ORIGIN + 3, 0.9)
    assert (tested.actual[:, :3].sum(axis=1) <= stock).mean() == approx(0.9, abs=0.03)


def lumpy_quantile(forecast, asked):
    """A month at 95%, of a part that has sold 10 in one month of each six."""
    tested = back_test([[10, 0, 0, 0, 0, 0] * 6], np.zeros((1, 12)), {}, otherwise=forecast)
    weights, mean = tested.blend(DEFAULT_WEIGHTS)
    spread = UNCALIBRATED.spread(tested, weights, mean)
    outlook = outlook_of(np.full((1, 12), asked), spread, whole_units=True)
    return outlook.quantile(ORIGIN, ORIGIN + 1, 0.95).item()


def test_a_slow_mover_that_sells_more_has_more_orders_and_not_larger_ones():
    assert 5 <= lumpy_quantile(1.7, 1.7) <= 10
    assert 20 <= lumpy_quantile(1.7, 10.0) <= 40  # after a sale early in the month
    assert 500 < lumpy_quantile(1.7, 400.0) < 800
    assert 500 < lumpy_quantile(0.0, 400.0) < 1300


def test_too_few_back_tests_leave_the_rule_of_thumb():
    assert calibrate(*planted(0, 25, size=100)) is UNCALIBRATED


def test_an_outcome_far_beyond_its_forecast_has_a_probability():
    """One above 1 has no normal score, and would leave its whole route with no safety stock."""
    rng = np.random.default_rng(0)
    mean, whole = 10 ** rng.uniform(-20, -10, 500), np.zeros(500, bool)
    found = probability(mean, mean * 5, rng.uniform(0, 5, 500), whole, rng)
    assert found.min() > 0.99
    assert found.max() <= 1
