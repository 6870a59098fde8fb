"""`forecaster import`."""

from pathlib import Path
from typing import Annotated

import typer

from forecaster.cli.options import Config, Db, login, settings_from
from forecaster.errors import UsageError
from forecaster.files.import_options import DateOrder, DecimalMark, Options, Scope


def _option(name: str, value: str | None, text: str) -> typer.models.OptionInfo:
    return typer.Option(name, metavar=value, help=text)


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="CSV (also gzipped) or .xlsx.")],
    table: Annotated[
        str,
        _option(
            "--table",
            "NAME",
            "movements, items, supersessions, stockouts, events, drivers, corrections, "
            "stock, on_order, closed_days or overrides.",
        ),
    ] = "movements",
    db: Db = None,
    config: Config = None,
    column: Annotated[
        list[str] | None,
        _option(
            "--column",
            "NAME=HEADER",
            "Name a column: sku=Part, year=Yr or sku=#2; family= ignores one. May be repeated.",
        ),
    ] = None,
    where: Annotated[
        list[str] | None,
        _option("--where", "HEADER=VALUE", "Only such rows; != leaves them out. May be repeated."),
    ] = None,
    sheet: Annotated[str | None, _option("--sheet", "NAME", "The workbook's sheet.")] = None,
    encoding: Annotated[str | None, _option("--encoding", "NAME", "Such as cp1250.")] = None,
    delimiter: Annotated[
        str | None, _option("--delimiter", "CHARACTER", "What separates the columns, or `tab`.")
    ] = None,
    date_order: Annotated[
        DateOrder | None, _option("--date-order", "dmy|mdy|ymd", "How to read 01/02/24.")
    ] = None,
    decimal: Annotated[
        DecimalMark | None, _option("--decimal", "point|comma", "The decimal mark.")
    ] = None,
    sales_are_negative: Annotated[
        bool, _option("--sales-are-negative", None, "Reverse every quantity's sign.")
    ] = False,
    skip_bad_rows: Annotated[
        bool, _option("--skip-bad-rows", None, "Leave out what cannot be read, and say so.")
    ] = False,
    add: Annotated[
        bool, _option("--add", None, "These are further sales in a period already stored.")
    ] = False,
    replace: Annotated[
        Scope | None,
        _option(
            "--replace",
            "skus|period|all",
            "Replace the file's SKUs in its period, its whole period, or the whole table.",
        ),
    ] = None,
    dry_run: Annotated[
        bool, _option("--dry-run", None, "Say what would happen, and change nothing.")
    ] = False,
    author: Annotated[
        str | None,
        _option("--author", "NAME", "Whose changes these are. Default: who saved the workbook."),
    ] = None,
) -> None:
    """Import a CSV or Excel file, or the changes in an exported workbook: all or nothing."""
    options = Options(
        columns=_pairs(column or []),
        where=tuple(where or ()),
        sheet=sheet,
        encoding=encoding,
        delimiter=delimiter,
        date_order=date_order,
        decimal=decimal,
        sales_are_negative=sales_are_negative,
        skip_bad_rows=skip_bad_rows,
        add=add,
        replace=replace,
        dry_run=dry_run,
        author=author,
        login=login(),
    )
    settings = settings_from(db, config)
    from forecaster.warehouse.imports.import_file import import_file

    summary = import_file(settings, file, table, options)
    for note in summary.notes:
        typer.echo(note)
    for warning in summary.warnings:
        typer.echo(f"Warning: {warning}", err=True)
    typer.echo(summary.result)


def _pairs(given: list[str]) -> dict[str, str]:
    columns = {}
    for pair in given:
        name, equals, header = (part.strip() for part in pair.partition("="))
        if not equals or name.lower() in columns:
            raise UsageError(f"--column takes NAME=HEADER, once for each name, not {pair!r}.")
        columns[name.lower()] = header
    return columns
