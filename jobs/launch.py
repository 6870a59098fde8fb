"""Run forecaster for a scheduler that has no working folder and keeps no log.

The folder above this one is home: it holds forecaster.toml, and gets a folder of logs.
"""

import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path

HOME = Path(__file__).resolve().parent.parent
MONTHS_OF_LOGS = 12


def launch(arguments: Sequence[str]) -> int:
    """Returns the command's exit code. Its output goes to this month's log, and to ours."""
    with subprocess.Popen(
        [sys.executable, "-P", "-u", "-m", "forecaster", *arguments],
        cwd=HOME,
        # The run watches this process, and stops if a scheduler kills it.
        env={
            **os.environ,
            "PYTHONIOENCODING": "utf-8",
            "FORECASTER_LAUNCHER_PID": str(os.getpid()),
        },
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as command:
        for line in command.stdout or ():
            with suppress(OSError):  # a full disk costs the log, not the run
                _log(line)
            with suppress(OSError):
                os.write(1, line)
    with suppress(OSError):
        for old in sorted(HOME.glob("logs/forecaster-*.log"))[:-MONTHS_OF_LOGS]:
            old.unlink()
    return command.returncode


def _log(line: bytes) -> None:
    path = HOME / "logs" / f"forecaster-{date.today():%Y-%m}.log"
    path.parent.mkdir(exist_ok=True)
    with path.open("ab") as file:
        file.write(line)
