"""Export, change some cells, import: those cells and no others."""

from datetime import date, datetime
from pathlib import Path

import pandas as pd
import pytest

from forecaster.errors import ForecasterError
from forecaster.files.planner_workbook.changes import read_changes
from forecaster.files.planner_workbook.original import SHEET
from tests.support import ROOT
from tests.workbook.support import Workbook, call, is_edited, publish, standing

ONE = {"A-1 forecast 2025-03": 120}


def test_one_changed_cell_is_one_override(planned, copy):
    assert "no new changes" in copy().send(planned)
    path = copy().type("A-1", "2025-03", 120).save(by="Ann")
    assert "Dry run" in call(planned, "import", path, "--dry-run")
    assert standing(planned) == {}
    assert call(planned, "import", path, "--table", "overrides").splitlines() == [
        "A-1, forecast for 2025-03: 100.08 -> 120",
        "Imported 1 change by Ann, as batch 1.",
    ]
    assert standing(planned) == ONE
    assert planned.view("forecast_current")["overridden"].sum() == 1


def test_what_may_be_edited_looks_so(copy):
    book = copy()
    months = [str(month) for month in pd.period_range("2023-01", "2025-12", freq="M")]
    editable = [
        head.value for head, cell in zip(*book.sheet[1:2], strict=True) if cell.fill.fill_type
    ]
    assert editable == [
        "Phase",
        *(f"Sold {month}" for month in months[:24]),
        *months[24:],
        *("Why I changed it", "Lead time, days", "Service level", "End date"),
    ]
    assert [book.cell("A-2", f"Sold {month}").value for month in months[22:24]] == [50, 51]
    assert book.cell("A-2", "End date").value == datetime(2026, 4, 15)


def test_each_kind_of_edit_comes_back_shows_and_is_taken_back(warehouse):
    book = Workbook.exported(publish(warehouse))
    typed = [
        ("007", "2025-02", 0, 0),
        ("007", "Sold 2024-05", 0, 0),
        ("=1+1", "Sold 2024-06", "?", "?"),
        ("A-1", "Lead time, days", " 45 ", 45),
        ("A-1", "Service level", 98, 0.98),
        ("A-1", "Phase", "Decline", "decline"),
        ("A-2", "End date", date(2025, 6, 30), datetime(2025, 6, 30)),
        ("B-1", "End date", "2025-02", datetime(2025, 2, 28)),
    ]
    for sku, heading, value, _ in typed:
        book.type(sku, heading, value)
    book.type("SURGE", "Seen", "x", "Alerts")
    note = "=cmd() '; DROP <b>é</b>\n007"
    book.type("007", "Why I changed it", note).send(warehouse, by="O'Neil")
    assert standing(warehouse, "note")["007 forecast 2025-02"] == note
    assert set(standing(warehouse, "author").values()) == {"O'Neil"}
    book = Workbook.exported(warehouse)
    assert book.book["Alerts"].max_row == 1
    assert sum(is_edited(cell) for row in book.sheet for cell in row) == len(typed)
    for sku, heading, _, shown in typed:
        assert book.cell(sku, heading).value == shown
        book.type(sku, heading, None)
    assert book.send(warehouse).count("is taken back") == len(typed)
    assert list(standing(warehouse)) == ["SURGE seen:running_ahead 2025-01"]


def sort(book):
    rows = list(book.sheet.iter_rows(min_row=2))
    cells = [[(cell.value, cell.data_type) for cell in row] for row in rows]
    for row, others in zip(rows, reversed(cells), strict=True):
        for cell, content in zip(row, others, strict=True):
            cell.value, cell.data_type = content


def filter_(book):
    for row in range(2, 7):
        book.sheet.row_dimensions[row].hidden = True


def add_a_column(book):
    book.sheet.insert_cols(1)
    for row, value in enumerate(["Mine", 5, "=1/0", "#N/A"], 1):
        book.sheet.cell(row, 1, value)


def round_as_displayed(book):
    for cell in (cell for row in book.sheet for cell in row if cell.number_format == "#,##0.0"):
        cell.value = cell.value and round(cell.value, 1)


def retype_a_heading(book):
    book.sheet.cell(1, book.cell("A-1", "2025-03").column, date(2025, 3, 1))


HARMLESS = {
    "sorting": sort,
    "filtering": filter_,
    "deleting rows": lambda book: book.sheet.delete_rows(5, 3),
    "deleting a column": lambda book: book.sheet.delete_cols(book.cell("A-1", "2025-04").column),
    "deleting a sheet": lambda book: book.book.remove(book.book["Alerts"]),
    "adding a column": add_a_column,
    "adding a title": lambda book: book.sheet.insert_rows(1, 2),
    "adding a total": lambda book: book.sheet.append(["Total", *[7] * 45]),
    "renaming the sheet": lambda book: setattr(book.sheet, "title", "Mine"),
    "copying the sheet": lambda book: book.book.copy_worksheet(book.sheet),
    "making a number of a code": lambda book: book.type("007", "SKU", 7),
    "a heading typed again": retype_a_heading,
    "changing a white cell": lambda book: book.type("A-1", "Minimum stock", 1),
    "emptying a forecast": lambda book: book.type("A-2", "2025-03", None),
    "rounding": round_as_displayed,
}


