"""Files as people save them give the right rows, or an error that names the cure."""

import gzip
import zipfile
from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from forecaster.errors import ForecasterError
from forecaster.files import grid
from forecaster.files.dates import day_of
from forecaster.files.import_summary import ImportSummary
from forecaster.files.numbers import number
from tests.import_support import HEAD, MONTHLY, read, workbook, write

LONG = HEAD + "007,2024-01-15,1200\nNA,2024-02-03,2.5\nNA,2024-03-28,-4\n"
ROWS = [("007", "2024-01-15", 1200), ("NA", "2024-02-03", 2.5), ("NA", "2024-03-28", -4)]


def dated(*days):
    return HEAD + "".join(f'A,"{day}",1\n' for day in days)


SAME = {
    "byte-order mark": LONG.encode("utf-8-sig"),
    "UTF-16 with tabs": LONG.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": LONG.encode("utf-16-le"),
    "UTF-32": LONG.encode("utf-32"),
    "gzip": gzip.compress(LONG.encode()),
    "old Mac line ends": LONG.replace("\n", "\r"),
    "DOS end of file": LONG.replace("\n", "\r\n") + "\x1a",
    "sep line": "sep=:\n" + LONG.replace(",", ":"),
    "spaces": LONG.replace(",", " , "),
    "trailing delimiters": LONG.replace("\n", ",\n") + ",,,\n",
    "titles": "Sales, all depots\nItem,all,From,2024-01-01,To,2024-03-31\n\n" + LONG,
    "units": LONG.replace(HEAD, HEAD + ",,(pcs)\n"),
    "sqlcmd": LONG.replace(HEAD, HEAD + "---,----,---\n") + "\n(3 rows affected)\n",
    "joined files": LONG.replace("1200\n", "1200\n\ufeff" + HEAD),
    "total": LONG + "Total,,1198.5\n",
    "total without a label": LONG + ",,1198.5\n",
    "subtotals": LONG.replace("1200\n", "1200\n007 Total,,1200\n") + "NA,Total,-1.5\n",
    "total of a day": LONG.replace("1200\n", "1200\nTOTALE,2024-01-15,1200\n"),
    "protected zeros": LONG.replace("007", '"=""007"""'),
    "foreign text that is not imported": LONG.replace("\n", ",Фильтр\n").encode("cp1251"),
    "Italian": "Cod. Articolo;Data doc.;Q.tà\n007;15/01/2024;1.200\nNA;03/02/2024;2,5\n"
    "NA;28/03/2024;4-\n".encode("cp1252"),
    "German": "Menge (Stk);Belegdatum;Artikel;Artikel-Nr.\n1.200,0;15.01.24;x;007\n"
    "2,5;03.02.24;y;NA\n-4;28.03.24;y;NA\n",
    "French": "Référence;Date de vente;Qté\n007;15 janv. 2024;1\u202f200\nNA;3 févr. 2024;2,5\n"
    "NA;28 mars 2024;−4\n",
    "Spanish": "CÓDIGO|FECHA|CANTIDAD\n007|15 de enero de 2024|1200\nNA|20240203|2,5\n"
    "NA|45379|-4\n",
    "American": 'StockCode,InvoiceDate,Qty\n007,1/15/2024 8:26 PM,"1,200"\nNA,2/3/2024 0:00,2.5\n'
    'NA,"Mar 28th, 2024",(4)\n',
    "times and zones": LONG.replace("-15", "-15T23:30:00-05:00").replace("-03,", "-03 00:00:00.0,"),
    "date in parts": "sku,year,month,day,qty\n007,2024,1,15,1200\nNA,2024,Feb,3,2.5\n"
    "NA,2024,03,28,-4\n",
}


@pytest.mark.parametrize("form", SAME)
def test_a_ledger_reads_the_same_however_it_was_saved(tmp_path, form):
    assert read(write(tmp_path, SAME[form])) == ROWS


