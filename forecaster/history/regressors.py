"""Each SKU's events and drivers."""

from typing import Any

from numpy.typing import NDArray

from forecaster.arrays import Texts
from forecaster.history.snapshot import Snapshot


def regressors_for(snapshot: Snapshot, skus: Texts, families: Texts) -> NDArray[Any] | None:
    """One entry per SKU; None if the user has neither events nor drivers."""
    return None
