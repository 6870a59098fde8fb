"""The `forecaster` command. `main` is the way in, and each subcommand has a module.

Each parses, calls and prints. None imports anything heavy until it runs, so `--help` is instant.
"""

from importlib import import_module
from typing import Annotated

import typer

from forecaster import __version__
from forecaster.cli.exits import reporting_failures
from forecaster.cli.values import Command
from forecaster.garbage import collect_seldom

app = typer.Typer(
    help="Life-cycle demand forecasts for every SKU. New here? Try `forecaster demo`.",
    no_args_is_help=True,
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

for _name in (
    "demo", "check", "import_", "run", "schedule", "status",
    "explain", "override", "report", "export", "backtest", "analyse",
):  # fmt: skip
    app.command(_name.rstrip("_"), cls=Command)(import_module(f"{__name__}.{_name}").command)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"forecaster {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


def main() -> None:
    collect_seldom()
    with reporting_failures():
        app(prog_name="forecaster")
