"""Settings for running unattended."""

from datetime import time
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field, SecretStr, field_validator

from forecaster.errors import did_you_mean
from forecaster.settings.section import Section


class ScheduleSettings(Section):
    at: time = time(2, 30)
    timezone: str | None = None  # None: this machine's

    @field_validator("at", mode="before")
    @classmethod
    def _one_digit_hour(cls, at: object) -> object:
        return f"0{at}" if isinstance(at, str) and at[1:2] == ":" else at

    @field_validator("at")
    @classmethod
    def _wall_clock(cls, at: time) -> time:
        if at.tzinfo is not None:
            raise ValueError('Give a time such as "02:30", and its zone in `schedule.timezone`.')
        return at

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
    check: bool = True
    max_silent_days: int = Field(10, ge=1)
    min_share: float = Field(0.65, ge=0, lt=1)


class RunSettings(Section):
    keep_runs: int = Field(2, ge=1)
    max_failed_share: float = Field(0.05, ge=0, le=1)
    retries: int = Field(5, ge=0)
    lease_seconds: int = Field(300, ge=1, le=86_400)
    max_age_hours: float = Field(36, gt=0)
    webhook_url: SecretStr | None = None  # such addresses usually hold a token

    @field_validator("webhook_url")
    @classmethod
    def _web_address(cls, url: SecretStr | None) -> SecretStr | None:
        if url is not None:
            try:
                parts = urlsplit(url.get_secret_value())
                usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
            except ValueError:
                usable = False
            if not usable:
                raise ValueError("It must be an address that starts with http:// or https://.")
        return url
