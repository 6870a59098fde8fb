"""Tasks for worker processes. They import little, so that workers start quickly."""

import os
import select
import time
from multiprocessing.connection import Connection
from pathlib import Path


def square(number, folder=None, fatal=None, deaths=0):
    """Notes each start in `folder`. The `fatal` number kills its worker `deaths` times."""
    if folder:
        log = Path(folder, str(number))
        with log.open("a") as file:
            file.write("x")
        if number == fatal and log.stat().st_size <= deaths:
            os._exit(9)
    return number * number


def wait_for_the_others(number, folder, others):
    """The first task ends only when that many later ones have started."""
    Path(folder, str(number)).touch()
    while number == 0 and len(list(Path(folder).iterdir())) <= others:
        time.sleep(0.02)
    return number


def die_while_answering(number, folder, in_file):
    """Task 1 dies once, halfway through its answer: in a pipe or, if asked, in a file."""

    def send_half(self, data, *_):
        if len(data) == 4:  # the length of a long message, which goes first
            os.write(self.fileno(), data)
            return
        if len(data) > select.PIPE_BUF:  # the system writes a shorter message whole or not at all
            os.write(self.fileno(), bytes(data[: len(data) // 2]))
        os._exit(9)

    def write_half(self, data):
        with self.open("wb") as file:
            file.write(data[: len(data) // 2])
        os._exit(9)

    if number == 1 and not (flag := Path(folder, "died")).exists():
        flag.touch()
        Connection._send = send_half
        if in_file:
            Path.write_bytes = write_half
    return large_answer(number)


def large_answer(number):
    return bytes([number]) * 1_000_000


def refuse(number):
    if number == 2:
        raise ValueError("not two")
    return number
