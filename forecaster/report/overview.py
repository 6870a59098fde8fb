"""The data of the overview: what it says of the whole catalogue, and its table of SKUs."""

import json
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, divide
from forecaster.explanations.explain import BASELINES
from forecaster.explanations.reasons import model_title
from forecaster.months import YEAR, first_day
from forecaster.report import data_files
from forecaster.report.published_views import PublishedViews

_TOTAL_MONTHS = 5 * YEAR
_TREND_MONTHS = 2 * YEAR
_LISTED = [
    "sku", "description", "family", "phase", "sales_12m", "min_stock", "end_of_life_month",
    "last_buy",
]  # fmt: skip


def summary(views: PublishedViews) -> dict[str, Any]:
    skus = views.skus.assign(ahead=views.year_ahead)
    phases = skus.groupby("phase").agg(count=("sku", "size"), ahead=("ahead", "sum"))
    alerts = views.alerts.sort_values("priority")
    named = skus[["sku", "description"]].iloc[alerts["row"]].set_axis(alerts.index)
    return {
        "origin": views.origin,
        "horizon": views.horizon,
        "health": _health(views),
        "skuCount": len(skus),
        "unpriced": int(skus["unit_price"].isna().sum()),
        "stockUnits": float(skus["min_stock"].sum()),
        "stockValue": float((skus["min_stock"] * skus["unit_price"]).sum()),
        "totals": _totals(views),
        "phases": data_files.rows(phases.reset_index()),
        "heldOut": held_out_accuracy(views),
        "realised": data_files.rows(views.value_added.sort_values("lag_months")),
        "alerts": data_files.rows(pd.concat([named, alerts], axis=1)),
        "endingCount": int(_ending(views).sum()),
        "families": data_files.rows(
            views.families.sort_values("forecast_quantity", ascending=False)
        ),
        "models": [(name, model_title(name)) for name in views.accuracy["model"].unique()],
    }


def sku_table(views: PublishedViews) -> dict[str, list[Any]]:
    """By column, which is smaller and quicker to load than by row."""
    skus, every = views.skus, np.arange(len(views.skus))
    applied = views.overrides[views.overrides["status"] == "applied"]
    table = skus[_LISTED].assign(
        classes=skus["abc_class"] + skus["xyz_class"],
        ahead=views.year_ahead,
        growth=_growth(views),
        alert=np.isin(every, views.alerts["row"]).astype(int),
        ending=_ending(views).astype(int),
        override=np.isin(every, applied["row"]).astype(int),
        fallback=skus["fallback"].notna().astype(int),
    )
    return data_files.columns(table) | {"trend": _trends(views)}


def held_out_accuracy(views: PublishedViews) -> dict[str, Any]:
    """The misses of the published models and the baselines, over the same SKUs and months.

    Both are shares of sales: `total` adds up each SKU's miss on the sum of its held-out months,
    and `monthly` its miss in each of them (WAPE).
    """
    scored = views.accuracy.dropna(subset="mae")
    live = views.skus["phase"].to_numpy()[scored["row"]] != "dormant"  # these have no rivals
    chosen = scored[(scored["chosen"] == 1) & live].set_index("row")
    methods, shared = {"The forecast": chosen}, chosen.index
    for model, title in BASELINES.items():
        rival = scored[scored["model"] == model].set_index("row").reindex(chosen.index)
        rival = rival[rival["months"] == chosen["months"]]
        if len(rival) > len(chosen) / 2:  # policy `classic` scores it for a few SKUs at most
            methods[title.capitalize()], shared = rival, shared.intersection(rival.index)
    chosen = chosen.loc[shared]
    sold = (chosen["mae"] / chosen["relative_mae"]).fillna(0.0)
    for row in chosen.index[chosen["mae"] == 0]:  # it sold what was forecast
        forecast = json.loads(views.skus["held_out"].iloc[row] or "[0]")
        sold[row] = np.nanmean(np.array(forecast, dtype=float))
    sales = (sold * chosen["months"]).sum()
    misses = [
        {
            "method": name,
            "total": float(rows.loc[shared, "cumulative_error"].abs().sum() / sales),
            "monthly": float(rows.loc[shared, "mae"] @ chosen["months"] / sales),
        }
        for name, rows in methods.items()
        if sales > 0
    ]
    return {"skuCount": len(chosen), "misses": misses}


def _growth(views: PublishedViews) -> Floats:
    """On the last 12 months, if the code was on sale for all of them."""
    skus = views.skus
    took_over = skus["replaces"].notna() & (skus["sales_previous_12m"] <= 0)
    sold = skus["sales_12m"].where((skus["age_months"] >= YEAR) & ~took_over, 0.0).clip(lower=0)
    return divide(views.year_ahead, sold.to_numpy(), np.nan) - 1


def _ending(views: PublishedViews) -> Bools:
    """The SKUs whose end of life is in the next 12 months."""
    first, last = (pd.Timestamp(first_day(views.origin + ahead)) for ahead in (0, YEAR - 1))
    return pd.to_datetime(views.skus["end_of_life_month"]).between(first, last).to_numpy()


def _health(views: PublishedViews) -> dict[str, Any]:
    run, skus = views.run, views.skus
    later = views.runs[views.runs["run_id"] > run["run_id"]]
    failed = later[(later["scope"] == "full") & (later["status"] == "failed")]
    return {
        "runId": int(run["run_id"]),
        "asOf": run["as_of"].date(),
        "finishedAt": run["finished_at"].isoformat(timespec="seconds") + "Z",
        "full": run["scope"] == "full",
        "rerun": int((skus["run_id"] != run["run_id"]).sum()),
        "fallbacks": int(skus["fallback"].notna().sum()),
        "warnings": (run["warnings"] or "").splitlines(),
        "laterFailure": next(iter(data_files.rows(failed[["run_id", "error"]].head(1))), None),
    }


def _totals(views: PublishedViews) -> dict[str, Any]:
    origin, prices = views.origin, views.skus["unit_price"].fillna(0.0).to_numpy()
    first = max(origin - _TOTAL_MONTHS, int(views.history["month"].to_numpy().min(initial=origin)))
    values = _timeline(views, first, origin + views.horizon)
    return {
        "first": first,
        "units": data_files.numbers(values.sum(axis=0)),
        "value": data_files.numbers(prices @ values),
    }


def _timeline(views: PublishedViews, first: int, end: int) -> Floats:
    """Sales, then the forecast, which starts later for a SKU run again in a later month."""
    forecast = views.dense(views.forecast, first, end, np.nan)
    forecast[:, : views.origin - first] = np.nan
    return np.where(np.isnan(forecast), views.dense(views.history, first, end), forecast)


def _trends(views: PublishedViews) -> list[str]:
    """Each SKU's small chart: a letter a month, from "a" for nothing to "z" for its most."""
    end = views.origin + min(views.horizon, YEAR)
    values = _timeline(views, views.origin - _TREND_MONTHS, end).clip(0)
    heights = np.rint(25 * divide(values, values.max(axis=1, keepdims=True)))
    return [row.tobytes().decode() for row in (heights + ord("a")).astype(np.uint8)]
