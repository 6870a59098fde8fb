"""The Python interface: frames in, frames out, no database."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date

import pandas as pd

from forecaster.errors import ForecasterError, UsageError
from forecaster.history.codes import Codes
from forecaster.history.feed.sign import wrong_sign
from forecaster.history.frames import snapshot_of
from forecaster.job import stages
from forecaster.job.in_memory import InMemory
from forecaster.job.result_tables import ARCHIVE_COLUMNS
from forecaster.settings.loading import build_settings


@dataclass(frozen=True)
class Forecasts:
    """The frames of `forecast`, like the views beside them, less what only a database has."""

    forecast: pd.DataFrame  # forecast_current
    skus: pd.DataFrame  # forecast_sku_current
    accuracy: pd.DataFrame  # forecast_accuracy_current
    history: pd.DataFrame  # forecast_history_current
    locations: pd.DataFrame = field(default_factory=pd.DataFrame)  # forecast_location_current
    orders: pd.DataFrame = field(default_factory=pd.DataFrame)  # forecast_orders_current


def forecast(
    movements: pd.DataFrame,
    items: pd.DataFrame | None = None,
    *,
    supersessions: pd.DataFrame | None = None,
    stockouts: pd.DataFrame | None = None,
    events: pd.DataFrame | None = None,
    drivers: pd.DataFrame | None = None,
    corrections: pd.DataFrame | None = None,
    stock: pd.DataFrame | None = None,
    on_order: pd.DataFrame | None = None,
    closed_days: pd.DataFrame | None = None,
    country: str | None = None,
    as_of: date | str | None = None,
    horizon: int | None = None,
    policy: str | None = None,
    model: str | None = None,
    workers: int | None = None,
    lead_time_days: float | None = None,
    review_days: float | None = None,
    service_level: float | None = None,
    service_levels: Mapping[str, float] | None = None,
    unmet_demand: str | None = None,
) -> Forecasts:
    """Forecast every SKU in `movements` (columns `sku`, `date`, `quantity`, and any `location`).

    The other frames have the columns of the optional tables, and `country` is `calendar.country`.
    `as_of` to `workers` mean what the flags of `forecaster run` mean, and the arguments after them
    are the `planning` settings. No settings file or environment variable is read. Input that cannot
    be used raises `ForecasterError`; what a run would only warn of is a `UserWarning`.
    """
    settings = build_settings(
        {
            "forecast.horizon": horizon,
            "forecast.policy": policy,
            "forecast.model": model,
            "calendar.country": country,
            "compute.workers": workers,
            "planning.lead_time_days": lead_time_days,
            "planning.review_days": review_days,
            "planning.service_level": service_level,
            "planning.service_levels": service_levels,
            "planning.unmet_demand": unmet_demand,
        }
    )
    snapshot = snapshot_of(
        movements,
        _day(as_of),
        Codes(),
        items=items,
        supersessions=supersessions,
        stockouts=stockouts,
        events=events,
        drivers=drivers,
        corrections=corrections,
        stock=stock,
        on_order=on_order,
        closed_days=closed_days,
    )
    snapshot = replace(snapshot, country=settings.calendar.country)
    if problem := wrong_sign(snapshot, "Change the sign of `quantity`, or leave out the receipts."):
        raise ForecasterError(problem)
    store = InMemory(snapshot)
    stages.run(store, settings)
    for warning in (*snapshot.warnings, *store.warnings):
        warnings.warn(warning, stacklevel=2)
    tables = store.tables()
    months = tables.forecast.drop(columns=list(ARCHIVE_COLUMNS))
    months = months.merge(tables.sku[["sku", "model"]], on="sku")
    lift = months.pop("lift")
    months = months.assign(baseline=(months["quantity"] - lift).round(6), lift=lift)
    locations = _blank_as_none(tables.location.drop(columns=["share", "ended"]))
    orders = _blank_as_none(tables.orders)
    return Forecasts(months, tables.sku, tables.accuracy, tables.history, locations, orders)


def _blank_as_none(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.assign(location=rows["location"].where(rows["location"] != "", None))


def _day(as_of: date | str | None) -> date:
    try:
        return date.today() if as_of is None else date.fromisoformat(str(as_of)[:10])
    except ValueError:
        raise UsageError(f"as_of must be a date such as '2026-03-01', not {as_of!r}.") from None
