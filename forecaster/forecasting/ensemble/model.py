"""The ensemble: all that it has learned from the catalogue, and the fitting of its members."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.ensemble.blend import MemberForecasts
from forecaster.forecasting.ensemble.features import describe
from forecaster.forecasting.ensemble.members import (
    DEFAULT_WEIGHTS,
    MEMBERS,
    Learned,
    Weights,
    by_route,
)
from forecaster.forecasting.ensemble.restraint import Restraint
from forecaster.forecasting.ensemble.skill import recent_skill
from forecaster.forecasting.guard import guarded_fit
from forecaster.forecasting.seasonality.shrinkage import Seasonality
from forecaster.history.cleaning.clean import History
from forecaster.history.cleaning.shocks import Shocks
from forecaster.lifecycle.phase import diagnose
from forecaster.lifecycle.routes import auto_route
from forecaster.lifecycle.survival import Survival
from forecaster.models.base import Fit
from forecaster.models.season import adjust
from forecaster.months import YEAR, in_whole_units
from forecaster.settings.forecast import LifecycleSettings

# Months that a blend forecasts, whatever the horizon. It is learned on one year, and from here on
# its last year says as much as its members would (judgement).
BLEND_MONTHS = 3 * YEAR
Fitted = tuple[dict[str, Fit], MemberForecasts]  # each member's own fit, and all side by side


@dataclass(frozen=True)
class Ensemble:
    shocks: Shocks
    seasonality: Seasonality
    launch_prior: Floats  # a row of `Series.launch_prior`
    learned: Learned
    survival: Survival
    weights: Weights

    def route_and_fit(
        self, history: History, rules: LifecycleSettings, months: int, also: Bools | bool = False
    ) -> Fitted:
        routes = auto_route(diagnose(history, rules), rules)
        return self.fit(history, routes, self.survival.chances(history.cleaned), months, also)

    def fit(
        self, history: History, routes: Texts, alive: Floats, months: int, also: Bools | bool
    ) -> Fitted:
        """Fit the members of each SKU's route, and those marked in `also` (SKU, member)."""
        size, routed = len(routes), by_route(DEFAULT_WEIGHTS, routes) > 0
        series = self.seasonality.apply(history.cleaned, history.panel.families)
        priors = np.tile(self.launch_prior, (size, 1))
        series = replace(series, adjusted=adjust(series).values, launch_prior=priors)
        fits, forecasts, wanted = {}, np.zeros((size, len(MEMBERS), months)), routed | also
        for column, member in enumerate(MEMBERS):
            if model := self.learned.model(member):
                form = member.form or model.forms[0]
                fit = guarded_fit(form, model.min_months, series, months, wanted[:, column])
                fits[member.name], forecasts[:, column] = fit, np.nan_to_num(fit.forecast)
        assert series.season is not None
        return fits, MemberForecasts(
            origin=np.full(size, series.origin),
            routes=routes,
            season=series.season,
            features=describe(series),
            whole_units=in_whole_units(history.panel.series.values),
            forecasts=forecasts,
            alive=alive[:, :months],
            restraint=Restraint.of(series, months),
            skill=recent_skill(series, fits, routed),
            actual=np.full((size, YEAR), np.nan),
        )
