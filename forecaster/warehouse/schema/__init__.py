"""The output database as it is today. `migrations` holds the steps that lead to it."""

from forecaster.warehouse.schema.base import RESULT_TABLES, metadata
from forecaster.warehouse.schema.views import VIEWS

__all__ = ["RESULT_TABLES", "VIEWS", "metadata"]