@pytest.mark.parametrize(
    "content",
    [
        "sku,2024-01,2024-02\nA,1,2\nB,,30\n",
        "Item,Jan-24,Feb-24,Q1 2024,Qty\nA,1,2,3,3\nB,-,30,30,30\nGrand Total,1,32,33,33\n",
        "Articolo;gen 2024;feb 2024\nA;1;2\nFiltri Totale;1;2\nB;;30\n;1;32\n",
        "sku,01/01/2024,01/02/2024\nA,1,2\nB,,30\n",
        "sku,1/1/2024,2/1/2024\nA,1,2\nB,,30\n",
        ",202401,202402\nA,1,2\nB,,30\n",
        "sku,Qty 01/2024,Value 01/2024,Qty 02/2024,Value 02/2024\nA,1,9,2,9\nB,,,30,9\n",
        "sku,2024,\n,Jan,Feb\nA,1,2\nB,,30\n",
        "sku,Jahr,Januar,Februar\nA,2024,1,2\nB,2024,,30\n",
        "sku,year,month,sales\nA,2024,1,1\nA,2024,2,2\nB,2024,2,30\n",
        "sku,month,units\nA,2024M01,1\nA,2024-02,2\nB,02/2024,30\n",
    ],
)
def test_monthly_layouts(tmp_path, content):
    assert read(write(tmp_path, content)) == MONTHLY


@pytest.mark.parametrize(
    ("content", "said", "options", "first"),
    [
        (dated("01/02/2024"), "--date-order dmy if it is 1 February", {"date_order": "mdy"},
         ("A", "2024-01-02", 1)),
        (dated("24-01-15", "24-02-03"), "--date-order ymd", {"date_order": "ymd"},
         ("A", "2024-01-15", 1)),
        (HEAD + "A,2024-01-15,1.234\n", "--decimal comma if it is 1234", {"decimal": "comma"},
         ("A", "2024-01-15", 1234)),
        ((HEAD + "Łódź,2024-01-15,1\n").encode("cp1250"), "--encoding cp1250 reads 'Łódź'",
         {"encoding": "cp1250"}, ("Łódź", "2024-01-15", 1)),
        ("Код,Дата,Штук\nA,2024-01-15,1\n".encode("cp1251"), "--encoding cp1251",
         {"encoding": "cp1251", "columns": {"sku": "код", "date": "дата", "quantity": "#3"}},
         ("A", "2024-01-15", 1)),
        ("sku,order date,ship date,qty\nA,2024-01-15,2024-02-01,1\n", "'order date' .* or 'ship",
         {"columns": {"date": "Ship Date"}}, ("A", "2024-02-01", 1)),
        ("A,2024-01-15,1\nB,2024-01-16,2\n", "by position",
         {"columns": {"sku": "#1", "date": "#2", "quantity": "#3"}}, ("A", "2024-01-15", 1)),
        (LONG.replace(",", "~"), "--delimiter", {"delimiter": "~"}, ROWS[0]),
        (LONG + "B,2024-02-30,1\n", "line 5: date is '2024-02-30'", {"skip_bad_rows": True},
         ROWS[0]),
    ],
)  # fmt: skip
def test_a_refusal_names_the_option_that_settles_it(tmp_path, content, said, options, first):
    path = write(tmp_path, content)
    with pytest.raises(ForecasterError, match=said):
        read(path)
    assert read(path, **options)[0] == first


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (LONG + "B,2024-01-01,\n", "line 5: quantity is empty"),
        (LONG + "B,2024-01-01,nan\n", "'nan', not a number"),
        (LONG + "B,2024-01-01,1e999\n", "not a number"),
        (LONG + "B,2024-01-01,5%\n", "not a number"),
        (LONG + "B,2024-01-01,1 2\n", "not a number"),
        (LONG + ",2024-01-01,3\n", "sku is empty"),
        (LONG + "TOTAL 5W40,,3\n", "date is empty"),
        (LONG + "B\n", "line 5: date is empty"),
        (LONG + "B,1900-01-01,3\n", "not a date"),
        (LONG + "B,2024-01-01,2,5\n", "more cells than the header"),
        (LONG + "8.00123E+12,2024-01-01,3\n", "digits Excel has dropped"),
        (LONG + "x" * 101 + ",2024-01-01,3\n", "longer than 100"),
        (LONG + 'B,2024-01-01,"3,5"\n', "Line 3 has '2.5' but line 5 has '3,5'"),
        (dated("13/01/2024", "01/13/2024"), "day first.*month first"),
        (dated("15/01/24", "31/02/24"), "'31/02/24', not a date"),
        (dated("24-Jan"), "not a date"),
        ('sku,date,qty,note\nA,2024-01-01,1,"big\nB,2024-01-02,2,5"\n', "Line 2 has a quotation"),
        ("sku,Jan 2024,Fbe 2024,Mar 2024\nA,1,2,3\n", "'Fbe 2024' is not a month"),
        ("sku,2024-01,,2024-02,\nA,9.99,1,9.99,1\n", "Column #3 lies between months"),
        ("sku,2024-01,Jan 2024\nA,1,2\n", "both for 2024-01-01"),
        ("sku,Jan,Feb\nA,1,2\n", "not a month of a known year"),
        (LONG + "quantity,date,sku\n5,2024-01-01,8\n", "another header, starts on line 5"),
        ("sku,202401,202402\nA,1,2\nsku,202501,202502\nA,1,2\n", "line 3"),
        ("sku,when,amount\nA,2024-01-01,1\n", "as date or quantity.*'when', 'amount'"),
        ("sku,date,Sales (€)\nA,2024-01-01,1\n", "No column was recognised as quantity"),
        (HEAD, "no rows of data"),
        ("", "empty"),
        (bytes(range(256)) * 4, "--encoding|No column"),
        (gzip.compress(LONG.encode())[:-9], "damaged gzip"),
        (b"\xd0\xcf\x11\xe0 and so on", r"old Excel workbook \(.xls\)"),
        (b"PK\x03\x04 cut short", "damaged, or is not an .xlsx"),
    ],
    ids=lambda value: ascii(value)[-24:],
)
def test_what_cannot_be_read_is_refused_with_its_cause(tmp_path, content, said):
    with pytest.raises(ForecasterError, match=said):
        read(write(tmp_path, content))


