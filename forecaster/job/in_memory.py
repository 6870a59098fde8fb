"""The job without a database, for the Python function and the back-test."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import pandas as pd

from forecaster.history.records import Records
from forecaster.history.snapshot import Snapshot
from forecaster.job.chunk import Chunk
from forecaster.job.result_tables import ResultTables, result_tables
from forecaster.job.trained_state import TrainedState


@dataclass
class InMemory:
    """A `stages.Storage`."""

    snapshot: Snapshot
    state: TrainedState | None = None  # of an earlier run on the same months, then of this one
    chunks: list[ResultTables] = field(default_factory=list)
    warnings: Sequence[str] = ()

    def read(self) -> tuple[Snapshot, TrainedState | None]:
        return self.snapshot, None

    def trained_on(self, snapshot: Snapshot) -> TrainedState | None:
        return self.state

    def read_records(self, skus: Sequence[str]) -> Records:
        return Records()

    def write(self, chunk: Chunk, total: int) -> None:
        self.chunks.append(result_tables(chunk))

    def publish(self, state: TrainedState, warnings: Sequence[str]) -> None:
        self.state, self.warnings = state, warnings

    def tables(self) -> ResultTables:
        by_table = zip(*(vars(chunk).values() for chunk in self.chunks), strict=True)
        return ResultTables(*(pd.concat(frames, ignore_index=True) for frames in by_table))
