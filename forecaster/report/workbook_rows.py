"""Put the tables' rows into a workbook that has only their headings (ECMA-376 part 1, 18.3).

openpyxl makes everything else. With its write-only mode, or with XlsxWriter, this step is three to
five times as slow, so the rows' XML is written here.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import IO, Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import to_excel

from forecaster.report.export_tables import Table

_END_OF_ROWS = b"</sheetData>"
_LONGEST_TEXT = 32_767  # Excel's limit
# What XML cannot hold is spelt _xHHHH_, and so is the underscore of text that looks like that
# (ST_Xstring).
_UNSAFE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Rows:
    """A table, and the workbook's number for the style of each column."""

    table: Table
    usual: Sequence[int]
    marked: Sequence[int]


def add_rows(outline: IO[bytes], sheets: dict[str, Rows], file: IO[bytes]) -> None:
    """Copy `outline` to `file`. `sheets` is by each one's name in the zip file."""
    with ZipFile(outline) as source, ZipFile(file, "w", ZIP_DEFLATED) as target:
        for name in source.namelist():
            if name not in sheets:
                target.writestr(name, source.read(name))
                continue
            before, after = source.read(name).split(_END_OF_ROWS)
            with target.open(name, "w") as part:
                part.write(before)
                part.writelines(row.encode() for row in _rows(sheets[name]))
                part.write(_END_OF_ROWS + after)


def _rows(rows: Rows) -> Iterator[str]:
    columns = rows.table.columns
    letters = [get_column_letter(at + 1) for at in range(len(columns))]
    for row, values in enumerate(zip(*(column.values for column in columns), strict=True)):
        number, cells = row + 2, []
        for at, value in enumerate(values):
            style = (rows.marked if (row, at) in rows.table.marked else rows.usual)[at]
            cells.append(f'<c r="{letters[at]}{number}" s="{style}"{_content(value)}')
        yield f'<row r="{number}">{"".join(cells)}</row>'


def _content(value: Any) -> str:
    """The rest of a cell's element. Text is marked as such, so "=1+1" is no formula."""
    if isinstance(value, str):
        text = _UNSAFE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)[:_LONGEST_TEXT]
        return f' t="inlineStr"><is><t xml:space="preserve">{escape(text)}</t></is></c>'
    if isinstance(value, date):
        value = to_excel(value)  # type: ignore[no-untyped-call]
    return "/>" if value is None or not math.isfinite(value) else f"><v>{value:.15g}</v></c>"
