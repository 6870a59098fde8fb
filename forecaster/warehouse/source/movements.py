"""Sum the movements by SKU, month and any location, in the database; the latest months by day.

One pass sums every row whose date and quantity SQL can vouch for, and notes whether there are
others. Only then does a second pass fetch those as they stand, for Python to read or reject.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import date
from itertools import count
from typing import Any, cast

import numpy as np
import sqlalchemy as sa
from numpy.typing import NDArray

from forecaster.arrays import Ints, Texts
from forecaster.history.codes import Codes
from forecaster.history.daily import Daily
from forecaster.history.location_sales import LocationSales, location_names
from forecaster.history.monthly import Monthly
from forecaster.inputs import LARGEST
from forecaster.settings.database import MovementsMapping
from forecaster.warehouse.connection.dialects import Expression, Field, Select, constant
from forecaster.warehouse.source import values
from forecaster.warehouse.source.recent_days import RecentDays, day_number, months_of_numbers
from forecaster.warehouse.source.rejects import Rejects
from forecaster.warehouse.source.relation import Relation

# Days are whole numbers, yyyymmdd, which every database can check and group alike.
_FIRST_DAY, _LAST_DAY = 1901_01_01, 9998_12_31
_MONTH_ENDS = [
    100 * month + day
    for month, length in enumerate((31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31), 1)
    for day in range(29, length + 1)
]
_DIGITS = {"%Y": "####", "%m": "##", "%d": "##"}
_TOTAL = np.dtype([("spelling", "i4"), ("day", "i4"), ("quantity", "f8"), ("rows", "i4")])
_LOCATED_TOTAL = np.dtype([*_TOTAL.descr, ("location", "i4")])


class Ledger:
    """The movements before `as_of`, as they are read."""

    def __init__(self, relation: Relation, as_of: date, codes: Codes) -> None:
        self.relation, self.as_of, self.codes = relation, as_of, codes
        self.mapping = cast(MovementsMapping, relation.mapping)
        self.rejects, self.bad_locations = Rejects(relation.spec.name), Rejects(relation.spec.name)
        self._fields = {name: relation.field(name) for name in relation.standard_names()}
        self._filters = relation.filters(codes.case_sensitive)
        self._spellings: defaultdict[object, int] = defaultdict(count().__next__)
        self._locations: defaultdict[object, int] = defaultdict(count().__next__)
        self._located = "location" in self._fields
        self._totals = [self._packed([])]
        self._recent = RecentDays(as_of)

    def read(self, condition: Expression | None = None, keys: Collection[str] = ()) -> None:
        """Add all rows, or those that meet `condition` and have one of `keys`."""
        rows, doubtful = self._checked(condition), False
        # The doubtful rows' amounts may be so large that their sum would be an error.
        total = sa.func.sum(sa.case((rows.c.day > constant(0), rows.c.amount)))
        location = [rows.c.location] if self._located else []
        older = rows.c.day < constant(self._recent.first)
        period = sa.case((older, rows.c.day // constant(100)), else_=rows.c.day)
        sums = (
            sa.select(rows.c.sku, sa.func.max(rows.c.day), total, sa.func.count(), *location)
            .where(rows.c.day < day_number(self.as_of))
            .group_by(rows.c.sku, *location, period)
        )
        for batch in self.relation.batches(sums):
            totals = self._packed(self._having(keys, batch))
            doubtful |= not totals["day"].all()
            self._totals.append(self._recent.take_from(totals[totals["day"] > 0]))
        if doubtful:
            rows = self._checked(condition, raw=True)
            raw = [rows.c[name] for name in self._fields]
            others = (
                sa.select(*raw, sa.func.count()).where(rows.c.day == constant(0)).group_by(*raw)
            )
            for batch in self.relation.batches(others):
                read = map(self._read_row, self._having(keys, batch))
                totals = self._packed([row for row in read if row])
                self._totals.append(self._recent.take_from(totals))

    def monthly(
        self, listed: Collection[str]
    ) -> tuple[Monthly, Daily, LocationSales | None, date | None, bool]:
        """Totals by month, day and location; the last movement's day; whether all are a 1st.

        A SKU is published as `listed` spells it, else as most of its unpadded rows do.
        """
        totals = np.concatenate([*self._totals, *self._recent.by_month()])
        self._totals.clear()
        counts = np.bincount(totals["spelling"], totals["rows"], len(self._spellings))
        words, ranks, places = [], [], []
        for raw, place in self._spellings.items():
            if counts[place] and (word := self._code(raw, int(counts[place]))):
                unpadded = not isinstance(raw, str) or raw == word
                words.append(word)
                ranks.append((2 * (word in listed) + unpadded) * 1e12 + counts[place])
                places.append(place)
        row = np.full(len(self._spellings), -1)
        skus, row[places] = self.codes.group(words, ranks)
        self.rejects.good = int(counts[places].sum())
        if self.rejects.good < counts.sum():
            totals = totals[row[totals["spelling"]] >= 0]
        days = totals["day"]
        months = months_of_numbers(days)
        sales = Monthly.total(skus, row[totals["spelling"]], months, totals["quantity"])
        last = date.fromisoformat(str(days.max())) if len(days) else None
        located = None
        if found := self._location_names(totals):
            sku, location = row[totals["spelling"]], found[1][totals["location"]]
            located = LocationSales.total(skus, found[0], sku, location, months, totals["quantity"])
        daily = self._recent.by_day(row, len(skus))
        return sales, daily, located, last, bool((days % 100 == 1).all())

    def _location_names(self, totals: NDArray[np.void]) -> tuple[Texts, Ints] | None:
        """As `location_names`, if any row has one. A sale counts even if its location is bad."""
        if not self._located:
            return None
        counts = np.bincount(totals["location"], totals["rows"], len(self._locations))
        words: list[str | None] = []
        for raw, rows in zip(self._locations, counts, strict=True):
            try:
                words.append(values.code(raw) if rows else None)
            except values.Unreadable as reason:
                words.append(None)
                fate = "ignored the location of"
                self.bad_locations.add(str(reason), {"location": raw}, int(rows), fate)
        return location_names(words, counts.tolist(), self.codes) if any(words) else None

    def _checked(self, condition: Expression | None, raw: bool = False) -> sa.Subquery:
        """Each row's `sku`, `amount` and `day`, which is 0 where SQL cannot vouch for the row."""
        dialect, fields = self.relation.dialect, self._fields
        conditions = self._filters + ([] if condition is None else [condition])
        if "quantity_in" in fields and self.mapping.goods_in == "ignore":
            out = fields["quantity_out"]
            sold = out.column.is_not(None) & (
                sa.func.coalesce(self._amount(out), constant(1)) != constant(0)
            )
            conditions.append(fields["quantity_in"].column.is_(None) | sold)
        kept = [name for name in fields if raw or name in ("sku", "location")]
        query: Select = sa.select(
            *(dialect.exact(fields[name]).label(name) for name in kept),
            self._day(fields["date"]).label("day"),
            self._demand().label("amount"),
        )
        rows = dialect.once(query.select_from(self.relation.source).where(*conditions))
        sound: Expression = rows.c.day.between(constant(_FIRST_DAY), constant(_LAST_DAY))
        sound &= rows.c.amount.between(constant(-LARGEST), constant(LARGEST))
        if fields["date"].kind != "date":
            sound &= _in_the_calendar(rows.c.day)
        day = sa.type_coerce(sa.case((sound, rows.c.day), else_=constant(0)), sa.Integer)
        return dialect.once(
            sa.select(*(rows.c[name] for name in kept), day.label("day"), rows.c.amount)
        )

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
            (dialect.shaped(text, shape[0]), self._from_digits(text, shape[1]))
            for written in ([pattern] if pattern else ["%Y-%m-%d", "%Y%m%d"])
            if (shape := _shape(written))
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

    def _demand(self) -> Expression:
        out = self._fields.get("quantity") or self._fields["quantity_out"]
        sold = -self._amount(out) if self.mapping.sales_are_negative else self._amount(out)
        if self.mapping.goods_in == "ignore":
            return sold
        back = self._fields["quantity_in"]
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

    def _having(
        self, keys: Collection[str], rows: Sequence[Sequence[Any]]
    ) -> Sequence[Sequence[Any]]:
        """A database's own idea of equal codes may be wider than ours."""
        if not keys:
            return rows
        return [row for row in rows if self.codes.key(values.text(row[0]) or "") in keys]

    def _packed(self, rows: Sequence[Sequence[Any]]) -> NDArray[np.void]:
        totals = np.zeros(len(rows), _LOCATED_TOTAL if self._located else _TOTAL)
        if rows:
            columns = list(zip(*rows, strict=True))
            codes, totals["day"], totals["quantity"], totals["rows"] = columns[:4]
            totals["spelling"] = list(map(self._spellings.__getitem__, codes))
            if self._located:
                totals["location"] = list(map(self._locations.__getitem__, columns[-1]))
        return totals

    def _read_row(self, row: Sequence[Any]) -> tuple[object, int, float, int, object] | None:
        raw = dict(zip(self._fields, row, strict=False))
        pattern = None if self._fields["date"].kind == "date" else self.mapping.date_format
        try:
            if self._is_receipt(raw):
                return None
            day = values.day(raw["date"], pattern)
            if day is None:
                raise values.Unreadable("no date")
            if day >= self.as_of:
                return None
            quantity = row[-1] * self._quantity(raw)
            return raw["sku"], day_number(day), quantity, row[-1], raw.get("location")
        except values.Unreadable as reason:
            self.rejects.add(str(reason).replace("number", "quantity"), raw, row[-1])
            return None

    def _is_receipt(self, raw: dict[str, object]) -> bool:
        received = self.mapping.goods_in == "ignore" and values.text(raw.get("quantity_in"))
        return bool(received) and values.text(raw["quantity_out"]) is None

    def _quantity(self, raw: dict[str, object]) -> float:
        mapping = self.mapping
        out = values.number(raw.get("quantity", raw.get("quantity_out")), mapping.decimal)
        returned = raw["quantity_in"] if mapping.goods_in == "returns" else None
        back = values.number(returned, mapping.decimal)
        if out is None and back is None:
            raise values.Unreadable("no quantity")
        return (out or 0.0) * (-1 if mapping.sales_are_negative else 1) - (back or 0.0)

    def _code(self, raw: object, rows: int) -> str | None:
        try:
            word = values.code(raw)
        except values.Unreadable as reason:
            self.rejects.add(str(reason), {"sku": raw}, rows)
            return None
        if word is None:
            self.rejects.add("no code", {"sku": raw}, rows)
        return word


def _shape(pattern: str) -> tuple[str, dict[str, int]] | None:
    """A date format's shape and where its numbers start; None if its width may vary."""
    shape, starts = "", {}
    tokens: Iterable[str] = re.findall("%.|.", values.without_time(pattern))
    for token in tokens:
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
