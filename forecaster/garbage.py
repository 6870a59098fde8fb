"""Python's garbage collector, set for a process of ours that does one long job."""

import atexit
import gc

_OBJECTS = 100_000  # made between one look for cycles and the next; Python's own is 700 or 2,000


def collect_seldom() -> None:
    """Rows are made by the million, and hold no cycles: looking for some costs a tenth of a run."""
    gc.set_threshold(_OBJECTS)
    atexit.register(gc.freeze)  # or the last look, at every loaded library, takes half a second
