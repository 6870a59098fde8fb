"""The job, stage by stage. A nightly run, a single-SKU run, the back-test and Python all take it.

    read      warehouse/source/   the ledger as monthly totals, and the optional tables
    clean     history/cleaning/   the demand that the models are given
    classify  lifecycle/          phase and route
    forecast  forecasting/        the route's models from models/, and how far they may miss
    outlook   outlook/            that forecast, adjusted: what will sell between any two days
    plan      planning/           minimum stock, last buy, orders, classes, alerts
    publish   warehouse/output/   rows that no view shows until all are written

`run` does this for the catalogue, a chunk at a time. Workers take a chunk from clean to outlook.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Protocol

import numpy as np

from forecaster.arrays import Ints
from forecaster.forecasting import auto, classic
from forecaster.forecasting.by_location import LocationForecast, forecast_locations
from forecaster.forecasting.effects.checks import check_inputs
from forecaster.forecasting.effects.lift import measure_lift
from forecaster.forecasting.effects.pins import Pins
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import clean
from forecaster.history.demand import Demand, narrowed, prepare, rows_to_forecast
from forecaster.history.ledger_warnings import ledger_warnings
from forecaster.history.location_sales import LocationSales
from forecaster.history.locations import Pairs
from forecaster.history.records import Cells, Records
from forecaster.history.snapshot import Snapshot
from forecaster.job.chunk import Chunk
from forecaster.job.trained_state import TrainedState, train
from forecaster.lifecycle.phase import diagnose
from forecaster.models.registry import model_named
from forecaster.outlook.build import build_outlooks
from forecaster.outlook.facts import FactFinder, Facts
from forecaster.outlook.locations import share_out
from forecaster.outlook.workings import Workings
from forecaster.parallel.tasks import run_tasks
from forecaster.planning.plan import make_plan
from forecaster.settings import Settings

# SKUs. Not derived from the number of workers, so that workers cannot change the numbers.
CHUNK = 500
_MANY_CHUNKS = 10  # beyond so many they grow, up to twice that size, which is a tenth cheaper
_MOST_PAIRS = 5_000  # of SKU and location in an average chunk; this bounds memory


class Storage(Protocol):
    """Where the job reads and publishes: a database (pipeline.py) or memory (in_memory.py)."""

    def read(self) -> tuple[Snapshot, TrainedState | None]:
        """With an earlier run's state, the snapshot holds only the SKUs wanted and their links."""

    def trained_on(self, snapshot: Snapshot) -> TrainedState | None:
        """An earlier run's state, if it had the same settings, complete months and tables."""

    def read_records(self, skus: Sequence[str]) -> Records: ...

    def write(self, chunk: Chunk, total: int) -> None:
        """One chunk of a run of `total` SKUs."""

    def publish(self, state: TrainedState, warnings: Sequence[str]) -> None: ...


def run(store: Storage, settings: Settings, skus: Sequence[str] = ()) -> None:
    """Forecast `skus`, or everything, a chunk at a time so that memory stays bounded."""
    if settings.forecast.model:
        model_named(settings.forecast.model)

    # Read, and learn from the whole catalogue unless an earlier run has.
    snapshot, learned = store.read()
    demand = prepare(_as_in_full_run(snapshot, skus, learned) if learned else snapshot)
    rows = rows_to_forecast(demand, snapshot, skus)
    unused_inputs = check_inputs(snapshot, demand.catalogue, settings, all_skus=learned is None)
    state = learned or train(demand, settings, store.trained_on(snapshot))
    records = store.read_records(demand.skus[rows].tolist() if skus else ())
    published = Cells(records.earlier, demand.skus, snapshot.codes)
    overrides = Cells(records.overrides, demand.skus, snapshot.codes)
    facts = FactFinder(
        demand, snapshot, overrides, state.launch_profiles, state.running, state.first_month
    )

    def for_worker(chunk: Ints) -> tuple[Any, ...]:
        panel = demand.catalogue.panel(chunk, state.first_month)
        pairs = demand.locations.chunk(chunk, state.first_month) if demand.locations else None
        return panel, pairs, facts.of(chunk), state, settings

    # Clean, classify, forecast and outlook, in the workers. Plan each chunk as it comes back.
    overridden_past_end = []
    for outlooks, by_location in run_tasks(
        _forecast_chunk, _chunks(demand, rows), for_worker, settings.compute
    ):
        sites = None
        if by_location and demand.locations and state.location_norms:
            locations = demand.locations.spelt_as(state.location_norms.names, snapshot.codes)
            sites = share_out(outlooks, by_location, locations, state.location_norms)
        plan = make_plan(
            outlooks, sites, demand, published, overrides, state.norms, settings.planning
        )
        store.write(Chunk(demand, outlooks, sites, plan, settings), len(rows))
        overridden_past_end += outlooks.overridden_past_end

    # Publish.
    ledger = ledger_warnings(state.first_month, snapshot.origin, state.shocks.holes)
    closures = state.location_norms.warnings() if state.location_norms else []
    doubts = facts.warnings(overridden_past_end)
    store.publish(state, [*ledger, *demand.warnings, *doubts, *closures, *unused_inputs])


@np.errstate(all="ignore")  # the guard judges results; warnings on the way would only alarm
def _forecast_chunk(
    panel: Panel, pairs: Pairs | None, facts: Facts, state: TrainedState, settings: Settings
) -> tuple[Workings, LocationForecast | None]:
    # Clean. The lift of events and drivers is taken out here, and put back in the outlook.
    pins = Pins(settings)
    panel, lift = measure_lift(panel, state.effects, pins.by_hand(panel), settings.forecast.horizon)
    history = clean(panel, state.shocks, repairs_only=state.ensemble is None)

    # Classify.
    diagnosis = diagnose(history, settings.lifecycle, state.survival.comebacks)
    alive = state.survival.chances(history.cleaned)

    # Forecast.
    if state.ensemble and state.holdout_ensemble:
        trained = state.ensemble, state.holdout_ensemble, state.calibration
        forecast = auto.forecast(history, diagnosis, alive, *trained, settings.lifecycle)
    else:
        forecast = classic.forecast(history, diagnosis, settings)
    forecast = pins.apply(forecast, history)
    by_location = None
    if pairs and state.locations:
        by_location = forecast_locations(pairs, state.locations, settings.lifecycle)

    # Outlook.
    outlooks = build_outlooks(
        history, diagnosis, alive, forecast, lift, facts, state.survival, settings
    )
    return outlooks, by_location


def _chunks(demand: Demand, rows: Ints) -> list[Ints]:
    size = int(np.clip(len(rows) // _MANY_CHUNKS, CHUNK, 2 * CHUNK))
    if demand.locations:
        size = int(np.clip(_MOST_PAIRS * len(demand.skus) // len(demand.locations.sku), 1, size))
    return [rows[start : start + size] for start in range(0, len(rows), size)]


def _as_in_full_run(snapshot: Snapshot, skus: Sequence[str], state: TrainedState) -> Snapshot:
    """A few SKUs have locations if the catalogue has, even if none of their own rows names one."""
    located = snapshot.located or LocationSales.nowhere(snapshot.sales)
    return replace(narrowed(snapshot, skus), located=located if state.locations else None)
