"""Set and clear overrides on a user's behalf."""

from collections.abc import Iterable
from datetime import date

import pandas as pd
import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.history.edits import FORECAST, Edit, Target
from forecaster.history.snapshot import typed
from forecaster.inputs import CODE_LENGTH, LARGEST_OVERRIDE, Column, InputTable
from forecaster.settings import Settings
from forecaster.warehouse.output.batches import Batch, Origin, RefusedOverride, in_batch
from forecaster.warehouse.output.schema.current import published
from forecaster.warehouse.output.schema.overrides import AUTHOR_LENGTH, NOTE_LENGTH
from forecaster.warehouse.output.schema.runs import member
from forecaster.words import naming, stored_length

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
_UNNAMED = Origin("overrides")


def set_overrides(
    settings: Settings, frame: pd.DataFrame, origin: Origin = _UNNAMED
) -> tuple[int | None, list[str]]:
    """Add or replace rows with the columns of `OVERRIDES`: all of them, or none.

    Any day stands for its month. Returns the batch's number, unless it changed nothing, and
    warnings about codes that are not published.
    """
    rows = _checked(typed(OVERRIDES, frame))

    def store(batch: Batch) -> tuple[int | None, list[str]]:
        known = batch.db.scalars(sa.select(member.c.sku).select_from(published)).all()
        places = batch.codes.find(rows["sku"], known)
        rows["sku"] = [
            known[at] if at >= 0 else code for code, at in zip(rows["sku"], places, strict=True)
        ]
        unknown = sorted(set(rows["sku"][places < 0]))
        edits = {
            Target(row["sku"], FORECAST, row["month_start"].date()): Edit(
                row["quantity"], row["author"], row["note"]
            )
            for row in rows.to_dict("records")
        }
        try:
            number = batch.number if batch.apply(edits) else None
        except RefusedOverride as error:  # SQLite's triggers cannot name the row
            suspects = [code for code in unknown if not code.isascii()]
            hint = f". Not published: {naming(suspects)}." if suspects else ""
            raise UsageError(f"{error}{hint}") from None
        return number, unknown if known else []

    number, unknown = in_batch(settings, origin, store)
    if not unknown:
        return number, []
    return number, [
        f"{len(unknown):,} code(s) have no forecast, so their overrides wait for one: "
        f"{naming(unknown)}."
    ]


def clear_overrides(
    settings: Settings, cells: Iterable[tuple[str, date]], origin: Origin = _UNNAMED
) -> int:
    """Delete the overrides of these SKUs and months, and say how many there were."""
    gone = {Target(sku, FORECAST, month): None for sku, month in cells}
    return in_batch(settings, origin, lambda batch: batch.apply(gone))


def _checked(rows: pd.DataFrame) -> pd.DataFrame:
    def refuse(bad: pd.Series, problem: str) -> None:
        if bad.any():
            row = rows[bad].iloc[0]
            raise UsageError(
                f"No override was changed: {bad.sum():,} row(s) {problem}, such as the one for "
                f"{row['sku']!r} in {str(row['month_start'])[:7]}."
            )

    refuse(rows[["sku", "month_start", "quantity"]].isna().any(axis=1), "lack a value")
    allowed = rows["quantity"].between(0, LARGEST_OVERRIDE)
    refuse(~allowed, f"have a quantity outside 0 to {LARGEST_OVERRIDE:,}")
    limits = {"sku": CODE_LENGTH, "author": AUTHOR_LENGTH, "note": NOTE_LENGTH}
    for column, limit in limits.items():
        lengths = rows[column].map(lambda text: stored_length(text or ""))
        refuse(lengths > limit, f"have over {limit} characters in {column}")
    rows["month_start"] = rows["month_start"].to_numpy().astype("datetime64[M]")
    cell = rows.assign(sku=rows["sku"].map(str.lower))[["sku", "month_start", "quantity"]]
    again = cell.duplicated(["sku", "month_start"])
    refuse(again & ~cell.duplicated(), "give another quantity for the same SKU and month")
    return rows[~rows.duplicated(["sku", "month_start"], keep="last")].reset_index(drop=True)
