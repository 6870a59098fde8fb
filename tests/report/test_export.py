import csv
from datetime import datetime
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.utils.escape import unescape
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.errors import ForecasterError, UsageError
from forecaster.report.export import export
from tests.report.sample import AWKWARD, SKUS
from tests.workbook.support import is_edited


@pytest.fixture(scope="module")
def book(published, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "plan.xlsx"
    done = CliRunner().invoke(app, ["export", str(path), "--db", published.url])
    assert f"forecast ({len(SKUS)} rows)" in done.output
    return load_workbook(path)


def by_sku(sheet):
    headings, *rows = sheet.rows
    rows = [{h.value: cell for h, cell in zip(headings, row, strict=True)} for row in rows]
    return {row["SKU"].value: row for row in rows}


def read_csv(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return {row["SKU"]: row for row in csv.DictReader(file)}


def test_workbook_holds_what_the_views_do(book, published):
    rows = by_sku(book["Forecast"])
    assert sorted(rows) == sorted(SKUS)
    for sku, month, quantity in published.view("forecast_current").iloc[:, :3].to_numpy():
        assert rows[sku][f"{month:%Y-%m}"].value == pytest.approx(quantity, abs=1e-6)
    shaded = [(s, h) for s, row in rows.items() for h, cell in row.items() if is_edited(cell)]
    assert shaded == [("MATURE", "2025-03")]
    assert rows["DORMANT"]["End of life"].value == datetime(2022, 6, 1)
    assert rows["NEW"]["Unit price"].value is None
    last_buys = published.view("forecast_sku_current").set_index("sku")["last_buy"].dropna()
    cells = {sku: row["Last buy"].value for sku, row in rows.items()}
    assert {sku: n for sku, n in cells.items() if n is not None} == last_buys.to_dict() != {}
    alerts = published.view("forecast_alerts_current").sort_values("priority")
    assert [row[-1] for row in book["Alerts"].values][1:] == alerts["message"].tolist() != []
    tried = (
        published.view("forecast_accuracy_current").query("sku == 'DECLINING'").set_index("model")
    )
    row = by_sku(book["Accuracy"])["DECLINING"]
    for heading, model in [
        ("Miss a month (MAE)", "combination"),
        ("Miss of the 12-month mean", "moving_average"),
    ]:
        assert row[heading].value == pytest.approx(tried.loc[model, "mae"], abs=1e-6)


def test_sheets_are_ready_to_read(book):
    for sheet in (book[name] for name in ("Forecast", "Alerts", "Accuracy")):
        pane = sheet.sheet_view.pane
        assert (pane.xSplit, pane.ySplit, sheet.auto_filter.ref) == (2, 1, sheet.dimensions)
    first_in_view = book["Forecast"].sheet_view.pane.topLeftCell
    assert book["Forecast"][first_in_view].offset(-1).value == "Sold 2024-10"
    assert book["Forecast"].column_dimensions["A"].width > max(map(len, SKUS))


def test_text_stays_text_in_cells(book):
    rows = by_sku(book["Forecast"])
    for sku, description in AWKWARD.items():
        cells = rows[sku]["SKU"], rows[sku]["Description"]
        assert [(c.data_type, c.number_format) for c in cells] == [("s", "@")] * 2
        assert unescape(cells[1].value) == description


def test_csv_disarms_formulas_and_changes_nothing_else(published):
    export(published.settings(), Path("new/plan.CSV"))
    rows = read_csv("new/plan.CSV")
    assert sorted(rows) == sorted("'=1+1" if sku == "=1+1" else sku for sku in SKUS)
    assert rows["__proto__"]["Description"] == "'@SUM(1)"
    assert rows["../CON"]["Description"] == AWKWARD["../CON"]
    assert float(rows["MATURE"]["2025-03"]) == 777
    export(published.settings(), Path("alerts.csv"), "alerts")
    assert read_csv("alerts.csv")["SURGE"]["Priority"] == "1"


def test_a_file_open_in_excel_is_kept(published, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    path = tmp_path / "plan.csv"
    path.write_text("open")
    lock = tmp_path / "~$plan.csv"
    lock.touch()
    with path.open(), pytest.raises(ForecasterError, match="open in Excel"):
        export(published.settings(), path)
    lock.unlink()
    monkeypatch.setattr(Path, "replace", refuse)  # as Windows does
    with pytest.raises(ForecasterError, match="open in Excel"):
        export(published.settings(), path)
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("plan.csv", "open")]


def test_mistakes_are_named(published):
    with pytest.raises(UsageError, match=r"\.xlsx or \.csv"):
        export(published.settings(), Path("warehouse.db"))
    with pytest.raises(UsageError, match="Did you mean 'alerts'"):
        export(published.settings(), Path("a.csv"), "alert")
    assert "--out" in str(CliRunner().invoke(app, ["report", "--db", published.url]).exception)
