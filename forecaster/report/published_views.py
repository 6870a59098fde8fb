"""The published views at one moment, with the SKUs numbered in the order people list them."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import sqlalchemy as sa

from forecaster.arrays import Floats
from forecaster.history.edits import Edit, Target
from forecaster.months import YEAR, first_day, month_of, months_of
from forecaster.settings import Settings
from forecaster.warehouse.output.batches import standing_edits
from forecaster.warehouse.output.read_views import read_together, read_view
from forecaster.warehouse.output.since_run import stale_months

RECENT_MONTHS = 2 * YEAR
BANDS = ["lower_80", "upper_80", "lower_95", "upper_95"]
INDICES = [
    "months", "mae", "relative_mae", "rmse", "mean_error", "cumulative_error", "relative_error",
    "theil_t", "bias_share", "variance_share", "covariance_share", "janus",
]  # fmt: skip
FIGURES = ["quantity", "statistical_quantity", "overridden", "baseline", "lift", "sold_to_date"]
REALISED = ["month_start", "lag_months", "actual", "quantity", "baseline_quantity"]
_DIGITS = re.compile(r"[0-9]+")


@dataclass(frozen=True)
class PublishedViews:
    """Frames of SKUs' rows are sorted by `row`, the place in `skus`, and then by any `month`."""

    runs: pd.DataFrame  # newest first
    skus: pd.DataFrame
    forecast: pd.DataFrame
    accuracy: pd.DataFrame
    alerts: pd.DataFrame
    orders: pd.DataFrame
    history: pd.DataFrame  # for a spreadsheet, only the recent months
    edits: Mapping[Target, Edit]  # only for a spreadsheet, which does without the rest
    cleaning: pd.DataFrame
    stockouts: pd.DataFrame
    overrides: pd.DataFrame
    realised: pd.DataFrame  # at lag 0
    families: pd.DataFrame
    value_added: pd.DataFrame
    stale: pd.DataFrame

    @cached_property
    def run(self) -> "pd.Series[Any]":
        """The published full run, or the last single-SKU run if there has been no other kind."""
        good = self.runs[self.runs["status"] == "succeeded"]
        full = good[good["scope"] == "full"]
        return (full if len(full) else good).iloc[0]

    @property
    def origin(self) -> int:
        return month_of(self.run["origin_month"])

    @cached_property
    def horizon(self) -> int:
        """The months that the run forecast."""
        last = self.forecast.groupby("row")["month"].max()
        of_the_run = last[self.skus["run_id"].to_numpy()[last.index] == self.run["run_id"]]
        return max(int((of_the_run if len(of_the_run) else last).max()) + 1 - self.origin, 1)

    @cached_property
    def year_ahead(self) -> Floats:
        """Each SKU's final forecast for 12 months, or for the horizon if that is shorter."""
        rows, months = self.forecast.groupby("row"), min(self.horizon, YEAR)
        ahead = self.forecast[rows.cumcount() < months]
        return np.bincount(ahead["row"], ahead["quantity"], len(self.skus)).astype(float)

    def dense(self, rows: pd.DataFrame, first: int, end: int, absent: float = 0.0) -> Floats:
        """The rows' `quantity` by (SKU, month)."""
        values = np.full((len(self.skus), end - first), absent)
        row, month = rows["row"].to_numpy(), rows["month"].to_numpy()
        inside = (month >= first) & (month < end)
        values[row[inside], month[inside] - first] = rows["quantity"].to_numpy()[inside]
        return values


def read_published(settings: Settings, detail: bool = True) -> PublishedViews:
    """Everything is read before anything is worked out: on SQLite, a reader holds up writers."""
    frames, edits = read_together(
        settings, lambda db: (_read(db, detail), {} if detail else standing_edits(db))
    )
    skus = frames.pop("skus")
    codes = skus["sku"].tolist()
    skus = skus.iloc[sorted(range(len(codes)), key=lambda i: _natural(codes[i]))]
    places = {code: row for row, code in enumerate(skus["sku"].tolist())}
    for name, frame in frames.items():
        if "sku" in frame:
            frames[name] = _numbered(frame, places)
    frames["runs"] = frames["runs"].sort_values("run_id", ascending=False)
    return PublishedViews(skus=skus.reset_index(drop=True), edits=edits, **frames)


def _read(db: sa.Connection, detail: bool) -> dict[str, pd.DataFrame]:
    def of_skus(view: str, columns: list[str], **where: object) -> pd.DataFrame:
        return read_view(db, view, columns=["sku", *columns], where=where)

    frames = {
        "runs": read_view(db, "forecast_runs"),
        "skus": read_view(db, "forecast_sku_current"),
        "forecast": of_skus("forecast_current", ["month_start", *FIGURES, *BANDS]),
        "accuracy": of_skus(
            "forecast_accuracy_current", ["model", "chosen", "weight", *INDICES, "note"]
        ),
        "alerts": read_view(db, "forecast_alerts_current"),
        "orders": read_view(db, "forecast_orders_current"),
    }
    recent = first_day(month_of(frames["forecast"]["month_start"].min()) - RECENT_MONTHS)
    frames["history"] = read_view(
        db,
        "forecast_history_current",
        columns=["sku", "month_start", "quantity"],
        since=None if detail else recent,
    )
    details: dict[str, Callable[[], pd.DataFrame]] = {
        "cleaning": lambda: read_view(db, "forecast_cleaning_current"),
        "stockouts": lambda: read_view(db, "forecast_stockouts_current"),
        "overrides": lambda: read_view(db, "forecast_overrides_current"),
        "realised": lambda: of_skus("forecast_realised", REALISED, lag_months=0),
        "families": lambda: read_view(db, "forecast_family_current"),
        "value_added": lambda: read_view(db, "forecast_value_added"),
        "stale": lambda: stale_months(db),
    }
    return frames | {name: read() if detail else pd.DataFrame() for name, read in details.items()}


def _natural(code: str) -> tuple[str, str]:
    """Puts A9 before A10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(24), code.casefold()), code


def _numbered(frame: pd.DataFrame, places: dict[str, int]) -> pd.DataFrame:
    """Without the rows of codes that are not published, such as an override that waits."""
    row = np.array([places.get(code, -1) for code in frame["sku"].tolist()], dtype=np.int64)
    frame, keys = frame.drop(columns="sku").assign(row=row), [row]
    if "month_start" in frame:
        frame["month"] = months_of(frame["month_start"])
        keys.insert(0, frame["month"].to_numpy())
    order = np.lexsort(keys)
    return frame.take(order[row[order] >= 0]).reset_index(drop=True)
