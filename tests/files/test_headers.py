"""Headers and layouts of other programs' exports, and columns that change what rows mean."""

import pytest

from forecaster.errors import ForecasterError
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary
from forecaster.files.read_file import read_table
from forecaster.history.codes import Codes
from forecaster.inputs import EVENTS, ITEMS, SUPERSESSIONS
from tests.import_support import HEAD, MONTHLY, read, run_import, stored, workbook, write


def table(folder, content, spec, **options):
    summary = ImportSummary()
    return read_table(write(folder, content), spec, Options(**options), Codes(), summary), summary


def warnings(folder, content, **options):
    summary = ImportSummary()
    read(write(folder, content), summary, **options)
    return " ".join(summary.warnings)


@pytest.mark.parametrize(
    ("header", "days"),
    [
        ("Lead Time (weeks)", 42),
        ("lead_time_weeks", 42),
        ("LeadTimeWks", 42),
        ("Lieferzeit in Wochen", 42),
        ("Lead Time\n,(weeks)", 42),
        ("Lead Time (months)", 182.625),
        ("Tempo di consegna [mesi]", 182.625),
        ("Lead time (working days)", 8.4),
        ("Lead Time (days)", 6),
        ("Lead time in days", 6),
        ("Giorni consegna", 6),
        ("Lead Time", 6),
    ],
)
def test_a_lead_time_is_stored_in_days(tmp_path, header, days):
    rows, summary = table(tmp_path, f"sku,{header}\nA,6\n", ITEMS)
    assert rows["lead_time_days"].tolist() == [pytest.approx(days)]
    assert ("converted to days" in " ".join(summary.notes)) == (days != 6)


def test_the_unit_of_a_lead_time_that_was_named(tmp_path):
    rows, _ = table(tmp_path, "sku,LT wks\nA,6\n", ITEMS, columns={"lead_time_days": "#2"})
    assert rows["lead_time_days"].tolist() == [42]


@pytest.mark.parametrize(
    "header", ["Effective Date", "Valid from", "Start Date", "Data decorrenza", "Gültig ab"]
)
def test_the_date_of_a_supersession(tmp_path, header):
    rows, summary = table(tmp_path, f"Old SKU,New SKU,{header}\nA,B,2026-06-01\n", SUPERSESSIONS)
    assert (f"{rows['date'][0]:%F}", summary.warnings) == ("2026-06-01", [])


def test_dates_under_an_unknown_header_are_pointed_out(tmp_path):
    content = "old,new,Cutover\nA,B,2026-06-01\n"
    assert '--column "date=Cutover"' in table(tmp_path, content, SUPERSESSIONS)[1].warnings[0]
    assert table(tmp_path, content, SUPERSESSIONS, columns={"date": ""})[1].warnings == []
    content = "name,Valid from,Last day\nFair,2026-06-01,2026-06-09\n"
    assert '--column "end=Last day"' in table(tmp_path, content, EVENTS)[1].warnings[0]


def lines(header, *values):
    return f"sku,date,qty,type,{header}\n" + "".join(f"A,2024-01-05,1,S,{v}\n" for v in values)


@pytest.mark.parametrize(
    ("content", "where", "cure"),
    [
        (lines("STATUS", "Shipped", "Cancelled"), (), "STATUS!=Cancelled"),
        (lines("STATUS", "Shipped", "Cancelled"), ("type=S",), "STATUS!=Cancelled"),
        (lines("STATUS", "OK", "Cancelled", "Void"), ("status!=cancelled",), "STATUS!=Void"),
        (lines("Esito", "", "Annullato"), (), "Esito!=Annullato"),
        (lines("OrderStatus", "C", "X"), (), "OrderStatus=VALUE"),
        (lines("is_cancelled", "0", "1"), (), "is_cancelled=VALUE"),
    ],
)
def test_lines_that_may_be_cancelled_are_pointed_out(tmp_path, content, where, cure):
    assert f'--where "{cure}"' in warnings(tmp_path, content, where=where)


def test_no_warning_of_a_column_that_is_in_use_settled_or_harmless(tmp_path):
    cancelled = lines("STATUS", "Shipped", "On Hold", "Cancelled")
    assert warnings(tmp_path, cancelled, where=("STATUS!=Cancelled",)) == ""
    assert warnings(tmp_path, lines("STATUS", "Shipped", "Invoiced")) == ""
    assert warnings(tmp_path, lines("description", "Tape", "Void fill")) == ""
    content = "Type,date,qty\nA,2024-01-05,1\nB,2024-01-05,1\n"
    assert warnings(tmp_path, content, columns={"sku": "Type"}) == ""


def test_a_line_break_in_a_workbooks_cell_is_no_part_of_it(tmp_path):
    rows = [["sku_x000D_", "date", "qty"]]
    rows += [[code, "2024-01-05", "2_x000d_"] for code in ("A1_x000D_\n", "A1", "B_x1200_")]
    found = read(workbook(tmp_path, {"Data": rows}))
    assert found == [(code, "2024-01-05", 2) for code in ("A1", "A1", "B_x1200_")]


