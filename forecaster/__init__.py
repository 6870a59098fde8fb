"""Life-cycle demand forecasts for SKUs. The names in `__all__` are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from forecaster.errors import ForecasterError

if TYPE_CHECKING:
    from forecaster.api import Forecasts, forecast

__version__ = "0.2.0"
__all__ = ["ForecasterError", "Forecasts", "__version__", "forecast"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `forecaster --help` does not wait for pandas.
    if name in ("Forecasts", "forecast"):
        return getattr(import_module("forecaster.api"), name)
    raise AttributeError(f"module 'forecaster' has no attribute {name!r}")
