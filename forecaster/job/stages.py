"""The job, stage by stage. A nightly run, a single-SKU run and the Python function all take it.

    read -> clean -> classify -> forecast -> plan -> publish

    read      warehouse/source/   the ledger as monthly totals, and the optional tables
    clean     history/cleaning/   the demand that the models are given
    classify  lifecycle/          phase and route; after the forecast, turning point and end of life
    forecast  forecasting/        the route's models from models/, and bands;
                                  then what the running month has sold
    plan      planning/           launches and end dates, minimum stock, orders, classes, alerts
    publish   warehouse/output/   rows that no view shows until all are written

`run` does this for the catalogue, and `forecast_chunk` cleans, classifies and forecasts a chunk.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace
from typing import Protocol

import numpy as np

from forecaster.arrays import Bools, Floats, Ints
from forecaster.forecasting import auto, classic
from forecaster.forecasting.by_location import LocationForecast, forecast_locations
from forecaster.forecasting.effects.checks import check_inputs
from forecaster.forecasting.effects.lift import measure_lift, put_back
from forecaster.forecasting.effects.pins import Pins
from forecaster.forecasting.result import Forecast
from forecaster.forecasting.running.update import MonthToDate
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import History, clean
from forecaster.history.demand import Demand, narrowed, prepare, rows_to_forecast
from forecaster.history.ledger_warnings import ledger_warnings
from forecaster.history.location_sales import LocationSales
from forecaster.history.locations import Pairs
from forecaster.history.snapshot import Snapshot
from forecaster.job.result_tables import ResultTables, result_tables
from forecaster.job.trained_state import TrainedState, train
from forecaster.job.unchanged import Unchanged
from forecaster.lifecycle.milestones import Milestones, find_milestones, token_forecasts
from forecaster.lifecycle.phase import Diagnosis, diagnose, review
from forecaster.models.registry import model_named
from forecaster.parallel.tasks import run_tasks, starting_workers
from forecaster.planning.planner import Planner
from forecaster.planning.records import Records
from forecaster.settings import Settings

# SKUs. Not derived from the number of workers, so that workers cannot change the numbers.
CHUNK = 500
_MANY_CHUNKS = 10  # beyond so many they grow, up to twice that size, which is a tenth cheaper
_PAIRS = 5_000  # of SKU and location in an average chunk, at most; this bounds memory
Chunk = tuple[History, Diagnosis, Milestones, Forecast]


class Storage(Protocol):
    """Where the job reads and publishes: a database (pipeline.py) or frames (api.py)."""

    def read(self) -> tuple[Snapshot, TrainedState | None]:
        """With an earlier run's state, the snapshot holds only the SKUs wanted and their links."""

    def trained_on(self, snapshot: Snapshot) -> TrainedState | None:
        """An earlier run's state, if it had the same settings, complete months and tables."""

    def read_scored(self) -> Mapping[str, str | None]:
        """That run's column `held_out`, for the SKUs that it scored and stored whole."""

    def read_records(self, skus: Sequence[str]) -> Records: ...

    def write(self, tables: ResultTables, total: int) -> None:
        """One chunk of a run of `total` SKUs."""

    def publish(self, state: TrainedState, warnings: Sequence[str]) -> None: ...


def run(store: Storage, settings: Settings, skus: Sequence[str] = ()) -> None:
    """Forecast `skus`, or everything, a chunk at a time so that memory stays bounded."""
    if settings.forecast.model:
        model_named(settings.forecast.model)

    # Read.
    with nullcontext() if skus else starting_workers(__name__, settings.compute):
        snapshot, state = store.read()
    demand = prepare(_as_in_full_run(snapshot, skus, state) if state else snapshot)
    rows = rows_to_forecast(demand, snapshot, skus)
    unused_inputs = check_inputs(snapshot, demand.catalogue, settings, whole=state is None)
    unchanged = Unchanged.none(demand.catalogue)
    if state is None:
        earlier = store.trained_on(snapshot)
        state = train(demand, settings, earlier)
        if earlier and state.ensemble and not skus:
            published = store.read_scored()
            unchanged = Unchanged.of(published, demand.catalogue, (earlier, state), settings)
    records = store.read_records(demand.skus[rows].tolist() if skus else ())
    planner = Planner(
        demand,
        snapshot,
        records,
        state.norms,
        state.first_month,
        settings.planning,
        state.running.weights,
    )

    # Clean, classify and forecast, in the workers. Plan each chunk as it comes back.
    for chunk, by_location in forecast_chunks(demand, rows, state, settings, unchanged):
        plan = planner.plan(*chunk)
        sites = planner.sites(plan, by_location) if by_location else None
        store.write(result_tables(plan, sites, planner, unchanged, settings), len(rows))

    # Publish.
    ledger = ledger_warnings(state.first_month, snapshot.origin, state.shocks.holes)
    store.publish(state, [*ledger, *demand.warnings, *planner.warnings, *unused_inputs])


