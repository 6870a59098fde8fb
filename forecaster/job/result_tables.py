"""A chunk's plan as rows of the output tables. The views' columns are filled in here."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Texts, divide
from forecaster.explanations.alert_messages import alert_message
from forecaster.explanations.reasons import fallback_texts, reason_texts
from forecaster.forecasting.intervals.distribution import Bands
from forecaster.history.days import days_ending_at
from forecaster.job.location_rows import location_rows
from forecaster.job.order_rows import order_rows
from forecaster.job.unchanged import Unchanged
from forecaster.months import YEAR, first_days
from forecaster.planning.factors import Factors, find_factors
from forecaster.planning.locations import Sites
from forecaster.planning.plan import Plan
from forecaster.planning.planner import Planner
from forecaster.planning.running_month import published_months
from forecaster.planning.stock import Stock
from forecaster.settings import Settings

_OPENING = tuple(f"opening_{name}" for name in ("quantity", *Bands._fields))
# Columns of `forecast` that are kept to judge it later, and that no view of it shows.
ARCHIVE_COLUMNS = (
    "lag_months",
    "baseline_quantity",
    "override_quantity",
    "stock_override",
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
    unchanged: pd.DataFrame  # no table: the SKUs that are left out of the four about the past


def result_tables(
    plan: Plan, sites: Sites | None, planner: Planner, unchanged: Unchanged, settings: Settings
) -> ResultTables:
    demand, skus = plan.demand, plan.panel.skus
    fallbacks, stock = fallback_texts(plan), planner.stock(plan)
    accuracy = plan.forecast.accuracy.sort_values(["row", "model"], kind="stable")
    kept = unchanged.past[plan.rows] & plan.modelled
    changes = plan.forecast.changes[~kept[plan.forecast.changes["row"].to_numpy(np.int64)]]
    changes = changes.assign(month=first_days(changes["month"]))
    mean, bands = published_months(plan)
    alerts = planner.alerts(plan, mean)
    messages = [alert_message(alert, fallbacks) for alert in alerts.itertuples()]
    alerts = alerts[["row", "kind", "units_at_stake", "value_at_stake", "weight"]].assign(
        message=_column(messages), max_alerts=settings.planning.max_alerts
    )
    factors = find_factors(plan, mean[:, : settings.forecast.horizon])
    by_sku = _skus(plan, planner, stock, factors, fallbacks, settings)
    by_sku.loc[kept, "held_out"] = unchanged.held_out[plan.rows[kept]]
    return ResultTables(
        sku=by_sku,
        forecast=_months(plan, planner, mean, bands, settings.forecast.horizon),
        accuracy=_with_codes(accuracy[plan.modelled[accuracy["row"].to_numpy()]], skus),
        history=demand.sales.frame(plan.rows[~kept], plan.origin),
        cleaning=_with_codes(changes.rename(columns={"month": "month_start"}), skus),
        stockout=demand.stockouts.frame(plan.rows[~kept], plan.origin).drop(columns="quantity"),
        alert=_with_codes(alerts, skus),
        location=location_rows(plan, sites, settings.forecast.horizon),
        orders=order_rows(plan, sites, stock, planner),
        unchanged=by_sku.loc[kept, ["sku"]],
    )


def _skus(
    plan: Plan,
    planner: Planner,
    stock: Stock,
    factors: Factors,
    fallbacks: Texts,
    settings: Settings,
) -> pd.DataFrame:
    demand, panel, rows = plan.demand, plan.panel, plan.rows
    sold = demand.sales.dense(rows, plan.origin - 2 * YEAR, plan.origin)
    held_out = np.where(plan.modelled[:, None], plan.forecast.held_out, np.nan)
    replaces = [[link.old for link in demand.links_to.get(row, ())] for row in rows]
    replaced_by = [[link.new for link in demand.links_from.get(row, ())] for row in rows]
    abc_class, xyz_class = planner.classes(rows)
    return pd.DataFrame(
        {
            "sku": _column(panel.skus),
            "phase": _column(plan.phase),
            "pattern": plan.diagnosis.pattern,
            "model": _column(plan.model),
            "reason": _column(reason_texts(plan, factors, fallbacks, settings.lifecycle)),
            "fallback": _column([text or None for text in fallbacks]),
            "failed": plan.forecast.failed.astype(np.int64),
            "age_months": np.nan_to_num(plan.origin - panel.first_sale).astype(np.int64),
            "first_sale_month": first_days(panel.first_sale),
            "last_sale_month": first_days(panel.last_sale),
            "peak_month": first_days(plan.milestones.peak),
            "end_of_life_month": first_days(plan.end_of_life),
            "curve": _column([curve and curve.to_json() for curve in plan.milestones.curves]),
            "season": _column(_lists(plan.forecast.season, 4)),
            "held_out": _column(_lists(held_out, 3)),
            "replaces": _column([", ".join(demand.skus[old]) or None for old in replaces]),
            "replaced_by": _column([", ".join(demand.skus[new]) or None for new in replaced_by]),
            "description": _column(demand.items.description[rows]),
            "family": _column([family or None for family in panel.families]),
            "unit_price": demand.items.price[rows],
            **stock._asdict(),
            "abc_class": abc_class,
            "xyz_class": xyz_class,
            "sales_12m": sold[:, YEAR:].sum(axis=1).round(6),
            "sales_previous_12m": sold[:, :YEAR].sum(axis=1).round(6),
            "end_date": days_ending_at(demand.items.end[rows]),
            "factors": _column(_factors(factors)),
        }
    )


def _months(plan: Plan, planner: Planner, mean: Floats, bands: Bands, horizon: int) -> pd.DataFrame:
    rows, origin = plan.rows, plan.origin
    sold = np.full(mean.shape, np.nan)
    sold[:, 0] = plan.sold
    numbers = {"quantity": mean, **bands._asdict(), "sold_to_date": sold}
    numbers |= zip(_OPENING, _opening(plan, np.array([mean, *bands])), strict=True)
    override, timely = (
        planner.overrides.dense(name, rows, origin, origin + horizon)
        for name in ("quantity", "timely")
    )
    frame = pd.DataFrame(
        {
            "sku": _column(plan.panel.skus.repeat(horizon)),
            "month_start": np.tile(first_days(origin + np.arange(horizon)), len(rows)),
            **{name: values[:, :horizon].round(6).ravel() for name, values in numbers.items()},
            "lift": np.minimum(plan.monthly_lift(), mean)[:, :horizon].round(6).ravel() + 0.0,
            "lag_months": np.tile(np.arange(horizon), len(rows)),
            "baseline_quantity": _baseline(plan).repeat(horizon),
            "override_quantity": np.where(timely == 1, override, np.nan).ravel(),
            "stock_override": override.ravel(),
        }
    )
    frame.insert(3, "units", np.floor(frame["quantity"] + 0.5).astype(np.int64))
    return frame


def _opening(plan: Plan, published: Floats) -> Floats:
    """The quantity and edges as they were before the running month; NaN where they are the same.

    A month that is forecast from its own first sales has none, and is never judged.
    """
    mean, bands = plan.monthly(plan.opening_rate, plan.opening_bands)
    opening = np.array([mean, *bands])
    same = (opening.round(6) == published.round(6)).all(axis=0)
    same[:, 0] = (same[:, 0] & (plan.sold == 0)) | (plan.model == "first_sales")
    return np.where(same, np.nan, opening)


def _baseline(plan: Plan) -> Floats:
    """The plain mean of the code's own last 12 months, or of as many as it has."""
    sales, rows, origin = plan.demand.sales, plan.rows, plan.origin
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
