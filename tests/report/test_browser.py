"""The report as a planner uses it, in a real browser and from the disk."""

import re
from urllib.parse import quote

import openpyxl
import pandas as pd
import pytest
from openpyxl.utils.escape import unescape

from forecaster.report.site import write_report
from forecaster.warehouse.output.set_overrides import set_overrides
from tests.report.sample import AWKWARD, KINDS, SKUS
from tests.support import AS_OF, SEASON

pytestmark = pytest.mark.migrated

QUICK = {"forecast.policy": "classic", "forecast.model": "moving_average"}
A4_WIDTH = 703  # pixels: 210 mm, less the margins


def overview(page, report, address=""):
    page.goto(report.as_uri() + address)
    page.wait_for_selector("#skus .pager")


def sheet(page, report, sku):
    page.goto(f"{report.as_uri()}#sku={quote(sku, safe='')}")
    wait_for_sheet(page, sku)


def wait_for_sheet(page, sku):
    page.locator("#sheet:visible h1").get_by_text(sku, exact=True).first.wait_for()
    assert page.text_content("h1 .sku") == sku


def listed(page):
    return page.locator("#skus a.sku").all_text_contents()


def card(page, title):
    return page.locator("section:visible", has=page.locator("h2", has_text=title))


def unfold(page, title):
    page.locator(".fold > summary:visible", has_text=title).click()


def tile(page, label):
    return page.locator(".tile:visible", has_text=label).first.locator("strong").inner_text()


def test_overview_shows_the_views_totals(page, report, published):
    overview(page, report)
    forecast = published.view("forecast_current")
    assert page.inner_text("#title") == page.title() == "R&D <b>parts</b>"
    assert page.inner_text("#edition") == "as of 1 January 2025"
    assert tile(page, "Units, next 12") == f"{forecast['quantity'].sum():,.0f}"
    priced = forecast.loc[forecast["sku"] == "MATURE", "quantity"].sum()
    assert tile(page, "Value, next 12") == f"{20 * priced:,.0f}"
    phases = published.view("forecast_sku_current")["phase"].value_counts()
    shown = card(page, "Life-cycle phases").locator("tbody tr").all_inner_texts()
    assert {r.split()[0].lower(): int(r.split()[1]) for r in shown if r.split()[1] != "0"} == dict(
        phases
    )
    assert page.locator("h2").first.inner_text() == "To do today"
    assert "SURGE" in card(page, "Alerts").inner_text()
    assert card(page, "Alerts").bounding_box()["y"] < page.locator(".tiles").bounding_box()["y"]
    assert "The 12-month mean" in card(page, "Accuracy in testing").inner_text()
    wape = published.view("forecast_value_added")["wape"].item()
    assert f"{wape:.1%}" in card(page, "earlier forecasts").inner_text()
    assert page.locator(".notice:visible").count() == 0


def test_search_filter_sort_and_page(page, report, published):
    overview(page, report)
    skus = published.view("forecast_sku_current")
    assert page.inner_text(".pager span") == f"1–25 of {len(SKUS)} SKUs"
    search = page.get_by_label("Search SKUs")
    for typed, found in {
        "silencer REAR": ["MATURE"],
        "citta": ["Ü-東京"],
        "1E3": ["1E3", "007"],  # the code itself comes before a description
        ".*": [],
    }.items():
        search.fill(typed)
        assert listed(page) == found
    search.fill("")
    page.get_by_role("button", name="Last 12 months").click()
    assert listed(page)[:3] == skus.nlargest(3, "sales_12m")["sku"].tolist()
    page.get_by_role("button", name="Last 12 months").click()
    assert skus.set_index("sku").loc[listed(page), "sales_12m"].eq(0).all()
    page.get_by_label("Phase", exact=True).select_option("dormant")
    page.get_by_role("button", name="SKU", exact=True).click()
    assert listed(page)[:12] == ["DORMANT", *(f"F{n}" for n in range(1, 12))]
    page.get_by_role("button", name="Next", exact=True).click()
    assert listed(page)[0] == "F25"
    page.reload()
    page.wait_for_selector("#skus .pager")
    assert listed(page)[0] == "F25"
    page.get_by_label("Phase", exact=True).select_option("")
    page.get_by_label("Show", exact=True).select_option("override")
    assert listed(page) == ["MATURE"]


