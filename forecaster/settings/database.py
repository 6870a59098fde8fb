"""Settings for where the data is read and written."""

from forecaster.settings.section import Section


class TableMapping(Section):
    table: str | None = None  # None: the standard name
    columns: dict[str, str] = {}  # noqa: RUF012 - pydantic copies defaults


class SourceSettings(Section):
    case_sensitive_codes: bool = False
    movements: TableMapping = TableMapping()
    items: TableMapping = TableMapping()
    supersessions: TableMapping = TableMapping()
    stockouts: TableMapping = TableMapping()
    events: TableMapping = TableMapping()
    drivers: TableMapping = TableMapping()


class OutputSettings(Section):
    url: str | None = None  # None: the database of `db`
