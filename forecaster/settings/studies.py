"""Settings for the deeper models."""

from forecaster.settings.section import Section


class ModelSettings(Section):
    pass
