"""The planners' folder: a full run first takes their workbooks, and at last leaves a new one.

    inbox/plan.xlsx          waits for the run
    inbox/done/              taken, each with a note that lists its changes
    inbox/refused/           not taken, each with a note that says why
    inbox/latest/plan.xlsx   the published plan. What is saved over it or beside it is taken too

Whatever goes wrong here is a warning: no file stops the run.
"""

import itertools
import logging
import time
import zipfile
from pathlib import Path

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.files.formats import ZIP_MARK, workbook_content
from forecaster.report.export import export, is_as_exported, lock_file
from forecaster.settings import Settings
from forecaster.warehouse.connection.error_text import in_words
from forecaster.warehouse.connection.failures import CannotConnect
from forecaster.warehouse.connection.retries import GaveUp
from forecaster.warehouse.imports.import_workbook import Sent, import_workbook

log = logging.getLogger(__name__)

LATEST = Path("latest", "plan.xlsx")
_COPYING_SECONDS = 15 * 60  # an incomplete file that is older will not be completed (judgement)
_NOT_SENT = ("~$", "."), (".tmp", "thumbs.db", "desktop.ini")  # how such names begin, and end
_LONGEST_NAME = 150  # bytes, which leaves room for the note's
_NOT_ITS_FAULT = (OSError, GaveUp, CannotConnect, sa.exc.DBAPIError)  # so the file is not refused


class _Waits(Exception):
    """The file is left where it is, for the reason given."""


def take_workbooks(settings: Settings, inbox: Path) -> list[str]:
    """In the order in which they were saved. Returns warnings."""
    try:
        inbox.mkdir(exist_ok=True)
        latest = inbox / LATEST
        beside = latest.parent.glob("*")  # where "Save as" puts it, unless the planner takes care
        files = [path for path in (*inbox.iterdir(), *beside) if _was_sent(path) and path != latest]
        if _has_been_saved(latest):
            files.append(latest)
    except OSError as error:
        return [f"The inbox could not be read, so no workbook was taken. {in_words(error)}"]
    warnings = []
    for path in sorted(files, key=lambda path: (_saved_at(path), path.name)):
        try:
            warnings += _take(settings, inbox, path)
        except (_Waits, *_NOT_ITS_FAULT) as error:
            why = str(error) if isinstance(error, _Waits) else in_words(error)
            warnings.append(f"{path.name!r} stays in the inbox until the next run. {why}")
    return warnings


def leave_latest(settings: Settings, inbox: Path) -> None:
    if _has_been_saved(inbox / LATEST):
        raise ForecasterError(f"{inbox / LATEST} was saved by someone, and has yet to be taken.")
    (inbox / LATEST).parent.mkdir(exist_ok=True)  # and not the folders of a share that is away
    export(settings, inbox / LATEST)


def _take(settings: Settings, inbox: Path, path: Path) -> list[str]:
    if lock := lock_file(path):
        raise _Waits(f"It is open in a spreadsheet. If nobody has it open, delete {lock.name!r}.")
    before = _state(path)
    try:
        summary = import_workbook(settings, Sent(path.name, _whole_content(path)))
    except (_Waits, *_NOT_ITS_FAULT):
        raise
    except Exception as error:
        why = str(error) if isinstance(error, ForecasterError) else in_words(error)
        folder, lines = "refused", ["It was refused. None of its changes was made.", "", why]
        warnings = [f"{path.name!r} in the inbox was refused. {in_words(error)[:400]}"]
    else:
        folder, lines, warnings = (
            "done",
            [summary.result, *summary.warnings, "", *summary.notes],
            [],
        )
        log.info("Took %r from the inbox. %s", path.name, summary.result)
    if _state(path) != before:  # what was taken of it will not be taken twice
        raise _Waits("It was saved again while it was being read.")
    try:
        _put_away(path, inbox / folder, lines)
    except OSError as error:
        fate = "taken, and will not be taken twice" if folder == "done" else "refused"
        warnings.append(f"{path.name!r} was {fate}, but cannot be moved. {in_words(error)}")
    return warnings


def _whole_content(path: Path) -> bytes:
    with path.open("rb") as file:  # Windows refuses while it is being copied
        start = file.read(len(ZIP_MARK))
    # A zip file's index is at its end. Some programs reserve the whole size first, as zeros.
    begun = ZIP_MARK.startswith(start) or not any(start)
    if begun and not zipfile.is_zipfile(path):
        if abs(time.time() - _saved_at(path)) < _COPYING_SECONDS:
            raise _Waits("It seems to be still being copied.")
        raise ForecasterError("The file is incomplete. Save or copy it into the inbox again.")
    return workbook_content(path)


def _put_away(path: Path, folder: Path, lines: list[str]) -> None:
    folder.mkdir(exist_ok=True)
    stem = path.stem.encode(errors="replace")[:_LONGEST_NAME].decode(errors="ignore")
    numbered = (f"{stem} ({number})" for number in itertools.count(2))
    names = (name + path.suffix for name in itertools.chain([stem], numbered))
    target = next(folder / name for name in names if not (folder / name).exists())
    text = "\n".join([f"{path.name}, {time.strftime('%Y-%m-%d %H:%M')}", "", *lines]).rstrip()
    # The note first, so that no file is ever put away without one. Notepad reads this form.
    note = target.with_name(f"{target.name} - note.txt")
    note.write_text(text + "\n", encoding="utf-8-sig", errors="replace", newline="\r\n")
    try:
        path.rename(target)
    except OSError:
        note.unlink()
        raise


def _was_sent(path: Path) -> bool:
    name, (starts, ends) = path.name.lower(), _NOT_SENT
    return not (name.startswith(starts) or name.endswith(ends)) and path.is_file()


def _has_been_saved(latest: Path) -> bool:
    return latest.is_file() and not is_as_exported(latest)


def _state(path: Path) -> tuple[int, int]:
    found = path.stat()
    return found.st_size, found.st_mtime_ns


def _saved_at(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:  # it has just gone, which taking it will tell
        return 0.0
