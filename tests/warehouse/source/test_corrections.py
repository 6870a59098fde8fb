"""`corrections` and `items.phase` reach the snapshot from a table, a file and a frame."""

import numpy as np
import pandas as pd
import pytest

import forecaster
from forecaster.errors import ForecasterError, UsageError
from forecaster.history.codes import Codes
from forecaster.history.frames import snapshot_of
from forecaster.inputs import CORRECTIONS, ITEMS
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.source.read import read_snapshot
from tests.import_support import run_import, workbook, write
from tests.run_support import QUICK
from tests.support import AS_OF, SEASON, movements

SALES = {"A": SEASON, "B": SEASON}
HEAD = "sku,month_start,quantity,note\n"
NAMES = ["sku", "month_start", "quantity"]
ROWS = [("A", "2024-03-17", "5"), ("A", "2024-04-30", None), ("B", "2024-03-01", "0")]
READ = [("A", "2024-03-01", 5), ("A", "2024-04-01", None), ("B", "2024-03-01", 0)]


def corrections(snapshot):
    rows = snapshot.table(CORRECTIONS)[NAMES].itertuples(index=False)
    return [(sku, str(day.date()), None if np.isnan(n) else n) for sku, day, n in rows]


def read(warehouse, flags=None, skus=()):
    return read_snapshot(warehouse.settings(flags), AS_OF, skus)


@pytest.fixture
def load(tmp_path):
    def load(database, content, *flags):
        database.sell(SALES)
        path = write(tmp_path, content) if isinstance(content, str) else content
        return run_import(database.url, path, "--table", "corrections", *flags)

    return load


def test_a_mapped_table_keeps_blanks_and_warns_of_what_it_leaves_out(warehouse):
    warehouse.sell(SALES)
    bad = [("A", "2024-05-01", "-3"), ("A", "2024-06-01", "n/a")]
    repeats = [("a", "2024-03-02", "5"), ("B", "2024-07-01", "4"), ("b", "2024-07-09", None)]
    warehouse.put("fixes", pd.DataFrame(ROWS + bad + repeats, columns=["part", "day", "units"]))
    mapping = {"table": "fixes", "columns": dict(zip(NAMES, ["part", "day", "units"], strict=True))}
    flags = {"source.corrections": mapping}
    snapshot = read(warehouse, flags)
    assert corrections(snapshot) == READ
    negative, unreadable, disputed = snapshot.warnings
    assert "left out 1 row(s) with a negative quantity" in negative
    assert "left out 1 row(s) with an unreadable number" in unreadable
    assert "disagree on the quantity, such as 2024-07 of 'B'" in disputed
    assert corrections(read(warehouse, flags, ["b"])) == READ[2:]
    found = " ".join(f.text for f in Checkup(warehouse.settings(flags), AS_OF).findings())
    assert "corrections from 'fixes'" in found
    assert "3 row(s) of corrections" in found

    del mapping["columns"]["quantity"]
    assert "If the quantity is in 'units'" in read(warehouse, flags).warnings[0]


def test_an_import_keeps_blanks_and_takes_any_day_for_its_month(warehouse, load):
    load(warehouse, HEAD + "A,2024-03-17,5,x\nA,2024-04-30,,lockdown\nB,2024-03-01,0,\n")
    assert corrections(read(warehouse)) == READ
    warehouse.execute("UPDATE corrections SET month_start = '2024-03-20' WHERE sku = 'B'")
    assert "0 new, 2 changed" in load(warehouse, "Item;Month;Qty\na;Mar 2024;\nB;2024-03-31;7\n")
    assert [row[2] for row in corrections(read(warehouse))] == [None, None, 7]
    assert read(warehouse).table(CORRECTIONS)["note"].tolist() == ["x", "lockdown", None]


