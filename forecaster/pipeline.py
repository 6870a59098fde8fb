"""The job with a database: where `job/stages.py` reads and publishes. Then the report."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from forecaster.history.demand import covers
from forecaster.history.feed.sign import wrong_sign
from forecaster.history.records import Records
from forecaster.history.snapshot import Snapshot
from forecaster.job import stages
from forecaster.job.chunk import Chunk
from forecaster.job.result_tables import result_tables
from forecaster.job.serialise import from_json, to_json
from forecaster.job.trained_state import TrainedState, fingerprint
from forecaster.job.training_inputs import training_digest
from forecaster.months import month_of
from forecaster.settings import Settings
from forecaster.warehouse.comparison import Comparison
from forecaster.warehouse.connection.stop_request import raise_if_stopping
from forecaster.warehouse.output.publish import Run, RunSummary, start_run
from forecaster.warehouse.output.read_records import read_records
from forecaster.warehouse.output.since_run import forget_lapsed_alerts
from forecaster.warehouse.source.read import read_snapshot

Progress = Callable[[int, int], None]  # SKUs done, of how many


def run(
    settings: Settings, as_of: date, skus: Sequence[str] = (), progress: Progress | None = None
) -> RunSummary:
    """Forecast and publish `skus`, or every SKU."""
    with start_run(settings, as_of, full=not skus) as output:
        # Both are for the whole catalogue, and someone is waiting for a single-SKU run.
        inbox, report = (None, None) if skus else (settings.planning.inbox, settings.report.folder)
        if inbox:
            from forecaster.inbox import leave_latest, take_workbooks

            output.warn(take_workbooks(settings, inbox))
        comparison = None if skus else Comparison(output.engine, settings, as_of)
        stages.run(_Database(output, settings, as_of, skus, progress, comparison), settings, skus)

        # The forecasts are published by now, whatever becomes of the rest.
        if not skus:
            with output.or_warn("Alerts that were seen and have lapsed were not cleared."):
                raise_if_stopping()
                forget_lapsed_alerts(output.engine, as_of.replace(day=1))
        if report:
            with output.or_warn("The report was not refreshed."):
                from forecaster.report.site import write_report

                raise_if_stopping()
                write_report(settings, report)
        if inbox:
            with output.or_warn("The inbox's latest workbook was not refreshed."):
                raise_if_stopping()
                leave_latest(settings, inbox)
    return output.summary


@dataclass
class _Database:
    """A `stages.Storage`."""

    output: Run
    settings: Settings
    as_of: date
    skus: Sequence[str]
    progress: Progress | None
    comparison: Comparison | None  # of a full run with the published one
    inputs: str | None = None  # a digest of what a full run trains on

    def read(self) -> tuple[Snapshot, TrainedState | None]:
        stored = self.output.learned(self._fingerprint()) if self.skus else None
        snapshot = read_snapshot(self.settings, self.as_of, self.skus if stored else ())
        if stored and not covers(snapshot, self.skus):
            # All of them, to suggest the code that was meant.
            snapshot = read_snapshot(self.settings, self.as_of)
        self.output.accept(snapshot, all_skus=not stored)
        if stored and wrong_sign(snapshot):  # or these SKUs have only had returns
            self.output.refuse(wrong_sign(read_snapshot(self.settings, self.as_of)))
        if self.comparison:
            self.output.refuse(self.comparison.past_problem(snapshot))
        if self.skus:
            self.output.warn(self.output.out_of_step())
        return snapshot, from_json(TrainedState, stored) if stored else None

    def trained_on(self, snapshot: Snapshot) -> TrainedState | None:
        self.inputs = training_digest(snapshot)
        stored = self.output.learned(self._fingerprint(), self.inputs)
        return from_json(TrainedState, stored) if stored else None

    def read_records(self, skus: Sequence[str]) -> Records:
        return read_records(self.output.engine, month_of(self.as_of), skus)

    def write(self, chunk: Chunk, total: int) -> None:
        tables = result_tables(chunk)
        self.output.write(vars(tables))
        if self.comparison:
            self.comparison.add_forecast(tables.forecast)
        if self.progress:
            self.progress(self.output.summary.skus, total)

    def publish(self, state: TrainedState, warnings: Sequence[str]) -> None:
        if self.comparison:
            self.output.refuse(self.comparison.forecast_problem())
            if self.output.feed_is_sound:  # or mending the feed would look like rewriting it
                self.output.record(self.comparison.for_next_run())
        if not self.skus:
            self.output.keep_learned(self._fingerprint(), to_json(state), self.inputs)
        self.output.warn(warnings)
        self.output.publish()

    def _fingerprint(self) -> str:
        return fingerprint(self.settings, month_of(self.as_of))
