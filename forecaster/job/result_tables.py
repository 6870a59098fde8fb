"""What the engine hands back for a chunk of SKUs."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts
from forecaster.explanations.reasons import phase_reason
from forecaster.forecasting.forecast import Choice
from forecaster.forecasting.intervals.distribution import Spread, bands
from forecaster.history.catalogue import Panel
from forecaster.lifecycle.milestones import Milestones
from forecaster.lifecycle.phase import Diagnosis
from forecaster.months import first_days
from forecaster.settings.forecast import LifecycleSettings


@dataclass(frozen=True)
class Outcome:
    rows: Ints  # positions in the catalogue; `skus` and the arrays have one row for each
    skus: pd.DataFrame  # the engine's columns of `forecast_sku_current`
    mean: Floats  # (SKU, month ahead): the horizon, and never less than a year
    bands: dict[str, Floats]  # each shaped like `mean`
    spread: Spread
    trials: pd.DataFrame  # rows of `forecast_accuracy_current`
    cleaned: pd.DataFrame  # rows of `forecast_cleaning_current`


def assemble(
    panel: Panel, found: Diagnosis, life: Milestones, choice: Choice, rules: LifecycleSettings
) -> Outcome:
    origin, mean = panel.series.origin, choice.mean.copy()
    phase, model = found.phase.copy(), choice.model.copy()
    reason = [
        f"{phase_reason(found, row, panel.first_sale, panel.last_sale, rules)} {why} {fallback}"
        for row, (why, fallback) in enumerate(zip(choice.why, choice.fallback, strict=True))
    ]
    edges = bands(choice.spread, mean)
    # A SKU that first sold this month has no whole month yet; what it has sold is all we know.
    for row in np.flatnonzero(np.isnan(panel.first_sale) & (panel.running > 0)):
        phase[row], model[row], mean[row] = "introduction", "first_sales", panel.running[row]
        reason[row] = "New: first sold this month. Short history: each month repeats those sales."
        for name, times in zip(edges, (0, 0, 4, 8), strict=True):
            edges[name][row] = times * mean[row]
    skus = pd.DataFrame(
        {
            "sku": _column(panel.skus),
            "phase": phase,
            "pattern": found.pattern,
            "model": model,
            "reason": [text.strip() for text in reason],
            "fallback": _column(np.where(choice.fallback == "", None, choice.fallback)),  # type: ignore[call-overload]
            "failed": choice.broke.astype(np.int64),
            "age_months": np.nan_to_num(origin - panel.first_sale).astype(np.int64),
            "first_sale_month": first_days(panel.first_sale),
            "last_sale_month": first_days(panel.last_sale),
            "peak_month": first_days(life.peak),
            "end_of_life_month": first_days(life.end_of_life),
            "curve": _column([curve and json.dumps(curve) for curve in life.curves]),
            "season": _column(_lists(choice.season, 4)),
            "held_out": _column(_lists(choice.held_out, 3)),
        }
    )
    trials = choice.trials.sort_values(["row", "model"], kind="stable")
    trials = trials[model[trials["row"].to_numpy()] != "first_sales"]
    cleaned = choice.cleaned
    if cleaned is None:
        cleaned = pd.DataFrame(columns=["row", "month", "quantity", "cleaned", "reason"])
    cleaned = cleaned.assign(month=first_days(cleaned["month"]))
    return Outcome(
        panel.rows,
        skus,
        mean,
        edges,
        choice.spread,
        _with_codes(trials, panel.skus),
        _with_codes(cleaned.rename(columns={"month": "month_start"}), panel.skus),
    )


def _column(values: Texts | list[Any]) -> pd.Series:
    return pd.Series(values, dtype=object)


def _lists(values: Floats, decimals: int) -> list[str | None]:
    """Each row as a JSON list, with null for NaN; None where the whole row is NaN."""
    known = np.isfinite(values).sum(axis=1) > 0
    rows = zip(values.round(decimals).tolist(), known, strict=True)
    return [
        json.dumps(row).replace("NaN", "null") if any_known else None for row, any_known in rows
    ]


def _with_codes(frame: pd.DataFrame, skus: Texts) -> pd.DataFrame:
    coded = frame.drop(columns="row").reset_index(drop=True)
    coded.insert(0, "sku", _column(skus[frame["row"].to_numpy(dtype=np.int64)]))
    return coded
