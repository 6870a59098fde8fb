"""The job: read, forecast, publish, and refresh the report."""

from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path

from forecaster.job.stages import Job, covers
from forecaster.job.trained_state import Facts, fingerprint
from forecaster.months import month_of
from forecaster.settings import Settings
from forecaster.warehouse.connection.error_text import in_words
from forecaster.warehouse.output.publish import Run, RunSummary, start_run
from forecaster.warehouse.output.read_records import read_records
from forecaster.warehouse.source.read import read_snapshot

Progress = Callable[[int, int], None]  # SKUs done, of how many


def run(
    settings: Settings, as_of: date, skus: Sequence[str] = (), progress: Progress | None = None
) -> RunSummary:
    """Forecast and publish `skus`, or every SKU."""
    with start_run(settings, as_of, full=not skus) as output:
        _forecast(output, settings, as_of, skus, progress)
        output.publish()
        # The report is of the whole catalogue, and someone is waiting for a single-SKU run.
        if settings.report.folder and not skus:
            output.warn(_refresh_report(settings, settings.report.folder))
    return output.summary


def _forecast(
    output: Run, settings: Settings, as_of: date, skus: Sequence[str], progress: Progress | None
) -> None:
    key = fingerprint(settings, month_of(as_of))
    stored = output.learned(key) if skus else None
    snapshot = read_snapshot(settings, as_of, skus if stored else ())
    if stored and not covers(snapshot, skus):
        snapshot = read_snapshot(settings, as_of)  # to suggest the code that was meant
    output.accept(snapshot, whole=not stored)
    job = Job(snapshot, settings, skus, Facts.from_json(stored) if stored else None)
    if not skus:
        output.keep_learned(key, job.facts.to_json())
    else:
        output.warn(output.out_of_step())
    records = read_records(output.engine, snapshot.origin, job.skus if skus else ())
    for tables in job.tables(records):
        output.write(tables)
        if progress:
            progress(output.summary.skus, len(job.rows))
    output.warn(job.warnings)


def _refresh_report(settings: Settings, folder: Path) -> list[str]:
    """Returns warnings: the forecasts are published by now, whatever becomes of the report."""
    try:
        from forecaster.report.site import write_report

        write_report(settings, folder)
    except (Exception, KeyboardInterrupt) as error:
        why = "Stopped." if isinstance(error, KeyboardInterrupt) else in_words(error)
        return [f"The report was not refreshed. {why}"]
    return []
