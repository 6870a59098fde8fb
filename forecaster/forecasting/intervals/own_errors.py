"""The distribution of a single model's forecast, from the SKU's own errors."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.forecasting.intervals.distribution import quantile, summed, whole_units
from forecaster.history.cleaning.clean import History
from forecaster.models.base import Series
from forecaster.months import YEAR

_SHARED = 0.25  # of the error is the level's, which every month shares (judgement)
_DOUBLING = 2 * YEAR  # months ahead in which the variance doubles (judgement)


@dataclass(frozen=True)
class OwnErrors:
    """A `Distribution`: noise, plus a drifting level."""

    variance: Floats  # of next month
    level: Floats  # of the demand that `variance` was measured on
    whole: Bools

    @classmethod
    def measure(cls, series: Series, fitted: Floats, errors: Floats) -> "OwnErrors":
        """`errors` are those of the held-out months, NaN elsewhere."""
        recent, real = series.values[:, -2 * YEAR :], series.observed[:, -2 * YEAR :]
        level = masked_mean(recent[:, -YEAR:], real[:, -YEAR:])
        misses = fitted[:, -2 * YEAR :] - recent
        in_sample = masked_mean(misses**2, np.isfinite(misses))
        held_out = masked_mean(errors**2, np.isfinite(errors))
        # A few months say little: one made-up month that missed by half stands in for the rest.
        months = real.sum(axis=1)
        doubt = divide(level**2 / 4, months) * (months < YEAR)
        variance = np.maximum(in_sample, (in_sample + held_out) / 2) * (1 + divide(2.0, months))
        return cls(variance + doubt, level, whole_units(series))

    @classmethod
    def of(cls, history: History, fitted: Floats, errors: Floats) -> "OwnErrors":
        """A SKU that sells in whole units still does so, though its baseline is seldom whole."""
        found, panel = cls.measure(history.repaired, fitted, errors), history.panel
        if not panel.lift:
            return found
        lifted = (panel.lift.factors != 1).any(axis=1)
        return replace(found, whole=np.where(lifted, whole_units(panel.series), found.whole))

    def _variance(self, mean: Floats) -> Floats:
        # Noise follows the forecast's size, but not all the way down: the forecast may be wrong.
        relative = np.maximum(divide(mean, self.level[:, None], 1.0), 0.5)
        return self.variance[:, None] * relative * (1 + np.arange(mean.shape[1]) / _DOUBLING)

    def _centre(self, mean: Floats) -> Floats:
        return np.maximum(mean, self.level[:, None] / 4)

    def monthly(self, mean: Floats, level: float) -> Floats:
        centre = self._centre(mean) if level > 0.5 else mean
        return quantile(centre, self._variance(mean), level, self.whole[:, None])

    def total(self, mean: Floats, months: Floats, level: Floats) -> Floats:
        variance = summed(self._variance(mean), months) * (
            1 - _SHARED + _SHARED * np.maximum(months, 1)
        )
        return quantile(summed(mean, months), variance, level, self.whole)
