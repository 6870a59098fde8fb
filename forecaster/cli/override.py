"""`forecaster override`."""

from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Annotated

import typer

from forecaster.cli.options import SKU_HELP, Config, Db, login, settings_from
from forecaster.cli.values import Quantity, a_quantity, some_months
from forecaster.errors import UsageError, did_you_mean
from forecaster.words import counted

if TYPE_CHECKING:
    import pandas as pd

    from forecaster.settings import Settings


@dataclass(frozen=True)
class _Chosen:
    """The SKUs and months that the command is about. None is all of them."""

    sku: str | None
    family: str | None
    months: list[date] | None

    def __str__(self) -> str:
        ends = dict.fromkeys(f"{self.months[at]:%Y-%m}" for at in (0, -1)) if self.months else ()
        parts = self.sku, self.family and f"--family {self.family}", "..".join(ends)
        return " ".join(["override", *filter(None, parts)])


def command(
    sku: Annotated[
        str | None, typer.Argument(metavar="SKU", help=f"{SKU_HELP} Leave it out with --family.")
    ] = None,
    month: Annotated[
        str | None,
        typer.Argument(metavar="YYYY-MM", help="The month, or a range: 2026-04..2026-06."),
    ] = None,
    quantity: Annotated[
        str | None,
        typer.Argument(
            metavar="QUANTITY",
            help="Each month's forecast, zero or more; or a change to it, such as +20% or -10%.",
        ),
    ] = None,
    family: Annotated[
        str | None, typer.Option(metavar="NAME", help="Every SKU of this family.")
    ] = None,
    note: Annotated[str | None, typer.Option(metavar="TEXT", help="Why.")] = None,
    author: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="Who; by default your login. Or whose overrides to list or clear."
        ),
    ] = None,
    clear: Annotated[
        bool,
        typer.Option(
            "--clear",
            help="Remove the overrides of a SKU, family or author. Past ones only if named.",
        ),
    ] = False,
    undo: Annotated[
        str | None,
        typer.Option(
            metavar="BATCH", help="Take back one import or command, by its number or file name."
        ),
    ] = None,
    batches: Annotated[
        bool, typer.Option("--batches", help="List the imports and commands, with their numbers.")
    ] = False,
    db: Db = None,
    config: Config = None,
) -> None:
    """Set forecasts by hand, or take that back. Without a quantity, list overrides."""
    if family is not None:
        if quantity is not None:
            raise UsageError("Give a SKU or --family, not both.")
        sku, month, quantity = None, sku, month
    chosen = _Chosen(sku, family, None if month is None else some_months(month))
    amount = None if quantity is None else a_quantity(quantity)
    if (undo is not None or batches) and any([sku, family, note, author, clear, undo and batches]):
        raise UsageError("--undo and --batches each stand alone.")
    if clear and (amount or not (sku or family or author)):
        raise UsageError(
            "--clear takes a SKU, --family or --author, and perhaps months, but no quantity."
        )
    if note and not amount:
        raise UsageError("--note needs a SKU, a month and a quantity.")
    settings = settings_from(db, config)
    if undo is not None:
        _undo(settings, undo)
    elif batches:
        _show_batches(settings)
    elif clear:
        _clear(settings, chosen, author)
    elif amount:
        _set(settings, chosen, amount, author or login(), note)
    else:
        _show(_listed(settings, chosen, author))


def _set(
    settings: "Settings", chosen: _Chosen, amount: Quantity, author: str | None, note: str | None
) -> None:
    from forecaster.warehouse.output.batches import Origin
    from forecaster.warehouse.output.set_overrides import set_overrides

    rows = _new_quantities(settings, chosen, amount).assign(author=author, note=note)
    if rows.empty:
        typer.echo("That changes no forecast.")
        return
    batch, _ = set_overrides(settings, rows, Origin(f"{chosen} {amount}", author))
    if chosen.sku is not None:
        _show(_listed(settings, chosen))
    if batch:
        skus = counted(rows["sku"].nunique(), "SKU")
        typer.echo(f"Set {counted(len(rows), 'override')} of {skus}, as batch {batch}.")


def _new_quantities(settings: "Settings", chosen: _Chosen, amount: Quantity) -> "pd.DataFrame":
    import pandas as pd

    from forecaster.warehouse.output.read_views import read_published, read_view

    assert chosen.months
    if chosen.family is not None and not amount.is_percentage:
        raise UsageError("A family takes a percentage, such as +20%. A quantity is for one SKU.")
    skus = _skus(settings, chosen)
    columns = ["sku", "month_start", "quantity"]
    rows = read_published(settings, lambda db: read_view(db, "forecast_current", skus, columns))
    months = rows["month_start"].dt.date
    if chosen.months[0] < months.min():
        raise UsageError(
            f"{chosen.months[0]:%Y-%m} is over: the forecast begins with {months.min():%Y-%m}."
        )
    if not amount.is_percentage:
        return pd.DataFrame(
            {"sku": skus[0], "month_start": chosen.months, "quantity": amount.number}
        )
    if chosen.months[-1] > months.max():
        raise UsageError(
            f"{chosen.months[-1]:%Y-%m} has no forecast to take a percentage of: the forecast ends "
            f"with {months.max():%Y-%m}."
        )
    # A forecast of zero is left free to move.
    rows = rows[months.isin(chosen.months) & (rows["quantity"] * amount.number != 0)]
    return rows.assign(quantity=(rows["quantity"] * (1 + amount.number / 100)).round(6))


