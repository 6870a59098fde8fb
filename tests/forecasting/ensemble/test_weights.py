import numpy as np
from pytest import approx

from forecaster.forecasting.ensemble.members import DEFAULT_WEIGHTS, NAMES, Learned
from forecaster.forecasting.ensemble.pooled import Pooled
from forecaster.forecasting.ensemble.weights import learn_weights
from tests.forecasting.planted import back_test


def named(weights):
    return {route: dict(zip(NAMES, own, strict=True)) for route, own in weights.items()}


def learned(size, forecasts, otherwise):
    sales = np.random.default_rng(0).normal(100, 10, (size, 48))
    tested = back_test(sales[:, :36], sales[:, 36:], forecasts, otherwise)
    return named(learn_weights(tested, DEFAULT_WEIGHTS))


def test_the_member_that_was_right_gains_the_weight():
    weights = learned(2000, {"theta": 100}, otherwise=130)["established"]
    assert weights["theta"] > 0.8
    assert sum(weights.values()) == approx(1)


def test_errors_in_opposite_directions_are_weighted_to_cancel():
    weights = learned(2000, {"theta": 160}, otherwise=70)["established"]
    assert weights["theta"] == approx(1 / 3, abs=0.02)


def test_few_back_tests_move_the_weights_less():
    few, many = (learned(n, {"theta": 100}, 108)["established"]["theta"] for n in (3, 2000))
    assert few < many / 2


def test_a_route_with_no_back_test_keeps_its_defaults():
    assert learned(50, {"theta": 100}, 130)["sparse"] == named(DEFAULT_WEIGHTS)["sparse"]


def test_the_pooled_model_is_trusted_by_how_much_it_learned_from():
    tables = (Learned(Pooled(None, skus, 12)).default_weights() for skus in (20, 5000))
    small, large = (named(weights)["new"]["pooled"] for weights in tables)
    assert small < large / 3
