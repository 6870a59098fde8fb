"""What the user can say about a file. Each option settles one thing that it may leave open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

DateOrder = Literal["dmy", "mdy", "ymd"]
DecimalMark = Literal["point", "comma"]
Scope = Literal["skus", "period", "all"]


@dataclass(frozen=True)
class Options:
    columns: Mapping[str, str] = field(default_factory=dict)  # standard name: header, "#3" or ""
    where: tuple[str, ...] = ()  # "header=value" or "header!=value"
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    date_order: DateOrder | None = None
    decimal: DecimalMark | None = None
    sales_are_negative: bool = False
    skip_bad_rows: bool = False
    add: bool = False
    replace: Scope | None = None
    dry_run: bool = False
    author: str | None = None  # of a planner's changes
    login: str | None = None  # their author, if none is named
