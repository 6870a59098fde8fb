"""The cells of a workbook that differ from its own record of the export."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from unicodedata import normalize

from forecaster.errors import ForecasterError
from forecaster.files.excel import Book, opened_book
from forecaster.files.grid import Broken, Cell, text_of, tidy
from forecaster.files.import_summary import shown
from forecaster.files.planner_workbook.families import family_changes
from forecaster.files.planner_workbook.original import (
    ALERTS_SHEET,
    FORECAST_SHEET,
    KIND,
    MODEL,
    NOTE,
    SEEN_HEADING,
    SHEET,
    SKU,
    Original,
)
from forecaster.files.planner_workbook.sheets import ExportedCodes, FoundSheet, Line, find_sheet
from forecaster.files.planner_workbook.values import is_marked, named, objection, read_value, same
from forecaster.history.edits import FORECAST, SEEN, SOLD, Target, Value
from forecaster.inputs import LARGEST_OVERRIDE
from forecaster.words import counted, listed

LISTED_FAULTS = 50
# Judgements. A column was sorted alone if so many different values have only changed places.
# Whole numbers of sales coincide more often than forecasts do.
_MOVED_VALUES = {FORECAST: 3, SOLD: 10}
_MOVED_SHARE = 0.8
_MANY_ROUNDED = 10


@dataclass(frozen=True)
class Change:
    target: Target
    was: Value | None  # as exported
    value: Value | None  # None: the cell was emptied
    address: str
    note: str | None = None


@dataclass
class Changes:
    original: Original
    author: str | None  # who saved it last, as the spreadsheet program says
    cells: list[Change] = field(default_factory=list)
    blanks: set[Target] = field(default_factory=set)  # exported empty, and empty now
    warnings: list[str] = field(default_factory=list)


def read_changes(content: bytes) -> Changes:
    """Fails, naming each cell, if any change cannot be used."""
    with opened_book(content) as book:
        if SHEET not in book.names:
            raise ForecasterError(
                "This is not a workbook that forecaster exported, or its sheets were copied out of "
                "one. Make your changes in the exported workbook itself."
            )
        original = Original.unpacked(cell for _, cells in book.rows(SHEET) for cell in cells)
        reader = _Reader(book, Changes(original, tidy(book.author or "") or None))
        reader.read()
    if faults := reader.faults:
        raise ForecasterError(
            f"{counted(len(faults), 'cell')} cannot be used, so nothing was changed. Correct "
            f"the workbook, and send it again.{indented(faults)}"
        )
    return reader.changes


def indented(faults: Sequence[str]) -> str:
    return "\n  " + listed(faults, LISTED_FAULTS, separator="\n  ")


class _Reader:
    def __init__(self, book: Book, changes: Changes) -> None:
        self.book, self.changes, self.original = book, changes, changes.original
        self.faults: list[str] = []

    def read(self) -> None:
        original = self.original
        forecast = find_sheet(self.book, FORECAST_SHEET, original.columns, NOTE, MODEL)
        alerts = find_sheet(self.book, ALERTS_SHEET, [SEEN_HEADING], KIND)
        if forecast:
            self._forecast(forecast)
        elif original.columns and (not alerts or FORECAST_SHEET in self.book.names):
            raise ForecasterError(
                f"No sheet has the headings of the sheet {FORECAST_SHEET}, with {SKU} among them. "
                "Put them back, or make your changes in a newer workbook."
            )
        self._families()
        if alerts:
            self._alerts(alerts)

    def _forecast(self, sheet: FoundSheet) -> None:
        codes = ExportedCodes(self.original.shown)
        by_sku: dict[str, tuple[int, list[Change]]] = {}
        strangers = []
        for line in sheet.lines():
            sku = codes.find(line.cell(SKU))
            if sku is None:
                if any(isinstance(line.cell(h), int | float) for h in self.original.columns):
                    strangers.append(f"row {line.number} ({shown(line.cell(SKU))})")
                continue
            changes = self._row(line, sku)
            number, first = by_sku.setdefault(sku, (line.number, changes))
            if [(c.target, c.value) for c in first] != [(c.target, c.value) for c in changes]:
                self.faults.append(
                    f"{sku} is in rows {number} and {line.number} of sheet {sheet.name}, which "
                    "differ. Keep one of them."
                )
        cells = [change for _, changes in by_sku.values() for change in changes]
        cells = self._without_rounding(cells, list(by_sku))
        _refuse_moved_columns(cells)
        self.changes.cells += cells
        if strangers:
            self.changes.warnings.append(
                f"These rows are of no SKU that was exported, and were not read: "
                f"{listed(strangers)}."
            )
        if gone := [heading for heading in self.original.columns if heading not in sheet.columns]:
            self.changes.warnings.append(
                f"These columns were deleted or renamed, and were not read: {listed(gone)}."
            )

    def _row(self, line: Line, sku: str) -> list[Change]:
        model = self.original.models[sku]
        if MODEL in line.sheet.columns and line.cell(MODEL) != model and model in line.cells:
            self.faults.append(
                f"The cells of {sku} (row {line.number}) have shifted sideways, as when one is "
                "inserted or deleted. Move them back, or delete the row."
            )
            return []
        changes = []
        columns = zip(self.original.columns.items(), self.original.shown[sku], strict=True)
        for (heading, (name, month)), was in columns:
            if heading not in line.sheet.columns or (cell := line.cell(heading)) == was:
                continue
            value = read_value(cell, name, self.book.epoch)
            if value is None and was is None:
                self.changes.blanks.add(Target(sku, name, month))
            if same(value, was):
                continue
            target, address = Target(sku, name, month), line.address(heading)
            if isinstance(value, Broken):
                self.faults.append(f"{named(target)} ({address}) is {value}.")
            elif value is not None and (why := objection(value, name, was)):
                self.faults.append(f"{named(target)} ({address}) is {why}.")
            else:
                changes.append(Change(target, was, value, address, _note(line.cell(NOTE))))
        return changes

    def _without_rounding(self, cells: list[Change], skus: list[str]) -> list[Change]:
        """A program that saves numbers as they are displayed changes nearly all, by a little."""

        def is_rounding(was: Value | None, value: Value | None) -> bool:
            if not (isinstance(was, float) and isinstance(value, float)):
                return False
            return abs(value - was) <= 0.05 + 1e-9 and same(value, round(value, 2))

        shown_values = (value for sku in skus for value in self.original.shown[sku])
        fractions = sum(isinstance(v, float) and v != round(v, 2) for v in shown_values)
        months = (FORECAST, SOLD)
        kept = [c for c in cells if not (c.target.field in months and is_rounding(c.was, c.value))]
        rounded = len(cells) - len(kept)
        if rounded < max(fractions / 2, _MANY_ROUNDED):
            return cells
        self.changes.warnings.append(
            f"{counted(rounded, 'cell')} had only been rounded, which is not taken as a change."
        )
        return kept

    def _families(self) -> None:
        """A SKU's own cell beats its family's, and a forecast of zero is left free to move."""
        original = self.original
        own = {change.target for change in self.changes.cells}
        for typed in family_changes(self.book, original, self.faults):
            at = list(original.columns).index(typed.heading)
            for sku in original.families[typed.family]:
                target, was = Target(sku, *original.columns[typed.heading]), original.shown[sku][at]
                if isinstance(was, int | float) and was * typed.share and target not in own:
                    value = min(round(was * (1 + typed.share), 6), LARGEST_OVERRIDE)
                    change = Change(target, was, value, typed.address, _note(typed.note))
                    self.changes.cells.append(change)

    def _alerts(self, sheet: FoundSheet) -> None:
        codes = ExportedCodes(target.sku for target in self.original.alerts)
        raised = defaultdict(list)
        for target in self.original.alerts:
            raised[target.sku].append(target)
        marks: dict[Target, Change] = {}
        for line in sheet.lines():
            cell = line.cell(SEEN_HEADING)
            if (sku := codes.find(line.cell(SKU))) is None:
                continue
            kind, address = SEEN + tidy(str(line.cell(KIND))).lower(), line.address(SEEN_HEADING)
            meant = [target for target in raised[sku] if target.field == kind] or raised[sku]
            if tidy(str(cell)) == "":
                self.changes.blanks.update(meant)
            elif isinstance(cell, Broken):
                self.faults.append(f"{sku}, {SEEN_HEADING} ({address}) is {cell}.")
            elif len(meant) > 1:
                self.faults.append(f"{sku} ({address}) has several alerts. Keep the column {KIND}.")
            else:
                units = self.original.alerts[meant[0]] if is_marked(cell) else None
                marks[meant[0]] = Change(meant[0], None, units, address)
        self.changes.cells += marks.values()


def _note(cell: Cell) -> str | None:
    return None if isinstance(cell, Broken) else normalize("NFC", text_of(cell)).strip() or None


def _refuse_moved_columns(cells: list[Change]) -> None:
    """Sorting some columns without the others gives each SKU another's numbers."""
    by_column = defaultdict(list)
    for change in cells:
        if change.target.field in _MOVED_VALUES:
            by_column[change.target.field, change.target.month].append(change)
    for (name, month), changes in by_column.items():
        moved = Counter(c.was for c in changes) & Counter(c.value for c in changes)
        if len(moved) >= _MOVED_VALUES[name] and moved.total() >= _MOVED_SHARE * len(changes):
            raise ForecasterError(
                f"In {month:%Y-%m}, {counted(moved.total(), 'SKU')} have each other's numbers, as "
                f"at {changes[0].address}. Some columns seem to have been sorted or shifted "
                "without the rest, so nothing was changed. Make your changes again in a newer "
                "workbook, and sort with the buttons in the headings."
            )
