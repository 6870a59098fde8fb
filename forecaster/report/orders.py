"""The data of the report's order lists."""

from typing import Any

import numpy as np
import pandas as pd

from forecaster.report import data_files
from forecaster.report.published_views import PublishedViews

# The reasons would be most of the file, so the page takes each from its SKU's sheet.
_LISTED = [
    "row", "location", "supplier", "status", "on_hand", "on_order", "order_quantity",
    "order_value", "stockout_date", "short_quantity", "excess_quantity", "excess_value",
    "transfer_from", "transfer_quantity",
]  # fmt: skip
_NAMED = 3  # SKUs whose stock is not known
_DAYS = ("stockout_date", "arrival_date")


def has_stock(views: PublishedViews) -> bool:
    return bool(views.orders["on_hand"].notna().any())


def to_order(orders: pd.DataFrame) -> "pd.Series[bool]":
    return (orders["order_quantity"] > 0) | (orders["status"] == "check")


def orders_summary(views: PublishedViews) -> dict[str, Any] | None:
    if not has_stock(views):
        return None
    orders = views.orders
    unknown = (orders["status"] == "unknown") & (orders["demand_12m"] > 0)
    lists = {
        "order": _totals(orders["order_value"][to_order(orders)]),
        "short": _totals(orders["order_value"][orders["short_quantity"] > 0]),
        "excess": _totals(orders["excess_value"][orders["excess_quantity"] > 0]),
    }
    largest = orders[unknown].sort_values("demand_12m", ascending=False)["row"].unique()[:_NAMED]
    named = views.skus["sku"].iloc[largest].tolist()
    return {"lists": lists, "unknown": int(unknown.sum()), "unknownSkus": named}


def _totals(values: pd.Series) -> dict[str, float]:
    return {"lines": len(values), "costed": int(values.count()), "value": float(values.sum())}


def order_list(views: PublishedViews) -> dict[str, list[Any]]:
    """The sites that need something done, by column. `row` is the SKU's place in `skus`."""
    orders = views.orders[~views.orders["status"].isin(["ok", "unknown"])]
    return data_files.columns(with_days(orders[_LISTED]))


def with_days(orders: pd.DataFrame) -> pd.DataFrame:
    """With dates as text, for the page takes other dates for months."""
    days = {name: orders[name].to_numpy().astype("M8[D]") for name in _DAYS if name in orders}
    text = {name: np.where(np.isnat(d), None, d.astype(str)) for name, d in days.items()}  # type: ignore[call-overload]
    return orders.assign(**{k: pd.Series(v, orders.index, dtype=object) for k, v in text.items()})
