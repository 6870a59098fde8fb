"""All settings. Flags beat `FORECASTER_*` variables, which beat the TOML file."""

from forecaster.settings.loading import load_settings
from forecaster.settings.passwords import hide_passwords
from forecaster.settings.root import Settings

__all__ = ["Settings", "hide_passwords", "load_settings"]
