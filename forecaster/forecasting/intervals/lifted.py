"""A baseline's distribution, widened by the doubt about the lift on it."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from forecaster.arrays import Floats, divide
from forecaster.forecasting.intervals.distribution import Distribution, summed


@dataclass(frozen=True)
class Lifted:
    """A `Distribution`. The two errors are independent, so their distances add as squares."""

    baseline: Distribution
    doubt: Floats  # (SKU, month ahead): the standard deviation of the lift's log factor

    def monthly(self, mean: Floats, level: float) -> Floats:
        doubt = self.doubt[:, : mean.shape[1]]
        return _widened(self.baseline.monthly(mean, level), mean, doubt, level)

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        expected, within = summed(mean, months), np.minimum(months, mean.shape[1])
        # A lift that is misjudged is misjudged in every month.
        doubt = divide(summed(mean * self.doubt[:, : mean.shape[1]], within), expected)
        return _widened(self.baseline.total(mean, months, level), expected, doubt, level)


def _widened(edge: Floats, mean: Floats, doubt: Floats, level: Floats | float) -> Floats:
    more = mean * np.expm1(ndtri(level) * doubt)
    wider = np.maximum(mean + np.sign(more) * np.hypot(edge - mean, more), 0.0)
    wider = np.where(edge == edge.round(), wider.round(), wider)  # a count stays one
    return np.where(((edge - mean) * more >= 0) & (more != 0), wider, edge)
