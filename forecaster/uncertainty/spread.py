"""How far each row's demand may fall from its forecast, over any stretch of days.

If x is the demand expected in each month of the stretch, its variance is

    sum(dispersion * x) + sum(doubt * x) ** 2

The first term is noise: orders come and go by chance, and over more days that averages out. The
second is the doubt about the level, which all of the days share. Both follow x, so the same numbers
serve a week or a year, a branch's share, and a forecast that has since been moved.

The quantile is that of a gamma or negative binomial law (`distribution.py`), at a level that is
moved to where outcomes really fell in the back-tests (`forecasting/intervals/calibration.py`).
"""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.months import YEAR, continued
from forecaster.uncertainty import distribution

MEASURED_MONTHS = 3 * YEAR
SCORES = np.arange(-2.5, 3.1, 0.25)  # normal scores of the levels that are moved
# They are moved apart for a month that is near, one that is not, and totals of these lengths.
NEAR_MONTHS = 3
TOTAL_MONTHS = (3, 6, 12)
KINDS = 2 + len(TOTAL_MONTHS)
_WIDEST = 2.0  # times the variance that `Spread.around` can account for (tuned)
_LAUNCH_DOUBT = 0.7  # judgement


class Stretch(NamedTuple):
    """Each (row, stretch of days)."""

    expected: Floats
    noise: Floats  # sum(dispersion * x)
    shared: Floats  # sum(doubt * x)
    months_ahead: Floats  # at which it begins
    months: Floats  # that it lasts


@dataclass(frozen=True)
class Spread:
    # Each (row, month ahead).
    dispersion: Floats  # the variance of the noise, per unit expected
    doubt: Floats  # the standard deviation of the level, as a share of it
    ended: Floats  # the chance that nothing at all sells from then on
    moves: Floats  # (row, kind, score): what the back-tests add to each of `SCORES`

    @classmethod
    def uncalibrated(cls, dispersion: Floats, doubt: Floats) -> Self:
        moves = np.zeros((len(doubt), KINDS, len(SCORES)))
        return cls(dispersion, doubt, np.zeros(doubt.shape), moves)

    @classmethod
    def around(cls, mean: Floats, variance: Floats, shared: Floats, largest: Floats) -> Self:
        """From each month's `variance`, of which months have the part `shared` in common.

        Orders that come at random, none above the `largest` month sold, and a level in doubt by as
        much as itself would give mean * largest + mean ** 2. A variance far beyond that belongs to
        a forecast of next to nothing, and would swamp one that is later raised.
        """
        variance = np.minimum(variance, _WIDEST * mean * (largest[:, None] + mean))
        doubt = np.sqrt(np.minimum(divide(shared, mean**2, 1.0), _WIDEST))
        dispersion = np.maximum(divide(variance, mean) - doubt**2 * mean, 0.0)
        return cls.uncalibrated(dispersion, doubt)

    def take(self, rows: Ints) -> Self:
        return type(self)(*(values[rows] for values in vars(self).values()))

    def unless(self, rows: Bools, other: "Spread") -> Self:
        """`other`'s numbers for the `rows` that are marked, and these for the rest."""
        pairs = zip(vars(other).values(), vars(self).values(), strict=True)
        return type(self)(*(np.where(rows, theirs.T, ours.T).T for theirs, ours in pairs))

    def of_launches(self, rows: Bools) -> Self:
        """With no errors to measure, these `rows` get counting noise and a doubt of their size."""
        ones = np.ones(self.doubt.shape)
        return self.unless(rows, Spread.uncalibrated(ones, _LAUNCH_DOUBT * ones))

    def with_doubt(self, more: Floats) -> Self:
        """With another doubt (row, month ahead), which is independent of the level's."""
        return replace(self, doubt=np.hypot(self.doubt, more[:, :MEASURED_MONTHS]))

    def later(self, passed: Floats) -> Self:
        """Once a share of the first month has `passed`, the others are that much nearer."""
        month_before = np.column_stack([self.doubt[:, 0], self.doubt[:, :-1]])
        return replace(self, doubt=self.doubt + passed[:, None] * (month_before - self.doubt))

    def by_month(self, months: int) -> tuple[Floats, Floats]:
        """Dispersion and doubt. Past the months measured, the level goes on as a random walk."""
        further = np.maximum((np.arange(months) // YEAR + 1) * YEAR / MEASURED_MONTHS, 1.0)
        return continued(self.dispersion, months), continued(self.doubt, months) * np.sqrt(further)

    def quantile(self, stretch: Stretch, level: Floats, whole_units: Bools) -> Floats:
        """`level` is a column, with one for each row."""
        # Some of a month's noise is its own level, so part of a month has less than its share of
        # it; but never less than orders of one unit would bring.
        in_part = stretch.noise * np.sqrt(np.clip(stretch.months, 0, 1))
        noise = np.maximum(in_part, np.minimum(stretch.noise, stretch.expected))
        variance = noise + stretch.shared**2
        moved = self._moved(level, stretch.months_ahead, stretch.months)
        found = distribution.quantile(stretch.expected, variance, moved, whole_units[:, None])
        month = np.minimum(stretch.months_ahead, MEASURED_MONTHS - 1).astype(np.int64)
        ended = self.ended[np.arange(len(found))[:, None], month]
        return np.where(level <= ended, 0.0, found)

    def _moved(self, level: Floats, months_ahead: Floats, months: Floats) -> Floats:
        score = ndtri(level)
        at_this_score = _shares_of(SCORES, score[:, 0])  # (row, score)
        near, far, *totals = np.einsum("rks,rs->kr", self.moves, at_this_score)[..., None]
        one_month = np.where(months_ahead < NEAR_MONTHS, near, far)
        shares = _shares_of((1, *TOTAL_MONTHS), months)
        moves = (shares[..., k] * move for k, move in enumerate((one_month, *totals)))
        return ndtr(score + sum(moves))


def _shares_of(knots: ArrayLike, points: Floats) -> Floats:
    """(..., knot): each knot's weight in a linear interpolation at `points`."""
    return np.stack([np.interp(points, knots, one) for one in np.eye(np.size(knots))], axis=-1)  # type: ignore[arg-type]
