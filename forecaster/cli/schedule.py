"""`forecaster schedule`."""

import os
import subprocess
import sys
from contextlib import suppress
from datetime import date

from forecaster.cli.exits import stopping_on_signals
from forecaster.cli.options import Config, Db, settings_from
from forecaster.service.run_process import start_process


def command(db: Db = None, config: Config = None) -> None:
    """Stay up and run every night, at the time in the settings. A missed night is caught up."""

    def launch(as_of: date) -> "subprocess.Popen[bytes]":
        settings_from(db, config)  # a run cannot report a settings file that it cannot read
        # -P keeps the working folder's files from being imported.
        run = [sys.executable, "-P", "-m", "forecaster", "run", "--as-of", as_of.isoformat()]
        # In the environment, because any user can see a command line.
        address = {"FORECASTER_DB": db} if db else {}
        file = ["--config", str(config)] if config else []
        return start_process([*run, *file], {**os.environ, **address})

    with stopping_on_signals(), suppress(KeyboardInterrupt):  # being stopped is how a service ends
        settings = settings_from(db, config)
        from forecaster.service.scheduler import serve

        serve(settings, launch)
