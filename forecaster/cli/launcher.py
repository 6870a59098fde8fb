"""End with the script in jobs/ that started this process, even if that is killed.

A scheduler that stops a job kills the process that it started, and not that one's children.
"""

import os
import signal
import sys
import threading
import time
from contextlib import suppress

from forecaster.service.run_process import STOP_SECONDS

_VARIABLE = "FORECASTER_LAUNCHER_PID"


def follow_launcher() -> None:
    pid = os.environ.pop(_VARIABLE, "")
    if pid.isdecimal():
        threading.Thread(target=_stop_after, args=(int(pid),), daemon=True).start()


def _stop_after(pid: int) -> None:
    import psutil

    with suppress(psutil.NoSuchProcess):
        launcher = psutil.Process(pid)
        while launcher.is_running() and launcher.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.5)
    if sys.platform == "win32":  # where a signal sent to a process kills it
        signal.raise_signal(signal.SIGTERM)
    else:
        os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(STOP_SECONDS)
    os._exit(1)  # it is stuck in a driver. The next run takes over the lease of a dead process
