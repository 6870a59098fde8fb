"""Remember that the process was asked to stop.

The KeyboardInterrupt of the signal's handler is not enough. If the signal comes while a statement
waits, pyodbc raises its own error instead, and that looks like an outage to be waited out.
"""

import threading

STOP_REQUESTED = threading.Event()


def raise_if_stopping() -> None:
    if STOP_REQUESTED.is_set():
        raise KeyboardInterrupt
