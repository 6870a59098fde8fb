"""Replay the whole job at past origins, and score it on what then sold."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, divide, masked_mean
from forecaster.forecasting.intervals.distribution import bands
from forecaster.forecasting.result import Forecast
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.demand import Demand
from forecaster.job.stages import forecast_chunks
from forecaster.job.trained_state import train
from forecaster.lifecycle.phase import PHASES, Diagnosis
from forecaster.months import YEAR
from forecaster.settings import Settings


def replay(
    demand: Demand, origin: int, rows: Ints, settings: Settings
) -> Iterator[tuple[Panel, Diagnosis, Forecast]]:
    """What a run at `origin` would have forecast for `rows`, training and all."""
    then = replace(demand, catalogue=replace(demand.catalogue, origin=origin))
    chunks = forecast_chunks(then.catalogue, rows, train(then, settings), settings)
    return ((panel, diagnosis, forecast) for panel, diagnosis, _, forecast in chunks)


def score_origins(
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
