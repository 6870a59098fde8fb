"""What is published, what is refused, and what is kept."""

from datetime import date

import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster import pipeline
from forecaster.errors import ForecasterError
from forecaster.warehouse.output import purge
from forecaster.warehouse.output.publish import Run, start_run
from tests.run_support import CATALOGUE, QUICK, shown, statuses, stored
from tests.support import AS_OF, movements

pytestmark = pytest.mark.migrated


@pytest.fixture
def tables(sqlite, monkeypatch):
    """The frames of a real run, to publish again and again without the arithmetic."""
    sqlite.sell(CATALOGUE)
    written = []
    with monkeypatch.context() as patch:
        patch.setattr(Run, "write", lambda _, frames: written.append(frames))
        patch.setattr(Run, "publish", lambda run: run.summary)
        sqlite.run(QUICK)
    return written


def publish(warehouse, tables, as_of=AS_OF, sku=None, spelled=None, flags=None):
    with start_run(warehouse.settings(flags), as_of, full=sku is None) as run:
        for frames in tables:
            own = {n: f[f["sku"] == sku].assign(sku=spelled or sku) for n, f in frames.items()}
            run.write(own if sku else frames)
        return run.publish().run_id


def test_recent_runs_are_kept_whole_and_each_month_keeps_one_forecast(
    warehouse, tables, monkeypatch
):
    monkeypatch.setattr(purge, "BATCH", 50)
    monkeypatch.setattr(purge, "LOGGED_RUNS", 2)
    first = publish(warehouse, tables, date(2025, 1, 1))
    january = publish(warehouse, tables, date(2025, 1, 31))
    publish(warehouse, tables, date(2025, 1, 31), "P1")
    corrected = publish(warehouse, tables, date(2025, 1, 31), "P1")
    early = publish(warehouse, tables, date(2025, 2, 1), "P1")  # not January's forecast
    february = publish(warehouse, tables, date(2025, 2, 1))
    assert stored(warehouse)["sku"] == {january, early, february}
    march = [publish(warehouse, tables, date(2025, 3, day)) for day in (1, 2, 3)]
    kept = stored(warehouse)
    assert kept.pop("forecast") == {january, corrected, february, *march[1:]}
    assert kept.pop("sku") == set(march[1:])
    assert list(kept.values()) == [{first, early}] * len(kept)  # whose rows are still the same
    logged = set(warehouse.view("forecast_runs")["run_id"])
    assert logged == {january, corrected, early, february, *march[1:]}
    editions = warehouse.query("SELECT DISTINCT edition FROM forecaster_member")["edition"]
    assert set(editions) == {january, february, *march[1:]}


def test_old_rows_go_a_batch_at_a_time(sqlite, tables, monkeypatch):
    deleted = []

    def note(db, cursor, statement, *_):
        if statement.startswith("DELETE FROM forecaster_history"):
            deleted.append(cursor.rowcount)

    monkeypatch.setattr(purge, "BATCH", 48)
    publish(sqlite, tables)
    changed = [frames | {"history": frames["history"].assign(quantity=1.0)} for frames in tables]
    sa.event.listen(sa.Engine, "after_cursor_execute", note)
    try:
        publish(sqlite, changed, flags={"run.keep_runs": 1})
    finally:
        sa.event.remove(sa.Engine, "after_cursor_execute", note)
    assert deleted == [48, 48, 48]


def test_nightly_runs_do_not_grow_the_database(sqlite, tables, monkeypatch):
    monkeypatch.setattr(purge, "LOGGED_RUNS", 3)
    sizes = []
    for day in range(1, 8):
        publish(sqlite, tables, date(2025, 1, day))
        names = sa.inspect(sqlite.engine).get_table_names()
        counts = " + ".join(f"(SELECT COUNT(*) FROM {name})" for name in names)
        sizes.append(sqlite.query(f"SELECT {counts}").iloc[0, 0])
    assert len(set(sizes[3:])) == 1


def test_a_single_sku_is_found_in_any_spelling(warehouse, tables):
    def codes():
        return warehouse.view("forecast_sku_current").set_index("sku")["run_id"].to_dict()

    full = publish(warehouse, tables)
    respelled = publish(warehouse, tables, sku="P1", spelled="p1")
    # The archive holds January's forecast of P2 under that spelling.
    later = publish(warehouse, tables, date(2025, 2, 1), "P2", spelled="p2")
    new = publish(warehouse, tables, sku="P3", spelled="Ö-7")
    rest = dict.fromkeys(["P0", "P3", "P4", "P5"], full)
    assert codes() == rest | {"p1": respelled, "P2": later, "Ö-7": new}
    assert shown(warehouse) == {full: 48, respelled: 12, later: 12, new: 12}


def test_codes_that_differ_in_case_stay_apart_if_asked(sqlite, tables):
    full = publish(sqlite, tables)
    flags = {"source.case_sensitive_codes": True}
    other = publish(sqlite, tables, sku="P1", spelled="p1", flags=flags)
    assert shown(sqlite) == {full: 72, other: 12}


def test_publishing_one_sku_takes_no_more_steps_in_a_large_catalogue(sqlite, tables):
    def steps():
        count = []

        def counting(connection, _):
            connection.set_progress_handler(lambda: count.append(1), 100)

        sa.event.listen(sa.Engine, "connect", counting)
        try:
            publish(sqlite, tables, sku="P1")
        finally:
            sa.event.remove(sa.Engine, "connect", counting)
        return len(count)

    publish(sqlite, tables)
    small = steps()
    one = tables[0]["sku"].iloc[[0] * 5000]
    publish(sqlite, [*tables, {"sku": one.assign(sku=[f"X{i}" for i in range(5000)])}])
    assert steps() < small + 20


def test_a_stale_feed_keeps_the_last_good_forecast(sqlite):
    sqlite.sell(CATALOGUE)
    sqlite.run(QUICK)
    with pytest.raises(ForecasterError, match=r"stale.*--force"):
        sqlite.run(QUICK, date(2025, 3, 1))
    assert shown(sqlite) == {1: 72}
    forced = sqlite.run(QUICK | {"feed.check": False}, date(2025, 3, 1))
    assert shown(sqlite) == {forced.run_id: 72}
    assert "stale" in sqlite.view("forecast_runs")["warnings"][2]


def test_one_sku_that_stopped_selling_is_no_stale_feed(sqlite):
    sqlite.put("movements", movements(CATALOGUE | {"OLD": [50] * 20 + [0] * 4}))
    sqlite.run(QUICK)
    assert pipeline.run(sqlite.settings(QUICK), AS_OF, ["OLD"]).skus == 1


@pytest.mark.parametrize(("failed", "share", "published"), [(1, 0, 1), (2, 0.05, 0), (3, 0.5, 1)])
def test_too_many_failed_skus(sqlite, tables, failed, share, published):
    skus = pd.concat([frames["sku"] for frames in tables if "sku" in frames], ignore_index=True)
    broken = skus.index < failed
    skus = skus.assign(
        failed=broken.astype(int), fallback=pd.Series("it broke", skus.index)[broken]
    )
    flags = {"run.max_failed_share": share}
    if published:
        publish(sqlite, [{"sku": skus}], flags=flags)
    else:
        with pytest.raises(ForecasterError, match=r"2 of 6 SKUs failed, such as 'P0' \(it broke"):
            publish(sqlite, [{"sku": skus}], flags=flags)
    assert len(sqlite.view("forecast_sku_current")) == 6 * published
    assert statuses(sqlite)[-1] == ("succeeded" if published else "failed")