@pytest.mark.parametrize(
    ("content", "columns"),
    [
        ("date,A,B\n2024-01-01,1,\n2024-02-01,2,30\n", {}),
        ("Sales\nMonth;A;B;Total\nJan 2024;1;-;1\nFeb 2024;2;30;32\nTotal;3;30;33\n", {}),
        (",A,B\n2024-01,1,\n2024-02,2,30\n,3,30\n", {}),
        ("date,A,B,Remarks\n2024-01-01,1e0,,fair\n2024-02-01,2e0,3e1,\n", {}),
        ("Year,Month,A,B\n2024,1,1,\n2024,2,2,30\n", {}),
        ("When,A,B\n2024-01,1,\n2024-02,2,30\n", {"date": "When"}),
        ("sku,Yr,Mth,quantity\nA,2024,1,1\nA,2024,2,2\nB,2024,2,30\n", {}),
        ("sku,Y,M,quantity\nA,2024,1,1\nA,2024,2,2\nB,2024,2,30\n", {"year": "Y", "month": "M"}),
        ("sku,M,quantity\nA,2024-01,1\nA,2024-02,2\nB,2024-02,30\n", {"month": "M"}),
        ("sku,FY,Jan,Feb\nA,2024,1,2\nB,2024,,30\n", {"year": "FY"}),
        ("A,2024,1,1\nA,2024,2,2\nB,2024,2,30\n",
         {"sku": "#1", "year": "#2", "month": "#3", "quantity": "#4"}),
        ("Product_ID,Month_Year,Total_Quantity,Sales\nA,Jan-2024,1,9\nA,Feb-2024,2,9\n"
         "B,Feb-2024,30,9\n", {}),
        ("sku,date,Quantity In,Quantity Out\nA,2024-01-01,,1\nA,2024-01-09,50,\nA,2024-02-01,0,2\n"
         "B,2024-02-01,,30\n", {}),
    ],
)  # fmt: skip
def test_more_monthly_layouts(tmp_path, content, columns):
    assert read(write(tmp_path, content), columns=columns) == MONTHLY


def test_a_column_per_sku_is_imported_once(sqlite, tmp_path):
    path = write(tmp_path, "date,A-1,45123,007\n2024-01-01,1,2,\n2024-02-01,,4,5\n")
    said = run_import(sqlite.url, path)
    assert "a column for each of 3 SKUs" in said
    assert "Warning" not in said
    assert "Nothing to import" in run_import(sqlite.url, path)
    assert stored(sqlite) == [
        ("007", "2024-02-01", 5),
        ("45123", "2024-01-01", 2),
        ("45123", "2024-02-01", 4),
        ("A-1", "2024-01-01", 1),
    ]


@pytest.mark.parametrize(
    "content",
    [
        "date,Thing,Moved\n2024-01-01,A,1\n2024-01-02,B,2\n",
        "date,Thing,Moved\n2024-01-01,101,1\n2024-01-01,102,2\n",
        "date,Thing,Net amount\n2024-01-01,101,1\n2024-01-02,102,2\n",
        "date,Part no,Moved\n2024-01-01,101,1\n2024-01-02,102,2\n",
        "date,Moved\n2024-01-01,1\n2024-01-02,2\n",
    ],
)
def test_a_ledger_with_unknown_headers_is_no_column_per_sku(tmp_path, content):
    with pytest.raises(ForecasterError, match="No column was recognised"):
        read(write(tmp_path, content))


def test_a_ledger_wins_over_a_sheet_that_sums_it_by_sku(tmp_path):
    sheets = {
        "Pivot": [["date", "A1", "B1"], ["2024-01-01", 9, 9]],
        "Data": [HEAD.strip().split(","), *MONTHLY],
    }
    assert read(workbook(tmp_path, sheets)) == MONTHLY


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({}, 'If .SKU. is not the sku, .* --column "sku=Product_ID"'),
        ({"year": "Y", "month": "date"}, "There is no column 'Y'"),
        ({"year": "date", "date": "date"}, "not both"),
    ],
)
def test_a_wrong_column_is_named(tmp_path, columns, said):
    path = write(tmp_path, "SKU,Product_ID,date,qty\n,A,2024-01-01,1\n,B,2024-01-01,2\n")
    with pytest.raises(ForecasterError, match=said):
        read(path, columns=columns)
    assert read(path, columns={"sku": "Product_ID"})[1] == ("B", "2024-01-01", 2)


MB51 = """Material,Movement Type,Entry Date,Qty in unit of entry,Unit of Entry,Amount in LC
100,601,15.01.2024,3-,EA,30-
100,601,16.01.2024,4-,EA,40-
200,601,16.01.2024,2.5-,KG,5-
,,,7-,EA,75-
,,,2.5-,KG,
"""


def test_saps_list_of_movements(tmp_path):
    assert read(write(tmp_path, MB51), sales_are_negative=True) == [
        ("100", "2024-01-15", 3),
        ("100", "2024-01-16", 4),
        ("200", "2024-01-16", 2.5),
    ]
    assert warnings(tmp_path, MB51, sales_are_negative=True) == ""
    with pytest.raises(ForecasterError, match="line 5: sku is empty"):
        read(write(tmp_path, MB51.replace("7-", "8-")))
    assert "'100', have several units" in warnings(tmp_path, MB51.replace("200,", "100,"))


def test_the_posting_date_wins_over_other_dates_of_a_document(tmp_path):
    content = (
        "sku,Document Date,Entry Date,Posting Date,qty\nA,2024-01-01,2024-01-03,2024-01-02,1\n"
    )
    assert read(write(tmp_path, content)) == [("A", "2024-01-02", 1)]
