"""Find a mapped table, view or query, and its columns."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from forecaster.errors import UsageError, did_you_mean
from forecaster.inputs import InputTable
from forecaster.settings.database import IN_AND_OUT, TableMapping
from forecaster.warehouse.connection.connect import schema_of
from forecaster.warehouse.connection.dialects import (
    Dialect,
    Expression,
    Field,
    Select,
    dialect_of,
)
from forecaster.warehouse.connection.failures import (
    driver_message,
    is_about_the_statement,
    is_refusal,
)
from forecaster.warehouse.connection.retries import is_transient
from forecaster.warehouse.source.row_versions import without_locks

_NAME_PART = re.compile(r'\[((?:[^\]]|\]\])+)\]|"((?:[^"]|"")+)"|([^.]+)')
_BATCH = 2_000  # rows held as Python objects at a time
_LISTED = 20


@dataclass(frozen=True)
class Relation:
    db: sa.Connection
    dialect: Dialect
    spec: InputTable
    mapping: TableMapping
    name: str  # as messages call it
    source: sa.Subquery
    columns: dict[str, Field]  # all that it has, by the user's names

    def field(self, name: str) -> Field:
        """The column that holds one of our standard columns."""
        return self.column(self.mapping.columns.get(name, name), f"columns.{name}")

    def has(self, name: str) -> bool:
        """Mapping an optional column to "" leaves it unread."""
        return bool(self.mapping.columns.get(name, name in map(str.lower, self.columns)))

    def column(self, name: str, setting: str) -> Field:
        for found in (name, *(have for have in self.columns if have.lower() == name.lower())):
            if found in self.columns:
                return self.columns[found]
        raise UsageError(
            f"{self.name} has no column {name!r}.{did_you_mean(name, self.columns)} "
            f"It has: {', '.join(self.columns)}. "
            f"Name the right one in `source.{self.spec.name}.{setting}`."
        )

    def standard_names(self) -> list[str]:
        """The standard columns that it holds. Raises if one that is needed is not there."""
        names = [c.name for c in self.spec.columns if c.required or self.has(c.name)]
        if IN_AND_OUT[0] in self.mapping.columns:
            names = [*(name for name in names if name != "quantity"), *IN_AND_OUT]
        for name in names:
            self.field(name)
        return names

    def filters(self, case_sensitive: bool) -> list[Expression]:
        conditions = []
        for name, values in self.mapping.include.items():
            conditions.append(self._among(self.column(name, "include"), values, case_sensitive))
        for name, values in self.mapping.exclude.items():
            field = self.column(name, "exclude")
            conditions.append(field.column.is_(None) | ~self._among(field, values, case_sensitive))
        return conditions

    def batches(self, query: Select, size: int = _BATCH) -> Iterator[Sequence[Sequence[Any]]]:
        def scan() -> Iterator[Sequence[Sequence[Any]]]:
            with self.db.execute(query, execution_options={"yield_per": size}) as result:
                yield from result.partitions()

        return without_locks(self.db, scan)

    def _among(self, field: Field, values: Sequence[str | int], case_sensitive: bool) -> Expression:
        if field.kind == "number":
            try:
                return field.column.in_([sa.literal(float(value)) for value in values])
            except ValueError:
                raise UsageError(
                    f"`source.{self.spec.name}` filters a column of numbers by {list(values)}."
                ) from None
        words = [str(value).strip() for value in values]
        if field.kind == "any":
            words += [f"{value}.0" for value in values if isinstance(value, int)]
        text = sa.func.ltrim(sa.func.rtrim(self.dialect.text(field.column)))
        bound = [sa.literal(word, sa.Unicode(400)) for word in words]
        if case_sensitive:
            return self.dialect.text(text).in_(bound) if field.kind == "any" else text.in_(bound)
        return sa.func.upper(text).in_([sa.func.upper(self.dialect.text(word)) for word in bound])


def find_relation(db: sa.Connection, spec: InputTable, mapping: TableMapping) -> Relation | None:
    """None if no table or view has exactly that name."""
    dialect = dialect_of(db)
    if mapping.query:
        # On lines of its own, so that a closing comment ends before our bracket.
        sql = f"\n{mapping.query.strip().strip(';')}\n"
        return _described(db, spec, mapping, f"The query for {spec.name}", sql)
    for names in _readings(db, mapping.table or spec.name):
        with _explaining(db, repr(".".join(names)), spec):
            found = dialect.exists(db, *names)
        if found:
            return _table(db, spec, mapping, names)
    return None


def search_relation(db: sa.Connection, spec: InputTable, mapping: TableMapping) -> Relation:
    """The table whose name differs only in case, or an error that lists those there are."""
    wanted, tables = mapping.table or spec.name, dialect_of(db).tables(db)
    for names in _readings(db, wanted):
        lowered = [name.lower() for name in names]
        alike = [t for t in tables if [name.lower() for name in t[-len(names) :]] == lowered]
        if len(alike) == 1 and alike[0][-len(names) :] != names:
            return _table(db, spec, mapping, alike[0])
    theirs = {t[-1]: ".".join(t) for t in sorted(tables) if not t[-1].startswith("forecast")}
    same = [".".join(t) for t in tables if t[-1].lower() == wanted.rpartition(".")[2].lower()]
    hint = f" Did you mean {same[0]!r}?" if same else did_you_mean(wanted, theirs)
    listed = ", ".join(list(theirs.values())[:_LISTED]) + ", ..." * (len(theirs) > _LISTED)
    raise UsageError(
        f"The database has no table or view {wanted!r} that this login can see.{hint} "
        f"It has: {listed or 'none'}. Name the right one in `source.{spec.name}.table`"
        + ("." if mapping.table else ", or load a file with `forecaster import`.")
    )


def _readings(db: sa.Connection, name: str) -> list[tuple[str, ...]]:
    """A dot may separate a schema from its table, or be part of the table's name."""
    parts = tuple(
        bracketed.replace("]]", "]") or quoted.replace('""', '"') or bare
        for bracketed, quoted, bare in _NAME_PART.findall(name)
    )
    schema = schema_of(db)
    readings = [r for r in dict.fromkeys((parts, (name,))) if r]
    return [(schema, *r) if schema and len(r) == 1 else r for r in readings]


