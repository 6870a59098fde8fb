"""What planners have changed besides overrides, and the log of all changes that we made for them.

A *batch* is one workbook, override file or command. Its rows in `change` hold what stood before
and after, so that it can be taken back, and so that an old workbook is known for what it is.
`history/edits.py` names the fields, and `output/batches.py` writes these tables.
"""

from typing import Any

import sqlalchemy as sa

from forecaster.history.edits import Value
from forecaster.warehouse.output.schema.columns import CODE, TIMESTAMP, metadata
from forecaster.warehouse.output.schema.overrides import AUTHOR_LENGTH, NOTE_LENGTH

NAME_LENGTH = 300


def _target() -> list[sa.Column[Any]]:
    return [
        sa.Column("sku", CODE, primary_key=True),
        sa.Column("field", sa.Unicode(40), primary_key=True),
        sa.Column("month_start", sa.DATE, primary_key=True),
    ]


def _content(prefix: str = "") -> list[sa.Column[Any]]:
    """The value is a number or a word. With neither, there is no edit."""
    return [
        sa.Column(f"{prefix}number", sa.Double),
        sa.Column(f"{prefix}word", sa.Unicode(20)),
        sa.Column(f"{prefix}author", sa.Unicode(AUTHOR_LENGTH)),
        sa.Column(f"{prefix}note", sa.Unicode(NOTE_LENGTH)),
    ]


def number_and_word(value: Value | None) -> tuple[float | None, str | None]:
    return (None, value) if isinstance(value, str) else (value, None)


edit = sa.Table("forecaster_edit", metadata, *_target(), *_content())

batch = sa.Table(
    "forecaster_batch",
    metadata,
    sa.Column("batch_id", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("made_at", TIMESTAMP, nullable=False),  # UTC, by the database's clock
    sa.Column("name", sa.Unicode(NAME_LENGTH), nullable=False),  # the file's, or the command
    sa.Column("author", sa.Unicode(AUTHOR_LENGTH)),
    # Of a workbook: the export that it is a copy of, and digests of who sent it and of its bytes.
    sa.Column("export_id", sa.Unicode(32)),
    sa.Column("sender", sa.Unicode(32)),
    sa.Column("digest", sa.Unicode(32)),
    sa.Column("undone_by", sa.Integer),  # a later batch, which has no changes of its own
)

change = sa.Table(
    "forecaster_change",
    metadata,
    sa.Column("batch_id", sa.Integer, primary_key=True, autoincrement=False),
    *_target(),
    *_content("old_"),
    *_content("new_"),
)
