"""Whether demand is growing, steady or falling, judged so that noise and season do not matter.

Each month is compared with the same month a year before, which cancels the season. The verdict is
replayed from the first month on, and entering a state takes about twice the evidence of
staying in it. So it does not flicker, and it needs no memory of earlier runs. A year's total is
slow to turn, so the last three months can overrule it.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean, padded, trailing
from forecaster.models.base import Series
from forecaster.months import YEAR
from forecaster.settings.forecast import LifecycleSettings

FALLING, STEADY, GROWING = -1, 0, 1
_MIN_MATCHED = 6  # months with a twin a year earlier (judgement)
_STRAIGHT = 0.8  # a sine wave's R² against time, over its whole cycle, stays under 0.61 (judgement)
_STAY, _STAY_FADED = 0.4, 0.6  # of the evidence that it takes to enter a state (tuned)
_COLLAPSE = 0.35  # of a usual quarter, and of the same quarter a year before (judgement)
_COLLAPSE_EVIDENCE = 2.5  # standard errors, were units sold at random (judgement)
_SURGE = 1.5  # times the month before (judgement)


@dataclass(frozen=True)
class Trend:
    state: Ints
    change: Floats  # on a year before; NaN if nothing can be compared
    of_peak: Floats  # the last 12 months over the best 12 months
    collapsed: Bools  # the last three months are far below the months before
    turned: Ints  # the state that they contradict; `STEADY` if none
    surging: Bools  # under a year old, and multiplying every month


def _lagged(values: Floats | Bools, months: int) -> Floats:
    return padded(values, months)[:, : values.shape[1]].astype(float)


def _noise(series: Series, age: Ints) -> Floats:
    """Recent variance of one month. A season inflates the first estimate, and not the second."""
    steps = series.values - _lagged(series.values, 1)
    surprises = steps - _lagged(steps, YEAR)

    def recent(squares: Floats, first_age: int, fewest: int) -> Floats:
        months = np.clip(age - first_age + 1, 0, 2 * YEAR)
        total = np.maximum(trailing(squares * (age >= first_age), 2 * YEAR), 0.0)
        # A variance from few months is too often too low, so it is marked up.
        return divide(total * (months + 6), months**2 * (months >= fewest), np.inf)

    return np.minimum(recent(steps**2 / 2, 2, 1), recent(surprises**2 / 4, YEAR + 2, _MIN_MATCHED))


def _straight_change(series: Series) -> Floats:
    """The log change over each 12 months in which sales follow a line; zero elsewhere."""
    y, time = series.values, np.arange(series.width)
    total = trailing(y, YEAR)
    spread = ((np.arange(YEAR) - 5.5) ** 2).sum()
    slope = (trailing(y * time, YEAR) - total * (time - 5.5)) / spread
    variation = trailing(y**2, YEAR) - total**2 / YEAR
    straight = slope**2 * spread > _STRAIGHT * np.maximum(variation, 1e-9 * total**2)
    return np.where(straight, divide(slope * YEAR, total / YEAR), 0.0)


def is_surging(series: Series) -> Bools:
    """Four rises of half or more in a row, which is steeper for longer than seasons are."""
    last = series.values[:, -5:]
    rises = ((last[:, 1:] >= _SURGE * last[:, :-1]) & (last[:, :-1] > 0)).sum(axis=1)
    return (rises == 4) & (series.length < YEAR)


def _last_quarter(series: Series, launched: Bools, state: Ints) -> tuple[Bools, Ints]:
    """`Trend.collapsed` and `Trend.turned`."""
    y, age = series.values, series.length
    now, then = y[:, -3:].sum(axis=1), y[:, -YEAR - 3 : -YEAR].sum(axis=1)
    compared, earlier = age >= YEAR + 3, np.s_[:, -YEAR - 3 : -3]
    usual = 3 * masked_mean(y[earlier], series.observed[earlier])
    regular = masked_mean(y[earlier] > 0, series.observed[earlier]) >= 0.75
    least = np.minimum(usual, then)
    collapsed = compared & regular & (now < _COLLAPSE * least)
    collapsed &= least - now > _COLLAPSE_EVIDENCE * np.sqrt(2 * least)
    # With no year to compare with, it is held against its best quarter.
    best = trailing(y, 3)[:, -YEAR:].max(axis=1, initial=0.0)
    fallen = (now < _COLLAPSE**2 * best) | (regular & (now < _COLLAPSE * best))
    collapsed |= (
        launched & ~compared & fallen & (best - now > _COLLAPSE_EVIDENCE * np.sqrt(2 * best))
    )
    half, half_before = y[:, -6:].sum(axis=1), y[:, -YEAR - 6 : -YEAR].sum(axis=1)
    stalled = (state == GROWING) & (now < then) & (now < usual)
    recovered = (
        (state == FALLING) & (now > np.maximum(then, usual)) & (half > half_before) & regular
    )
    return collapsed, state * (compared & ~collapsed & (stalled | recovered))


def judge(series: Series, launched: Bools, rules: LifecycleSettings) -> Trend:
    y = series.values
    age = np.arange(series.width) - series.start[:, None] + 1
    matched = np.clip(age - YEAR, 0, YEAR)
    now, then = trailing(y * (age > YEAR), YEAR), trailing(_lagged(y, YEAR), YEAR)
    year = trailing(y, YEAR)
    best = np.maximum.accumulate(year, axis=1)
    with np.errstate(invalid="ignore"):
        noise = _noise(series, age)
        margin = rules.evidence * np.sqrt(2 * matched * noise)
        # The best of many years is high by luck too, so the fall from it needs more evidence.
        peak_margin = (rules.evidence + 1) * np.sqrt(2 * YEAR * noise)
    compared = matched >= _MIN_MATCHED
    line = np.where((age >= YEAR) & (age < 2 * YEAR), _straight_change(series), 0.0)

    def rising(bar: float) -> Bools:
        gain = np.maximum(rules.growth_rate * then, margin) * bar
        return np.where(
            line != 0, line > 2 * rules.growth_rate * bar, compared & (now - then > gain)
        )

    def falling(bar: float) -> Bools:
        loss = np.maximum(rules.decline_rate * then, margin) * bar
        return np.where(
            line != 0, -line > 2 * rules.decline_rate * bar, compared & (then - now > loss)
        )

    def faded(bar: float) -> Bools:
        return best - year > np.maximum(rules.fall_from_peak * best, peak_margin) * bar

    enter_up, enter_down = rising(1.0), falling(1.0)
    # A launch counts as growing until there is a year to compare it with.
    stay_up = rising(_STAY) | (launched[:, None] & ~compared)
    enter_down |= faded(1.0) & ~stay_up
    # One odd month changes nothing: the evidence must hold twice running.
    enter_up, enter_down = (
        enter & (_lagged(enter, 1).astype(bool) | (line != 0)) for enter in (enter_up, enter_down)
    )
    stay_down = falling(_STAY) | faded(_STAY_FADED) | (~compared & (age > YEAR))
    state = np.where(launched, GROWING, STEADY)
    for t in range(series.width):
        kept = np.where(state == GROWING, stay_up[:, t], stay_down[:, t]) * state
        state = np.where(enter_down[:, t], FALLING, np.where(enter_up[:, t], GROWING, kept))
    collapsed, turned = _last_quarter(series, launched, state)
    state[turned != STEADY], state[collapsed] = STEADY, FALLING
    state[series.silent >= YEAR] = FALLING
    surging = is_surging(series)
    state[surging] = GROWING
    change = np.where(compared[:, -1], divide(now[:, -1], then[:, -1], np.nan) - 1, np.nan)
    return Trend(state, change, divide(year[:, -1], best[:, -1]), collapsed, turned, surging)
