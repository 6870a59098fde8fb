"""Find an exported table again, by its headings and codes, however it was sorted or added to."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import islice

from openpyxl.utils import get_column_letter
from openpyxl.utils.escape import unescape

from forecaster.errors import ForecasterError
from forecaster.files.excel import Book
from forecaster.files.grid import Cell, text_of, tidy
from forecaster.files.planner_workbook.original import SHEET, SKU

_TITLE_ROWS = 30  # that may have been put above the headings


@dataclass(frozen=True)
class Line:
    """A row of a sheet."""

    sheet: "FoundSheet"
    number: int
    cells: Sequence[Cell]

    def cell(self, heading: str) -> Cell:
        """Empty if the column was deleted."""
        first, *copies = (
            self.cells[at] if at < len(self.cells) else ""
            for at in self.sheet.columns.get(heading, [len(self.cells)])
        )
        if any(copy != first for copy in copies):
            letters = " and ".join(get_column_letter(at + 1) for at in self.sheet.columns[heading])
            raise ForecasterError(
                f"On sheet {self.sheet.name}, columns {letters} are both headed {heading!r}, and "
                f"differ in row {self.number}. Give your own column another heading."
            )
        return first

    def address(self, heading: str) -> str:
        letter = get_column_letter(self.sheet.columns[heading][0] + 1)
        return f"sheet {self.sheet.name}, cell {letter}{self.number}"


@dataclass(frozen=True)
class FoundSheet:
    book: Book
    name: str
    heading_row: int
    columns: dict[str, list[int]]  # of the headings that were looked for

    def lines(self) -> Iterator[Line]:
        for number, cells in self.book.rows(self.name):
            if number > self.heading_row:
                yield Line(self, number, cells)


def find_sheet(
    book: Book, name: str, telling: Collection[str], *more: str, key: str = SKU
) -> FoundSheet | None:
    """The sheet with the `key` and any `telling` heading. Of several, the one called `name`."""
    found = [
        sheet
        for title in book.names
        if title != SHEET and (sheet := _with_headings(book, title, key, telling, more))
    ]
    found = [sheet for sheet in found if _plain(sheet.name) == _plain(name)] or found
    if len(found) > 1:
        raise ForecasterError(
            f"Sheets {found[0].name!r} and {found[1].name!r} both look like the sheet {name}. "
            f"Name the one with your changes {name}."
        )
    return found[0] if found else None


def _with_headings(
    book: Book, title: str, key: str, telling: Collection[str], more: Sequence[str]
) -> FoundSheet | None:
    wanted = {_heading(heading): heading for heading in (key, *telling, *more)}
    for number, cells in islice(book.rows(title), _TITLE_ROWS):
        columns = defaultdict(list)
        for at, cell in enumerate(cells):
            # A month that is typed again becomes a date.
            text = f"{cell:%Y-%m}" if isinstance(cell, date) else text_of(cell)
            if heading := wanted.get(_heading(text)):
                columns[heading].append(at)
        if key in columns and not columns.keys().isdisjoint(telling):
            return FoundSheet(book, title, number, dict(columns))
    return None


class ExportedCodes:
    """Knows a code again after a spreadsheet has trimmed it, or made a number of it."""

    def __init__(self, codes: Iterable[str]) -> None:
        self._exact = set(codes)
        self._alike: dict[str, list[str]] = defaultdict(list)
        for code in self._exact:
            self._alike[_loose(code)].append(code)

    def find(self, cell: Cell) -> str | None:
        if isinstance(cell, str) and cell in self._exact:
            return cell
        alike = self._alike.get(_loose(text_of(cell)), []) if cell != "" else []
        if len(alike) > 1:
            raise ForecasterError(
                f"The code {text_of(cell)!r} may be {' or '.join(map(repr, sorted(alike)))}. "
                "Leave it as text, as it was exported."
            )
        return alike[0] if alike else None


def _heading(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _plain(text: str) -> str:
    return " ".join(tidy(text).casefold().split())


def _loose(code: str) -> str:
    text = _plain(unescape(code)) or code.casefold()
    return (text.lstrip("0") or "0") if text.isdigit() else text
