"""What an import does to the database: nothing is doubled, lost or half done."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster.errors import BusyError, ForecasterError, UsageError
from forecaster.files.import_options import Options
from forecaster.inputs import OPTIONAL_TABLES
from forecaster.warehouse.imports.import_file import import_file
from forecaster.warehouse.source.read import read_snapshot
from tests.import_support import run_import, stored, workbook, write
from tests.support import AS_OF, ROOT, command, reference_file

HEAD = "sku,date,quantity\n"
JANUARY = HEAD + "007,2024-01-05,2\n007,2024-01-05,2\nB,2024-01-20,3\n"
ROWS = [("007", "2024-01-05", 2), ("007", "2024-01-05", 2), ("B", "2024-01-20", 3)]


@pytest.fixture
def load(tmp_path):
    def load(database, content, *flags, name="sales.csv"):
        return run_import(database.url, write(tmp_path, content, name), *flags)

    return load


def test_the_same_sales_again_change_nothing(warehouse, load, tmp_path):
    assert "Imported 3 rows into movements" in load(warehouse, JANUARY)
    resaved = "Qty;Item;Date\n3,0;b;20/01/2024\n2;007;05/01/2024\n2;007;05/01/2024\n"
    assert "Nothing to import" in load(warehouse, resaved, name="copy.csv")
    assert "Nothing to import" in load(warehouse, JANUARY, "--add")
    book = workbook(tmp_path, {"Data": [["sku", "date", "quantity"], *ROWS]})
    assert "Nothing to import" in run_import(warehouse.url, book)
    assert stored(warehouse) == ROWS
    assert warehouse.query("SELECT * FROM forecaster_imports")["file_name"].tolist() == [
        "sales.csv"
    ]


def test_a_longer_export_adds_only_what_is_new(warehouse, load):
    load(warehouse, JANUARY)
    said = load(warehouse, JANUARY + "B,2024-01-20,3\nB,2024-02-01,4\n")
    assert "not added again: 3 rows" in said
    assert "Nothing to import" in load(warehouse, JANUARY)
    load(warehouse, HEAD + "B,2024-02-02,4\n")
    later = [("B", "2024-01-20", 3), ("B", "2024-02-01", 4), ("B", "2024-02-02", 4)]
    assert stored(warehouse) == ROWS + later


def test_another_part_of_the_catalogue_is_added_and_left_alone(sqlite, load):
    load(sqlite, JANUARY)
    load(sqlite, HEAD + "C,2024-01-10,9\n")
    assert "1 row of other SKUs" in load(sqlite, JANUARY + "B,2024-02-01,4\n")
    assert stored(sqlite) == [*ROWS, ("B", "2024-02-01", 4), ("C", "2024-01-10", 9)]


CORRECTED = [("007", "2024-01-05", 2), ("007", "2024-01-25", 5)]
DECEMBER = ("007", "2023-12-31", 1)


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        (["--replace", "period"], [DECEMBER, *CORRECTED]),
        (["--replace", "skus"], [DECEMBER, *CORRECTED, ROWS[2]]),
        (["--replace", "all"], CORRECTED),
        (["--add"], sorted([DECEMBER, *ROWS, *CORRECTED])),
    ],
)
def test_a_file_that_disagrees_waits_for_the_users_word(warehouse, load, flags, expected):
    load(warehouse, JANUARY + "007,2023-12-31,1\n")
    corrected = HEAD + "007,2024-01-05,2\n007,2024-01-25,5\n"
    with pytest.raises(UsageError, match=r"1 row not yet stored, and lacks 2 rows"):
        load(warehouse, corrected)
    assert "nothing changed" in load(warehouse, corrected, *flags, "--dry-run")
    assert stored(warehouse) == [DECEMBER, *ROWS]
    for _ in range(2):
        load(warehouse, corrected, *flags)
        assert stored(warehouse) == expected


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (JANUARY, JANUARY.replace("007,2024-01-05,2\n", "", 1)),
        (JANUARY, JANUARY.replace("B,", "C,") + "007,2024-01-31,1\n"),
        (HEAD + "007,2024-01-05,2\n", HEAD + "7,2024-01-05,2\n"),
        (JANUARY, "sku,2024-01\n007,4\nB,3\n"),
        (JANUARY, HEAD + "B,2024-01,3\n"),
        ("sku,2024-01\n007,4\nB,3\n", JANUARY),
        (HEAD + "B,2024-01-31,3\nB,2024-02-29,3\n", JANUARY),
        ("sku,2024-01,2024-02\nA,1,2\n", "sku,2024-01,2024-02\nA,1,\n"),
    ],
    ids=["line deleted", "code corrected", "zeros lost", "wide over days", "month over days",
         "days over wide", "days over month ends", "cell emptied"],
)  # fmt: skip
def test_overlaps_that_would_double_or_lose_sales_are_seen(sqlite, load, first, second):
    load(sqlite, first)
    before = stored(sqlite)
    with pytest.raises(UsageError, match="--replace period"):
        load(sqlite, second)
    assert stored(sqlite) == before


def test_a_mistyped_year_does_not_erase_the_months_since(sqlite, load):
    load(sqlite, JANUARY + "B,2023-05-05,1\nB,2023-06-05,1\n")
    with pytest.raises(UsageError, match="no row in 2023-05, 2023-06, whose 2 rows"):
        load(sqlite, JANUARY + "B,2023-01-21,1\n", "--replace", "period")
    assert len(stored(sqlite)) == 5
    load(sqlite, "sku,2023-05,2023-06\nB,,2\n", "--replace", "period")
    assert stored(sqlite) == sorted([*ROWS, ("B", "2023-06-01", 2)])


def test_a_zero_gives_way_to_the_months_sales(sqlite, load):
    load(sqlite, "sku,2024-01,2024-02\nA,1,0\n")
    load(sqlite, "sku,2024-01,2024-02\nA,1,6\n")
    assert sum(row[2] for row in stored(sqlite)) == 7


def test_a_failure_in_the_database_undoes_the_whole_import(sqlite, load):
    load(sqlite, JANUARY)
    sqlite.execute(
        "CREATE TRIGGER full BEFORE INSERT ON movements WHEN new.sku = 'Z' "
        "BEGIN SELECT RAISE(ABORT, 'disk full'); END"
    )
    with pytest.raises(sa.exc.DBAPIError, match="disk full"):
        load(sqlite, HEAD + "A,2024-01-01,1\nZ,2024-01-31,1\n", "--replace", "period")
    assert stored(sqlite) == ROWS
    assert len(sqlite.query("SELECT * FROM forecaster_imports")) == 1


def test_imports_at_the_same_time_do_not_double(warehouse, load, tmp_path):
    load(warehouse, HEAD + "A,2023-01-01,1\n")
    path = write(tmp_path, HEAD + "".join(f"S{n},2024-01-05,1\n" for n in range(2_000)))

    def attempt(_):
        try:
            return import_file(warehouse.settings(), path, "movements", Options()).result
        except BusyError as error:
            return str(error)

    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(attempt, range(3)))
    assert sum(result.startswith("Imported") for result in results) == 1
    assert len(stored(warehouse)) == 2_001


def test_only_tables_that_import_created_are_written(warehouse, load):
    load(warehouse, JANUARY)
    warehouse.execute("CREATE VIEW items AS SELECT * FROM movements")
    with pytest.raises(UsageError, match="did not create"):
        load(warehouse, "sku\nA\n", "--table", "items")
    warehouse.execute("DROP VIEW items")
    warehouse.sell({"ERP": [5]})
    with pytest.raises(UsageError, match=r"did not create.*--db sqlite:///imported.db"):
        load(warehouse, JANUARY, "--replace", "all")
    assert stored(warehouse) == [("ERP", "2024-12-01", 5)]


def test_a_mapped_table_is_refused(sqlite, load, tmp_path):
    config = write(tmp_path, '[source.movements]\ntable = "LEDGER"\n', "erp.toml")
    with pytest.raises(UsageError, match=r"`table` under \[source.movements\]"):
        load(sqlite, JANUARY, "--config", config)
    assert sa.inspect(sqlite.engine).get_table_names() == []


def test_a_separate_output_takes_the_tables_and_the_erp_stays_as_it_is(postgres, load, tmp_path):
    postgres.sell({"A": [5]})
    postgres.put("items", {"sku": ["A"], "family": ["the ERP's"]})
    config = write(tmp_path, '[output]\nschema = "Fore.cast"\n', "erp.toml")
    for family in ("first", "second"):
        said = load(postgres, f"sku,family\nA,{family}\n", "--table", "items", "--config", config)
        assert "instead of the source's own" in said
    with pytest.raises(UsageError, match="did not create"):
        load(postgres, JANUARY, "--config", config)
    assert sorted(sa.inspect(postgres.engine).get_table_names()) == ["items", "movements"]
    snapshot = read_snapshot(postgres.settings({"output.schema": "Fore.cast"}), AS_OF)
    assert snapshot.tables["items"]["family"].tolist() == ["second"]


def test_thousands_of_rows_are_replaced_within_sql_servers_limit_on_parameters(sqlite, load):
    load(sqlite, HEAD + "A,2024-01-05,1\n" * 2_500)
    sizes = []

    def count(db, cursor, text, values, context, many):
        sizes.append(len(values[0] if many else values))

    sa.event.listen(sa.Engine, "before_cursor_execute", count)
    try:
        load(sqlite, HEAD + "A,2024-01-05,2\n", "--replace", "period")
    finally:
        sa.event.remove(sa.Engine, "before_cursor_execute", count)
    assert max(sizes) == 1_000
    assert stored(sqlite) == [("A", "2024-01-05", 2)]


def test_no_database_is_made_by_a_refusal_or_a_dry_run(tmp_path):
    with pytest.raises(ForecasterError, match="line 5"):
        run_import("sqlite:///new.db", write(tmp_path, JANUARY + "C,soon,1\n"))
    assert "3 rows" in run_import("sqlite:///new.db", write(tmp_path, JANUARY), "--dry-run")
    assert not (tmp_path / "new.db").exists()


def test_items_are_updated_by_key_and_keep_what_the_file_lacks(warehouse, load):
    text = "Łódź-東'); DROP TABLE items; --"
    load(warehouse, f"Item,Name,Price\nA,{text},€ 1.50\nB,Hose,2\nTotal,,3.5\n", "--table", "items")
    update = "sku;service level;launch date;price\na;95%;31/01/2024;\na;;;\nC;0,9;1900-01-01;4\n"
    assert "1 new, 1 changed" in load(warehouse, update, "--table", "items")
    assert "0 new, 0 changed" in load(warehouse, update, "--table", "items")
    names = "sku, description, unit_price, service_level, launch_date"
    items = warehouse.query(f"SELECT {names} FROM items ORDER BY sku")
    assert items.map(lambda value: "" if pd.isna(value) else str(value)).to_numpy().tolist() == [
        ["A", text, "", "0.95", "2024-01-31"],
        ["B", "Hose", "2.0", "", ""],
        ["C", "", "4.0", "0.9", ""],
    ]
    with pytest.raises(ForecasterError, match="line 3: line 2 has the same sku but another family"):
        load(warehouse, "sku,family\nA,x\na,y\n", "--table", "items")
    flags = ("--table", "items", "--column", "family=", "--replace", "all")
    load(warehouse, "sku,family\nZ,x\nz,y\n", *flags)
    assert warehouse.query("SELECT sku FROM items")["sku"].tolist() == ["Z"]


OTHERS = {
    "closed_days": ("date,end\n2024-08-05,2024-08-16\n", {"end": pd.Timestamp("2024-08-16")}),
    "stock": ("Part no,Warehouse,Qty on hand\nA,N,4\n", {"location": "N", "on_hand": 4}),
    "on_order": ("Item,ETA,Quantity,Open qty\nA,2025-02-01,9,4\n", {"quantity": 4}),
    "items": ("sku,famiglia,phase\n007,Filtri,Growth\n", {"family": "Filtri", "phase": "Growth"}),
    "supersessions": ("Old code,New code,Ratio\n007,B,2\n", {"new_sku": "B", "factor": 2}),
    "stockouts": ("sku,month\n007,Jan 2024\n", {"date": pd.Timestamp("2024-01-01")}),
    "events": ("Event,From,To\nFair,2024-01-08,2024-01-09\n", {"name": "Fair", "sku": None}),
    "drivers": ("driver,sku,2024-01\nprice,007,9.5\n", {"name": "price", "value": 9.5}),
    "corrections": (
        "Item,Month,Qty,Reason\n007,Jan 2024,3,Typo\n",
        {"quantity": 3, "note": "Typo"},
    ),
}


def test_every_input_is_read_by_a_run_with_no_more_settings(warehouse, load):
    load(warehouse, JANUARY)
    for _ in range(2):
        for table, (content, _) in OTHERS.items():
            load(warehouse, content, "--table", table)
    snapshot = read_snapshot(warehouse.settings(), AS_OF)
    for spec in OPTIONAL_TABLES:
        (row,) = snapshot.table(spec).to_dict("records")
        assert OTHERS[spec.name][1].items() <= row.items()
    indexes = sa.inspect(warehouse.engine).get_indexes("movements")
    assert [index["column_names"] for index in indexes] == [["sku", "date"]]


@pytest.mark.parametrize("content", ["SKU,Month,Qty\n007,Feb 2026,55\n", "sku,2026-02\n007,55\n"])
def test_overrides_show_in_the_forecast(sqlite, load, content):
    run_import(sqlite.url, ROOT / "examples" / "sales_wide.csv")
    load(sqlite, HEAD + "007,2025-12-01,4\n")
    sqlite.run({"forecast.model": "moving_average"}, as_of=date(2026, 1, 1))
    assert "1 override" in load(sqlite, content, "--table", "overrides")
    forecast = sqlite.view("forecast_current").set_index(["sku", "month_start"])
    assert forecast.loc[("007", pd.Timestamp("2026-02-01")), "quantity"] == 55


def published(warehouse, as_of):
    warehouse.run({"forecast.model": "moving_average", "forecast.horizon": 1}, as_of=as_of)
    rows = warehouse.view("forecast_history_current").query("quantity != 0")
    return rows.set_index([rows["sku"].str.lower(), "month_start"])["quantity"].to_dict()


def summed(ledger, as_of):
    months = pd.to_datetime(ledger["date"].str[:7])
    totals = ledger.groupby([ledger["sku"].str.lower(), months])["quantity"].sum()
    return {key: total for key, total in totals.items() if total and key[1].date() < as_of}


@pytest.mark.parametrize(
    "name", ["sales_long.csv", "sales_long.xlsx", "sales_wide.csv", "sales_wide.xlsx"]
)
def test_the_examples_all_publish_the_same_history(sqlite, name):
    run_import(sqlite.url, ROOT / "examples" / name)
    ledger = pd.read_csv(ROOT / "examples" / "sales_long.csv", dtype={"sku": str})
    assert published(sqlite, date(2026, 1, 1)) == summed(ledger, date(2026, 1, 1))


@pytest.mark.parametrize(
    ("name", "kind", "as_of"),
    [
        ("online_retail_transactions", None, date(2011, 12, 1)),
        ("adventureworks_transaction_history", "S", date(2014, 6, 1)),
    ],
)
def test_a_public_ledger_is_published_as_pandas_sums_it(sqlite, name, kind, as_of):
    path = reference_file(f"data/{name}.csv.gz")
    run_import(sqlite.url, path, *(["--where", f"document_type={kind}"] if kind else []))
    ledger = pd.read_csv(path, dtype={"sku": str, "document_no": str}, keep_default_na=False)
    ledger = ledger[ledger["document_type"] == kind] if kind else ledger
    assert sqlite.query("SELECT COUNT(*) AS n FROM movements")["n"][0] == len(ledger)
    assert published(sqlite, as_of) == summed(ledger, as_of)


def test_the_command_makes_its_database_and_says_what_it_recognised(tmp_path):
    done = command("import", ROOT / "examples" / "sales_wide.xlsx", "--db", "sqlite:///new.db")
    assert (done.returncode, done.stderr) == (0, "")
    assert "sku = 'sku', 24 dated columns from '2024-01-01' to '2025-12-01'" in done.stdout
    assert "Imported 70 rows into movements: 3 codes" in done.stdout
    assert (tmp_path / "new.db").is_file()


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--table", "itms"], "Did you mean 'items'"),
        (["--column", "qty=quantity"], "'qty' is not one of ours"),
        (["--column", "sku"], "NAME=HEADER"),
        (["--column", "sku=Part"], "no column 'Part'.*'sku', 'date', 'quantity'"),
        (["--where", "kind=S"], "no column 'kind'"),
        (["--encoding", "klingon"], "not an encoding"),
        (["--sheet", "Data"], "not a workbook"),
        (["--add", "--replace", "all"], "not both"),
        (["--table", "items", "--replace", "period"], "for movements"),
        (["--table", "overrides", "--replace", "all"], "never removes overrides"),
    ],
)
def test_a_wrong_option_is_explained(sqlite, load, flags, said):
    with pytest.raises(UsageError, match=said):
        load(sqlite, JANUARY, *flags)


def test_a_new_column_is_added_in_a_schema_with_a_dot(postgres, tmp_path):
    settings = postgres.settings({"output.schema": "Our.data"})
    import_file(settings, write(tmp_path, "sku\nA\n"), "items", Options())
    postgres.execute('ALTER TABLE "Our.data".items DROP COLUMN phase')
    import_file(settings, write(tmp_path, "sku,phase\nB,growth\n"), "items", Options())
    assert postgres.view('"Our.data".items')["phase"].fillna("").tolist() == ["", "growth"]
