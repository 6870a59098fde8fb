"""What the demo shows when it is done, and the commands that it suggests."""

import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from datetime import date
from pathlib import Path

from forecaster.demo import stories
from forecaster.demo.warehouse import Files
from forecaster.months import label, month_of
from forecaster.report.orders import to_order
from forecaster.report.published_views import read_published
from forecaster.settings import Settings
from forecaster.warehouse.output.read_views import read_together, read_view

_SHOWS = {
    stories.UNLAUNCHED: "not launched yet",
    stories.NEW: f"replaces {stories.OLD}",
    stories.SHORT: "was out of stock",
    stories.PROMOTED: "a planned promotion",
    stories.OVERRIDDEN: "an override",
    stories.ENDING: "an end date",
    stories.SURGING: "an alert",
    stories.AHEAD: "this month is running ahead",
    "1P": "real sales, Alfa 33",
    "2P": "real sales, Y10",
}


def highlights(settings: Settings) -> list[list[object]]:
    """The parts that rise and fall most, and those with a story."""
    views = read_published(settings, detail=False)
    skus = views.skus.assign(ahead=views.year_ahead).set_index("sku")
    others = skus.drop(index=[*_SHOWS, stories.OLD], errors="ignore")
    rise = others["ahead"] - others["sales_12m"]
    shows = {
        sku: words
        for phase, sign, words in (("growth", 1, "a rising part"), ("decline", -1, "a fading part"))
        for sku in (sign * rise[others["phase"] == phase]).nlargest(1).index
    } | _SHOWS
    lift = views.forecast["lift"][views.forecast["row"] == skus.index.get_loc(stories.PROMOTED)]
    shows[stories.PROMOTED] += f", {lift.sum():+,.0f}"
    shown = skus.loc[list(shows), ["phase", "sales_12m", "ahead", "min_stock", "last_buy"]]
    return [[sku, shows[sku], *values] for sku, *values in shown.itertuples()]


def orders(settings: Settings) -> str:
    sites = read_together(settings, lambda db: read_view(db, "forecast_orders_current"))
    lines, short = to_order(sites).sum(), (sites["short_quantity"] > 0).sum()
    return (
        f"At {sites['location'].nunique()} branches, {lines} lines are to order today, worth "
        f"{sites['order_value'].sum():,.0f}, and {short} run out before an order could arrive."
    )


def commands(files: Files, today: date) -> list[str]:
    """Lines for the user's shell, in the folder where the demo ran."""
    suggestions = [
        ["explain", "2P"],
        ["override", "2P", label(month_of(today) + 1), "25"],
        ["run", "--sku", "2P", "--model", "gompertz"],
        ["report"],
        ["export", str(files.workbook)],
    ]
    spell = subprocess.list2cmdline if os.name == "nt" else shlex.join
    # Variables would beat the demo's settings file, and could lead to the user's own database.
    variables = sorted(filter(_is_setting, os.environ))
    without = [word for name in variables for word in ("-u", name)]
    start = ["env", *without] if variables and os.name != "nt" else []
    lines = [spell([*start, *_program(), *s, "--config", str(files.settings)]) for s in suggestions]
    if variables and os.name == "nt":
        lines.insert(0, f"(First clear these variables in this window: {', '.join(variables)}.)")
    return lines


def _is_setting(variable: str) -> bool:
    return variable.lower().split("__")[0] in {f"forecaster_{key}" for key in Settings.model_fields}


def _program() -> list[str]:
    """The shortest way to start this installation, whose environment may not be activated."""
    script = shutil.which("forecaster", path=sysconfig.get_path("scripts"))
    on_path = shutil.which("forecaster")
    if script and on_path and Path(on_path).samefile(script):
        return ["forecaster"]
    program, *arguments = [script] if script else [sys.executable, "-m", "forecaster"]
    if Path.cwd() in Path(program).parent.parents:
        program = str(Path(program).relative_to(Path.cwd()))
    return [program, *arguments]
