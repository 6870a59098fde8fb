"""Several planners, old workbooks, and taking changes back."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from forecaster.errors import ForecasterError, UsageError
from forecaster.warehouse.imports.import_workbook import Sent, import_workbook
from tests.workbook.support import Workbook, call, publish, run, standing

MARCH, APRIL = "A-1 forecast 2025-03", "A-1 forecast 2025-04"


def test_an_old_workbook_leaves_a_colleague_s_newer_change(planned, copy):
    copy().type("A-1", "2025-03", 120).type("A-1", "2025-05", 1).send(planned, by="Ann")
    said = copy().type("A-1", "2025-04", 90).type("A-1", "2025-05", None).send(planned, by="Bob")
    assert standing(planned) == {MARCH: 120, APRIL: 90, "A-1 forecast 2025-05": 1}
    assert "no change of yours to take back: (A-1, forecast for 2025-05)" in said


def test_a_conflict_is_named_and_nothing_is_taken(planned, copy):
    ann = copy().type("A-1", "2025-03", 120).type("A-1", "Why I changed it", "Fleet")
    ann.send(planned, by="Ann")
    bob = copy().type("A-1", "2025-03", 150).type("A-1", "2025-04", 90)
    said = r"2025-03 \(sheet Forecast, cell AH4\): you typed 150, but Ann has since set it to 120"
    with pytest.raises(ForecasterError, match=f"{said}.*Fleet"):
        bob.send(planned, by="Bob")
    assert standing(planned) == {MARCH: 120}
    bob.type("A-1", "2025-03", 120).send(planned, by="Bob")
    assert standing(planned, "author") == {MARCH: "Ann", APRIL: "Bob"}


def test_a_change_made_in_sql_conflicts_too(planned, copy):
    planned.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity) "
        "VALUES ('a-1', '2025-03-01', 7)"
    )
    with pytest.raises(ForecasterError, match="someone has since set it to 7"):
        copy().type("A-1", "2025-03", 120).send(planned)


def test_emptying_a_cell_that_a_colleague_has_changed_since_is_a_conflict(planned):
    call(planned, "override", "A-1", "2025-03", "120")
    old = Workbook.exported(planned)
    call(planned, "override", "A-1", "2025-03", "150", "--author", "Bob")
    with pytest.raises(ForecasterError, match="you emptied it, but Bob has since set it to 150"):
        old.type("A-1", "2025-03", None).send(planned)
    old.type("A-1", "2025-03", 120).send(planned)
    assert standing(planned) == {MARCH: 150}


def test_a_planner_goes_on_in_her_workbook(planned, copy):
    book = copy().type("A-1", "2025-03", 120).type("A-1", "2025-04", 90)
    book.send(planned)
    assert "is batch 1 again" in call(planned, "import", "plan.xlsx")
    call(planned, "override", "A-1", "2025-04", "--clear")  # which her 90 must not undo
    book.type("A-1", "2025-03", 130).send(planned)
    assert standing(planned) == {MARCH: 130}
    assert "still stand: (A-1, forecast for 2025-03)" in copy().send(planned)
    book.type("A-1", "2025-03", None).type("B-1", "End date", "2026-01-31").send(planned)
    assert standing(planned) == {"B-1 end_date": "2026-01-31"}
    book.type("B-1", "End date", None).send(planned)
    assert standing(planned) == {}


def test_last_month_s_workbook(planned, copy):
    run(planned, as_of=date(2025, 2, 1))
    said = copy().type("A-1", "2025-01", 5).type("A-1", "2025-03", 120).send(planned)
    assert "months that are over: (A-1, forecast for 2025-01)" in said
    assert standing(planned) == {MARCH: 120}


def test_of_two_at_the_same_moment_one_meets_the_conflict(postgres):
    """SQLite has one writer at a time in any case."""
    book = Workbook.exported(publish(postgres))
    sent = [Sent("plan.xlsx", book.type("A-1", "2025-03", n).save().read_bytes()) for n in (1, 2)]
    with ThreadPoolExecutor() as pool:
        tries = [pool.submit(import_workbook, postgres.settings(), each) for each in sent]
    (refusal,) = filter(None, (attempt.exception() for attempt in tries))
    assert "1 cell in conflict" in str(refusal)
    assert "Took back 1 change" in call(postgres, "override", "--undo", "1")
    assert standing(postgres) == {}


def test_one_import_is_taken_back_to_what_stood_before(planned):
    call(planned, "override", "A-1", "2025-03", "110", "--author", "Bob")
    book = Workbook.exported(planned).type("A-1", "2025-03", 120).type("A-1", "2025-04", 90)
    book.type("B-1", "Lead time, days", 5).send(planned, by="Ann")
    call(planned, "override", "A-1", "2025-04", "95")
    assert "plan.xlsx Ann 3" in " ".join(call(planned, "override", "--batches").split())
    said = call(planned, "override", "--undo", "2")
    assert "changed again since, and stay: (A-1, forecast for 2025-04)" in said
    assert standing(planned) == {MARCH: 110, APRIL: 95}
    call(planned, "override", "--undo", "3")
    assert standing(planned, "author") == {MARCH: "Bob"}
    for which, said in [("2", "already been taken back"), ("99", "--batches")]:
        with pytest.raises(UsageError, match=said):
            call(planned, "override", "--undo", which)


def test_a_range_a_percentage_a_family_and_an_author(planned):
    call(planned, "override", "a-1", "2025-03..2025-04", "200", "--author", "Bob")
    call(planned, "override", "B-1", "2025-03", "-50%", "--author", "Bob")
    said = call(
        planned, "override", "--family", "exhaust", "2025-04..2025-05", "+20%", "--author", "Ann"
    )
    assert said == "Set 4 overrides of 2 SKUs, as batch 3.\n"
    bob = {MARCH: 200, "B-1 forecast 2025-03": 10 + 1 / 24}
    ann = {APRIL: 240, "A-1 forecast 2025-05": 120.1}
    ann |= {"A-2 forecast 2025-04": 60.1, "A-2 forecast 2025-05": 60.1}
    assert standing(planned) == pytest.approx(bob | ann)
    for arguments, said in [
        ("--family Exhoust 2025-04 +1%", "Did you mean 'Exhaust'"),
        ("--family Exhaust 2025-04 5", "takes a percentage"),
        ("A-1 2025-04 +1% --family Exhaust", "not both"),
        ("A-1 2025-12..2026-01 +1%", "2026-01 has no forecast"),
        ("A-1 2024-12..2025-02 5", "2024-12 is over"),
        ("--clear --author Anne", "Did you mean 'Ann'"),
    ]:
        with pytest.raises(UsageError, match=said):
            call(planned, "override", *arguments.split())
    assert call(planned, "override", "--clear", "--author", "ann") == "Cleared 4 overrides.\n"
    assert standing(planned) == pytest.approx(bob)
