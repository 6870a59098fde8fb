"""A progress bar on a terminal, and plain log lines anywhere else."""

import logging
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

log = logging.getLogger(__name__)


@contextmanager
def showing_progress(doing: str = "Forecasting") -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        tenths_logged = 0

        def log_tenths(done: int, total: int) -> None:
            nonlocal tenths_logged
            if done * 10 // total > tenths_logged:
                tenths_logged = done * 10 // total
                log.info("%s: %d of %d done.", doing, done, total)

        yield log_tenths
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(doing, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
