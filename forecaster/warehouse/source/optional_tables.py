"""Read an optional table into its standard columns."""

from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from typing import Any

import pandas as pd
import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.history.snapshot import typed
from forecaster.inputs import ITEMS, Column
from forecaster.warehouse.connection.dialects import Expression
from forecaster.warehouse.source import values
from forecaster.warehouse.source.rejects import Rejects
from forecaster.warehouse.source.relation import Relation


class Table:
    """An optional table, as it is read."""

    def __init__(self, relation: Relation, codes: Codes) -> None:
        self.relation, self.codes = relation, codes
        self.rejects = Rejects(relation.spec.name)
        names = relation.standard_names()
        self._columns = [column for column in relation.spec.columns if column.name in names]
        self._readers = [self._reader(column) for column in self._columns]
        self._filters = relation.filters(codes.case_sensitive)
        self._values: list[list[object]] = [[] for _ in self._columns]

    def read(self, condition: Expression | None = None, keys: Collection[str] = ()) -> None:
        """Add all rows, or those that meet `condition` and whose first column has one of `keys`."""
        relation = self.relation
        raw = (relation.dialect.exact(relation.field(c.name)).label(c.name) for c in self._columns)
        query = sa.select(*raw).where(*self._filters, *([] if condition is None else [condition]))
        for batch in relation.batches(query):
            if keys:
                batch = [r for r in batch if self.codes.key(values.text(r[0]) or "") in keys]
            if batch:
                self._add(batch)

    def frame(self) -> pd.DataFrame:
        columns = {c.name: read for c, read in zip(self._columns, self._values, strict=True)}
        return typed(self.relation.spec, pd.DataFrame(columns, dtype=object))

    def _add(self, rows: Sequence[Sequence[Any]]) -> None:
        given = zip(*rows, strict=True)
        columns: Sequence[Sequence[object]] = [
            list(map(reader, raw)) for reader, raw in zip(self._readers, given, strict=True)
        ]
        bad_before = self.rejects.bad
        if any(values.Unreadable in map(type, column) for column in columns):
            sifted = map(self._sifted, rows, zip(*columns, strict=True))
            columns = list(zip(*filter(None, sifted), strict=True))
        self.rejects.good += len(rows) - (self.rejects.bad - bad_before)
        for kept, column in zip(self._values, columns, strict=False):
            kept += column

    def _sifted(self, raw: Sequence[Any], read: Sequence[object]) -> Sequence[object] | None:
        """What can be used of a row. If that is not all of it, the row is counted as bad."""
        faults = [i for i, value in enumerate(read) if isinstance(value, values.Unreadable)]
        if not faults:
            return read
        # An item is still an item without its price. Elsewhere a blank has a meaning of its own:
        # an event with no SKU is for all of them.
        spared = self.relation.spec is ITEMS and not self._columns[faults[0]].required
        example = {self._columns[i].name: raw[i] for i in (0, *faults)}
        fate = "ignored a value in" if spared else "left out"
        self.rejects.add(str(read[faults[0]]), example, fate=fate)
        return [None if i in faults else value for i, value in enumerate(read)] if spared else None

    def _reader(self, column: Column) -> Callable[[object], object]:
        mapping, dated = self.relation.mapping, self.relation.field(column.name).kind == "date"
        readers: dict[str, Callable[[object], object]] = {
            "code": values.code,
            "text": values.text,
            "number": lambda value: values.number(value, mapping.decimal, column.percent),
            "date": lambda value: values.day(value, None if dated else mapping.date_format),
        }
        reader = readers[column.kind]

        @lru_cache(maxsize=2**17)
        def read(value: object) -> object:
            try:
                meaning = reader(value)
            except values.Unreadable as reason:
                return values.Unreadable(*reason.args)  # without its traceback
            if meaning is None and column.required:
                return values.Unreadable(f"no {column.name}")
            if column.never_negative and isinstance(meaning, float) and meaning < 0:
                return values.Unreadable(f"a negative {column.name}")
            return meaning

        return read
