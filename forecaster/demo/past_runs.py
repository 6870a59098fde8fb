"""Run the job on the sample as if it had been in service for some months."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from forecaster import pipeline
from forecaster.demo import stories
from forecaster.demo.warehouse import Files, write_settings, write_warehouse
from forecaster.months import first_day, month_of
from forecaster.settings import Settings
from forecaster.settings.loading import build_settings
from forecaster.warehouse.output.batches import Origin
from forecaster.warehouse.output.publish import RunSummary
from forecaster.warehouse.output.set_overrides import set_overrides

EARLIER_RUNS = 3
_TITLE = "Demand forecast: exhaust parts (demo)"


def run_demo(
    files: Files, today: date, own: Mapping[str, Mapping[str, Any]], progress: pipeline.Progress
) -> tuple[Settings, RunSummary]:
    """`own` holds sections of settings to try out. `progress` counts runs."""
    now, runs = month_of(today), EARLIER_RUNS + 1
    report = {"title": _TITLE, "folder": str(files.report.absolute())}
    planning = {**own.get("planning", {}), "inbox": str(files.inbox.absolute())}  # not the user's
    compute = {"workers": 1}  # too few SKUs to share out
    sections = {**own, "planning": planning, "compute": compute, "report": report}
    settings = build_settings({"db": files.url}, sections)
    write_warehouse(files, today)
    write_settings(files, sections)
    # The stock is today's, and the earlier runs are quicker without locations.
    source = {name: {"enabled": False} for name in ("stock", "on_order")}
    earlier = {
        "source": {**source, "movements": {"columns": {"location": ""}}},
        "planning": {**planning, "inbox": None},
        "report": {},
    }
    unreported = build_settings({"db": files.url}, {**sections, **earlier})
    for done in range(EARLIER_RUNS):
        progress(done, runs)
        pipeline.run(unreported, first_day(now - EARLIER_RUNS + done))
    progress(EARLIER_RUNS, runs)
    set_overrides(settings, stories.overrides(now), Origin("demo"))
    summary = pipeline.run(settings, today)
    progress(runs, runs)
    return settings, summary
