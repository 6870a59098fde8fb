"""Workers on a Dask cluster, through Dask's own `concurrent.futures` executor.

`joblib.Parallel` with the dask backend will not do: it waits for ever for a task that kills its
workers, and runs on this machine if the cluster has one thread.
"""

import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

from forecaster import __version__
from forecaster.errors import ForecasterError, UsageError

Result = TypeVar("Result")

AHEAD = 3  # tasks per thread that may be running, queued, or done and not yet taken
CONNECT_SECONDS = 30
WORKERLESS_SECONDS = 120  # time for a cluster to scale up, or to replace its last worker


def run_on_cluster(
    task: Callable[[int], Callable[[], Result]], count: int, address: str
) -> Iterator[Result]:
    """The results of tasks 0 to `count` - 1. Dask itself redoes the task of a dead worker."""
    client = _connect(address)
    from distributed import KilledWorker

    submit = partial(client.get_executor(pure=False).submit, _on_worker, __version__)
    window: deque[Future[Result]] = deque()
    place, had_workers_at = 0, time.monotonic()
    try:
        while place < count:
            if threads := _threads(client, address):
                had_workers_at = time.monotonic()
            elif time.monotonic() - had_workers_at > WORKERLESS_SECONDS:
                raise ForecasterError(
                    f"The Dask scheduler at {address} has had no workers for "
                    f"{WORKERLESS_SECONDS} seconds."
                )
            if window and window[0].cancelled():  # the cluster was restarted
                window[0] = submit(task(place))
            while len(window) < min(AHEAD * max(threads, 1), count - place):
                window.append(submit(task(place + len(window))))
            if wait([window[0]], timeout=1).done and not window[0].cancelled():
                yield window.popleft().result()
                place += 1
    except KilledWorker:
        raise ForecasterError(
            "A chunk killed one Dask worker after another. The usual cause is too little memory: "
            "see the workers' logs."
        ) from None
    finally:
        with suppress(OSError):
            client.close()  # the scheduler then drops whatever is left of our tasks


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise UsageError(
            "`compute.dask_scheduler` is set, but Dask is missing. Install forecaster with "
            "the extra `dask`."
        ) from None
    try:
        return distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except ValueError as error:
        raise UsageError(
            f"`compute.dask_scheduler` should look like tcp://host:8786: {error}."
        ) from None
    except OSError as error:
        raise ForecasterError(
            f"Cannot reach the Dask scheduler at {address}. Start it, or unset "
            f"`compute.dask_scheduler` to run on this machine. Dask said: {error}"
        ) from None


def _threads(client: Any, address: str) -> int:
    try:
        return sum(client.nthreads().values())
    except Exception as error:
        raise ForecasterError(f"The Dask scheduler at {address} went away.") from error


def _on_worker(version: str, task: Callable[[], Result]) -> Result:
    if version != __version__:
        raise ForecasterError(
            f"A Dask worker has forecaster {__version__}, and this machine has {version}: "
            "install the same version everywhere."
        )
    return task()