def test_an_empty_cell_under_a_month_is_no_correction(sqlite, load):
    load(sqlite, "sku,2024-03,2024-04\nA,5,\nB,,0\n")
    assert corrections(read(sqlite)) == [("A", "2024-03-01", 5), ("B", "2024-04-01", 0)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (HEAD + "A,2024-03,-5,\n", "line 2: quantity is '-5', but cannot be negative"),
        (HEAD + "A,2024-03,n/a,\n", "line 2: quantity is 'n/a', not a number"),
        (HEAD + "A,2024-03,-,\n", "line 2: quantity is '-', not a number"),
        (HEAD + "A,2024-03-01,,\nA,2024-03-09,5,\n", "same sku and month_start but another"),
        ("sku,2024-03,2024-04\nA,5,-1\n", "cannot be negative"),
        ("sku,month,should be\nA,2024-03,5\n", "these were not read: 'should be'"),
    ],
)
def test_a_doubtful_quantity_is_refused(sqlite, load, content, words):
    with pytest.raises(ForecasterError, match=words):
        load(sqlite, content)


def test_a_skipped_row_does_not_become_unknown(sqlite, load, tmp_path):
    rows = [NAMES, ["A", "2024-03", "#DIV/0!"], ["A", "2024-04", None], ["A", "2024-05", "=1+1"]]
    load(sqlite, workbook(tmp_path, {"Fixes": rows}), "--skip-bad-rows")
    assert corrections(read(sqlite)) == [("A", "2024-04-01", None)]


def test_a_list_of_months_alone_makes_them_unknown(sqlite, load):
    load(sqlite, "sku,month\nA,2024-03\n")
    load(sqlite, "sku,month,branch\nA,2024-04,North\n", "--column", "quantity=")
    snapshot = read(sqlite)
    assert corrections(snapshot) == [("A", "2024-03-01", None), ("A", "2024-04-01", None)]
    assert not snapshot.warnings


@pytest.mark.parametrize("blank", [None, np.nan, pd.NA, " "])
def test_a_frame_keeps_blanks(blank):
    frame = pd.DataFrame(ROWS, columns=NAMES, dtype=object)
    frame.loc[1, "quantity"] = blank
    for given, expected in ((frame, READ), (frame[:0], [])):
        snapshot = snapshot_of(movements(SALES), AS_OF, Codes(), corrections=given)
        assert corrections(snapshot) == expected


@pytest.mark.parametrize(
    ("quantity", "words"),
    [(-2, "negative quantity, such as -2"), ("n/a", "no readable quantity"), (6, "disagree")],
)
def test_a_frame_s_doubtful_quantity_is_refused(quantity, words):
    frame = pd.DataFrame([*ROWS, ("a", "2024-03-05", quantity)], columns=NAMES)
    with pytest.raises(UsageError, match=words):
        forecaster.forecast(movements(SALES), corrections=frame, as_of=AS_OF)


def test_a_frame_s_misnamed_quantity_is_pointed_out():
    frame = pd.DataFrame(ROWS, columns=["sku", "month_start", "qty"])
    two_years = movements({"A": [10] * 24})  # or the short ledger is warned of too
    with pytest.warns(UserWarning, match="If the quantity is in 'qty'"):
        forecaster.forecast(two_years, corrections=frame, as_of=AS_OF, policy="classic")


def test_an_erp_s_own_phase_column_does_no_harm(warehouse):
    warehouse.sell(SALES)
    kinds = {"INT": "3", "VARCHAR(9)": "' Growth'"}
    if warehouse.engine.name == "postgresql":
        kinds |= {"JSON": "'{}'", "INT[]": "'{1,3}'", "BOOLEAN": "true", "BYTEA": "'\\xff00'"}
    for kind, value in kinds.items():
        warehouse.execute("DROP TABLE IF EXISTS items")
        warehouse.execute(f"CREATE TABLE items (sku VARCHAR(9), Phase {kind})")
        warehouse.execute(f"INSERT INTO items VALUES ('A', {value})")
        (phase,) = read(warehouse).table(ITEMS)["phase"]
        assert phase == {"INT": "3", "VARCHAR(9)": "Growth"}.get(kind, str(phase))
        assert warehouse.run(QUICK).skus == 2
