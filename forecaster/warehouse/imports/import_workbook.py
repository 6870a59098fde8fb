"""Take a planner's changes from a workbook: all of them, or none.

Each changed cell is a three-way merge of what the planner saw, what she typed and what stands now.
What she saw is the export, or what an earlier sending of her workbook made of it.
"""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.files.import_summary import ImportSummary
from forecaster.files.planner_workbook.changes import Change, Changes, indented, read_changes
from forecaster.files.planner_workbook.values import named, said, same
from forecaster.history.edits import FORECAST, SEEN, Edit, Target, Value
from forecaster.settings import Settings
from forecaster.warehouse.output.batches import Batch, Logged, Origin, in_batch, logged
from forecaster.warehouse.output.schema.current import published
from forecaster.warehouse.output.schema.edits import batch
from forecaster.warehouse.output.schema.overrides import AUTHOR_LENGTH, NOTE_LENGTH
from forecaster.warehouse.output.schema.runs import member, run
from forecaster.words import counted, fitted, listed


@dataclass(frozen=True)
class Sent:
    """A workbook, and what is known of it from outside."""

    name: str
    content: bytes
    author: str | None = None  # in place of the one that it names
    login: str | None = None  # the author, if it names none
    place: str | None = None  # its path, if that tells whose it is


def import_workbook(settings: Settings, sent: Sent, dry_run: bool = False) -> ImportSummary:
    """The summary's notes list the changes."""
    changes = read_changes(sent.content)
    signed = sent.author or changes.author
    sender = signed or sent.place
    origin = Origin(
        sent.name,
        author=fitted(signed or sent.login or "", AUTHOR_LENGTH) or None,
        export_id=changes.original.export_id,
        sender=sender and _digest(sender.encode(errors="replace")),
        digest=_digest(sent.content),
    )
    return in_batch(settings, origin, lambda opened: _apply(opened, origin, changes, dry_run))


def _apply(opened: Batch, origin: Origin, changes: Changes, dry_run: bool) -> ImportSummary:
    if earlier := _same_file(opened, origin):
        return ImportSummary(result=f"Nothing was changed: this file is batch {earlier} again.")
    merge = _Merge(opened, origin, changes)
    for change in (*changes.cells, *merge.emptied_again()):
        merge.add(change)
    if merge.conflicts:
        raise ForecasterError(
            f"{counted(len(merge.conflicts), 'cell')} in conflict, so nothing was changed. "
            "To agree, make the cell as it stands now, and send the workbook again. To "
            "insist, change it in a newer workbook." + indented(merge.conflicts)
        )
    warnings = changes.warnings + merge.warnings()
    count = opened.apply(merge.edits)
    opened.kept &= not dry_run
    by = f" by {origin.author}" if origin.author else ""
    result = f"Imported {counted(count, 'change')}{by}, as batch {opened.number}."
    return ImportSummary(
        notes=merge.listing,
        warnings=warnings,
        result=result if count else "The workbook has no new changes.",
    )


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def _same_file(opened: Batch, origin: Origin) -> int | None:
    return opened.db.scalar(
        sa.select(sa.func.max(batch.c.batch_id)).where(
            batch.c.digest == origin.digest,
            batch.c.batch_id < opened.number,
            batch.c.undone_by.is_(None),
        )
    )


def _value(edit: Edit | None) -> Value | None:
    return edit.value if edit else None


