"""Write a file and read it, or import it through the real command line, in this process."""

import openpyxl
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary
from forecaster.files.read_file import read_sales

HEAD = "sku,date,quantity\n"
MONTHLY = [("A", "2024-01-01", 1), ("A", "2024-02-01", 2), ("B", "2024-02-01", 30)]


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


def read(path, summary=None, **options):
    rows = read_sales(path, Options(**options), summary or ImportSummary()).rows
    return [(r.sku, f"{r.date:%Y-%m-%d}", r.quantity) for r in rows.itertuples()]


def run_import(url, path, *flags):
    """What the command printed. Its errors are raised."""
    arguments = ["import", str(path), "--db", url, *map(str, flags)]
    result = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def stored(warehouse):
    rows = warehouse.query("SELECT sku, date, quantity FROM movements")
    return sorted((sku, str(day), quantity) for sku, day, quantity in rows.to_numpy())
