"""Each SKU's season, shrunk toward its family's, the catalogue's and flat, each by its noise.

This is empirical Bayes (Efron and Morris 1973) with a full covariance: the catalogue also says in
which ways its SKUs differ, such as summer goods against winter goods. So one year is enough where
many SKUs share a pattern. `evidence.py` has the model.
"""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, masked_mean
from forecaster.forecasting.seasonality.evidence import Evidence, weigh_evidence
from forecaster.forecasting.seasonality.ratios import Ratios, ratios
from forecaster.models.base import Series
from forecaster.models.season import by_calendar
from forecaster.months import YEAR, extra_weekdays

_FLOOR = 0.01  # an index is divided by, so it stays above zero (judgement)
_LAG = np.subtract.outer(np.arange(YEAR), np.arange(YEAR))
# With no catalogue to ask, a smooth season is likelier than a jagged one.
_WAVES = np.sum([np.cos(2 * np.pi * k * _LAG / YEAR) / k for k in range(1, 7)], axis=0)
_USUAL_SHAPE = _WAVES / _WAVES[0, 0]
# The odds of each drift and strength: for one SKU, and for the mean of many (tuned).
_ODDS = np.outer([0.4, 0.35, 0.2, 0.05], [0.45, 0.2, 0.15, 0.1, 0.06, 0.03, 0.01])
_GROUP_ODDS = np.outer([0.3, 0.4, 0.25, 0.05], [0.1, 0.05, 0.1, 0.2, 0.25, 0.2, 0.1])
_FEW = 3  # SKUs; fewer share no season (judgement)
_TWO_SEASONS = 2 * YEAR + 6  # months of ledger (judgement)
_OLD_ENOUGH = (0.25, 0.6)  # shares of the SKUs, for no trust and for full trust (judgement)
_SAMPLE = 2000  # SKUs that the shape and the odds are learned from (judgement)
_PRIOR_SKUS = 100  # the default odds weigh as much as this many SKUs (tuned)
_EM_STEPS = 20
_WEEKDAY_SHRINKAGE = 3  # a James-Stein factor (tuned)
_JAGGED = -0.25  # order lots have a lower correlation from one month to the next (judgement)
_EMPTY = -0.9  # a calendar month's index, minus one, below which it sells nothing (judgement)


@dataclass(frozen=True)
class Seasonality:
    shared: Floats  # (12,): the catalogue's indices minus one
    families: dict[str, Floats]
    shape: Floats  # (12, 12): covariance of SKUs around their family, with a unit diagonal
    odds: Floats  # (drift, strength)
    weekday_effect: float = 0.0
    trust: float = 1.0  # see `_trust`
    holiday_effect: float = 0.0

    def apply(self, series: Series, families: Texts) -> Series:
        """The series with its `season`, and the effects of working days."""
        series = replace(
            series, weekday_effect=self.weekday_effect, holiday_effect=self.holiday_effect
        )
        own, prior = ratios(series), self.prior(families)
        departure = self.evidence(own, prior, series.origin).season(self.odds)
        departure[own.months < 2 * YEAR] *= self.trust
        departure[_is_order_lots(_calendar_means(own.values, own.size, series.calendar()))] = 0.0
        index = np.maximum(1 + prior + departure, _FLOOR)
        # Matrix products differ in their last bits with the number of rows, which fits magnify.
        return replace(series, season=(index / index.mean(axis=1, keepdims=True)).round(8))

    def prior(self, families: Texts) -> Floats:
        return np.reshape([self.families.get(name, self.shared) for name in families], (-1, YEAR))

    def evidence(self, own: Ratios, prior: Floats, origin: int) -> Evidence:
        """Of each SKU's departure from its `prior`. Quiet years are noisier, and count for less."""
        calendar = np.arange(origin - own.values.shape[1], origin) % YEAR
        gaps = (own.values - prior[:, calendar]) * np.sqrt(np.minimum(own.size, 1.0))
        return weigh_evidence(gaps, own.months, origin, self.shape)


NO_SEASONS = Seasonality(np.zeros(YEAR), {}, _USUAL_SHAPE, _ODDS)


def _calendar_means(values: Floats, weights: Floats, calendar: Ints) -> Floats:
    return divide(by_calendar(values * weights, calendar), by_calendar(weights, calendar))


