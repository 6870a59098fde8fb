"""A small published catalogue, and a planner's hands on its workbook."""

from datetime import date
from pathlib import Path

from openpyxl import load_workbook
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.output.batches import standing_edits
from tests.run_support import QUICK
from tests.support import AS_OF

# Each forecast is the plain mean of the last 12 months: so much and a twelfth.
LEVELS = {"A-1": 100, "A-2": 50, "B-1": 20, "007": 10, "=1+1": 30, "Ü_x0041_ 東": 40, "SURGE": 60}
ITEMS = [
    {"sku": "A-1", "family": "Exhaust", "lead_time_days": 10, "end_date": None},
    {"sku": "A-2", "family": "Exhaust", "lead_time_days": None, "end_date": "2026-04-15"},
    {"sku": "B-1", "family": "Brakes", "lead_time_days": None, "end_date": None},
]
MID_MONTH = AS_OF.replace(day=10)


def publish(warehouse, flags=None):
    """SURGE has an alert: it is running ahead."""
    warehouse.sell({sku: [level] * 23 + [level + 1] for sku, level in LEVELS.items()})
    warehouse.put("movements", [{"sku": "SURGE", "date": AS_OF, "quantity": 400}], append=True)
    warehouse.put("items", ITEMS)
    run(warehouse, flags)
    return warehouse


def run(warehouse, flags=None, as_of=MID_MONTH, skus=()):
    return warehouse.run(QUICK | {"feed.check": False} | (flags or {}), as_of, skus)


def call(warehouse, *arguments):
    words = [*map(str, arguments), "--db", warehouse.url]
    result = CliRunner().invoke(app, words, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def standing(warehouse, what="value", flags=None):
    """{"SKU field month": value} of all overrides and edits."""
    engine = output_engine(warehouse.settings(flags))
    with engine.connect() as db:
        found = standing_edits(db)
    engine.dispose()
    return {
        f"{sku} {field}" + f" {month:%Y-%m}" * (month > date(1900, 1, 1)): getattr(edit, what)
        for (sku, field, month), edit in found.items()
    }


def is_edited(cell):
    return cell.fill.fgColor.rgb.endswith("FFC875")


class Workbook:
    def __init__(self, path):
        self.book = load_workbook(path)
        self.sheet = self.book["Forecast"]

    @classmethod
    def exported(cls, warehouse):
        call(warehouse, "export", "exported.xlsx")
        return cls("exported.xlsx")

    def cell(self, sku, heading, sheet="Forecast"):
        headings, *rows = self.book[sheet].rows
        at = {cell.value: column for column, cell in enumerate(headings)}
        return next(row for row in rows if row[at["SKU"]].value == sku)[at[heading]]

    def type(self, sku, heading, value, sheet="Forecast"):
        cell = self.cell(sku, heading, sheet)
        cell.value = value
        if isinstance(value, str) and cell.number_format == "@":
            cell.data_type = "s"
        return self

    def save(self, path="plan.xlsx", by=None):
        self.book.properties.lastModifiedBy = by
        self.book.save(path)
        return Path(path)

    def send(self, warehouse, path="plan.xlsx", by=None):
        return call(warehouse, "import", self.save(path, by))
