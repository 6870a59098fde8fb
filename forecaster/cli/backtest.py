"""`forecaster backtest`."""

import json
from typing import Annotated

import typer

from forecaster.cli.options import AsOf, Config, Db, Horizon, Workers, day, settings_from
from forecaster.cli.progress import showing_progress
from forecaster.words import span

_LEGEND = """
Error: a typical month's miss (RMSE) as a share of sales; lower is better.
Bias: total forecast against total sales; above zero is too much.
In 80%, in 95%: months that fell inside each band. Slow movers give more, as zero is inside."""
_ANSWERS = {
    "growth": "Growth: it sold more than a year before",
    "decline": "Decline: it sold less than a year before",
    "dormant": "Dormant: it sold nothing",
    "end_of_life": "End of life: half a year later it had all but stopped",
    "last_buy": "Last buy: it has been enough so far",
}


def command(
    db: Db = None,
    config: Config = None,
    as_of: AsOf = None,
    horizon: Horizon = None,
    origins: Annotated[
        int,
        typer.Option(min=1, metavar="N", help="Past months to forecast from, six months apart."),
    ] = 3,
    model: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Score this model too. May be repeated."),
    ] = None,
    workers: Workers = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Forecast your own past and score it, beside simpler methods. Nothing is published."""
    settings = settings_from(db, config, {"forecast.horizon": horizon, "compute.workers": workers})
    from forecaster.backtest import backtest
    from forecaster.cli.table_text import print_table
    from forecaster.months import label

    with showing_progress("Back-testing") as progress:
        found = backtest(settings, day(as_of), origins, model or (), progress)
    for warning in found.warnings:
        typer.echo(f"Warning: {warning}", err=True)
    months = [label(month) for month in found.origins]
    if as_json:
        tables = {"scores": found.scores, "life_cycle": found.life_cycle}
        rows = {name: json.loads(table.to_json(orient="records")) for name, table in tables.items()}
        typer.echo(json.dumps({"origins": months, "horizon": found.horizon, **rows}, indent=2))
        return
    typer.echo(f"Forecasts made in {', '.join(months)}, for the next {span(found.horizon)}.\n")
    shown = found.scores.copy()
    shown[["error", "bias", "in_80", "in_95"]] *= 100
    shown["phase"] = shown["phase"].mask(shown["phase"].duplicated(), "")
    headers = ["Phase", "Model", "Forecasts", "Error %", "Bias %", "In 80%", "In 95%"]
    print_table(headers, shown.itertuples(index=False))
    typer.echo(_LEGEND)
    typer.echo("\nThe life-cycle answers of `auto`, where enough time has passed to check them:\n")
    print_table(
        ["Answer", "Checked", "Came true %"],
        (
            (_ANSWERS[answer], checked, 100 * true / checked if checked else None)
            for answer, checked, true in found.life_cycle.itertuples(index=False)
        ),
    )
