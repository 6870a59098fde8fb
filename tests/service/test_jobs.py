"""The launchers and the definitions in jobs/."""

import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path, PureWindowsPath
from xml.etree import ElementTree

import pytest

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
