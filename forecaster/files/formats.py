"""Open a file by what it holds, whatever it is called, and offer its sheets."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from forecaster.errors import ForecasterError, UsageError
from forecaster.files import grid
from forecaster.files.delimited import text_sheets
from forecaster.files.grid import Sheet
from forecaster.files.import_options import Options

ZIP_MARK = b"PK\x03\x04"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls), or one with a password",
    b"%PDF-": "a PDF",
    b"PAR1": "a Parquet file",
    b"SQLite format": "a SQLite database",
    b"<?xml": "XML",
    b"<html": "a web page",
    b"<!DOCTYPE": "a web page",
}


@contextmanager
def opened(path: Path, options: Options) -> Iterator[list[Sheet]]:
    """A workbook's sheets, or a text file as each likely delimiter would split it."""
    content = _content(path)
    for mark, what in _OTHER_FORMATS.items():
        if content.startswith(mark):
            raise ForecasterError(f"{path.name} is {what}. Save the table as .xlsx or CSV.")
    if content.startswith(ZIP_MARK):
        from forecaster.files.excel import opened_book, workbook_sheets

        with opened_book(content) as book:
            yield workbook_sheets(book, options.sheet)
    elif options.sheet:
        raise UsageError(f"{path.name} is not a workbook, so --sheet does not apply.")
    else:
        yield text_sheets(content, options)


def workbook_content(path: Path) -> bytes:
    """The bytes of a file that must be an .xlsx workbook."""
    grid.check_size(size=path.stat().st_size)
    content = path.read_bytes()
    if not content.startswith(ZIP_MARK) or content[30:].startswith(b"mimetype"):  # as .ods does
        raise ForecasterError(
            f"{path.name} is not an .xlsx workbook, or has a password. Save it as an Excel "
            "workbook (.xlsx), with all its sheets and without a password."
        )
    return content


def _content(path: Path) -> bytes:
    try:
        grid.check_size(size=path.stat().st_size)
        with path.open("rb") as file:
            packed = file.peek(2).startswith(b"\x1f\x8b")
            content = (gzip.GzipFile(fileobj=file) if packed else file).read(grid.MAX_BYTES + 1)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise ForecasterError(f"{path.name} is a damaged gzip file: {error}.") from None
    except OSError as error:
        raise UsageError(f"Cannot read {path}: {error.strerror}.") from None
    grid.check_size(size=len(content))
    return content
