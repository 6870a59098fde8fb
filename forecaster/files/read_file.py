"""From a file to the typed rows of one input table. Nothing here touches a database."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Ints
from forecaster.errors import ForecasterError, UsageError
from forecaster.files.conversion import Fault, converted
from forecaster.files.dates import lacks_day
from forecaster.files.delimited import confirm_encoding
from forecaster.files.filters import filtered
from forecaster.files.formats import opened
from forecaster.files.grid import Grid
from forecaster.files.header import Header, find_table
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary
from forecaster.files.keys import row_keys
from forecaster.files.layout import Records, records_of
from forecaster.files.non_data_rows import data_rows
from forecaster.files.planner_workbook.original import NOTE
from forecaster.files.time_units import DAYS_IN, time_unit
from forecaster.files.unread_columns import point_out
from forecaster.files.wide import looks_like_code
from forecaster.history.codes import Codes
from forecaster.inputs import MOVEMENTS, ON_ORDER, InputTable
from forecaster.words import counted, listed

_EXAMPLES = 5


class _NoRows(ForecasterError):
    """The file has a header and nothing more."""


@dataclass(frozen=True)
class Sales:
    """A file of movements, and what it speaks for: a wide file does so with empty cells too."""

    rows: pd.DataFrame
    skus: list[str]
    first: date
    last: date
    months: pd.PeriodIndex  # those that it mentions
    monthly: bool  # each row stands for a whole month


def read_table(
    path: Path, spec: InputTable, options: Options, codes: Codes, summary: ImportSummary
) -> pd.DataFrame:
    """One row per key, if the table has one, with the columns that the file has."""
    try:
        frame, records, faults, header = _read(path, spec, options, summary)
    except _NoRows:
        if spec is not ON_ORDER:  # which is rightly empty once everything has been delivered
            raise
        return pd.DataFrame()
    if not spec.key:
        return frame[_usable(records, faults, header, options, summary)].reset_index(drop=True)
    if "month_start" in frame:
        frame["month_start"] = frame["month_start"].to_numpy().astype("datetime64[M]")
    usable = ~records.absent & ~np.any([fault.records for fault in faults], axis=0)
    keys = np.where(usable, row_keys(frame, spec, codes), -1)
    faults += _contradictions(frame, keys, records.lines, spec)
    keep = _usable(records, faults, header, options, summary)
    return frame[keep].groupby(keys[keep], sort=False).first().reset_index(drop=True)


def read_sales(path: Path, options: Options, summary: ImportSummary) -> Sales:
    frame, records, faults, header = _read(path, MOVEMENTS, options, summary)
    faults = _sparing_locations(faults, records, summary)
    keep = _usable(records, faults, header, options, summary)
    if options.sales_are_negative:
        frame["quantity"] = 0.0 - frame["quantity"]
    rows, covered = frame[keep].reset_index(drop=True), frame[keep | records.absent]
    days = pd.DatetimeIndex(covered["date"].dropna().unique())
    evenly = bool(days.is_month_start.all() or days.is_month_end.all()) and len(days) > 1
    one_each = bool(header.months) and days.to_period("M").is_unique
    monthly = evenly or one_each or all(map(lacks_day, records.fields["date"].values))
    first, last = days.min(), days.max()
    if monthly:
        first, last = first.replace(day=1), last + pd.offsets.MonthEnd(0)
    same = rows.columns.drop("quantity")
    if (header.months or header.skus) and (twice := rows.duplicated(same)).any():
        summary.warnings.append(
            f"Some SKUs, such as {rows['sku'][twice].iloc[0]!r}, have several rows, which are "
            "added together. If only some rows are sales, choose them with --where."
        )
    if header.skus and not any(looks_like_code(header.names[at]) for at in header.skus):
        summary.warnings.append(
            f"Each of {listed(map(header.label, header.skus), 5)} is taken for a SKU. If one holds "
            'the codes, name it with --column "sku=HEADER".'
        )
    if (rows["quantity"] < 0).mean() > 0.5:
        summary.warnings.append(
            "Most quantities are negative, which means returns. If they are sales, "
            f"{'drop' if options.sales_are_negative else 'pass'} --sales-are-negative."
        )
    skus = list(covered["sku"].dropna().unique())
    return Sales(rows, skus, first.date(), last.date(), days.to_period("M").unique(), monthly)


def _sparing_locations(
    faults: list[Fault], records: Records, summary: ImportSummary
) -> list[Fault]:
    """A sale counts even if its location cannot be read."""
    for fault in faults:
        if fault.column == "location" and fault.records.any():
            at = int(fault.records.argmax())
            summary.warnings.append(
                f"Imported {counted(int(fault.records.sum()), 'row')} with no location, such as "
                f"line {records.lines[at]}: {fault.explain(at)}."
            )
    return [fault for fault in faults if fault.column != "location"]


def _read(
    path: Path, spec: InputTable, options: Options, summary: ImportSummary
) -> tuple[pd.DataFrame, Records, list[Fault], Header]:
    with opened(path, options) as sheets:
        sheet, header = find_table(sheets, spec, options)
        grid = sheet.read(None)
    header.names += [""] * (grid.cells.shape[1] - len(header.names))
    _refuse_copy_of_workbook(header)
    where = f"the header on line {grid.lines[header.row]}" if header.row >= 0 else "no header"
    summary.notes += [f"Read as {sheet.description}, with {where}.", *_columns(grid, header)]
    _refuse_overlooked(grid, header, spec, options)
    rows = data_rows(grid, header, spec, summary)
    if not len(rows):
        raise _NoRows("There are no rows of data under the header.")
    rows = filtered(grid, header, rows, options.where, summary)
    point_out(grid, header, rows, spec, options, summary)
    if grid.guessed:
        used = grid.cells[:, list(header.columns.values())][rows]
        codes = grid.cells[header.row, header.skus]
        confirm_encoding(grid, np.union1d(used, codes).tolist(), summary)
    records = records_of(grid, header, rows, spec, options.date_order, summary)
    frame, faults = converted(records, spec, options, grid.epoch, summary)
    if "lead_time_days" in frame:
        frame["lead_time_days"] *= _days_per_unit(grid, header, rows, summary)
    return frame, records, faults, header


def _refuse_copy_of_workbook(header: Header) -> None:
    if NOTE in header.names:
        raise ForecasterError(
            "This is a sheet of the planner's workbook, without the record of which cells were "
            "changed. Import the whole workbook, as .xlsx. To import every cell all the same, "
            f"delete the column {NOTE!r} and any that are not meant."
        )


def _days_per_unit(grid: Grid, header: Header, rows: Ints, summary: ImportSummary) -> float:
    """Of the lead time, by its header or by a row of units under that."""
    at, under = header.columns["lead_time_days"], header.row + 1
    unit = time_unit(header.names[at])
    if not unit and under not in rows and not looks_like_code(text := str(grid.row(under)[at])):
        unit = time_unit(text)
    if unit in (None, "days"):
        return 1.0
    summary.notes.append(
        f"{header.label(at)} is in {unit}: converted to days, at {DAYS_IN[unit]:.4g} each."
    )
    return DAYS_IN[unit]


def _columns(grid: Grid, header: Header) -> list[str]:
    found = [f"{name} = {header.label(at)}" for name, at in header.columns.items()]
    if header.date_parts:
        parts = " + ".join(map(header.label, header.date_parts))
        found.append(f"{'year' if header.months else 'date'} = {parts}")
    if months := list(header.months):
        span = f"{header.label(months[0])} to {header.label(months[-1])}"
        found.append(f"{counted(len(months), 'dated column')} from {span}")
    if skus := header.skus:
        span = f"{header.label(skus[0])} to {header.label(skus[-1])}"
        found.append(f"a column for each of {counted(len(skus), 'SKU')}, from {span}")
    unread = _unread(grid, header)
    return [f"Columns: {', '.join(found)}.", *[f"Not imported: {listed(unread)}."] * bool(unread)]


def _unread(grid: Grid, header: Header) -> list[str]:
    used = header.used
    filled = grid.filled(slice(header.row + 1, None))
    return [header.label(at) for at, any_ in enumerate(filled) if any_ and at not in used]


def _refuse_overlooked(grid: Grid, header: Header, spec: InputTable, options: Options) -> None:
    """Values under a header that was not recognised must not all become unknown."""
    for name in (column.name for column in spec.columns if column.blank_is_unknown):
        settled = header.months or name in header.columns or name in options.columns
        if not settled and (unread := _unread(grid, header)):
            raise UsageError(
                f"No column was recognised as {name}, and these were not read: {listed(unread)}. "
                f'Name it with --column "{name}=HEADER", or pass --column {name}= if it is unknown.'
            )


def _contradictions(frame: pd.DataFrame, keys: Ints, lines: Ints, spec: InputTable) -> list[Fault]:
    """Rows may repeat a key, as a ledger repeats its items, but must then agree."""
    optional = {column.name for column in spec.columns if not column.required}
    telling = {column.name for column in spec.columns if column.blank_is_unknown}

    def fault(name: str) -> Fault:
        values = frame[name].fillna(np.inf) if name in telling else frame[name]  # blank is a value
        cure = f" (--column {name}= ignores it)" * (name in optional - telling)
        first = values.groupby(keys).transform("first")

        def explain(at: int) -> str:
            line = lines[((keys == keys[at]) & values.notna()).argmax()]
            same = " and ".join(part for part in spec.key if part in frame)
            return f"line {line} has the same {same} but another {name}{cure}"

        return Fault((values.notna() & (values != first)).to_numpy() & (keys >= 0), explain)

    return [fault(name) for name in frame.columns if name not in spec.key]


def _usable(
    records: Records, faults: list[Fault], header: Header, options: Options, summary: ImportSummary
) -> Bools:
    bad = np.any([fault.records for fault in faults], axis=0)
    keep = ~bad & ~records.absent
    if bad.any():
        lines, firsts = np.unique(records.lines[bad], return_index=True)
        examples = "".join(
            f"\n  line {records.lines[at]}: {next(f for f in faults if f.records[at]).explain(at)}"
            for at in np.flatnonzero(bad)[firsts[:_EXAMPLES]]
        )
        what = f"{counted(len(lines), 'row')} of {len(np.unique(records.lines)):,}"
        if not (options.skip_bad_rows and keep.any()):
            cure = ", or pass --skip-bad-rows to import the rest" if keep.any() else ""
            raise ForecasterError(
                f"{what} cannot be used, so nothing was imported. "
                f"{_wrong_column(faults, header) or f'Correct the file{cure}.'}{examples}"
            )
        summary.warnings.append(f"Left out what cannot be used in {what}.{examples}")
    if not keep.any():
        raise ForecasterError("Every cell under the header is empty.")
    return keep


def _wrong_column(faults: list[Fault], header: Header) -> str | None:
    """A column that fails in most rows is more likely the wrong one than a damaged one."""
    others = [at for at, text in enumerate(header.names) if text and at not in header.used]
    for fault in faults:
        name = fault.column or ""
        if name in header.columns and others and fault.records.mean() > 0.5:
            better = next((header.names[at] for at in header.likely(name, others)), "HEADER")
            return (
                f"If {header.label(header.columns[name])} is not the {name}, name the column that "
                f'is with --column "{name}={better}". Otherwise correct the file.'
            )
    return None
