"""Real runs, killed, stopped and raced while a report reads."""

import os
from contextlib import ExitStack

import psutil
import pytest
from pandas.testing import assert_frame_equal

from forecaster.errors import BusyError
from forecaster.warehouse.output.health import read_status
from tests.run_support import (
    CATALOGUE,
    LEARNING,
    LEASING,
    PUBLISHING,
    PURGING,
    QUICK,
    READING,
    WRITING,
    assert_as_if_first,
    gone,
    post,
    rows_stored,
    shown,
    started,
    statuses,
    stored,
    until,
    watching,
)
from tests.support import movements

ROWS = 12 * len(CATALOGUE)
# The statements that lead to each stage, and whether the run has published by then.
STAGES = {
    "taking the lease": (LEASING, False),
    "reading": (READING, False),
    "computing": ([], False),
    "storing what was learned": (LEARNING, False),
    "writing the second chunk": ([*WRITING, WRITING[-1]], False),
    "clearing the last crash": (["DELETE FROM forecaster_forecast"], False),
    "publishing": (PUBLISHING, False),
    "purging": (PURGING, True),
    "purging shared rows": ([*PUBLISHING, "DELETE FROM forecaster_history"], True),
    "letting go": ([*PUBLISHING, "DELETE FROM forecaster_lease"], True),
}


def numbers(warehouse):
    return warehouse.view("forecast_current").drop(columns="run_id")


def history(warehouse):
    return warehouse.view("forecast_history_current").drop(columns="run_id")


def orders(warehouse):
    return warehouse.view("forecast_orders_current")


def test_a_kill_at_each_stage_loses_nothing(warehouse):
    warehouse.put("movements", movements(CATALOGUE).assign(location="North"))
    warehouse.put("stock", {"sku": list(CATALOGUE), "location": "North", "on_hand": 100})
    with started(warehouse, ["CREATE TABLE forecaster_run"]) as first:
        assert first.pauses()
    warehouse.run(QUICK)
    warehouse.run(QUICK)
    with watching(warehouse, ROWS):
        for stage, (patterns, published) in STAGES.items():
            # Each run rewrites that year of that SKU, and shares the rest.
            post(warehouse, "2023-01-20", {"P1": 1})
            before, good, sold = shown(warehouse), numbers(warehouse), history(warehouse)
            proposed = orders(warehouse)
            with started(warehouse, patterns) as doomed:
                assert doomed.pauses(), stage
            assert (shown(warehouse) != before) == published, stage
            if published:
                assert_as_if_first(warehouse, QUICK)
            else:
                assert_frame_equal(numbers(warehouse), good)
                assert_frame_equal(history(warehouse), sold)
                assert_frame_equal(orders(warehouse), proposed)
        last = warehouse.run(QUICK | {"run.keep_runs": 1})
    assert shown(warehouse) == {last.run_id: ROWS}
    assert "running" not in statuses(warehouse)
    assert stored(warehouse)["forecast"] == stored(warehouse)["sku"] == {last.run_id}
    assert stored(warehouse)["orders"] == {last.run_id}
    assert rows_stored(warehouse, "location") == len(warehouse.view("forecast_location_current"))
    assert rows_stored(warehouse, "history") == len(history(warehouse))
    assert_as_if_first(warehouse, QUICK)


def test_status_tells_a_run_in_progress_from_one_that_crashed(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.run(QUICK)
    with started(sqlite, WRITING) as run:
        assert run.pauses()
        status = read_status(sqlite.settings())
        assert (status.problems, status.running.run_id) == ((), 2)
    status = read_status(sqlite.settings())
    assert "stopped without finishing: run 2" in status.problems[0]
    assert status.running is None


@pytest.mark.parametrize("earlier", [0, 1], ids=["first night", "second night"])
def test_two_runs_race(warehouse, earlier):
    warehouse.sell(CATALOGUE)
    if earlier:
        warehouse.run(QUICK)
        post(warehouse, "2024-01-20", {"P1": 1})
    with ExitStack() as stack:
        runs = [stack.enter_context(started(warehouse)) for _ in range(2)]
        loser, winner = sorted(runs, key=lambda run: run.pauses())
        assert loser.exit_code() == 3
        with pytest.raises(BusyError, match=f"process {winner.process.pid} on"):
            warehouse.run(QUICK, skus=["P1"])
        winner.resume()
        assert winner.exit_code() == 0
    assert statuses(warehouse) == ["succeeded"] * (earlier + 1)
    assert list(shown(warehouse).values()) == [ROWS]
    assert_as_if_first(warehouse, QUICK)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no signal for a polite stop")
@pytest.mark.parametrize(
    ("stage", "code"),
    [(READING, 1), (WRITING, 1), (PUBLISHING, 1), (PURGING, 0), (STAGES["letting go"][0], 0)],
)
def test_the_exit_code_of_a_stopped_run_says_whether_it_published(sqlite, stage, code):
    sqlite.sell(CATALOGUE)
    sqlite.run(QUICK)
    sqlite.run(QUICK)
    with started(sqlite, stage) as run:
        assert run.pauses()
        run.process.terminate()
        assert run.exit_code() == code
    assert statuses(sqlite)[-1] == ("failed" if code else "succeeded")
    assert shown(sqlite) == {2 if code else 3: ROWS}
    assert read_status(sqlite.settings()).running is None


def workers_of(run):
    children = psutil.Process(run.process.pid).children(recursive=True)
    return [child for child in children if "popen_loky" in " ".join(child.cmdline())]


def test_a_run_outlives_a_killed_worker_and_no_worker_outlives_a_killed_run(sqlite):
    many = {f"P{i}": CATALOGUE[f"P{i % 6}"] for i in range(20)}  # more chunks than are under way
    sqlite.sell(many)
    sqlite.run(QUICK)
    good = numbers(sqlite)
    with watching(sqlite, 12 * len(many)), started(sqlite, WRITING, more=["--workers", "2"]) as run:
        assert run.pauses()
        first = workers_of(run)
        first[0].kill()
        until(lambda: all(map(gone, first)))
        run.resume()
        assert run.exit_code() == 0
    assert shown(sqlite) == {2: 12 * len(many)}
    assert_frame_equal(numbers(sqlite), good)

    with started(sqlite, WRITING, more=["--workers", "2"]) as run:
        assert run.pauses()
        orphans = workers_of(run)
    assert len(orphans) == 2
    until(lambda: all(map(gone, orphans)))
