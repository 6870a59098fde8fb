"""The job as it runs with nobody watching: outages are waited out, and failures reported."""

from collections.abc import Sequence
from datetime import date

from forecaster import pipeline
from forecaster.errors import BusyError, UsageError
from forecaster.settings import Settings
from forecaster.warehouse.connection.error_text import in_words
from forecaster.warehouse.connection.retries import retrying
from forecaster.warehouse.output.publish import RunSummary


def run(
    settings: Settings,
    as_of: date,
    skus: Sequence[str] = (),
    progress: pipeline.Progress | None = None,
) -> RunSummary:
    """Writes are retried one by one inside the run. An outage while reading starts it afresh."""
    if skus:  # quicker here than on a cluster, and possible while that is down
        local = settings.compute.model_copy(update={"dask_scheduler": None})
        settings = settings.model_copy(update={"compute": local})
    try:
        return retrying(lambda: pipeline.run(settings, as_of, skus, progress), settings.run.retries)
    except Exception as error:
        mistyped = bool(skus) and isinstance(error, UsageError)
        if not (mistyped or isinstance(error, BusyError)):
            from forecaster.service.webhook import report_failure

            report_failure(settings.run, as_of, in_words(error))
        raise
