"""Rows of a report that are not data: totals, repeated headers, units, footers and receipts."""

import re
from dataclasses import replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints
from forecaster.errors import ForecasterError
from forecaster.files.grid import Cell, Grid, text_of
from forecaster.files.header import Header
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.files.numbers import read_numbers
from forecaster.files.vocabulary import GOODS_IN, GOODS_OUT, TOTAL, fold, words
from forecaster.inputs import InputTable
from forecaster.words import listed

_RULE = re.compile(r"[-=_ ]*|[(\[].*[)\]]")
_UNLABELLED = ("", "*", "**")  # SAP stars its totals


def data_rows(grid: Grid, header: Header, spec: InputTable, summary: ImportSummary) -> Ints:
    """The grid's rows that hold data. The user is told of each kind that is left out."""
    rows = np.arange(header.row + 1, len(grid.lines))
    if header.skus:  # judged as a table of months would be, with the date as each row's label
        label, amounts = min(header.used - set(header.skus)), dict.fromkeys(header.skus, "")
        header = replace(header, columns={"sku": label}, date_parts=[], months={**amounts})
    required = [c.name for c in spec.columns if c.required and c.name in header.columns]
    for what, find in (
        ("a repeated header", _repeats),
        ("units or a rule", _units),
        ("a footer", _footers),
        ("a total", _totals),
        ("a total of like rows", _group_totals),
        ("a receipt", _receipts),
    ):
        if len(rows) and (found := find(grid, header, required, rows)).any():
            first = " ".join(text_of(cell) for cell in grid.row(rows[found][0]) if cell != "")
            lines = listed(grid.lines[rows[found]], 8)
            summary.notes.append(f"Left out as {what}: line {lines} ({shown(first)}).")
            rows = rows[~found]
    codes = grid.field(grid.cells[rows, header.columns[required[0]]]).values
    if required[0] == "sku" and (doubtful := list(filter(_mentions_total, codes))):
        summary.warnings.append(
            f"Taken for SKUs, not totals: {listed(map(shown, doubtful), 5)}. If they are totals, "
            "leave them out with --where and !=."
        )
    return rows


def _repeats(grid: Grid, header: Header, required: list[str], rows: Ints) -> Bools:
    """Copies of the header. Under one with other months or another order, rows would be misread."""
    if header.row < 0:
        return np.zeros(len(rows), dtype=bool)
    top = grid.cells[header.row]
    copies = (grid.cells == top).all(axis=1)[rows]
    names = [name for name in top[[header.columns[name] for name in required]] if name]
    alike = np.all([(grid.cells == name).any(axis=1)[rows] for name in names], axis=0)
    if len(names) + bool(header.months) > 1 and (others := rows[alike & ~copies]).size:
        raise ForecasterError(
            f"Another table, with another header, starts on line {grid.lines[others[0]]}. "
            "Give it a file or a sheet of its own."
        )
    return copies


def _units(grid: Grid, header: Header, required: list[str], rows: Ints) -> Bools:
    cells = [str(cell) for cell in grid.row(rows[0])]
    others = [*header.columns.values(), *header.months, *header.date_parts]
    bare = _RULE.fullmatch(cells[header.columns[required[0]]])
    return (rows == rows[0]) & bool(bare and not any(re.search(r"\d", cells[at]) for at in others))


def _footers(grid: Grid, header: Header, required: list[str], rows: Ints) -> Bools:
    """Last rows with one cell of prose. A lone code is more likely a row that was cut short."""
    found = np.zeros(len(rows), dtype=bool)
    lone_codes_are_rows = len(required) == 1 and not header.months
    for at in range(len(rows) - 1, 0, -1):
        filled = [cell for cell in grid.row(rows[at]) if cell != ""]
        prose = r"\(.* .*\)|\W+" if lone_codes_are_rows else r".* .*|\W+"
        if len(filled) > 1 or not (isinstance(filled[0], str) and re.fullmatch(prose, filled[0])):
            break
        found[at] = True
    return found


