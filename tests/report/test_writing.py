"""What the report holds, and how it gets into its folder."""

import os
from datetime import date

import numpy as np
import pytest

from forecaster.errors import ForecasterError, UsageError
from forecaster.report import published_views, sheets
from forecaster.report.folder import replace_report
from forecaster.report.site import write_report
from forecaster.settings.loading import load_settings
from forecaster.warehouse.output import read_views as reading
from tests.report.sample import KINDS, data_file
from tests.support import ORIGIN

QUICK = {"forecast.policy": "classic", "forecast.model": "moving_average"}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def sheet_of(report, sku):
    number, place = divmod(data_file(report, "skus")["sku"].index(sku), sheets.PER_FILE)
    return data_file(report, f"sheets-{number}")[place]


def refresh(folder, files=()):
    def page(home):
        return f'<meta name="generator" content="forecaster report"><script src="{home}report.js">'

    def all_files():
        yield "report.js", b""
        yield from files

    return replace_report(folder, page, all_files())


def test_sheets_hold_each_skus_own_rows(report, published):
    forecast = published.view("forecast_current")
    for sku, sales in KINDS.items():
        sheet = sheet_of(report, sku)
        assert sheet["sales"] == np.trim_zeros(sales, "f") or sku == "SUCCESSOR"
        assert sheet["first"] + len(sheet["sales"]) == ORIGIN
        expected = forecast.loc[forecast["sku"] == sku, "upper_95"].tolist()
        assert sheet["forecast"]["upper_95"] == pytest.approx(expected, abs=1e-4)
    successor = sheet_of(report, "SUCCESSOR")
    assert (successor["sales"], successor["inherited"]) == ([0] * 24 + [30] * 6, KINDS["OLD"])
    assert sheet_of(report, "SHORT")["stockouts"]["month"] == [ORIGIN - 5]
    declining = sheet_of(report, "DECLINING")
    curve = declining["curve"]
    assert curve["first"] + np.argmax(curve["values"]) == declining["peak_month"]


def test_no_change_is_shown_against_part_of_a_year(report):
    skus = data_file(report, "skus")
    growth = dict(zip(skus["sku"], skus["growth"], strict=True))
    assert growth["NEW"] is growth["SUCCESSOR"] is growth["DORMANT"] is None
    ahead = skus["ahead"][skus["sku"].index("MATURE")]
    assert growth["MATURE"] == pytest.approx(ahead / sum(KINDS["MATURE"][-12:]) - 1, abs=1e-4)


def test_accuracy_is_the_summed_miss_over_summed_sales(sqlite, tmp_path):
    sqlite.sell({"EXACT": [10] * 36, "DOUBLED": [20] * 24 + [40] * 12})
    sqlite.run(QUICK)
    accuracy = data_file(write_report(sqlite.settings(), tmp_path / "out"), "summary")["heldOut"]
    assert accuracy["skuCount"] == 2
    miss = pytest.approx((0 + 20) / (10 + 40))
    assert accuracy["misses"][0] == {"method": "The forecast", "total": miss, "monthly": miss}


def test_a_full_run_refreshes_the_report_and_a_single_sku_run_does_not(warehouse, tmp_path):
    flags = QUICK | {"report.folder": tmp_path / "out"}
    index = tmp_path / "out" / "index.html"
    warehouse.sell({"A": [5] * 24, "B": [7] * 24})
    assert warehouse.run(flags).warnings == ()
    assert data_file(index, "skus")["ahead"] == [60, 84]
    before = contents(index.parent)
    warehouse.sell({"A": [9] * 25, "B": [7] * 25}, as_of=date(2025, 2, 1))
    warehouse.run(flags, as_of=date(2025, 2, 1), skus=["A"])
    assert contents(index.parent) == before
    summary = data_file(write_report(warehouse.settings(), index.parent), "summary")
    assert (summary["origin"], summary["horizon"], summary["health"]["rerun"]) == (ORIGIN, 12, 1)
    assert summary["totals"]["units"][-12:] == [16] * 12  # A's January has sold by now
    assert data_file(index, "skus")["ahead"] == [108, 84]


