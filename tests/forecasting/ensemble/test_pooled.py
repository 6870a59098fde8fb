from dataclasses import replace

import numpy as np
from numpy.testing import assert_allclose
from pytest import approx

from forecaster.forecasting.ensemble.pooled import path_factors, poisson_gradient, train_pooled
from forecaster.forecasting.seasonality.shrinkage import NO_SEASONS
from forecaster.history.cleaning.shocks import Shocks
from forecaster.models.network import Network, train_network
from tests.support import history, series


def test_the_gradient_agrees_with_finite_differences():
    """Through the Poisson loss, the path and both layers."""
    rng = np.random.default_rng(0)
    features, noise = rng.normal(size=(30, 5)), rng.uniform(0.1, 1, 30)
    log_season, target = rng.normal(0, 0.2, (30, 12)), rng.gamma(4, 0.25, (30, 12))
    target[::3, 7:] = np.nan
    layers = (rng.normal(0, 0.3, shape) for shape in ((1, 6, 3), (1, 3, 4), (1, 1, 4)))
    network = Network(np.zeros(5), np.ones(5), *layers)

    def loss(network):
        path = path_factors(network(features), noise, log_season)
        return np.nansum(path - target * np.log(path)) / 30

    gradient = poisson_gradient(target, noise, log_season, robustness=np.zeros(30))
    slopes = network.slopes(network.inputs(features), np.arange(30)[None], gradient)
    for name, slope in zip(("inner", "outer", "offset"), slopes, strict=True):
        steps = 1e-6 * np.eye(slope.size).reshape(-1, *slope.shape)
        up, down = (
            np.array([loss(replace(network, **{name: getattr(network, name) + s})) for s in way])
            for way in (steps, -steps)
        )
        assert_allclose(slope.ravel(), (up - down) / 2e-6, atol=1e-6)


def test_the_network_learns_a_curved_function():
    x = np.random.default_rng(0).normal(size=(2000, 2))
    y = np.abs(x[:, :1]) - x[:, 1:] / 2
    network = train_network(x, np.ones(2000), 1, lambda rows, outputs: outputs - y[rows], decay=0)
    line = x @ np.linalg.lstsq(x, y - y.mean())[0]
    assert np.std(network(x) - y) < 0.75 * np.std(line - y)


def next_year(rate):
    """A planted catalogue's month 12 over month 1, forecast for one of its kind."""
    rng = np.random.default_rng(1)
    sales = rng.gamma(10, 200 * rate ** np.arange(48), (300, 48))
    past, families = series(*sales), np.full(300, "")
    pooled = train_pooled(history(*sales), Shocks(), NO_SEASONS)
    forecast = pooled.fit(NO_SEASONS.apply(past, families), 12).forecast.sum(axis=0)
    return forecast[-1] / forecast[0]


def test_the_pooled_model_carries_on_what_the_catalogue_did():
    assert next_year(1.0) == approx(1, abs=0.03)
    assert next_year(0.96) == approx(0.96**11, abs=0.12)


def test_a_small_catalogue_has_no_pooled_model():
    sales = np.full((5, 36), 10.0)
    assert train_pooled(history(*sales), Shocks(), NO_SEASONS) is None
