"""SQL that reads each movement's day and amount, where it can vouch for them."""

import re
from typing import cast

import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.inputs import LARGEST
from forecaster.settings.database import MovementsMapping
from forecaster.warehouse.connection.dialects import Expression, Field, Select, constant
from forecaster.warehouse.source import values
from forecaster.warehouse.source.relation import Relation

# Days are whole numbers, yyyymmdd, which every database can check and group alike.
_FIRST_DAY, _LAST_DAY = 1901_01_01, 9998_12_31
_MONTH_ENDS = [
    100 * month + day
    for month, length in enumerate((31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31), 1)
    for day in range(29, length + 1)
]
_DIGITS = {"%Y": "####", "%m": "##", "%d": "##"}


class CheckedMovements:
    def __init__(self, relation: Relation, codes: Codes) -> None:
        self.relation, self.mapping = relation, cast(MovementsMapping, relation.mapping)
        self.fields = {name: relation.field(name) for name in relation.standard_names()}
        self._filters = relation.filters(codes.case_sensitive)
        self.goods_out = self.fields.get("quantity") or self.fields["quantity_out"]
        self.codes = [name for name in ("sku", "location") if name in self.fields]
        pattern = self.mapping.date_format
        formats = [pattern] if pattern else ["%Y-%m-%d", "%Y%m%d"]
        self._shapes = list(filter(None, map(_shape, formats)))

    def rows(self, condition: Expression | None, raw: bool = False) -> sa.Subquery:
        """Each row's `sku`, `amount` and `day`, which is 0 where SQL cannot vouch for the row."""
        dialect, kept = self.relation.dialect, list(self.fields) if raw else self.codes
        query = self.select(
            *(dialect.exact(self.fields[name]).label(name) for name in kept),
            self._day(self.fields["date"]).label("day"),
            self.demand().label("amount"),
        )
        rows = dialect.once(query if condition is None else query.where(condition))
        sound = self._is_a_day(rows.c.day)
        sound &= rows.c.amount.between(constant(-LARGEST), constant(LARGEST))
        day = _or_zero(sound, rows.c.day).label("day")
        return dialect.once(sa.select(*(rows.c[name] for name in kept), day, rows.c.amount))

    def select(self, *columns: Expression) -> Select:
        """From the rows that pass the filters, and are no receipts."""
        fields, conditions = self.fields, list(self._filters)
        if "quantity_in" in fields and self.mapping.goods_in == "ignore":
            out = self.goods_out
            sold = out.column.is_not(None) & (
                sa.func.coalesce(self._amount(out), constant(1)) != constant(0)
            )
            conditions.append(fields["quantity_in"].column.is_(None) | sold)
        return sa.select(*columns).select_from(self.relation.source).where(*conditions)

    @property
    def date_length(self) -> int:
        """How many characters of a text decide its `sound_day`."""
        return max((len(shape) for shape, _ in self._shapes), default=0) + len("T0")

    def sound_day(self, date: Field) -> Expression:
        """0 where SQL cannot vouch for it."""
        day = self._day(date)
        return _or_zero(self._is_a_day(day), day)

    def _is_a_day(self, day: Expression) -> Expression:
        in_range = day.between(constant(_FIRST_DAY), constant(_LAST_DAY))
        return in_range if self.fields["date"].kind == "date" else in_range & _in_the_calendar(day)

    def _day(self, field: Field) -> Expression:
        """The day that a value claims to be, in the calendar or not; NULL if it has no shape."""
        dialect, column, pattern = self.relation.dialect, field.column, self.mapping.date_format
        if field.kind == "date":
            return dialect.day_number(column)
        in_range = column.between(constant(_FIRST_DAY), constant(_LAST_DAY))
        number = sa.case((column == dialect.whole(column), dialect.whole(column)))
        if field.kind == "number" and not pattern:
            return sa.case((in_range, number))
        text = dialect.text(column)
        branches = [
            (dialect.shaped(text, shape), self._from_digits(text, starts))
            for shape, starts in self._shapes
        ]
        if field.kind == "any" and not pattern:
            branches.append((sa.func.typeof(column) == constant("real"), number))
        return sa.case(*branches) if branches else constant(0)

    def _from_digits(self, text: Expression, starts: dict[str, int]) -> Expression:
        dialect = self.relation.dialect
        year, month, day = (
            dialect.whole(dialect.part(text, starts[token], len(digits)))
            if token in starts
            else constant(1)
            for token, digits in _DIGITS.items()
        )
        return year * constant(10_000) + month * constant(100) + day

    def demand(self) -> Expression:
        out = self.goods_out
        sold = -self._amount(out) if self.mapping.sales_are_negative else self._amount(out)
        if self.mapping.goods_in == "ignore":
            return sold
        back = self.fields["quantity_in"]
        return sa.case(
            (back.column.is_(None), sold),
            (out.column.is_(None), -self._amount(back)),
            else_=sold - self._amount(back),
        )

    def _amount(self, field: Field) -> Expression:
        dialect, column = self.relation.dialect, field.column
        if field.kind == "number":
            return dialect.real(column)
        if self.mapping.decimal == ".":
            return dialect.numeral(column if field.kind == "any" else dialect.text(column))
        spoiled = sa.func.replace(dialect.text(column), constant("."), constant("x"))
        number = dialect.numeral(sa.func.replace(spoiled, constant(","), constant(".")))
        if field.kind == "any":
            return sa.case((sa.func.typeof(column) == constant("real"), column), else_=number)
        return number


def _or_zero(sound: Expression, day: Expression) -> Expression:
    return sa.type_coerce(sa.case((sound, day), else_=constant(0)), sa.Integer)


def _shape(pattern: str) -> tuple[str, dict[str, int]] | None:
    """A date format's shape and where its numbers start; None if its width may vary."""
    shape, starts = "", {}
    for token in re.findall("%.|.", values.without_time(pattern)):
        if token not in (*_DIGITS, "-", "/", "."):
            return None
        starts[token] = len(shape)
        shape += _DIGITS.get(token, token)
    return shape, starts


def _in_the_calendar(day: Expression) -> Expression:
    """The leap rule holds from 1901 to 2099."""
    month_and_day = day % constant(10_000)
    return sa.or_(
        (day % constant(100)).between(constant(1), constant(28))
        & month_and_day.between(constant(101), constant(1228)),
        month_and_day.in_([constant(end) for end in _MONTH_ENDS]),
        day % constant(40_000) == constant(229),
    )
