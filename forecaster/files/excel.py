"""Excel workbooks: the values that their cells show."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import date, datetime
from functools import partial
from itertools import islice, zip_longest
from typing import Any

import openpyxl

from forecaster.errors import ForecasterError, UsageError
from forecaster.files.grid import Broken, Cell, Grid, Row, Sheet, check_size, grid_of
from forecaster.words import listed

_NO_RESULT = Broken("a formula with no saved result; open the workbook in Excel and save it")
_PADDING = re.compile(r"0(?:[\\ -]*0)+")  # formats that show 123 as 00123, or as 00-123
# XML cannot hold control characters, so Excel writes a carriage return as _x000D_.
_ESCAPED = re.compile(r"_x(00[01][0-9A-F]|005F)_", re.IGNORECASE)
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


class Book:
    """All the sheets, hidden or not. `written` has the formulas, if there are any."""

    def __init__(self, book: Any, written: Any, stale: bool) -> None:
        self._book, self._written, self._stale = book, written, stale
        self.names: list[str] = [sheet.title for sheet in book.worksheets]
        self.visible = [name for name in self.names if book[name].sheet_state == "visible"]
        self.author: str | None = book.properties.lastModifiedBy
        self.epoch: date = book.epoch.date()

    def grid(self, name: str, limit: int | None) -> Grid:
        with _naming_damage():
            rows = (row for row in self._rows(name, _value) if row[1])
            return grid_of(islice(rows, limit), self.epoch)

    def rows(self, name: str) -> Iterator[Row]:
        """With their text untouched, and percentages as text."""
        with _naming_damage():
            for line, cells in self._rows(name, _value_or_percentage):
                check_size(lines=line, columns=len(cells))
                yield line, cells

    def _rows(self, name: str, read: Callable[[Any], Cell]) -> Iterator[Row]:
        sheet, written = self._book[name], self._written[name] if self._written else None
        for view in filter(None, (sheet, written)):
            view.reset_dimensions()  # some programs state a size that leaves rows out
        pairs = zip_longest(sheet.rows, written.rows if written else (), fillvalue=())
        for line, (cells, sources) in enumerate(pairs, start=1):
            values = [read(cell) for cell in cells]
            for at, source in enumerate(sources):
                if source.data_type == "f" and _lacks_result(cells[at], self._stale):
                    values[at] = _NO_RESULT
            while values and values[-1] == "":
                values.pop()
            yield line, values


@contextmanager
def opened_book(content: bytes) -> Iterator[Book]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions
        with _naming_damage():
            formulas, stale = _survey(content)
            book = _load(content, results=True)
            written = _load(content, results=False) if formulas else None
        with closing(book):
            yield Book(book, written, stale)


def workbook_sheets(book: Book, wanted: str | None) -> list[Sheet]:
    """The visible sheets, or the one wanted."""
    if wanted is None:
        chosen = book.visible or book.names
    elif not (chosen := [n for n in book.names if n.strip().lower() == wanted.strip().lower()]):
        raise UsageError(f"There is no sheet {wanted!r}. It has: {listed(book.names, 30)}.")
    return [Sheet(name, f"sheet {name!r}", partial(book.grid, name)) for name in chosen]


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    except (ForecasterError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise ForecasterError(
            f"The file is damaged, or is not an .xlsx workbook ({error}). Save it as .xlsx or CSV."
        ) from None


def _survey(content: bytes) -> tuple[bool, bool]:
    """Whether there are formulas, and whether their writer left Excel to work them out."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        check_size(size=sum(member.file_size for member in archive.infolist()))
        parts = [name for name in archive.namelist() if name.endswith(".xml")]
        formulas = any(_FORMULA.search(archive.read(p)) for p in parts if "worksheets/" in p)
        stale = any(b'fullCalcOnLoad="1"' in archive.read(p) for p in parts if "workbook" in p)
    return formulas, stale


def _load(content: bytes, results: bool) -> Any:
    return openpyxl.load_workbook(
        io.BytesIO(content), read_only=True, data_only=results, keep_links=False
    )


def _lacks_result(cell: Any, stale: bool) -> bool:
    """Programs that cannot calculate save nothing, or a zero. Empty text is a real result."""
    return (cell.value is None and cell.data_type != "str") or (stale and cell.value == 0)


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Broken(f"the spreadsheet error {value}")
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), str(value))
    if value >= 0 and value % 1 == 0 and _PADDING.fullmatch(cell.number_format or ""):
        return _padded(int(value), cell.number_format.replace("\\", ""))
    return value


def _value_or_percentage(cell: Any) -> Cell:
    """Who types 20% does not mean a quantity of 0.2."""
    value = _value(cell)
    if isinstance(value, int | float) and "%" in (cell.number_format or ""):
        return f"{value * 100:.10f}".rstrip("0").removesuffix(".") + "%"
    return value


def _padded(number: int, pattern: str) -> str:
    places = pattern.count("0")
    digits = str(number).zfill(places)
    last = iter(digits[-places:])
    return digits[:-places] + "".join(next(last) if mark == "0" else mark for mark in pattern)
