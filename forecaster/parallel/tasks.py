"""Spread tasks over processes or a cluster, and hand their results back in order."""

import logging
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from functools import partial
from typing import Any, Protocol, TypeVar

from forecaster.errors import ForecasterError
from forecaster.settings import Settings
from forecaster.settings.forecast import ComputeSettings

log = logging.getLogger(__name__)
Key = TypeVar("Key")
Result = TypeVar("Result")

AHEAD = 3  # tasks per worker that may be running, queued, or done and not yet taken
_DEATHS_IN_COMPANY = 2  # then the task runs alone, which shows whether it is the cause
_DEATHS_ALONE = 2


class Pool(Protocol):
    """One of joblib's backends, fed a task at a time.

    `joblib.Parallel` will not do: it runs ahead of a slow consumer without limit, and drops
    finished results when one worker dies.
    """

    size: int

    def submit(self, task: Callable[[], Result]) -> Future[Result]: ...

    def lost(self, future: Future[Any]) -> bool:
        """Whether this finished future ended with its worker, not by its own doing."""

    def watch(self) -> None:
        """Called while a result is awaited, to see to it that the wait can end."""

    def restart(self) -> None:
        """Be ready for tasks again after a worker's death."""

    def close(self, abandon: bool) -> None: ...


def run_tasks(
    function: Callable[..., Result],
    keys: Sequence[Key],
    arguments: Callable[[Key], tuple[Any, ...]],
    compute: ComputeSettings,
) -> Iterator[Result]:
    """`function(*arguments(key))` for each key. Arguments are built only as they are needed."""

    def task(place: int) -> Callable[[], Result]:
        return partial(function, *map(_without_logins, arguments(keys[place])))

    pool = _pool(compute, len(keys))
    if pool is None:
        yield from (task(place)() for place in range(len(keys)))
        return
    window: deque[Future[Result]] = deque()
    try:
        for place in range(len(keys)):
            while len(window) < min(AHEAD * pool.size, len(keys) - place):
                window.append(pool.submit(task(place + len(window))))
            _see_through(pool, window, place, task, len(keys))
            yield window.popleft().result()
    finally:
        pool.close(abandon=bool(window))


def _without_logins(argument: Any) -> Any:
    """Workers open no database, and a cluster's network and logs are no place for a password."""
    if not isinstance(argument, Settings):
        return argument
    blank = {key: Settings.model_fields[key].default for key in ("db", "source", "output", "run")}
    codes = {"case_sensitive_codes": argument.source.case_sensitive_codes}
    return argument.model_copy(update=blank | {"source": blank["source"].model_copy(update=codes)})


def _pool(compute: ComputeSettings, tasks: int) -> Pool | None:
    """None if this process should do the work. The imports are slow, and often not needed."""
    if compute.dask_scheduler and tasks:
        from forecaster.parallel.cluster import Cluster

        return Cluster(compute.dask_scheduler)
    if tasks <= 1 or compute.workers == 1:
        return None
    from forecaster.parallel.processes import Processes, available

    size = min(available(compute.workers), tasks)
    return Processes(size) if size > 1 else None


def _see_through(
    pool: Pool,
    window: deque[Future[Result]],
    first: int,
    task: Callable[[int], Callable[[], Result]],
    count: int,
) -> None:
    """Wait for the window's first task, redoing whatever is lost with dead workers."""
    deaths = 0
    while True:
        while not wait([window[0]], timeout=1).done:
            pool.watch()
        if not pool.lost(window[0]):
            break
        deaths += 1
        if deaths == _DEATHS_IN_COMPANY + _DEATHS_ALONE:
            raise ForecasterError(
                f"Chunk {first + 1} of {count} killed its worker {deaths} times, also when it ran "
                "alone. The usual cause is too little memory: see the system's log."
            )
        log.warning(
            "A worker died. Redoing chunk %d of %d, and any lost with it.", first + 1, count
        )
        pool.restart()
        window[0] = pool.submit(task(first))
        if deaths < _DEATHS_IN_COMPANY:
            _resubmit_the_rest(pool, window, first, task)
    if deaths >= _DEATHS_IN_COMPANY:
        _resubmit_the_rest(pool, window, first, task)


def _resubmit_the_rest(
    pool: Pool,
    window: deque[Future[Result]],
    first: int,
    task: Callable[[int], Callable[[], Result]],
) -> None:
    for offset in range(1, len(window)):
        if window[offset].done() and pool.lost(window[offset]):
            window[offset] = pool.submit(task(first + offset))
