"""Replay the whole job at past origins, and score it on what then sold."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, divide, masked_mean
from forecaster.engine.batch import forecast_rows
from forecaster.engine.learning import learn
from forecaster.history.catalogue import Catalogue
from forecaster.job.result_tables import Outcome
from forecaster.lifecycle.phase import PHASES
from forecaster.months import YEAR
from forecaster.settings import Settings


def replay(catalogue: Catalogue, origin: int, rows: Ints, settings: Settings) -> Iterator[Outcome]:
    """What a run at `origin` would have forecast for `rows`, learning and all."""
    then = replace(catalogue, origin=origin)
    return forecast_rows(then, rows, learn(then, settings), settings)


def backtest(
    catalogue: Catalogue,
    rows: Ints,
    origins: Sequence[int],
    contenders: Mapping[str, Settings],
    progress: Callable[[int, int], None] | None = None,
) -> pd.DataFrame:
    """A row per phase and contender, the phase "all" first. Phases are the first contender's."""
    parts: list[pd.DataFrame] = []
    for origin in origins:
        selling = rows[catalogue.demand.sales_span(rows, origin)[1] >= origin - 2 * YEAR]
        phases = None
        for name, settings in contenders.items() if len(selling) else ():
            end = min(origin + settings.forecast.horizon, catalogue.origin)
            scored = pd.concat(
                _score(outcome, _actual(catalogue, outcome.rows, origin, end))
                for outcome in replay(catalogue, origin, selling, settings)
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


def _score(outcome: Outcome, actual: Floats) -> pd.DataFrame:
    known, months = np.isfinite(actual), actual.shape[1]
    mean, edges = outcome.mean[:, :months], {k: v[:, :months] for k, v in outcome.bands.items()}
    inside = {
        f"in_{band}": ((edges[f"lower_{band}"] <= actual) & (actual <= edges[f"upper_{band}"])).sum(
            axis=1
        )
        for band in (80, 95)
    }
    return pd.DataFrame(
        {
            "phase": outcome.skus["phase"].to_numpy(),
            "forecasts": known.any(axis=1).astype(int),
            "months": known.sum(axis=1),
            "rmse": np.sqrt(masked_mean((mean - actual) ** 2, known)),
            "level": masked_mean(actual, known),
            "sold": np.nansum(actual, axis=1),
            "expected": (mean * known).sum(axis=1),
            **inside,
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
