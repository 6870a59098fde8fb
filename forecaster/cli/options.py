"""Options that several commands share."""

import getpass
from datetime import date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from forecaster.cli.values import a_day, a_whole_number

if TYPE_CHECKING:
    from forecaster.settings import Settings

Db = Annotated[
    str | None,
    typer.Option("--db", metavar="URL", help="The database, such as sqlite:///warehouse.db."),
]
Config = Annotated[
    Path | None,
    typer.Option("--config", metavar="FILE", help="Settings. Default: forecaster.toml, if here."),
]
AsOf = Annotated[
    datetime | None,
    typer.Option(
        "--as-of",
        parser=a_day,
        metavar="YYYY-MM-DD",
        help="Use only movements before this day. Default: today.",
    ),
]
Horizon = Annotated[
    int | None,
    typer.Option(
        "--horizon", parser=a_whole_number, metavar="N", help="Months ahead. Default: 12."
    ),
]
Workers = Annotated[
    int | None,
    typer.Option(
        "--workers", parser=a_whole_number, metavar="N", help="Processes. Default: one per core."
    ),
]
SKU_HELP = "A code. If it starts with a dash, put `--` before it, after all options."


def settings_from(
    db: str | None, config: Path | None, flags: dict[str, Any] | None = None
) -> "Settings":
    from forecaster.settings import load_settings

    return load_settings(config, {"db": db, **(flags or {})})


def day(as_of: datetime | None) -> date:
    return as_of.date() if as_of else date.today()


def login() -> str | None:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # a container's user may have no name
        return None
