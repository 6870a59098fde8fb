"""Each SKU's season, shrunk toward its family's, the catalogue's and flat, each by its noise.

This is empirical Bayes (Efron and Morris 1973) with a full covariance: the catalogue also says in
which ways its SKUs differ, such as summer goods against winter goods.

A SKU's raw indices are taken as its family's, plus its own departure ~ N(0, strength * noise *
shape), plus noise. Its strength is unknown, so each of `_STRENGTHS` is weighted by its likelihood.
"""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, masked_mean
from forecaster.forecasting.seasonality.raw_indices import RawIndices, ratios
from forecaster.models.base import Series
from forecaster.months import YEAR, extra_weekdays

_FLOOR = 0.01  # an index is divided by, so it stays above zero (judgement)
_LAG = np.subtract.outer(np.arange(YEAR), np.arange(YEAR))
_CENTRE = np.eye(YEAR) - 1 / YEAR
# With no catalogue to ask, a smooth season is likelier than a jagged one.
_WAVES = np.sum([np.cos(2 * np.pi * k * _LAG / YEAR) / k for k in range(1, 7)], axis=0)
_USUAL = _WAVES / _WAVES[0, 0]
# The variance of a SKU's own season over that of its noise, and the odds of each (tuned).
_STRENGTHS = np.array([0.0, 0.06, 0.25, 1.0, 4.0, 20.0, 150.0])
_ODDS = np.array([0.45, 0.2, 0.15, 0.1, 0.06, 0.03, 0.01])
_FEW = 3  # SKUs; fewer share no season (judgement)
_PRIOR_SKUS = 30  # SKUs' worth of belief in the defaults (judgement)
_GROUP_SHRINKAGE, _WEEKDAY_SHRINKAGE = 1.3, 3  # James-Stein factors (tuned)
_JAGGED, _EMPTY = -0.25, -0.9  # lag-one correlation, and index minus one, of order lots (judgement)


@dataclass(frozen=True)
class Seasonality:
    shared: Floats  # (12,): the catalogue's indices minus one
    families: dict[str, Floats]
    shape: Floats  # (12, 12): covariance of SKUs around their family, with a unit diagonal
    odds: Floats  # of each of the strengths
    weekday_effect: float = 0.0

    def apply(self, series: Series, families: Texts) -> Series:
        """The series with its `season` and `weekday_effect`."""
        series = replace(series, weekday_effect=self.weekday_effect)
        own = RawIndices.of(*ratios(series), series.calendar())
        fit, departures = self.likelihoods(own, families)
        departure = (_posterior(fit, self.odds)[:, :, None] * departures).sum(axis=1)
        index = np.maximum(1 + (self.prior(families) + departure), _FLOOR)
        index[_is_rhythm(own.mean)] = 1.0
        # Matrix products differ in their last bits with the number of rows, which fits magnify.
        return replace(series, season=(index / index.mean(axis=1, keepdims=True)).round(8))

    def prior(self, families: Texts) -> Floats:
        return np.reshape([self.families.get(name, self.shared) for name in families], (-1, YEAR))

    def gap(self, own: RawIndices, families: Texts) -> Floats:
        return np.where(own.seen, own.mean - self.prior(families), 0.0) @ _CENTRE

    def likelihoods(self, own: RawIndices, families: Texts) -> tuple[Floats, Floats]:
        """(SKU, strength) likelihoods, and (SKU, strength, 12) departures from the family."""
        sizes, axes = np.linalg.eigh(self.shape)
        sizes, axes = sizes[1:], axes[:, 1:]  # a season sums to zero: the first axis is empty
        turned = (self.gap(own, families) @ axes)[:, None]
        signal = _STRENGTHS[:, None] * sizes
        total = signal + 1 / own.years[:, None, None]
        noise = (turned**2 / total).sum(axis=2) + own.within[:, None] + 1e-9
        misfit = (YEAR - 1 + own.repeats[:, None]) * np.log(noise) + np.log(total).sum(axis=2)
        # Two lumpy orders that fall in the same month by chance prove less than a normal law says.
        misfit /= own.tails[:, None]
        fit = np.exp((misfit.min(axis=1, keepdims=True) - misfit) / 2)
        return fit, (signal / total * turned) @ axes.T


NO_SEASONS = Seasonality(np.zeros(YEAR), {}, _USUAL, _ODDS)


