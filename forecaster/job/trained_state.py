"""What a full run learns from the whole catalogue, kept so that later runs can reuse it."""

import hashlib
import json
from dataclasses import dataclass, field, replace

import numpy as np

from forecaster import __version__
from forecaster.forecasting.by_location import LocationModel, train_locations
from forecaster.forecasting.effects.lift import with_calendar, with_past_lift
from forecaster.forecasting.effects.training import TrainedEffects, train_effects
from forecaster.forecasting.ensemble.model import Ensemble
from forecaster.forecasting.ensemble.sampling import shuffled
from forecaster.forecasting.ensemble.training import train_ensemble
from forecaster.forecasting.intervals.calibration import UNCALIBRATED, Calibration
from forecaster.forecasting.running.training import RunningMonth, learn_running_month
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.credits import credited_lately
from forecaster.history.cleaning.holes import find_holes
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.demand import Demand
from forecaster.lifecycle.survival import MAX_SKUS, Survival, learn_survival
from forecaster.planning.planner import Norms, catalogue_norms
from forecaster.settings import Settings


@dataclass(frozen=True)
class TrainedState:
    first_month: int  # where the data begins: a SKU already selling then is no launch
    shocks: Shocks  # for cleaning
    survival: Survival
    norms: Norms  # what planning measures one SKU against
    effects: TrainedEffects  # of events and drivers
    # Policy `auto` alone has the rest.
    ensemble: Ensemble | None = None
    holdout_ensemble: Ensemble | None = None  # trained without the months that it is scored on
    calibration: Calibration = UNCALIBRATED
    locations: LocationModel | None = None  # of either policy, if the movements have any
    running: RunningMonth = field(default_factory=RunningMonth)  # for every policy
    credited: list[str] = field(default_factory=list)  # see `unchanged.py`


@np.errstate(all="ignore")
def train(demand: Demand, settings: Settings, earlier: TrainedState | None = None) -> TrainedState:
    first_month = demand.catalogue.first_month(settings.forecast.history_months)
    norms = catalogue_norms(demand, first_month, settings.planning)
    state = earlier or _from_complete_months(demand, first_month, norms, settings)
    # Of the state, only these three may depend on the running month, or on days.
    running = learn_running_month(demand.catalogue, first_month, state.shocks, state.ensemble)
    credited = credited_lately(demand.catalogue.demand, demand.catalogue.origin).tolist()
    return replace(state, norms=norms, running=running, credited=credited)


def _from_complete_months(
    demand: Demand, first_month: int, norms: Norms, settings: Settings
) -> TrainedState:
    catalogue = demand.catalogue
    catalogue = replace(catalogue, demand=catalogue.demand.before(catalogue.origin), daily=None)
    holes = find_holes(catalogue, first_month)
    effects = train_effects(catalogue, first_month, holes)
    effects = with_calendar(effects, catalogue, first_month, holes)
    by_location = None
    if demand.locations:
        pairs = demand.locations.catalogue
        pairs = replace(pairs, demand=pairs.demand.before(pairs.origin))
        by_location = train_locations(pairs, first_month, holes, settings)
    if settings.forecast.policy != "auto" or settings.forecast.model:
        order = shuffled(demand.skus)
        sold = order[np.isin(order, catalogue.demand.row)]
        sample = with_past_lift(catalogue.panel(sold[:MAX_SKUS], first_month), effects.today, 0)
        repaired = clean(sample, Shocks(holes), repairs_only=True).repaired
        survival = learn_survival(repaired)
        return TrainedState(
            first_month, Shocks(holes), survival, norms, effects, locations=by_location
        )
    today, holdout, calibration = train_ensemble(catalogue, first_month, holes, effects, settings)
    return TrainedState(
        first_month,
        today.shocks,
        today.survival,
        norms,
        effects,
        today,
        holdout,
        calibration,
        by_location,
    )


def fingerprint(settings: Settings, origin: int) -> str:
    """Equal for two runs if the second may reuse what the first learned."""
    parts = [
        __version__,
        origin,
        settings.forecast.model_dump(exclude={"horizon"}),
        settings.lifecycle.model_dump(),
        settings.calendar.model_dump(),
        settings.planning.model_dump(include={"a_share", "b_share"}),
    ]
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()
