"""Read the user's tables. Movements are summed by month in the database."""

from collections.abc import Sequence
from datetime import date

import numpy as np
import pandas as pd
import sqlalchemy as sa

from forecaster.errors import UsageError, did_you_mean
from forecaster.history.codes import Codes
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot, typed
from forecaster.inputs import MOVEMENTS, OPTIONAL_TABLES, InputTable
from forecaster.months import months_of
from forecaster.settings import Settings
from forecaster.warehouse.connect import source_engine


def read_snapshot(settings: Settings, as_of: date, skus: Sequence[str] = ()) -> Snapshot:
    """Movements before `as_of` (of `skus` alone, if given), and the optional tables whole."""
    engine = source_engine(settings)
    codes = Codes(settings.source.case_sensitive_codes)
    try:
        with engine.connect() as db:
            totals = _totals(db, settings, as_of, codes, skus)
            tables = {
                spec.name: _whole(db, spec, columns)
                for spec in OPTIONAL_TABLES
                if (columns := _columns(db, spec, settings))
            }
    finally:
        engine.dispose()
    last = pd.to_datetime(totals["last"], format="ISO8601")
    known, rows = codes.group(totals["sku"])
    return Snapshot(
        as_of,
        Monthly.total(known, rows, months_of(last), totals["quantity"].to_numpy(np.float64)),
        codes,
        last_movement=last.max().date() if len(last) else None,
        monthly_rows=bool((last.dt.day == 1).all()),
        tables=tables,
    )


def _columns(
    db: sa.Connection, spec: InputTable, settings: Settings
) -> dict[str, sa.ColumnClause[object]]:
    mapping = getattr(settings.source, spec.name)
    name, inspector = mapping.table or spec.name, sa.inspect(db)
    if not inspector.has_table(name):
        if spec is not MOVEMENTS and not mapping.table:
            return {}
        hint = did_you_mean(name, inspector.get_table_names() + inspector.get_view_names())
        raise UsageError(f"The database has no table or view {name!r}.{hint}")
    present = {column["name"].lower(): column["name"] for column in inspector.get_columns(name)}
    table = sa.table(name, *map(sa.column, present.values()))
    found = {}
    for column in spec.columns:
        wanted = mapping.columns.get(column.name, column.name)
        if wanted.lower() in present:
            found[column.name] = table.c[present[wanted.lower()]]
        elif column.required or column.name in mapping.columns:
            raise UsageError(
                f"{name!r} has no column {wanted!r}. It has: {', '.join(present.values())}."
            )
    return found


def _totals(
    db: sa.Connection, settings: Settings, as_of: date, codes: Codes, skus: Sequence[str]
) -> pd.DataFrame:
    sku, day, quantity = _columns(db, MOVEMENTS, settings).values()
    code = sa.cast(sku, sa.Unicode(100))
    query = (
        sa.select(code, sa.func.max(day), sa.func.sum(quantity))
        .where(day < sa.literal(as_of, sa.DATE), sku.is_not(None), quantity.is_not(None))
        .group_by(sku, sa.extract("year", day), sa.extract("month", day))
    )
    if skus:
        spellings = db.scalars(sa.select(sku).distinct().where(sku.is_not(None))).all()
        places = codes.find(map(str, spellings), skus)
        query = query.where(
            sku.in_([s for s, at in zip(spellings, places, strict=True) if at >= 0])
        )
    return pd.DataFrame(db.execute(query).all(), columns=["sku", "last", "quantity"])


def _whole(
    db: sa.Connection, spec: InputTable, columns: dict[str, sa.ColumnClause[object]]
) -> pd.DataFrame:
    rows = db.execute(sa.select(*columns.values())).all()
    return typed(spec, pd.DataFrame(rows, columns=list(columns), dtype=object))
