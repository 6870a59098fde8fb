"""Choose smoothing constants for many SKUs at once: a coarse grid, then ever smaller steps."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from forecaster.arrays import Floats

Loss = Callable[[Floats], Floats]  # (constant, candidate, SKU) -> (candidate, SKU)
_SHRINK, _SHARE, _LEAST = 0.6, 0.3, 0.02  # judgement: the steps of `best_constants`
_TIE = 1e-9  # tolerance: the first of the near-best wins, so that rounding cannot decide a tie


def best_constants(loss: Loss, axes: Sequence[Sequence[float]], size: int, rounds: int) -> Floats:
    """The (constant, SKU) values with the least loss, inside the range of each axis.

    A compass search: round r moves one constant c up or down by _SHRINK^r (_SHARE c + _LEAST).
    """
    grid = np.array(list(product(*axes))).T
    lower, upper = grid.min(axis=1)[:, None, None], grid.max(axis=1)[:, None, None]
    best = _least(loss, np.repeat(grid[:, :, None], size, axis=2))
    moves = np.hstack([np.zeros((len(axes), 1)), np.eye(len(axes)), -np.eye(len(axes))])
    for shrink in _SHRINK ** np.arange(rounds):
        steps = moves[:, :, None] * shrink * (_SHARE * best[:, None] + _LEAST)
        best = _least(loss, np.clip(best[:, None] + steps, lower, upper))
    return best


def _least(loss: Loss, candidates: Floats) -> Floats:
    losses = np.nan_to_num(loss(candidates), nan=np.inf, posinf=np.inf)
    first = (losses <= losses.min(axis=0) * (1 + _TIE)).argmax(axis=0)
    return candidates[:, first, np.arange(candidates.shape[2])]
