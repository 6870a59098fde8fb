from dataclasses import replace

import numpy as np
import pytest

from forecaster.lifecycle import milestones
from forecaster.lifecycle.phase import diagnose
from forecaster.models import bass, gompertz
from forecaster.settings.forecast import LifecycleSettings
from tests.support import ORIGIN, SEASON, series

RULES = LifecycleSettings()
BEFORE = [0] * 24


@pytest.mark.parametrize(
    ("history", "phase"),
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
    ],
)
def test_phase(history, phase):
    assert diagnose(series(history), RULES).phase[0] == phase


def test_a_slow_mover_is_not_dormant_after_a_quiet_year():
    assert diagnose(series([1, 0, 0, 0, 0, 0] * 6 + [0] * 9), RULES).phase[0] != "dormant"


@pytest.mark.parametrize(
    ("history", "pattern"),
    [
        (SEASON, "smooth"),
        ([1, 40, 2, 3, 60, 2], "erratic"),
        ([3, 0, 0] * 4, "intermittent"),
        ([1, 0, 50, 0, 0, 2, 0], "lumpy"),
    ],
)
def test_pattern(history, pattern):
    assert diagnose(series(history), RULES).pattern[0] == pattern


def test_thresholds_are_settings():
    history = series([100] * 24 + [90] * 12)
    assert diagnose(history, RULES).phase[0] == "maturity"
    assert diagnose(history, LifecycleSettings(decline_rate=0.05)).phase[0] == "decline"


@pytest.mark.parametrize("level", [0.5, 5, 500])
@pytest.mark.parametrize("swing", [0.0, 0.9])
def test_noise_and_season_do_not_flip_a_steady_sku(level, swing):
    rng = np.random.default_rng(1)
    season = 1 + swing * np.sin(2 * np.pi * (np.arange(72) + rng.integers(12, size=(200, 1))) / 12)
    steady = series(*rng.poisson(level * season * rng.gamma(25, 1 / 25, (200, 72))))
    steady = replace(steady, start=np.zeros(200, dtype=int))
    phases = np.array([diagnose(steady.before(back), RULES).phase for back in range(48)])
    assert (phases[1:] != phases[:-1]).mean() < 0.015
    assert (phases == "maturity").mean() > 0.9


def dates_of(history):
    given = series(history)
    found = milestones.find_milestones(given, diagnose(given, RULES), np.array([np.nan]), RULES)
    return found.peak[0], found.end_of_life[0]


def test_turning_point_and_end_of_life_of_a_planted_curve():
    a, b = np.array([0.001]), np.array([0.92])
    life = gompertz.monthly_sales(np.array([5000.0]), a, b, 200)[0]
    peak, end = dates_of([*BEFORE, *life[:60]])
    assert peak == ORIGIN - 60 + int(gompertz.peak_time(a, b)[0])
    assert end == ORIGIN - 60 + np.flatnonzero(life >= 0.02 * life.max())[-1] + 1


def test_a_coming_peak_is_dated_only_once_growth_has_slowed():
    life = bass.monthly_sales(np.array([9000.0]), np.array([0.002]), np.array([0.12]), 80)[0]
    assert np.isnan(dates_of([*BEFORE, *life[:14]])[0])
    assert dates_of([*BEFORE, *life[:30]])[0] == ORIGIN - 30 + life.argmax()


def test_a_steady_sku_has_neither_date():
    assert np.isnan(dates_of(SEASON * 4)).all()


def test_a_plateau_after_a_launch_is_no_turning_point():
    assert np.isnan(dates_of([*BEFORE, *range(5, 100, 8), *[100] * 40])[0])
