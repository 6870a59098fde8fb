"""The sections of the settings file."""

from forecaster.settings.database import OutputSettings, SourceSettings
from forecaster.settings.forecast import ComputeSettings, ForecastSettings, LifecycleSettings
from forecaster.settings.operations import RunSettings, ScheduleSettings
from forecaster.settings.section import Section


class Settings(Section):
    db: str | None = None
    source: SourceSettings = SourceSettings()
    output: OutputSettings = OutputSettings()
    forecast: ForecastSettings = ForecastSettings()
    lifecycle: LifecycleSettings = LifecycleSettings()
    compute: ComputeSettings = ComputeSettings()
    run: RunSettings = RunSettings()
    schedule: ScheduleSettings = ScheduleSettings()
