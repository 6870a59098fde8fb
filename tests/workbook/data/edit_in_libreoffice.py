"""Make libreoffice.xlsx: LibreOffice Calc opens an export, has a planner's hands on it, and saves.

From the project's root, with Debian's libreoffice-calc and python3-uno:

    python -c "from tests.support import Warehouse; from tests.workbook.support import publish; \
        publish(Warehouse('sqlite:///sample.db'))"
    forecaster export sample.xlsx --db sqlite:///sample.db
    /usr/bin/python3 tests/workbook/data/edit_in_libreoffice.py sample.xlsx

The file also holds the first form of the hidden record, which later releases must read. Keep it.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.table import TableSortField


def options(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


@contextmanager
def editing(source, target):
    with tempfile.TemporaryDirectory() as profile:
        pipe = f"pipe,name={Path(profile).name};urp;"
        settings = f"-env:UserInstallation={Path(profile).as_uri()}"
        office = subprocess.Popen(["soffice", "--headless", settings, f"--accept={pipe}"])
        local = uno.getComponentContext().ServiceManager
        resolver = local.createInstance("com.sun.star.bridge.UnoUrlResolver")
        while office.poll() is None:
            try:
                remote = resolver.resolve(f"uno:{pipe}StarOffice.ServiceManager")
                break
            except NoConnectException:
                time.sleep(0.5)
        desktop = remote.createInstance("com.sun.star.frame.Desktop")
        try:
            book = desktop.loadComponentFromURL(source.resolve().as_uri(), "_blank", 0, ())
            yield book
            book.storeToURL(target.resolve().as_uri(), options(FilterName="Calc MS Excel 2007 XML"))
        finally:
            desktop.terminate()
            office.wait()


def used(sheet):
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(True)
    return sheet.getCellRangeByPosition(0, 0, cursor.Columns.Count - 1, cursor.Rows.Count - 1)


def cell(sheet, sku, heading):
    rows = used(sheet).DataArray
    codes = [row[rows[0].index("SKU")] for row in rows]
    return sheet.getCellByPosition(rows[0].index(heading), codes.index(sku))


def plan(book):
    sheet = book.Sheets.getByName("Forecast")
    for sku, heading, typed in [
        ("007", "2025-02", "15"),
        ("=1+1", "Sold 2024-06", "?"),
        ("Ü_x0041_ 東", "Service level", "98%"),
        ("B-1", "End date", "2025-06-30"),
        ("B-1", "Why I changed it", "=fin de série"),
    ]:
        cell(sheet, sku, heading).FormulaLocal = typed
    cell(book.Sheets.getByName("Alerts"), "SURGE", "Seen").FormulaLocal = "x"
    by_sales = uno.Any("[]com.sun.star.table.TableSortField", (TableSortField(Field=5),))
    used(sheet).sort(options(SortFields=by_sales, ContainsHeader=True))
    sheet.Rows.removeByIndex(cell(sheet, "A-2", "SKU").CellAddress.Row, 1)
    sheet.Columns.insertByIndex(2, 1)
    sheet.getCellRangeByName("C1").String = "Mine"
    cell(sheet, "A-1", "Mine").Formula = "=2*3"
    last_year = cell(sheet, "A-1", "Sold 2024-03").AbsoluteName
    cell(sheet, "A-1", "2025-03").Formula = f"={last_year}*1.2"


if __name__ == "__main__":
    with editing(Path(sys.argv[1]), Path(__file__).with_name("libreoffice.xlsx")) as opened:
        plan(opened)
