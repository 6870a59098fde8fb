"""Settings for where the data is read and written."""

import re
from datetime import date, datetime
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    SecretStr,
    field_validator,
    model_validator,
)

from forecaster.errors import UsageError, did_you_mean
from forecaster.inputs import MOVEMENTS, OPTIONAL_TABLES
from forecaster.settings.passwords import remember_password, remember_url
from forecaster.settings.section import Section
from forecaster.settings.text_files import read_text

IN_AND_OUT = ("quantity_in", "quantity_out")
_MAX_FILTER_VALUES = 500  # each is a parameter, of which SQL Server takes 2,100


def _remembered(url: str) -> str:
    remember_url(url)
    return url


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Url = Annotated[str, AfterValidator(_remembered)]
Values = Annotated[tuple[str | int, ...], BeforeValidator(_listed), Field(min_length=1)]


class TableMapping(Section):
    table: str | None = None  # None: the standard name
    query: str | None = None
    columns: dict[str, str] = {}  # noqa: RUF012 - pydantic copies defaults
    include: dict[str, Values] = {}  # noqa: RUF012
    exclude: dict[str, Values] = {}  # noqa: RUF012
    date_format: str | None = None  # None: year first
    decimal: Literal[".", ","] = "."
    max_bad_share: float = Field(1.0, ge=0, le=1)

    @field_validator("date_format")
    @classmethod
    def _gives_a_month(cls, pattern: str | None) -> str | None:
        if pattern is None:
            return None
        day = date(2013, 11, 25)
        try:
            read = datetime.strptime(day.strftime(pattern), pattern)
        except (ValueError, re.error):
            read = datetime.min
        if (read.year, read.month) != (day.year, day.month):
            raise ValueError(f"{pattern!r} gives no year and month. Write it like '%d/%m/%Y'")
        return pattern

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.table and self.query:
            raise ValueError("give `table` or `query`, not both")
        if sum(map(len, (*self.include.values(), *self.exclude.values()))) > _MAX_FILTER_VALUES:
            raise ValueError(
                f"`include` and `exclude` take {_MAX_FILTER_VALUES} values in all: use a `query`"
            )
        return self


class OptionalMapping(TableMapping):
    enabled: bool = True


class MovementsMapping(TableMapping):
    sales_are_negative: bool = False
    goods_in: Literal["ignore", "returns"] = "ignore"
    max_bad_share: float = Field(0.05, ge=0, le=1)

    @model_validator(mode="after")
    def _one_kind_of_quantity(self) -> Self:
        split = [name for name in IN_AND_OUT if name in self.columns]
        if len(split) == 1 or (split and "quantity" in self.columns):
            raise ValueError("map either `quantity`, or both `quantity_in` and `quantity_out`")
        if self.goods_in == "returns" and not split:
            raise ValueError("`goods_in` needs the columns `quantity_in` and `quantity_out`")
        return self


class Login(Section):
    """A database named by separate fields. Those that a URL leaves out are added to it."""

    model_config = ConfigDict(populate_by_name=True, coerce_numbers_to_str=True)

    dialect: Literal["mssql", "postgresql"] = "mssql"
    server: str | None = None
    port: int | None = Field(None, ge=1, le=65535)
    dsn: str | None = None
    database: str | None = None
    schema_name: str | None = Field(None, alias="schema")
    user: str | None = None  # None on SQL Server: Windows authentication
    password: SecretStr | None = None
    password_file: Path | None = None
    driver: str | None = None  # None: Microsoft's newest that is installed
    trust_server_certificate: bool = False
    options: dict[str, str] = Field({}, repr=False)

    def secret(self) -> str | None:
        """The password. Its file is read each time, so that a service sees it change."""
        if self.password_file is None:
            return self.password.get_secret_value() if self.password else None
        password = read_text(self.password_file, "password file").rstrip("\r\n")
        if not password:
            raise UsageError(f"The password file {self.password_file} is empty.")
        remember_password(password)
        return password

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        remember_password(self.password.get_secret_value() if self.password else "")
        for name, value in self.options.items():
            if re.search("pwd|password|secret", name, re.IGNORECASE):
                remember_password(value)
        if self.password and self.password_file:
            raise ValueError("give `password` or `password_file`, not both")
        if self.server and self.dsn:
            raise ValueError("give `server` or `dsn`, not both")
        if self.dsn and self.dialect != "mssql":
            raise ValueError("`dsn` is for SQL Server only")
        return self


class SourceSettings(Login):
    case_sensitive_codes: bool = False
    movements: MovementsMapping = MovementsMapping()
    items: OptionalMapping = OptionalMapping()
    supersessions: OptionalMapping = OptionalMapping()
    stockouts: OptionalMapping = OptionalMapping()
    events: OptionalMapping = OptionalMapping()
    drivers: OptionalMapping = OptionalMapping()
    corrections: OptionalMapping = OptionalMapping()
    stock: OptionalMapping = OptionalMapping()
    on_order: OptionalMapping = OptionalMapping()
    closed_days: OptionalMapping = OptionalMapping()

    @model_validator(mode="after")
    def _standard_columns(self) -> Self:
        for spec in (MOVEMENTS, *OPTIONAL_TABLES):
            known = [column.name for column in spec.columns]
            known += IN_AND_OUT if spec is MOVEMENTS else ()
            for name in getattr(self, spec.name).columns:
                if name not in known:
                    raise ValueError(
                        f"{spec.name}.columns maps our names ({', '.join(known)}) to yours, "
                        f"and {name!r} is not one of ours.{did_you_mean(name, known)}"
                    )
        return self


class OutputSettings(Login):
    """With no `url`, `server` or `dsn`, what is not said here is as for the source."""

    url: Url | None = Field(None, repr=False)

    @property
    def names_a_server(self) -> bool:
        return bool(self.url or self.server or self.dsn)

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if self.url and (self.server or self.dsn):
            raise ValueError("give one of `url`, `server` and `dsn`")
        return self
