"""What a full run learns from the whole catalogue, kept so that later runs can reuse it."""

import hashlib
import json
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import numpy as np

from forecaster.forecasting.by_location import LocationModel, train_locations
from forecaster.forecasting.effects.lift import with_calendar, with_past_lift
from forecaster.forecasting.effects.training import TrainedEffects, train_effects
from forecaster.forecasting.ensemble.model import Ensemble
from forecaster.forecasting.ensemble.sampling import shuffled
from forecaster.forecasting.ensemble.training import train_ensemble
from forecaster.forecasting.intervals.calibration import UNCALIBRATED, Calibration
from forecaster.forecasting.running.training import RunningMonth, learn_running_month
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.holes import find_holes
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.demand import Demand
from forecaster.lifecycle.survival import MAX_SKUS, Survival, learn_survival
from forecaster.outlook.launches import Profiles, family_profiles
from forecaster.outlook.locations import LocationNorms, location_norms
from forecaster.planning.plan import Norms, catalogue_norms
from forecaster.settings import Settings


@dataclass(frozen=True)
class TrainedState:
    # From the complete months alone, so that the month's later nights can reuse it.
    first_month: int  # where the data begins: a SKU already selling then is no launch
    shocks: Shocks  # for cleaning
    survival: Survival
    effects: TrainedEffects  # of events and drivers
    locations: LocationModel | None  # if the movements have any
    ensemble: Ensemble | None = None  # policy `auto` alone has this and the next two
    holdout_ensemble: Ensemble | None = None  # trained without the months that it is scored on
    calibration: Calibration = UNCALIBRATED
    # Learned anew each night, as it is quick and may depend on the running month.
    running: RunningMonth = field(default_factory=RunningMonth)
    launch_profiles: Profiles = field(default_factory=dict)
    location_norms: LocationNorms | None = None
    norms: Norms = field(default_factory=Norms)


@np.errstate(all="ignore")
def train(demand: Demand, settings: Settings, earlier: TrainedState | None = None) -> TrainedState:
    first_month = demand.catalogue.first_month(settings.forecast.history_months)
    state = earlier or _from_complete_months(demand, first_month, settings)
    return replace(
        state,
        running=learn_running_month(demand.catalogue, first_month, state.shocks, state.ensemble),
        launch_profiles=family_profiles(demand, first_month),
        location_norms=location_norms(demand.locations) if demand.locations else None,
        norms=catalogue_norms(demand, settings.planning),
    )


def _from_complete_months(demand: Demand, first_month: int, settings: Settings) -> TrainedState:
    catalogue = demand.catalogue
    catalogue = replace(catalogue, demand=catalogue.demand.before(catalogue.origin), daily=None)
    holes = find_holes(catalogue, first_month)
    effects = train_effects(catalogue, first_month, holes)
    effects = with_calendar(effects, catalogue, first_month, holes)
    locations = None
    if demand.locations:
        pairs = demand.locations.catalogue
        pairs = replace(pairs, demand=pairs.demand.before(pairs.origin))
        locations = train_locations(pairs, first_month, holes, settings)
    if settings.forecast.policy != "auto" or settings.forecast.model:
        order = shuffled(demand.skus)
        sold = order[np.isin(order, catalogue.demand.row)]
        sample = with_past_lift(catalogue.panel(sold[:MAX_SKUS], first_month), effects.today, 0)
        survival = learn_survival(clean(sample, Shocks(holes), repairs_only=True).repaired)
        return TrainedState(first_month, Shocks(holes), survival, effects, locations)
    today, holdout, calibration = train_ensemble(catalogue, first_month, holes, effects, settings)
    return TrainedState(
        first_month, today.shocks, today.survival, effects, locations, today, holdout, calibration
    )


def fingerprint(settings: Settings, origin: int) -> str:
    """Equal for two runs if the second may reuse what the first learned."""
    parts = [
        _code_digest(),
        origin,
        settings.forecast.model_dump(exclude={"horizon"}),
        settings.lifecycle.model_dump(),
        settings.calendar.model_dump(),
        settings.planning.model_dump(include={"a_share", "b_share"}),
    ]
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


@cache
def _code_digest() -> str:
    """Of the package's source, since a clone's code changes while its version number stays."""
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parents[1].rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()
