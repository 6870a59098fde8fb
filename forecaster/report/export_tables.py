"""The tables of the spreadsheet, under headings that a planner reads."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from forecaster.months import label
from forecaster.report.published_views import PublishedViews

# Excel's number formats.
TEXT, MONTH, WHOLE, UNITS, MONEY, SHARE, INDEX = (
    "@", "yyyy-mm", "#,##0", "#,##0.0", "#,##0.00", "0%", "0.00",
)  # fmt: skip


@dataclass(frozen=True)
class Column:
    heading: str
    format: str
    values: list[Any]  # None for a blank


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    frozen: int  # the columns that stay in view
    marked: frozenset[tuple[int, int]] = frozenset()  # the (row, column) of each override


def forecast_table(views: PublishedViews) -> Table:
    skus, forecast = views.skus, views.forecast
    first, end = int(forecast["month"].min()), int(forecast["month"].max()) + 1
    months = views.dense(forecast, first, end, np.nan)
    before = [
        *_names(skus),
        _column("Phase", TEXT, skus["phase"]),
        _column("Class", TEXT, skus["abc_class"] + skus["xyz_class"]),
        _column("Sold, last 12 months", UNITS, skus["sales_12m"]),
        _column("Minimum stock", UNITS, skus["min_stock"]),
    ]
    after = [
        _column("Unit price", MONEY, skus["unit_price"]),
        _column("Lead time, days", WHOLE, skus["lead_time_days"]),
        _column("Service level", "0.0%", skus["service_level"]),
        _column("Turning point", MONTH, skus["peak_month"]),
        _column("End of life", MONTH, skus["end_of_life_month"]),
        _column("Demand left", UNITS, skus["remaining_demand"]),
        _column("Replaced by", TEXT, skus["replaced_by"]),
        _column("Model", TEXT, skus["model"]),
        _column("Last buy", UNITS, skus["last_buy"]),
    ]
    ahead = [_column(label(first + i), UNITS, pd.Series(v)) for i, v in enumerate(months.T)]
    typed = forecast[forecast["overridden"] == 1]
    marked = zip(typed["row"], typed["month"] - first + len(before), strict=True)
    return Table(before + ahead + after, 2, frozenset(marked))


def alerts_table(views: PublishedViews) -> Table:
    alerts = views.alerts.sort_values("priority")
    columns = [
        _column("Priority", WHOLE, alerts["priority"]),
        *_names(views.skus.iloc[alerts["row"]]),
        _column("Kind", TEXT, alerts["kind"]),
        _column("Units at stake", UNITS, alerts["units_at_stake"]),
        _column("Value at stake", MONEY, alerts["value_at_stake"]),
        _column("What happened", TEXT, alerts["message"]),
    ]
    return Table(columns, 2)


def accuracy_table(views: PublishedViews) -> Table:
    """Each SKU's published model on its held-out months, beside the baselines."""
    tried = views.accuracy
    chosen = tried[(tried["chosen"] == 1) & tried["mae"].notna()]

    def baseline(model: str) -> "pd.Series[Any]":
        return tried[tried["model"] == model].set_index("row")["mae"].reindex(chosen["row"])

    columns = [
        *_names(views.skus.iloc[chosen["row"]]),
        _column("Model", TEXT, chosen["model"]),
        _column("Months tested", WHOLE, chosen["months"]),
        _column("Miss a month (MAE)", INDEX, chosen["mae"]),
        _column("Miss of the 12-month mean", INDEX, baseline("moving_average")),
        _column("Miss of repeating last year", INDEX, baseline("seasonal_naive")),
        _column("Miss, share of sales", SHARE, chosen["relative_mae"]),
        _column("Bias, share of sales", SHARE, chosen["relative_error"]),
        _column("Cumulative error", UNITS, chosen["cumulative_error"]),
        _column("RMSE", INDEX, chosen["rmse"]),
        _column("Theil's T", INDEX, chosen["theil_t"]),
        _column("Bias share", SHARE, chosen["bias_share"]),
        _column("Variance share", SHARE, chosen["variance_share"]),
        _column("Covariance share", SHARE, chosen["covariance_share"]),
        _column("Janus", INDEX, chosen["janus"]),
    ]
    return Table(columns, 2)


TABLES = {"forecast": forecast_table, "alerts": alerts_table, "accuracy": accuracy_table}


def _names(skus: pd.DataFrame) -> list[Column]:
    return [_column(name, TEXT, skus[name.lower()]) for name in ("SKU", "Description", "Family")]


def _column(heading: str, number_format: str, values: "pd.Series[Any]") -> Column:
    cells = values.to_numpy()
    if cells.dtype.kind == "M":
        cells = cells.astype("M8[D]")
    elif cells.dtype.kind == "f":
        cells = cells.round(6)
    blank = values.isna().tolist()
    return Column(
        heading,
        number_format,
        [None if b else v for v, b in zip(cells.tolist(), blank, strict=True)],
    )
