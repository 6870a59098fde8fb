"""Logging, signals, and the last word on a failure: one sentence and an exit code."""

import logging
import signal
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from forecaster.cli.launcher import follow_launcher
from forecaster.errors import ForecasterError
from forecaster.warehouse.connection.stop_request import STOP_REQUESTED, raise_if_stopping

# SIGBREAK is what Windows service wrappers send.
_STOP_SIGNALS = [s for s in signal.Signals if s.name in ("SIGINT", "SIGTERM", "SIGBREAK")]


class _WithoutPasswords(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _hidden(super().format(record))


@contextmanager
def reporting_failures() -> Iterator[None]:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a Windows code page cannot print every SKU
            stream.reconfigure(errors="backslashreplace")
    handler = logging.StreamHandler()
    handler.setFormatter(
        _WithoutPasswords("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%d %H:%M:%S")
    )
    logging.basicConfig(handlers=[handler])
    logging.getLogger("forecaster").setLevel(logging.INFO)
    try:
        yield
    except ForecasterError as error:
        print(f"Error: {_hidden(str(error))}", file=sys.stderr)
        sys.exit(error.exit_code)
    except Exception as error:
        from sqlalchemy.exc import DBAPIError

        from forecaster.warehouse.connection.error_text import in_words

        if not isinstance(error, DBAPIError | OSError | MemoryError):  # a fault of ours
            print(_hidden(traceback.format_exc()), file=sys.stderr)
        print(f"Error: {in_words(error)}", file=sys.stderr)
        sys.exit(1)


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """Any request to stop raises KeyboardInterrupt, so that the work can tidy up first."""
    asked = False

    def stop(number: int, _: object) -> None:
        nonlocal asked
        again, asked = asked, True
        if not again:
            STOP_REQUESTED.set()
        # A terminal and the scheduler may both ask. Only a second Ctrl-C cuts the tidying short.
        if not again or number == signal.SIGINT:
            raise KeyboardInterrupt

    in_main = threading.current_thread() is threading.main_thread()
    before = {number: signal.signal(number, stop) for number in _STOP_SIGNALS if in_main}
    try:
        follow_launcher()
        yield
    except Exception:
        raise_if_stopping()
        raise
    finally:
        STOP_REQUESTED.clear()
        if not asked:  # otherwise the process is on its way out, and may be asked again
            for number, handler in before.items():
                signal.signal(number, handler)


def _hidden(text: str) -> str:
    from forecaster.settings import hide_passwords  # loads pydantic, which `--help` does not need

    return hide_passwords(text)
