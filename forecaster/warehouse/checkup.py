"""A dry look at all that a run needs: connection, mapping, rows, feed, rights and forecast."""

import logging
import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import sqlalchemy as sa

from forecaster.errors import BusyError, ForecasterError
from forecaster.forecasting.effects.checks import check_inputs
from forecaster.history.cleaning.holes import find_holes
from forecaster.history.demand import prepare
from forecaster.history.feed import refusal
from forecaster.history.ledger_warnings import ledger_warnings
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import OPTIONAL_TABLES
from forecaster.job import stages
from forecaster.job.chunk import Chunk
from forecaster.job.in_memory import InMemory
from forecaster.job.result_tables import result_tables
from forecaster.models.registry import model_named
from forecaster.months import YEAR, label, month_of
from forecaster.parallel.tasks import run_tasks
from forecaster.settings import Settings
from forecaster.warehouse.comparison import Comparison
from forecaster.warehouse.connection.address import output_address, source_address
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.connection.failures import WHERE_TO_WRITE, driver_message
from forecaster.warehouse.output import rights
from forecaster.warehouse.output.lease import current_claim
from forecaster.warehouse.output.migrate import installed_revision, is_current, refuse_taken_names
from forecaster.warehouse.output.publish import judge_failures
from forecaster.warehouse.output.schema import metadata
from forecaster.warehouse.source.locate import Places
from forecaster.warehouse.source.read import read_from
from forecaster.warehouse.source.relation import Relation
from forecaster.warehouse.source.row_versions import locking_advice
from forecaster.words import counted, listed

log = logging.getLogger(__name__)

_LISTED = 10


@dataclass(frozen=True)
class Finding:
    subject: str
    text: str
    warning: bool = False
    exit_code: int = 0  # of a run that met this


@dataclass(kw_only=True)
class _Trial(InMemory):
    """A run that keeps only what it could be refused for."""

    comparison: Comparison | None
    skus: int = 0
    failures: list[str] = field(default_factory=list)

    def write(self, chunk: Chunk, total: int) -> None:
        tables = result_tables(chunk)
        failed = tables.sku[tables.sku["failed"] != 0]
        self.skus = total
        self.failures += [f"{row.sku!r} ({row.fallback!s})" for row in failed.itertuples()]
        if self.comparison:
            self.comparison.add_forecast(tables.forecast)


