"""Logging, and the last word on a failure: one sentence and an exit code."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from forecaster.errors import ForecasterError


@contextmanager
def reporting_failures() -> Iterator[None]:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a Windows code page cannot print every SKU
            stream.reconfigure(errors="backslashreplace")
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s", datefmt="%Y-%m-%d %H:%M:%S")
    logging.getLogger("forecaster").setLevel(logging.INFO)
    try:
        yield
    except ForecasterError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(error.exit_code)
    except Exception as error:
        from sqlalchemy.exc import DBAPIError

        if not isinstance(error, DBAPIError | OSError):
            raise
        print(f"Error: {getattr(error, 'orig', error)}", file=sys.stderr)
        sys.exit(1)