def test_a_sheet_opens_can_be_bookmarked_and_leads_back(page, report, published):
    overview(page, report)
    page.get_by_label("Search SKUs").fill("mature")
    page.click("#skus a.sku")
    wait_for_sheet(page, "MATURE")
    assert page.url.endswith("index.html#sku=MATURE")
    page.go_back()
    page.wait_for_selector("#skus:visible")
    assert listed(page) == ["MATURE"]
    page.go_forward()
    page.reload()
    wait_for_sheet(page, "MATURE")
    row = published.view("forecast_sku_current").set_index("sku").loc["MATURE"]
    assert tile(page, "Minimum stock") == f"{row['min_stock']:,.0f}"
    assert "777" in card(page, "Month by month").locator("tr", has_text="Mar 2025").inner_text()
    months = card(page, "Month by month").locator("tbody tr")
    level, trend, season, forecast = map(float, months.nth(5).locator("td").all_inner_texts()[1:5])
    assert level * trend * season == pytest.approx(forecast, abs=0.6)
    assert "Note: <b>Fleet</b>" in card(page, "In words").inner_text()
    card(page, "Sales and forecast").locator(".pointer").hover(position={"x": 3, "y": 90})
    assert page.inner_text(".tip:visible").split() == ["Jan", "2021", "Sales", str(SEASON[0])]
    page.get_by_label("Find a SKU").fill("sparse ")
    page.keyboard.press("Enter")
    wait_for_sheet(page, "SPARSE")
    page.goto(f"{report.as_uri()}#sku=GONE")
    page.get_by_text("This report has no SKU “GONE”.").wait_for()


def test_a_declining_sheet_has_the_case_studys_charts(page, report, published):
    sheet(page, report, "DECLINING")
    titles = ["Sales and forecast", "In words", "Stock", "Month by month"]
    assert page.locator("h2:visible").all_inner_texts() == titles
    assert "weights are" not in page.inner_text("#sheet")
    unfold(page, "Life cycle")
    unfold(page, "Statistics")
    page.emulate_media(media="print")  # what is unfolded is printed
    assert "The weights are" in card(page, "Method").inner_text()
    row = published.view("forecast_sku_current").set_index("sku").loc["DECLINING"]
    assert f"Turning point, {row['peak_month']:%b %Y}" in card(page, "Life cycle").text_content()
    assert card(page, "Cumulative fit").locator(".bars rect").count() == len(KINDS["DECLINING"])
    assert card(page, "Season").locator(".bars rect").count() == 12
    before, sold = KINDS["DECLINING"][-2:]
    dots = card(page, "Theil's diagram").locator("circle").all_text_contents()
    assert len(dots) == 12
    assert dots[-1].startswith(f"Dec 2024: sales × {sold / before:.2f}")
    chosen = published.view("forecast_accuracy_current").query("sku == 'DECLINING' and chosen == 1")
    assert f"{chosen['theil_t'].item():.2f}" in page.inner_text("tr.chosen")


@pytest.mark.parametrize("width", [1280, 360])
def test_every_kind_of_sku_draws_and_fits_the_window(page, report, width):
    page.set_viewport_size({"width": width, "height": 800})
    overview(page, report)
    for sku in [None, *KINDS, "UNLAUNCHED", "F210"]:
        if sku:
            sheet(page, report, sku)
            assert page.locator("#sheet g.line.forecast polyline").count() == 1
        markup = page.inner_html("body")
        assert [w for w in ("NaN", "undefined", "null", "Infinity", "[object") if w in markup] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width, sku


