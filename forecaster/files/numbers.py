"""Numbers as people write them. The file's own values say which mark is the decimal one."""

import math
import re
import unicodedata
from collections.abc import Callable, Sequence

import numpy as np

from forecaster.arrays import Floats
from forecaster.errors import UsageError
from forecaster.files.grid import Cell
from forecaster.files.import_options import DecimalMark
from forecaster.files.import_summary import shown

_LARGEST = 1e15  # past this a float no longer counts in ones
_PLAIN = str.maketrans({"\u2212": "-", "\u2013": "-", "\u2019": "'"})
_CURRENCY = re.compile(r"\s*[€$£¥]\s*")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    # Groups of two before the last are India's.
    grouped = rf"[1-9]\d{{0,2}}([{thousands} '])(?:\d{{3}}\2)*\d{{3}}|[1-9]\d?(?:,\d\d)+,\d{{3}}"
    return re.compile(rf"({grouped}|\d*)(?:[{decimal}](\d*))?([eE][+-]?\d+)?", re.ASCII)


_PATTERNS: dict[DecimalMark, re.Pattern[str]] = {
    "point": _pattern(".", ","),
    "comma": _pattern(",", "."),
}


def number(cell: Cell, mark: DecimalMark, units: bool = False) -> float:
    """NaN if it is not one. `units` allows a currency or a percent sign."""
    if not isinstance(cell, str):
        return float(cell) if isinstance(cell, int | float) and abs(cell) < _LARGEST else math.nan
    text, divisor = unicodedata.normalize("NFKC", cell).translate(_PLAIN), 1
    if units:
        divisor = 100 if text.endswith("%") else 1
        text = _CURRENCY.sub("", text.removesuffix("%")).strip()
    sign, text = _signed(text)
    found = _PATTERNS[mark].fullmatch(text)
    if not found or not (found[1] or found[3]):
        return math.nan
    whole = re.sub(r"\D", "", found[1])
    value = float(f"{whole}.{found[3] or 0}{found[4] or ''}")
    return sign * value / divisor + 0.0 if value < _LARGEST else math.nan  # + 0.0: never -0.0


def _signed(text: str) -> tuple[int, str]:
    if text.startswith("(") and text.endswith(")"):
        return -1, text[1:-1].strip()
    if text.startswith(("-", "+")):
        return -1 if text[0] == "-" else 1, text[1:].strip()
    if text.endswith(("-", "+")):
        return -1 if text[-1] == "-" else 1, text[:-1].strip()
    return 1, text


def read_numbers(cells: Sequence[Cell], mark: DecimalMark, units: bool = False) -> Floats:
    return np.array([number(cell, mark, units) for cell in cells], dtype=float)


def decimal_mark(cells: Sequence[Cell], locate: Callable[[Cell], int]) -> DecimalMark | None:
    """The mark that these distinct values prove, or None if they have no use for one."""
    marked = [cell for cell in cells if isinstance(cell, str) and ("." in cell or "," in cell)]
    point, comma = (read_numbers(marked, mark, units=True) for mark in _PATTERNS)
    only_point, only_comma = ~np.isnan(point) & np.isnan(comma), np.isnan(point) & ~np.isnan(comma)
    either = np.abs(point - comma) > 0
    if only_point.any() and only_comma.any():
        first, second = marked[only_point.argmax()], marked[only_comma.argmax()]
        raise UsageError(
            f"Line {locate(first)} has {shown(first)} but line {locate(second)} has "
            f"{shown(second)}. Write numbers one way, or pass --decimal point or --decimal comma "
            "to list those that differ."
        )
    if only_point.any() or only_comma.any():
        return "point" if only_point.any() else "comma"
    if either.any():
        at = either.argmax()
        raise UsageError(
            f"{shown(marked[at])} on line {locate(marked[at])} can be read in two ways: pass "
            f"--decimal point if it is {point[at]:g}, or --decimal comma if it is {comma[at]:g}."
        )
    return None
