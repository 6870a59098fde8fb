"""Move the pointers that decide what the views show. `schema/runs.py` describes them.

A full run fills its edition chunk by chunk, unseen (`enlist`), and shows it with one update
(`open_edition`). A single-SKU run changes the edition on show (`repoint`). `publish.py` calls
either of the last two inside the one transaction that publishes.
"""

import zlib
from collections.abc import Iterable, Sequence
from datetime import date

import pandas as pd
import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.warehouse.connection.bulk_insert import insert_frame
from forecaster.warehouse.connection.dialects import in_lists
from forecaster.warehouse.output.schema import RESULT_TABLES
from forecaster.warehouse.output.schema.runs import archive, member, run, state


def enlist(db: sa.Connection, run_id: int, skus: pd.Series, parts_run_ids: Sequence[int]) -> None:
    """Add SKUs to a full run's edition, which no view shows yet."""
    ids = dict.fromkeys(["edition", "run_id", "archive_run_id"], run_id)
    own = {"sku": skus, "code_hash": _hashes(skus), "parts_run_id": parts_run_ids}
    insert_frame(db, member, pd.DataFrame({**own, **ids}))


def open_edition(db: sa.Connection, run_id: int, origin: date) -> None:
    """Show a full run, and keep it as its month's forecast."""
    db.execute(state.update().values(edition=run_id))
    db.execute(archive.delete().where(archive.c.origin_month == origin))
    db.execute(archive.insert().values(origin_month=origin, edition=run_id))


def repoint(
    db: sa.Connection, run_id: int, origin: date, skus: Sequence[str], codes: Codes
) -> None:
    """Show this run's rows for `skus`, and leave every other SKU as it is."""
    edition = db.scalar(sa.select(state.c.edition))
    if edition is None:
        edition = run_id
        db.execute(state.update().values(edition=edition))
    same_origin = origin == db.scalar(sa.select(run.c.origin_month).where(run.c.run_id == edition))
    ids = {"run_id": run_id, "parts_run_id": run_id}
    if same_origin:
        ids["archive_run_id"] = run_id
    here = member.c.edition == edition
    for some in in_lists(skus):
        hashes = _hashes(some)
        alike = sa.select(member.c.sku).where(here, member.c.code_hash.in_(hashes))
        listed = db.scalars(alike).all()
        for sku, code_hash, place in zip(some, hashes, codes.find(some, listed), strict=True):
            if place < 0:
                new = {"edition": edition, "sku": sku, "code_hash": code_hash}
                db.execute(member.insert().values(**new, **ids))
                continue
            old = listed[place]
            # The forecast kept for the edition's own month is stored under the old spelling.
            spelling = sku if same_origin else old
            db.execute(member.update().where(here, member.c.sku == old).values(sku=spelling, **ids))
            if spelling != sku:
                _respell(db, run_id, sku, spelling)


def _respell(db: sa.Connection, run_id: int, sku: str, spelling: str) -> None:
    for table in RESULT_TABLES.values():
        rows = table.update().where(table.c.run_id == run_id, table.c.sku == sku)
        db.execute(rows.values(sku=spelling))


def _hashes(skus: Iterable[str]) -> list[int]:
    """These are stored, so the formula may never change. They fit a signed 32-bit column."""
    return [zlib.crc32(sku.strip().lower().encode(errors="replace")) >> 1 for sku in skus]
