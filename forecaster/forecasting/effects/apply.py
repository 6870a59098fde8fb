"""Let a pinned model, or one that knows events and drivers, replace the policy's choice."""

import numpy as np

from forecaster.arrays import Floats
from forecaster.forecasting.forecast import Choice
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.events import regressor_warnings
from forecaster.history.snapshot import Snapshot
from forecaster.models.base import Series
from forecaster.models.one_series.methods import METHODS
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


def challenge(
    choice: Choice, panel: Panel, series: Series, actual: Floats, settings: Settings
) -> Choice:
    """`series` has stock-outs filled and spikes left in; `actual` is as in `trial.try_form`."""
    forced = settings.forecast.model
    informed = np.zeros(len(series), dtype=bool)
    if series.regressors is not None:
        informed = series.regressors.astype(bool)
    if not (forced in METHODS if forced else settings.models.pins or informed.any()):
        return choice

    from forecaster.forecasting.effects import contest, pins
    from forecaster.forecasting.effects.revision import Revision

    revision = Revision(choice, panel, series, actual, settings.forecast.horizon)
    if forced:
        revision.pass_on_notes(forced)
        return revision.choice()
    selling = (choice.model != "zero") & (series.length > 0)
    with time_limit(settings.models.fit_seconds):
        pinned = pins.Pins(settings).apply(revision, selling)
        contest.hold(revision, np.flatnonzero(informed & selling & ~pinned))
    return revision.choice()
