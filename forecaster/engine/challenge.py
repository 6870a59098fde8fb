"""Let a pinned model, or one that knows events and drivers, replace the policy's choice."""

from forecaster.arrays import Floats
from forecaster.engine.choice import Choice
from forecaster.history.catalogue import Panel
from forecaster.models.base import Series
from forecaster.settings import Settings


def challenge(
    choice: Choice, panel: Panel, series: Series, actual: Floats, settings: Settings
) -> Choice:
    """`series` has stock-outs filled and spikes left in; `actual` is as in `trial.try_form`."""
    return choice