def test_a_report_that_cannot_be_written_is_a_warning(sqlite, tmp_path):
    (tmp_path / "file").write_text("mine")
    sqlite.sell({"A": [5] * 24})
    (warning,) = sqlite.run(QUICK | {"report.folder": tmp_path / "file" / "out"}).warnings
    assert warning.startswith("The report was not refreshed. Cannot write the report to")
    run = sqlite.view("forecast_runs").iloc[0]
    assert (run["status"], run["warnings"]) == ("succeeded", warning)


@pytest.mark.parametrize("isolation", ["REPEATABLE READ", "READ COMMITTED"])
def test_a_run_that_publishes_meanwhile_is_wholly_in_or_out(
    postgres, tmp_path, monkeypatch, isolation
):
    """READ COMMITTED is how SQL Server reads."""
    postgres.sell({"A": [5] * 14})
    postgres.run(QUICK)
    postgres.sell({"A": [9] * 14, "B": [1] * 14})
    pending = [lambda: postgres.run(QUICK | {"feed.check": False})]

    def interrupted(db, name, **options):
        if name == "forecast_history_current" and pending:
            pending.pop()()
        return reading.read_view(db, name, **options)

    monkeypatch.setattr(published_views, "read_view", interrupted)
    monkeypatch.setattr(reading, "_ISOLATION", isolation)
    index = write_report(postgres.settings(), tmp_path / "out")
    sheet, level = sheet_of(index, "A"), 5 if isolation == "REPEATABLE READ" else 9
    assert not pending
    assert {*sheet["sales"], *sheet["forecast"]["quantity"]} == {level}


def test_with_nothing_published_there_is_no_report(sqlite, tmp_path):
    for _ in ("never run", "only a failed run"):
        with pytest.raises(ForecasterError, match="Nothing is published yet"):
            write_report(sqlite.settings(), tmp_path / "out")
        with pytest.raises(ForecasterError):
            sqlite.run(QUICK)
    assert not (tmp_path / "out").exists()


def test_refreshes_keep_two_editions_and_every_file_of_the_users(tmp_path):
    refresh(tmp_path)
    (first,) = (tmp_path / "forecaster-files").iterdir()
    (tmp_path / "forecaster-files" / "2024").mkdir()
    mine = [tmp_path / "report.js", first / "notes.txt", first.parent / "2024" / "report.js"]
    for path in mine:
        path.write_text("mine")
    for _ in range(5):
        refresh(tmp_path, [("sheets-0.js", b"")])
    assert [path.read_text() for path in mine] == ["mine"] * 3
    assert len(contents(tmp_path)) == len(mine) + 1 + 2 * 2


def test_someone_elses_index_is_left_alone(published, tmp_path):
    (tmp_path / "index.html").write_text("intranet")
    with pytest.raises(UsageError, match="not a forecaster report"):
        write_report(published.settings(), tmp_path)
    assert list(contents(tmp_path).values()) == [b"intranet"]


def test_a_refresh_that_fails_leaves_the_report_as_it_was(tmp_path):
    def disk_fills():
        yield "skus.js", b""
        raise OSError(28, "No space left on device")

    refresh(tmp_path)
    before = contents(tmp_path)
    with pytest.raises(ForecasterError, match="No space left"):
        refresh(tmp_path, disk_fills())
    assert contents(tmp_path) == before


def test_writers_spare_each_others_work_but_clear_a_dead_ones(tmp_path):
    dead = tmp_path / "forecaster-files" / "20200101T000000000000-0123abcd"
    dead.mkdir(parents=True)
    (dead / "index.pending").touch()
    os.utime(dead, (1e9, 1e9))

    def overtaken():
        yield "skus.js", b'receive("skus","slow");'
        for _ in range(3):
            refresh(tmp_path)

    assert data_file(refresh(tmp_path, overtaken()), "skus") == "slow"
    assert not dead.exists()


def test_the_folder_setting_is_relative_to_its_file(tmp_path):
    (tmp_path / "etc").mkdir()
    (tmp_path / "etc" / "f.toml").write_text('[report]\nfolder = "out"')
    assert load_settings(tmp_path / "etc" / "f.toml").report.folder == tmp_path / "etc" / "out"
