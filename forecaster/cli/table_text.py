"""Print tables in which users' text stays text."""

from collections.abc import Iterable, Sequence
from numbers import Real

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text


def print_table(
    headers: Sequence[str], rows: Iterable[Sequence[object]], decimals: int = 1
) -> None:
    """Numbers are right-aligned; None and NaN are blank."""
    cells = [list(row) for row in rows]
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for i, header in enumerate(headers):
        numeric = any(isinstance(row[i], Real) for row in cells)
        table.add_column(Text(header), justify="right" if numeric else "left", overflow="fold")
    for row in cells:
        table.add_row(*(Text(_shown(value, decimals)) for value in row))
    console = Console()
    if not console.is_terminal:
        console.width = 160
    console.print(table)


def _shown(value: object, decimals: int) -> str:
    if value is None or value != value:
        return ""
    return f"{value:,.{decimals}f}" if isinstance(value, float) else str(value)
