"""A second opinion on a location's lead-time demand, from how much it has varied lately.

The calibrated distribution knows locations of the same kind, and this knows the location itself.
The mean of their quantiles needs less stock than the first alone for the same fill rate.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.forecasting.intervals.distribution import (
    Distribution,
    quantile,
    summed,
    whole_units,
)
from forecaster.models.base import Series
from forecaster.months import YEAR

# The indices were fitted on these same months, and next year's season will differ from them.
_SEASON_TRUST = 0.3  # tuned
# The rest are judgements.
_LEAST_STEPS = 6  # from month to month, or the location says too little
_LONGEST = 4  # months; beyond them the level's drift matters more than this noise


@dataclass(frozen=True)
class Spread:
    """Of each row's last year, with part of its season taken out."""

    dispersion: Floats  # a month's variance over its mean; NaN where it is not known
    whole: Bools

    @classmethod
    def measure(cls, series: Series, season: Floats) -> Self:
        """Half the mean square successive difference, which a trend hardly moves (von Neumann)."""
        index = 1 + _SEASON_TRUST * (season[:, series.calendar()[-YEAR:]] - 1)
        values, seen = series.values[:, -YEAR:] / index, series.observed[:, -YEAR:]
        variance = masked_mean(np.diff(values, axis=1) ** 2, seen[:, :-1]) / 2
        dispersion = divide(variance, masked_mean(values, seen), np.nan)
        enough = seen[:, :-1].sum(axis=1) >= _LEAST_STEPS
        return cls(np.where(enough, dispersion, np.nan), whole_units(series))

    @classmethod
    def join(cls, parts: list[Self]) -> Self:
        dispersion = np.concatenate([part.dispersion for part in parts])
        return cls(dispersion, np.concatenate([part.whole for part in parts]))


@dataclass(frozen=True)
class WithSpread:
    """A `Distribution`. Monthly bands are those of `calibrated`."""

    calibrated: Distribution
    spread: Spread

    def monthly(self, mean: Floats, level: float) -> Floats:
        return self.calibrated.monthly(mean, level)

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        first, expected = self.calibrated.total(mean, months, level), summed(mean, months)
        known = np.isfinite(self.spread.dispersion)
        variance = expected * np.fmax(self.spread.dispersion, self.spread.whole)
        second = quantile(expected, variance, level, self.spread.whole)
        weight = known / 2 * np.minimum(_LONGEST / months, 1.0)
        return first + weight * (second - first)
