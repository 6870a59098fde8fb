"""`forecaster export`."""

from pathlib import Path
from typing import Annotated

import typer

from forecaster.cli.exits import stopping_on_signals
from forecaster.cli.options import Config, Db, settings_from
from forecaster.words import counted


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Its name ends in .xlsx or .csv.")],
    sheet: Annotated[
        str | None,
        typer.Option(
            metavar="forecast|orders|alerts|accuracy",
            help="Only this table. Default: all in a workbook, the forecast in CSV.",
        ),
    ] = None,
    db: Db = None,
    config: Config = None,
) -> None:
    """Write the published forecasts to an Excel or CSV file."""
    settings = settings_from(db, config)
    from forecaster.report.export import export

    with stopping_on_signals():
        counts = export(settings, file, sheet)
    tables = ", ".join(f"{name} ({counted(count, 'row')})" for name, count in counts.items())
    typer.echo(f"Wrote {file}: {tables}.")
