"""Orders in the report, in a real browser, and in the workbook."""

import openpyxl
import pytest

from forecaster.report.export import export
from forecaster.report.site import write_report
from tests.import_support import run_import
from tests.planning.test_orders import STEADY, TERMS, stock_at
from tests.report.sample import data_file
from tests.report.test_browser import card, overview, sheet, tile
from tests.support import Warehouse, movements_at

ODD = "<b>R&D #1</b>"


@pytest.fixture(scope="module")
def stocked(tmp_path_factory):
    warehouse = Warehouse(f"sqlite:///{(tmp_path_factory.mktemp('stocked') / 'w.db').as_posix()}")
    held = {("A", "N"): 20, ("A", ODD): 5000, ("B", "N"): 120, ("B", ODD): 110, ("C", "N"): 150}
    warehouse.put("movements", movements_at(dict.fromkeys([*held, ("D", "N")], STEADY)))
    warehouse.put("stock", stock_at(*((*site, units) for site, units in held.items())))
    warehouse.put("items", {"sku": ["A", "B"], "supplier": ["Acme", "=1+1"], "unit_cost": [2, 10]})
    warehouse.run(TERMS)
    return warehouse


def test_from_the_overview_to_an_order_and_its_reason(page, stocked, tmp_path):
    report = write_report(stocked.settings(), tmp_path / "report")
    overview(page, report)
    assert "worth 960" in page.locator("a.tab").first.inner_text()
    page.get_by_text("To order").click()
    page.wait_for_selector("#order-lines")
    assert page.locator("h4").all_text_contents() == [
        "=1+12 lines, worth 700",
        "Acme1 line, worth 260",
    ]
    assert "for 1 line with no stock figure, such as D." in page.inner_text("#sheet")
    assert f"130 from {ODD}" in page.inner_text("#order-lines")

    page.get_by_label("Location").select_option(ODD)
    card(page, f"To order at {ODD}").wait_for()
    assert [tile(page, name) for name in ("To order", "Shortages")] == ["1 line", "0 lines"]
    page.get_by_text("Why?").click()
    assert "150 - 110 on hand = 40." in page.locator("tr.reason").inner_text()
    page.locator("#sheet").get_by_text("Excess and dead stock").click()
    card(page, f"Excess and dead stock at {ODD}").wait_for()
    assert page.locator("#order-lines td.number").all_inner_texts()[-2:] == ["1,280", "2,560"]

    sheet(page, report, "A")
    orders = card(page, "Stock and orders")
    assert "N: Order 130." in orders.inner_text()
    assert orders.locator("svg .mark").all_text_contents() == ["Runs out", "Order arrives"]
    orders.get_by_role("button", name=ODD).click()
    assert "1,280 is excess" in orders.inner_text()


def test_the_workbook_has_the_orders_and_still_comes_back(stocked, tmp_path):
    path = tmp_path / "plan.xlsx"
    assert export(stocked.settings(), path)["orders"] == 5
    headings, *rows = openpyxl.load_workbook(path)["Orders"].values
    first = dict(zip(headings, rows[0], strict=True))
    assert [first[name] for name in ("Supplier", "Location", "Order")] == ["=1+1", ODD, 40]
    run_import(stocked.url, path, "--dry-run")


def test_without_stock_there_is_nothing_new(published, report, tmp_path):
    assert "orders" not in export(published.settings(), tmp_path / "plan.xlsx")
    assert data_file(report, "summary")["orders"] is None
    assert not list(report.parent.rglob("orders.js"))


def test_too_many_orders_are_left_to_the_report(stocked, tmp_path, monkeypatch):
    monkeypatch.setattr("forecaster.report.export._MOST_ORDER_LINES", 4)
    path = tmp_path / "plan.xlsx"
    assert "orders" not in export(stocked.settings(), path)
    assert "They have 5 lines" in dict(openpyxl.load_workbook(path)["How to"].values)["Orders"]
    assert export(stocked.settings(), path, "orders") == {"orders": 5}
