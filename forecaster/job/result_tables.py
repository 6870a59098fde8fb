"""A chunk's outlooks and plan as rows of the output tables. It changes no forecast."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Texts, divide
from forecaster.explanations.alert_messages import alert_message
from forecaster.explanations.factors import Factors, find_factors
from forecaster.explanations.reasons import fallback_texts, reason_texts
from forecaster.history.days import days_ending_at
from forecaster.job.chunk import Chunk
from forecaster.job.location_rows import location_rows
from forecaster.job.order_rows import order_rows
from forecaster.months import YEAR, first_days
from forecaster.outlook.outlook import Outlook
from forecaster.outlook.workings import Workings
from forecaster.uncertainty.bands import BAND_LEVELS

_FIGURES = ("quantity", *BAND_LEVELS)
_OPENING = tuple(f"opening_{name}" for name in _FIGURES)
# Columns of `forecast` that the views work with, or that judge it later, and that none shows.
ARCHIVE_COLUMNS = (
    "lag_months",
    "baseline_quantity",
    "override_quantity",
    "stock_override",
    "ended",
    *_OPENING,
)


@dataclass(frozen=True)
class ResultTables:
    """Named as in `warehouse.output.schema.results`."""

    sku: pd.DataFrame
    forecast: pd.DataFrame
    accuracy: pd.DataFrame
    history: pd.DataFrame
    cleaning: pd.DataFrame
    stockout: pd.DataFrame
    alert: pd.DataFrame
    location: pd.DataFrame
    orders: pd.DataFrame


def result_tables(chunk: Chunk) -> ResultTables:
    demand, outlooks, forecast = chunk.demand, chunk.outlooks, chunk.outlooks.forecast
    skus, rows, origin = outlooks.panel.skus, outlooks.rows, outlooks.origin
    fallbacks = fallback_texts(outlooks, demand)
    accuracy = forecast.accuracy.sort_values(["row", "model"], kind="stable")
    changes = forecast.changes.assign(month=first_days(forecast.changes["month"]))
    messages = [alert_message(alert, fallbacks) for alert in chunk.plan.alerts.itertuples()]
    alerts = chunk.plan.alerts[["row", "kind", "units_at_stake", "value_at_stake", "weight"]]
    alerts = alerts.assign(message=_column(messages), max_alerts=chunk.settings.planning.max_alerts)
    return ResultTables(
        sku=_skus(chunk, fallbacks),
        forecast=_months(chunk),
        accuracy=_with_codes(accuracy[outlooks.modelled[accuracy["row"].to_numpy()]], skus),
        history=demand.sales.frame(rows, origin),
        cleaning=_with_codes(changes.rename(columns={"month": "month_start"}), skus),
        stockout=demand.stockouts.frame(rows, origin).drop(columns="quantity"),
        alert=_with_codes(alerts, skus),
        location=location_rows(chunk),
        orders=order_rows(chunk),
    )


def _skus(chunk: Chunk, fallbacks: Texts) -> pd.DataFrame:
    demand, outlooks, settings = chunk.demand, chunk.outlooks, chunk.settings
    panel, rows = outlooks.panel, outlooks.rows
    factors = find_factors(outlooks, settings.forecast.horizon)
    reasons = reason_texts(outlooks, demand, factors, fallbacks, settings.lifecycle)
    sold = demand.sales.dense(rows, outlooks.origin - 2 * YEAR, outlooks.origin)
    held_out = np.where(outlooks.modelled[:, None], outlooks.forecast.held_out, np.nan)
    replaces = [[link.old for link in demand.links_to.get(row, ())] for row in rows]
    replaced_by = [[link.new for link in demand.links_from.get(row, ())] for row in rows]
    return pd.DataFrame(
        {
            "sku": _column(panel.skus),
            "phase": _column(outlooks.phase),
            "pattern": outlooks.diagnosis.pattern,
            "model": _column(outlooks.model),
            "reason": _column(reasons),
            "fallback": _column([text or None for text in fallbacks]),
            "failed": outlooks.failed.astype(np.int64),
            "age_months": np.nan_to_num(outlooks.origin - panel.first_sale).astype(np.int64),
            "first_sale_month": first_days(panel.first_sale),
            "last_sale_month": first_days(panel.last_sale),
            "peak_month": first_days(outlooks.milestones.peak),
            "end_of_life_month": first_days(outlooks.end_of_life),
            "curve": _column([curve and curve.to_json() for curve in outlooks.milestones.curves]),
            "season": _column(_lists(outlooks.season, 4)),
            "held_out": _column(_lists(held_out, 3)),
            "replaces": _column([", ".join(demand.skus[old]) or None for old in replaces]),
            "replaced_by": _column([", ".join(demand.skus[new]) or None for new in replaced_by]),
            "description": _column(demand.items.description[rows]),
            "family": _column([family or None for family in panel.families]),
            "unit_price": demand.items.price[rows],
            **chunk.plan.stock._asdict(),
            "abc_class": chunk.plan.abc_class,
            "xyz_class": chunk.plan.xyz_class,
            "sales_12m": sold[:, YEAR:].sum(axis=1).round(6),
            "sales_previous_12m": sold[:, :YEAR].sum(axis=1).round(6),
            "end_date": days_ending_at(demand.items.end[rows]),
            "factors": _column(_factors(factors)),
        }
    )


def _months(chunk: Chunk) -> pd.DataFrame:
    outlooks, horizon = chunk.outlooks, chunk.settings.forecast.horizon
    published = _with_bands(outlooks.statistical, horizon)
    numbers = dict(zip(_FIGURES, published, strict=True))
    numbers["sold_to_date"] = np.where(np.arange(horizon) == 0, outlooks.sold[:, None], np.nan)
    numbers |= zip(_OPENING, _opening(outlooks, published), strict=True)
    numbers["lift"] = np.minimum(outlooks.lift_units[:, :horizon], numbers["quantity"])
    override, timely = outlooks.overrides[:, :horizon], outlooks.facts.timely[:, :horizon]
    size = len(outlooks.rows)
    frame = pd.DataFrame(
        {
            "sku": _column(outlooks.panel.skus.repeat(horizon)),
            "month_start": np.tile(first_days(outlooks.origin + np.arange(horizon)), size),
            **{name: values.round(6).ravel() + 0.0 for name, values in numbers.items()},
            "lag_months": np.tile(np.arange(horizon), size),
            "baseline_quantity": _last_years_mean(chunk).repeat(horizon),
            "override_quantity": np.where(timely, override, np.nan).ravel(),
            "stock_override": override.ravel(),
            "ended": outlooks.past_end[:, :horizon].astype(np.int64).ravel(),
        }
    )
    frame.insert(3, "units", np.floor(frame["quantity"] + 0.5).astype(np.int64))
    return frame


def _with_bands(outlook: Outlook, horizon: int) -> Floats:
    """(figure, SKU, month ahead), in the order of `_FIGURES`."""
    return np.array([outlook.demand[:, :horizon], *outlook.bands(horizon).values()]).round(6)


def _opening(outlooks: Workings, published: Floats) -> Floats:
    """The figures as they were before the running month; NaN where they are the same.

    A month that is forecast from its own first sales has none, and is never judged.
    """
    unmoved = outlooks.opening is outlooks.statistical
    opening = published if unmoved else _with_bands(outlooks.opening, published.shape[2])
    same = (opening == published).all(axis=0)
    same[:, 0] = (same[:, 0] & (outlooks.sold == 0)) | (outlooks.model == "first_sales")
    return np.where(same, np.nan, opening)


def _last_years_mean(chunk: Chunk) -> Floats:
    """Of the code's own last 12 months, or of as many as it has."""
    sales, rows, origin = chunk.demand.sales, chunk.outlooks.rows, chunk.outlooks.origin
    months = np.minimum(np.nan_to_num(origin - sales.sales_span(rows, origin)[0]), YEAR)
    sold = np.maximum(sales.dense(rows, origin - YEAR, origin), 0.0).sum(axis=1)
    return divide(sold, months).round(6)


