"""`forecaster explain`."""

import shutil
import textwrap
from typing import Annotated

import typer

from forecaster.cli.options import SKU_HELP, Config, Db, settings_from


def command(
    sku: Annotated[str, typer.Argument(metavar="SKU", help=SKU_HELP)],
    db: Db = None,
    config: Config = None,
) -> None:
    """Say in plain words why a SKU got its phase, model and numbers."""
    settings = settings_from(db, config)
    from forecaster.explanations.explain import explain, month_by_month
    from forecaster.history.codes import Codes
    from forecaster.warehouse.output.read_views import read_published
    from forecaster.warehouse.output.sku_lookup import published_code, read_sku

    codes = Codes(settings.source.case_sensitive_codes)
    rows = read_published(settings, lambda view: read_sku(view, published_code(view, sku, codes)))
    names = (rows.sku[name] for name in ("sku", "description", "family"))
    typer.echo(" | ".join(name for name in names if isinstance(name, str)))
    wrapper = textwrap.TextWrapper(
        min(shutil.get_terminal_size((100, 24)).columns, 100),
        initial_indent="  ",
        subsequent_indent="  ",
        break_on_hyphens=False,
    )
    sections = explain(rows)
    if lines := month_by_month(rows):
        sections["Month by month"] = lines
    for heading, sentences in sections.items():
        typer.echo(f"\n{heading}")
        for sentence in sentences:
            typer.echo(wrapper.fill(sentence))
