"""Keep the rows that `--where` asks for."""

import re
from collections import defaultdict

import numpy as np

from forecaster.arrays import Ints
from forecaster.errors import UsageError
from forecaster.files.grid import Field, Grid, text_of
from forecaster.files.header import Header
from forecaster.files.import_summary import ImportSummary, shown
from forecaster.words import counted, listed

_CONDITION = re.compile(r"(.+?)(!?=)(.*)")


def filtered(
    grid: Grid, header: Header, rows: Ints, conditions: tuple[str, ...], summary: ImportSummary
) -> Ints:
    """A column's `=` values are alternatives; everything else must hold at once."""
    wanted: defaultdict[tuple[int, bool], set[str]] = defaultdict(set)
    for condition in conditions:
        if not (parts := _CONDITION.fullmatch(condition)):
            raise UsageError(f"--where takes HEADER=VALUE or HEADER!=VALUE, not {condition!r}.")
        places = header.find(parts[1].strip())
        if not places:
            raise UsageError(f"--where: {header.absent(parts[1].strip())}")
        if len(places) > 1:
            raise UsageError(f"Several columns are {parts[1]!r}: use, say, #{places[0] + 1}.")
        wanted[places[0], parts[2] == "="].add(parts[3].strip().casefold())
    keep = np.ones(len(rows), dtype=bool)
    for (at, equal), values in wanted.items():
        column = grid.field(grid.cells[rows, at])
        texts = [text_of(cell).casefold() for cell in column.values]
        if unseen := values - set(texts):
            summary.warnings.append(
                f"No row has {listed(map(shown, sorted(unseen)))} in {header.label(at)}. "
                f"It holds {tally(column)}."
            )
        keep &= np.array([text in values for text in texts])[column.which] == equal
    if conditions and not keep.any():
        raise UsageError(" ".join(["No row passes --where.", *summary.warnings]))
    if conditions:
        summary.notes.append(f"--where kept {keep.sum():,} of {counted(len(rows), 'row')}.")
    return rows[keep]


def chosen_by(header: Header, conditions: tuple[str, ...]) -> set[int]:
    """The columns for which `--where` names the values to keep."""
    parts = filter(None, map(_CONDITION.fullmatch, conditions))
    return {at for part in parts if part[2] == "=" for at in header.find(part[1].strip())}


def tally(column: Field) -> str:
    counts = np.bincount(column.which)
    order = np.argsort(-counts, kind="stable")
    return listed((f"{shown(text_of(column.values[at]))} ({counts[at]:,})" for at in order), 8)