@pytest.mark.parametrize("act", HARMLESS)
def test_this_does_no_harm(act, planned, copy):
    book = copy().type("A-1", "2025-03", 120)
    HARMLESS[act](book)
    book.send(planned)
    assert standing(planned) == ONE


def test_a_workbook_that_libreoffice_edited_and_saved(planned):
    """It was also sorted, and has a row less, a column more, and formulas."""
    call(planned, "import", Path(__file__).parent / "data" / "libreoffice.xlsx")
    assert standing(planned) == ONE | {
        "007 forecast 2025-02": 15,
        "=1+1 sold 2024-06": "?",
        "Ü_x0041_ 東 service_level": 0.98,
        "B-1 end_date": "2025-06-30",
        "SURGE seen:running_ahead 2025-01": pytest.approx(400 - 60 - 1 / 12),
    }
    assert standing(planned, "note")["B-1 end_date"] == "=fin de série"


def test_every_bad_cell_is_named_and_nothing_is_taken(planned, copy):
    book = copy().type("A-1", "2025-03", 120)
    bad = [
        ("2025-01", -5, "forecast for 2025-01 (sheet Forecast, cell AF4) is -5, but cannot be neg"),
        ("2025-02", "lots", "'lots', not a number"),
        ("2025-03", "1,200", "may be 1.2 or 1200"),
        ("2025-04", "=A1*2", "a formula with no saved result"),
        ("2025-05", "#DIV/0!", "the spreadsheet error #DIV/0!"),
        ("2025-06", 0.2, "'20%', a percentage"),
        ("2025-07", date(2025, 5, 1), "not a number"),
        ("2025-08", 0.2, "0.2 in place of 20.08, which looks like 20%"),
        ("Lead time, days", 5000, "cannot be over 1,095"),
        ("Service level", 1, "from 50% to below 100%"),
        ("Phase", "dying", "a phase is one of"),
        ("End date", "01/02/2026", "can be read in two ways"),
    ]
    for heading, value, _ in bad:
        book.type("A-1" if heading == "2025-01" else "B-1", heading, value)
    book.cell("B-1", "2025-06").number_format = "0%"
    bad.append(("End date", date(2125, 1, 1), "must be before 2099"))
    book.type("A-1", *bad[-1][:2])
    with pytest.raises(ForecasterError, match=f"{len(bad)} cells cannot be used") as refusal:
        book.send(planned)
    assert [said for _, _, said in bad if said not in str(refusal.value)] == []
    assert standing(planned) == {}


def sort_one_column(book):
    cells = [book.cell(sku, "2025-05") for sku in ("A-1", "A-2", "B-1", "007")]
    for cell, value in zip(cells, [cell.value for cell in reversed(cells)], strict=True):
        cell.value = value


MUDDLES = {
    "sorted or shifted without the rest": sort_one_column,
    "A-2 .* shifted sideways": lambda book: book.sheet.move_range("AG5:BZ5", cols=-1),
    "A-1 is in rows 4 and 5": lambda book: book.type("A-2", "SKU", "A-1"),
    "both headed '2025-03'": lambda book: book.sheet.cell(1, 70, "2025-03"),
    "No sheet has the headings": lambda book: book.sheet.delete_rows(1),
    "hidden sheet .* has been changed": lambda book: book.book[SHEET].cell(1, 1, "original:AAAA"),
    "without the record of which cells": lambda book: book.book.remove(book.book[SHEET]),
}


@pytest.mark.parametrize("said", MUDDLES)
def test_a_muddle_is_refused(said, planned, copy):
    book = copy().type("A-1", "2025-03", 120)
    MUDDLES[said](book)
    with pytest.raises(ForecasterError, match=said):
        call(planned, "import", book.save(), "--table", "overrides", "--sheet", "Forecast")
    assert standing(planned) == {}


def test_a_wide_file_of_overrides_is_imported_whole_as_before(planned):
    call(planned, "export", "plan.csv")
    said = call(planned, "import", "plan.csv", "--table", "overrides")
    assert ("Imported 84 overrides." in said, len(standing(planned))) == (True, 84)
    assert "Took back 84 changes" in call(planned, "override", "--undo", "plan.csv")
    assert standing(planned) == {}


def test_the_example_is_a_workbook_with_no_changes_yet():
    changes = read_changes((ROOT / "examples" / "plan.xlsx").read_bytes())
    assert changes.cells == []
    assert changes.original.families
    assert changes.original.alerts
