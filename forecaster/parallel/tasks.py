"""Spread tasks over processes or a cluster, and hand their results back in order."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, TypeVar

from forecaster.settings import Settings
from forecaster.settings.forecast import ComputeSettings

Key = TypeVar("Key")
Result = TypeVar("Result")


def run_tasks(
    function: Callable[..., Result],
    keys: Sequence[Key],
    arguments: Callable[[Key], tuple[Any, ...]],
    compute: ComputeSettings,
    help_out: bool = False,
) -> Iterator[Result]:
    """`function(*arguments(key))` for each key. Arguments are built only as they are needed.

    Workers go on while the caller uses a result, but only a few tasks ahead, which bounds memory.
    joblib and Dask are slow to import, so each is imported only if it is used.
    With `help_out`, one task too many for the workers runs here, rather than alone afterwards.
    """

    def task(place: int) -> Callable[[], Result]:
        return partial(function, *map(_without_logins, arguments(keys[place])))

    count = len(keys)
    if compute.dask_scheduler and count:
        from forecaster.parallel.cluster import run_on_cluster

        return run_on_cluster(task, count, compute.dask_scheduler)
    if count > 1 and compute.workers != 1:
        from forecaster.parallel.processes import available, run_on_processes

        if (workers := min(available(compute.workers), count)) > 1:
            return run_on_processes(task, count, workers, help_out and count == workers + 1)
    return (task(place)() for place in range(count))


def _without_logins(argument: Any) -> Any:
    """Workers open no database, and a cluster's network and logs are no place for a password."""
    if not isinstance(argument, Settings):
        return argument
    blank = {key: Settings.model_fields[key].default for key in ("db", "source", "output", "run")}
    codes = {"case_sensitive_codes": argument.source.case_sensitive_codes}
    return argument.model_copy(update=blank | {"source": blank["source"].model_copy(update=codes)})
