"""The Python interface: frames in, frames out, no database."""

import warnings
from dataclasses import dataclass
from datetime import date

import pandas as pd

from forecaster.errors import UsageError
from forecaster.history.codes import Codes
from forecaster.history.frames import snapshot_of
from forecaster.job.stages import ARCHIVE_COLUMNS, Job
from forecaster.settings.loading import build_settings


@dataclass(frozen=True)
class Forecasts:
    """The frames of `forecast`, like the views beside them, less what only a database has."""

    forecast: pd.DataFrame  # forecast_current
    skus: pd.DataFrame  # forecast_sku_current
    accuracy: pd.DataFrame  # forecast_accuracy_current
    history: pd.DataFrame  # forecast_history_current


def forecast(
    movements: pd.DataFrame,
    items: pd.DataFrame | None = None,
    *,
    supersessions: pd.DataFrame | None = None,
    stockouts: pd.DataFrame | None = None,
    events: pd.DataFrame | None = None,
    drivers: pd.DataFrame | None = None,
    as_of: date | str | None = None,
    horizon: int | None = None,
    policy: str | None = None,
    model: str | None = None,
    workers: int | None = None,
) -> Forecasts:
    """Forecast every SKU in `movements` (columns `sku`, `date`, `quantity`).

    The other frames have the columns of the optional tables, and the remaining arguments mean what
    the flags of `forecaster run` mean. No settings file or environment variable is read. Input that
    cannot be used raises `ForecasterError`; what a run would only warn of is a `UserWarning`.
    """
    settings = build_settings(
        {
            "forecast.horizon": horizon,
            "forecast.policy": policy,
            "forecast.model": model,
            "compute.workers": workers,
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
    )
    job = Job(snapshot, settings)
    chunks = list(job.tables())
    months, skus, accuracy, history = (
        pd.concat([chunk[name] for chunk in chunks], ignore_index=True)
        for name in ("forecast", "sku", "accuracy", "history")
    )
    months = months.drop(columns=list(ARCHIVE_COLUMNS))
    for warning in job.warnings:
        warnings.warn(warning, stacklevel=2)
    return Forecasts(months.merge(skus[["sku", "model"]], on="sku"), skus, accuracy, history)


def _day(as_of: date | str | None) -> date:
    try:
        return date.today() if as_of is None else date.fromisoformat(str(as_of)[:10])
    except ValueError:
        raise UsageError(f"as_of must be a date such as '2026-03-01', not {as_of!r}.") from None
