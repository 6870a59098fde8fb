"""The few pieces of SQL that each database spells its own way.

No cast here can raise an error, whatever a row holds, and none turns a bad value into a number.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any, ClassVar, Literal, TypeVar

import sqlalchemy as sa

from forecaster.inputs import LARGEST

Expression = sa.ColumnElement[Any]
Select = sa.Select[*tuple[Any, ...]]
# "any" is every column of SQLite, where each value has its own type.
Kind = Literal["date", "number", "text", "other", "any"]
_Value = TypeVar("_Value")
LONGEST_IN_LIST = 1_000  # SQL Server takes 2,100 parameters, and the user's filters up to 500


@dataclass(frozen=True)
class Field:
    column: Expression
    kind: Kind


def constant(value: float | str) -> Expression:
    """One of our own constants, written out: SQL Server cannot group by a bound value."""
    if isinstance(value, str):
        return sa.literal_column(f"'{value}'", sa.Unicode())
    return sa.literal_column(repr(value), sa.Integer() if isinstance(value, int) else sa.Double())


def in_lists(values: Sequence[_Value]) -> list[Sequence[_Value]]:
    """In pieces that each fit one statement."""
    return [values[at : at + LONGEST_IN_LIST] for at in range(0, len(values), LONGEST_IN_LIST)]


class Dialect:
    quotes = '""'
    kinds: ClassVar[dict[object, Kind]] = {}  # by the driver's type code
    booleans: object = None

    def quote(self, *names: str) -> str:
        left, right = self.quotes[0], self.quotes[1]
        return ".".join(left + name.replace(right, 2 * right) + right for name in names)

    def field(self, column: Expression, type_code: object, size: int | None) -> Field:
        if type_code == self.booleans:
            return Field(sa.cast(column, sa.Integer), "number")
        return Field(column, self.kinds.get(type_code, "other"))

    def exists(self, db: sa.Connection, *names: str) -> bool:
        raise NotImplementedError

    def has_schema(self, db: sa.Connection, schema: str) -> bool:
        return sa.inspect(db).has_schema(schema)

    def tables(self, db: sa.Connection) -> list[tuple[str, ...]]:
        """The schema and name of each table and view that this login can see."""
        listing = sa.text(
            "SELECT TABLE_SCHEMA, TABLE_NAME FROM INFORMATION_SCHEMA.TABLES "
            "WHERE TABLE_SCHEMA NOT IN ('pg_catalog', 'information_schema')"
        )
        return [tuple(row) for row in db.execute(listing)]

    def text(self, column: Expression) -> Expression:
        """As text that compares exactly, whatever the column's collation."""
        raise NotImplementedError

    def exact(self, field: Field) -> Expression:
        """The value as Python's readers take it, fit to be grouped by."""
        return field.column if field.kind in ("number", "date") else self.text(field.column)

    def whole(self, value: Expression) -> Expression:
        return sa.cast(value, sa.Integer)

    def real(self, number: Expression) -> Expression:
        """A value of a number type as a float, whose sum cannot overflow as an INT's does."""
        return sa.cast(number, sa.Double)

    def part(self, text: Expression, start: int, length: int) -> Expression:
        return sa.func.substr(text, constant(start + 1), constant(length))

    def shaped(self, text: Expression, shape: str) -> Expression:
        """Whether `text` fits `shape`, where # is a digit, with or without a time after it."""
        raise NotImplementedError

    def day_number(self, moment: Expression) -> Expression:
        """yyyymmdd of a value of a date type."""
        raise NotImplementedError

    def numeral(self, text: Expression) -> Expression:
        """The number that `text` plainly is, else NULL."""
        raise NotImplementedError

    def once(self, query: Select) -> sa.Subquery:
        """A subquery whose columns are worked out once a row, not once for each mention."""
        return query.offset(constant(0)).subquery()


class SQLite(Dialect):
    def field(self, column: Expression, type_code: object, size: int | None) -> Field:
        return Field(column, "any")

    def exists(self, db: sa.Connection, *names: str) -> bool:
        return len(names) == 1 and sa.inspect(db).has_table(names[0])

    def tables(self, db: sa.Connection) -> list[tuple[str, ...]]:
        inspector = sa.inspect(db)
        return [(name,) for name in inspector.get_table_names() + inspector.get_view_names()]

    def text(self, column: Expression) -> Expression:
        return sa.cast(column, sa.Text).collate("BINARY")

    def exact(self, field: Field) -> Expression:
        return sa.type_coerce(field.column, sa.types.NullType()).collate("BINARY")

    def shaped(self, text: Expression, shape: str) -> Expression:
        glob, pattern = text.bool_op("GLOB"), shape.replace("#", "[0-9]")
        return glob(constant(pattern)) | glob(constant(pattern + "[ T][0-9]*"))

    def numeral(self, text: Expression) -> Expression:
        # The cast reads '12,5' as 12. The comparison converts text only if all of it is a number.
        number = sa.cast(text, sa.REAL)
        return sa.case((number == text, number))


