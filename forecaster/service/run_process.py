"""Start a run as a process of its own, and stop it so that it can record its end."""

import signal
import subprocess
import sys
from collections.abc import Mapping, Sequence

STOP_SECONDS = 30


def start_process(command: Sequence[str], env: Mapping[str, str]) -> "subprocess.Popen[bytes]":
    # On Windows, Ctrl-Break can be sent only to a group of processes.
    flags = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)
    return subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL, creationflags=flags)


def stop_process(process: "subprocess.Popen[bytes]") -> None:
    _ask_to_stop(process)
    try:
        process.wait(STOP_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def _ask_to_stop(process: "subprocess.Popen[bytes]") -> None:
    if sys.platform == "win32":  # where `terminate` kills at once
        try:
            process.send_signal(signal.CTRL_BREAK_EVENT)
        except (OSError, SystemError):  # without a console. Python may raise either
            process.terminate()
    else:
        process.terminate()
