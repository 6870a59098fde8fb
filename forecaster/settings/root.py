"""The sections of the settings file."""

from typing import Self

from pydantic import Field, model_validator

from forecaster.settings.calendar import CalendarSettings
from forecaster.settings.database import OutputSettings, SourceSettings, Url
from forecaster.settings.forecast import ComputeSettings, ForecastSettings, LifecycleSettings
from forecaster.settings.operations import FeedSettings, RunSettings, ScheduleSettings
from forecaster.settings.planning import PlanningSettings
from forecaster.settings.report import ReportSettings
from forecaster.settings.section import Section
from forecaster.settings.studies import ModelSettings


class Settings(Section):
    db: Url | None = Field(None, repr=False)
    source: SourceSettings = SourceSettings()
    output: OutputSettings = OutputSettings()
    forecast: ForecastSettings = ForecastSettings()
    calendar: CalendarSettings = CalendarSettings()
    lifecycle: LifecycleSettings = LifecycleSettings()
    models: ModelSettings = ModelSettings()
    planning: PlanningSettings = PlanningSettings()
    report: ReportSettings = ReportSettings()
    feed: FeedSettings = FeedSettings()
    compute: ComputeSettings = ComputeSettings()
    run: RunSettings = RunSettings()
    schedule: ScheduleSettings = ScheduleSettings()

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.db and (self.source.server or self.source.dsn):
            raise ValueError("Name the database once: by `db`, `source.server` or `source.dsn`")
        return self
