"""The back-test of a user's own warehouse: the job replayed at past origins. It writes nothing."""

from calendar import monthrange
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, divide, masked_mean
from forecaster.errors import ForecasterError
from forecaster.forecasting.auto import BASELINES
from forecaster.forecasting.running.training import learn_running_month
from forecaster.history.catalogue import Catalogue
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.demand import prepare
from forecaster.history.feed import feed_problem, last_sound_day
from forecaster.history.feed.sign import wrong_sign
from forecaster.history.items import PHASES
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import ITEMS, ON_ORDER, STOCK
from forecaster.job import stages
from forecaster.job.chunk import Chunk
from forecaster.job.in_memory import InMemory
from forecaster.lifecycle.record import Answers, check_answers
from forecaster.models.registry import model_named
from forecaster.months import YEAR, first_day
from forecaster.settings import Settings
from forecaster.warehouse.source.read import read_snapshot

_MONTHS_APART = 6  # between origins, so that they fall in different seasons
_LEAST_HISTORY = 3  # months before an origin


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
    snapshot, warnings = _sound_snapshot(settings, as_of)
    demand = prepare(snapshot)
    catalogue = demand.catalogue
    first = catalogue.first_month(settings.forecast.history_months)
    # A young warehouse cannot spare a whole horizon: two thirds of it stay history.
    horizon = min(settings.forecast.horizon, (catalogue.origin - first) // 3)
    months = [catalogue.origin - horizon - _MONTHS_APART * back for back in range(origins)][::-1]
    months = [month for month in months if horizon and month - first >= _LEAST_HISTORY]

    scores: list[pd.DataFrame] = []
    answers: list[pd.DataFrame] = []
    for month in months:
        then, phases = _as_it_stood(settings, month, snapshot.as_of.day), None
        for name, choice in choices.items():
            forecast = settings.forecast.model_copy(update=choice | {"horizon": horizon})
            replay = _Replay(then, today=catalogue)
            stages.run(replay, settings.model_copy(update={"forecast": forecast}))
            scored = pd.concat(replay.scores)
            if phases is None:  # answers and phases are the first policy's
                phases = scored["phase"].to_numpy()
                answers += replay.answers
            scores.append(scored.assign(phase=phases, model=name))
            if progress:
                progress(len(scores), len(months) * len(choices))
    if not any(map(len, scores)):
        raise ForecasterError(
            f"There is too little history before {snapshot.as_of} for a back-test."
        )
    return Backtest(
        origins=months,
        horizon=horizon,
        scores=_summary(pd.concat(scores), list(choices)),
        life_cycle=pd.concat(answers).groupby("answer", sort=False).sum().reset_index(),
        warnings=(*warnings, *snapshot.warnings, *demand.warnings),
    )


def _sound_snapshot(settings: Settings, as_of: date) -> tuple[Snapshot, list[str]]:
    """Up to where the feed can be trusted, and warnings about it."""
    snapshot, warnings = read_snapshot(settings, as_of), []
    if problem := wrong_sign(snapshot):
        if settings.feed.check:
            raise ForecasterError(problem)
        warnings.append(problem)
    if problem := feed_problem(snapshot, settings.feed):  # missing months are not months of zero
        as_of = last_sound_day(snapshot, settings.feed)
        warnings.append(f"{problem} Only the months before {as_of:%Y-%m} are tested.")
        snapshot = read_snapshot(settings, as_of)
    return snapshot, warnings


def _as_it_stood(settings: Settings, month: int, day: int) -> Snapshot:
    """What a run on that day would have read, less today's stock and phases.

    Monthly totals would give the running month away, so a ledger of those is read on the 1st.
    """
    first = first_day(month)
    days = monthrange(first.year, first.month)[1]
    snapshot = read_snapshot(settings, first.replace(day=min(day, days)))
    if day > 1 and not _is_by_day(snapshot, settings):
        snapshot = read_snapshot(settings, first)
    tables = {k: v for k, v in snapshot.tables.items() if k not in (STOCK.name, ON_ORDER.name)}
    if ITEMS.name in tables:  # its phases would give the answer away
        tables[ITEMS.name] = tables[ITEMS.name].assign(phase=None)
    return replace(snapshot, tables=tables)


def _is_by_day(snapshot: Snapshot, settings: Settings) -> bool:
    catalogue = prepare(snapshot).catalogue
    first = catalogue.first_month(settings.forecast.history_months)
    return learn_running_month(catalogue, first, Shocks(), None).by_day


@dataclass(kw_only=True)
class _Replay(InMemory):
    """A run at a past origin, whose chunks are scored against `today`'s history."""

    today: Catalogue
    scores: list[pd.DataFrame] = field(default_factory=list)
    answers: list[pd.DataFrame] = field(default_factory=list)

    def write(self, chunk: Chunk, total: int) -> None:
        outlooks, origin = chunk.outlooks, chunk.outlooks.origin
        sold, out_of_stock = self._sales(chunk, origin - YEAR)
        year_before, later = sold[:, :YEAR], sold[:, YEAR:]
        horizon = chunk.settings.forecast.horizon
        # Codes that replace one another share their product's history, and each serves a part.
        served = chunk.demand.served_by_month(outlooks.rows, horizon)
        actual = np.where(out_of_stock[:, YEAR:], np.nan, later)[:, :horizon] * served
        judged = (outlooks.panel.last_sale >= origin - 2 * YEAR) | (outlooks.sold > 0)
        judged[list(outlooks.facts.launches)] = True
        judged &= served.any(axis=1)
        self.scores.append(_score(chunk, actual)[judged])

        own = judged & np.isnan(outlooks.stop)  # an end date was given with hindsight
        end, last_buy = outlooks.end_of_life - origin, chunk.plan.stock.last_buy
        said = Answers(outlooks.phase[own], end[own], last_buy[own])
        self.answers.append(check_answers(said, year_before[own], later[own]))

    def _sales(self, chunk: Chunk, first: int) -> tuple[Floats, Bools]:
        """(SKU, month) from `first` until today: demand, and whether it was out of stock."""
        today = self.today
        rows = self.snapshot.codes.find(chunk.outlooks.panel.skus, today.demand.skus)
        sold, unknown = np.zeros((2, len(rows), today.origin - first))
        listed = rows >= 0  # a launch may since have been given up
        sold[listed] = today.demand.dense(rows[listed], first, today.origin)
        if today.unknown is not None:
            unknown[listed] = today.unknown.dense(rows[listed], first, today.origin)
        return np.maximum(sold, 0.0), unknown != 0


def _score(chunk: Chunk, actual: Floats) -> pd.DataFrame:
    outlook, known = chunk.outlooks.statistical, np.isfinite(actual)
    mean, edges = outlook.demand[:, : actual.shape[1]], outlook.bands(actual.shape[1])
    return pd.DataFrame(
        {
            "phase": chunk.outlooks.phase,
            "forecasts": known.any(axis=1).astype(int),
            "months": known.sum(axis=1),
            "rmse": np.sqrt(masked_mean((mean - actual) ** 2, known)),
            "level": masked_mean(actual, known),
            "sold": np.nansum(actual, axis=1),
            "expected": np.where(known, mean, 0.0).sum(axis=1),
            "in_80": ((edges["lower_80"] <= actual) & (actual <= edges["upper_80"])).sum(axis=1),
            "in_95": ((edges["lower_95"] <= actual) & (actual <= edges["upper_95"])).sum(axis=1),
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