def _table(
    db: sa.Connection, spec: InputTable, mapping: TableMapping, names: tuple[str, ...]
) -> Relation:
    sql = f"SELECT * FROM {dialect_of(db).quote(*names)}"
    return _described(db, spec, mapping, repr(".".join(names)), sql)


def _described(
    db: sa.Connection, spec: InputTable, mapping: TableMapping, name: str, sql: str
) -> Relation:
    """Types come from a result with no rows, so tables, views, synonyms and queries are alike."""
    dialect, text = dialect_of(db), sa.text(sql.replace(":", r"\:"))
    probe = sa.select(sa.text("*")).select_from(text.columns().subquery("source")).where(sa.false())
    with _explaining(db, name, spec, bool(mapping.query)), db.execute(probe) as result:
        types = {column[0]: (column[1], column[3]) for column in result.cursor.description}
    source = text.columns(*(sa.column(sa.quoted_name(c, True)) for c in types)).subquery("source")
    columns = {column: dialect.field(source.c[column], *kind) for column, kind in types.items()}
    return Relation(db, dialect, spec, mapping, name, source, columns)


@contextmanager
def _explaining(
    db: sa.Connection, name: str, spec: InputTable, query: bool = False
) -> Iterator[None]:
    try:
        yield
    except sa.exc.DBAPIError as error:
        # SQL Server puts lock timeouts and failovers in the class of wrong statements too.
        if is_transient(error) or not is_about_the_statement(error):
            raise
        db.rollback()
        said = driver_message(error)
        if is_refusal(error):
            cure = "Grant this login SELECT on it, as in sql/*/grants.sql."
        elif query:
            cure = (
                f"`source.{spec.name}.query` must be one SELECT that names all its columns and "
                "can stand in brackets: on SQL Server, with no WITH or ORDER BY."
            )
        else:
            cure = f"Check `source.{spec.name}.table`."
        raise UsageError(f"{name} cannot be read. {cure} The database said: {said}") from error
