"""The catalogue's trade month by month, and what its own past leads one to expect of a month."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Floats
from forecaster.history.monthly import Monthly
from forecaster.months import YEAR

_PRECEDENT = 3 * YEAR  # how far back a dip counts as something that happens here
_MAD_TO_SIGMA = 1.4826


@dataclass(frozen=True)
class Trade:
    """The catalogue month by month, from `first` to the running month."""

    first: int
    skus: Floats  # how many moved
    volume: Floats  # each SKU's sales as a share of its own usual month, so that none dominates

    @classmethod
    def of(cls, sales: Monthly, last: int, origin: int) -> Self:
        recent = sales.month >= last - _PRECEDENT - 2 * YEAR
        row, month = sales.row[recent], sales.month[recent]
        sold = sales.quantity[recent].clip(min=0)
        usual = (np.bincount(row, sold) / np.bincount(row).clip(min=1))[row]
        shares = np.divide(sold, usual, out=np.zeros(len(sold)), where=usual > 0)
        first = int(month.min(initial=last))
        count = origin + 1 - first
        return cls(
            first,
            np.bincount(month - first, minlength=count).astype(float),
            np.bincount(month - first, shares, minlength=count).astype(float),
        )

    def skus_in(self, month: int) -> "Deviation":
        return Deviation.of(self.skus, month - self.first)

    def volume_in(self, month: int) -> "Deviation":
        return self._deviation(self.volume, month)

    def excess_in(self, month: int) -> "Deviation":
        """The volume upside down, so that a month with too much reads as a shortfall."""
        inverse = np.divide(1, self.volume, out=np.zeros(len(self.volume)), where=self.volume > 0)
        return self._deviation(inverse, month)

    def _deviation(self, volume: Floats, month: int) -> "Deviation":
        at = month - self.first
        # The first year's dips are those of a season not yet known, so they set no precedent.
        return Deviation.of(volume, at, since=YEAR + 1 if at > YEAR + 3 else 1)

    def closed_share(self, values: Floats, month: int) -> float:
        """How much of `month` was lost in the last two years, beside the months around it."""
        shares = [0.0]
        for then in (month - self.first - YEAR, month - self.first - 2 * YEAR):
            if then >= 0:
                around = np.r_[values[max(then - 2, 0) : then], values[then + 1 : then + 3]]
                level = np.median(around)
                shares.append(1 - values[then] / level if level else 1.0)
        return max(shares)

    def off_season(self, month: int) -> bool:
        """Next to nothing sold then a year ago, or a long break began just after."""
        then = month - self.first - YEAR
        if then < 0:
            return False
        quiet = self.volume[then : then + YEAR] <= 0.2 * self.volume[then : then + YEAR].mean()
        return bool(quiet[0] or quiet[1:3].all())


@dataclass(frozen=True)
class Deviation:
    """One month as a share of what its past promised, and the same for the months before it."""

    expected: float
    share: float
    earlier: Floats

    @classmethod
    def of(cls, values: Floats, at: int, since: int = 1) -> Self:
        months = np.arange(max(at - _PRECEDENT, since), at)
        promised = np.array([_expected(values, month) for month in months.tolist()])
        judged = promised > 0
        expected = _expected(values, at) if at > 0 else 0.0
        share = values[at] / expected if expected else 1.0
        return cls(expected, share, values[months[judged]] / promised[judged])

    def beyond(self, sigmas: float) -> bool:
        """Further below expectation than the usual noise, measured robustly, allows."""
        if not len(self.earlier):
            return False
        noise = _MAD_TO_SIGMA * np.median(np.abs(np.log(self.earlier.clip(min=0.01))))
        return bool(self.share < np.exp(-sigmas * noise))

    @property
    def unprecedented(self) -> bool:
        """Half again as deep, in logarithms, as the worst dip before it."""
        return bool(self.share < self.earlier.min(initial=1) ** 1.5)

    def below(self, share: float) -> bool:
        """Under `share`, and beyond doubt."""
        known = len(self.earlier) >= 3
        return known and self.share < share and self.unprecedented and self.beyond(4)


def _expected(values: Floats, at: int) -> float:
    """A cautious guess at `values[at]` from the values before it."""
    recent = values[max(at - 3, 0) : at]
    by_year = []
    for lag in range(YEAR, min(at - 1, 2 * YEAR) + 1, YEAR):
        months = np.arange(max(at - 3, lag), at)
        months = months[values[months - lag] > 0]
        growth = values[months] / values[months - lag] if len(months) else np.ones(1)
        by_year.append(values[at - lag] * min(np.median(growth), growth[-1]))
    if len(by_year) == 2:
        return min(by_year)
    level = min(np.median(recent), recent[-1])
    if len(recent) == 3 and (np.diff(recent) < 0).all():
        level *= recent[-1] / recent[-2]
    # One year's peak may have been a one-off.
    return min(*by_year, 1.25 * level) if by_year else level
