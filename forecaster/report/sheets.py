"""The data of the SKUs' sheets, a few hundred to a file."""

import json
from collections.abc import Iterator
from itertools import compress, pairwise
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Floats
from forecaster.explanations.explain import Published, Row, explain
from forecaster.history.cleaning.clean import CORRECTION, LEVEL_SHIFT
from forecaster.history.cleaning.supersession import reached
from forecaster.lifecycle.curve import LifeCurve
from forecaster.months import YEAR, month_of
from forecaster.report import data_files
from forecaster.report.orders import with_days
from forecaster.report.published_views import BANDS, FIGURES, INDICES, REALISED, PublishedViews

PER_FILE = 200
_CURVE_AHEAD = 10 * YEAR
_JSON = ("season", "held_out", "factors")
# The columns that the page draws or lists, and those that the sentences are made from.
_SHOWN = {
    "forecast": ["month", *FIGURES, *BANDS],
    "accuracy": ["model", "chosen", "weight", *INDICES, "note"],
    "cleaning": ["month", "cleaned", "reason"],
    "stockouts": ["month"],
}
_ORDERS = [
    "location", "status", "on_hand", "on_order", "min_stock", "demand_12m", "order_quantity",
    "arrival_date", "stockout_date", "short_quantity", "reason", "projection",
]  # fmt: skip
_SAID = {
    "forecast": [
        "month_start",
        "quantity",
        "lower_80",
        "upper_80",
        "statistical_quantity",
        "baseline",
        "lift",
        "sold_to_date",
    ],
    "accuracy": ["model", "chosen", "weight", "months", "mae", "relative_mae", "mean_error"],
    "cleaning": ["month_start", "quantity", "cleaned", "reason"],
    "stockouts": ["month_start"],
    "overrides": ["month_start", "quantity", "statistical_quantity", "status", "author", "note"],
    "alerts": ["priority", "message"],
    "realised": REALISED,
    "stale": ["month_start"],
}


def sheet_files(views: PublishedViews) -> Iterator[list[dict[str, Any]]]:
    sales = _Sales(views)
    for start in range(0, len(views.skus), PER_FILE):
        yield _sheets(views, sales, start, min(start + PER_FILE, len(views.skus)))


def _sheets(views: PublishedViews, sales: "_Sales", start: int, end: int) -> list[dict[str, Any]]:
    shown, said = {}, {}
    for name in _SAID:
        frame, spans = _rows_of(getattr(views, name), start, end)
        records = data_files.exact_rows(frame[_SAID[name]])
        said[name] = [records[span] for span in spans]
        if name in _SHOWN:
            lists = data_files.columns(frame[_SHOWN[name]]).items()
            shown[name] = [{key: values[span] for key, values in lists} for span in spans]
    if len(views.orders):
        frame, spans = _rows_of(views.orders, start, end)
        lists = data_files.columns(with_days(frame[_ORDERS])).items()
        shown["orders"] = [{key: values[span] for key, values in lists} for span in spans]
    skus = views.skus.iloc[start:end]
    sheets = data_files.rows(skus.drop(columns=["reason", "curve", *_JSON]))
    for i, (sheet, sku) in enumerate(zip(sheets, data_files.exact_rows(skus), strict=True)):
        sheet |= {name: rows[i] for name, rows in shown.items()}
        origin = sheet["forecast"]["month"][0]
        sheet |= sales.of(start + i, origin)
        sheet |= {name: sku[name] and json.loads(sku[name]) for name in _JSON}
        sheet |= _step(sheet["cleaning"])
        sheet["curve"] = _curve(sku, origin)
        sheet["words"] = explain(Published(sku, **{name: rows[i] for name, rows in said.items()}))
    return sheets


def _rows_of(frame: pd.DataFrame, start: int, end: int) -> tuple[pd.DataFrame, list[slice]]:
    """The rows of some SKUs, and where each SKU's are among them."""
    edges = frame["row"].to_numpy().searchsorted(np.arange(start, end + 1))
    spans = [slice(*pair) for pair in pairwise((edges - edges[0]).tolist())]
    return frame.iloc[edges[0] : edges[-1]], spans


def _step(cleaning: dict[str, list[Any]]) -> dict[str, Any]:
    """The first month at a new level, and the cleaned months without those rescaled to it.

    Drawn, these would look like sales that never were.
    """
    changes = list(zip(cleaning["month"], cleaning["reason"], strict=True))
    step = max((month + 1 for month, reason in changes if reason == LEVEL_SHIFT), default=None)
    kept = [step is None or month >= step or reason == CORRECTION for month, reason in changes]
    shown = {name: list(compress(values, kept)) for name, values in cleaning.items()}
    return {"step_month": step, "cleaning": shown}


def _curve(sku: Row, origin: int) -> dict[str, Any] | None:
    if not sku["curve"]:
        return None
    curve = LifeCurve.from_json(sku["curve"])
    dates = [month_of(day) for day in (sku["peak_month"], sku["end_of_life_month"]) if day]
    end = min(max([origin + YEAR, *dates]) + YEAR, origin + _CURVE_AHEAD)
    values = data_files.numbers(curve.sales(curve.start, end))
    return {"model": curve.model, "first": curve.start, "values": values}


class _Sales:
    """Monthly sales under a SKU's own code, and under the codes that it replaces."""

    def __init__(self, views: PublishedViews) -> None:
        history, skus = views.history, views.skus
        self._month, self._quantity = history["month"].to_numpy(), history["quantity"].to_numpy()
        self._edges = history["row"].to_numpy().searchsorted(np.arange(len(skus) + 1)).tolist()
        rows = {code: row for row, code in enumerate(skus["sku"].tolist())}
        self._replaced: dict[int, list[int]] = {}
        for row, listed in enumerate(skus["replaces"].fillna("")):
            codes = [listed] if listed in rows else listed.split(", ")  # a code may hold a comma
            self._replaced[row] = [rows[code] for code in codes if code in rows]

    def of(self, row: int, origin: int) -> dict[str, Any]:
        older = sorted(reached([row], self._replaced) - {row})
        starts = [months[0] for r in (row, *older) if len(months := self._month[self._span(r)])]
        first = int(min([origin, *starts]))
        inherited = (
            np.sum([self._dense(r, first, origin) for r in older], axis=0) if older else None
        )
        return {
            "first": first,
            "sales": data_files.numbers(self._dense(row, first, origin)),
            "inherited": None if inherited is None else data_files.numbers(inherited),
        }

    def _span(self, row: int) -> slice:
        return slice(self._edges[row], self._edges[row + 1])

    def _dense(self, row: int, first: int, end: int) -> Floats:
        month, quantity = self._month[self._span(row)], self._quantity[self._span(row)]
        values = np.zeros(end - first)
        values[month[month < end] - first] = quantity[month < end]
        return values