def _skus(settings: "Settings", chosen: _Chosen) -> list[str]:
    """As published. A mistyped code or family is an error."""
    from forecaster.history.codes import Codes
    from forecaster.warehouse.output.read_views import read_published, read_view
    from forecaster.warehouse.output.sku_lookup import published_code

    if (code := chosen.sku) is not None:
        codes = Codes(settings.source.case_sensitive_codes)
        return [read_published(settings, lambda db: published_code(db, code, codes))]
    rows = read_published(
        settings, lambda db: read_view(db, "forecast_sku_current", columns=["sku", "family"])
    ).dropna()
    name = (chosen.family or "").strip()
    members = [sku for sku, family in rows.to_numpy() if family.casefold() == name.casefold()]
    if not members:
        raise UsageError(f"No SKU is of the family {name!r}.{did_you_mean(name, rows['family'])}")
    return members


def _listed(settings: "Settings", chosen: _Chosen, author: str | None = None) -> "pd.DataFrame":
    from forecaster.history.codes import Codes
    from forecaster.warehouse.output.read_views import read_published, read_view

    codes = Codes(settings.source.case_sensitive_codes)
    rows = read_published(settings, lambda db: read_view(db, "forecast_overrides_current"))
    rows = rows.sort_values(["sku", "month_start"])
    if author is not None:
        authors = rows["author"].fillna("")
        rows = rows[Codes().find(authors, [author]) == 0]
        if rows.empty:
            raise UsageError(f"No override is by {author!r}.{did_you_mean(author, authors)}")
    if chosen.family is not None:
        rows = rows[codes.find(rows["sku"], _skus(settings, chosen)) >= 0]
    elif chosen.sku is not None:
        rows = rows[codes.find(rows["sku"], [chosen.sku]) == 0]
        if rows.empty:
            _skus(settings, chosen)  # a mistyped code is an error, not an empty list
    return rows if chosen.months is None else rows[rows["month_start"].dt.date.isin(chosen.months)]


def _clear(settings: "Settings", chosen: _Chosen, author: str | None) -> None:
    from forecaster.warehouse.output.batches import Origin
    from forecaster.warehouse.output.set_overrides import clear_overrides

    rows = _listed(settings, chosen, author)
    if chosen.months is None:
        rows = rows[rows["status"] != "past"]
    name = f"{chosen} --clear" + (f" --author {author}" if author else "")
    cells = zip(rows["sku"], rows["month_start"].dt.date, strict=True)
    count = clear_overrides(settings, cells, Origin(name, login()))
    typer.echo(f"Cleared {counted(count, 'override')}.")


def _undo(settings: "Settings", which: str) -> None:
    from forecaster.files.planner_workbook.values import named
    from forecaster.warehouse.output.undo import undo
    from forecaster.words import listed

    undone = undo(settings, which, login())
    if undone.left:
        cells = listed(f"({named(target)})" for target in undone.left)
        typer.echo(f"Warning: These have been changed again since, and stay: {cells}.", err=True)
    typer.echo(
        f"Took back {counted(undone.count, 'change')} of batch {undone.batch_id}, {undone.name}."
    )


def _show_batches(settings: "Settings") -> None:
    from forecaster.cli.table_text import print_table
    from forecaster.warehouse.output.read_views import read_published
    from forecaster.warehouse.output.undo import list_batches

    batches = read_published(settings, list_batches)
    rows = [(number, f"{at:%Y-%m-%d %H:%M}", *rest) for number, at, *rest in batches]
    print_table(["Batch", "Made (UTC)", "File or command", "Author", "Changes", "Undone by"], rows)


def _show(rows: "pd.DataFrame") -> None:
    from forecaster.cli.table_text import print_table

    if rows.empty:
        typer.echo("No overrides.")
        return
    shown = rows.assign(
        month_start=rows["month_start"].dt.strftime("%Y-%m"),
        set_at=rows["set_at"].dt.strftime("%Y-%m-%d %H:%M"),
    )
    print_table(
        ["SKU", "Month", "Quantity", "Statistical", "Status", "Author", "Note", "Set (UTC)"],
        shown.to_numpy(),
    )
