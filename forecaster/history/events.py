"""Each SKU's events and drivers. With neither table, the code that reads them is not loaded."""

from typing import Any

from numpy.typing import NDArray

from forecaster.arrays import Texts
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import DRIVERS, EVENTS


def _any_rows(snapshot: Snapshot) -> bool:
    return any(len(snapshot.tables.get(spec.name, ())) for spec in (EVENTS, DRIVERS))


def regressors_for(snapshot: Snapshot, skus: Texts, families: Texts) -> NDArray[Any] | None:
    """A `Regressors` or None for each SKU; None if the user has neither events nor drivers."""
    if not _any_rows(snapshot):
        return None
    from forecaster.history.event_scopes import regressors_by_sku

    return regressors_by_sku(snapshot, skus, families)


def regressor_warnings(snapshot: Snapshot, skus: Texts, families: Texts, whole: bool) -> list[str]:
    """Sentences on rows that do nothing. `whole` says that `skus` is the whole catalogue."""
    if not _any_rows(snapshot):
        return []
    from forecaster.history.event_scopes import faults

    return faults(snapshot, skus, families, whole)
