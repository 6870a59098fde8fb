"""The job: read, forecast, publish."""

from collections.abc import Callable, Sequence
from datetime import date

from forecaster.engine.learning import Learned, fingerprint
from forecaster.months import month_of
from forecaster.planning.job import Job
from forecaster.settings import Settings
from forecaster.warehouse.publish import RunSummary, start_run
from forecaster.warehouse.source import read_snapshot

Progress = Callable[[int, int], None]  # SKUs done, of how many


def run(
    settings: Settings, as_of: date, skus: Sequence[str] = (), progress: Progress | None = None
) -> RunSummary:
    """Forecast and publish `skus`, or every SKU."""
    key = fingerprint(settings, month_of(as_of))
    with start_run(settings, as_of, full=not skus) as output:
        stored = output.learned(key) if skus else None
        snapshot = read_snapshot(settings, as_of, skus if stored else ())
        if stored and (snapshot.codes.find(skus, snapshot.sales.skus) < 0).any():
            snapshot = read_snapshot(settings, as_of)  # to suggest the code that was meant
        output.accept(snapshot, whole=not stored)
        job = Job(snapshot, settings, skus, Learned.from_json(stored) if stored else None)
        if not skus:
            output.keep_learned(key, job.learned.to_json())
        for tables in job.tables():
            output.write(tables)
            if progress:
                progress(output.summary.skus, len(job.rows))
        return output.publish()
