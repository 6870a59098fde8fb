"""Reading from SQL Server, with a scripted driver: locks, long texts and its collation."""

import re
import unicodedata

import pytest

from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.connection.collation import equal_codes
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.source import collisions
from forecaster.warehouse.source.read import read_snapshot
from tests.run_support import QUICK
from tests.scripted_driver import error, failing, sent, settings
from tests.support import AS_OF
from tests.warehouse.erp import totals

SUMS = r"max\("
SOLD = [("A", 20240301, 1.0, 1)]


def levels_of_the_sums(driver):
    level, levels = "READ COMMITTED", []
    for sql, _ in driver.sent:
        if sql.startswith("SET TRANSACTION ISOLATION LEVEL "):
            level = sql.partition("LEVEL ")[2]
        levels += [level] * bool(re.search(SUMS, sql))
    assert level == "READ COMMITTED"
    return levels


def warnings_of_check(flags=None):
    findings = Checkup(settings({"feed.check": False, **(flags or {})}), AS_OF).findings()
    return " ".join(finding.text for finding in findings if finding.warning)


@pytest.mark.parametrize(
    ("options", "level", "advised"),
    [
        ((False, 0), "READ COMMITTED", True),
        ((False, 3), "READ COMMITTED", True),
        ((False, 1), "SNAPSHOT", False),
        ((True, 1), "READ COMMITTED", False),
        ((True, 0), "READ COMMITTED", False),
    ],
)
def test_the_ledger_is_read_without_locks_where_that_is_allowed(driver, options, level, advised):
    driver.answers |= {"is_read_committed_snapshot_on": [options], SUMS: SOLD}
    assert totals(read_snapshot(settings(), AS_OF)) == {("A", "2024-03"): 1}
    assert levels_of_the_sums(driver) == [level]
    assert ("READ_COMMITTED_SNAPSHOT" in warnings_of_check()) == advised


def test_a_view_into_a_database_without_snapshots_is_read_with_locks(driver):
    driver.answers["is_read_committed_snapshot_on"] = [(False, 1)]
    driver.answers[SUMS] = failing(error(3952), then=SOLD)
    assert totals(read_snapshot(settings(), AS_OF)) == {("A", "2024-03"): 1}
    assert levels_of_the_sums(driver) == ["SNAPSHOT", "READ COMMITTED"]


@pytest.mark.parametrize(
    ("size", "bare"),
    [(20, True), (2**31 - 1, False), (2**30 - 1, False), (0, False)],
    ids=["varchar", "text", "ntext", "max"],
)
def test_a_code_that_cannot_be_compared_is_cast_first(driver, size, bare):
    driver.sizes["sku"] = size
    assert list(read_snapshot(settings(), AS_OF, ["a"]).sales.skus) == ["A"]
    assert bool(sent(driver, r"\[sku\] (<|>|=|IN)|coalesce\(\(SELECT")) == bare


def weight(code):
    """Like the default collation: width, case and sharp s do not count, but accents do."""
    return unicodedata.normalize("NFKC", code).casefold()


@pytest.fixture
def collating(driver):
    def compare(_, codes):
        return [
            (int(weight(a) == weight(b)),) for a, b in zip(codes[::2], codes[1::2], strict=True)
        ]

    def checksum(_, codes):  # a poor one, so that codes that differ share it
        return [(sum(map(ord, weight(code))),) for code in codes]

    driver.answers = {"checksum": checksum, "code_0 = codes.code_1": compare, **driver.answers}
    return driver


def test_equal_codes_are_found_among_more_than_one_statement_holds(collating):
    codes = [f"ö{n}" for n in range(1100)] + ["ö１２", "ö1２", "ö２1", "ss", "ß", "é", "e"]
    with output_engine(settings()).connect() as db:
        assert equal_codes(db, codes) == [["ss", "ß"], ["ö12", "ö1２", "ö１２"], ["ö21", "ö２1"]]


def test_codes_that_the_output_holds_equal_are_one_sku(collating):
    months = {"1P": [1, 2], "１Ｐ": [2], "P1": [1], "Maß": [1, 2], "MASS": [1]}
    collating.answers[SUMS] = [
        (code, 20240001 + 100 * month, 5.0, 1) for code in months for month in months[code]
    ]
    snapshot = read_snapshot(settings(), AS_OF)
    assert totals(snapshot) == {
        ("1P", "2024-01"): 5,
        ("1P", "2024-02"): 10,
        ("Maß", "2024-01"): 10,
        ("Maß", "2024-02"): 5,
        ("P1", "2024-01"): 5,
    }
    assert snapshot.codes.find(["１ｐ", "mass"], snapshot.sales.skus).tolist() == [0, 1]
    for said in (snapshot.warnings[-1], warnings_of_check()):
        assert "'1P' = '１Ｐ'; 'MASS' = 'Maß'" in said


def test_the_server_is_not_asked_about_plain_codes(collating):
    read_snapshot(settings(), AS_OF)
    assert not sent(collating, "checksum")


def test_a_single_sku_run_adds_up_the_same_codes_as_a_full_one(warehouse, monkeypatch):
    """A real database publishes here. Only the question to SQL Server is played."""
    monkeypatch.setattr(collisions, "output_address", lambda _: type("", (), {"kind": "mssql"}))
    monkeypatch.setattr(
        collisions, "equal_codes", lambda _, keys: [["1p", "１ｐ"]] * ({"1p", "１ｐ"} <= set(keys))
    )
    warehouse.sell({"1P": [10] * 24, "１Ｐ": [5] * 24, "B": [1] * 24})
    warehouse.put("items", {"sku": ["１Ｐ"], "description": ["Pipe"]})
    for skus in ([], ["1p"], ["１Ｐ"]):
        run = warehouse.run(QUICK, skus=skus)
        firsts = warehouse.view("forecast_current").groupby("sku").first()
        assert firsts["quantity"].to_dict() == {"B": 1, "１Ｐ": 15}
        assert firsts["run_id"]["１Ｐ"] == run.run_id
