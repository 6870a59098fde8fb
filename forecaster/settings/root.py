"""The sections of the settings file."""

from forecaster.settings.database import OutputSettings, SourceSettings
from forecaster.settings.forecast import ComputeSettings, ForecastSettings, LifecycleSettings
from forecaster.settings.operations import FeedSettings, RunSettings, ScheduleSettings
from forecaster.settings.planning import PlanningSettings
from forecaster.settings.report import ReportSettings
from forecaster.settings.section import Section
from forecaster.settings.studies import ModelSettings


class Settings(Section):
    db: str | None = None
    source: SourceSettings = SourceSettings()
    output: OutputSettings = OutputSettings()
    forecast: ForecastSettings = ForecastSettings()
    lifecycle: LifecycleSettings = LifecycleSettings()
    models: ModelSettings = ModelSettings()
    planning: PlanningSettings = PlanningSettings()
    report: ReportSettings = ReportSettings()
    feed: FeedSettings = FeedSettings()
    compute: ComputeSettings = ComputeSettings()
    run: RunSettings = RunSettings()
    schedule: ScheduleSettings = ScheduleSettings()