@np.errstate(all="ignore")  # the guard judges results; warnings on the way would only alarm
def forecast_chunk(
    panel: Panel,
    state: TrainedState,
    settings: Settings,
    to_date: MonthToDate | None,
    scored: Bools,
) -> Chunk:
    # Clean. From here until the lift of events and drivers is put back, all is of the baseline.
    pins = Pins(settings)
    panel, lift = measure_lift(panel, state.effects, pins.by_hand(panel), settings.forecast.horizon)
    history = clean(panel, state.shocks, repairs_only=state.ensemble is None)

    # Classify.
    rules, survival = settings.lifecycle, state.survival
    diagnosis = diagnose(history, rules, survival.comebacks)
    alive = survival.chances(history.cleaned)

    # Forecast.
    if state.ensemble and state.holdout_ensemble:
        trained = state.ensemble, state.holdout_ensemble, state.calibration
        forecast = auto.forecast(history, diagnosis, *trained, settings, wants_scores=~scored)
    else:
        forecast = classic.forecast(history, diagnosis, settings)
    forecast = pins.apply(forecast, history)

    # The phase, the dates and the forecast must tell one story. A model that the user chose stands.
    def reviewed(mean: Floats) -> tuple[Diagnosis, Floats]:
        if settings.forecast.model:
            return diagnosis, mean
        found = review(diagnosis, history, mean, rules)
        return found, token_forecasts(mean, history.cleaned, found, alive)

    mean = forecast.mean
    if to_date:
        movable = (forecast.model != "zero") & (settings.forecast.model is None)
        forecast = replace(forecast, to_date=to_date, opening=reviewed(mean)[1])
        mean = to_date.moved(mean, movable, lift.factors[:, 0] if lift else 1.0)
    diagnosis, mean = reviewed(mean)
    forecast = replace(forecast, mean=mean)
    milestones = find_milestones(history, diagnosis, forecast.mean, alive, survival, rules)
    return history, diagnosis, milestones, put_back(forecast, lift)


def forecast_chunks(
    demand: Demand,
    rows: Ints,
    state: TrainedState,
    settings: Settings,
    unchanged: Unchanged | None = None,
) -> Iterator[tuple[Chunk, LocationForecast | None]]:
    scored = (unchanged or Unchanged.none(demand.catalogue)).past

    def arguments(
        chunk: Ints,
    ) -> tuple[Panel, Pairs | None, TrainedState, Settings, MonthToDate | None, Bools]:
        panel = demand.catalogue.panel(chunk, state.first_month)
        pairs = demand.locations.chunk(chunk, state.first_month) if demand.locations else None
        to_date = MonthToDate.of(demand.catalogue, chunk, state.running)
        return panel, pairs, state, settings, to_date, scored[chunk]

    size = int(np.clip(len(rows) // _MANY_CHUNKS, CHUNK, 2 * CHUNK))
    if demand.locations:
        size = int(np.clip(_PAIRS * len(demand.skus) // len(demand.locations.sku), 1, size))
    chunks = [rows[start : start + size] for start in range(0, len(rows), size)]
    return run_tasks(_with_locations, chunks, arguments, settings.compute)


@np.errstate(all="ignore")
def _with_locations(
    panel: Panel,
    pairs: Pairs | None,
    state: TrainedState,
    settings: Settings,
    to_date: MonthToDate | None,
    scored: Bools,
) -> tuple[Chunk, LocationForecast | None]:
    model = state.locations
    by_location = forecast_locations(pairs, model, settings) if pairs and model else None
    return forecast_chunk(panel, state, settings, to_date, scored), by_location


def _as_in_full_run(snapshot: Snapshot, skus: Sequence[str], state: TrainedState) -> Snapshot:
    """A few SKUs have locations if the catalogue has, even if none of their own rows names one."""
    located = snapshot.located or LocationSales.nowhere(snapshot.sales)
    return replace(narrowed(snapshot, skus), located=located if state.locations else None)