def test_users_text_stays_text(page, report):
    for sku, description in AWKWARD.items():
        overview(page, report)
        page.get_by_label("Search SKUs").fill(sku)
        page.locator("#skus a.sku").first.click()
        wait_for_sheet(page, sku)
        assert page.text_content("h1") == f"{sku} {description}"
        page.click(".facts a")  # its family
        page.wait_for_selector("#skus:visible")
        assert listed(page) == [sku]
        assert page.locator("img").count() == 0


def test_an_old_forecast_and_a_failed_run_are_announced(page, sqlite, tmp_path):
    sqlite.sell({"A": [5]})
    sqlite.run(QUICK | {"forecast.horizon": 1})
    sqlite.execute("DROP TABLE movements")
    with pytest.raises(Exception, match="movements"):
        sqlite.run(QUICK)
    sqlite.execute("UPDATE forecaster_run SET finished_at = datetime('now', '-73 hours')")
    overview(page, write_report(sqlite.settings(), tmp_path / "out"))
    old, failed = page.locator(".notice:visible").all_inner_texts()
    assert old.startswith("This forecast is 3 days old.")
    assert failed.startswith("Run 2 failed, so this is still the forecast of run 1.")
    assert tile(page, "Units, this month") == "5"


def test_an_overridden_slow_mover_s_range_reads_from_low_to_high(page, sqlite, tmp_path):
    sqlite.sell({"A": [1, *[0] * 20, 1, *[0] * 18], "B": [30, 34] * 20})
    sqlite.run()
    typed = {"sku": "A", "month_start": "2025-01-01", "quantity": 0.09}
    set_overrides(sqlite.settings(), pd.DataFrame([typed]))
    sheet(page, write_report(sqlite.settings(), tmp_path / "out"), "A")
    low, high = re.search(r"likely ([\d.]+) to ([\d.]+)", page.inner_text("#sheet")).groups()
    assert float(low) < 0.09 <= float(high)


def test_an_open_page_keeps_its_edition_and_then_asks_for_a_reload(page, sqlite, tmp_path):
    def publish(level):
        sqlite.sell({"A": [level] * 14})
        sqlite.run(QUICK | {"report.folder": tmp_path / "out"})

    index = tmp_path / "out" / "index.html"
    publish(5)
    overview(page, index)
    publish(7)
    sheet(page, index, "A")
    assert tile(page, "Forecast, Jan") == "5"
    page.goto("about:blank")
    overview(page, index)
    publish(8)
    publish(9)
    page.click("#skus a.sku")
    page.get_by_role("button", name="Reload").click()
    wait_for_sheet(page, "A")
    assert tile(page, "Forecast, Jan") == "9"
    assert ["ERR_FILE_NOT_FOUND" in fault for fault in page.faults] == [True]
    page.faults.clear()


def test_warnings_come_first_and_a_sheet_has_them_too(page, sqlite, tmp_path):
    sqlite.sell({"A": SEASON * 2})
    sqlite.put("items", [{"sku": "A", "unit_price": -1.0}])
    (warning,) = (w for w in sqlite.run(QUICK).warnings if "unit_price" in w)
    sqlite.run(QUICK, skus=["A"])
    sqlite.execute("UPDATE forecaster_run SET warnings = NULL WHERE scope = 'sku'")
    index = write_report(sqlite.settings(), tmp_path / "out")
    overview(page, index)
    assert warning in page.inner_text("#overview > :first-child")
    sheet(page, index, "A")
    page.click("#sheet .health summary")
    assert warning in page.inner_text("#sheet .health")


