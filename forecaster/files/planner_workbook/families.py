"""The sheet on which a planner raises or lowers whole families by a percentage."""

from collections.abc import Iterator
from dataclasses import dataclass

from forecaster.errors import ForecasterError
from forecaster.files.excel import Book
from forecaster.files.grid import Broken, Cell
from forecaster.files.import_summary import shown
from forecaster.files.planner_workbook.original import FAMILIES_SHEET, FAMILY, NOTE, Original
from forecaster.files.planner_workbook.sheets import ExportedCodes, find_sheet
from forecaster.files.planner_workbook.values import read_percentage
from forecaster.history.edits import FORECAST


@dataclass(frozen=True)
class FamilyChange:
    family: str
    heading: str  # the month's, as on the sheet of forecasts
    share: float  # 0.2 is a fifth more
    address: str
    note: Cell


def family_changes(book: Book, original: Original, faults: list[str]) -> Iterator[FamilyChange]:
    """What cannot be used is added to `faults`."""
    months = [heading for heading, (field, _) in original.columns.items() if field == FORECAST]
    sheet = find_sheet(book, FAMILIES_SHEET, months, NOTE, key=FAMILY)
    if sheet is None:
        if original.families and FAMILIES_SHEET in book.names:
            raise ForecasterError(
                f"The sheet {FAMILIES_SHEET} has lost its headings, with {FAMILY!r} among them. "
                "Put them back, or delete the sheet."
            )
        return
    names, filled = ExportedCodes(original.families), set()
    for line in sheet.lines():
        for heading in months:
            if (share := read_percentage(line.cell(heading))) is None:
                continue
            family, address = names.find(line.cell(FAMILY)), line.address(heading)
            place = f"Family {shown(line.cell(FAMILY))}, {heading} ({address})"
            if family is None:
                faults.append(f"{place} is of no family that was exported.")
            elif isinstance(share, Broken):
                faults.append(f"{place} is {share}.")
            elif (family, heading) in filled:
                faults.append(f"{place} is in an earlier row too. Keep one of them.")
            else:
                filled.add((family, heading))
                yield FamilyChange(family, heading, share, address, line.cell(NOTE))
