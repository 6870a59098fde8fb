"""Each SKU's phase and demand pattern.

`diagnose` gives the first phase that applies: the one in `items.phase` (once the SKU has sold),
dormant, decline, introduction, growth, maturity. `trend.py` says what counts as falling or growing,
and `LifecycleSettings` holds the thresholds. `review` then holds that phase against the forecast,
and `with_dates` has the last word on a SKU that is yet to launch or past its end date.
"""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, masked_mean
from forecaster.history.cleaning.clean import History
from forecaster.lifecycle import trend
from forecaster.lifecycle.comebacks import Comebacks
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

PATTERNS = ("smooth", "erratic", "intermittent", "lumpy")
_PATTERN_MONTHS = 2 * YEAR
# All judgements.
_GAPS_BEFORE_LAUNCH, _GAPS_BEFORE_DEATH = 3, 8  # a wait of this many usual gaps is no accident
_UNLIKELY = 0.25  # the chance of a comeback, below which a regular seller is dormant early
_LEVEL = 0.05  # a forecast within this share of the last year is level with it
_FAR = 0.55  # of the last year, or the inverse: a forecast beyond it is no maturity
_FAR_IF_REGULAR = 0.7  # the same fall, for a SKU that sells every month
FEW_UNITS = 20  # in a year; a change among fewer is chance


@dataclass(frozen=True)
class Diagnosis:
    phase: Texts
    measured: Texts  # the phase by sales alone
    given: Bools  # `items.phase` has set it
    pattern: Texts
    launched: Bools  # its first sale lies inside the data
    age: Ints
    selling_share: Floats  # of the recent months, those with a sale
    trend: trend.Trend


def diagnose(
    history: History, rules: LifecycleSettings, comebacks: Comebacks | None = None
) -> Diagnosis:
    """Without `comebacks`, any SKU may come back."""
    series = history.cleaned
    sold, age, silent = series.values > 0, series.length, series.silent
    is_new = launched(series)
    direction = trend.judge(series, is_new, rules)
    gap = divide(age - silent, sold.sum(axis=1))
    dormant = (age == 0) | (silent >= rules.dormant_months)
    if comebacks:
        dormant |= (
            (silent >= rules.dormant_months_regular)
            & (silent >= _GAPS_BEFORE_DEATH * gap)
            & (sold.sum(axis=1) >= YEAR // 2)
            & (comebacks.chance(series) < _UNLIKELY)
        )
    measured = np.select(
        [
            dormant,
            direction.state == trend.FALLING,
            is_new & (age <= rules.introduction_months),
            direction.state == trend.GROWING,
        ],
        ["dormant", "decline", "introduction", "growth"],
        "maturity",
    ).astype(object)
    given = (history.panel.phases != "") & (age > 0)
    share = masked_mean(sold[:, -_PATTERN_MONTHS:], series.observed[:, -_PATTERN_MONTHS:])
    return Diagnosis(
        phase=np.where(given, history.panel.phases, measured),
        measured=measured,
        given=given,
        pattern=_pattern(series, share, rules),
        launched=is_new,
        age=age,
        selling_share=share,
        trend=direction,
    )


def review(found: Diagnosis, history: History, mean: Floats, rules: LifecycleSettings) -> Diagnosis:
    """A phase says where sales are going, so it gives way to a forecast that says otherwise.

    The forecast knows more: the season, and how such SKUs went on in this catalogue.
    """
    year, months = mean[:, :YEAR].sum(axis=1), np.clip(found.age, 1, YEAR)
    usual, sold = history.last_year, history.panel.without_lift()[:, -YEAR:].sum(axis=1)
    low, high = (
        last * YEAR / months for last in (np.minimum(usual, sold), np.maximum(usual, sold))
    )
    grown, phase = found.age >= YEAR, found.measured.copy()
    recovers = (phase == "decline") & (year > np.maximum((1 + _LEVEL) * low, FEW_UNITS))
    young = found.launched & (found.age <= rules.introduction_months)
    phase[recovers] = np.where(young[recovers], "introduction", "maturity")
    phase[(phase == "growth") & grown & (year < (1 - _LEVEL) * high)] = "maturity"
    # A fall back to the year before is no decline: the last year was the odd one.
    before = history.cleaned.values[:, -2 * YEAR : -YEAR].sum(axis=1)
    falls = (year < np.where(found.selling_share < 1, _FAR, _FAR_IF_REGULAR) * low) & (
        low >= FEW_UNITS
    )
    falls &= (
        (year < (1 - rules.decline_rate) * before)
        | (found.age < 2 * YEAR)
        | (found.selling_share >= rules.sparse_share)
    )
    phase[falls & grown & (phase != "dormant")] = "decline"
    rises = (_FAR * year > high) & (low >= FEW_UNITS) & (found.trend.change > 0)
    phase[rises & grown & (phase == "maturity")] = "growth"
    return replace(found, phase=np.where(found.given, found.phase, phase))


def with_dates(phase: Texts, unsold: Bools, ended: Bools) -> Texts:
    """`unsold` SKUs have no whole month of sales yet, and `ended` ones are past their end date."""
    phase = np.where(unsold, "introduction", phase)
    return np.where(ended & (phase != "dormant"), "decline", phase)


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
