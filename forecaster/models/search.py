"""Choose smoothing constants for many SKUs at once: a coarse grid, then ever smaller steps."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from forecaster.arrays import Floats

Loss = Callable[[Floats], Floats]  # (constant, candidate, SKU) -> (candidate, SKU)


def best_constants(loss: Loss, axes: Sequence[Sequence[float]], size: int, rounds: int) -> Floats:
    """The (constant, SKU) values with the least loss, inside the range of each axis."""
    grid = np.array(list(product(*axes))).T
    lower, upper = grid.min(axis=1)[:, None, None], grid.max(axis=1)[:, None, None]
    best = _least(loss, np.repeat(grid[:, :, None], size, axis=2))
    moves = np.hstack([np.zeros((len(axes), 1)), np.eye(len(axes)), -np.eye(len(axes))])
    for shrink in 0.6 ** np.arange(rounds):
        steps = moves[:, :, None] * shrink * (0.3 * best[:, None] + 0.02)
        best = _least(loss, np.clip(best[:, None] + steps, lower, upper))
    return best


def _least(loss: Loss, candidates: Floats) -> Floats:
    losses = np.nan_to_num(loss(candidates), nan=np.inf, posinf=np.inf)
    # The first of the near-best, so that rounding cannot decide a tie.
    first = (losses <= losses.min(axis=0) * (1 + 1e-9)).argmax(axis=0)
    return candidates[:, first, np.arange(candidates.shape[2])]
