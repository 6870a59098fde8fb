"""The output database as it is today. `migrations` holds the steps that lead to it."""

from forecaster.warehouse.output.schema.columns import RESULT_TABLES, metadata
from forecaster.warehouse.output.schema.views import VIEWS

__all__ = ["RESULT_TABLES", "VIEWS", "metadata"]
