from dataclasses import replace

import numpy as np
import pytest

from forecaster.lifecycle.comebacks import learn_comebacks
from forecaster.lifecycle.phase import diagnose, review
from forecaster.settings.forecast import LifecycleSettings
from tests.support import SEASON, history, series

RULES = LifecycleSettings()
BEFORE = [0] * 24


@pytest.mark.parametrize(
    ("sales", "phase"),
    [
        ([*BEFORE, 50, 54, 49, 52, 51, 53], "introduction"),
        ([50, 54, 49, 52, 51, 53], "maturity"),  # already selling when the data begins
        ([0, 0, 0, 1] * 3, "maturity"),  # a slow mover's first gap is no launch
        ([*BEFORE, *range(5, 95, 3)], "growth"),
        (SEASON * 4, "maturity"),
        ([*SEASON * 3, *np.multiply(SEASON, np.linspace(0.9, 0.5, 12))], "decline"),
        (list(range(120, 0, -10)), "decline"),
        ([*SEASON, *[0] * 24], "dormant"),
        ([*SEASON, *[0] * 12], "dormant"),
        ([*BEFORE, 40, 300, 500, 450, 60, 20, 10], "decline"),  # a launch that has collapsed
        ([*SEASON * 3, 10, 5, 8], "decline"),  # long before the year's total shows it
        ([*[50] * 24, *[200] * 12, 150, 120, 100], "maturity"),  # the rise has turned
        ([*[0, 0, 0, 50, 300, 500, 300, 50, 0, 0, 0, 0] * 3], "maturity"),  # out of season
    ],
)
def test_phase(sales, phase):
    assert phase_of(sales) == phase


def phase_of(sales, others=()):
    return diagnose(history(sales), RULES, learn_comebacks(series(sales, *others))).phase[0]


def test_a_slow_mover_is_not_dormant_after_a_quiet_year():
    assert phase_of([1, 0, 0, 0, 0, 0] * 6 + [0] * 9) != "dormant"


def test_a_silent_year_is_not_dormancy_where_parts_come_back():
    returning = [[*SEASON, *[0] * (10 + n % 10), *SEASON] for n in range(40)]
    assert phase_of([*SEASON, *[0] * 12], returning) == "decline"


@pytest.mark.parametrize(
    ("sales", "monthly", "phase"),
    [
        ([*BEFORE, *range(5, 95, 3)], 100, "growth"),
        ([*BEFORE, *range(5, 95, 3)], 60, "maturity"),
        ([*BEFORE, *range(5, 95, 3)], 20, "decline"),
        (SEASON * 4, 40, "decline"),
        (list(range(340, 100, -10)), 100, "decline"),
        (list(range(340, 100, -10)), 200, "maturity"),
        ([1, 0, 0, 0] * 9, 0.1, "maturity"),
    ],
)
def test_a_phase_gives_way_to_a_forecast_that_contradicts_it(sales, monthly, phase):
    past = history(sales)
    assert review(diagnose(past, RULES), past, np.full((1, 12), monthly), RULES).phase[0] == phase


@pytest.mark.parametrize(
    ("sales", "pattern"),
    [
        (SEASON, "smooth"),
        ([1, 40, 2, 3, 60, 2], "erratic"),
        ([3, 0, 0] * 4, "intermittent"),
        ([1, 0, 50, 0, 0, 2, 0], "lumpy"),
    ],
)
def test_pattern(sales, pattern):
    assert diagnose(history(sales), RULES).pattern[0] == pattern


def test_thresholds_are_settings():
    past = history([100] * 24 + [90] * 12)
    assert diagnose(past, RULES).phase[0] == "maturity"
    assert diagnose(past, LifecycleSettings(decline_rate=0.05)).phase[0] == "decline"


@pytest.mark.parametrize("level", [0.5, 5, 500])
@pytest.mark.parametrize("swing", [0.0, 0.9])
def test_noise_and_season_do_not_flip_a_steady_sku(level, swing):
    rng = np.random.default_rng(1)
    season = 1 + swing * np.sin(2 * np.pi * (np.arange(72) + rng.integers(12, size=(200, 1))) / 12)
    past = history(*rng.poisson(level * season * rng.gamma(25, 1 / 25, (200, 72))))
    steady = replace(past.cleaned, start=np.zeros(200, dtype=int))
    earlier = (replace(past, cleaned=steady.before(back)) for back in range(48))
    phases = np.array([diagnose(then, RULES).phase for then in earlier])
    assert (phases[1:] != phases[:-1]).mean() < 0.015
    assert (phases == "maturity").mean() > 0.9