def _column(values: Texts | list[Any]) -> pd.Series:
    return pd.Series(values, dtype=object)


def _lists(values: Floats, decimals: int) -> list[str | None]:
    """Each row as a JSON list, with null for NaN; None where the whole row is NaN."""
    rows = zip(values.round(decimals).tolist(), np.isfinite(values).sum(axis=1), strict=True)
    return [json.dumps(row).replace("NaN", "null") if known else None for row, known in rows]


def _factors(factors: Factors) -> list[str | None]:
    """As JSON, without a `lift` or `on_sale` that is 1 throughout."""
    stored: list[str | None] = [None] * len(factors.level)
    always = {name: getattr(factors, name).tolist() for name in ("level", "trend", "season")}
    others = {name: getattr(factors, name) for name in ("lift", "on_sale")}
    moving = {name: (values != 1).any(axis=1) for name, values in others.items()}
    encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
    for i in np.flatnonzero(factors.known).tolist():
        own = {name: values[i] for name, values in always.items()}
        own |= {name: values[i].tolist() for name, values in others.items() if moving[name][i]}
        stored[i] = encode(own).replace("NaN", "null")
    return stored


def _with_codes(frame: pd.DataFrame, skus: Texts) -> pd.DataFrame:
    coded = frame.drop(columns="row").reset_index(drop=True)
    coded.insert(0, "sku", _column(skus[frame["row"].to_numpy(dtype=np.int64)]))
    return coded