class PostgreSQL(Dialect):
    kinds: ClassVar[dict[object, Kind]] = {
        **dict.fromkeys((1082, 1114, 1184), "date"),
        **dict.fromkeys((20, 21, 23, 700, 701, 1700), "number"),
        **dict.fromkeys((25, 1042, 1043), "text"),
    }
    booleans = 16
    _MONEY = 790

    def field(self, column: Expression, type_code: object, size: int | None) -> Field:
        if type_code == self._MONEY:
            return Field(sa.cast(column, sa.Numeric(asdecimal=False)), "number")
        return super().field(column, type_code, size)

    def exists(self, db: sa.Connection, *names: str) -> bool:
        found = sa.func.to_regclass(self.quote(*names))
        return len(names) <= 2 and db.scalar(sa.select(found)) is not None

    def text(self, column: Expression) -> Expression:
        return sa.cast(column, sa.Text).collate("C")

    def exact(self, field: Field) -> Expression:
        # Dates too go as text: the driver raises an error at 'infinity'.
        return field.column if field.kind == "number" else self.text(field.column)

    def real(self, number: Expression) -> Expression:
        fits = number.between(constant(-LARGEST), constant(LARGEST))
        return sa.case((fits, sa.cast(number, sa.Double)))

    def shaped(self, text: Expression, shape: str) -> Expression:
        pattern = shape.replace(".", "[.]").replace("#", "[0-9]")
        return text.bool_op("~")(constant(f"^{pattern}($|[ T][0-9])"))

    def day_number(self, moment: Expression) -> Expression:
        year, month, day = (
            sa.func.date_part(constant(unit), moment) for unit in ("year", "month", "day")
        )
        number = year * constant(10_000) + month * constant(100) + day
        return sa.case((sa.func.isfinite(moment), sa.cast(number, sa.BigInteger)))

    def numeral(self, text: Expression) -> Expression:
        plain = text.bool_op("~")(constant("^ *[-+]?[0-9]{1,15}([.][0-9]{0,30})? *$"))
        return sa.case((plain, sa.cast(text, sa.Double)))


class SQLServer(Dialect):
    quotes = "[]"
    # DATETIMEOFFSET is reported as text, and casts to text that begins yyyy-mm-dd.
    kinds: ClassVar[dict[object, Kind]] = {
        **dict.fromkeys((date, datetime), "date"),
        **dict.fromkeys((int, float, Decimal), "number"),
        str: "text",
    }
    booleans = bool
    _LONGEST_VARCHAR = 8000

    def field(self, column: Expression, type_code: object, size: int | None) -> Field:
        # TEXT, NTEXT and XML cannot be compared. Like them, (max) has no limit and is in no index.
        if type_code is str and not 0 < (size or 0) <= self._LONGEST_VARCHAR:
            return Field(column, "other")
        return super().field(column, type_code, size)

    def exists(self, db: sa.Connection, *names: str) -> bool:
        # Unlike INFORMATION_SCHEMA, this finds synonyms and the tables of other databases.
        name = sa.literal(self.quote(*names), sa.Unicode(1000))
        return db.scalar(sa.select(sa.func.object_id(name))) is not None

    def has_schema(self, db: sa.Connection, schema: str) -> bool:
        # SQLAlchemy would compare in Python, where Forecast is not forecast.
        name = sa.literal(schema, sa.Unicode(128))
        return db.scalar(sa.select(sa.func.schema_id(name))) is not None

    def text(self, column: Expression) -> Expression:
        # As long as the longest text that we keep. Sorts ask for memory by the declared length.
        return sa.cast(column, sa.NVARCHAR(400)).collate("Latin1_General_BIN2")

    def whole(self, value: Expression) -> Expression:
        return sa.try_cast(value, sa.Integer)

    def real(self, number: Expression) -> Expression:
        return sa.cast(number, sa.FLOAT)

    def part(self, text: Expression, start: int, length: int) -> Expression:
        return sa.func.substring(text, constant(start + 1), constant(length))

    def shaped(self, text: Expression, shape: str) -> Expression:
        # LIKE counts the padding of nvarchar.
        trimmed, pattern = sa.func.rtrim(text), shape.replace("#", "[0-9]")
        return trimmed.like(constant(pattern)) | trimmed.like(constant(pattern + "[ T][0-9]%"))

    def day_number(self, moment: Expression) -> Expression:
        year, month, day = sa.func.year(moment), sa.func.month(moment), sa.func.day(moment)
        return year * constant(10_000) + month * constant(100) + day

    def numeral(self, text: Expression) -> Expression:
        # The cast alone reads an empty text as 0.
        text = sa.func.ltrim(sa.func.rtrim(text))
        plain = text.like(constant("%[0-9]%")) & text.not_like(constant("%[^-+.0-9]%"))
        return sa.case((plain, sa.try_cast(text, sa.FLOAT)))

    def once(self, query: Select) -> sa.Subquery:
        return query.subquery()


def dialect_of(db: sa.Connection) -> Dialect:
    return {"sqlite": SQLite, "postgresql": PostgreSQL, "mssql": SQLServer}[db.dialect.name]()
