"""Lay the data rows out as records, one field per standard column, whatever the file's layout."""

import re
from dataclasses import dataclass
from datetime import date

import numpy as np

from forecaster.arrays import Bools, Ints
from forecaster.errors import ForecasterError
from forecaster.files.dates import date_order, day_of, may_be_date
from forecaster.files.grid import Broken, Cell, Field, Grid, text_of
from forecaster.files.header import Header
from forecaster.files.import_options import DateOrder
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.files.wide import check_months, spread_columns
from forecaster.inputs import InputTable
from forecaster.words import counted

_NOTHING = re.compile(r"(?:[-\u2013\u2014])?")  # accountants write zero as a dash


@dataclass(frozen=True)
class Records:
    lines: Ints
    fields: dict[str, Field]
    overlong: Bools  # the row has more cells than the header
    absent: Bools  # an empty cell in a wide table: it says that nothing was sold

    def line_of(self, cell: Cell) -> int:
        field = next(field for field in self.fields.values() if cell in field.values)
        return int(self.lines[(field.which == field.values.index(cell)).argmax()])


def records_of(
    grid: Grid,
    header: Header,
    rows: Ints,
    spec: InputTable,
    order: DateOrder | None,
    summary: ImportSummary,
) -> Records:
    fields = {name: grid.field(grid.cells[rows, at]) for name, at in header.columns.items()}
    parts = [grid.field(grid.cells[rows, at]) for at in header.date_parts]
    overlong = _overlong(grid, header, rows)
    if parts and not header.months:
        when = next(c.name for c in spec.columns if c.kind == "date" and c.name not in fields)
        fields[when] = _joined(parts)
    if not (spread := list(header.months) or header.skus):
        return Records(grid.lines[rows], fields, overlong, np.zeros(len(rows), dtype=bool))
    when, amount = spread_columns(spec)
    row, column = np.divmod(np.arange(len(rows) * len(spread)), len(spread))
    fields = {name: Field(field.values, field.which[row]) for name, field in fields.items()}
    if header.skus:
        fields["sku"] = grid.field(grid.cells[header.row, spread][column])
    elif parts:
        years = Field(parts[0].values, parts[0].which[row])
        fields[when] = _joined([years, Field(list(header.months.values()), column)])
    else:
        fields[when] = Field(list(_days(grid, header, rows, order, summary)), column)
    fields[amount] = grid.field(grid.cells[rows][:, spread].ravel())
    absent = fields[amount].test(lambda cell: _NOTHING.fullmatch(str(cell)))
    if absent.any():
        summary.notes.append(f"No {amount} in {counted(int(absent.sum()), 'empty cell')}.")
    return Records(grid.lines[rows][row], fields, overlong[row], absent)


def _overlong(grid: Grid, header: Header, rows: Ints) -> Bools:
    """In a text file, 2,5 without quotes becomes two cells and moves the rest along."""
    if not grid.delimited:
        return np.zeros(len(rows), dtype=bool)
    widths = grid.widths[rows]
    usual = int(np.bincount(widths).argmax())
    named = int(grid.widths[header.row]) if header.row >= 0 else usual
    return (widths > max(named, usual)) | grid.cells[rows, named:].any(axis=1)


def _days(
    grid: Grid, header: Header, rows: Ints, order: DateOrder | None, summary: ImportSummary
) -> list[date]:
    line = int(grid.lines[header.row])
    order = order or date_order(list(header.months.values()), lambda _: line, months=True)
    days = {}
    for at, cell in header.months.items():
        if not (day := day_of(cell, order or "dmy", grid.epoch)):
            raise ForecasterError(
                f"The header {header.label(at)} on line {line} is not a month of a known year. "
                "Write it like 2024-01, or put the year in the row above or in a `year` column."
            )
        days[at] = day
    check_months(days, header.names, grid.filled(rows), summary)
    return list(days.values())


def _joined(parts: list[Field]) -> Field:
    """Year, month and perhaps day, as one date."""
    sizes = [len(part.values) for part in parts]
    keys = np.ravel_multi_index([part.which for part in parts], sizes)
    distinct, which = np.unique(keys, return_inverse=True)
    dates: list[Cell] = []
    for places in zip(*np.unravel_index(distinct, sizes), strict=True):
        cells = [part.values[at] for part, at in zip(parts, places, strict=True)]
        text = "-".join(map(text_of, cells))
        if whole := [cell for cell in cells[1:] if may_be_date(cell)]:
            dates.append(whole[-1])
        else:
            dates.append(text if re.match(r"\d{4}-", text) else Broken(f"{shown(text)}, no date"))
    return Field(dates, which)