@pytest.mark.parametrize(
    ("days", "first"),
    [
        (["01.02.2024"], "2024-02-01"),
        (["01/02/2024", "01/03/2025"], "2024-02-01"),
        (["02/01/24", "03/01/25"], "2024-02-01"),
        (["15-Jan-24"], "2024-01-15"),
        (["05/05/2024"], "2024-05-05"),
        (["01022024", "13022024"], "2024-02-01"),
    ],
)
def test_dates_that_need_no_option(tmp_path, days, first):
    assert read(write(tmp_path, dated(*days)))[0][1] == first


def test_a_sku_called_total_is_a_sku(tmp_path):
    summary = ImportSummary()
    path = write(tmp_path, LONG + "TOTAL,2024-04-01,7\nTOTAL 5W40,2024-04-01,8\n")
    assert read(path, summary)[3:] == [("TOTAL", "2024-04-01", 7), ("TOTAL 5W40", "2024-04-01", 8)]
    assert "Taken for SKUs, not totals: 'TOTAL', 'TOTAL 5W40'" in summary.warnings[0]


def test_western_text_is_read_as_windows_1252_with_a_warning(tmp_path):
    summary = ImportSummary()
    content = (HEAD + "Größe-Ø5,2024-01-15,1\n").encode("cp1252") + "Café,2024-01-15,1".encode()
    assert [row[0] for row in read(write(tmp_path, content), summary)] == ["Größe-Ø5", "Café"]
    assert "Windows-1252" in summary.warnings[0]


def test_where_chooses_rows_before_they_are_judged(tmp_path):
    path = write(
        tmp_path,
        "sku,date,qty,type,depot\nA,2024-01-01,-1,S,x\nB,2024-01-01,2,r ,x\nC,never,3,P,x\n"
        "D,2024-01-01,-4,S,y\n",
    )
    where = ("type=S", "Type=R", "depot!=y")
    assert read(path, where=where, sales_are_negative=True) == [
        ("A", "2024-01-01", 1),
        ("B", "2024-01-01", -2),
    ]
    with pytest.raises(ForecasterError, match=r"No row has 'sale' in 'type'. It holds 'S' \(2\)"):
        read(path, where=("type=sale",))
    summary = ImportSummary()
    read(path, summary, skip_bad_rows=True)
    assert '--where "type=VALUE"' in summary.warnings[0]
    assert "pass --sales-are-negative" in summary.warnings[-1]


@pytest.mark.parametrize(
    ("limit", "value", "packed"),
    [
        ("MAX_BYTES", 200, False),
        ("MAX_BYTES", 200, True),
        ("MAX_LINES", 20, False),
        ("MAX_COLUMNS", 2, False),
        ("MAX_CELLS", 50, False),
    ],
)
def test_limits(tmp_path, monkeypatch, limit, value, packed):
    monkeypatch.setattr(grid, limit, value)
    content = dated(*["2024-01-01"] * 30).encode()
    with pytest.raises(ForecasterError, match=f"more than {value} "):
        read(write(tmp_path, gzip.compress(content) if packed else content))