def _totals(grid: Grid, header: Header, required: list[str], rows: Ints) -> Bools:
    """A row that could be data is a total only if it adds up, for TOTAL is also a brand."""
    code = grid.field(grid.cells[rows, header.columns[required[0]]])
    blank, called = code.test(lambda cell: cell == ""), code.test(_is_total)
    called[blank] = grid.field(grid.cells[rows[blank]]).test(_is_total).any(axis=1)
    amounts = list(header.months) or [at for n, at in header.columns.items() if n == "quantity"]
    if not amounts:
        wordy = grid.field(grid.cells[rows[-1]]).test(lambda c: re.search(r"[^\W\d]", str(c)))
        return called & (rows == rows[-1]) & (wordy.sum() == 1)
    undated = np.ones(len(rows), dtype=bool)
    if not header.months:
        at = header.date_parts[1] if header.date_parts else header.columns[required[1]]
        when = grid.field(grid.cells[rows, at])
        called |= when.test(_mentions_total)
        undated = when.test(lambda cell: cell == "" or _mentions_total(cell))
    certain = called & undated
    possible = (called | code.test(_mentions_total) | (blank & undated)) & ~certain
    if possible.any():
        cells = grid.field(grid.cells[:, amounts][rows])
        for mark in ("point", "comma"):
            numbers = np.nan_to_num(read_numbers(cells.values, mark))[cells.which]
            certain |= _adding_up(numbers, certain, possible, called | undated)
    return certain


def _adding_up(numbers: Floats, certain: Bools, possible: Bools, likely: Bools) -> Bools:
    """Possible totals that equal the rows since the last total, or all rows above, or all below.

    To equal a single row is chance, unless the row was `likely` a total anyway.
    """
    found = np.zeros(len(numbers), dtype=bool)
    running = np.cumsum(numbers, axis=0)
    totals, start, start_sum = np.zeros(numbers.shape[1]), 0, np.zeros(numbers.shape[1])
    for at in np.flatnonzero(certain | possible).tolist():
        above = running[at] - numbers[at]
        sums = [(above - start_sum, at - start), (above - totals, at)]
        if at == 0:
            sums.append((running[-1] - numbers[0], len(numbers) - 1))
        found[at] = certain[at] or any(
            count >= (1 if likely[at] else 2)
            and sum_.any()
            and np.allclose(numbers[at], sum_, 1e-9)
            for sum_, count in sums
        )
        if found[at]:
            totals, start, start_sum = totals + numbers[at], at + 1, running[at]
    return found


def _group_totals(grid: Grid, header: Header, required: list[str], rows: Ints) -> Bools:
    """Rows with no code or date that sum the rows which share a cell, as SAP's do for each unit."""
    found = np.zeros(len(rows), dtype=bool)
    if "quantity" not in required or header.months:
        return found
    amount = header.columns["quantity"]
    labels = [header.columns[name] for name in required if name != "quantity"] + header.date_parts
    bare = np.all(
        [grid.field(grid.cells[rows, at]).test(lambda c: c in _UNLABELLED) for at in labels], axis=0
    )
    if not bare.any():
        return found
    cells = grid.field(grid.cells[rows, amount])
    shared = [at for at, filled in enumerate(grid.filled(rows[bare])) if filled and at != amount]
    for mark in ("point", "comma"):
        numbers = read_numbers(cells.values, mark)[cells.which]
        for at in shared:
            group = grid.cells[rows, at]
            sums = np.bincount(group[~bare], np.nan_to_num(numbers[~bare]), len(grid.values))
            found |= bare & (group > 0) & np.isclose(numbers, sums[group], 1e-9)
    return found


def _receipts(grid: Grid, header: Header, required: list[str], rows: Ints) -> Bools:
    """Beside "Quantity Out", the rows that have only a "Quantity In"."""
    out = header.columns.get("quantity")
    ins = [at for at, name in enumerate(header.names) if fold(name) in GOODS_IN]
    if out is None or not ins or fold(header.names[out]) not in GOODS_OUT:
        return np.zeros(len(rows), dtype=bool)
    return (grid.cells[rows, out] == 0) & (grid.cells[rows, ins[0]] != 0)


def _is_total(cell: Cell) -> bool:
    return fold(cell) in TOTAL


def _mentions_total(cell: Cell) -> bool:
    return isinstance(cell, str) and not TOTAL.isdisjoint(words(cell))
