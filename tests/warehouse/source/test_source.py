"""Reading movements and optional tables through mappings."""

import re
from datetime import date, datetime, timedelta
from decimal import Decimal

import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster.errors import ForecasterError, UsageError
from forecaster.warehouse.source.movements import Ledger
from forecaster.warehouse.source.read import read_snapshot
from tests.support import AS_OF
from tests.warehouse.erp import TEXT, Untyped, create, ledger, read, totals

DAYS = [date(2023, 12, 31), date(2024, 1, 1), date(2024, 2, 29), date(2024, 2, 1), date(2025, 1, 1)]
EXPECTED = {("A", "2023-12"): 1, ("A", "2024-01"): 2, ("A", "2024-02"): 12}


def left_out(snapshot):
    found = (re.search(r"left out (\d+) row\(s\) with (.*?), such", w) for w in snapshot.warnings)
    return {match[2]: int(match[1]) for match in found}


@pytest.fixture
def summed_in_sql(monkeypatch):
    """Fails the test if a row is left for Python to read."""
    monkeypatch.setattr(Ledger, "_read_row", lambda _, row: pytest.fail(f"SQL doubted {row}"))


@pytest.mark.usefixtures("summed_in_sql")
def test_dates_of_every_type(warehouse):
    late = timedelta(hours=23, minutes=59, seconds=59, milliseconds=990)
    ways = [
        (sa.DATE, lambda day: day, None),
        (sa.DateTime, lambda day: datetime(day.year, day.month, day.day) + late, None),
        (TEXT, str, None),
        (TEXT, lambda day: f"{day}T23:59:59-08:00", None),
        (sa.CHAR(10), lambda day: f"{day:%Y%m%d}".ljust(8), None),
        (sa.Integer, lambda day: int(f"{day:%Y%m%d}"), None),
        (sa.Numeric(8, 0), lambda day: int(f"{day:%Y%m%d}"), None),
        (sa.Double, lambda day: float(f"{day:%Y%m%d}"), None),
        (TEXT, lambda day: f"{day:%d/%m/%Y}", "%d/%m/%Y"),
        (TEXT, lambda day: f"{day:%m.%d.%Y} 9:30", "%m.%d.%Y %H:%M"),
        (sa.Integer, lambda day: int(f"{day:%Y%m}"), "%Y%m"),
    ]
    columns = {f"d{i}": kind for i, (kind, _, _) in enumerate(ways)}
    rows = [("A", 2**i, *(write(day) for _, write, _ in ways)) for i, day in enumerate(DAYS)]
    create(warehouse, "movements", {"sku": TEXT, "quantity": sa.Integer, **columns}, rows)
    for name, (_, _, pattern) in zip(columns, ways, strict=True):
        snapshot = read(warehouse, columns={"date": name}, date_format=pattern)
        assert totals(snapshot) == EXPECTED, name
        monthly = pattern == "%Y%m"
        assert snapshot.last_movement == date(2024, 2, 1 if monthly else 29)
        assert (snapshot.monthly_rows, snapshot.warnings) == (monthly, ())


def test_dates_of_varying_width(warehouse):
    rows = [
        ("A", 2**i, f"{d.day}/{d.month}/{d.year}", int(f"{d:%d%m%Y}"), f"{d:%d-%b-%y}")
        for i, d in enumerate(DAYS)
    ]
    columns = {"sku": TEXT, "quantity": sa.Integer, "a": TEXT, "b": sa.Integer, "c": TEXT}
    create(warehouse, "movements", columns, rows)
    for name, pattern in {"a": "%d/%m/%Y", "b": "%d%m%Y", "c": "%d-%b-%y"}.items():
        assert totals(read(warehouse, columns={"date": name}, date_format=pattern)) == EXPECTED


def test_sql_and_the_calendar_agree_on_every_day(warehouse):
    claims = [(y, m, d) for y in (2000, 2023, 2024) for m in range(14) for d in range(33)]
    rows = [("A", f"{y}-{m:02}-{d:02}", y * 10_000 + m * 100 + d, 1) for y, m, d in claims]
    columns = {"sku": TEXT, "date": TEXT, "number": sa.Integer, "quantity": sa.Integer}
    create(warehouse, "movements", columns, rows)
    months = [pd.Period(year=y, month=m, freq="M") for y, m, d in claims if d == 1 and 0 < m < 13]
    for name in ("date", "number"):
        snapshot = read(warehouse, columns={"date": name})
        assert totals(snapshot) == {("A", str(m)): m.days_in_month for m in months}
        assert left_out(snapshot) == {"an impossible date": len(rows) - 366 - 365 - 366}


