"""Put a new version of the report into a folder that others are reading.

A version's files go into a subfolder of their own, its page first. Moving that page onto
`index.html` shows the version, in one step. So a subfolder that still holds its page is
unfinished, and two writers need no lock.
"""

import re
import secrets
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from tenacity import retry, retry_if_exception_type, stop_after_attempt, wait_fixed

from forecaster.errors import ForecasterError, UsageError

INDEX = "index.html"
_EDITIONS = "forecaster-files"
_PENDING = "index.pending"
_MARK = b'<meta name="generator" content="forecaster report">'
_EDITION = re.compile(r"\d{8}T\d{12}-[0-9a-f]{8}")
_OUR_FILE = re.compile(r"report\.(css|js)|(summary|skus|orders|sheets-\d+)\.js|index\.pending")
_KEPT = 2  # a page that was open during a refresh goes on working
_ABANDONED_SECONDS = 12 * 3600


def check_folder(folder: Path) -> None:
    index = folder / INDEX
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file. The report needs a folder.")
    if index.is_dir() or (index.exists() and _MARK not in index.read_bytes()):
        raise UsageError(
            f"{index} is not a forecaster report, and is left as it is. Choose another folder."
        )


def replace_report(
    folder: Path, page: Callable[[str], str], files: Iterable[tuple[str, bytes]]
) -> Path:
    """`page` is given the address of the files, relative to itself. Returns the page's path."""
    home = folder / _EDITIONS / f"{datetime.now(UTC):%Y%m%dT%H%M%S%f}-{secrets.token_hex(4)}"
    try:
        home.mkdir(parents=True)
        (home / _PENDING).write_text(page(f"{_EDITIONS}/{home.name}/"), encoding="utf-8")
        for name, content in files:
            (home / name).write_bytes(content)
        check_folder(folder)
        _move(home / _PENDING, folder / INDEX)
    except BaseException as error:
        with suppress(OSError):
            if (home / _PENDING).exists():
                _delete(home)
        if isinstance(error, OSError):
            raise ForecasterError(
                f"Cannot write the report to {folder}: {error.strerror or error}."
            ) from error
        raise
    with suppress(OSError):  # the next refresh will try again
        _tidy(folder)
    return folder / INDEX


@retry(
    retry=retry_if_exception_type(PermissionError),
    stop=stop_after_attempt(10),
    wait=wait_fixed(0.2),
    reraise=True,
)
def _move(page: Path, index: Path) -> None:
    """Windows refuses for the moment in which a browser or a virus scanner has the file open."""
    page.replace(index)


def _tidy(folder: Path) -> None:
    homes = sorted(
        home
        for home in (folder / _EDITIONS).iterdir()
        if _EDITION.fullmatch(home.name) and home.is_dir() and not home.is_symlink()
    )
    shown = [h for h in homes if (h / "report.js").exists() and not (h / _PENDING).exists()]
    # Read after the listing: a version that was shown, and is not now, never will be again.
    page = (folder / INDEX).read_text(encoding="utf-8")
    for home in homes:
        with suppress(OSError):
            abandoned = time.time() - home.stat().st_mtime > _ABANDONED_SECONDS
            if home.name not in page and (home in shown[:-_KEPT] if home in shown else abandoned):
                _delete(home)


def _delete(home: Path) -> None:
    """Anything that someone else has put there stays, and so does the subfolder then."""
    for file in list(home.iterdir()):
        if _OUR_FILE.fullmatch(file.name):
            file.unlink()
    home.rmdir()
