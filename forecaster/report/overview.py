"""The data of the overview: what it says of the whole catalogue, and its table of SKUs."""

import json
from typing import Any

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, divide
from forecaster.explanations.explain import BASELINES
from forecaster.explanations.reasons import model_title
from forecaster.months import YEAR
from forecaster.report import data_files
from forecaster.report.published_views import Edition

_TOTAL_MONTHS = 5 * YEAR
_TREND_MONTHS = 2 * YEAR
_LISTED = [
    "sku", "description", "family", "phase", "sales_12m", "min_stock", "end_of_life_month",
]  # fmt: skip


def summary(edition: Edition) -> dict[str, Any]:
    skus = edition.skus.assign(ahead=edition.year_ahead)
    phases = skus.groupby("phase").agg(count=("sku", "size"), ahead=("ahead", "sum"))
    alerts = edition.alerts.sort_values("priority")
    named = skus[["sku", "description"]].iloc[alerts["row"]].set_axis(alerts.index)
    return {
        "origin": edition.origin,
        "horizon": edition.horizon,
        "health": _health(edition),
        "skuCount": len(skus),
        "unpriced": int(skus["unit_price"].isna().sum()),
        "stockUnits": float(skus["min_stock"].sum()),
        "stockValue": float((skus["min_stock"] * skus["unit_price"]).sum()),
        "totals": _totals(edition),
        "phases": data_files.rows(phases.reset_index()),
        "heldOut": held_out_accuracy(edition),
        "realised": data_files.rows(edition.value_added.sort_values("lag_months")),
        "alerts": data_files.rows(pd.concat([named, alerts], axis=1)),
        "families": data_files.rows(
            edition.families.sort_values("forecast_quantity", ascending=False)
        ),
        "models": [(name, model_title(name)) for name in edition.accuracy["model"].unique()],
    }


def sku_table(edition: Edition) -> dict[str, list[Any]]:
    """By column, which is smaller and quicker to load than by row."""
    skus, every = edition.skus, np.arange(len(edition.skus))
    applied = edition.overrides[edition.overrides["status"] == "applied"]
    table = skus[_LISTED].assign(
        classes=skus["abc_class"] + skus["xyz_class"],
        ahead=edition.year_ahead,
        alert=np.isin(every, edition.alerts["row"]).astype(int),
        override=np.isin(every, applied["row"]).astype(int),
        fallback=skus["fallback"].notna().astype(int),
    )
    return data_files.columns(table) | {"trend": _trends(edition)}


def held_out_accuracy(edition: Edition) -> dict[str, Any]:
    """WAPE on held-out months, of the published models and the baselines, over the same SKUs."""
    scored = edition.accuracy.dropna(subset="mae")
    live = edition.skus["phase"].to_numpy()[scored["row"]] != "dormant"  # these have no rivals
    chosen = scored[(scored["chosen"] == 1) & live].set_index("row")
    missed = pd.DataFrame({"The forecast": chosen["mae"]})
    for model, title in BASELINES.items():
        rival = scored[scored["model"] == model].set_index("row").reindex(chosen.index)
        mae = rival["mae"].where(rival["months"] == chosen["months"])
        if mae.count() > len(chosen) / 2:  # policy `classic` scores it for a few SKUs at most
            missed[title.capitalize()] = mae
    missed = missed.dropna()
    chosen = chosen.loc[missed.index]
    sold = (chosen["mae"] / chosen["relative_mae"]).fillna(0.0)
    for row in chosen.index[chosen["mae"] == 0]:  # it sold what was forecast
        forecast = json.loads(edition.skus["held_out"].iloc[row] or "[0]")
        sold[row] = np.nanmean(np.array(forecast, dtype=float))
    total = (sold * chosen["months"]).sum()
    wapes = [(name, float(missed[name] @ chosen["months"] / total)) for name in missed if total > 0]
    return {"skuCount": len(chosen), "wapes": wapes}


def _health(edition: Edition) -> dict[str, Any]:
    run, skus = edition.run, edition.skus
    later = edition.runs[edition.runs["run_id"] > run["run_id"]]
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


def _totals(edition: Edition) -> dict[str, Any]:
    origin, prices = edition.origin, edition.skus["unit_price"].fillna(0.0).to_numpy()
    first = max(
        origin - _TOTAL_MONTHS, int(edition.history["month"].to_numpy().min(initial=origin))
    )
    values = _timeline(edition, first, origin + edition.horizon)
    return {
        "first": first,
        "units": data_files.numbers(values.sum(axis=0)),
        "value": data_files.numbers(prices @ values),
    }


def _timeline(edition: Edition, first: int, end: int) -> Floats:
    """Sales, then the forecast, which starts later for a SKU run again in a later month."""
    forecast = edition.dense(edition.forecast, first, end, np.nan)
    forecast[:, : edition.origin - first] = np.nan
    return np.where(np.isnan(forecast), edition.dense(edition.history, first, end), forecast)


def _trends(edition: Edition) -> list[str]:
    """Each SKU's small chart: a letter a month, from "a" for nothing to "z" for its most."""
    end = edition.origin + min(edition.horizon, YEAR)
    values = _timeline(edition, edition.origin - _TREND_MONTHS, end).clip(0)
    heights = np.rint(25 * divide(values, values.max(axis=1, keepdims=True)))
    return [row.tobytes().decode() for row in (heights + ord("a")).astype(np.uint8)]