def _is_order_lots(deviation: Floats) -> Bools:
    """Sales every second, third or fourth month with none between are order lots, not a season."""
    lagged = (deviation * np.roll(deviation, 1, axis=1)).sum(axis=1)
    jagged = lagged < _JAGGED * (deviation**2).sum(axis=1)
    return jagged & ((deviation < _EMPTY).sum(axis=1) >= YEAR // 2)


def learn_seasonality(series: Series, families: Texts) -> Seasonality:
    own = ratios(series)
    known = own.size.sum(axis=1) > 0
    if known.sum() < _FEW:
        return NO_SEASONS
    trust = _trust(series, known)
    series, families, calendar = series.take(known), families[known], series.calendar()
    ratio, size = own.values[known], own.size[known]
    # Calm SKUs show a shared season more clearly, so each counts by 1 / its noise. The median
    # noise is added to all, so that no SKU speaks for the rest.
    surprise = ratio - _calendar_means(ratio, size, calendar)[:, calendar]
    repeats = np.maximum((size > 0).sum(axis=1) - YEAR, 0)
    noise = ((surprise**2 * size).sum(axis=1) + masked_mean(ratio**2, size)) / (repeats + 1)
    weight = np.minimum(size, 3.0) / (noise + np.median(noise) + 0.002)[:, None]
    # Take out what working days and holidays explain.
    weekdays = extra_weekdays(series.origin - series.width, series.origin)
    effect = _weekday_effect(surprise, weight, weekdays, calendar)
    ratio = (1 + ratio) / (1 + effect * weekdays) - 1
    holiday_effect = 0.0
    if series.holidays:
        lost = series.holiday_shares()
        surprise = ratio - _calendar_means(ratio, size, calendar)[:, calendar]
        # Holidays that seem to add sales are chance, or a feast, which has its own measure.
        holiday_effect = max(_weekday_effect(surprise, weight, -lost, calendar), 0.0)
        ratio = (1 + ratio) / (1 - holiday_effect * lost) - 1

    # The catalogue's season, each family's departure from it, and then how SKUs depart from those.
    shared = trust * _group_season(ratio, weight, series.origin)
    departures = ratio - masked_mean(ratio.T, weight.T)
    by_family = {}
    names, family_of = np.unique(families.astype(str), return_inverse=True)
    for number in np.flatnonzero((np.bincount(family_of) >= 2) & (names != "")):
        rows = family_of == number
        extra = _group_season(departures[rows], weight[rows], series.origin)
        by_family[str(names[number])] = shared + trust * extra * (1 - 1 / rows.sum())
    found = Seasonality(shared, by_family, _USUAL_SHAPE, _ODDS, effect, trust, holiday_effect)
    sample = Ratios(ratio[:_SAMPLE], size[:_SAMPLE], own.months[known][:_SAMPLE])
    return _learn_departures(found, sample, families[:_SAMPLE], series.origin)


def _trust(series: Series, known: Bools) -> float:
    """Where most SKUs are too young to show a season, one year of the few older ones is more likely
    the rise and fall of a life."""
    if series.width >= _TWO_SEASONS:
        return 1.0
    share = masked_mean(known, series.values[:, -YEAR:].any(axis=1))
    return float(np.interp(share, _OLD_ENOUGH, (0.0, 1.0)))


def _learn_departures(
    seasonality: Seasonality, own: Ratios, families: Texts, origin: int
) -> Seasonality:
    """The shape from the SKUs' seasons under the usual one, and then the odds under that shape."""
    prior = seasonality.prior(families)
    evidence = seasonality.evidence(own, prior, origin)
    odds = _learn_odds(evidence)
    seasons = evidence.season(odds)
    noise = (evidence.posterior(odds) * evidence.noise).sum(axis=(1, 2)) * YEAR / own.months
    # Each SKU with a clear season counts the same. The usual shape weighs what chance would leave.
    size = (seasons**2).mean(axis=1) + noise + 1e-9
    shape = (seasons.T / size) @ seasons + (3 + np.sqrt(len(prior))) * _USUAL_SHAPE
    seasonality = replace(seasonality, shape=shape / shape.diagonal().mean())
    return replace(seasonality, odds=_learn_odds(seasonality.evidence(own, prior, origin)))


def _learn_odds(evidence: Evidence) -> Floats:
    """By expectation-maximisation."""
    odds = _ODDS
    for _ in range(_EM_STEPS):
        counts = evidence.posterior(odds).sum(axis=0) + _PRIOR_SKUS * _ODDS
        odds = counts / counts.sum()
    return odds


def _group_season(ratio: Floats, weight: Floats, origin: int) -> Floats:
    """The season of a group's mean ratio.

    A strike hits every SKU at once, so many SKUs do not make a season certain: only years that
    agree do. Until there are two, it counts for as much as the SKUs agree with each other.
    """
    common = masked_mean(ratio.T, weight.T)
    months = int(np.flatnonzero(weight.sum(axis=0)[::-1]).max()) + 1
    evidence = weigh_evidence(common[None], np.array([months]), origin, _USUAL_SHAPE)
    # The share of the mean ratio's variance that the SKUs' own noise would give by chance.
    share = divide(weight, weight.sum(axis=0))
    noise = (share**2 * (ratio - common) ** 2).sum(axis=0)[-months:].mean()
    by_chance = float(divide(noise, common[-months:].var(), 1.0))
    years_lacking = max(2 - months / YEAR, 0)
    return evidence.season(_GROUP_ODDS)[0] * max(1 - by_chance * years_lacking, 0.0)


def _weekday_effect(surprise: Floats, weight: Floats, weekdays: Floats, calendar: Ints) -> float:
    """How sales follow a month's 20 to 23 working days; zero unless the catalogue shows it."""
    common, weights = masked_mean(surprise.T, weight.T), weight.sum(axis=0)
    extra = weekdays - _calendar_means(weekdays[None], weights[None], calendar)[0, calendar]
    spread = float((weights * extra**2).sum())
    repeats = np.count_nonzero(weights) - YEAR
    if repeats < YEAR or not spread:
        return 0.0
    slope = float((weights * extra * common).sum()) / spread
    variance = float((weights * (common - slope * extra) ** 2).sum()) / spread / repeats
    kept = max(0.0, 1 - _WEEKDAY_SHRINKAGE * float(divide(variance, slope**2, 1.0)))
    return float(np.clip(slope * kept, -1, 1))
