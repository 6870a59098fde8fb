"""A snapshot from pandas frames, for use without a database."""

from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Ints, Texts
from forecaster.errors import UsageError
from forecaster.history.codes import Codes
from forecaster.history.correction_rows import misnamed_quantity, one_per_month
from forecaster.history.daily import Daily, day_columns
from forecaster.history.location_sales import LocationSales, location_names
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot, typed
from forecaster.inputs import CORRECTIONS, MOVEMENTS, OPTIONAL_TABLES, Column, InputTable
from forecaster.months import months_of


def snapshot_of(
    movements: pd.DataFrame, as_of: date, codes: Codes, **tables: pd.DataFrame | None
) -> Snapshot:
    rows = _checked(MOVEMENTS, movements)
    rows = rows[rows["date"] < pd.Timestamp(as_of)]
    spelling, spellings = pd.factorize(rows["sku"])
    skus, row = codes.group(spellings, np.bincount(spelling))
    sales = Monthly.total(skus, row[spelling], months_of(rows["date"]), rows["quantity"].to_numpy())
    days = row[spelling], day_columns(rows["date"], as_of), rows["quantity"].to_numpy()
    frames = {
        spec.name: _checked(spec, frame)
        for spec in OPTIONAL_TABLES
        if (frame := tables.get(spec.name)) is not None
    }
    warnings = []
    if (given := tables.get(CORRECTIONS.name)) is not None:
        read = frames[CORRECTIONS.name]
        frames[CORRECTIONS.name], disputed = one_per_month(read, codes)
        if disputed:
            raise UsageError(f"{CORRECTIONS.name} has {disputed}.")
        names = [str(name) for name in given]
        warnings = misnamed_quantity(names, [name for name in names if name not in read])
    return Snapshot(
        as_of,
        sales,
        codes,
        last_movement=rows["date"].max().date() if len(rows) else None,
        monthly_rows=bool((rows["date"].dt.day == 1).all()),
        tables=frames,
        warnings=tuple(warnings),
        located=_located(rows, skus, row[spelling], codes),
        daily=Daily.total(as_of, len(skus), [days]),
    )


def _located(rows: pd.DataFrame, skus: Texts, sku: Ints, codes: Codes) -> LocationSales | None:
    if rows["location"].isna().all():
        return None
    spelling, spellings = pd.factorize(rows["location"].fillna(""))
    names, places = location_names(spellings, np.bincount(spelling).tolist(), codes)
    months, quantity = months_of(rows["date"]), rows["quantity"].to_numpy()
    return LocationSales.total(skus, names, sku, places[spelling], months, quantity)


def _checked(spec: InputTable, frame: pd.DataFrame) -> pd.DataFrame:
    columns = {}
    for column in spec.columns:
        if column.name not in frame:
            if column.required:
                has = ", ".join(map(str, frame.columns))
                raise UsageError(f"{spec.name} has no column {column.name!r}. It has: {has}.")
            continue
        given = frame[column.name].reset_index(drop=True)
        read = _read(column, given)
        bad = read.isna() & (given.notna() | column.required)
        if column.blank_is_unknown or column.percent:
            bad &= given.astype(str).str.strip() != ""
        if bad.any():
            raise UsageError(
                f"{spec.name} has {bad.sum()} row(s) with no readable {column.name}, such as "
                f"{given[bad].iloc[0]!r} at position {bad.idxmax()}."
            )
        if column.never_negative and (negative := read.astype(float) < 0).any():
            raise UsageError(
                f"{spec.name} has {negative.sum()} row(s) with a negative {column.name}, such as "
                f"{read[negative].iloc[0]:g} at position {negative.idxmax()}. It must be 0 or more."
            )
        columns[column.name] = read
    return typed(spec, pd.DataFrame(columns))


def _read(column: Column, given: pd.Series) -> pd.Series:
    if column.percent and not pd.api.types.is_numeric_dtype(given):
        words = given.astype(str).str.strip()
        read = pd.to_numeric(words.str.removesuffix("%").str.strip(), errors="coerce")
        given = read.mask(words.str.endswith("%", na=False), read / 100)
    if column.kind == "number":
        return pd.to_numeric(given, errors="coerce").replace([np.inf, -np.inf], np.nan)
    if column.kind == "date":
        if not pd.api.types.is_datetime64_any_dtype(given):
            # Through text, so that 20240301 is a date and not a count of nanoseconds.
            given = pd.to_datetime(given.astype(str), format="ISO8601", errors="coerce")
        return given.dt.tz_localize(None).dt.normalize()
    if column.name == "location" and given.dtype.kind == "f":  # as pandas holds 1, 2 and a blank
        return given.map(lambda number: f"{number:.15g}", na_action="ignore")
    return given.mask(given.astype(str).str.strip().eq("") & column.required)
