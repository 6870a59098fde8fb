"""Let a pinned model, or one that knows events and drivers, replace the policy's choice."""

import numpy as np

from forecaster.forecasting.result import Forecast
from forecaster.history.catalogue import Catalogue
from forecaster.history.cleaning.clean import History
from forecaster.history.events import regressor_warnings
from forecaster.history.snapshot import Snapshot
from forecaster.models.one_series.time_limit import time_limit
from forecaster.settings import Settings


def check_inputs(
    snapshot: Snapshot, catalogue: Catalogue, settings: Settings, whole: bool
) -> list[str]:
    """Warnings about events, drivers and pins that do nothing. Raises if a pin is not valid.

    `whole` says that the snapshot holds every SKU, so that a code which is not there is wrong.
    """
    skus, families = catalogue.demand.skus, catalogue.families
    warnings = regressor_warnings(snapshot, skus, families, whole)
    if settings.models.pins:
        from forecaster.forecasting.effects.pins import Pins

        pins = Pins(settings)
        warnings += pins.strays(skus, families) if whole else []
    return warnings


def apply_effects(forecast: Forecast, history: History, settings: Settings) -> Forecast:
    series = history.repaired  # these models explain spikes themselves
    informed = np.zeros(len(series), dtype=bool)
    if series.regressors is not None:
        informed = series.regressors.astype(bool)
    if settings.forecast.model or not (settings.models.pins or informed.any()):
        return forecast

    from forecaster.forecasting.effects import contest, pins
    from forecaster.forecasting.effects.revision import Revision

    revision = Revision(forecast, history, settings.forecast.horizon)
    selling = (forecast.model != "zero") & (series.length > 0)
    with time_limit(settings.models.fit_seconds):
        pinned = pins.Pins(settings).apply(revision, selling)
        contest.hold(revision, np.flatnonzero(informed & selling & ~pinned))
    return revision.forecast()
