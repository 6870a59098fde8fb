"""A series from a CSV file: labels in the first column, values in the second, drivers after."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from forecaster.analysis.periods import Listed, recognise
from forecaster.analysis.subject import Subject
from forecaster.arrays import Floats
from forecaster.errors import UsageError, did_you_mean
from forecaster.files.formats import opened
from forecaster.files.grid import Cell, Grid, text_of
from forecaster.files.import_options import DecimalMark, Options
from forecaster.files.numbers import decimal_mark, number, read_numbers
from forecaster.models.one_series.case import Case
from forecaster.models.regressors import Driver

_NO_VALUE = {"", "na", "n/a", "nan", "#n/a"}


class _Table:
    def __init__(self, path: Path, decimal: DecimalMark | None) -> None:
        with opened(path, Options()) as sheets:
            # Commas last, because they are also a decimal mark.
            ranked = sorted(sheets, key=lambda sheet: sheet.description.endswith("commas"))
            sheet = max(ranked, key=lambda sheet: _numbers_in_second_column(sheet.read(50)))
            grid = sheet.read(None)
        if grid.cells.shape[1] < 2 or len(grid.cells) < 2:
            raise UsageError(f"{path.name} needs a column of periods and a column of values.")
        self.path, self.decimal = path, decimal
        self.commas = sheet.description.endswith("commas")
        rows = [grid.row(row) for row in range(len(grid.cells))]
        headed = not _is_number(rows[0][1])
        self.header = [text_of(cell) if headed else f"#{i}" for i, cell in enumerate(rows[0], 1)]
        self.rows, self.lines = rows[headed:], grid.lines[int(headed) :].tolist()
        for row, line in zip(self.rows, self.lines, strict=True):
            if any(cell != "" for cell in row[grid.widths[0] :]):
                raise UsageError(f"Line {line} of {path.name} has more fields than the first.")

    def reorder(self, order: list[int]) -> None:
        self.rows, self.lines = [self.rows[i] for i in order], [self.lines[i] for i in order]

    def find(self, name: str) -> int:
        for at, header in enumerate(self.header):
            if at and header.casefold() == name.strip().casefold():
                return at
        hint = did_you_mean(name, self.header[1:]) or f" It has: {', '.join(self.header[1:])}."
        raise UsageError(f"{self.path.name} has no column {name!r}.{hint}")

    def numeric(self, column: int) -> bool:
        return any(_is_number(row[column]) for row in self.rows)

    def values(self, column: int) -> tuple[int, Floats]:
        """The first row with a number, and the numbers from there to the last, with no gap."""
        cells = [row[column] for row in self.rows]
        mark = self.decimal
        if not mark and not (self.commas and not any("," in str(cell) for cell in cells)):
            mark = decimal_mark(cells, lambda cell: self.lines[cells.index(cell)])
        values = read_numbers(cells, mark or "point", units=True)
        known = np.flatnonzero(np.isfinite(values))
        name = self.header[column]
        for row in np.flatnonzero(np.isnan(values)):
            where = f"Line {self.lines[row]} of {self.path.name}"
            if text_of(cells[row]).casefold() not in _NO_VALUE:
                raise UsageError(f"{where}: {text_of(cells[row])!r} in {name!r} is not a number.")
            if len(known) and known[0] < row < known[-1]:
                raise UsageError(f"{where} has no value in {name!r}.")
        if not len(known):
            raise UsageError(f"The column {name!r} of {self.path.name} has no numbers.")
        return int(known[0]), values[known[0] : known[-1] + 1]


def _is_number(cell: Cell) -> bool:
    return bool(np.isfinite([number(cell, "point", True), number(cell, "comma", True)]).any())


def _numbers_in_second_column(grid: Grid) -> int:
    if grid.cells.shape[1] < 2:
        return -1
    return sum(_is_number(grid.values[at]) for at in grid.cells[:, 1])


def read_file(
    path: Path,
    column: str | None = None,
    drivers: Sequence[str] | None = (),
    season: int | None = None,
    decimal: DecimalMark | None = None,
) -> Subject:
    """With None for `drivers`, every other column of numbers is one.

    Rows after the last value are the future: they may hold the drivers' values.
    """
    table = _Table(path, decimal)
    axis, period, order = recognise([text_of(row[0]) for row in table.rows])
    table.reorder(order)
    own = table.find(column) if column else 1
    first, values = table.values(own)
    others = [at for at in range(1, len(table.header)) if at != own and table.numeric(at)]
    chosen = others if drivers is None else list(dict.fromkeys(map(table.find, drivers)))
    if own in chosen:
        raise UsageError(f"{table.header[own]!r} cannot be a driver of itself.")
    known = [Driver(table.header[at], *table.values(at)).shifted(-first) for at in chosen]
    case = Case(values, axis.starting_at(first), season or period, drivers=tuple(known))
    unknown = "The labels show no regular calendar, so no season is assumed; --season gives one."
    return Subject(
        f"{table.header[own]} in {path.name}",
        case,
        horizon=len(table.rows) - first - len(values) or None,
        notes=(unknown,) if isinstance(axis, Listed) and not season else (),
    )
