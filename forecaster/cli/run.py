"""`forecaster run`."""

from contextlib import suppress
from typing import Annotated

import typer

from forecaster.cli.exits import stopping_on_signals
from forecaster.cli.options import AsOf, Config, Db, Horizon, Workers, day, settings_from
from forecaster.cli.progress import showing_progress
from forecaster.errors import ForecasterError
from forecaster.words import counted

_FORCED = {"feed.check": False, "run.max_failed_share": 1}


def command(
    db: Db = None,
    config: Config = None,
    sku: Annotated[
        list[str] | None, typer.Option(metavar="CODE", help="Only this SKU. May be repeated.")
    ] = None,
    as_of: AsOf = None,
    horizon: Horizon = None,
    policy: Annotated[
        str | None,
        typer.Option(metavar="auto|classic", help="How models are chosen. Default: auto."),
    ] = None,
    model: Annotated[str | None, typer.Option(metavar="NAME", help="Use this one model.")] = None,
    workers: Workers = None,
    force: Annotated[
        bool,
        typer.Option(
            "--force",
            help="Publish despite a suspect feed, a large change from the last run, "
            "or many failed SKUs.",
        ),
    ] = False,
) -> None:
    """Forecast every SKU, or the named ones, and publish the result."""
    flags = {
        "forecast.horizon": horizon,
        "forecast.policy": policy,
        "forecast.model": model,
        "compute.workers": workers,
        **(_FORCED if force else {}),
    }
    summary = None
    try:
        with stopping_on_signals():
            settings = settings_from(db, config, flags)
            from forecaster.models.registry import model_named
            from forecaster.service import unattended

            if model:  # a slip of the hand is no failed run
                model_named(model)
            with showing_progress() as progress:
                summary = unattended.run(settings, day(as_of), sku or (), progress)
    except KeyboardInterrupt:
        if summary is None:
            raise ForecasterError("The run was stopped before it published.") from None
    with suppress(OSError):  # a full log disk must not turn a published run into a failure
        for warning in summary.warnings:
            typer.echo(f"Warning: {warning}", err=True)
        typer.echo(
            f"Published run {summary.run_id}: {counted(summary.skus, 'SKU')} "
            f"as of {summary.as_of}, {summary.fallbacks:,} on a fallback model."
        )
