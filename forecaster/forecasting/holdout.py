"""Try a model on some SKUs: fit it without the last months to score it, then on everything."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from forecaster.accuracy import indices
from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.forecasting.guard import Attempt, attempt
from forecaster.models.base import Form, Model, Series
from forecaster.months import YEAR


@dataclass(frozen=True)
class Trial:
    model: str
    rows: Ints  # positions in the panel; the arrays below have one row for each
    final: Attempt
    held_out: Floats  # (SKU, 12): forecasts of the last 12 months; NaN where not held out
    scores: dict[str, Floats]

    def frame(self, chosen: Bools, weight: Floats) -> pd.DataFrame:
        """Rows of the accuracy table, with `row` in place of the SKU's code."""
        return pd.DataFrame(
            {
                "row": self.rows,
                "model": self.model,
                "chosen": chosen.astype(np.int64),
                "weight": weight,
                **self.scores,
                "parameters": pd.Series(_parameter_texts(self.final), dtype=object),
                "note": pd.Series(np.where(self.final.usable, None, self.final.problem)),  # type: ignore[call-overload]
            }
        )


def held_out_months(age: Ints) -> Ints:
    """A year if two remain to fit on, and less for younger SKUs."""
    return np.select([age >= 3 * YEAR, age >= YEAR, age >= 6, age >= 2], [YEAR, 6, 3, 1], 0)


def last_year(values: Floats) -> Floats:
    """The last 12 columns, led by NaN if there are fewer."""
    recent = values[:, -YEAR:]
    return np.pad(recent, ((0, 0), (YEAR - recent.shape[1], 0)), constant_values=np.nan)


def try_form(
    model: Model, form: Form, series: Series, actual: Floats, rows: Ints, horizon: int
) -> Trial:
    """`actual` is `last_year` of the demand as sold, NaN where unknown, for every SKU."""
    own = series.take(rows)
    held_out, fit_rmse = np.full((len(rows), YEAR), np.nan), np.full(len(rows), np.nan)
    months = held_out_months(own.length)
    for count in np.unique(months[months > 0]):
        group = months == count
        past = own.take(group).before(int(count))
        earlier = attempt(form, model.min_months, past, int(count))
        held_out[group, -count:], fit_rmse[group] = earlier.forecast, earlier.fit_rmse(past)
    final = attempt(form, model.min_months, own, horizon)
    return Trial(model.name, rows, final, held_out, indices(held_out, actual[rows], fit_rmse))


def plain(value: Any) -> Any:
    """A value as JSON can hold it, to nine digits; None if it is not finite."""
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, float):
        return float(f"{value:.9g}") if value - value == 0 else None
    return value


def _parameter_texts(final: Attempt) -> list[str | None]:
    if not final.parameters:
        return [None] * len(final.problem)
    columns = (_entries(name, values) for name, values in final.parameters.items())
    rows = zip(final.usable.tolist(), zip(*columns, strict=True), strict=True)
    return [f"{{{', '.join(filter(None, row))}}}" if usable else None for usable, row in rows]


def _entries(name: str, values: Texts) -> list[str]:
    """`"name": value` for each SKU, or nothing. Smoothing constants repeat, hence the cache."""
    key = json.dumps(name)
    written: dict[float | str | None, str] = {None: ""}
    entries = []
    for value in values.tolist():
        if not isinstance(value, float | str | None):
            entries.append(f"{key}: {json.dumps(plain(value))}")
            continue
        if value not in written:
            shown = plain(value)
            written[value] = f"{key}: {shown if isinstance(shown, float) else json.dumps(shown)}"
        entries.append(written[value])
    return entries
