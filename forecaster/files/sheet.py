"""A table that has not been read yet, so that one can be chosen by its first rows."""

from collections.abc import Callable
from dataclasses import dataclass

from forecaster.files.grid import Grid


@dataclass(frozen=True)
class Sheet:
    name: str | None  # None in a text file
    description: str
    read: Callable[[int | None], Grid]  # so many rows, or all
