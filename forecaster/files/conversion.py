"""Turn records' cells into codes, text, numbers and dates, and report those that are none."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Bools
from forecaster.files.dates import ORDERS, date_order, day_of, means_no_date
from forecaster.files.grid import Broken, Cell, text_of
from forecaster.files.import_options import DateOrder, DecimalMark, Options
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.files.layout import Records
from forecaster.files.numbers import decimal_mark, number
from forecaster.inputs import Column, InputTable
from forecaster.words import stored_length

_SHORTENED = re.compile(r"\d[.,]\d+E\+\d\d")  # what Excel saves of a long barcode
_DTYPES: dict[str, type | str] = {
    "code": object,
    "text": object,
    "number": float,
    "date": "datetime64[s]",
}


@dataclass(frozen=True)
class Fault:
    """One reason for which records cannot be used."""

    records: Bools
    explain: Callable[[int], str]  # for one of those records
    column: str | None = None  # whose values could not be read


@dataclass(frozen=True)
class _Style:
    order: DateOrder
    mark: DecimalMark
    epoch: date


def converted(
    records: Records, spec: InputTable, options: Options, epoch: date, summary: ImportSummary
) -> tuple[pd.DataFrame, list[Fault]]:
    columns = [column for column in spec.columns if column.name in records.fields]

    def cells(kind: str) -> list[Cell]:
        return [v for c in columns if c.kind == kind for v in records.fields[c.name].values]

    order = options.date_order or date_order(cells("date"), records.line_of)
    mark = options.decimal or decimal_mark(cells("number"), records.line_of)
    if order:
        summary.notes.append(f"Dates have the {ORDERS[order]}.")
    if mark:
        summary.notes.append(f"Numbers have a decimal {mark}.")
    style = _Style(order or "dmy", mark or "point", epoch)
    split = "it has more cells than the header; quote any value that holds the delimiter"
    frame, faults = {}, [Fault(records.overlong, lambda _: split)]
    for column in columns:
        frame[column.name], fault = _column(records, column, style)
        faults.append(fault)
    return pd.DataFrame(frame), faults


def _column(records: Records, column: Column, style: _Style) -> tuple[pd.Series, Fault]:
    field = records.fields[column.name]
    read = [_value(cell, column, style) for cell in field.values]
    broken = np.array([isinstance(value, Broken) for value in read], dtype=bool)
    dtype = _DTYPES[column.kind]
    values = np.array([None if isinstance(v, Broken) else v for v in read], dtype=dtype)
    fault = Fault(
        broken[field.which] & ~records.absent,
        lambda at: f"{column.name} is {read[field.which[at]]}",
        column.name,
    )
    return pd.Series(values[field.which], dtype=values.dtype), fault


def _value(cell: Cell, column: Column, style: _Style) -> Cell | None:
    if isinstance(cell, Broken):
        return cell
    if cell == "":
        return Broken("empty") if column.required else None
    if column.kind == "number":
        value = number(cell, style.mark, units=column.name != "quantity")
        if column.never_negative and value < 0:
            return Broken(f"{shown(cell)}, but cannot be negative")
        return Broken(f"{shown(cell)}, not a number") if np.isnan(value) else value
    if column.kind == "date":
        day = day_of(cell, style.order, style.epoch)
        if day or (not column.required and means_no_date(cell)):
            return day
        return Broken(f"{shown(cell)}, not a date")
    text, limit = text_of(cell), column.max_length
    if stored_length(text) > limit:
        return Broken(f"{shown(text)}, longer than {limit:,} characters")
    return _code(cell, text) if column.kind == "code" else text


def _code(cell: Cell, text: str) -> Cell:
    cure = "export it again with the column as text"
    if isinstance(cell, date):
        return Broken(f"the date {text}, which Excel may have made of a code; {cure}")
    if _SHORTENED.fullmatch(text) or (isinstance(cell, int | float) and abs(cell) >= 1e15):
        return Broken(f"{shown(text)}, a code whose last digits Excel has dropped; {cure}")
    if text in ("#N/A", "#REF!", "#VALUE!", "#NAME?"):
        return Broken(f"the spreadsheet error {text}")
    return text
