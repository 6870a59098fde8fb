"""Bands of a SKU with no whole month of sales, which has no errors to measure."""

from dataclasses import dataclass

from forecaster.arrays import Bools, Floats
from forecaster.forecasting.intervals.distribution import quantile, summed

FIRST_SALES_BANDS = (0, 0, 4, 8)  # times what has sold in its first days (judgement)
_VARIATION = 0.7  # the coefficient of variation of a planned launch's size (judgement)


@dataclass(frozen=True)
class LaunchDistribution:
    """Counting noise, plus a doubt about the launch's size that all months share."""

    whole: Bools

    def monthly(self, mean: Floats, level: float) -> Floats:
        return quantile(mean, mean + (_VARIATION * mean) ** 2, level, self.whole[:, None])

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        total = summed(mean, months)
        return quantile(total, total + (_VARIATION * total) ** 2, level, self.whole)
