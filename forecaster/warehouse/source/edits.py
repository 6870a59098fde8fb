"""Lay the planners' edits over a snapshot. They are kept with the output, not in the ERP."""

from collections.abc import Collection
from dataclasses import replace

import sqlalchemy as sa

from forecaster.history.edits import INPUT_FIELDS, Edit, Target, with_edits
from forecaster.history.snapshot import Snapshot
from forecaster.warehouse.connection.connect import has_own_output, schema_of
from forecaster.warehouse.connection.dialects import constant
from forecaster.warehouse.connection.failures import is_refusal
from forecaster.warehouse.source.locate import Places

# What is read of the table in `output/schema/edits.py`.
_EDITS = sa.Table(
    "forecaster_edit",
    sa.MetaData(),
    sa.Column("sku", sa.Unicode),
    sa.Column("field", sa.Unicode),
    sa.Column("month_start", sa.DATE),
    sa.Column("number", sa.Double),
    sa.Column("word", sa.Unicode),
    sa.Column("note", sa.Unicode),
)


def edited(snapshot: Snapshot, places: Places, keys: Collection[str] | None) -> Snapshot:
    """`keys` are those of the SKUs that were read, if not all were."""
    db = places.output if has_own_output(places.settings) else places.source
    if db is None or not sa.inspect(db).has_table(_EDITS.name, schema_of(db)):
        return snapshot
    query = sa.select(_EDITS).where(_EDITS.c.field.in_([constant(f) for f in INPUT_FIELDS]))
    try:
        rows = db.execute(query).all()
    except sa.exc.DBAPIError as error:  # an analyst's login may have the source alone
        if not is_refusal(error):
            raise
        db.rollback()
        warning = f"The planners' edits are left out: this login may not read {_EDITS.name}."
        return replace(snapshot, warnings=(*snapshot.warnings, warning))
    edits = {
        Target(row.sku, row.field, row.month_start): Edit(row.word or row.number, note=row.note)
        for row in rows
        if keys is None or snapshot.codes.key(row.sku) in keys
    }
    return with_edits(snapshot, edits)