def test_bad_rows_are_counted_and_shown_and_never_read_as_numbers(warehouse):
    good = [("A", "2024-03-01", q) for q in ("1", " 2.5 ", "+4", "-.5", "1e1")]
    good += [("A", " 2024/3/2 ", "100"), ("A", "20240303101500", "200")]
    numbers = ["n/a", "12,5", "12 pcs", "NaN", "Infinity", "1e999", "9" * 16, "-", ".", "1_0", "٣"]
    days = ["2024-02-30", "03/04/2024", "2024-03-015", "soon", "2024", "2024-03-01x"]
    ledger(
        warehouse,
        good
        + [("A", "2024-03-01", q) for q in (*numbers, None, "", " ")]
        + [("A", day, "1") for day in (*days, None, "", "00000000", "1900-01-01", "1753-01-01")]
        + [(code, "2024-03-01", "1") for code in (None, "", "  ", "\t", "L" * 101, "😀" * 51)]
        + [(None, "2025-01-01", "n/a")],  # not yet history
    )
    snapshot = read(warehouse)
    assert totals(snapshot) == {("A", "2024-03"): 317}
    assert left_out(snapshot) == {
        "an unreadable quantity": len(numbers),
        "no quantity": 3,
        "an impossible date": len(days),
        "no date": 5,
        "no code": 4,
        "a code of more than 100 characters": 2,
    }
    assert "(sku 'A', date '03/04/2024', quantity '1')" in " ".join(snapshot.warnings)


def test_what_only_sqlite_can_hold(sqlite):
    rows = [
        (7, 20240301, 1),
        ("7", "2024-03-02", "2"),
        (7.0, 20240303.0, 4.0),
        ("007", 20240301, 8),
    ]
    rows += [(b"7", 20240301, 1), ("a\0b", 20240301, 1), (7, 20240301, b"1x"), (7, 20240301.5, 1)]
    rows += [(7, 1709251200, 1), (7, 20240301, float("inf"))]
    rows += [("B", 20240301, 2**62)] * 3
    ledger(sqlite, rows, Untyped, Untyped, Untyped)
    sqlite.execute("INSERT INTO movements VALUES (CAST(x'D66C' AS TEXT), 20240301, 1)")
    snapshot = read(sqlite)
    assert totals(snapshot) == {("7", "2024-03"): 7, ("007", "2024-03"): 8}
    assert left_out(snapshot) == {
        "a code that is not text": 3,
        "an impossible date": 2,
        "an unreadable quantity": 5,
    }


def test_what_only_postgresql_can_hold(postgres):
    postgres.execute(
        "CREATE TABLE movements (sku char(8), date timestamp, quantity numeric);"
        "INSERT INTO movements VALUES ('A', '2024-03-01', 1), ('A', '2024-03-01', 'NaN'),"
        "('A', 'infinity', 1), ('A', '0044-03-15 BC', 1), ('A', '290000-01-01', 1),"
        "('A', '2024-03-01', 1e308), ('A', '2024-03-01', 1e308), ('A', '2024-03-01', 1e400);"
        "CREATE TABLE items (sku text, end_date date, unit_price money);"
        "INSERT INTO items VALUES ('A', 'infinity', 1234.5)"
    )
    snapshot = read(postgres)
    assert totals(snapshot) == {("A", "2024-03"): 1}
    assert sum(left_out(snapshot).values()) == 7
    item = snapshot.tables["items"].iloc[0]
    assert (item["unit_price"], item["end_date"]) == (1234.5, pd.NaT)


def test_past_the_share_the_read_fails(warehouse):
    ledger(warehouse, [("A", "2024-03-01", "1")] * 19 + [("B", "2024-03-01", "12,5")])
    assert left_out(read(warehouse, max_bad_share=0.05)) == {"an unreadable quantity": 1}
    # All of B's rows are bad, but the limit is on the whole table.
    assert read(warehouse, ["B"], max_bad_share=0.05).warnings
    warehouse.execute("INSERT INTO movements VALUES ('B', '2024-03-01', 'n/a')")
    for skus in ([], ["B"]):
        with pytest.raises(ForecasterError, match=r"2 of 21 rows .*9\.5%.* is 5%.*'12,5'.*decimal"):
            read_snapshot(warehouse.settings(), AS_OF, skus)


def test_decimal_commas(warehouse):
    ledger(warehouse, [("A", "2024-03-01", q) for q in ("12,5", "3", "-0,25", "1,5e1", "1.234")])
    snapshot = read(warehouse, decimal=",")
    assert totals(snapshot) == {("A", "2024-03"): 30.25}
    assert left_out(snapshot) == {"an unreadable quantity": 1}


