"""What a SKU's history looks like, in numbers that do not depend on its size.

None of them may tell the date. The age of a SKU that was already selling would, and a model would
then mistake one good year of the whole catalogue for a law of life cycles. The small offsets inside
logarithms only keep them finite.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean, padded, trailing
from forecaster.models.base import Series
from forecaster.models.season import adjust
from forecaster.months import YEAR

_OLD = 4 * YEAR  # months looked at, and the greatest age that is told apart (judgement)
# Smoothing constants, all tuned. A rate is the newest month's weight, and a memory is each month's
# weight against the next one's.
_SLOW_RATE = 0.05
_LEVEL_RATES = (0.1, 0.3)
_FAST_RATES = (0.15, 0.5)
_LONG_MEMORY = 0.99
_NOISE_MEMORY = 0.93
_BOUNCE_MEMORY = 0.97
_WANDER_MEMORY = 0.7  # of half-years
_FORGOTTEN = 4.0  # times the recent level; a past above it was another life (judgement)
# Stretches of months before the origin whose means are set against the level (judgement).
_SPANS = ((0, 1), (1, 2), (2, 3), (0, 3), (3, 6), (0, 6), (6, 12), (0, 12), (12, 24))


@dataclass(frozen=True)
class Features:
    level: Floats  # recent demand, without its season
    noise: Floats  # a month's standard deviation, over the level
    wander: Floats  # how far the level has moved from one half-year to the next, relatively
    selling: Floats  # the share of recent months with a sale
    age: Floats  # months of history
    largest: Floats  # month
    table: Floats  # (SKU, feature)


def noise_scale(noise: Floats) -> Floats:
    """What a relative change is measured against: the noise, but never nothing or everything."""
    return np.minimum(noise, 2.0) + 0.03


def describe(series: Series) -> Features:
    demand, seen = adjust(series).values[:, -_OLD:], series.observed[:, -_OLD:]
    sold, ago = series.values[:, -_OLD:] > 0, np.arange(demand.shape[1])[::-1]

    def smoothed(rate: float) -> Floats:
        return masked_mean(demand, seen * (1 - rate) ** ago)

    slow = smoothed(_SLOW_RATE)

    def mean_of(newest: int, oldest: int) -> Floats:
        span = (ago >= newest) & (ago < oldest)
        mean = masked_mean(demand[:, span], seen[:, span], np.nan)
        return np.where(np.isnan(mean), slow, mean)

    # The level. The rarer the sales, the less a few quiet months mean, and the more the long run.
    level = np.mean(list(map(smoothed, _LEVEL_RATES)), axis=0) + 1e-3 * slow
    memory = _LONG_MEMORY ** np.arange(series.width)[::-1]
    two_years = masked_mean(demand[:, -2 * YEAR :], seen[:, -2 * YEAR :])
    long_run = masked_mean(series.values, series.observed * memory)
    long_run = np.minimum(long_run, _FORGOTTEN * two_years)
    level += (1 - masked_mean(sold, seen)) ** 2 / 2 * (long_run - level)

    # The wander: the relative moves between the last five half-years, as far as it has had them.
    halves = np.array([mean_of(newest, newest + 6) for newest in range(0, 2 * YEAR + 6, 6)])
    moves = divide(halves[:-1] - halves[1:], (halves[:-1] + halves[1:]) / 2).T
    compared = series.length[:, None] >= np.arange(9, 2 * YEAR + 9, 6)
    wander = np.sqrt(masked_mean(moves**2, compared * _WANDER_MEMORY ** np.arange(4)))

    noise, roughness, bounce = _scatter(demand, seen, level)
    levels = [*(mean_of(*span) for span in _SPANS), slow, *map(smoothed, _FAST_RATES)]
    contrasts = np.log((divide(np.array(levels), level) + 0.1) / 1.1)
    launched = series.start > 2
    age = np.where(launched, np.clip(series.length, 1, _OLD), _OLD)
    shares = [masked_mean(sold[:, -months:], seen[:, -months:]) for months in (3, 12, 36)]
    table = [
        *(contrasts / noise_scale(noise)),
        contrasts[_SPANS.index((0, 3))],
        contrasts[_SPANS.index((0, 12))],
        *shares,
        np.log1p(np.minimum(series.silent, _OLD)),
        np.log(age),
        4 / age,
        np.where(launched, np.exp(-age / YEAR), 0.0),
        np.log(noise + 0.03),
        np.log(roughness + 0.02),
        bounce * series.length / (series.length + 8),
    ]
    return Features(
        level=level,
        noise=noise,
        wander=wander,
        selling=shares[2],
        age=np.maximum(series.length, 1.0),
        largest=series.values[:, -_OLD:].max(axis=1, initial=0.0),
        table=np.stack(table, axis=1),
    )


def _scatter(demand: Floats, seen: Bools, level: Floats) -> tuple[Floats, Floats, Floats]:
    """From month-to-month steps: their size over the level, over their own months' size, and how
    far each undoes the one before, which tells noise from a moving level."""
    ago = np.arange(demand.shape[1])[::-1]
    earlier, paired = _a_month_before(demand), _a_month_before(seen.astype(float))
    size = np.maximum(level[:, None], trailing(demand, YEAR) / YEAR / _FORGOTTEN)
    steps, turns = divide(demand - earlier, size), divide(demand - earlier, demand + earlier)
    recent = paired * _NOISE_MEMORY**ago
    # One made-up step of 70% keeps the first few months from looking more regular than they are.
    made_up = 0.7 ** paired.sum(axis=1)
    squared = ((steps**2 * recent).sum(axis=1) + made_up / 2) / (recent.sum(axis=1) + made_up)
    settled = _a_month_before(paired) * _BOUNCE_MEMORY**ago
    bounce = divide(
        masked_mean(turns * np.roll(turns, 1, axis=1), settled), masked_mean(turns**2, settled)
    )
    roughness = np.sqrt(masked_mean(turns**2, recent, 0.1))
    return np.minimum(np.sqrt(squared / 2), 4.0), roughness, bounce


def _a_month_before(values: Floats) -> Floats:
    return padded(values, 1)[:, :-1]
