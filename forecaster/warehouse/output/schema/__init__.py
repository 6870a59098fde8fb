"""The output database as it is today. `warehouse/migrations/` holds the steps that lead to it.

Start at `runs` for what is published, `results` for a SKU's rows, and `views` for what users read.
"""

from forecaster.warehouse.output.schema.columns import RESULT_TABLES, metadata
from forecaster.warehouse.output.schema.views import VIEWS

__all__ = ["RESULT_TABLES", "VIEWS", "metadata"]
