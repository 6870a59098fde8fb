"""The ensemble: all that it has learned from the catalogue, and the fitting of its members."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.ensemble.by_age import BY_AGE, ByAge
from forecaster.forecasting.ensemble.features import describe
from forecaster.forecasting.ensemble.members import MemberForecasts
from forecaster.forecasting.ensemble.pooled import POOLED, Pooled
from forecaster.forecasting.ensemble.restraint import Restraint
from forecaster.forecasting.ensemble.skill import recent_skill
from forecaster.forecasting.guard import guarded_fit
from forecaster.forecasting.seasonality.shrinkage import Seasonality
from forecaster.history.cleaning.clean import History
from forecaster.history.cleaning.shocks import Shocks
from forecaster.lifecycle.routes import AUTO, MEMBERS, Weights
from forecaster.lifecycle.survival import REACH, Survival
from forecaster.models import bass, gompertz, holt_winters
from forecaster.models.base import Fit, Form
from forecaster.models.registry import MODELS
from forecaster.models.season import adjust, seasonally_adjusted
from forecaster.months import YEAR, in_whole_units

# Months that a blend forecasts, whatever the horizon. It is learned on one year, and from here on
# its last year says as much as its members would (judgement).
BLEND_MONTHS = 3 * YEAR
# Members that are fitted differently here than when they stand alone.
_FORMS: dict[str, Form] = {
    "bass": bass.like_earlier_launches,
    "gompertz": gompertz.recent,
    "holt_winters_add": partial(holt_winters.fit, multiplicative=False, quick=True),
    "holt_winters_mul": partial(holt_winters.fit, multiplicative=True, quick=True),
}


@dataclass(frozen=True)
class Ensemble:
    shocks: Shocks
    seasonality: Seasonality
    launch_prior: Floats  # a row of `Series.launch_prior`
    pooled: Pooled | None
    by_age: ByAge | None
    survival: Survival
    weights: Weights

    def fit(
        self, history: History, routes: Texts, horizon: int, also: Bools | bool
    ) -> tuple[dict[str, Fit], MemberForecasts]:
        """Fit the members of each SKU's route, and those marked in `also` (SKU, member)."""
        size, routed = len(routes), in_route(routes)
        series = self.seasonality.apply(history.cleaned, history.panel.families)
        priors = np.tile(self.launch_prior, (size, 1))
        series = replace(series, adjusted=adjust(series).values, launch_prior=priors)
        fits, forecasts = {}, np.zeros((size, len(MEMBERS), horizon))
        for column, (name, rows) in enumerate(zip(MEMBERS, (routed | also).T, strict=True)):
            if name in MODELS:
                form = _FORMS.get(name, MODELS[name].forms[0])
                fits[name] = guarded_fit(form, MODELS[name].min_months, series, horizon, rows)
            elif name == POOLED and self.pooled:
                fits[name] = guarded_fit(self.pooled.fit, 1, series, horizon, rows)
            elif name == BY_AGE and self.by_age:
                form = seasonally_adjusted(self.by_age.fit)
                fits[name] = guarded_fit(form, 1, series, horizon, rows)
            if name in fits:
                forecasts[:, column] = np.nan_to_num(fits[name].forecast)
        assert series.season is not None
        alive = self.survival.chances(history.cleaned)[:, np.minimum(np.arange(horizon), REACH)]
        return fits, MemberForecasts(
            origin=np.full(size, series.origin),
            routes=routes,
            season=series.season,
            features=describe(series),
            whole=in_whole_units(history.panel.series.values),
            forecasts=forecasts,
            alive=alive,
            restraint=Restraint.of(series, horizon),
            skill=recent_skill(series, fits, routed),
            actual=np.full((size, YEAR), np.nan),
        )


def in_route(routes: Texts) -> Bools:
    """(SKU, member): whether the member belongs to the SKU's route."""
    wanted = np.zeros((len(routes), len(MEMBERS)), dtype=bool)
    for name, weights in AUTO.items():
        wanted[routes == name] = [member in weights for member in MEMBERS]
    return wanted
