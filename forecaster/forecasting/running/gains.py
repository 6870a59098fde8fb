"""How far a month's first days move the forecast, learned by replaying the latest months.

After a share e of the month, its rate moves by surprise / (e + k): the forecast counts for as much
as k months of sales (Buhlmann credibility). Of that move, carry ** h is left h months later.
Both are learned for each kind of SKU. We keep g = 0.5 / (0.5 + k), the gain at mid-month, which is
0 where the days say nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from forecaster.arrays import Floats, Ints, divide
from forecaster.forecasting.running.so_far import SoFar

# A SKU is of one of four kinds: it sells on few days, on some, or on most; or its surprise is
# clear, being far beyond chance. Tuples of four have a value for each kind.
_FREQUENCIES = (4, 15)  # days with a sale in a month, between the first three kinds (judgement)
_CLEAR = 3  # the number of the fourth kind
_BEYOND_CHANCE = 3.0  # standard deviations (judgement)
_PRIOR_GAINS = np.array([0.0, 0.1, 0.3, 0.6])  # believed before any replay (tuned)
_PRIOR_CARRY = 0.6  # tuned
_PRIOR_DEVIATIONS = (0.15, 0.3, 0.6, 0.6)  # of both (tuned)
_PENALTIES_FOR_ANY_GAIN = (4.0, 2.0, 0.0, 0.0)  # twice the log odds against one (judgement)
_GAINS = np.linspace(0, 0.95, 20)  # the candidates
_CARRIES = np.linspace(0, 0.9, 10)
MONTHS_JUDGED = 3  # the replayed one, and those after it (judgement)


@dataclass(frozen=True)
class Gains:
    gains: Floats = field(default_factory=_PRIOR_GAINS.copy)
    carries: Floats = field(default_factory=lambda: np.full(len(_PRIOR_GAINS), _PRIOR_CARRY))

    def moves(self, so_far: SoFar, due: Floats, mean: Floats) -> Floats:
        """(SKU, month ahead): what to add to `mean`, if the days should have sold at `due`."""
        kind = _kinds(so_far, due)
        step = _step(so_far.surprise(due), so_far.elapsed, self.gains[kind])
        left = self.carries[kind, None] ** np.arange(mean.shape[1])
        return np.maximum(step[:, None] * left * _shape(mean), -mean)


def _kinds(so_far: SoFar, forecast: Floats) -> Ints:
    # The standard deviation of orders that come at random, but at least one order.
    order = so_far.order_size
    chance = np.maximum(np.sqrt(order * forecast * so_far.elapsed), order)
    clear = (order > 0) & (np.abs(so_far.surprise(forecast)) > _BEYOND_CHANCE * chance)
    return np.where(clear, _CLEAR, np.digitize(so_far.frequency, _FREQUENCIES))


def _step(surprise: Floats, elapsed: Floats | float, gain: Floats) -> Floats:
    """surprise / (e + k), in terms of the gain."""
    return divide(surprise * gain, elapsed * gain + (1 - gain) / 2)


def _shape(mean: Floats) -> Floats:
    """A month with a lower forecast moves in proportion, and a higher one by the same units."""
    return np.minimum(divide(mean, mean[:, :1], 1.0), 1.0)


class Replay(NamedTuple):
    """One past day, for some SKUs."""

    so_far: SoFar
    mean: Floats  # (SKU, month): forecast before the month began
    actual: Floats  # (SKU, month): the rest of that month, then whole ones; NaN if unknown
    size: Floats  # the mean of its earlier months that had a sale


def learn_gains(replays: Sequence[Replay], per_month: int) -> Gains:
    """The most probable values. The `per_month` replays of one month are worth one trial."""
    if not replays:
        return Gains()
    kind = np.concatenate([_kinds(r.so_far, r.mean[:, 0]) for r in replays])
    surprise = np.concatenate([r.so_far.surprise(r.mean[:, 0]) for r in replays])
    elapsed = np.concatenate([np.full(len(r.mean), r.so_far.elapsed) for r in replays])
    mean, actual = np.vstack([r.mean for r in replays]), np.vstack([r.actual for r in replays])
    # Errors are squared and divided by the SKU's size, so that it counts in proportion to that.
    size = np.concatenate([r.size for r in replays])
    size = np.max([size, mean[:, 0], mean[:, 0] + surprise / elapsed], axis=0)
    learned = Gains()
    for number, deviation in enumerate(_PRIOR_DEVIATIONS):
        prior = _PRIOR_GAINS[number]
        if number == _CLEAR:  # a clear surprise should say no less than a slight one
            prior = max(prior, learned.gains[number - 1])
        rows = (kind == number) & (size > 0)
        weight = 1 / size[rows, None]
        # The gain is judged on the rest of the replayed month.
        steps = _step(surprise[rows], elapsed[rows], _GAINS[:, None])
        misses = actual[rows, 0] - (mean[rows, 0] + steps) * (1 - elapsed[rows])
        penalty = ((_GAINS - prior) / deviation) ** 2
        penalty[_GAINS > 0] += _PENALTIES_FOR_ANY_GAIN[number]
        best = _most_probable(misses[..., None] ** 2 * weight, penalty, per_month)
        # The carry is judged on the months after, given that gain.
        left = _CARRIES[:, None, None] ** np.arange(1, mean.shape[1])
        later = mean[rows, 1:] + steps[best, :, None] * left * _shape(mean[rows])[:, 1:]
        penalty = ((_CARRIES - _PRIOR_CARRY) / deviation) ** 2
        carry = _most_probable((actual[rows, 1:] - later) ** 2 * weight, penalty, per_month)
        learned.gains[number], learned.carries[number] = _GAINS[best], _CARRIES[carry]
    return learned


def _most_probable(errors: Floats, penalty: Floats, repeats: int) -> int:
    """`errors` run (candidate, replay, month), and `penalty` is -2 ln of each candidate's prior."""
    losses = np.nansum(errors, axis=2)
    typical = losses.mean(axis=0)
    # A few large misses are fewer trials than their number says (Kish's effective sample size).
    trials = divide(np.sqrt(typical).sum() ** 2, typical.sum()) / repeats
    return int(np.argmin(trials * np.log(losses.sum(axis=1) + 1e-12) + penalty))
