"""The vectorised kernels against statsmodels and scipy."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import least_squares
from statsmodels.tsa.holtwinters import ExponentialSmoothing, SimpleExpSmoothing

from forecaster.models import (
    bass,
    damped_trend,
    gompertz,
    holt_winters,
    intermittent,
    smoothing,
    theta,
)
from tests.support import muffler, series


@pytest.mark.parametrize("form", ["add", "mul"])
def test_holt_winters_recursion_agrees_with_statsmodels(form):
    y = muffler("2P")[:70]
    wave = np.sin(np.arange(12))
    season = 1 + wave / 5 if form == "mul" else 6 * wave
    theirs = ExponentialSmoothing(
        y,
        trend="add",
        seasonal=form,
        seasonal_periods=12,
        initialization_method="known",
        initial_level=40.0,
        initial_trend=0.3,
        initial_seasonal=season,
    ).fit(smoothing_level=0.3, smoothing_trend=0.1, smoothing_seasonal=0.2, optimized=False)
    # Eleven ahead: at twelve, statsmodels reuses the index from before the last update.
    ours = holt_winters.predictions(
        np.pad(y, (0, 11))[None],
        (np.arange(81) < 70)[None],
        holt_winters.State(np.array([40.0]), np.array([0.3]), season[None]),
        np.array([[0.3], [0.1], [0.2]]),
        multiplicative=form == "mul",
    )
    assert np.ravel(list(ours)) == approx([*theirs.fittedvalues, *theirs.forecast(11)], rel=1e-9)


def test_simple_smoothing_finds_the_constant_that_statsmodels_finds():
    y = muffler("1P")
    theirs = SimpleExpSmoothing(y, initialization_method="known", initial_level=y[0]).fit()
    alpha = theirs.params["smoothing_level"]
    assert smoothing.smooth(series(y), 1).parameters["alpha"][0] == approx(alpha, abs=0.02)
    assert smoothing.smooth(series(y), 1, alpha).forecast[0] == approx(theirs.forecast())


@pytest.mark.parametrize("sku", ["1P", "2P"])
@pytest.mark.parametrize(
    ("family", "start"), [(gompertz, [2000, 0.1, 0.95]), (bass, [2000, 0.01, 0.03])]
)
def test_curves_reach_the_minimum_that_scipy_finds(sku, family, start):
    y = muffler(sku)

    def errors(parameters):
        return family.monthly_sales(*np.reshape(parameters, (3, 1)), len(y))[0] - y

    theirs = least_squares(errors, start, bounds=(1e-9, [np.inf, 0.999, 0.999]), x_scale=start)
    ours = family.least_squares(series(y))
    assert (errors(ours) ** 2).sum() == approx(2 * theirs.cost, rel=1e-5)


def test_tsb_agrees_with_a_plain_loop():
    y = [3, 0, 0, 5, 0, 1, 0, 0, 0, 0]
    size, chance = 3.0, 0.3
    for sold in y:
        chance += 0.1 * ((sold > 0) - chance)
        size += 0.1 * (sold - size) if sold else 0
    assert intermittent.tsb(series(y), 2).forecast[0] == approx([size * chance] * 2)


def test_damped_trend_recursion_agrees_with_statsmodels():
    y = muffler("2P")
    theirs = ExponentialSmoothing(
        y,
        trend="add",
        damped_trend=True,
        initialization_method="known",
        initial_level=35.0,
        initial_trend=0.0,
    ).fit(
        smoothing_level=0.4,
        smoothing_trend=0.2,
        damping_trend=damped_trend.DAMPING,
        optimized=False,
    )
    ours = damped_trend.damped_path(series(y), 6, np.array([35.0]), np.array([[0.4], [0.2]]))
    assert np.ravel(list(ours)) == approx([*theirs.fittedvalues, *theirs.forecast(6)], rel=1e-9)


def test_theta_is_smoothing_plus_half_the_slope():
    y = muffler("1P")
    fit = theta.theta(series(y), 3)
    alpha, slope = fit.parameters["alpha"][0], np.polyfit(np.arange(len(y)), y, 1)[0]
    start = {"initialization_method": "known", "initial_level": y[:2].mean()}
    level = SimpleExpSmoothing(y, **start).fit(alpha, optimized=False).forecast(3)
    assert fit.forecast[0] == approx(level + slope / 2 * (np.arange(3) + 1 / alpha), rel=1e-4)


def test_imapa_agrees_with_a_plain_loop():
    y = np.array([4, 0, 0, 2, 0, 0, 0, 6, 0, 1, 0, 0, 3, 0, 0, 0, 0], float)

    def smoothed(values):
        start = values[: round(4 * len(values) / np.count_nonzero(values) - 2)].mean()
        tries = []
        for alpha in (0.1, 0.2, 0.3):
            level, loss = start, 0.0
            for value in values:
                loss = 0.97 * loss + (value - level) ** 2
                level += alpha * (value - level)
            tries.append((loss, level))
        return min(tries)[1]

    levels = [smoothed(y[len(y) % width :].reshape(-1, width).mean(axis=1)) for width in (1, 2, 3)]
    assert intermittent.imapa(series(y), 1).forecast[0, 0] == approx(np.mean(levels))
