"""Forecast a catalogue chunk by chunk, so that memory does not grow with its size."""

from collections.abc import Iterator

from forecaster.arrays import Ints
from forecaster.engine.chunk import forecast_panel
from forecaster.engine.learning import Learned
from forecaster.history.catalogue import Catalogue
from forecaster.job.result_tables import Outcome
from forecaster.parallel.tasks import run_tasks
from forecaster.settings import Settings

# Fixed, not derived from the number of workers, so that workers cannot change the numbers.
CHUNK = 500


def forecast_rows(
    catalogue: Catalogue, rows: Ints, learned: Learned, settings: Settings
) -> Iterator[Outcome]:
    chunks = [rows[start : start + CHUNK] for start in range(0, len(rows), CHUNK)]
    return run_tasks(
        forecast_panel,
        chunks,
        lambda chunk: (catalogue.panel(chunk, learned.first_month), learned, settings),
        settings.compute,
    )
