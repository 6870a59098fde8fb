"""`forecaster override`."""

import getpass
from datetime import date, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from forecaster.cli.options import SKU_HELP, Config, Db, settings_from
from forecaster.cli.values import a_month, a_number
from forecaster.errors import UsageError
from forecaster.words import counted

if TYPE_CHECKING:
    import pandas as pd

    from forecaster.settings import Settings


def command(
    sku: Annotated[str | None, typer.Argument(metavar="SKU", help=SKU_HELP)] = None,
    month: Annotated[
        datetime | None,
        typer.Argument(parser=a_month, metavar="YYYY-MM", help="The month."),
    ] = None,
    quantity: Annotated[
        float | None,
        typer.Argument(parser=a_number, metavar="QUANTITY", help="Its forecast: zero or more."),
    ] = None,
    note: Annotated[str | None, typer.Option(metavar="TEXT", help="Why.")] = None,
    author: Annotated[
        str | None, typer.Option(metavar="NAME", help="Who. Default: your login.")
    ] = None,
    clear: Annotated[
        bool,
        typer.Option(
            "--clear", help="Remove the month's override, or all but the SKU's past ones."
        ),
    ] = False,
    db: Db = None,
    config: Config = None,
) -> None:
    """Set a month's forecast by hand. Without a quantity, list overrides."""
    if clear and (sku is None or quantity is not None):
        raise UsageError("--clear takes a SKU, and perhaps a month, but no quantity.")
    if quantity is None and (note or author):
        raise UsageError("--note and --author need a SKU, a month and a quantity.")
    settings = settings_from(db, config)
    first = month.date().replace(day=1) if month else None
    if sku is not None and first is not None and quantity is not None:
        _set(settings, sku, first, quantity, author or _login(), note)
    listed = _listed(settings, sku, first)
    if clear and sku is not None:
        from forecaster.warehouse.output.set_overrides import clear_overrides

        chosen = listed if first else listed[listed["status"] != "past"]
        count = clear_overrides(settings, sku, [day.date() for day in chosen["month_start"]])
        typer.echo(f"Cleared {counted(count, 'override')}.")
    elif listed.empty:
        typer.echo("No overrides.")
    else:
        _show(listed)


def _login() -> str | None:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # a container's user may have no name
        return None


def _set(
    settings: "Settings",
    sku: str,
    month: date,
    quantity: float,
    author: str | None,
    note: str | None,
) -> None:
    import pandas as pd

    from forecaster.history.codes import Codes
    from forecaster.warehouse.output.read_views import read_published, read_view
    from forecaster.warehouse.output.set_overrides import set_overrides
    from forecaster.warehouse.output.sku_lookup import published_code

    codes = Codes(settings.source.case_sensitive_codes)
    code = read_published(settings, lambda db: published_code(db, sku, codes))
    months = read_published(settings, lambda db: read_view(db, "forecast_current", [code]))
    begins = months["month_start"].min().date()
    if month < begins:
        raise UsageError(f"{month:%Y-%m} is over: the forecast begins with {begins:%Y-%m}.")
    row = {"sku": code, "month_start": month, "quantity": quantity, "author": author, "note": note}
    set_overrides(settings, pd.DataFrame([row]))


def _listed(settings: "Settings", sku: str | None, month: date | None) -> "pd.DataFrame":
    from forecaster.history.codes import Codes
    from forecaster.warehouse.output.read_views import read_published, read_view
    from forecaster.warehouse.output.sku_lookup import published_code

    codes = Codes(settings.source.case_sensitive_codes)
    rows = read_published(settings, lambda db: read_view(db, "forecast_overrides_current"))
    rows = rows.sort_values(["sku", "month_start"])
    if sku is not None:
        rows = rows[codes.find(rows["sku"], [sku]) == 0]
        if rows.empty:  # a mistyped code is an error, not an empty list
            read_published(settings, lambda db: published_code(db, sku, codes))
    return rows if month is None else rows[rows["month_start"].dt.date == month]


def _show(rows: "pd.DataFrame") -> None:
    from forecaster.cli.table_text import print_table

    shown = rows.assign(
        month_start=rows["month_start"].dt.strftime("%Y-%m"),
        set_at=rows["set_at"].dt.strftime("%Y-%m-%d %H:%M"),
    )
    print_table(
        ["SKU", "Month", "Quantity", "Statistical", "Status", "Author", "Note", "Set (UTC)"],
        shown.to_numpy(),
    )
