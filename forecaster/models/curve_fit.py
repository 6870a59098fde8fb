"""Least squares for curves of the form scale * shape(two parameters), many SKUs at once.

Given the shape, the scale has a closed form (variable projection: Golub and Pereyra 1973). The
two remaining parameters start from the best point of a grid and take Levenberg-Marquardt steps.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, divide
from forecaster.models.base import Series

Shape = Callable[[Floats, int], Floats]  # (row, 2) parameters, months -> (row, month)
_FADE = 0.93  # judgement: a month's weight against the next one's
_MONTHS_PER_OBSERVATION = 2  # judgement: misses from a smooth curve come in runs
_TOTAL = 1.001  # judgement: just over 1, so that a perfect fit cannot outweigh any prior
_DAMPING, _EASE, _STIFFEN = 1e-2, 5, 8  # judgement: at first; divisor on a gain; factor on a loss
_STEP, _SETTLED = 1e-6, 1e-7  # tolerances: of a finite difference; of the loss's relative change


@dataclass(frozen=True)
class Curve:
    shape: Shape
    lower: tuple[float, float]
    upper: tuple[float, float]
    points: tuple[int, int]  # of the starting grid

    def grid(self) -> Floats:
        axes = [
            np.linspace(*span) for span in zip(self.lower, self.upper, self.points, strict=True)
        ]
        return np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)

    def fit(self, values: Floats, weights: Floats, steps: int = 40) -> tuple[Floats, Floats]:
        """The (row, 2) parameters and the scale that minimise each row's sum(weights * error**2).

        `values` and `weights` are (row, age). `steps` is the most that are taken: a judgement.
        """
        root, size, target, explained = self._scan(values, weights)
        theta = self._refine(self.grid()[explained.argmax(axis=1)], target, root, steps)
        return theta, self._project(theta, target, root)[1] * size

    def most_probable(
        self, values: Floats, weights: Floats, means: Floats, deviations: Floats
    ) -> tuple[Floats, Floats]:
        """The best point of the grid under a normal prior on each parameter, and its scale.

        It minimises n ln(1 - R²) + sum(z²), for n observations and the z-scores of the parameters.
        `means` and `deviations` are (row, 2), or (1, 2) for all rows.
        """
        root, size, target, explained = self._scan(values, weights)
        grid = self.grid()
        surprise = (((grid - means[:, None]) / deviations[:, None]) ** 2).sum(axis=2)
        observations = weights.sum(axis=1, keepdims=True) / _MONTHS_PER_OBSERVATION
        misfit = observations * np.log(_TOTAL - explained)
        theta = grid[(misfit + surprise).argmin(axis=1)]
        return theta, self._project(theta, target, root)[1] * size

    def _scan(self, values: Floats, weights: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Root weights, each row's norm, the rows at norm 1, and R² about zero by (row, point)."""
        root = np.sqrt(weights)
        size = np.sqrt((weights * values**2).sum(axis=1))
        target = divide(root * values, size[:, None])
        shapes = self.shape(self.grid(), values.shape[1])
        explained, norms = (root * target) @ shapes.T, weights @ (shapes**2).T
        norms[norms == 0] = np.inf
        explained *= explained  # in place, as these are the largest arrays of a run
        explained /= norms
        # Rounded, so that a tie falls the same way whatever the other rows are.
        return root, size, target, explained.round(10, out=explained)

    def _project(self, theta: Floats, target: Floats, root: Floats) -> tuple[Floats, Floats]:
        """The (row, age) errors at the best scale, shape . target / shape . shape; and that."""
        shape = self.shape(theta, target.shape[1]) * root
        scale = divide((shape * target).sum(axis=1), (shape**2).sum(axis=1))
        return shape * scale[:, None] - target, scale

    def _refine(self, theta: Floats, target: Floats, root: Floats, steps: int) -> Floats:
        rows = np.arange(len(theta))
        damping = np.full(len(theta), _DAMPING)
        error = self._project(theta, target, root)[0]
        for _ in range(steps):
            here, y, w = theta[rows], target[rows], root[rows]
            slopes = [(self._project(here + d, y, w)[0] - error) / _STEP for d in _STEP * np.eye(2)]
            moved = np.clip(here - self._step(here, slopes, error, damping), self.lower, self.upper)
            tried = self._project(moved, y, w)[0]
            loss = (error**2).sum(axis=1)
            gain = loss - (tried**2).sum(axis=1)
            better = gain > 0
            theta[rows[better]], error[better] = moved[better], tried[better]
            going = np.abs(gain) > _SETTLED * loss + 1e-14
            damping = np.where(better, damping / _EASE, damping * _STIFFEN)[going]
            rows, error = rows[going], error[going]
            if not len(rows):
                break
        return theta

    def _step(self, theta: Floats, slopes: list[Floats], error: Floats, damping: Floats) -> Floats:
        """Solve the 2 x 2 system (J'J + damping diag(J'J)) step = J'error, row by row."""
        gradient = np.stack([(s * error).sum(axis=1) for s in slopes], axis=1)
        # A parameter pressed against its bound stays there, and leaves the other free to move.
        held = ((theta <= self.lower) & (gradient > 0)) | ((theta >= self.upper) & (gradient < 0))
        g, h = np.where(held, 0.0, gradient).T
        a, c = ((s**2).sum(axis=1) * (1 + damping) + 1e-12 for s in slopes)
        b = np.where(held.any(axis=1), 0.0, (slopes[0] * slopes[1]).sum(axis=1))
        return divide(np.stack([c * g - b * h, a * h - b * g], axis=1), (a * c - b**2)[:, None])


def recency(series: Series, real: Bools) -> Floats:
    """Weights for `Series.by_age` values that fade into the past."""
    ages = np.arange(real.shape[1])
    return real * (_FADE**ages)[np.maximum(series.length[:, None] - 1 - ages, 0)]
