"""The back-test of a user's own warehouse. It reads, and writes nothing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from forecaster.errors import ForecasterError
from forecaster.forecasting.auto import BASELINES
from forecaster.history.demand import prepare
from forecaster.history.feed import feed_problem, last_sound_day
from forecaster.job.replay import score_origins
from forecaster.models.registry import model_named
from forecaster.settings import Settings
from forecaster.warehouse.source.read import read_snapshot

_APART = 6  # months between origins, so that they fall in different seasons
_MIN_PAST = 3


@dataclass(frozen=True)
class Backtest:
    origins: list[int]
    horizon: int
    scores: pd.DataFrame
    warnings: tuple[str, ...]


def backtest(
    settings: Settings,
    as_of: date,
    origins: int,
    models: Sequence[str] = (),
    progress: Callable[[int, int], None] | None = None,
) -> Backtest:
    """Both policies, the two baselines and `models`, from up to `origins` past months."""
    choices = {policy: {"policy": policy, "model": None} for policy in ("auto", "classic")}
    choices |= {name: {"model": model_named(name).name} for name in (*BASELINES, *models)}
    snapshot = read_snapshot(settings, as_of)
    warnings = []
    if problem := feed_problem(snapshot, settings.feed):  # missing months are not months of zero
        as_of = last_sound_day(snapshot, settings.feed)
        warnings.append(f"{problem} Only the months before {as_of:%Y-%m} are tested.")
        snapshot = read_snapshot(settings, as_of)
    demand = prepare(snapshot)
    catalogue = demand.catalogue
    first = catalogue.first_month(settings.forecast.history_months)
    # A young warehouse cannot spare a whole horizon: two thirds of it stay history.
    horizon = min(settings.forecast.horizon, (catalogue.origin - first) // 3)
    months = [catalogue.origin - horizon - _APART * back for back in reversed(range(origins))]
    months = [month for month in months if horizon and month - first >= _MIN_PAST]
    contenders = {
        name: settings.model_copy(
            update={"forecast": settings.forecast.model_copy(update=choice | {"horizon": horizon})}
        )
        for name, choice in choices.items()
    }
    # A successor holds its predecessors' history, which must not be scored twice.
    rows = np.setdiff1d(np.arange(len(catalogue)), [link.old for link in demand.links])
    scores = score_origins(demand, rows, months, contenders, progress)
    if scores.empty:
        raise ForecasterError(f"There is too little history before {as_of} for a back-test.")
    return Backtest(months, horizon, scores, (*warnings, *snapshot.warnings, *demand.warnings))
