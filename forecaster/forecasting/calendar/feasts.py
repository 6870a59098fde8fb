"""A moving feast's effect: for the catalogue, then for each family, then for each SKU.

A month's factor is 1 + size * its share of the days around the feast. Each level keeps the effect
of the one above unless its own sales make another, or none, more probable.
"""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
from scipy.special import log_softmax, logsumexp, softmax

from forecaster.arrays import Floats, Texts
from forecaster.forecasting.calendar.departures import between, in_common, log_likelihoods, t_values
from forecaster.history.calendar import Calendar

# All judgements. Days from the feast: itself, the run-up (Ramadan is the month before its feast),
# and the time after.
_WINDOWS = ((0, 1), (-7, 0), (-14, 0), (-30, 0), (0, 7), (0, 14), (0, 30))
# Candidates, from a third to twenty times the sales, closest together near no effect.
_LOG_SIZES = np.delete(np.sinh(np.arange(-20, 37) * 0.06) * 0.7, 20)
_GRID = np.kron(np.eye(len(_WINDOWS)), np.expm1(_LOG_SIZES)[:, None])  # (candidate, window)
_COMMON_PRIOR = log_softmax(np.tile(-np.abs(_LOG_SIZES) / 0.3, len(_WINDOWS)))  # favours the small
_LEAST_EVIDENCE = 1.5  # log odds that the catalogue's sales must give (tuned)
_LONG_HOLIDAY = 2.5  # days off
_FAMILY_ODDS = 0.1  # of an effect of its own against the inherited one, before any sales are seen
_SKU_ODDS = 0.02  # the same for a SKU
_ODDS_OF_NONE = 0.1  # the same for no effect at all
_WORTH_A_LOOK = 2.5  # the t value below which the slow comparison of all candidates is skipped
_LEAST_MONTHS = 20
_LEAST_FACTOR = 0.05


@dataclass(frozen=True)
class Feast:
    first: int  # month
    shares: Floats  # (window, month)
    sizes: Floats  # (window,): the catalogue's effect
    families: dict[str, Floats] = field(default_factory=dict)  # where theirs is another

    @classmethod
    def learn(
        cls, name: str, calendar: Calendar, values: Floats, families: Texts, origin: int
    ) -> Self:
        """`values` are the SKUs' `departures` up to `origin`."""
        shares = np.array([calendar.around(name, *window) for window in _WINDOWS]).round(6)
        feast = cls(calendar.first, shares, np.zeros(len(_WINDOWS)))
        shuts = calendar.days_off_at(name) >= _LONG_HOLIDAY
        feast = replace(feast, sizes=feast._in_common(in_common(values, origin), origin, shuts))
        if names := sorted(set(families) - {""}):
            common = np.array([in_common(values[families == name], origin) for name in names])
            inherited = np.tile(feast.sizes, (len(names), 1))
            revised = feast._revised(common, inherited, origin, _FAMILY_ODDS)
            for family, sizes in zip(names, revised, strict=True):
                if (sizes != feast.sizes).any():
                    feast.families[family] = sizes
        return feast

    def inherited(self, families: Texts) -> Floats:
        """(SKU, window) sizes."""
        sizes = [self.families.get(name, self.sizes) for name in families]
        return np.reshape(sizes, (-1, len(_WINDOWS)))

    def own(self, values: Floats, families: Texts, origin: int) -> Floats:
        return self._revised(values, self.inherited(families), origin, _SKU_ODDS)

    def logs(self, sizes: Floats, first: int, end: int) -> Floats:
        """(row of `sizes`, month): log factors."""
        shares = self._between(first, end)
        total = sum(size[:, None] * share for size, share in zip(sizes.T, shares, strict=True))
        return np.log(np.maximum(1.0 + total, _LEAST_FACTOR))

    def _between(self, first: int, end: int) -> Floats:
        return between(self.shares, first - self.first, end - self.first)

    def _in_common(self, values: Floats, origin: int, shuts: bool) -> Floats:
        """Where the feast `shuts` the country, a month that is always odd is evidence too."""
        if np.isfinite(values).sum() < _LEAST_MONTHS:
            return self.sizes
        candidates = self.logs(np.vstack([self.sizes, _GRID]), origin - len(values), origin)
        fits = log_likelihoods(values, candidates, season_counts=shuts)
        odds = fits[1:] - fits[0] + _COMMON_PRIOR
        if logsumexp(odds) < _LEAST_EVIDENCE:
            return self.sizes
        return (softmax(odds) @ _GRID).round(4)

    def _revised(self, values: Floats, inherited: Floats, origin: int, odds: float) -> Floats:
        """Each row's sizes: the `inherited`, its own or none, whichever is most probable."""
        first, sizes = origin - values.shape[1], inherited.copy()
        given = self.logs(inherited, first, origin)
        misfit = np.abs(t_values(values - given, self._between(first, origin))).max(axis=1)
        candidates = self.logs(_GRID, first, origin)
        enough = np.isfinite(values).sum(axis=1) >= _LEAST_MONTHS
        for row in np.flatnonzero(enough & (misfit > _WORTH_A_LOOK)):
            effects = np.vstack([np.zeros(values.shape[1]), given[row], candidates])
            fits = log_likelihoods(values[row], effects)
            none, as_inherited = fits[0] + np.log(_ODDS_OF_NONE), fits[1]
            own = logsumexp(fits[2:]) + np.log(odds / len(_GRID))
            if own > max(as_inherited, none):
                sizes[row] = (softmax(fits[2:]) @ _GRID).round(4)
            elif none > as_inherited:
                sizes[row] = 0.0
        return sizes
