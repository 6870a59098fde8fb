"""Set and clear overrides on a user's behalf."""

from collections.abc import Callable, Sequence
from datetime import date

import pandas as pd
import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.history.codes import Codes
from forecaster.history.snapshot import typed
from forecaster.inputs import CODE_LENGTH, Column, InputTable
from forecaster.settings import Settings
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.connection.retries import Result, retrying, transaction
from forecaster.warehouse.output.migrate import migrate
from forecaster.warehouse.output.schema.current import published
from forecaster.warehouse.output.schema.overrides import (
    AUTHOR_LENGTH,
    LARGEST,
    NOTE_LENGTH,
    overrides,
)
from forecaster.warehouse.output.schema.runs import member

OVERRIDES = InputTable(
    "overrides",
    (
        Column("sku", "code", True),
        Column("month_start", "date", True),
        Column("quantity", "number", True),
        Column("author", "text"),
        Column("note", "text"),
    ),
    key=("sku", "month_start"),
)
_ONE_ROW = (
    overrides.c.sku == sa.bindparam("old_sku"),
    overrides.c.month_start == sa.bindparam("old_month"),
)


def set_overrides(settings: Settings, frame: pd.DataFrame) -> list[str]:
    """Add or replace rows with the columns of `OVERRIDES`: all of them, or none.

    Any day stands for its month. An override that is set again to the same quantity keeps its
    time. Returns warnings about codes that are not published.
    """
    codes = Codes(settings.source.case_sensitive_codes)
    rows = _checked(typed(OVERRIDES, frame))

    def store(db: sa.Connection) -> list[str]:
        known = db.scalars(sa.select(member.c.sku).select_from(published)).all()
        places = codes.find(rows["sku"], known)
        rows["sku"] = [
            known[at] if at >= 0 else code for code, at in zip(rows["sku"], places, strict=True)
        ]
        unknown = sorted(set(rows["sku"][places < 0]))
        try:
            _upsert(db, rows, codes)
        except sa.exc.IntegrityError as error:  # SQLite's triggers cannot name the row
            suspects = [code for code in unknown if not code.isascii()]
            hint = f". Not published: {_named(suspects)}." if suspects else ""
            raise UsageError(
                f"No override was changed. The database says: {error.orig}{hint}"
            ) from None
        return unknown if known else []

    if not (unknown := _change(settings, store)):
        return []
    return [
        f"{len(unknown):,} code(s) have no forecast, so their overrides wait for one: "
        f"{_named(unknown)}."
    ]


def _named(codes: Sequence[str]) -> str:
    return ", ".join(map(repr, codes[:10])) + ", ..." * (len(codes) > 10)


def clear_overrides(settings: Settings, sku: str, months: Sequence[date]) -> int:
    """Delete a SKU's overrides of these months, and say how many there were."""
    codes = Codes(settings.source.case_sensitive_codes)

    def clear(db: sa.Connection) -> int:
        gone = [
            {"old_sku": code, "old_month": month}
            for code, month in db.execute(sa.select(overrides.c.sku, overrides.c.month_start))
            if codes.key(code) == codes.key(sku) and month in months
        ]
        if gone:
            db.execute(overrides.delete().where(*_ONE_ROW), gone)
        return len(gone)

    return _change(settings, clear)


def _change(settings: Settings, work: Callable[[sa.Connection], Result]) -> Result:
    """Do `work` in a transaction, again after a lock or an outage. Twice must do no harm."""
    engine = output_engine(settings, create=True)

    def attempt() -> Result:
        migrate(engine)
        with transaction(engine) as db:
            return work(db)

    try:
        return retrying(attempt, settings.run.retries)
    finally:
        engine.dispose()


def _checked(rows: pd.DataFrame) -> pd.DataFrame:
    def refuse(bad: pd.Series, problem: str) -> None:
        if bad.any():
            row = rows[bad].iloc[0]
            raise UsageError(
                f"No override was changed: {bad.sum():,} row(s) {problem}, such as the one for "
                f"{row['sku']!r} in {str(row['month_start'])[:7]}."
            )

    def longer(column: str, limit: int) -> pd.Series:
        # SQL Server counts UTF-16 units.
        return rows[column].map(lambda text: len((text or "").encode("utf-16-le")) > 2 * limit)

    refuse(rows[["sku", "month_start", "quantity"]].isna().any(axis=1), "lack a value")
    refuse(~rows["quantity"].between(0, LARGEST), f"have a quantity outside 0 to {LARGEST:,}")
    limits = {"sku": CODE_LENGTH, "author": AUTHOR_LENGTH, "note": NOTE_LENGTH}
    for column, limit in limits.items():
        refuse(longer(column, limit).astype(bool), f"have over {limit} characters in {column}")
    rows["month_start"] = rows["month_start"].to_numpy().astype("datetime64[M]")
    cell = rows.assign(sku=rows["sku"].map(str.lower))[["sku", "month_start", "quantity"]]
    again = cell.duplicated(["sku", "month_start"])
    refuse(again & ~cell.duplicated(), "give another quantity for the same SKU and month")
    return rows[~rows.duplicated(["sku", "month_start"], keep="last")].reset_index(drop=True)


def _upsert(db: sa.Connection, rows: pd.DataFrame, codes: Codes) -> None:
    stored = db.execute(sa.select(overrides.c.sku, overrides.c.month_start))
    spelling = {(codes.key(code), month): code for code, month in stored}
    cells = {
        (codes.key(row["sku"]), row["month_start"].date()): row for row in rows.to_dict("records")
    }
    new, changed = [], []
    for (key, month), row in cells.items():
        values = {name: row[name] for name in ("sku", "quantity", "author", "note")}
        if (key, month) in spelling:
            changed.append(values | {"old_sku": spelling[key, month], "old_month": month})
        else:
            new.append(values | {"month_start": month})
    if changed:
        db.execute(overrides.update().where(*_ONE_ROW), changed)
    if new:
        db.execute(overrides.insert(), new)
