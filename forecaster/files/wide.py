"""The wide layouts, with a column per month or a column per SKU."""

import re
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from itertools import pairwise

import numpy as np

from forecaster.errors import ForecasterError
from forecaster.files.dates import may_be_date
from forecaster.files.grid import Cell, text_of
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.files.numbers import read_numbers
from forecaster.files.vocabulary import (
    COLUMN_WORDS,
    HEADERS,
    MONTH_NUMBERS,
    QUANTITY_WORDS,
    REMARKS,
    TOTAL,
    fold,
    words,
)
from forecaster.inputs import InputTable
from forecaster.months import month_of

_YEAR = re.compile(r"(?:19|20)\d\d")
_WORD = re.compile(r"[^\W\d_]+")


def spread_columns(spec: InputTable) -> tuple[str, ...]:
    """The date and the number that month columns stand for; empty if the table has no such pair."""
    required = {c.kind: c.name for c in spec.columns if c.required or c.blank_is_unknown}
    return (required["date"], required["number"]) if {"date", "number"} <= set(required) else ()


def month_columns(cells: Sequence[Cell], above: Sequence[Cell]) -> dict[int, Cell]:
    """Headers that are dates or months' names. A name takes its year from the row above, if any."""
    dated: dict[int, Cell] = {}
    named: dict[int, Cell] = {}
    year = ""
    for at, cell in enumerate(cells):
        if above[at] != "":  # a year stands over the first of its months only
            year = text_of(above[at]) if _YEAR.fullmatch(text_of(above[at])) else ""
        if isinstance(cell, str):  # "Qty Jan 2024"
            cell = _WORD.sub(lambda w: "" if fold(w[0]) in QUANTITY_WORDS else w[0], cell)
        if may_be_date(cell):
            dated[at] = cell
        elif fold(cell) in MONTH_NUMBERS or (year and re.fullmatch(r"0?[1-9]|1[0-2]", str(cell))):
            named[at] = f"{year} {cell}".strip()
    return dated if len(dated) >= len(named) or len(named) < 2 else named


def sku_columns(
    names: Sequence[str], rows: Sequence[Sequence[Cell]], dates: Collection[int]
) -> list[int]:
    """The columns beside those of the date, if each can only be a SKU's quantities.

    A ledger with unknown headers must not pass: it repeats its dates, has a column of text, or
    heads a column with a word such as "amount".
    """
    days = [tuple(row[at] for at in dates) for row in rows]
    days = [day for day in days if re.search(r"\d", " ".join(map(str, day)))]
    if not days or len(set(days)) < len(days):
        return []
    columns = [
        at
        for at, name in enumerate(names)
        if name and at not in dates and not _is_total(name) and fold(name) not in REMARKS
    ]
    for at in columns:
        cells = [row[at] for row in rows if row[at] not in ("", "-", names[at])]
        wordy = np.isnan(read_numbers(cells, "point")) & np.isnan(read_numbers(cells, "comma"))
        if wordy.sum() > len(cells) / 2 or _names_a_field(names[at]):
            return []
    return columns if len(columns) > 1 or any(looks_like_code(names[at]) for at in columns) else []


def looks_like_code(header: str) -> bool:
    return any(map(str.isdigit, header))


def _is_total(header: str) -> bool:
    """As "Grand Total" and "Total units" are, and "TOTAL 5W40" is not."""
    said = set(words(header))
    return fold(header) in TOTAL or (bool(said & TOTAL) and said <= TOTAL | COLUMN_WORDS)


def _names_a_field(header: str) -> bool:
    """As "Net amount" does, and "Product A" and "SKU-1" do not."""
    said = words(header)
    known = any(fold(header) in tier for name in ("sku", "quantity") for tier in HEADERS[name])
    lettered = len(said) > 1 and len(said[-1]) == 1
    return known or not (COLUMN_WORDS.isdisjoint(said) or looks_like_code(header) or lettered)


def check_months(
    days: Mapping[int, date], names: Sequence[str], filled: Sequence[bool], summary: ImportSummary
) -> None:
    """Refuse headers under which a month would be counted twice or left out."""
    first: dict[date, int] = {}
    for at, day in days.items():
        if first.setdefault(day, at) != at:
            raise ForecasterError(
                f"Columns #{first[day] + 1} and #{at + 1} are both for {day}. Keep one of them."
            )
    for (left, before), (right, after) in pairwise(days.items()):
        gap = abs(month_of(after) - month_of(before)) > 1
        for at in range(left + 1, right):
            if filled[at] and (gap or not names[at]):
                raise ForecasterError(
                    f"Column #{at + 1} lies between months, but its header {shown(names[at])} is "
                    "not a month. Correct the header, or remove the column."
                )
    for before, after in pairwise(sorted(first)):
        if month_of(after) - month_of(before) > 1:
            summary.warnings.append(
                f"There is no column for the months between {before:%Y-%m} and {after:%Y-%m}."
            )
            break
