"""The job: read, forecast, publish."""

from collections.abc import Callable, Sequence
from datetime import date

from forecaster.months import month_of
from forecaster.planning.facts import Facts, fingerprint
from forecaster.planning.job import Job, covers
from forecaster.settings import Settings
from forecaster.warehouse.publish import RunSummary, start_run
from forecaster.warehouse.records import read_records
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
        if stored and not covers(snapshot, skus):
            snapshot = read_snapshot(settings, as_of)  # to suggest the code that was meant
        output.accept(snapshot, whole=not stored)
        job = Job(snapshot, settings, skus, Facts.from_json(stored) if stored else None)
        if not skus:
            output.keep_learned(key, job.facts.to_json())
        records = read_records(output.engine, snapshot.origin, job.skus if skus else ())
        for tables in job.tables(records):
            output.write(tables)
            if progress:
                progress(output.summary.skus, len(job.rows))
        output.warn(job.warnings)
        return output.publish()
