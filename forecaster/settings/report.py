"""Settings for the HTML report."""

from pydantic import Field

from forecaster.settings.section import Folder, Section


class ReportSettings(Section):
    folder: Folder = None  # None: runs write no report
    title: str = Field("Demand forecast", min_length=1)