class Checkup:
    def __init__(self, settings: Settings, as_of: date) -> None:
        self.settings, self.as_of = settings, as_of
        self.snapshot: Snapshot | None = None
        self._input_is_usable = self._output_is_current = False

    def findings(self) -> Iterator[Finding]:
        """Each as soon as it is known. A step is left out if one that it needs has failed."""
        with Places(self.settings) as places:
            steps: dict[str, Callable[[Places], Iterator[Finding]]] = {
                "source": self._source,
                "mapping": self._mapping,
                "rows": self._rows,
                "freshness": self._freshness,
                "job": self._job,
            }
            for subject, step in steps.items():
                try:
                    yield from step(places)
                except (ForecasterError, sa.exc.DBAPIError) as error:
                    yield _failed(subject, error)
                    if subject == "source" and not self.settings.output.names_a_server:
                        return
                    break
            else:
                self._input_is_usable = True
        try:
            yield Finding("output", self._output())
        except (ForecasterError, sa.exc.DBAPIError) as error:
            yield _failed("output", error)
        else:
            try:
                yield from self._forecast() if self._input_is_usable else ()
            except (ForecasterError, sa.exc.DBAPIError) as error:
                yield _failed("forecast", error)
        if inbox := self.settings.planning.inbox:
            yield _inbox(inbox)

    def preview(self) -> list[tuple[str, int, float]]:
        """Month, SKUs that moved and net quantity, for the 13 months up to the last movement."""
        if self.snapshot is None or self.snapshot.last_movement is None:
            return []
        sales, last = self.snapshot.sales, month_of(self.snapshot.last_movement)
        return [
            (
                label(month) + " (so far)" * (month == self.snapshot.origin),
                int((sales.month == month).sum()),
                float(sales.quantity[sales.month == month].sum()),
            )
            for month in range(max(last - YEAR, int(sales.month.min())), last + 1)
        ]

    def _source(self, places: Places) -> Iterator[Finding]:
        if places.source.dialect.name == "sqlite":  # which has not yet looked into its file
            sa.inspect(places.source).get_table_names()
        yield Finding("source", f"Connected to {source_address(self.settings)}.")
        yield from (Finding("source", text, warning=True) for text in locking_advice(places.source))

    def _mapping(self, places: Places) -> Iterator[Finding]:
        yield _mapped(places.movements())
        absent = []
        for spec in OPTIONAL_TABLES:
            if relation := places.optional(spec):
                yield _mapped(relation)
            else:
                absent.append(spec.name)
        if absent:
            yield Finding("mapping", f"Optional tables not in use: {', '.join(absent)}.")

    def _rows(self, places: Places) -> Iterator[Finding]:
        self.snapshot, too_bad = read_from(places, self.as_of)
        sales = self.snapshot.sales
        for sentence in self.snapshot.warnings:
            if sentence not in (too_bad or ""):
                yield Finding("rows", sentence, warning=True)
        if too_bad:
            raise ForecasterError(too_bad)
        if not len(sales):
            hint = _filtered_values(places.movements())
            raise ForecasterError(f"There are no movements before {self.as_of}.{hint}")
        others = "".join(
            f"; {len(rows):,} row(s) of {name}" for name, rows in self.snapshot.tables.items()
        )
        yield Finding(
            "rows",
            f"{len(sales):,} SKU(s) moved from {label(sales.month.min())} to "
            f"{label(sales.month.max())}{others}.",
        )

    def _freshness(self, places: Places) -> Iterator[Finding]:
        assert self.snapshot is not None
        if problem := refusal(self.snapshot, self.settings.feed):
            yield self._objection("freshness", problem)
        else:
            unchecked = "" if self.settings.feed.check else " `feed.check` is off."
            last = self.snapshot.last_movement
            yield Finding("freshness", f"The last movement is dated {last}.{unchecked}")

    def _job(self, places: Places) -> Iterator[Finding]:
        """What a run finds out before it forecasts: its models, its inputs and its workers."""
        assert self.snapshot is not None
        settings = self.settings
        if settings.forecast.model:
            model_named(settings.forecast.model)
        demand = prepare(self.snapshot)
        unused = check_inputs(self.snapshot, demand.catalogue, settings, all_skus=True)
        first = demand.catalogue.first_month(settings.forecast.history_months)
        ledger = ledger_warnings(first, self.snapshot.origin, find_holes(demand.catalogue, first))
        for sentence in (*ledger, *demand.warnings, *unused):
            yield Finding("job", sentence, warning=True)
        if settings.compute.dask_scheduler:
            list(run_tasks(abs, [0], lambda number: (number,), settings.compute))
            yield Finding("job", "The Dask cluster ran a task.")

    def _forecast(self) -> Iterator[Finding]:
        """Last, because it is slow: the run itself, with nothing written."""
        assert self.snapshot is not None
        with ExitStack() as stack:
            comparison = None
            if self._output_is_current:
                engine = output_engine(self.settings)
                stack.callback(engine.dispose)
                comparison = Comparison(engine, self.settings, self.as_of)
            if comparison and (problem := comparison.past_problem(self.snapshot)):
                yield self._objection("changes", problem)
                if self.settings.feed.check:
                    return
            if len(self.snapshot.sales) > stages.CHUNK:
                log.info("Trying the forecast, which takes nearly as long as a run.")
            trial = _Trial(self.snapshot, comparison=comparison)
            stages.run(trial, self.settings)
            yield _models(trial, self.settings.run.max_failed_share)
            if comparison and (problem := comparison.forecast_problem()):
                yield self._objection("changes", problem)

    def _objection(self, subject: str, problem: str) -> Finding:
        if not self.settings.feed.check:
            return Finding(subject, f"{problem} `feed.check` is off.", warning=True)
        return _failed(subject, ForecasterError(f"{problem} A run would refuse it."))

    def _output(self) -> str:
        address = output_address(self.settings)
        place = f"{address}" + (f", schema {address.schema}" if address.schema else "")
        missing, current = [], False
        engine = output_engine(self.settings, create=True)  # which judges the address, unopened
        if address.kind == "sqlite" and "uri" not in address.options:
            missing = rights.missing_file_rights(Path(address.url.database or ""))
        elif address.options.get("mode") == "ro" or address.options.get("immutable") == "1":
            missing = ["write to a file that its URL opens read-only"]
        if not address.is_missing_file:
            try:
                with engine.connect() as db:
                    current = is_current(db)
                    missing += self._lacking(db, current)
                    if not missing and installed_revision(db):
                        _refuse_if_busy(db)
            finally:
                engine.dispose()
        if missing:
            cure = (
                "Make that possible, or name another file in `output.url`."
                if address.kind == "sqlite"
                else WHERE_TO_WRITE
            )
            raise ForecasterError(f"For {place}, we may not {listed(missing, _LISTED)}. {cure}")
        self._output_is_current = current
        tables = "are up to date" if current else "will be set up by the next run"
        return f"May write to {place}. The tables {tables}."

    def _lacking(self, db: sa.Connection, current: bool) -> list[str]:
        if installed_revision(db) is None:
            refuse_taken_names(db)
        if db.dialect.name == "sqlite":  # a server is asked for the rights on each table
            if current and (gone := metadata.tables.keys() - sa.inspect(db).get_table_names()):
                raise ForecasterError(
                    f"The output has lost {', '.join(sorted(gone))}. Restore it from a backup."
                )
            return []
        if self.settings.source.case_sensitive_codes and rights.ignores_case(db):
            raise ForecasterError(
                "Codes are case-sensitive, but the output database's collation is not, so it "
                "cannot hold both a1 and A1. Use a database with a case-sensitive collation."
            )
        return rights.missing_rights(db, current)


