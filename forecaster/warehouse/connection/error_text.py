"""Any failure as text that may be logged, stored and sent."""

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.settings import hide_passwords

_LONGEST = 4000


def in_words(error: BaseException) -> str:
    """One line, without passwords and without the statement that failed."""
    if isinstance(error, KeyboardInterrupt):
        text = "The run was stopped before it published."
    elif isinstance(error, MemoryError):
        text = "The machine ran out of memory. Fewer `--workers` need less."
    elif isinstance(error, sa.exc.DBAPIError):
        said = error.orig.args[-1] if error.orig and error.orig.args else error.orig
        text = "The database said: " + str(said).split("\nLINE ")[0]
        if getattr(error.orig, "sqlite_errorname", "").startswith("SQLITE_IOERR"):
            text += ". Is its disk full?"
    elif isinstance(error, ForecasterError | OSError):
        text = str(error)
    else:
        text = f"{type(error).__name__}: {error}"
    return " ".join(storable(text).split())[:_LONGEST]


def storable(text: str) -> str:
    """Without passwords, nor the NULs and lone surrogates that databases refuse."""
    return hide_passwords(text).replace("\0", "\\0").encode(errors="backslashreplace").decode()
