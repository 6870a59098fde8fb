"""List the planners' batches, and take one back."""

from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.history.edits import Edit, Target
from forecaster.settings import Settings
from forecaster.warehouse.output.batches import Batch, Logged, Origin, content, in_batch, logged
from forecaster.warehouse.output.read_views import read_published
from forecaster.warehouse.output.schema.edits import batch, change


@dataclass(frozen=True)
class Undone:
    batch_id: int
    name: str
    count: int
    left: list[Target]  # these have been changed again since


def list_batches(db: sa.Connection) -> list[tuple[Any, ...]]:
    """Number, time, name, author, changes, and the batch that took it back; oldest first."""
    count = sa.select(sa.func.count()).where(change.c.batch_id == batch.c.batch_id)
    row = batch.c
    columns = (
        row.batch_id,
        row.made_at,
        row.name,
        row.author,
        count.scalar_subquery(),
        row.undone_by,
    )
    return [tuple(found) for found in db.execute(sa.select(*columns).order_by(row.batch_id))]


def undo(settings: Settings, which: str, author: str | None) -> Undone:
    """Put back what stood before a batch. `which` is its number, or the name of its file."""
    # Found once, so that a second try cannot take back another import of the same file.
    number, name = read_published(settings, lambda db: _find(db, which))
    origin = Origin(f"override --undo {which}", author)
    return Undone(number, name, *in_batch(settings, origin, lambda new: _put_back(new, number)))


def _put_back(undoing: Batch, number: int) -> tuple[int, list[Target]]:
    db, codes = undoing.db, undoing.codes
    since = reversed(logged(db, batch.c.batch_id > number))
    next_change = {later.target.key(codes): later for later in since}
    restored: dict[Target, Edit | None] = {}
    left = []
    for made in logged(db, batch.c.batch_id == number):
        later = next_change.get(made.target.key(codes))
        if later is None and undoing.standing(made.target) == made.new:
            restored[made.target] = made.old
            continue
        left.append(made.target)
        if later and later.old == made.new:
            _skip_over(db, later, made)
    undoing.write(restored)
    db.execute(batch.update().where(batch.c.batch_id == number).values(undone_by=undoing.number))
    return len(restored), left


def _find(db: sa.Connection, which: str) -> tuple[int, str]:
    """Of a file that was imported several times, the latest import that still stands."""
    file_name = PureWindowsPath(which).name  # which takes either slash
    found = [
        (number, name, undone_by)
        for number, _, name, _, count, undone_by in list_batches(db)
        if count and (which == str(number) or name in (which, file_name))
    ]
    if not found:
        raise UsageError(
            f"No batch of changes is numbered or named {which!r}. "
            "`forecaster override --batches` lists them."
        )
    standing = [(number, name) for number, name, undone_by in found if undone_by is None]
    if not standing:
        raise UsageError(f"Batch {found[-1][0]} has already been taken back.")
    return standing[-1]


def _skip_over(db: sa.Connection, later: Logged, undone: Logged) -> None:
    """So that taking back the later change as well does not bring the undone one to life."""
    key = (later.batch_id, *later.target)
    row = (column == value for column, value in zip(change.primary_key, key, strict=True))
    db.execute(change.update().where(*row).values(content(undone.old, "old_")))
