"""The tables of the spreadsheet, under headings that a planner reads."""

from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from forecaster.history.edits import FORECAST, LEAD_TIME, NO_MONTH, PHASE, SERVICE_LEVEL
from forecaster.months import first_day, label
from forecaster.report.published_views import PublishedViews

# Excel's number formats.
TEXT, DAY, MONTH, WHOLE, UNITS, MONEY, SHARE, INDEX = (
    "@", "yyyy-mm-dd", "yyyy-mm", "#,##0", "#,##0.0", "#,##0.00", "0%", "0.00",
)  # fmt: skip
REMARK = "remark"  # as a field: what is typed there is the note of the row's changes
PERCENTAGE = "percentage"  # as a field: by how much a family's forecasts change


@dataclass(frozen=True)
class Column:
    heading: str
    format: str
    values: list[Any]  # None for a blank
    field: str | None = None  # what a planner changes by typing here: see `history/edits.py`
    month: date = NO_MONTH


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    marked: frozenset[tuple[int, int]] = frozenset()  # the (row, column) of each override and edit

    @property
    def length(self) -> int:
        return len(self.columns[0].values)


def forecast_table(views: PublishedViews) -> Table:
    skus, forecast = views.skus, views.forecast
    first, end = int(forecast["month"].min()), int(forecast["month"].max()) + 1
    months = views.dense(forecast, first, end, np.nan)
    before = [
        *_names(skus),
        column_of("Phase", TEXT, skus["phase"], PHASE),
        column_of("Class", TEXT, skus["abc_class"] + skus["xyz_class"]),
        column_of("Sold, last 12 months", UNITS, skus["sales_12m"]),
        column_of("Minimum stock", UNITS, skus["min_stock"]),
    ]
    after = [
        column_of("Unit price", MONEY, skus["unit_price"]),
        column_of("Lead time, days", WHOLE, skus["lead_time_days"], LEAD_TIME),
        column_of("Service level", "0.0%", skus["service_level"], SERVICE_LEVEL),
        column_of("Turning point", MONTH, skus["peak_month"]),
        column_of("End of life", MONTH, skus["end_of_life_month"]),
        column_of("Demand left", UNITS, skus["remaining_demand"]),
        column_of("Replaced by", TEXT, skus["replaced_by"]),
        column_of("Model", TEXT, skus["model"]),
        column_of("Last buy", UNITS, skus["last_buy"]),
    ]
    ahead = [
        column_of(label(month), UNITS, pd.Series(values), FORECAST, first_day(month))
        for month, values in enumerate(months.T, first)
    ]
    return Table(before + ahead + after)


def alerts_table(views: PublishedViews) -> Table:
    alerts = views.alerts.sort_values("priority")
    columns = [
        column_of("Priority", WHOLE, alerts["priority"]),
        *_names(views.skus.iloc[alerts["row"]]),
        column_of("Kind", TEXT, alerts["kind"]),
        column_of("Units at stake", UNITS, alerts["units_at_stake"]),
        column_of("Value at stake", MONEY, alerts["value_at_stake"]),
        column_of("What happened", TEXT, alerts["message"]),
    ]
    return Table(columns)


def accuracy_table(views: PublishedViews) -> Table:
    """Each SKU's published model on its held-out months, beside the baselines."""
    tried = views.accuracy
    chosen = tried[(tried["chosen"] == 1) & tried["mae"].notna()]

    def baseline(model: str) -> "pd.Series[Any]":
        return tried[tried["model"] == model].set_index("row")["mae"].reindex(chosen["row"])

    columns = [
        *_names(views.skus.iloc[chosen["row"]]),
        column_of("Model", TEXT, chosen["model"]),
        column_of("Months tested", WHOLE, chosen["months"]),
        column_of("Miss a month (MAE)", INDEX, chosen["mae"]),
        column_of("Miss of the 12-month mean", INDEX, baseline("moving_average")),
        column_of("Miss of repeating last year", INDEX, baseline("seasonal_naive")),
        column_of("Miss, share of sales", SHARE, chosen["relative_mae"]),
        column_of("Bias, share of sales", SHARE, chosen["relative_error"]),
        column_of("Cumulative error", UNITS, chosen["cumulative_error"]),
        column_of("RMSE", INDEX, chosen["rmse"]),
        column_of("Theil's T", INDEX, chosen["theil_t"]),
        column_of("Bias share", SHARE, chosen["bias_share"]),
        column_of("Variance share", SHARE, chosen["variance_share"]),
        column_of("Covariance share", SHARE, chosen["covariance_share"]),
        column_of("Janus", INDEX, chosen["janus"]),
    ]
    return Table(columns)


def orders_table(views: PublishedViews) -> Table:
    """By supplier, the most urgent first. Sites with nothing to do or to know are left out."""
    orders = views.orders
    idle = (orders["status"] == "unknown") & (orders["demand_12m"] == 0)
    idle |= (orders["status"] == "ok") & (orders["overdue_quantity"] == 0)
    orders = orders[~idle].sort_values(["supplier", "stockout_date", "row", "location"])
    columns = [
        *_names(views.skus.iloc[orders["row"]]),
        column_of("Supplier", TEXT, orders["supplier"]),
        column_of("Location", TEXT, orders["location"]),
        column_of("Status", TEXT, orders["status"]),
        column_of("Order", UNITS, orders["order_quantity"]),
        column_of("Order value", MONEY, orders["order_value"]),
        column_of("On hand", UNITS, orders["on_hand"]),
        column_of("On order", UNITS, orders["on_order"]),
        column_of("Overdue", UNITS, orders["overdue_quantity"]),
        column_of("Minimum stock", UNITS, orders["min_stock"]),
        column_of("Runs out", DAY, orders["stockout_date"]),
        column_of("Short by", UNITS, orders["short_quantity"]),
        column_of("Excess", UNITS, orders["excess_quantity"]),
        column_of("Excess value", MONEY, orders["excess_value"]),
        column_of("Could come from", TEXT, orders["transfer_from"]),
        column_of("Why", TEXT, orders["reason"]),
    ]
    return Table(columns)


TABLES = {
    "forecast": forecast_table,
    "orders": orders_table,
    "alerts": alerts_table,
    "accuracy": accuracy_table,
}


def _names(skus: pd.DataFrame) -> list[Column]:
    return [column_of(name, TEXT, skus[name.lower()]) for name in ("SKU", "Description", "Family")]


def column_of(
    heading: str,
    number_format: str,
    values: "pd.Series[Any]",
    field: str | None = None,
    month: date = NO_MONTH,
) -> Column:
    cells = values.to_numpy()
    if cells.dtype.kind == "M":
        cells = cells.astype("M8[D]")
    elif cells.dtype.kind == "f":
        cells = cells.round(6)
        if number_format == UNITS and field != FORECAST and not np.nansum(cells % 1):
            number_format = WHOLE
    blank = values.isna().tolist()
    return Column(
        heading,
        number_format,
        [None if b else v for v, b in zip(cells.tolist(), blank, strict=True)],
        field,
        month,
    )
