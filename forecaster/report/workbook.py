"""Write tables as an Excel workbook in which text stays text."""

import io
from collections.abc import Mapping
from typing import IO, Any

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.utils import get_column_letter

from forecaster.errors import UsageError
from forecaster.files.planner_workbook.original import SHEET, Original
from forecaster.history.edits import FORECAST, SOLD
from forecaster.report.export_tables import DAY, REMARK, TEXT, Column, Table
from forecaster.report.workbook_help import GUIDE, ORANGE, YELLOW, validation
from forecaster.report.workbook_rows import Rows, add_rows

_MOST_ROWS = 1_048_575  # Excel's limit, less the headings
_WIDEST, _WIDEST_LAST = 40, 200  # the last column pushes no other out of view
_FROZEN = 2  # columns that stay in view
_PAST_IN_VIEW = 3  # months of sales to the left of the forecast, as the sheet opens
_REMARK_WIDTH, _PAGE_WIDTH = 24, 260  # characters
_EDITABLE, _EDITED = (PatternFill("solid", fgColor=colour) for colour in ("FFF8D0", "FFC875"))
_GRID = Side(style="thin", color="D9D9D9")  # a fill hides the sheet's own lines


def write_workbook(
    file: IO[bytes],
    tables: Mapping[str, Table],
    about: str,
    original: Original | None,
    remarks: Mapping[str, str],
) -> None:
    """With its `original`, the workbook can come back with a planner's changes.

    `remarks` are added to its instructions, by topic.
    """
    if any(table.length > _MOST_ROWS for table in tables.values()):
        raise UsageError(f"An Excel sheet holds {_MOST_ROWS:,} rows at most. Export a .csv file.")
    book = Workbook(write_only=True)
    book.properties.creator, book.properties.title = "forecaster", about
    filled = []
    for name, table in tables.items():
        sheet = book.create_sheet(name.capitalize())
        _lay_out(sheet, table, about)
        sheet.append([_heading(sheet, column) for column in table.columns])
        usual = [_style(sheet, column, marked=False) for column in table.columns]
        marked = [_style(sheet, column, marked=True) for column in table.columns]
        filled.append((sheet, Rows(table, usual, marked)))
    if original:
        _add_guide(book.create_sheet("How to"), {"This workbook": f"{about}.", **remarks})
        hidden = book.create_sheet(SHEET)
        hidden.sheet_state = "veryHidden"
        for text in original.packed():
            hidden.append([text])
    outline = io.BytesIO()
    book.save(outline)
    add_rows(outline, {sheet.path.lstrip("/"): rows for sheet, rows in filled}, file)


def _add_guide(sheet: Any, first: Mapping[str, str]) -> None:
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 26, 100
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation = "landscape"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    for topic, text in {**first, **GUIDE}.items():
        left, right = WriteOnlyCell(sheet, topic), WriteOnlyCell(sheet, text)
        left.font = Font(name="Calibri", size=11, bold=True)
        left.alignment = right.alignment = Alignment(vertical="top", wrap_text=True)
        if fill := {YELLOW: _EDITABLE, ORANGE: _EDITED}.get(topic):
            left.fill = fill
        sheet.append([left, right])


def _lay_out(sheet: Any, table: Table, about: str) -> None:
    for number, column in enumerate(table.columns, 1):
        widest = _WIDEST_LAST if number == len(table.columns) else _WIDEST
        letter = get_column_letter(number)
        sheet.column_dimensions[letter].width = min(_width(column), widest)
        if column.values and (rule := validation(column.field)):
            rule.add(f"{letter}2:{letter}{len(column.values) + 1}")
            sheet.data_validations.append(rule)
    sheet.row_dimensions[1].height = 48
    sheet.freeze_panes = f"{get_column_letter(_FROZEN + 1)}2"
    fields = [column.field for column in table.columns]
    if SOLD in fields:
        first_in_view = fields.index(FORECAST) + 1 - _PAST_IN_VIEW
        sheet.sheet_view.pane.topLeftCell = f"{get_column_letter(first_in_view)}2"
    last = f"{get_column_letter(len(table.columns))}{table.length + 1}"
    sheet.auto_filter.ref = f"A1:{last}"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation = "landscape"
    sheet.print_title_cols = f"A:{get_column_letter(_FROZEN)}"
    width = sum(column.width for column in sheet.column_dimensions.values())
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = (
        max(round(width / _PAGE_WIDTH), 1),
        0,
    )
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.oddFooter.left.text = about


def _width(column: Column) -> int:
    if column.field == REMARK:
        return _REMARK_WIDTH
    known = [value for value in column.values if value is not None]
    if column.format == TEXT:
        widest = max(map(len, known), default=0)
    elif column.format == DAY:
        widest = len(DAY)
    else:
        widest = max((len(f"{v:,.2f}") for v in known if isinstance(v, int | float)), default=7)
    # A heading wraps between words, and shares its cell with the filter's button. One with a month
    # would break at its hyphen.
    heading = max(map(len, column.heading.split())) + 4
    return max(widest + 3, len(column.heading) + 1 if column.field == SOLD else heading, 11)


def _heading(sheet: Any, column: Column) -> Cell:
    cell = WriteOnlyCell(sheet, column.heading)
    cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
    cell.fill = PatternFill("solid", fgColor="5F6B7A" if column.field == SOLD else "1F3A5F")
    side = "left" if column.format == TEXT else "right"
    cell.alignment = Alignment(
        horizontal=side, vertical="top", wrap_text=True, indent=int(side == "left")
    )
    return cell


def _style(sheet: Any, column: Column, marked: bool) -> int:
    cell = WriteOnlyCell(sheet)
    cell.number_format = column.format
    if column.format == TEXT:  # or it would touch a number to its left
        cell.alignment = Alignment(horizontal="left", indent=1)
    elif column.field:  # or the question mark of an unknown month would stand to the left
        cell.alignment = Alignment(horizontal="right")
    if column.field:
        cell.fill, cell.protection = _EDITED if marked else _EDITABLE, Protection(locked=False)
        cell.border = Border(left=_GRID, right=_GRID, top=_GRID, bottom=_GRID)
    return cell.style_id
