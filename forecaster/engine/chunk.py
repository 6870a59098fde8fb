"""Forecast one chunk of SKUs: clean, classify, route, fit. This is what a worker runs."""

from dataclasses import replace

import numpy as np
import pandas as pd

from forecaster.engine.learning import Learned
from forecaster.forecasting import auto, classic
from forecaster.forecasting.effects.apply import challenge
from forecaster.forecasting.holdout import last_year
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.outliers import damp_spikes
from forecaster.history.cleaning.stockouts import fill_unknown
from forecaster.job.result_tables import Outcome, assemble
from forecaster.lifecycle import milestones, routes
from forecaster.lifecycle.phase import diagnose
from forecaster.models.base import Series
from forecaster.models.one_series.time_limit import time_limit
from forecaster.months import YEAR
from forecaster.settings import Settings


@np.errstate(all="ignore")  # the guard judges results; warnings on the way would only alarm
def forecast_panel(panel: Panel, learned: Learned, settings: Settings) -> Outcome:
    rules, knowledge = settings.lifecycle, learned.knowledge
    horizon = max(settings.forecast.horizon, YEAR)
    series = fill_unknown(panel.series, panel.unknown)
    clean = damp_spikes(series) if knowledge else series
    actual = last_year(np.where(panel.unknown, np.nan, panel.series.values))
    found = diagnose(clean, rules)
    if knowledge:
        segments = routes.segment(found, rules)
        choice = auto.choose(
            series, clean, actual, panel.families, segments, knowledge, rules, horizon
        )
    else:
        table = routes.classic_table(settings.forecast.model)
        with time_limit(settings.models.fit_seconds):
            choice = classic.choose(series, actual, routes.route(found, rules), table, horizon)
    choice = replace(choice, cleaned=_changes(panel, clean))
    choice = challenge(choice, panel, series, actual, settings)
    life = milestones.find(clean, found, panel.last_sale, rules)
    return assemble(panel, found, life, choice, rules)


def _changes(panel: Panel, clean: Series) -> pd.DataFrame:
    rows, columns = cells = np.nonzero(clean.values != panel.series.values)
    raised = clean.values[cells] > panel.series.values[cells]
    return pd.DataFrame(
        {
            "row": rows,
            "month": clean.origin - clean.width + columns,
            "quantity": panel.series.values[cells],
            "cleaned": clean.values[cells].round(6),
            "reason": np.select(
                [panel.unknown[cells], raised], ["out of stock", "one-off dip"], "one-off spike"
            ),
        }
    )
