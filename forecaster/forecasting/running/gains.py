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

# The kinds: it sells on few days, on some, or on most; or its surprise is far beyond chance.
_FREQUENCIES = (4, 15)  # days a month (judgement)
_CLEAR, _BEYOND_CHANCE = 3, 3.0  # standard deviations (judgement)
# What is believed before any replay, and give or take how much (tuned).
_PRIOR_GAINS, _PRIOR_CARRY = np.array([0.0, 0.1, 0.3, 0.6]), 0.6
_PRIOR_SPREADS = (0.15, 0.3, 0.6, 0.6)
_BURDENS = (4.0, 2.0, 0.0, 0.0)  # of proof that there is any gain: twice the log odds (judgement)
_GAINS, _CARRIES = np.linspace(0, 0.95, 20), np.linspace(0, 0.9, 10)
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
    chance = np.sqrt(so_far.order_size * forecast * so_far.elapsed)
    clear = np.abs(so_far.surprise(forecast)) > _BEYOND_CHANCE * np.maximum(
        chance, so_far.order_size
    )
    clear &= so_far.order_size > 0
    return np.where(clear, _CLEAR, np.digitize(so_far.frequency, _FREQUENCIES))


def _step(surprise: Floats, elapsed: Floats | float, gain: Floats) -> Floats:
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
    for number, (prior, spread) in enumerate(zip(_PRIOR_GAINS, _PRIOR_SPREADS, strict=True)):
        if number == _CLEAR:  # a clear surprise should say no less than a slight one
            prior = max(prior, learned.gains[number - 1])
        rows = (kind == number) & (size > 0)
        rest, weight = 1 - elapsed[rows], 1 / size[rows, None]
        steps = _step(surprise[rows], elapsed[rows], _GAINS[:, None])
        misses = (actual[rows, 0] - (mean[rows, 0] + steps) * rest)[..., None]
        doubt = ((_GAINS - prior) / spread) ** 2 + _BURDENS[number] * (_GAINS > 0)
        best = _most_probable(misses**2 * weight, doubt, per_month)
        left = _CARRIES[:, None, None] ** np.arange(1, mean.shape[1])
        later = mean[rows, 1:] + steps[best, :, None] * left * _shape(mean[rows])[:, 1:]
        misses = actual[rows, 1:] - later
        doubt = ((_CARRIES - _PRIOR_CARRY) / spread) ** 2
        carry = _most_probable(misses**2 * weight, doubt, per_month)
        learned.gains[number], learned.carries[number] = _GAINS[best], _CARRIES[carry]
    return learned


def _most_probable(errors: Floats, doubt: Floats, repeats: int) -> int:
    """`errors` run (candidate, replay, month), and `doubt` is -2 ln of each one's prior."""
    losses = np.nansum(errors, axis=2)
    typical = losses.mean(axis=0)
    # A few large misses are fewer trials than their number says (Kish's effective sample size).
    trials = divide(np.sqrt(typical).sum() ** 2, typical.sum()) / repeats
    fit = trials * np.log(losses.sum(axis=1) + 1e-12)
    return int(np.argmin(fit + doubt))
