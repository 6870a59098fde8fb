"""A scored fit as rows of the accuracy table."""

import json
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.holdout import ScoredFit
from forecaster.models.base import Fit


def accuracy_rows(scored: ScoredFit, chosen: Bools, weight: Floats) -> pd.DataFrame:
    """With `row` in place of the SKU's code."""
    return pd.DataFrame(
        {
            "row": scored.rows,
            "model": scored.model,
            "chosen": chosen.astype(np.int64),
            "weight": weight,
            **scored.scores,
            "parameters": pd.Series(_parameter_texts(scored.fit), dtype=object),
            "note": pd.Series(np.where(scored.fit.usable, None, scored.fit.refusal)),  # type: ignore[call-overload]
        }
    )


def _json_value(value: Any) -> Any:
    """A value as JSON can hold it, to nine digits; None if it is not finite."""
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, float):
        return float(f"{value:.9g}") if value - value == 0 else None
    return value


def _parameter_texts(fit: Fit) -> list[str | None]:
    if not fit.parameters:
        return [None] * len(fit.refusal)
    columns = (_entries(name, values) for name, values in fit.parameters.items())
    rows = zip(fit.usable.tolist(), zip(*columns, strict=True), strict=True)
    return [f"{{{', '.join(filter(None, row))}}}" if usable else None for usable, row in rows]


def _entries(name: str, values: Texts) -> list[str]:
    """`"name": value` for each SKU, or nothing. Smoothing constants repeat, hence the cache."""
    key = json.dumps(name)
    written: dict[float | str | None, str] = {None: ""}
    entries = []
    for value in values.tolist():
        if not isinstance(value, float | str | None):
            entries.append(f"{key}: {json.dumps(_json_value(value))}")
            continue
        if value not in written:
            shown = _json_value(value)
            written[value] = f"{key}: {shown if isinstance(shown, float) else json.dumps(shown)}"
        entries.append(written[value])
    return entries
