"""The back-test of a user's own warehouse: the job replayed at past origins. It writes nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, divide, masked_mean
from forecaster.errors import ForecasterError
from forecaster.forecasting.auto import BASELINES
from forecaster.forecasting.intervals.distribution import bands
from forecaster.forecasting.result import Forecast
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.demand import Demand, prepare
from forecaster.history.feed import feed_problem, last_sound_day
from forecaster.history.feed.sign import wrong_sign
from forecaster.job.stages import forecast_chunks
from forecaster.job.trained_state import train
from forecaster.lifecycle.phase import PHASES, Diagnosis
from forecaster.models.registry import model_named
from forecaster.months import YEAR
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
    if problem := wrong_sign(snapshot):
        if settings.feed.check:
            raise ForecasterError(problem)
        warnings.append(problem)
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
    scores = _score_origins(demand, rows, months, contenders, progress)
    if scores.empty:
        raise ForecasterError(f"There is too little history before {as_of} for a back-test.")
    return Backtest(months, horizon, scores, (*warnings, *snapshot.warnings, *demand.warnings))


def replay(
    demand: Demand, origin: int, rows: Ints, settings: Settings
) -> Iterator[tuple[Panel, Diagnosis, Forecast]]:
    """What a run at `origin` would have forecast for `rows`, training and all."""
    then = replace(demand, catalogue=replace(demand.catalogue, origin=origin))
    chunks = forecast_chunks(then.catalogue, rows, train(then, settings), settings)
    return ((panel, diagnosis, forecast) for panel, diagnosis, _, forecast in chunks)


def _score_origins(
    demand: Demand,
    rows: Ints,
    origins: Sequence[int],
    contenders: Mapping[str, Settings],
    progress: Callable[[int, int], None] | None = None,
) -> pd.DataFrame:
    """A row per phase and contender, the phase "all" first. Phases are the first contender's."""
    catalogue = demand.catalogue
    parts: list[pd.DataFrame] = []
    for origin in origins:
        selling = rows[catalogue.demand.sales_span(rows, origin)[1] >= origin - 2 * YEAR]
        phases = None
        for name, settings in contenders.items() if len(selling) else ():
            end = min(origin + settings.forecast.horizon, catalogue.origin)
            scored = pd.concat(
                _score(diagnosis, forecast, _actual(catalogue, panel.rows, origin, end))
                for panel, diagnosis, forecast in replay(demand, origin, selling, settings)
            )
            phases = scored["phase"].to_numpy() if phases is None else phases
            parts.append(scored.assign(phase=phases, model=name))
            if progress:
                progress(len(parts), len(origins) * len(contenders))
    return _summary(pd.concat(parts), list(contenders)) if parts else pd.DataFrame()


def _actual(catalogue: Catalogue, rows: Ints, origin: int, end: int) -> Floats:
    actual = np.maximum(catalogue.demand.dense(rows, origin, end), 0.0)
    if catalogue.unknown is not None:
        actual[catalogue.unknown.dense(rows, origin, end) != 0] = np.nan
    return actual


def _score(diagnosis: Diagnosis, forecast: Forecast, actual: Floats) -> pd.DataFrame:
    known, mean = np.isfinite(actual), forecast.mean[:, : actual.shape[1]]
    edges = bands(forecast.distribution, mean)
    return pd.DataFrame(
        {
            "phase": diagnosis.phase,
            "forecasts": known.any(axis=1).astype(int),
            "months": known.sum(axis=1),
            "rmse": np.sqrt(masked_mean((mean - actual) ** 2, known)),
            "level": masked_mean(actual, known),
            "sold": np.nansum(actual, axis=1),
            "expected": (mean * known).sum(axis=1),
            "in_80": ((edges.lower_80 <= actual) & (actual <= edges.upper_80)).sum(axis=1),
            "in_95": ((edges.lower_95 <= actual) & (actual <= edges.upper_95)).sum(axis=1),
        }
    )


def _summary(scored: pd.DataFrame, models: list[str]) -> pd.DataFrame:
    sums = pd.concat([scored.assign(phase="all"), scored]).groupby(["phase", "model"]).sum()
    order = [(phase, model) for phase in ("all", *PHASES) for model in models]
    sums = sums.loc[[key for key in order if key in sums.index]]
    table = sums[["forecasts"]].assign(
        error=divide(sums["rmse"], sums["level"], np.nan),
        bias=divide(sums["expected"], sums["sold"], np.nan) - 1,
        in_80=divide(sums["in_80"], sums["months"], np.nan),
        in_95=divide(sums["in_95"], sums["months"], np.nan),
    )
    return table.reset_index()
