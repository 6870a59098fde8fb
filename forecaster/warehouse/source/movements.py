"""Sum the movements by SKU, month and any location; the latest months by day.

One pass sums every row whose date and quantity SQL can vouch for, and notes whether there are
others. Only then does a second pass fetch those as they stand, for Python to read or reject.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from itertools import count, groupby
from typing import Any, cast

import numpy as np
import sqlalchemy as sa

from forecaster.arrays import Ints, Texts
from forecaster.history.codes import Codes
from forecaster.history.daily import Daily
from forecaster.history.location_sales import LocationSales, location_names
from forecaster.history.monthly import Monthly
from forecaster.settings.database import MovementsMapping
from forecaster.warehouse.connection.dialects import Expression, constant
from forecaster.warehouse.source import values
from forecaster.warehouse.source.checked_movements import CheckedMovements
from forecaster.warehouse.source.day_lists import (
    UNLISTED,
    DayList,
    can_list,
    day_lists,
    has_inexact_code,
)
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


class Ledger:
    """The movements before `as_of`, as they are read."""

    def __init__(self, relation: Relation, as_of: date, codes: Codes) -> None:
        self.relation, self.as_of, self.codes = relation, as_of, codes
        self.mapping = cast(MovementsMapping, relation.mapping)
        self.rejects, self.bad_locations = Rejects(relation.spec.name), Rejects(relation.spec.name)
        self._checked = CheckedMovements(relation, codes)
        self._fields = self._checked.fields
        self._spellings: defaultdict[object, int] = defaultdict(count().__next__)
        self._locations: defaultdict[object, int] = defaultdict(count().__next__)
        self._located = "location" in self._fields
        self._totals = [self._packed([])]
        self._recent = RecentDays(as_of)

    def read(self, condition: Expression | None = None, keys: Collection[str] = ()) -> None:
        """Add all rows, or those that meet `condition` and have one of `keys`."""
        listing = condition is None and can_list(self.relation.db)
        doubtful = self._sum_lists() if listing else self._sum(condition, keys)
        if doubtful:
            rows = self._checked.rows(condition, raw=True)
            raw = [rows.c[name] for name in self._fields]
            others = (
                sa.select(*raw, sa.func.count()).where(rows.c.day == constant(0)).group_by(*raw)
            )
            for batch in self.relation.batches(others):
                read = map(self._read_row, self._having(keys, batch))
                self._add(self._packed([row for row in read if row]))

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

    def _sum(self, condition: Expression | None, keys: Collection[str]) -> bool:
        """In the database. Returns whether there are doubtful rows."""
        rows, doubtful = self._checked.rows(condition), False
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
            self._add(totals[totals["day"] > 0])
        return doubtful

    def _sum_lists(self) -> bool:
        """The same for all of a SQLite ledger."""
        lists, doubtful = day_lists(self._checked, day_number(self.as_of)), False
        for _, month in groupby(lists, lambda listed: listed.day // 100):
            movements = []
            for listed in month:
                doubtful |= not listed.day or bool(np.isnan(listed.amounts).any())
                movements.append(self._unpacked(listed))
            self._add(added_up(movements, self._recent.first))
        if UNLISTED in self._spellings:
            self._sum(has_inexact_code(self._checked), ())
        return doubtful

    def _unpacked(self, listed: DayList) -> Totals:
        rows = np.zeros(len(listed.amounts), _LOCATED_TOTAL if self._located else _TOTAL)
        rows["day"], rows["quantity"], rows["rows"] = listed.day, listed.amounts, 1
        rows["spelling"] = _numbered(listed.codes["sku"], self._spellings)
        if self._located:
            rows["location"] = _numbered(listed.codes["location"], self._locations)
        sound = ~np.isnan(listed.amounts) & (rows["spelling"] != self._spellings.get(UNLISTED, -1))
        return rows if sound.all() else rows[sound]

    def _add(self, totals: Totals) -> None:
        self._totals.append(self._recent.take_from(totals))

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
            totals["spelling"] = _numbered(codes, self._spellings)
            if self._located:
                totals["location"] = _numbered(columns[-1], self._locations)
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


def _numbered(values: Sequence[object], numbers: Mapping[object, int]) -> Ints:
    return np.fromiter(map(numbers.__getitem__, values), np.int64, len(values))
