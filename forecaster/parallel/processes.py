"""Worker processes on this machine, through joblib's loky backend."""

import os
import signal
import threading
import time
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import suppress
from typing import Any, TypeVar

import joblib
import psutil
from joblib.externals.loky.process_executor import ShutdownExecutorError
from joblib.parallel import LokyBackend

Result = TypeVar("Result")


def available(wanted: int | None) -> int:
    """How many workers can be had: by default one per core, and one inside a daemon process."""
    return LokyBackend(nesting_level=0).effective_n_jobs(wanted or -1)


class Processes:
    """The workers stay for a while after `close`, so that the next stage need not start them."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._backend = LokyBackend(nesting_level=0, inner_max_num_threads=1)
        self._unfinished: list[Future[Any]] = []
        self._start()

    def submit(self, task: Callable[[], Result]) -> Future[Result]:
        try:
            future: Future[Result] = self._backend.submit(task)
        except BrokenExecutor as error:
            future = Future()
            future.set_exception(error)
        self._unfinished = [other for other in self._unfinished if not other.done()] + [future]
        return future

    def lost(self, future: Future[Any]) -> bool:
        return isinstance(future.exception(), BrokenExecutor | ShutdownExecutorError)

    def watch(self) -> None:
        if any(worker.exitcode for worker in self._workers()):
            self._kill()

    def restart(self) -> None:
        self.close(abandon=True)
        self._start()

    def close(self, abandon: bool) -> None:
        if self._backend._workers is None:  # stopped in the middle of a restart
            return
        if abandon:
            self._kill()
            wait(self._unfinished, timeout=10)  # loky trips over tasks still queued at a shutdown
            self._backend.abort_everything(ensure_ready=False)
        else:
            self._backend.terminate()

    def _start(self) -> None:
        self._backend.configure(
            self.size,
            parallel=joblib.Parallel(),
            max_nbytes=None,
            initializer=_follow_parent,
            initargs=(os.getpid(),),
        )

    def _workers(self) -> list[Any]:
        return list((self._backend._workers._processes or {}).values())

    def _kill(self) -> None:
        """If a worker dies halfway through sending a result, loky waits for the rest for ever.

        It stops once nobody holds the pipe's other end, for which it has no public call.
        """
        for worker in self._workers():
            if worker.exitcode is None:
                with suppress(psutil.Error):
                    psutil.Process(worker.pid).kill()
        if results := self._backend._workers._result_queue:
            with suppress(OSError):  # loky may be closing it too
                results._writer.close()


def _follow_parent(pid: int) -> None:
    """In a worker: leave Ctrl-C to the parent, and end when the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        with suppress(psutil.NoSuchProcess):
            parent = psutil.Process(pid)
            while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
                time.sleep(1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