def test_the_last_buy_is_listed_and_on_the_sheet(page, sqlite, tmp_path):
    sqlite.sell({"A": [10] * 24, "B": [10] * 24})
    sqlite.put("items", [{"sku": "A", "end_date": "2025-06-30"}])
    sqlite.run(QUICK)
    last_buy = f"{sqlite.view('forecast_sku_current')['last_buy'][0]:,.0f}"
    index = write_report(sqlite.settings(), tmp_path / "out")
    overview(page, index, "#sort=sku")
    assert page.locator("#skus tr > :last-child").all_inner_texts() == ["Last buy", last_buy, "–"]
    page.get_by_role("link", name="1 SKU").click()  # among the things to do
    page.get_by_text("1–1 of 1 SKU").wait_for()
    assert listed(page) == ["A"]
    sheet(page, index, "A")
    assert tile(page, "Last buy") == last_buy
    sheet(page, index, "B")
    assert page.locator(".tile:visible", has_text="Last buy").count() == 0


def test_much_cleaning_leaves_the_chart_readable(page, sqlite, tmp_path):
    sqlite.sell({"A": [10] * 30 + [30] * 12})
    run = sqlite.run(QUICK)
    for month, quantity in {"2024-05-01": 5030, "2024-06-01": -4970}.items():
        sale = "UPDATE forecaster_history SET quantity = :quantity WHERE month_start = :month"
        sqlite.execute(sale, quantity=quantity, month=month)
    sold = sqlite.view("forecast_history_current")
    changed = sold[sold["quantity"] != 30].assign(cleaned=30, reason="<i>a won customer")
    sqlite.execute("DELETE FROM forecaster_cleaning")
    changed = changed.assign(month_start=changed["month_start"].dt.date, run_id=run.run_id)
    changed.to_sql("forecaster_cleaning", sqlite.engine, if_exists="append", index=False)
    sqlite.execute("DELETE FROM forecaster_part WHERE table_name = 'cleaning'")
    sqlite.execute(
        "INSERT INTO forecaster_part VALUES (:run, 'A', 'cleaning', :day, :day, :run, :rows, NULL)",
        run=run.run_id,
        day="0001-01-01",
        rows=len(changed),
    )
    sheet(page, write_report(sqlite.settings(), tmp_path / "out"), "A")
    chart = card(page, "Sales and forecast")
    assert [chart.locator(f".trail {shape}").count() for shape in ("polyline", "circle")] == [1, 2]
    assert chart.locator(".bars text").all_text_contents() == ["▲", "▼"]
    assert "Off the scale: 5,030 in May 2024; −4,970 in Jun 2024" in chart.inner_text()
    chart.locator(".pointer").hover(position={"x": 3, "y": 90})
    told = "Jul 2021 Sales 10 Counted as 30 <i>a won customer"
    assert page.inner_text(".tip:visible").split() == told.split()


def test_a_sheet_shows_baseline_and_lift_apart(page, report, published):
    april = published.view("forecast_current").query("sku == 'SHORT' and lift > 0").iloc[0]
    sheet(page, report, "SHORT")
    cells = card(page, "Month by month").locator("tr", has_text="Apr 2025").locator("td")
    usual = f"{april['quantity'] / 2:.0f}"
    assert cells.all_inner_texts()[4:8] == ["2.00", f"{april['quantity']:.0f}", usual, f"+{usual}"]
    assert page.locator("g.line.baseline").count() == 1
    sheet(page, report, "MATURE")
    assert page.locator("g.line.baseline").count() == 0


def downloaded(page, title, tmp_path):
    with page.expect_download() as download:
        card(page, title).get_by_role("button", name="Download").click()
    path = tmp_path / download.value.suggested_filename
    download.value.save_as(path)
    cells = list(openpyxl.load_workbook(path).active.iter_rows())
    assert {cell.data_type for row in cells for cell in row} == {"s", "n"}  # no formula
    values = [[unescape(c.value) if c.data_type == "s" else c.value for c in row] for row in cells]
    return [dict(zip(values[0], row, strict=True)) for row in values[1:]]


