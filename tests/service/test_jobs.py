"""The launchers and the definitions in jobs/."""

import re
import shutil
import subprocess
import sys
from contextlib import suppress
from datetime import date
from pathlib import Path, PureWindowsPath
from xml.etree import ElementTree

import psutil
import pytest

from tests.run_support import gone, until
from tests.support import ROOT, SEASON

JOBS = ROOT / "jobs"


def test_the_launchers_find_their_home_keep_a_log_and_pass_on_the_exit_code(sqlite, tmp_path):
    home = tmp_path / "my forecaster"
    shutil.copytree(JOBS, home / "jobs")
    (home / "forecaster.toml").write_text(f"db = '{sqlite.url}'")
    (home / "logs").mkdir()
    for month in range(1, 13):
        (home / "logs" / f"forecaster-2001-{month:02}.log").touch()
    awkward = "--Öl & 5"
    sqlite.sell({awkward: SEASON, "B": SEASON}, as_of=date.today())

    def launch(name, *arguments):
        command = [sys.executable, home / "jobs" / name, *arguments]
        return subprocess.run(command, capture_output=True, check=False).returncode

    assert launch("single_sku.py") == 2
    assert launch("single_sku.py", awkward) == 0
    assert sqlite.view("forecast_sku_current")["sku"].tolist() == [awkward]
    assert launch("nightly.py", "--horizon", "0") == 2
    logs = sorted((home / "logs").iterdir())
    assert (len(logs), logs[0].name) == (12, "forecaster-2001-02.log")
    said = logs[-1].read_text("utf-8")
    assert "Published run 1" in said
    assert "forecast.horizon" in said


def test_a_run_ends_with_its_launcher_and_records_that(postgres, tmp_path):
    shutil.copytree(JOBS, tmp_path / "jobs")
    postgres.sell({"A": SEASON}, as_of=date.today())
    (tmp_path / "forecaster.toml").write_text(
        f"db = '{postgres.url}'\n[source.movements]\n"
        "query = 'SELECT movements.* FROM movements, pg_sleep(600)'"
    )
    waiting = (
        "SELECT pid FROM pg_stat_activity "
        "WHERE datname = current_database() AND wait_event = 'PgSleep'"
    )
    with subprocess.Popen([sys.executable, tmp_path / "jobs" / "nightly.py"]) as launcher:
        try:
            until(lambda: len(postgres.query(waiting)))
            (run,) = psutil.Process(launcher.pid).children()
        finally:
            launcher.kill()
    try:
        until(lambda: gone(run))
    finally:
        with suppress(psutil.NoSuchProcess):
            run.kill()
    errors = postgres.view("forecast_runs")["error"].tolist()
    assert errors == ["The run was stopped before it published."]
    assert postgres.query("SELECT * FROM forecaster_lease").empty


def test_the_agent_script_commits_only_if_every_call_succeeds():
    script = re.sub("--.*", "", (JOBS / "sql-server-agent.sql").read_text())
    tried, caught = re.search(r"BEGIN TRY(.*)END TRY\s+BEGIN CATCH(.*)", script, re.DOTALL).groups()
    checked = re.findall(r"EXEC @failed = [^;]*;\s+IF @failed <> 0 THROW", tried)
    assert len(checked) == script.count("EXEC ") == 4
    assert tried.strip().endswith("COMMIT;")
    assert re.search(r"ROLLBACK;\s+THROW;", caught)


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="systemd is not installed")
def test_systemd_accepts_the_unit(tmp_path):
    unit = (JOBS / "forecaster.service").read_text()
    copy = tmp_path / "forecaster.service"
    copy.write_text(unit.replace("/opt/forecaster/venv/bin", str(Path(sys.executable).parent)))
    done = subprocess.run(["systemd-analyze", "verify", copy], capture_output=True, check=False)
    assert (done.returncode, b"forecaster" in done.stderr) == (0, False), done.stderr


def test_the_windows_task_starts_the_launcher_and_catches_up():
    task = ElementTree.parse(JOBS / "task-scheduler.xml")
    script = PureWindowsPath(task.findtext(".//{*}Arguments"))
    assert ROOT.joinpath(*script.parts[-2:]).is_file()
    assert task.findtext(".//{*}StartWhenAvailable") == "true"
