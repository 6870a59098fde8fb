"""Find the events, drivers and pins that do nothing, before anything is forecast."""

from forecaster.forecasting.effects.pins import Pins
from forecaster.history.catalogue import Catalogue
from forecaster.history.events import regressor_warnings
from forecaster.history.snapshot import Snapshot
from forecaster.settings import Settings


def check_inputs(
    snapshot: Snapshot, catalogue: Catalogue, settings: Settings, all_skus: bool
) -> list[str]:
    """Returns warnings, and raises if a pin is not valid.

    `all_skus` says that the snapshot holds every SKU, so that a code which is not there is wrong.
    """
    skus, families, pins = catalogue.demand.skus, catalogue.families, Pins(settings)
    strays = pins.strays(skus, families) if all_skus else []
    return regressor_warnings(snapshot, skus, families, all_skus) + strays
