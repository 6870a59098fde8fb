"""Warn of columns that are not imported, but that change what the rows mean."""

import numpy as np

from forecaster.arrays import Ints
from forecaster.files import vocabulary
from forecaster.files.dates import may_be_date
from forecaster.files.filters import chosen_by, tally
from forecaster.files.grid import Field, Grid, text_of
from forecaster.files.header import Header
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.files.vocabulary import CANCELLED, fold, header_words, words
from forecaster.inputs import ITEMS, MOVEMENTS, InputTable

_FEW_VALUES = 30  # a column with more holds no kind or status


def point_out(
    grid: Grid,
    header: Header,
    rows: Ints,
    spec: InputTable,
    options: Options,
    summary: ImportSummary,
) -> None:
    settled = header.used | chosen_by(header, options.where)
    for at in sorted(set(range(len(header.names))) - settled):
        column = grid.field(grid.cells[rows, at])
        if spec is MOVEMENTS:
            warning = _not_sales(header, at, column, bool(options.where))
            warning = warning or _mixed_units(grid, header, rows, at)
        else:
            warning = _dates_left_out(header, at, column, spec, options)
        if warning:
            summary.warnings.append(warning)


def _not_sales(header: Header, at: int, column: Field, filtered: bool) -> str | None:
    """A ledger holds purchases and cancelled lines too, and nothing else would give them away."""
    said = set(header_words(header.names[at]))
    name = header.names[at] or f"#{at + 1}"
    few = column.values if len(column.values) <= _FEW_VALUES else []
    cancelled = [
        value
        for value in few
        if fold(value) in CANCELLED or (said & vocabulary.STATUS and CANCELLED & {*words(value)})
    ]
    if cancelled:
        cure = f'Leave out cancelled ones with --where "{name}!={text_of(cancelled[0])}".'
    elif len(column.values) > 1 and (
        said & CANCELLED
        or (said & vocabulary.KIND and not filtered)
        or (said & vocabulary.STATUS and not filtered and not _all_settled(column))
    ):
        cure = f'If only some are sales, choose them with --where "{name}=VALUE".'
    else:
        return None
    return f"Every row is taken as a sale, but {header.label(at)} holds {tally(column)}. {cure}"


def _all_settled(column: Field) -> bool:
    return {fold(value) for value in column.values} <= vocabulary.SETTLED


def _mixed_units(grid: Grid, header: Header, rows: Ints, at: int) -> str | None:
    if fold(header.names[at]) not in vocabulary.UNIT_OF_MEASURE or "sku" not in header.columns:
        return None
    # Where a file has both, SAP's unit of entry says nothing of its plain `Quantity`.
    amount = header.names[header.columns["quantity"]] if "quantity" in header.columns else ""
    if fold(header.names[at]) in ("unitentry", "eun") and "in" not in words(amount):
        return None
    pairs = grid.cells[:, [header.columns["sku"], at]][rows].astype(np.int64)
    distinct = np.unique((pairs[:, 0] * len(grid.values) + pairs[:, 1])[pairs[:, 1] > 0])
    skus, units = np.unique(distinct // len(grid.values), return_counts=True)
    if not (units > 1).any():
        return None
    example = shown(text_of(grid.values[skus[units.argmax()]]))
    return (
        f"Some SKUs, such as {example}, have several units in {header.label(at)}, and their "
        "quantities are added as they stand. Export the quantity in the base unit."
    )


def _dates_left_out(
    header: Header, at: int, column: Field, spec: InputTable, options: Options
) -> str | None:
    """Without its date, a change applies at once, and an event has no end."""
    given = {*header.columns, *options.columns}
    lacking = [c.name for c in spec.columns if c.kind == "date" and c.name not in given]
    cells = [cell for cell in column.values if cell != ""]
    # A list of items is full of dates that mean nothing here, such as when a row was made.
    if spec is ITEMS or header.date_parts or header.months or not (lacking and cells):
        return None
    if not all(map(may_be_date, cells[:_FEW_VALUES])):
        return None
    name = header.names[at] or f"#{at + 1}"
    return (
        f"{header.label(at)} holds dates, but no column was recognised as {lacking[0]}. "
        f'If it is that, pass --column "{lacking[0]}={name}".'
    )
