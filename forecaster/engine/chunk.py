"""Forecast one chunk of SKUs: clean, classify, route, fit. This is what a worker runs."""

import numpy as np

from forecaster.engine import classic
from forecaster.engine.challenge import challenge
from forecaster.engine.learning import Learned
from forecaster.engine.outcome import Outcome, assemble
from forecaster.engine.trial import last_year
from forecaster.history.catalogue import Panel
from forecaster.history.stockouts import fill_unknown
from forecaster.lifecycle import milestones, routes
from forecaster.lifecycle.diagnosis import diagnose
from forecaster.months import YEAR
from forecaster.settings import Settings


def forecast_panel(panel: Panel, learned: Learned, settings: Settings) -> Outcome:
    rules, forced = settings.lifecycle, settings.forecast.model
    horizon = max(settings.forecast.horizon, YEAR)
    series = fill_unknown(panel.series, panel.unknown)
    actual = last_year(np.where(panel.unknown, np.nan, panel.series.values))
    found = diagnose(series, rules)
    table = routes.CLASSIC
    if forced:
        table = {
            route: tiers if route == "dormant" else ((forced,), *tiers)
            for route, tiers in table.items()
        }
    choice = classic.choose(series, actual, routes.route(found, rules), table, horizon)
    choice = challenge(choice, panel, series, actual, settings)
    life = milestones.find(series, found, panel.last_sale, rules)
    return assemble(panel, found, life, choice, rules)
