"""Read a small text file as an editor or a shell saved it."""

import codecs
from pathlib import Path

from forecaster.errors import UsageError


def read_text(path: Path, what: str) -> str:
    try:
        raw = path.read_bytes()
        # Notepad and PowerShell write byte-order marks, and the latter UTF-16.
        wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return raw.decode("utf-16" if wide else "utf-8-sig")
    except OSError as error:
        raise UsageError(f"Cannot read the {what} {path}: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise UsageError(f"The {what} {path} is not UTF-8: save it as UTF-8.") from None
