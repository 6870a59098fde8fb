"""`forecaster report`."""

from pathlib import Path
from typing import Annotated

import typer

from forecaster.cli.exits import stopping_on_signals
from forecaster.cli.options import Config, Db, settings_from
from forecaster.errors import UsageError


def command(
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The folder. Default: the setting report.folder."),
    ] = None,
    db: Db = None,
    config: Config = None,
) -> None:
    """Write the published forecasts as web pages that need no server."""
    settings = settings_from(db, config)
    if (folder := out or settings.report.folder) is None:
        raise UsageError("Name the report's folder: with --out, or the setting `report.folder`.")
    from forecaster.report.site import write_report

    with stopping_on_signals():
        page = write_report(settings, folder)
    typer.echo(f"Wrote the report. Open {page.absolute()} in a browser.")
