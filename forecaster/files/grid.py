"""A sheet's cells, whatever file they came from.

A ledger repeats few values many times, so a grid holds each distinct value once and its cells as
positions in that list. Whatever is worked out from a value is then worked out once.
"""

import re
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import chain, count, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import Bools, Ints
from forecaster.errors import ForecasterError

MAX_BYTES = 500_000_000  # once unpacked
MAX_LINES = 10_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 100_000_000
EXCEL_EPOCH = date(1899, 12, 30)


@dataclass(frozen=True)
class Broken:
    """A cell that holds no usable value."""

    why: str

    def __str__(self) -> str:
        return self.why


Cell = str | int | float | date | Broken
Row = tuple[int, Sequence[Cell]]  # the line it starts on, and its cells

_SPACES = re.compile(r"[\t\n\r\v\f\xa0\u2007\u202f]+")
_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\x00-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\ufeff]")
_AS_TEXT = re.compile(r'="([^"]*)"')  # how exports stop Excel from dropping leading zeros
_UNDECODED = re.compile(r"[\udc80-\udcff]")


@dataclass(frozen=True)
class Field:
    """Some cells: their different values, and which of those each one holds."""

    values: list[Cell]
    which: Ints

    def test(self, test: Callable[[Cell], object]) -> Bools:
        return np.array([bool(test(value)) for value in self.values], dtype=bool)[self.which]


@dataclass(frozen=True)
class Grid:
    values: list[Cell]  # the first is the empty cell
    cells: NDArray[np.int32]  # rows by columns; no row is wholly empty
    lines: Ints
    widths: Ints  # how many fields each row had
    guessed: dict[int, bytes]  # values that were not UTF-8 and were read as Windows-1252
    epoch: date  # day zero of serial dates
    delimited: bool  # from a text file, where a stray delimiter moves cells along

    def row(self, row: int) -> list[Cell]:
        return [self.values[at] for at in self.cells[row]]

    def filled(self, rows: Ints | slice) -> list[bool]:
        """Which columns hold anything in these rows."""
        return [bool(most) for most in self.cells[rows].max(axis=0, initial=0)]

    def field(self, positions: NDArray[Any]) -> Field:
        used = np.zeros(len(self.values), dtype=bool)
        used[positions] = True
        values = [self.values[at] for at in np.flatnonzero(used)]
        return Field(values, (used.cumsum() - 1)[positions])


@dataclass(frozen=True)
class Sheet:
    """A table that has not been read yet, so that one can be chosen by its first rows."""

    name: str | None  # None in a text file
    description: str
    read: Callable[[int | None], Grid]  # so many rows, or all


def grid_of(rows: Iterable[Row], epoch: date | None = None) -> Grid:
    """Only a workbook has an `epoch` of its own."""
    seen: defaultdict[Cell, int] = defaultdict(count(1).__next__, {"": 0})
    flat = [np.zeros(0, np.int32)]
    lines, widths = array("q"), array("q")
    widest, remaining = 1, iter(rows)
    while batch := list(islice(remaining, 500)):  # larger batches keep the garbage collector busy
        numbers, fields = zip(*batch, strict=True)
        lines.extend(numbers)
        widths.extend(map(len, fields))
        widest = max(widest, *map(len, fields))
        check_size(lines=len(lines), columns=widest)
        flat.append(np.fromiter(map(seen.__getitem__, chain.from_iterable(fields)), np.int32))
    tidied: defaultdict[Cell, int] = defaultdict(count().__next__)
    places, guessed = [], {}
    for value in seen:
        if isinstance(value, str) and not value.isascii() and _UNDECODED.search(value):
            raw = value.encode("utf-8", "surrogateescape")
            text = _UNDECODED.sub(_as_windows_1252, value)
            places.append(tidied[tidy(text)])
            guessed[places[-1]] = raw
        else:
            places.append(tidied[tidy(value) if isinstance(value, str) else value])
    width = np.array(widths, dtype=np.int64)
    cells = np.zeros((len(width), widest), np.int32)
    cells[np.arange(widest) < width[:, None]] = np.array(places, np.int32)[np.concatenate(flat)]
    used = cells.any(axis=1)
    line = np.array(lines, dtype=np.int64)
    return Grid(
        list(tidied), cells[used], line[used], width[used], guessed, epoch or EXCEL_EPOCH, not epoch
    )


def _as_windows_1252(byte: re.Match[str]) -> str:
    return byte[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def tidy(text: str) -> str:
    """Text on one line, without padding or invisible characters."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text)))
    text = text.strip()
    if text.startswith("=") and (quoted := _AS_TEXT.fullmatch(text)):
        return quoted[1].strip()
    return "" if text == "NULL" else text  # as SQL Server's tools write an empty value


def text_of(cell: Cell) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def check_size(size: int = 0, lines: int = 0, columns: int = 0) -> None:
    for amount, limit, unit in (
        (size, MAX_BYTES, "bytes once unpacked"),
        (lines, MAX_LINES, "lines"),
        (columns, MAX_COLUMNS, "columns"),
        (lines * columns, MAX_CELLS, "cells"),
    ):
        if amount > limit:
            raise ForecasterError(
                f"The file has more than {limit:,} {unit}, which is the limit. Import it in "
                "parts, or point the settings at the database that it came from."
            )