@pytest.mark.usefixtures("summed_in_sql")
def test_negative_sales_and_a_sum_beyond_32_bits(warehouse):
    rows = [("A", "2024-03-01", q) for q in (-(2**31) + 1, -(2**31) + 1, 4)]
    ledger(warehouse, rows, quantity=sa.Integer)
    assert totals(read(warehouse, sales_are_negative=True)) == {("A", "2024-03"): 2**32 - 6}


@pytest.mark.parametrize("kind", [sa.Numeric(22, 6), TEXT], ids=["numbers", "text"])
def test_in_and_out_columns(warehouse, kind):
    pairs = [("A", None, 10), ("A", 3, None), ("A", 1, 20), ("A", 0, 40), ("A", None, None)]
    pairs += [("B", 5, None), ("B", 2, 0)]
    written = (lambda q: "" if q is None else str(q)) if kind is TEXT else (lambda q: q)
    rows = [(sku, date(2024, 3, 1), written(back), written(out)) for sku, back, out in pairs]
    create(warehouse, "movements", {"sku": TEXT, "date": sa.DATE, "i": kind, "o": kind}, rows)
    columns = {"quantity_in": "i", "quantity_out": "o"}
    receipts, returns = (
        read(warehouse, columns=columns, goods_in=g) for g in ("ignore", "returns")
    )
    assert totals(receipts) == {("A", "2024-03"): 70}
    assert totals(returns) == {("A", "2024-03"): 66, ("B", "2024-03"): -7}
    assert left_out(receipts) == left_out(returns) == {"no quantity": 1}


def test_filters(warehouse):
    kinds = [("S", 1, True), ("s ", 2, True), ("P", 1, False), (None, None, None), ("'--", 3, True)]
    rows = [("A", "2024-03-01", 2**i, *kind) for i, kind in enumerate(kinds)]
    columns = {"sku": TEXT, "date": TEXT, "quantity": sa.Integer}
    create(warehouse, "movements", columns | {"Type": TEXT, "n": sa.Double, "ok": sa.Boolean}, rows)

    def total(**mapping):
        return sum(totals(read(warehouse, **mapping)).values())

    assert total(include={"type": "S"}) == 1 + 2
    assert total(include={"type": "S"}, flags={"source.case_sensitive_codes": True}) == 1
    assert total(include={"type": ["P", "'--"]}) == 4 + 16
    assert total(exclude={"type": "P"}) == 1 + 2 + 8 + 16
    assert total(include={"n": [1, 3], "ok": True}) == 1 + 16
    with pytest.raises(UsageError, match=r"no column 'kind'.*It has: sku, date, quantity, Type"):
        total(include={"kind": "S"})


def test_codes_are_text_and_padding_and_case_do_not_count(warehouse):
    odd = ["007", "7", "1E3", "NA", "x'; DROP--", "=1+1", "Łódź-東"]
    codes = [*odd, "ab-1", "ab-1", "AB-1", " Ab-1\t", "Öl-5", "öL-5 ", "öL-5 ", "c", "c", "C"]
    ledger(warehouse, [(code, "2024-03-01", "1") for code in codes])
    warehouse.put("items", {"sku": ["C"]})
    found = {sku: quantity for (sku, _), quantity in totals(read(warehouse)).items()}
    assert found == dict.fromkeys(odd, 1) | {"ab-1": 4, "Öl-5": 3, "C": 3}
    exact = read(warehouse, flags={"source.case_sensitive_codes": True})
    assert set(exact.sales.skus) == {code.strip() for code in codes}


def test_a_sqlite_collation_does_not_merge_codes(sqlite):
    ledger(sqlite, [(c, "2024-03-01", "1") for c in "aA"], sku=sa.Text(collation="NOCASE"))
    assert list(read(sqlite, flags={"source.case_sensitive_codes": True}).sales.skus) == ["A", "a"]


def test_names_are_quoted(warehouse):
    name, columns = 'Sales "2024]; --%s :x', ["order", "Da.ta ]mov", 'q"ty %']
    create(warehouse, name, dict.fromkeys(columns, TEXT), [("A", "2024-03-01", "5")])
    mapping = dict(zip(["sku", "date", "quantity"], columns, strict=True))
    for skus in ([], ["a"]):
        assert totals(read(warehouse, skus, table=name, columns=mapping)) == {("A", "2024-03"): 5}


def test_a_view_in_another_schema_and_another_case(postgres):
    postgres.execute(
        'CREATE SCHEMA "Erp.x"; CREATE VIEW "Erp.x"."Ledger" AS '
        "SELECT 'A' AS \"SKU\", DATE '2024-03-01' AS date, 5 AS quantity"
    )
    for table, flags in [
        ('"Erp.x"."Ledger"', {}),
        ("[erp.x].ledger", {}),
        ("Ledger", {"source.schema": "Erp.x"}),
    ]:
        assert totals(read(postgres, flags=flags, table=table)) == {("A", "2024-03"): 5}
    with pytest.raises(UsageError, match=r"no table or view 'Ledger'.*Did you mean 'Erp.x.Ledger'"):
        read(postgres, table="Ledger")


