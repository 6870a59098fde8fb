"""Workers on a Dask cluster, through joblib's dask backend."""

import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from typing import Any, TypeVar

import joblib

from forecaster import __version__
from forecaster.errors import ForecasterError, UsageError

Result = TypeVar("Result")

CONNECT_SECONDS = 30
WORKERLESS_SECONDS = 120  # time for a cluster to scale up, or to replace its last worker
_KILLER = (
    "A chunk killed one Dask worker after another. The usual cause is too little memory: see the "
    "workers' logs."
)


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise UsageError(
                "`compute.dask_scheduler` is set, but Dask is missing. Install forecaster with "
                "the extra `dask`."
            ) from None
        self._address = address
        self._killed = distributed.KilledWorker
        try:
            self._client = distributed.Client(
                address, timeout=CONNECT_SECONDS, set_as_default=False
            )
        except ValueError as error:
            raise UsageError(
                f"`compute.dask_scheduler` should look like tcp://host:8786: {error}."
            ) from None
        except OSError as error:
            raise ForecasterError(
                f"Cannot reach the Dask scheduler at {address}. Start it, or unset "
                f"`compute.dask_scheduler` to run on this machine. Dask said: {error}"
            ) from None
        with joblib.parallel_config("dask", client=self._client):
            self._backend = joblib.parallel.get_active_backend()[0]
        self._backend.start_call()
        self._manned_at = time.monotonic()
        self.size = 1
        self.watch()

    def submit(self, task: Callable[[], Result]) -> Future[Result]:
        outcome: Future[Result] = Future()

        def unpack(sent: Future[Any]) -> None:
            try:
                outcome.set_result(self._backend.retrieve_result_callback(sent.result())[0])
            except self._killed:  # Dask has already redone it on other workers
                outcome.set_exception(ForecasterError(_KILLER))
            except BaseException as error:
                outcome.set_exception(error)

        self._backend.submit(_Batch(task), callback=lambda _: None).add_done_callback(unpack)
        return outcome

    def lost(self, future: Future[Any]) -> bool:
        return isinstance(future.exception(), CancelledError)

    def watch(self) -> None:
        try:
            threads = sum(self._client.nthreads().values())
        except Exception as error:
            raise ForecasterError(f"The Dask scheduler at {self._address} went away.") from error
        if threads:
            self.size, self._manned_at = threads, time.monotonic()
        elif time.monotonic() - self._manned_at > WORKERLESS_SECONDS:
            raise ForecasterError(
                f"The Dask scheduler at {self._address} has had no workers for "
                f"{WORKERLESS_SECONDS} seconds."
            )

    def restart(self) -> None:
        """A cluster replaces its own workers."""
        self.watch()

    def close(self, abandon: bool) -> None:
        self._backend.abort_everything()
        self._backend.stop_call()
        with suppress(OSError):
            self._client.close()  # the scheduler then drops whatever is left of our tasks


class _Batch:
    """What the backend takes: calls listed in `items`."""

    def __init__(self, task: Callable[[], Any]) -> None:
        # Inside a tuple the task travels with its call. Otherwise the backend would store it on
        # one worker, and it would be lost with that worker.
        self.items: list[Any] = [(_on_worker, ((task, __version__),), {})]


def _on_worker(order: tuple[Callable[[], Result], str]) -> Result:
    task, version = order
    if version != __version__:
        raise ForecasterError(
            f"A Dask worker has forecaster {__version__}, and this machine has {version}: "
            "install the same version everywhere."
        )
    return task()
