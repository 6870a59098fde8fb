"""The job without a database, for the Python function and the back-test."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd

from forecaster.history.snapshot import Snapshot
from forecaster.job.result_tables import ResultTables
from forecaster.job.trained_state import TrainedState
from forecaster.planning.records import Records


@dataclass
class InMemory:
    """A `stages.Storage`."""

    snapshot: Snapshot
    chunks: list[ResultTables] = field(default_factory=list)
    warnings: Sequence[str] = ()

    def read(self) -> tuple[Snapshot, TrainedState | None]:
        return self.snapshot, None

    def trained_on(self, snapshot: Snapshot) -> TrainedState | None:
        return None

    def read_scored(self) -> Mapping[str, str | None]:
        return {}

    def read_records(self, skus: Sequence[str]) -> Records:
        return Records()

    def write(self, tables: ResultTables, total: int) -> None:
        self.chunks.append(tables)

    def publish(self, state: TrainedState, warnings: Sequence[str]) -> None:
        self.warnings = warnings

    def tables(self) -> ResultTables:
        by_table = zip(*(vars(chunk).values() for chunk in self.chunks), strict=True)
        return ResultTables(*(pd.concat(frames, ignore_index=True) for frames in by_table))