def _refuse_if_busy(db: sa.Connection) -> None:
    if (claim := current_claim(db)) and not claim.abandoned:
        raise BusyError(f"Another run is in progress: {claim}. Check again when it has ended.")


def _models(trial: _Trial, max_share: float) -> Finding:
    if not trial.failures:
        return Finding("forecast", f"A trial forecast of {counted(trial.skus, 'SKU')} worked.")
    said, too_many = judge_failures(len(trial.failures), trial.skus, trial.failures[0], max_share)
    if too_many:
        return _failed("forecast", ForecasterError(f"{said} A run would refuse it."))
    return Finding("forecast", said, warning=True)


def _inbox(folder: Path) -> Finding:
    """A run makes the folder, but not its parent, and goes on without it."""
    place = folder if folder.exists() else folder.absolute().parent
    if place.is_dir() and os.access(place, os.R_OK | os.W_OK):
        return Finding("inbox", f"Full runs take the workbooks in {folder}.")
    return Finding("inbox", f"{place} is not a folder that we may read and write.", warning=True)


def _failed(subject: str, error: Exception) -> Finding:
    if isinstance(error, ForecasterError):
        return Finding(subject, str(error), exit_code=error.exit_code)
    said = driver_message(error)
    cure = " See sql/*/grants.sql." * ("permission" in said.lower())
    return Finding(subject, f"The database said: {said}{cure}", exit_code=1)


def _mapped(relation: Relation) -> Finding:
    theirs = relation.mapping.columns
    columns = (f"{n} = {theirs[n]}" if n in theirs else n for n in relation.standard_names())
    relation.filters(case_sensitive=False)
    source = "a query" if relation.mapping.query else relation.name
    return Finding("mapping", f"{relation.spec.name} from {source}: {', '.join(columns)}.")


def _filtered_values(relation: Relation) -> str:
    """What the filtered columns hold, for a filter that lets nothing through."""
    hints = ""
    for name in (*relation.mapping.include, *relation.mapping.exclude):
        text = relation.dialect.text(relation.column(name, "include").column)
        found = relation.db.scalars(sa.select(text).distinct().limit(_LISTED)).all()
        hints += f" The filtered column {name} holds {', '.join(sorted(map(repr, found)))}."
    return hints
