"""Write a file and import it through the real command line, in this process."""

import openpyxl
from typer.testing import CliRunner

from forecaster.cli import app


def write(folder, content, name="sales.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def workbook(folder, sheets, change=None):
    """`sheets` maps names to rows. `change` may alter the workbook before it is saved."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    book.save(folder / "sales.xlsx")
    return folder / "sales.xlsx"


def run_import(url, path, *flags):
    """What the command printed. Its errors are raised."""
    arguments = ["import", str(path), "--db", url, *map(str, flags)]
    result = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def stored(warehouse):
    rows = warehouse.query("SELECT sku, date, quantity FROM movements")
    return sorted((sku, str(day), quantity) for sku, day, quantity in rows.to_numpy())
