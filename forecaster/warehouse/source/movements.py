"""Sum the movements by SKU, month and any location; the latest months by day.

One pass sums every row whose date and quantity SQL can vouch for, and notes whether there are
others. Only then does a second pass fetch those as they stand, for Python to read or reject.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from itertools import count
from typing import Any, cast

import numpy as np
import sqlalchemy as sa

from forecaster.arrays import Ints, Texts
from forecaster.history.codes import Codes
from forecaster.history.daily import Daily
from forecaster.history.location_sales import LocationSales, location_names
from forecaster.history.monthly import Monthly
from forecaster.settings.database import MovementsMapping
from forecaster.warehouse.connection.dialects import Expression, Select, constant
from forecaster.warehouse.source import values
from forecaster.warehouse.source.checked_movements import CheckedMovements
from forecaster.warehouse.source.recent_days import (
    RecentDays,
    Totals,
    added_up,
    day_number,
    months_of_numbers,
)
from forecaster.warehouse.source.rejects import Rejects
from forecaster.warehouse.source.relation import Relation

_TOTAL = np.dtype([("spelling", "i4"), ("day", "i4"), ("quantity", "f8"), ("rows", "i4")])
_LOCATED_TOTAL = np.dtype([*_TOTAL.descr, ("location", "i4")])
_LISTED_AT_ONCE = 100_000  # movements; this bounds the memory


class Ledger:
    """The movements before `as_of`, as they are read."""

    def __init__(self, relation: Relation, as_of: date, codes: Codes) -> None:
        self.relation, self.as_of, self.codes = relation, as_of, codes
        self.mapping = cast(MovementsMapping, relation.mapping)
        self.rejects, self.bad_locations = Rejects(relation.spec.name), Rejects(relation.spec.name)
        self._fields = {name: relation.field(name) for name in relation.standard_names()}
        self._checked = CheckedMovements(relation, codes)
        self._spellings: defaultdict[object, int] = defaultdict(count().__next__)
        self._locations: defaultdict[object, int] = defaultdict(count().__next__)
        self._located = "location" in self._fields
        self._totals = [self._packed([])]
        self._recent = RecentDays(as_of)

    def read(self, condition: Expression | None = None, keys: Collection[str] = ()) -> None:
        """Add all rows, or those that meet `condition` and have one of `keys`."""
        add_up = self._summed_here if self.relation.db.dialect.name == "sqlite" else self._summed
        doubtful = False
        for totals in add_up(self._checked.rows(condition), keys):
            doubtful |= not totals["day"].all()
            self._totals.append(self._recent.take_from(totals[totals["day"] > 0]))
        if doubtful:
            rows = self._checked.rows(condition, raw=True)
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

    def _location_names(self, totals: Totals) -> tuple[Texts, Ints] | None:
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

    def _summed(self, rows: sa.Subquery, keys: Collection[str]) -> Iterator[Totals]:
        """By a server, so that few rows cross the network. Doubtful rows have day 0."""
        # The doubtful rows' amounts may be so large that their sum would be an error.
        total = sa.func.sum(sa.case((rows.c.day > constant(0), rows.c.amount)))
        older = rows.c.day < constant(self._recent.first)
        period = sa.case((older, rows.c.day // constant(100)), else_=rows.c.day)
        sums = self._grouped(rows, sa.func.max(rows.c.day), total).group_by(period)
        for batch in self.relation.batches(sums):
            yield self._packed(self._having(keys, batch))

    def _summed_here(self, rows: sa.Subquery, keys: Collection[str]) -> Iterator[Totals]:
        """The same from SQLite, which only lists each SKU's days and amounts, for numpy to add.

        That takes half as long as to sort by month too, and to make a Python row of each total.
        """
        whole = sa.cast(rows.c.amount, sa.Integer)
        amount = sa.case(
            (rows.c.day == constant(0), constant(0)),
            (rows.c.amount == whole, whole),  # which is far quicker to write
            else_=sa.func.quote(rows.c.amount),  # with all its digits
        )
        lists = self._grouped(rows, sa.func.group_concat(rows.c.day), sa.func.group_concat(amount))
        waiting, movements = [], 0
        for batch in self.relation.batches(lists):
            for row in self._having(keys, batch):
                waiting.append(row)
                if (movements := movements + row[3]) >= _LISTED_AT_ONCE:
                    yield self._unlisted(waiting)
                    waiting, movements = [], 0
        if waiting:
            yield self._unlisted(waiting)

    def _grouped(self, rows: sa.Subquery, day: Expression, amount: Expression) -> Select:
        """Rows as `_packed` takes them."""
        location = [rows.c.location] if self._located else []
        return (
            sa.select(rows.c.sku, day, amount, sa.func.count(), *location)
            .where(rows.c.day < day_number(self.as_of))
            .group_by(rows.c.sku, *location)
        )

    def _unlisted(self, rows: Sequence[Sequence[Any]]) -> Totals:
        each = self._packed([(sku, 0, 0, 1, *location) for sku, _, _, _, *location in rows])
        movements = each.repeat([row[3] for row in rows])
        for column, name in ((1, "day"), (2, "quantity")):
            listed = ",".join(row[column] for row in rows)
            movements[name] = np.fromstring(listed, movements.dtype[name], sep=",")
        return added_up(movements, by_day_from=self._recent.first)

    def _having(
        self, keys: Collection[str], rows: Sequence[Sequence[Any]]
    ) -> Sequence[Sequence[Any]]:
        """A database's own idea of equal codes may be wider than ours."""
        if not keys:
            return rows
        return [row for row in rows if self.codes.key(values.text(row[0]) or "") in keys]

    def _packed(self, rows: Sequence[Sequence[Any]]) -> Totals:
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