@given(st.integers(-(10**11), 10**11), st.sampled_from([",.", ".,", " ,", "'."]))
def test_any_number_survives_any_grouping(cents, marks):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert number(text, "point" if marks[1] == "." else "comma") == cents / 100


@given(st.dates(date(1970, 1, 1), date(2068, 12, 31)))
def test_any_day_survives_any_format(day):
    for order, patterns in {
        "dmy": ["%d/%m/%Y", "%d.%m.%y 10:00", "%d%m%Y", "%d-%b-%y", "%Y%m%d", "%A, %d %B %Y"],
        "mdy": ["%m/%d/%y", "%b %d %Y 12:00AM", "%Y/%m/%d"],
        "ymd": ["%y-%m-%d", "%Y-%m-%dT00:00:00Z"],
    }.items():
        assert {day_of(day.strftime(pattern), order) for pattern in patterns} == {day}


SHEET = [
    ["sku", "date", "quantity"],
    [7, datetime(2024, 1, 15, 18), 1200],
    ["NA", 45325, "2.5"],
    ["NA", date(2024, 3, 28), -4],
]


def padded(book):
    book["Data"]["A2"].number_format = "000"


def rewritten(path, old, new):
    """The workbook as another program would have written it."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(old, new))
    return path


def test_a_workbook_is_read_as_it_shows(tmp_path):
    sheets = {"Notes": [["Sales by item"]], "Data": [*SHEET, ["Total", None, "=SUM(C2:C4)"]]}
    path = workbook(tmp_path, sheets, padded)
    assert read(rewritten(path, b'ref="A1:C5"', b'ref="A1:B2"')) == ROWS


def test_serial_dates_count_from_the_workbooks_epoch(tmp_path):
    rows = [SHEET[0], [12.0, 45325 - 1462, 1]]
    path = workbook(tmp_path, {"Data": rows}, lambda b: setattr(b, "epoch", CALENDAR_MAC_1904))
    assert read(path) == [("12", "2024-02-03", 1)]


def test_several_tables_need_a_choice_but_hidden_ones_do_not_count(tmp_path):
    sheets = {"Data": SHEET, "Old": [SHEET[0], ["Z", "2023-01-01", 1]]}
    path = workbook(tmp_path, sheets)
    with pytest.raises(ForecasterError, match=r"'Data', 'Old'.*--sheet"):
        read(path)
    with pytest.raises(ForecasterError, match="no sheet 'New'"):
        read(path, sheet="New")
    assert read(path, sheet="old") == [("Z", "2023-01-01", 1)]
    path = workbook(tmp_path, sheets, lambda book: setattr(book["Old"], "sheet_state", "hidden"))
    assert len(read(path)) == 3


def test_a_formula_is_its_saved_result_and_never_a_silent_zero(tmp_path):
    rows = [["sku", date(2024, 1, 1), date(2024, 2, 1)], ["A", 1, "=B2*2"], ["B", None, 30]]
    path = workbook(tmp_path, {"Data": rows})
    with zipfile.ZipFile(path) as archive:
        nothing = b"<v />" if b"<v />" in archive.read("xl/worksheets/sheet1.xml") else b"<v></v>"
    for old, new in ((nothing, nothing), (nothing, b"<v>0</v>")):
        with pytest.raises(ForecasterError, match="line 2: quantity is a formula with no saved"):
            read(rewritten(path, old, new))
    assert read(rewritten(path, b"</f><v>0</v>", b"</f><v>2</v>")) == MONTHLY


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([[date(2024, 1, 2), "2024-01-01", 1]], "may have made of a code"),
        ([[1234567890123450000, "2024-01-01", 1]], "digits Excel has dropped"),
        ([["#N/A", "2024-01-01", 1]], "spreadsheet error #N/A"),
        ([["A", "2024-01-01", True]], "'True', not a number"),
        ([["A", "2024-01-01", date(2024, 5, 2)]], "not a number"),
        ([["A", date(2024, 5, 1), 1], ["A", "13/01/2024", 1]], "swapped the days and months"),
    ],
)
def test_what_excel_has_spoilt_is_refused(tmp_path, rows, said):
    with pytest.raises(ForecasterError, match=said):
        read(workbook(tmp_path, {"Data": [SHEET[0], *rows]}))
