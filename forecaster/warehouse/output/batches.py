"""Change overrides and edits in batches: each is made whole or not at all, and is logged."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.history.codes import Codes
from forecaster.history.edits import FORECAST, Edit, Target
from forecaster.settings import Settings
from forecaster.warehouse.connection.connect import output_engine, writing
from forecaster.warehouse.connection.retries import Result, retrying
from forecaster.warehouse.output.clock import UtcNow
from forecaster.warehouse.output.migrate import migrate
from forecaster.warehouse.output.schema.edits import (
    NAME_LENGTH,
    batch,
    change,
    edit,
    number_and_word,
)
from forecaster.warehouse.output.schema.overrides import AUTHOR_LENGTH, overrides
from forecaster.words import fitted

_CONTENT = ("number", "word", "author", "note")


@dataclass(frozen=True)
class Origin:
    """Where a batch came from: the columns of its row."""

    name: str
    author: str | None = None
    export_id: str | None = None
    sender: str | None = None
    digest: str | None = None


@dataclass(frozen=True)
class Logged:
    """A change, and the batch that made it."""

    target: Target
    old: Edit | None
    new: Edit | None
    batch_id: int
    made_at: datetime
    name: str
    author: str | None
    sender: str | None


class Batch:
    """An open transaction, which no other batch runs beside."""

    def __init__(self, db: sa.Connection, number: int, codes: Codes) -> None:
        self.db, self.number, self.codes = db, number, codes
        self.kept = False  # only then is it committed

    @cached_property
    def _stored(self) -> dict[Target, tuple[Target, Edit]]:
        return {t.key(self.codes): (t, found) for t, found in standing_edits(self.db).items()}

    def standing(self, target: Target) -> Edit | None:
        """As it was when the batch began."""
        stored = self._stored.get(target.key(self.codes))
        return stored[1] if stored else None

    def apply(self, changes: Mapping[Target, Edit | None]) -> int:
        """Make and log them, once a batch; None removes an edit. Returns how many were news."""
        news = {target: new for target, new in changes.items() if new != self.standing(target)}
        if news:
            rows = [
                {"batch_id": self.number, **_key(target)}
                | content(self.standing(target), "old_")
                | content(new, "new_")
                for target, new in news.items()
            ]
            self.db.execute(change.insert(), rows)
            self.write(news)
        return len(news)

    def write(self, changes: Mapping[Target, Edit | None]) -> None:
        self.kept = True
        forecasts = {target: new for target, new in changes.items() if target.field == FORECAST}
        self._write(edit, {t: new for t, new in changes.items() if t not in forecasts})
        try:
            self._write(overrides, forecasts)
        except sa.exc.IntegrityError as error:
            raise RefusedOverride(
                f"No override was changed. The database says: {error.orig}"
            ) from None

    def _write(self, table: sa.Table, changes: Mapping[Target, Edit | None]) -> None:
        """Rows are updated, so that an override set again to its quantity keeps its time."""
        removed, changed, added = [], [], []
        for target, new in changes.items():
            stored = self._stored.get(target.key(self.codes))
            old = (
                {f"old_{name}": value for name, value in _key(stored[0]).items()} if stored else {}
            )
            row = _key(target) | content(new)
            row["quantity"] = row["number"]
            row = {name: value for name, value in row.items() if name in table.c}
            if stored and new:
                changed.append(row | old)
            elif stored:
                removed.append(old)
            elif new:
                added.append(row)
        same_row = [column == sa.bindparam(f"old_{column.name}") for column in table.primary_key]
        for statement, rows in (
            (table.delete().where(*same_row), removed),
            (table.update().where(*same_row), changed),
            (table.insert(), added),
        ):
            if rows:
                self.db.execute(statement, rows)


class RefusedOverride(UsageError):
    """By one of the table's own checks."""


def in_batch(settings: Settings, origin: Origin, work: Callable[[Batch], Result]) -> Result:
    """What `work` returns. It is done again after a lock or an outage: twice must do no harm."""
    engine = output_engine(settings, create=True)

    def attempt() -> Result:
        migrate(engine)
        with writing(engine).connect() as db:  # rolls back whatever is not committed
            opened = Batch(db, _begin(db, origin), Codes(settings.source.case_sensitive_codes))
            result = work(opened)
            try:
                if opened.kept:
                    db.commit()
            except BaseException:
                db.invalidate()  # SQLite keeps the transaction open after a COMMIT that had to wait
                raise
        return result

    try:
        return retrying(attempt, settings.run.retries)
    finally:
        engine.dispose()


def _begin(db: sa.Connection, origin: Origin) -> int:
    """The next number is the lock: a second batch waits for that row, and then takes the next."""
    row = asdict(origin) | {
        "name": fitted(origin.name, NAME_LENGTH),
        "author": origin.author and fitted(origin.author, AUTHOR_LENGTH),
    }
    while True:
        number = last_batch(db) + 1
        try:
            db.execute(batch.insert().values(batch_id=number, made_at=UtcNow(), **row))
        except sa.exc.IntegrityError:
            db.rollback()
            if last_batch(db) < number:
                raise
        else:
            return number


def last_batch(db: sa.Connection) -> int:
    return db.scalar(sa.select(sa.func.max(batch.c.batch_id))) or 0


def standing_edits(db: sa.Connection) -> dict[Target, Edit]:
    """Overrides among them."""
    typed = sa.select(
        *(overrides.c[n] for n in ("sku", "month_start", "quantity", "author", "note"))
    )
    found = {Target(sku, FORECAST, month): Edit(*rest) for sku, month, *rest in db.execute(typed)}
    for row in db.execute(sa.select(edit)).mappings():
        if stored := _edit(row):
            found[Target(row["sku"], row["field"], row["month_start"])] = stored
    return found


def logged(db: sa.Connection, *conditions: sa.ColumnElement[bool]) -> Sequence[Logged]:
    """The changes of the batches that have not been taken back, oldest first."""
    about = ("made_at", "name", "author", "sender")
    query = (
        sa.select(change, *(batch.c[name] for name in about))
        .join(batch, batch.c.batch_id == change.c.batch_id)
        .where(batch.c.undone_by.is_(None), *conditions)
        .order_by(change.c.batch_id)
    )
    return [
        Logged(
            target=Target(row["sku"], row["field"], row["month_start"]),
            old=_edit(row, "old_"),
            new=_edit(row, "new_"),
            **{name: row[name] for name in ("batch_id", *about)},
        )
        for row in db.execute(query).mappings()
    ]


def content(found: Edit | None, prefix: str = "") -> dict[str, Any]:
    values = (*number_and_word(found.value), found.author, found.note) if found else [None] * 4
    return {prefix + name: value for name, value in zip(_CONTENT, values, strict=True)}


def _edit(row: sa.RowMapping, prefix: str = "") -> Edit | None:
    number, word, author, note = (row[prefix + name] for name in _CONTENT)
    return None if number is None and word is None else Edit(word or number, author, note)


def _key(target: Target) -> dict[str, Any]:
    return {"sku": target.sku, "field": target.field, "month_start": target.month}