def test_a_list_is_downloaded_as_filtered_and_text_stays_text(page, report, published, tmp_path):
    skus = published.view("forecast_sku_current").set_index("sku")
    overview(page, report)
    rows = {row["SKU"]: row for row in downloaded(page, re.compile("^SKUs"), tmp_path)}
    assert {sku: rows[sku]["Description"] for sku in AWKWARD} == AWKWARD
    assert {sku: row["Minimum stock"] for sku, row in rows.items()} == dict(skus["min_stock"])
    page.get_by_label("Phase", exact=True).select_option("dormant")
    page.get_by_role("button", name="SKU", exact=True).click()
    codes = [row["SKU"] for row in downloaded(page, re.compile("^SKUs"), tmp_path)]
    assert codes[:25] == listed(page)
    assert sorted(codes) == sorted(skus.index[skus["phase"] == "dormant"])
    alerts = published.view("forecast_alerts_current").sort_values("priority")
    messages = [row["What happened"] for row in downloaded(page, "Alerts", tmp_path)]
    assert messages == alerts["message"].tolist()


def test_forecasting_nothing_does_not_win_on_slow_movers(page, sqlite, tmp_path):
    sqlite.sell({"A": [3, 0, 0] * 12, "B": [4, 0, 0, 0] * 6 + [5, 0, 0, 0] * 3})
    sqlite.run(QUICK)
    overview(page, write_report(sqlite.settings(), tmp_path / "out"))
    assert tile(page, "Miss") == f"{(0 + 3) / (12 + 15):.0%}"
    assert card(page, "Accuracy in testing").locator("th.number").count() == 1  # none by month


def test_large_figures_fit_on_a_laptop_and_on_a4(page, sqlite, tmp_path):
    code = "EXH-2024-000123-LH"
    sqlite.sell({code: [87_654, 54_321] * 18, "B": [1] * 12 + [98_765] * 3})
    item = {"description": "Rear silencer, stainless", "family": "Exhaust systems"}
    sqlite.put("items", [{"sku": code, "end_date": "2025-11-30", **item}])
    sqlite.run(QUICK)
    index = write_report(sqlite.settings(), tmp_path / "out")
    too_wide = "boxes => boxes.filter(box => box.scrollWidth > box.clientWidth + 1).length"
    for show in (lambda: overview(page, index), lambda: sheet(page, index, code)):
        show()
        page.evaluate("document.querySelectorAll('.fold').forEach(fold => fold.open = true)")
        for media, width in [("screen", 1280), ("screen", 1024), ("print", A4_WIDTH)]:
            page.emulate_media(media=media)
            page.set_viewport_size({"width": width, "height": 800})
            assert page.locator(".scroll:visible").evaluate_all(too_wide) == 0, (media, width)


def test_a_step_and_a_past_end_are_not_shown_as_sales_or_a_forecast(page, sqlite, tmp_path):
    sqlite.sell({"STEP": [100, 104, 96] * 10 + [400, 410, 390] * 3, "GONE": [9] * 12 + [0] * 27})
    sqlite.run()
    index = write_report(sqlite.settings(), tmp_path / "out")
    sheet(page, index, "STEP")
    chart = card(page, "Sales and forecast")
    assert "New level" in chart.text_content()
    assert chart.locator("g.trail").count() == 0
    story = card(page, "In words").inner_text()
    assert re.search(r"new level after 2024-03\. .* about (39|40)\d% of what they sold", story)
    assert "was counted as" not in story
    sheet(page, index, "GONE")
    assert tile(page, "Last sold") == "Sep 2022"
    assert page.locator(".tile:visible", has_text="End of life").count() == 0


def test_what_has_sold_this_month_is_a_tile_and_a_bar(page, sqlite, tmp_path):
    sqlite.sell({"A": [30] * 24})
    sqlite.put("movements", [{"sku": "A", "date": AS_OF, "quantity": 12}], append=True)
    sqlite.run(QUICK | {"feed.check": False}, AS_OF.replace(day=10))
    sheet(page, write_report(sqlite.settings(), tmp_path / "report"), "A")
    assert tile(page, "Sold so far") == "12"
    assert card(page, "Sales and forecast").locator("g.so-far rect").count() == 1
