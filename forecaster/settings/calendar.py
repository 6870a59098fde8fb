"""Settings for the calendar."""

from pydantic import field_validator

from forecaster.settings.section import Section


class CalendarSettings(Section):
    country: str | None = None

    @field_validator("country")
    @classmethod
    def _known(cls, given: str | None) -> str | None:
        if not given or not given.strip():
            return None
        import holidays  # slow to import

        code, _, region = given.strip().partition("-")
        code = code.upper()
        if code not in holidays.list_supported_countries():
            raise ValueError(f"{given!r} is no country code. Give one such as 'DE', or 'DE-BY'")
        regions = {own.upper(): own for own in holidays.country_holidays(code).subdivisions}
        if region and region.upper() not in regions:
            known = ", ".join(regions.values()) or "none"
            raise ValueError(f"{code} has no region {region!r}. It has: {known}")
        return f"{code}-{regions[region.upper()]}" if region else code
