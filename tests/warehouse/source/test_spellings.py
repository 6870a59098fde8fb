"""Reading a few SKUs finds what a full read would, and reads little."""

import random
import sqlite3
from contextlib import closing
from unittest.mock import Mock

import pytest
import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.warehouse.source.index_lookup import codes_in_index
from forecaster.warehouse.source.spellings import prefixes
from tests.warehouse.erp import TEXT, Untyped, create, ledger, read, totals

STEMS = [
    "ab",
    "ab-1",
    "ab 1",
    "a",
    "abc",
    "Öl-5",
    "οδος",
    "k_%",
    "İx",
    "[a]!",
    "7",
    "007",
    "7.5",
    "東",
]
PADS = ["", "", "", " ", "   ", "\t", "\r\n", "\xa0", "\u3000"]


def spellings(pads=PADS):
    rng = random.Random(4)
    cased = ("".join(rng.choice([c, c.upper(), c.lower()]) for c in stem) for stem in STEMS * 12)
    return [rng.choice(pads) + code + rng.choice(pads) for code in cased] + ["\u212a_%"]


def assert_as_a_full_read(warehouse, wanted, flags=None):
    whole = read(warehouse, flags=flags)
    for skus in wanted:
        keys = set(map(whole.codes.key, skus))
        expected = {at: q for at, q in totals(whole).items() if whole.codes.key(at[0]) in keys}
        assert expected
        assert totals(read(warehouse, [*skus, "absent"], flags)) == expected


def fill(warehouse, codes, kind, index=("sku", "date")):
    ledger(
        warehouse, [(c, "2024-03-01", str(i + 1)) for i, c in enumerate(codes)], kind, index=index
    )


@pytest.mark.parametrize("index", [(), ("sku", "date")], ids=["scanned", "indexed"])
def test_every_spelling_is_found(warehouse, index):
    fill(warehouse, spellings(), TEXT, index)
    assert_as_a_full_read(warehouse, [STEMS, ["AB "], ["7"]])
    assert_as_a_full_read(warehouse, [STEMS], {"source.case_sensitive_codes": True})


@pytest.mark.parametrize("kind", [Untyped, sa.Integer, sa.Text(collation="NOCASE")])
def test_sqlite_columns_of_mixed_types_or_their_own_order(sqlite, kind):
    fill(sqlite, [*spellings(), 7, 7.0, 7.5, 8, None], kind)
    assert_as_a_full_read(sqlite, [STEMS, ["7"]])


@pytest.mark.parametrize(
    "kind", [sa.CHAR(20), sa.Text(collation="und-x-icu"), sa.Text(collation="da-x-icu")]
)
def test_postgresql_columns_with_their_own_order(postgres, kind):
    fill(postgres, [*spellings(), "aa1", "aA1", "Aa1", "AA1 "], kind)
    postgres.execute(f"ALTER DATABASE {postgres.engine.url.database} SET enable_seqscan = off")
    assert_as_a_full_read(postgres, [STEMS, ["ab-1", "ab 1", "7", "a"], ["aa1"], ["k_%"]])


@pytest.mark.parametrize("index", [(), ("sku", "date")], ids=["scanned", "indexed"])
def test_an_index_is_stepped_through_only_if_there_is_one(warehouse, monkeypatch, index):
    fill(warehouse, [f"Part-{i:04}" for i in range(2000)], TEXT, index)
    warehouse.execute("ANALYZE")
    stepped = Mock(wraps=codes_in_index)
    monkeypatch.setattr("forecaster.warehouse.source.spellings.codes_in_index", stepped)
    assert list(read(warehouse, ["PART-1234"]).sales.skus) == ["Part-1234"]
    assert stepped.called == bool(index)


@pytest.mark.parametrize("kind", [sa.Integer, sa.Numeric(24, 2)])
def test_codes_that_are_numbers(warehouse, kind):
    fill(warehouse, [7, 7, 70, 100], kind)
    assert totals(read(warehouse, [" 7", "100", "070", "x", "9" * 30])) == {
        ("7", "2024-03"): 3,
        ("100", "2024-03"): 4,
    }


def test_more_codes_than_one_statement_may_name(warehouse):
    codes = [f"p{i}" for i in range(1100)]
    fill(warehouse, codes + [code.upper() for code in codes], TEXT)
    assert_as_a_full_read(warehouse, [codes[:-1]])


@pytest.mark.parametrize("every_case", [False, True])
def test_the_prefixes_for_sql_server_fit_every_spelling(every_case):
    with closing(sqlite3.connect(":memory:")) as db:
        db.execute(f"PRAGMA case_sensitive_like = {every_case}")
        for code in {*map(str.lstrip, spellings()[:-1]), "MuFFler-Rear-001"}:
            patterns = prefixes(Codes().key(code), every_case)
            fits = (db.execute("SELECT ? LIKE ? ESCAPE '!'", (code, p)) for p in patterns)
            assert any(fit.fetchone()[0] for fit in fits), code
            assert len(patterns) <= 32
    assert prefixes("a_1", False) == ["a!_1%"]


def test_the_work_does_not_grow_with_other_skus_movements(sqlite):
    """Counted in steps of SQLite's virtual machine, which load on the machine cannot change."""
    fill(sqlite, ["Muffler-Rear-150"], TEXT)
    steps = []

    def count_steps(connection, _):
        connection.set_progress_handler(lambda: steps.append(1), 10)

    def work(size):
        sqlite.execute(
            "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < :size) "
            "INSERT INTO movements SELECT printf('%20s', 'Muffler-Rear-' || (i % 100)), "
            "'2024-03-01', 1 FROM n",
            size=size,
        )
        steps.clear()
        assert len(read(sqlite, ["muffler-rear-150"]).sales) == 1
        return len(steps)

    sa.event.listen(sa.pool.QueuePool, "connect", count_steps)
    try:
        assert work(100) * 2 > work(20_000) > 0
    finally:
        sa.event.remove(sa.pool.QueuePool, "connect", count_steps)


def test_linked_codes_are_read_too(warehouse):
    codes = ["old", "mid", "new", "twin", "like", "like-old", "far", "fan", "other"]
    fill(warehouse, codes, TEXT)
    links = [("OLD", "mid"), ("mid ", "new"), ("twin", "new"), ("like-old", "like"), ("x", "other")]
    create(warehouse, "supersessions", {"old_sku": TEXT, "new_sku": TEXT}, links)
    likes = [("New", "LIKE"), ("like-old", "far"), ("far", "mid"), ("fan", "mid"), ("soon", "fan")]
    create(warehouse, "items", {"sku": TEXT, "like_sku": TEXT}, likes)
    warehouse.put("stockouts", {"sku": ["TWIN", "other"], "date": ["2024-03-01"] * 2})
    warehouse.put("events", {"name": ["Fair"], "sku": ["other"], "start": ["2024-03-01"]})
    snapshot = read(warehouse, ["mid"])
    assert set(snapshot.sales.skus) == set(codes) - {"fan", "other"}
    assert sorted(snapshot.tables["items"]["sku"]) == ["New", "far", "like-old"]
    assert list(snapshot.tables["stockouts"]["sku"]) == ["TWIN"]
    assert (len(snapshot.tables["supersessions"]), len(snapshot.tables["events"])) == (5, 1)
    assert set(read(warehouse, ["soon"]).sales.skus) == set(codes) - {"other"}
