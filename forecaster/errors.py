"""The failures a user is told about in one sentence, each with its exit code."""

from collections.abc import Iterable
from difflib import get_close_matches


class ForecasterError(Exception):
    """The work failed, and the published data is untouched."""

    exit_code = 1


class UsageError(ForecasterError):
    """A flag, an argument or a setting is wrong."""

    exit_code = 2


class BusyError(ForecasterError):
    """Another run is in progress."""

    exit_code = 3


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that names the closest known words, with a leading space; empty if none is."""
    spellings = {name.casefold(): name for name in known}
    close = get_close_matches(word.casefold(), spellings, n=3, cutoff=0.6 if len(word) > 3 else 0.5)
    return f" Did you mean {' or '.join(repr(spellings[c]) for c in close)}?" if close else ""
