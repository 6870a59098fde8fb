"""Where a season or a step cannot be told from a trend, do not extrapolate.

A SKU that sold most in the last months of a one-year ledger may be a launch that will hold, or a
Christmas line. So a blend far above the last year gives way to a repeat of that year: the more so
the further ahead, and if the SKU was already on sale when the ledger began.

A jump in the last three months is too recent for cleaning to call it a step or a one-off. It is no
trend either way, so the blend stays at or below it.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, divide
from forecaster.lifecycle.phase import launched
from forecaster.lifecycle.trend import is_surging
from forecaster.models.base import Series
from forecaster.models.season import adjust
from forecaster.months import YEAR

# All judgements.
_SHORT_LEDGER = 14  # months; a longer one shows whether the SKU sold at this time last year
_STRONG_SEASON = 2.0  # an index
_FREE_GROWTH = 1.3  # times the last year, up to which a forecast stands
_POWER = 0.15  # a forecast r times as high as that becomes r to this power
_POWER_IF_LAUNCHED = 0.4
_FIRST_MONTH_KEPT = 0.4  # of the rest of the next month's excess; a launch keeps all of it
_JUMP = 1.5  # times the best of the nine months before


@dataclass(frozen=True)
class Restraint:
    last_year: Floats  # (SKU, 12); NaN for a SKU whose history can tell
    launched: Bools
    ceiling: Floats  # (SKU, month ahead); infinite unless it has just jumped

    @classmethod
    def of(cls, series: Series, months: int) -> Self:
        assert series.season is not None
        seen_once = (series.length >= YEAR) & (series.length < 2 * YEAR)
        doubtful = seen_once & (series.season.max(axis=1) > _STRONG_SEASON)
        doubtful |= (series.width <= _SHORT_LEDGER) & ~is_surging(series)
        recent = series.values[:, -YEAR:]
        year = np.pad(recent, ((0, 0), (YEAR - recent.shape[1], 0)), mode="mean")
        # Under a year of ledger cannot show that a SKU which came late is no launch.
        new = launched(series) | (series.width < YEAR)
        return cls(np.where(doubtful[:, None], year, np.nan), new, _after_a_jump(series, months))

    def holds(self, mean: Floats) -> Bools:
        return self._growth(mean) > _FREE_GROWTH

    def apply(self, mean: Floats) -> Floats:
        rows, ahead = self.holds(mean), np.arange(mean.shape[1])
        growth, launch = self._growth(mean)[rows, None], self.launched[rows, None]
        power = np.where(launch, _POWER_IF_LAUNCHED, _POWER)
        allowed = _FREE_GROWTH * (growth / _FREE_GROWTH) ** power
        # The share of the excess over last year that stays. More of it does in the first months.
        kept = (allowed - 1) / (growth - 1)
        kept = kept + (1 - kept) * np.where(launch, 1.0, _FIRST_MONTH_KEPT) * 0.5**ahead
        held = mean.copy()
        held[rows] = kept * mean[rows] + (1 - kept) * self.last_year[rows][:, ahead % YEAR]
        return np.minimum(held, self.ceiling)

    def _growth(self, mean: Floats) -> Floats:
        year = mean[:, :YEAR]
        return divide(year.sum(axis=1), self.last_year[:, : year.shape[1]].sum(axis=1))


def _after_a_jump(series: Series, months: int) -> Floats:
    """The highest of the last three months, with its season, if most of the rise came in one."""
    if series.width < YEAR:
        return np.full((len(series), months), np.inf)
    year = adjust(series).values[:, -YEAR:]
    top, before = year[:, -3:].max(axis=1), year[:, :-3]
    sudden = np.diff(year[:, -4:]).max(axis=1) > (top - before.mean(axis=1)) * 2 / 3
    jumped = sudden & (top > _JUMP * before.max(axis=1)) & (series.length >= YEAR)
    ceiling = top[:, None] * series.factors(months)[:, series.width :]
    return np.where(jumped[:, None], ceiling, np.inf)
