"""`forecaster demo`."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from forecaster.cli.options import settings_from
from forecaster.cli.progress import showing_progress

_TRIED = {"forecast", "lifecycle", "planning"}  # the user's databases must stay out of a demo


def command(
    db: Annotated[
        str | None, typer.Option(metavar="URL", help="A SQLite file to create. Default: a new one.")
    ] = None,
    config: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Try this file's [forecast], [lifecycle] and [planning]."
        ),
    ] = None,
) -> None:
    """Build a sample warehouse, forecast it and show the result."""
    from forecaster.cli.table_text import print_table
    from forecaster.demo import tour
    from forecaster.demo.past_runs import EARLIER_RUNS, run_demo
    from forecaster.demo.warehouse import claim_files
    from forecaster.inbox import LATEST

    today, own = date.today(), {}
    if config:
        own = settings_from(None, config).model_dump(include=_TRIED, exclude_defaults=True)
    files = claim_files(db)
    with showing_progress("Monthly runs") as progress:
        settings, summary = run_demo(files, today, own, progress)
    for warning in summary.warnings:
        typer.echo(f"Warning: {warning}", err=True)
    typer.echo(
        f"Forecast {summary.skus} exhaust parts in {files.database}, today and in each of the last "
        f"{EARLIER_RUNS} months.\nThey are generated, except for two real mufflers.\n"
    )
    months = min(settings.forecast.horizon, 12)
    headings = ["SKU", "Shows", "Phase", "Last 12", f"Next {months}", "Min. stock", "Last buy"]
    print_table(headings, tour.highlights(settings), decimals=0)
    typer.echo(f"\n{tour.orders(settings)}")
    typer.echo(
        "\nReal mufflers: L. F. Peschechera, University of Padua, 2004 (dates moved to today).\n"
        f"\nOpen the report in a browser:\n  {(files.report / 'index.html').absolute().as_uri()}\n"
        f"\nChange the plan in {files.inbox / LATEST}, and the next full run takes it.\n"
        "\nTry next:"
    )
    for line in tour.commands(files, today):
        typer.echo(f"  {line}")
