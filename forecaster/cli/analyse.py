"""`forecaster analyse`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from forecaster.cli.options import SKU_HELP, AsOf, Config, Db, day, settings_from
from forecaster.errors import UsageError
from forecaster.files.import_options import DecimalMark

if TYPE_CHECKING:
    from forecaster.settings.studies import ModelOptions


def _option(name: str, metavar: str | None, text: str, **more: Any) -> Any:
    return typer.Option(name, metavar=metavar, help=text, show_default=False, **more)


def command(
    sku: Annotated[str | None, typer.Argument(metavar="SKU", help=SKU_HELP)] = None,
    csv: Annotated[
        Path | None, _option("--csv", "FILE", "Periods in the first column, values in the second.")
    ] = None,
    model: Annotated[
        str | None, _option("--model", "NAME", "Default: the best on held-out periods.")
    ] = None,
    as_json: Annotated[bool, _option("--json", None, "Print JSON instead of tables.")] = False,
    charts: Annotated[Path | None, _option("--charts", "DIR", "Write PNG charts here.")] = None,
    db: Db = None,
    config: Config = None,
    as_of: AsOf = None,
    horizon: Annotated[
        int | None, _option("--horizon", "N", "Periods ahead.", min=1, max=1000)
    ] = None,
    holdout: Annotated[
        int | None, _option("--holdout", "N", "Periods held out for the ranking.", min=1)
    ] = None,
    first: Annotated[str | None, _option("--from", "PERIOD", "The first period to use.")] = None,
    last: Annotated[str | None, _option("--to", "PERIOD", "The last period to use.")] = None,
    column: Annotated[str | None, _option("--column", "NAME", "CSV: the values' column.")] = None,
    season: Annotated[
        int | None, _option("--season", "N", "CSV: periods in a season; 1 for none.", min=1)
    ] = None,
    decimal: Annotated[
        DecimalMark | None, _option("--decimal", None, "CSV: the decimal mark.")
    ] = None,
    event: Annotated[
        list[str] | None,
        _option("--event", "NAME=SHAPE@START[..END]", "An event. May be repeated."),
    ] = None,
    driver: Annotated[
        list[str] | None,
        _option("--driver", "NAME", "A driver, or a CSV column to use as one. May be repeated."),
    ] = None,
    fit: Annotated[
        str | None, _option("--fit", "cumulative|period", "Curves: which sales to fit.")
    ] = None,
    launch_offset: Annotated[
        int | None, _option("--launch-offset", "N", "Curves: periods on sale before the history.")
    ] = None,
    shock: Annotated[
        list[str] | None,
        _option("--shock", "KIND[@START[..END]]", "gbm: exponential, rectangular or any. Up to 3."),
    ] = None,
    order: Annotated[str | None, _option("--order", "p,d,q", "SARIMA orders.")] = None,
    seasonal_order: Annotated[
        str | None, _option("--seasonal-order", "P,D,Q", "SARIMA seasonal orders.")
    ] = None,
    log: Annotated[bool | None, _option("--log/--no-log", None, "Fit the logs.")] = None,
    outliers: Annotated[
        bool | None, _option("--outliers/--no-outliers", None, "intervention: find outliers.")
    ] = None,
    breaks: Annotated[
        bool | None, _option("--breaks/--no-breaks", None, "intervention: find level breaks.")
    ] = None,
    critical: Annotated[
        float | None, _option("--critical", "T", "The |t| that flags either. Default: 3.5.")
    ] = None,
    select: Annotated[
        str | None, _option("--select", "backward|stepwise|none", "How inputs are selected.")
    ] = None,
    lag: Annotated[int | None, _option("--lag", "N", "indicator: the lead in periods.")] = None,
    window: Annotated[
        int | None, _option("--window", "N", "moving_average, linear_trend: periods used.")
    ] = None,
    alpha: Annotated[float | None, _option("--alpha", "A", "ses: the smoothing constant.")] = None,
) -> None:
    """Study one SKU, or a series in a file. Shows estimates, diagnostics and ranked models."""
    if (sku is None) == (csv is None):
        raise UsageError("Name either a SKU or --csv FILE.")
    if sku is not None and (column or season or decimal):
        raise UsageError("--column, --season and --decimal apply only with --csv.")
    if csv and as_of:
        raise UsageError("--as-of applies only to a SKU. With --csv, --to ends the history.")
    settings = settings_from(db, config)
    options = _options(
        fit=fit, launch_offset=launch_offset, shocks=shock or None, drivers=driver or None,
        order=_orders(order), seasonal_order=_orders(seasonal_order), log=log, outliers=outliers,
        breaks=breaks, critical=critical, select=select, lag=lag, window=window, alpha=alpha,
    )  # fmt: skip
    from forecaster.models.one_series.time_limit import time_limit
    from forecaster.models.registry import configured

    if model:
        configured(model, options)
    if csv:
        from forecaster.analysis.from_file import read_file

        drivers = driver or (None if model in ("regression", "indicator") else ())
        subject = read_file(csv, column, drivers, season, decimal)
    else:
        from forecaster.analysis.from_warehouse import read_sku

        subject = read_sku(settings, sku or "", day(as_of))
    subject = subject.with_events(event or ()).between(first, last)
    from forecaster.analysis.study import study
    from forecaster.cli.study_text import print_study

    with time_limit(settings.models.fit_seconds):
        result = study(subject, model, options, horizon, holdout)
    if charts:
        from forecaster.analysis.charts import write_charts

        written, lacking = write_charts(result, charts)
        names = ", ".join(path.name for path in written)
        typer.echo(" ".join([f"Wrote {names} to {charts}.", *lacking]), err=True)
    if as_json:
        typer.echo(json.dumps(result.as_data(), indent=2, allow_nan=False))
    else:
        print_study(result.as_data())


def _orders(text: str | None) -> Any:
    try:
        orders = None if text is None else json.loads(f"[{text.strip('()')}]")
    except ValueError:
        orders = []
    if orders is not None and len(orders) != 3:
        raise UsageError(f"Orders are written as 0,1,1, or [3],0,0 for lag 3 alone, not {text!r}.")
    return orders


def _options(**given: Any) -> "ModelOptions":
    from pydantic import ValidationError

    from forecaster.settings.studies import ModelOptions

    try:
        return ModelOptions(**given)
    except ValidationError as error:
        problem = error.errors()[0]
        name = str(problem["loc"][0]).replace("shocks", "shock").replace("_", "-")
        message = problem["msg"].removeprefix("Value error, ").rstrip(".")
        raise UsageError(f"--{name}: {message}.") from None
