"""Settings for running unattended."""

from datetime import time
from zoneinfo import ZoneInfo, available_timezones

from pydantic import field_validator

from forecaster.errors import did_you_mean
from forecaster.settings.section import Section


class ScheduleSettings(Section):
    at: time = time(2, 30)
    timezone: str | None = None  # None: this machine's

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, name: str | None) -> str | None:
        if name is not None:
            try:
                ZoneInfo(name)
            except (KeyError, ValueError, OSError):
                hint = did_you_mean(name, available_timezones())
                raise ValueError(f"{name!r} is not a time zone.{hint}") from None
        return name


class FeedSettings(Section):
    pass


class RunSettings(Section):
    keep_runs: int = 2
