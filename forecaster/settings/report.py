"""Settings for the HTML report."""

from pathlib import Path

from pydantic import Field, field_validator

from forecaster.settings.section import Section


class ReportSettings(Section):
    folder: Path | None = None  # None: runs write no report
    title: str = Field("Demand forecast", min_length=1)

    @field_validator("folder", mode="before")
    @classmethod
    def _named(cls, folder: object) -> object:
        if isinstance(folder, str) and not folder.strip():
            raise ValueError("Name a folder, or leave the setting out.")
        return folder