def test_a_query(warehouse):
    ledger(warehouse, [("A:1", "2024-03-01", "5"), ("B", "2024-03-01", "7")])
    query = "SELECT sku AS code, date, quantity FROM movements WHERE sku LIKE '%:1' -- :ours\n;"
    for skus in ([], ["a:1", "B"]):
        snapshot = read(warehouse, skus, query=query, columns={"sku": "code"})
        assert totals(snapshot) == {("A:1", "2024-03"): 5}


def test_wrong_names_are_explained(warehouse):
    ledger(warehouse, [])
    with pytest.raises(UsageError, match=r"no table or view 'movments'.*Did you mean 'movements'"):
        read(warehouse, table="movments")
    with pytest.raises(UsageError, match=r"no column 'qty'.*It has: sku, date, quantity\. Name"):
        read(warehouse, columns={"quantity": "qty"})
    with pytest.raises(UsageError, match=r"query for movements cannot be read.*nowhere"):
        read(warehouse, query="SELECT * FROM nowhere")


def test_a_query_cannot_write(postgres):
    ledger(postgres, [("A", "2024-03-01", "5")])
    postgres.execute("CREATE SEQUENCE counter")
    with pytest.raises(sa.exc.DBAPIError, match="read-only transaction"):
        read(postgres, query="SELECT sku, date, nextval('counter') AS quantity FROM movements")


def test_optional_tables_are_mapped_and_their_bad_rows_counted(warehouse):
    ledger(warehouse, [("A", "2024-03-01", "5")])
    rows = [
        (" A ", "1,5", "31.12.2026", "y"),
        ("B", "n/a", "31.12.9999", "y"),
        (None, "1", None, "y"),
        ("C", "1", None, "n"),
    ]
    create(warehouse, "ART", dict.fromkeys(["COD", "Unit_Price", "FINE", "ok"], TEXT), rows)
    create(
        warehouse,
        "supersessions",
        {"old_sku": sa.Numeric(9, 0), "new_sku": TEXT, "factor": TEXT, "date": sa.Integer},
        [(Decimal(100), "A", "2", 0), (Decimal(101), "A", "two", 20240101)],
    )
    items = {
        "table": "ART",
        "columns": {"sku": "cod", "end_date": "FINE"},
        "include": {"ok": "y"},
        "decimal": ",",
        "date_format": "%d.%m.%Y",
    }
    snapshot = read(warehouse, flags={"source.items": items})
    got = snapshot.tables["items"].set_index("sku")
    assert list(got.index) == ["A", "B"]
    assert (got.at["A", "unit_price"], got.at["A", "end_date"]) == (1.5, pd.Timestamp("2026-12-31"))
    assert got.loc["B"].isna().all()
    assert snapshot.tables["supersessions"].dropna(axis=1).values.tolist() == [["100", "A", 2]]
    assert snapshot.warnings == (
        "items: ignored a value in 1 row(s) with an unreadable number, such as "
        "(sku 'B', unit_price 'n/a').",
        "items: left out 1 row(s) with no sku, such as (sku NULL).",
        "supersessions: left out 1 row(s) with an unreadable number, such as "
        "(old_sku 101, factor 'two').",
    )
    with pytest.raises(ForecasterError, match="2 of 3 rows of items"):
        read(warehouse, flags={"source.items": items | {"max_bad_share": 0.5}})


def test_an_erps_own_table_with_one_of_our_names_is_passed_over(warehouse):
    ledger(warehouse, [("A", "2024-03-01", "5")])
    warehouse.put("events", {"id": [1], "payload": ["login"]})
    snapshot = read(warehouse)
    assert not snapshot.tables
    assert re.match(r"events is not used.*no column 'name'.*enabled = false", snapshot.warnings[0])
    assert not read(warehouse, flags={"source.events.enabled": False}).warnings
    with pytest.raises(UsageError, match="no column 'name'"):
        read(warehouse, flags={"source.events.table": "events"})


def test_tables_imported_beside_the_output_are_read(postgres, sqlite):
    ledger(postgres, [("A", "2024-03-01", "5")])
    postgres.put("items", {"sku": ["A"], "family": ["ERP"]})
    sqlite.put("items", {"sku": ["A"], "family": ["Planner"], "forecaster_import": [1]})
    sqlite.put("stockouts", {"sku": ["A"], "date": ["2024-03-01"]})  # somebody else's
    tables = read(postgres, flags={"output.url": sqlite.url}).tables
    assert {name: list(rows["family"]) for name, rows in tables.items()} == {"items": ["Planner"]}
