"""Each SKU's phase and demand pattern.

`diagnose` gives the first phase that applies: dormant, decline, introduction, growth, maturity.
`trend.py` says what counts as falling or growing, and `LifecycleSettings` holds the thresholds.
Later, `planning/planner.py` calls a SKU with no whole month of sales introduction, and one that is
past its end date decline.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, masked_mean
from forecaster.lifecycle import trend
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

PHASES = ("introduction", "growth", "maturity", "decline", "dormant")
PATTERNS = ("smooth", "erratic", "intermittent", "lumpy")
_PATTERN_MONTHS = 2 * YEAR
# A wait this many times the usual gap between sales is no accident (judgement).
_GAPS_BEFORE_LAUNCH, _GAPS_BEFORE_DEATH = 3, 8


@dataclass(frozen=True)
class Diagnosis:
    phase: Texts
    pattern: Texts
    launched: Bools  # its first sale lies inside the data
    age: Ints
    silent: Ints  # months since the last sale
    selling_share: Floats  # of the recent months, those with a sale
    trend: trend.Trend


def diagnose(series: Series, rules: LifecycleSettings) -> Diagnosis:
    sold, age = series.values > 0, series.length
    silent = (np.cumsum(sold[:, ::-1], axis=1) == 0).sum(axis=1)
    is_new = launched(series)
    direction = trend.judge(series, is_new, rules)
    gap = divide(age - silent, sold.sum(axis=1))
    dormant = (age == 0) | (silent >= rules.dormant_months)
    dormant |= (
        (silent >= rules.dormant_months_regular)
        & (silent >= _GAPS_BEFORE_DEATH * gap)
        & (sold.sum(axis=1) >= YEAR // 2)
    )
    phase = np.select(
        [
            dormant,
            direction.state == trend.FALLING,
            is_new & (age <= rules.introduction_months),
            direction.state == trend.GROWING,
        ],
        ["dormant", "decline", "introduction", "growth"],
        "maturity",
    ).astype(object)
    share = masked_mean(sold[:, -_PATTERN_MONTHS:], series.observed[:, -_PATTERN_MONTHS:])
    return Diagnosis(phase, _pattern(series, share, rules), is_new, age, silent, share, direction)


def launched(series: Series) -> Bools:
    """Whether the wait for the first sale is longer than the SKU's own early gaps explain."""
    values, real = series.by_age()
    sold = (values > 0)[:, : 2 * YEAR]
    gap = divide(1.0, masked_mean(sold, real[:, : 2 * YEAR]), 1.0)
    # Seasonal goods pause for months on end, so their longest pause counts too.
    ages = np.arange(sold.shape[1])
    pauses = ages - np.maximum.accumulate(np.where(sold, ages, 0), axis=1)
    ended = np.cumsum(sold[:, ::-1], axis=1)[:, ::-1] > 0
    longest = (pauses * ended).max(axis=1, initial=0)
    return series.start > np.maximum(_GAPS_BEFORE_LAUNCH * (gap - 1), longest) + 1


def _pattern(series: Series, share: Floats, rules: LifecycleSettings) -> Texts:
    """By the gap between sales and the variation of their size (Syntetos, Boylan, Croston 2005)."""
    recent = series.values[:, -_PATTERN_MONTHS:]
    size = masked_mean(recent, recent > 0)
    variation = divide(masked_mean((recent - size[:, None]) ** 2, recent > 0), size**2)
    kind = 2 * (share * rules.interval_cutoff <= 1) + (variation >= rules.variation_cutoff)
    return np.array(PATTERNS, dtype=object)[kind]
