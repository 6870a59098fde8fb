"""The back-test of a user's own warehouse: the job replayed at past origins. It writes nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, divide, masked_mean, texts
from forecaster.errors import ForecasterError
from forecaster.forecasting.auto import BASELINES
from forecaster.forecasting.intervals.distribution import bands
from forecaster.history.catalogue import Catalogue
from forecaster.history.demand import Demand, prepare
from forecaster.history.feed import feed_problem, last_sound_day
from forecaster.history.feed.sign import wrong_sign
from forecaster.history.items import PHASES
from forecaster.history.snapshot import Snapshot
from forecaster.job.stages import forecast_chunks
from forecaster.job.trained_state import train
from forecaster.lifecycle.record import Answers, check_answers
from forecaster.models.registry import model_named
from forecaster.months import YEAR, first_day
from forecaster.planning.plan import Plan
from forecaster.planning.planner import Planner
from forecaster.planning.records import Records
from forecaster.settings import Settings
from forecaster.warehouse.source.read import read_snapshot

_APART = 6  # months between origins, so that they fall in different seasons
_MIN_PAST = 3


@dataclass(frozen=True)
class Backtest:
    origins: list[int]
    horizon: int
    scores: pd.DataFrame
    life_cycle: pd.DataFrame  # `check_answers`, of the first policy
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
    scores, answers = _score_origins(snapshot, demand, rows, months, contenders, progress)
    if not scores:
        raise ForecasterError(f"There is too little history before {as_of} for a back-test.")
    return Backtest(
        origins=months,
        horizon=horizon,
        scores=_summary(pd.concat(scores), list(contenders)),
        life_cycle=pd.concat(answers).groupby("answer", sort=False).sum().reset_index(),
        warnings=(*warnings, *snapshot.warnings, *demand.warnings),
    )


def replay(
    snapshot: Snapshot, demand: Demand, origin: int, rows: Ints, settings: Settings
) -> Iterator[tuple[Plan, Floats]]:
    """What a run on the 1st of `origin` would have planned for `rows`, and their last buys."""
    # Phases in `items` are today's, and would give the answer away.
    catalogue = demand.catalogue
    catalogue = replace(
        catalogue,
        origin=origin,
        demand=catalogue.demand.before(origin),
        phases=texts(len(catalogue)),
        daily=None,
    )
    demand = replace(demand, catalogue=catalogue, sales=demand.sales.before(origin), locations=None)
    then = replace(snapshot, as_of=first_day(origin))
    state = train(demand, settings)
    planner = Planner(demand, then, Records(), state.norms, state.first_month, settings.planning)
    for chunk, _ in forecast_chunks(demand, rows, state, settings):
        plan = planner.plan(*chunk)
        yield plan, planner.stock(plan).last_buy


def _score_origins(
    snapshot: Snapshot,
    demand: Demand,
    rows: Ints,
    origins: Sequence[int],
    contenders: Mapping[str, Settings],
    progress: Callable[[int, int], None] | None = None,
) -> tuple[list[pd.DataFrame], list[pd.DataFrame]]:
    """Each SKU's scores, and the life-cycle answers. Answers and phases are the first policy's."""
    catalogue = demand.catalogue
    parts: list[pd.DataFrame] = []
    answers = []
    for origin in origins:
        selling = rows[catalogue.demand.sales_span(rows, origin)[1] >= origin - 2 * YEAR]
        phases = None
        for name, settings in contenders.items() if len(selling) else ():
            end, chunks = min(origin + settings.forecast.horizon, catalogue.origin), []
            for plan, last_buy in replay(snapshot, demand, origin, selling, settings):
                chunks.append(_score(plan, _actual(catalogue, plan.rows, origin, end)))
                if phases is None:
                    answers.append(_check(plan, last_buy, catalogue))
            scored = pd.concat(chunks)
            phases = scored["phase"].to_numpy() if phases is None else phases
            parts.append(scored.assign(phase=phases, model=name))
            if progress:
                progress(len(parts), len(origins) * len(contenders))
    return parts, answers


def _check(plan: Plan, last_buy: Floats, catalogue: Catalogue) -> pd.DataFrame:
    """SKUs with an end date are left out: it was given with hindsight."""
    own = np.isnan(plan.stop)
    sold = np.maximum(
        catalogue.demand.dense(plan.rows[own], plan.origin - YEAR, catalogue.origin), 0.0
    )
    said = Answers(plan.phase[own], plan.end_of_life[own] - plan.origin, last_buy[own])
    return check_answers(said, sold[:, :YEAR], sold[:, YEAR:])


def _actual(catalogue: Catalogue, rows: Ints, origin: int, end: int) -> Floats:
    actual = np.maximum(catalogue.demand.dense(rows, origin, end), 0.0)
    if catalogue.unknown is not None:
        actual[catalogue.unknown.dense(rows, origin, end) != 0] = np.nan
    return actual


def _score(plan: Plan, actual: Floats) -> pd.DataFrame:
    diagnosis, forecast = plan.diagnosis, plan.forecast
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
