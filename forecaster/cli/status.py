"""`forecaster status`."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from datetime import date, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from forecaster.cli.options import Config, Db, settings_from
from forecaster.errors import ForecasterError, UsageError
from forecaster.words import counted

if TYPE_CHECKING:
    from forecaster.warehouse.output.health import Status


def command(
    db: Db = None,
    config: Config = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object.")] = False,
) -> None:
    """Say whether the forecast is fresh and the last run succeeded. Exit 1 if not."""
    settings = settings_from(db, config)
    from sqlalchemy.exc import DBAPIError

    from forecaster.warehouse.connection.error_text import in_words
    from forecaster.warehouse.output.health import Status, read_status

    try:
        status = read_status(settings)
    except UsageError:
        raise
    except (ForecasterError, DBAPIError) as error:  # a monitor wants its answer all the same
        status = Status((in_words(error),))
    if as_json:
        answer = {"healthy": not status.problems, **asdict(status)}
        typer.echo(json.dumps(answer, indent=2, default=_iso))
    else:
        typer.echo("\n".join(_lines(status)))
    if status.problems:
        raise typer.Exit(1)


def _iso(value: date) -> str:
    return value.isoformat(timespec="seconds") if isinstance(value, datetime) else str(value)


def _lines(status: "Status") -> Iterator[str]:
    """The verdict first: many monitors show one line only."""
    yield from (f"PROBLEM: {problem}" for problem in status.problems)
    if not status.problems:
        yield "OK: the forecast is fresh, and the last full run succeeded."
    if shown := status.published:
        yield (
            f"Published: run {shown.run_id}, {counted(shown.sku_count or 0, 'SKU')} "
            f"as of {shown.as_of}, {status.age_hours:,.1f} hours ago."
        )
        yield from (f"Warning: {warning}" for warning in shown.warnings)
    if running := status.running:
        yield f"Running: run {running.run_id}, since {running.started_at:%Y-%m-%d %H:%M} UTC."