class _Merge:
    def __init__(self, opened: Batch, origin: Origin, changes: Changes) -> None:
        self._batch, self._origin, self._changes = opened, origin, changes
        self.edits: dict[Target, Edit | None] = {}
        self.listing: list[str] = []
        self.conflicts: list[str] = []
        self._left: dict[str, list[str]] = defaultdict(list)  # cells, by why they were not taken
        with_runs = published.join(run, run.c.run_id == member.c.run_id)
        skus = opened.db.execute(sa.select(member.c.sku, run.c.origin_month).select_from(with_runs))
        self._published: dict[str, tuple[str, date]] = {
            opened.codes.key(sku): (sku, first) for sku, first in skus
        }
        self._sent: dict[Target, list[Logged]] = defaultdict(list)  # in copies of this export
        for made in logged(opened.db, batch.c.export_id == origin.export_id):
            self._sent[made.target.key(opened.codes)].append(made)
        self._latest: dict[Target, Logged] | None = None

    def add(self, change: Change) -> None:
        key = change.target.key(self._batch.codes)
        sent = self._sent.get(key, [])
        own = [made for made in sent if self._is_own(made)]
        saw = _value(own[-1].new) if own else self._changes.original.edits.get(change.target)
        now = _value(self._batch.standing(key))
        sku, first_month = self._published.get(key.sku, (None, date.min))
        if any(same(change.value, _value(made.new)) for made in own[-1:] or sent):
            return  # taken before; whatever has become of it since is newer
        if change.value is None and saw is None:
            if not key.field.startswith(SEEN):
                self._leave(change, "were emptied, but held no change of yours to take back")
        elif same(change.value, now):
            return
        elif sku is None:
            self._leave(change, "are of SKUs that no longer have a forecast")
        elif key.field == FORECAST and key.month < first_month:
            self._leave(change, "are forecasts for months that are over")
        elif same(now, saw) or key.field.startswith(SEEN):
            self._take(change, change.target._replace(sku=sku), now)
        else:
            self.conflicts.append(self._conflict(change))

    def emptied_again(self) -> Iterator[Change]:
        """Cells that this file once filled. They look unchanged, as they were exported empty."""
        changed = {change.target for change in self._changes.cells}
        for target in sorted(self._changes.blanks - changed) if self._sent else ():
            for last in self._sent.get(target.key(self._batch.codes), [])[-1:]:
                filled = self._is_own(last) and last.name == self._origin.name
                if filled and last.new == self._batch.standing(target):
                    yield Change(target, was=None, value=None, address="")

    def warnings(self) -> list[str]:
        warnings = [
            f"Left as they are, as these cells {why}: {listed(cells)}."
            for why, cells in self._left.items()
        ]
        targets = (*self.edits, *(change.target for change in self._changes.cells))
        changed = {target.key(self._batch.codes) for target in targets}
        standing = [
            f"({named(made.target)})"
            for key, (*_, made) in self._sent.items()
            if key not in changed and self._is_own(made) and made.new
            if made.new == self._batch.standing(key)
        ]
        if standing:
            warnings.append(
                f"These changes that you sent before are not in this copy, and still stand: "
                f"{listed(standing)}. To take one back, empty its cell in a newer workbook."
            )
        return warnings

    def _is_own(self, made: Logged) -> bool:
        return made.sender is not None and made.sender == self._origin.sender

    def _leave(self, change: Change, why: str) -> None:
        self._left[why].append(f"({named(change.target)})")

    def _take(self, change: Change, target: Target, now: Value | None) -> None:
        before = said(change.was if now is None else now, target.field)
        if change.value is None:
            self.edits[target] = None
            self.listing.append(f"{named(target)}: {before} is taken back")
        else:
            note = change.note and fitted(change.note, NOTE_LENGTH)
            self.edits[target] = Edit(change.value, self._origin.author, note)
            self.listing.append(f"{named(target)}: {before} -> {said(change.value, target.field)}")

    def _conflict(self, change: Change) -> str:
        target, codes = change.target, self._batch.codes
        if self._latest is None:
            self._latest = {made.target.key(codes): made for made in logged(self._batch.db)}
        now, last = self._batch.standing(target), self._latest.get(target.key(codes))
        made = last if last and last.new == now else None  # or it was changed in SQL
        who = (now and now.author) or (made and made.author) or "someone"
        what = f"set it to {said(now.value, target.field)}" if now else "taken its change back"
        when = f" ({made.made_at:%Y-%m-%d %H:%M} UTC)" if made else ""
        why = f" Their note: {now.note}" if now and now.note else ""
        did = "emptied it" if change.value is None else f"typed {said(change.value, target.field)}"
        return (
            f"{named(target)} ({change.address}): you {did}, but {who} has since {what}{when}.{why}"
        )
