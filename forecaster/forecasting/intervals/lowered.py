"""The distribution of a forecast that the running month has lowered."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.intervals.distribution import Distribution

_SLIGHT = 0.9  # a forecast that keeps this share of itself needs no allowance (judgement)


@dataclass(frozen=True)
class Lowered:
    """Sales that have stalled may pick up again, so high quantiles fall half as far, in logs."""

    distribution: Distribution
    allowance: Floats  # (SKU, month ahead): a factor on the mean, 1 or more

    @classmethod
    def of(cls, distribution: Distribution, opening: Floats, rate: Floats) -> Self:
        return cls(distribution, np.sqrt(np.maximum(divide(_SLIGHT * opening, rate), 1.0)))

    def monthly(self, mean: Floats, level: float) -> Floats:
        return self.distribution.monthly(self._allowing(mean, np.array([level])), level)

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        return self.distribution.total(self._allowing(mean, level), months, level)

    def _allowing(self, mean: Floats, level: Floats) -> Floats:
        high = np.clip((level[:, None] - 0.5) / 0.4, 0.0, 1.0)  # in full from the 90% quantile
        return mean * self.allowance[:, : mean.shape[1]] ** high
