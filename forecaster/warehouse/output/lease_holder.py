"""Name the process that holds a lease, so that another can tell whether it has died."""

import os
import socket
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, Self

import psutil

_SAME_BIRTH = 0.005  # seconds: less than the tick in which Linux counts a process's start


@dataclass(frozen=True)
class Holder:
    host: str
    pid_space: str  # containers may share a host name, and yet not see each other's processes
    pid: int
    born: float  # tells the holder from a later process that was given its pid

    @classmethod
    def this_process(cls) -> Self:
        try:
            space = str(Path("/proc/self/ns/pid").readlink())
        except OSError:
            space = "host"
        return cls(socket.gethostname()[:255], space, os.getpid(), birth(psutil.Process()))

    def condition(self) -> Literal["running", "dead", "unknown"]:
        """A process on another host is unknown, and so is one that is suspended."""
        here = self.this_process()
        if (self.host, self.pid_space) != (here.host, here.pid_space):
            return "unknown"
        if not psutil.pid_exists(self.pid):
            return "dead"
        try:
            process = psutil.Process(self.pid)
            status = process.status()
            if status == psutil.STATUS_ZOMBIE or abs(birth(process) - self.born) > _SAME_BIRTH:
                return "dead"
        except psutil.Error:  # another account's process may be hidden from us
            return "unknown"
        return "unknown" if status == psutil.STATUS_STOPPED else "running"


def birth(process: psutil.Process) -> float:
    """When it started, in a form that stays the same when the clock is set."""
    # Linux counts from the boot, whose wall time moves with the clock.
    boot = psutil.boot_time() if psutil.LINUX else 0.0
    return process.create_time() - boot
