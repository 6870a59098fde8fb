"""The members of the combination, their forecasts at one origin, and how they are blended."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from forecaster.arrays import Bools, Floats, Texts, divide, masked_mean
from forecaster.engine.merit import merits
from forecaster.forecasting.ensemble.features import Features, describe
from forecaster.forecasting.ensemble.pooled import POOLED, Pooled
from forecaster.forecasting.guard import Attempt, attempt
from forecaster.forecasting.seasonality.shrinkage import NO_SEASONS, Seasons
from forecaster.lifecycle.routes import AUTO
from forecaster.models import bass, gompertz, holt_winters
from forecaster.models.base import Form, Series
from forecaster.models.registry import MODELS
from forecaster.months import YEAR

MEMBERS = tuple(sorted({name for weights in AUTO.values() for name in weights}))
# Members that are fitted differently here than when they stand alone.
_FORMS: dict[str, Form] = {
    "bass": bass.like_earlier_launches,
    "gompertz": gompertz.recent,
    "holt_winters_add": partial(holt_winters.fit, multiplicative=False, quick=True),
    "holt_winters_mul": partial(holt_winters.fit, multiplicative=True, quick=True),
}

Weights = Mapping[str, Mapping[str, float]]  # segment -> member -> weight


@dataclass(frozen=True)
class Lessons:
    """What the catalogue's history teaches the members."""

    seasons: Seasons
    launches: Floats  # a row of `Series.launch_prior`
    pooled: Pooled | None


NO_LESSONS = Lessons(NO_SEASONS, np.array(bass.USUAL_LAUNCH), None)


@dataclass(frozen=True)
class Votes:
    """Every member's forecast at one origin. Arrays run (SKU, member, ...) in `MEMBERS` order."""

    segments: Texts
    season: Floats
    features: Features
    attempts: dict[str, Attempt]
    forecasts: Floats  # zero where a member has none
    merit: Floats  # zero where a member has no forecast, low where it has been far off lately

    def weights(self, table: Weights) -> Floats:
        return weigh(self.segments, self.merit, table)


def weigh(segments: Texts, merit: Floats, table: Weights) -> Floats:
    """Each SKU's own weights: its segment's, times its members' merit, summing to one."""
    raw = np.zeros(merit.shape)
    for name, weights in table.items():
        raw[segments == name] = [weights.get(member, 0.0) for member in MEMBERS]
    raw *= merit
    return divide(raw, raw.sum(axis=1, keepdims=True))


def disagreement(weights: Floats, forecasts: Floats) -> Floats:
    """The standard deviation of the members' monthly means over the coming year."""
    yearly = forecasts[:, :, :YEAR].mean(axis=2)
    return np.sqrt(masked_mean((yearly - masked_mean(yearly, weights)[:, None]) ** 2, weights))


def blend(weights: Floats, forecasts: Floats) -> Floats:
    return (weights[:, :, None] * forecasts).sum(axis=1)


def in_route(segments: Texts) -> Bools:
    """(SKU, member): whether the member belongs to the SKU's route."""
    wanted = np.zeros((len(segments), len(MEMBERS)), dtype=bool)
    for name, weights in AUTO.items():
        wanted[segments == name] = [member in weights for member in MEMBERS]
    return wanted


def vote(
    clean: Series,
    families: Texts,
    lessons: Lessons,
    segments: Texts,
    horizon: int,
    also: Bools | None = None,
) -> Votes:
    """Fit each SKU's members, and those marked in `also`."""
    routed = in_route(segments)
    wanted = routed if also is None else routed | also
    series = replace(
        lessons.seasons.dress(clean, families),
        launch_prior=np.tile(lessons.launches, (len(clean), 1)),
    )
    attempts = {}
    for name, rows in zip(MEMBERS, wanted.T, strict=True):
        if name != POOLED:
            model = MODELS[name]
            form = _FORMS.get(name, model.forms[0])
            attempts[name] = attempt(form, model.min_months, series, horizon, rows)
        elif lessons.pooled:
            attempts[name] = attempt(lessons.pooled.fit, 1, series, horizon, rows)
    nothing = np.full((len(clean), horizon), np.nan)
    forecasts = np.stack(
        [attempts[m].forecast if m in attempts else nothing for m in MEMBERS], axis=1
    )
    judged = merits(series, attempts, dict(zip(MEMBERS, routed.T, strict=True)))
    merit = np.stack([judged.get(name, np.zeros(len(clean))) for name in MEMBERS], axis=1)
    assert series.season is not None
    return Votes(
        segments, series.season, describe(series), attempts, np.nan_to_num(forecasts), merit
    )
