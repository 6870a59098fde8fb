"""The workbook's tables with the cells that a planner may change, and the record of those cells."""

import secrets
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from typing import Any

import pandas as pd

from forecaster.files.planner_workbook.original import FAMILY, NOTE, SEEN_HEADING, Original
from forecaster.history.codes import Codes
from forecaster.history.edits import END_DATE, FORECAST, SEEN, SOLD, Target, Value
from forecaster.months import first_day, label
from forecaster.report.export_tables import (
    DAY,
    PERCENTAGE,
    REMARK,
    TEXT,
    UNITS,
    WHOLE,
    Column,
    Table,
    column_of,
)
from forecaster.report.published_views import RECENT_MONTHS, PublishedViews


def editable(
    tables: Mapping[str, Table], views: PublishedViews, codes: Codes
) -> tuple[dict[str, Table], Original]:
    tables = dict(tables)
    edits: dict[Target, Value] = {}
    alerts: dict[Target, float] = {}
    columns: list[Column] = []
    families: dict[str, list[str]] = {}
    if "forecast" in tables:
        tables["forecast"], edits = _with_edits(_widened(tables["forecast"], views), views, codes)
        columns = [c for c in tables["forecast"].columns if c.field not in (None, REMARK)]
        families = {str(name): skus.tolist() for name, skus in views.skus.groupby("family")["sku"]}
    if families:  # the second sheet
        tables = {"forecast": tables["forecast"], "families": _families(families, columns)} | tables
    if "alerts" in tables:
        table, alerts = tables["alerts"], _marks(views)
        seen = Column(SEEN_HEADING, TEXT, [None] * len(alerts), SEEN)
        tables["alerts"] = replace(table, columns=[*table.columns[:2], seen, *table.columns[2:]])
    cells = zip(*(map(_recorded, column.values) for column in columns), strict=True)
    return tables, Original(
        export_id=secrets.token_hex(16),
        columns={column.heading: (str(column.field), column.month) for column in columns},
        shown=dict(zip(views.skus["sku"], map(list, cells), strict=False)),
        models=dict(zip(views.skus["sku"], views.skus["model"], strict=True)),
        edits=edits,
        alerts=alerts,
        families=families,
    )


def _widened(table: Table, views: PublishedViews) -> Table:
    """With past months before the forecast, and the end date and a remark after it."""
    months = [at for at, column in enumerate(table.columns) if column.field == FORECAST]
    first, last = months[0], months[-1] + 1
    rest = table.columns[last:]
    dates = next(at for at, column in enumerate(rest) if column.heading == "Turning point")
    columns = [
        *table.columns[:first],
        *_sales(views),
        *table.columns[first:last],
        Column(NOTE, TEXT, [None] * len(views.skus), REMARK),
        *rest[:dates],
        column_of("End date", DAY, views.skus["end_date"], END_DATE),
        *rest[dates:],
    ]
    return replace(table, columns=columns)


def _families(families: Mapping[str, list[str]], edited: list[Column]) -> Table:
    """Empty cells under the months of the forecast."""
    blanks = [None] * len(families)
    months = [column.heading for column in edited if column.field == FORECAST]
    columns = [
        Column(FAMILY, TEXT, list(families)),
        Column("SKUs", WHOLE, [len(skus) for skus in families.values()]),
        *(Column(month, "+0.0%;-0.0%;0%", blanks, PERCENTAGE) for month in months),
        Column(NOTE, TEXT, blanks, REMARK),
    ]
    return Table(columns)


def _sales(views: PublishedViews) -> list[Column]:
    first = views.origin - RECENT_MONTHS
    sold = views.dense(views.history, first, views.origin)
    return [
        column_of(f"Sold {label(month)}", UNITS, pd.Series(values), SOLD, first_day(month))
        for month, values in enumerate(sold.T, first)
    ]


def _with_edits(
    table: Table, views: PublishedViews, codes: Codes
) -> tuple[Table, dict[Target, Value]]:
    """Each edit shows at once, marked, though it may not have been through a run."""
    skus = views.skus["sku"].tolist()
    rows = {codes.key(sku): row for row, sku in enumerate(skus)}
    places = {(column.field, column.month): at for at, column in enumerate(table.columns)}
    marked, edits = set(), {}
    for target, edit in views.edits.items():
        row, at = rows.get(codes.key(target.sku)), places.get((target.field, target.month))
        if row is None or at is None:
            continue
        if target.field != FORECAST:  # the view already has each override, if it applies
            value: Any = edit.value
            is_date = target.field == END_DATE
            table.columns[at].values[row] = date.fromisoformat(value) if is_date else value
        marked.add((row, at))
        edits[target._replace(sku=skus[row])] = edit.value
    return replace(table, marked=frozenset(marked)), edits


def _marks(views: PublishedViews) -> dict[Target, float]:
    origins = dict(zip(views.runs["run_id"], views.runs["origin_month"].dt.date, strict=True))
    alerts = views.alerts.assign(sku=views.skus["sku"].to_numpy()[views.alerts["row"]])
    return {
        Target(a["sku"], SEEN + a["kind"], origins[a["run_id"]]): a["units_at_stake"]
        for a in alerts.to_dict("records")
    }


def _recorded(value: Any) -> Value | None:
    return value.isoformat() if isinstance(value, date) else value
