"""Settings for the HTML report."""

from forecaster.settings.section import Section


class ReportSettings(Section):
    pass
