"""`forecaster demo`."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from forecaster.cli.options import Config, settings_from
from forecaster.cli.progress import showing_progress


def command(
    db: Annotated[
        str | None, typer.Option(metavar="URL", help="A SQLite file to create. Default: a new one.")
    ] = None,
    config: Config = None,
) -> None:
    """Build a sample warehouse, forecast it and show the result."""
    from forecaster import pipeline
    from forecaster.cli.tables import print_table
    from forecaster.demo.warehouse import create_warehouse
    from forecaster.settings.loading import build_settings
    from forecaster.warehouse.published import open_published, read_view

    today = date.today()
    # Only the forecasting settings: the user's own databases must stay out of a demo.
    own = settings_from(None, config).model_dump(include={"forecast", "lifecycle", "compute"})
    url = create_warehouse(db, Path(), today)
    settings = build_settings({"db": url}, own)
    with showing_progress() as progress:
        summary = pipeline.run(settings, today, progress=progress)
    with open_published(settings) as published:
        skus = read_view(published, "forecast_sku_current").set_index("sku").sort_index()
        months = read_view(published, "forecast_current").sort_values("month_start")
    skus["next"] = months.groupby("sku").head(3).groupby("sku")["quantity"].sum()
    shown = skus.sort_values("next", ascending=False).drop_duplicates("phase")
    shown = skus.loc[[*shown.index, "1P", "2P"]].reset_index()
    typer.echo(f"Forecast {summary.skus} exhaust parts: generated ones, and two real mufflers.\n")
    print_table(
        ["SKU", "Description", "Phase", "Model", "Next 3 months"],
        shown[["sku", "description", "phase", "model", "next"]].to_numpy(),
    )
    typer.echo(
        "\nReal mufflers: L. F. Peschechera, University of Padua, 2004 (dates moved to today).\n"
        f"\nTry next:\n  forecaster run --db {url} --sku 2P --model gompertz"
    )