def _is_rhythm(deviation: Floats) -> Bools:
    """Sales every second, third or fourth month with none between are order lots, not a season."""
    jagged = (deviation * np.roll(deviation, 1, axis=1)).sum(axis=1) < _JAGGED * (deviation**2).sum(
        axis=1
    )
    return jagged & ((deviation < _EMPTY).sum(axis=1) >= YEAR // 2)


def _posterior(fit: Floats, odds: Floats) -> Floats:
    return fit * odds / (fit * odds).sum(axis=1, keepdims=True)


def learn_seasonality(series: Series, families: Texts) -> Seasonality:
    ratio, weight = ratios(series)
    known = weight.sum(axis=1) > 0
    if known.sum() < _FEW:
        return NO_SEASONS
    ratio, weight, families = ratio[known], weight[known], families[known]
    calendar = series.calendar()
    own = RawIndices.of(ratio, weight, calendar)
    # Calm SKUs show a shared season more clearly, but none may speak for the rest.
    noise = (own.within + masked_mean(ratio**2, weight)) / (own.repeats + 1)
    trust = 1 / (noise + np.median(noise) + 0.002)[:, None]
    weekdays = extra_weekdays(series.origin - series.width, series.origin)
    effect = _weekday_effect(ratio - own.mean[:, calendar], weight * trust, weekdays, calendar)
    ratio = (1 + ratio) / (1 + effect * weekdays) - 1
    own, weight = RawIndices.of(ratio, weight, calendar), weight * trust
    shared, common = _group_season(ratio, weight, calendar)
    by_family = {}
    names, family_of = np.unique(families.astype(str), return_inverse=True)
    for number in np.flatnonzero((np.bincount(family_of) >= 2) & (names != "")):
        rows = family_of == number
        extra = _group_season(ratio[rows] - common, weight[rows], calendar)[0]
        by_family[str(names[number])] = shared + extra * (1 - 1 / rows.sum())
    seasons = replace(NO_SEASONS, shared=shared, families=by_family, weekday_effect=effect)
    seasons = replace(seasons, shape=_shape(own, seasons.gap(own, families)))
    fit, odds = seasons.likelihoods(own, families)[0], _ODDS
    for _ in range(40):  # expectation-maximisation
        odds = (_posterior(fit, odds).sum(axis=0) + _PRIOR_SKUS * _ODDS) / (len(fit) + _PRIOR_SKUS)
    return replace(seasons, odds=odds)


def _weekday_effect(surprise: Floats, weight: Floats, weekdays: Floats, calendar: Ints) -> float:
    """How sales follow a month's 20 to 23 working days; zero unless the catalogue shows it."""
    common, months = masked_mean(surprise.T, weight.T), weight.sum(axis=0)
    extra = weekdays - RawIndices.of(weekdays[None], months[None], calendar).mean[0, calendar]
    spread = float((months * extra**2).sum())
    repeats = np.count_nonzero(months) - YEAR
    if repeats < YEAR or not spread:
        return 0.0
    slope = float((months * extra * common).sum()) / spread
    variance = float((months * (common - slope * extra) ** 2).sum()) / spread / repeats
    kept = max(0.0, 1 - _WEEKDAY_SHRINKAGE * float(divide(variance, slope**2, 1.0)))
    return float(np.clip(slope * kept, -1, 1))


def _shape(own: RawIndices, gap: Floats) -> Floats:
    """The covariance of the gaps beyond their noise, each SKU counting the same."""
    rows = own.repeats >= YEAR / 2
    noise = (own.within / own.years)[rows] / own.repeats[rows]
    size = (gap[rows] ** 2).mean(axis=1) + 2 * noise + 1e-9
    moment = (gap[rows].T / size) @ gap[rows] - (noise / size).sum() * _CENTRE
    sizes, axes = np.linalg.eigh(moment)
    # The default weighs what chance alone would leave in that sum.
    shape = (axes * np.maximum(sizes, 0.0)) @ axes.T + (3 + np.sqrt(rows.sum())) * _USUAL
    return shape / shape.diagonal().mean()


def _group_season(ratio: Floats, weight: Floats, calendar: Ints) -> tuple[Floats, Floats]:
    """A group's season, and its mean ratio in each month.

    A strike or a lockdown hits every SKU at once, so many SKUs do not make a season certain. Only
    years that agree do (a James-Stein factor).
    """
    common = masked_mean(ratio.T, weight.T)
    group = RawIndices.of(common[None], weight.sum(axis=0)[None], calendar)
    deviation = group.mean[0] @ _CENTRE
    noise = (group.within[0] + deviation.var()) / (group.repeats[0] + 1) / group.years[0]
    return deviation * max(
        0.0, 1 - _GROUP_SHRINKAGE * float(divide(noise, deviation.var(), 1.0))
    ), common
