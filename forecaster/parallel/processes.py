"""Worker processes on this machine, through `joblib.Parallel`.

Each task is a `Parallel` call of its own, and all calls share joblib's workers. One call for all
tasks would run ahead of a slow consumer without limit, and lose finished results with one worker.

Results come back in temporary files. If a worker died halfway through sending one down joblib's
pipe, joblib would wait for the rest for ever. A task is done once its file exists.
"""

import logging
import os
import pickle
import shutil
import signal
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import psutil
from joblib import Parallel, delayed, effective_n_jobs, parallel_config

from forecaster.errors import ForecasterError
from forecaster.garbage import collect_seldom

log = logging.getLogger(__name__)
Result = TypeVar("Result")

_MAX_DEATHS = 4  # all but the first with the task running alone, which shows that it is the cause
_folders: set[Path] = set()  # in a worker: where it has left results


def available(wanted: int | None) -> int:
    """How many workers can be had: by default one per core, and one inside a daemon process."""
    with parallel_config("loky"):
        return effective_n_jobs(wanted or -1)


def window(workers: int) -> int:
    """How many tasks may be running, queued, or done and not yet taken.

    It is what joblib's queue holds. Stopped with more than that waiting, joblib prints a traceback.
    """
    return 2 * workers + 1


def run_on_processes(
    task: Callable[[int], Callable[[], Result]], count: int, workers: int, last_here: bool = False
) -> Iterator[Result]:
    """The results of tasks 0 to `count` - 1. The workers then stay a while, for the next stage."""
    calls: dict[int, Generator[None, None, None]] = {}  # under way; exhausting one waits for it

    def start(place: int) -> None:
        with suppress(BrokenExecutor):
            calls[place] = _submit(workers, delayed(_save_result)(task(place), files[place]))

    def wait(*places: int) -> None:
        for place in places:
            with suppress(BrokenExecutor):  # one worker's death ends every task under way
                list(calls.pop(place, ()))

    with TemporaryDirectory(prefix="forecaster-", ignore_cleanup_errors=True) as folder:
        files = [Path(folder, str(place)) for place in range(count)]
        try:
            if last_here:
                for place in range(count - 1):
                    start(place)
                files[-1].write_bytes(pickle.dumps((task(count - 1)(), None)))
            for place, file in enumerate(files):
                for ahead in range(place, min(place + window(workers), count)):
                    if ahead not in calls and not files[ahead].exists():
                        start(ahead)
                wait(place)
                deaths = 0
                while not file.exists():
                    deaths += 1
                    _report_death(place + 1, count, deaths)
                    wait(*calls)
                    start(place)
                    wait(place)
                yield _take_result(file)
        finally:
            time.sleep(0.1 if calls else 0)  # for the last task to reach the queue: see `window`
            with warnings.catch_warnings(action="ignore"):  # of results that nobody used
                for call in calls.values():
                    call.close()  # kills the workers


def _submit(workers: int, call: Any) -> Generator[None, None, None]:
    setup = {"initializer": _follow_parent, "initargs": (os.getpid(),)}
    with parallel_config("loky", inner_max_num_threads=1, **setup):
        return Parallel(workers, return_as="generator", max_nbytes=None)([call])


def _report_death(chunk: int, count: int, deaths: int) -> None:
    if deaths == _MAX_DEATHS:
        raise ForecasterError(
            f"Chunk {chunk} of {count} killed its worker {deaths} times, also when it ran "
            "alone. The usual cause is too little memory: see the system's log."
        )
    log.warning("A worker died. Redoing chunk %d of %d, and any lost with it.", chunk, count)


def _take_result(file: Path) -> Any:
    result, error = pickle.loads(file.read_bytes())
    file.unlink()
    if error is not None:
        raise error
    return result


def _save_result(task: Callable[[], Any], file: Path) -> None:
    """In a worker. A task's own error is saved too, to be raised in its turn."""
    _folders.add(file.parent)
    try:
        content = pickle.dumps((task(), None))
    except Exception as error:
        error.add_note(f"In the worker:\n{traceback.format_exc()}")
        content = pickle.dumps((None, error))
    try:
        file.with_suffix(".part").write_bytes(content)
        file.with_suffix(".part").replace(file)
    except OSError as error:
        raise ForecasterError(
            f"A worker cannot write to {file.parent}: {error.strerror}. Set TMPDIR to a folder "
            "with room, or use `--workers 1`."
        ) from None


def _follow_parent(pid: int) -> None:
    """In a worker: leave Ctrl-C to the parent, and tidy up and end when the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    if sys.platform != "win32":  # the parent reads and writes for all, and must not wait for a core
        os.nice(10)

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            parent = psutil.Process(pid)
            while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
                time.sleep(1)
        for folder in list(_folders):
            shutil.rmtree(folder, ignore_errors=True)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
