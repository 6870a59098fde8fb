"""`forecaster run`."""

from typing import Annotated

import typer

from forecaster.cli.options import AsOf, Config, Db, Horizon, Workers, day, settings_from
from forecaster.cli.progress import showing_progress


def command(
    db: Db = None,
    config: Config = None,
    sku: Annotated[
        list[str] | None, typer.Option(metavar="CODE", help="Only this SKU. May be repeated.")
    ] = None,
    as_of: AsOf = None,
    horizon: Horizon = None,
    policy: Annotated[str | None, typer.Option(metavar="auto|classic")] = None,
    model: Annotated[str | None, typer.Option(metavar="NAME", help="Force one model.")] = None,
    workers: Workers = None,
) -> None:
    """Forecast every SKU, or the named ones, and publish the result."""
    flags = {
        "forecast.horizon": horizon,
        "forecast.policy": policy,
        "forecast.model": model,
        "compute.workers": workers,
    }
    settings = settings_from(db, config, flags)
    from forecaster import pipeline

    with showing_progress() as progress:
        summary = pipeline.run(settings, day(as_of), sku or (), progress)
    for warning in summary.warnings:
        typer.echo(f"Warning: {warning}", err=True)
    typer.echo(
        f"Published run {summary.run_id}: {summary.skus:,} SKU(s) as of {summary.as_of}, "
        f"{summary.fallbacks:,} on a fallback model."
    )
