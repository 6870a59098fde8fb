"""Fetch the codes that may be spellings of a key from an index of SQLite or PostgreSQL."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any

import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.warehouse.connection.dialects import Expression, constant
from forecaster.warehouse.source.relation import Relation


def through_index(relation: Relation, keys: list[str], codes: Codes, few: bool) -> list[object]:
    """`few` says that looking for each key is cheaper than listing every code."""
    if few and _in_code_point_order(relation):
        seek = _seeker(relation)
        with suppress(_OutOfOrder):
            return [spelling for key in keys for spelling in _walk(seek, key, codes)]
    postgresql = relation.db.dialect.name == "postgresql"
    if few and postgresql and all(_keeps_together(relation, key) for key in keys):
        return _by_neighbourhood(relation, keys)
    return _skip_scan(relation)


def _first_from(column: Expression, start: Expression) -> sa.Select[Any]:
    return sa.select(column).where(column >= start).order_by(column).limit(constant(1))


def _plan(relation: Relation, column: Expression) -> str:
    db = relation.db
    query = _first_from(column, constant("M")).compile(db, compile_kwargs={"literal_binds": True})
    verb = "EXPLAIN QUERY PLAN" if db.dialect.name == "sqlite" else "EXPLAIN"
    return "\n".join(row[-1] for row in db.exec_driver_sql(f"{verb} {query}"))


def _seeks(plan: str) -> bool:
    """Whether a plan finds the next code by an index, without reading or sorting a table."""
    slow = re.search(r"\bSCAN\b|TEMP B-TREE|AUTOMATIC|Seq Scan|\bSort  \(", plan)
    return not slow and bool(re.search(r">\?|Index Cond: .*>=", plan))


def is_indexed(relation: Relation) -> bool:
    return _seeks(_plan(relation, relation.field("sku").column))


def _in_code_point_order(relation: Relation) -> bool:
    db, field = relation.db, relation.field("sku")
    if db.dialect.name == "sqlite":
        binary = _seeks(_plan(relation, relation.dialect.exact(field)))
        return binary and db.exec_driver_sql("PRAGMA encoding").scalar() == "UTF-8"
    return (
        db.exec_driver_sql("SHOW server_encoding").scalar() == "UTF8"
        and relation.holds("a", ">", "B")
        and relation.holds("a", "<", "a ")  # CHAR(n) ignores its padding
    )


def _skip_scan(relation: Relation, *within: Expression) -> list[object]:
    """Every distinct code, by one step through the index for each."""
    column = relation.field("sku").column
    first = (
        sa.select(column).where(column.is_not(None), *within).order_by(column).limit(constant(1))
    )
    seen = sa.select(first.scalar_subquery().label("code")).cte("seen", recursive=True)
    following = first.where(column > seen.c.code).correlate(seen).scalar_subquery()
    seen = seen.union_all(sa.select(following).where(seen.c.code.is_not(None)))
    return list(relation.db.scalars(sa.select(seen.c.code)))


def _by_neighbourhood(relation: Relation, keys: list[str]) -> list[object]:
    """In a language's order a code's spellings are neighbours, but for those padded in front."""
    column = relation.field("sku").column
    found = _skip_scan(relation, column < constant("0"))
    for key in keys:
        found += _skip_scan(relation, column.between(key[:-1], key + "0"))
    return found


def _keeps_together(relation: Relation, key: str) -> bool:
    """Whether PostgreSQL's collation sorts the key's spellings where we would look for them.

    Not all do: in Danish aa is one letter and aA two. So the server is asked about each way to
    write two letters in a row, with each kind of padding on either side.
    """
    if not key.isascii():
        return False
    lower, upper = key.lower(), key.upper()
    cased = {lower, upper, lower.replace("k", "\N{KELVIN SIGN}")}
    for even, odd in ((lower, upper), (upper, lower)):
        cased.add("".join((odd if at % 2 else even)[at] for at in range(len(key))))
    padded = [s for word in cased for pad in _padding() for s in (word, pad + word, word + pad)]
    spelling = relation.as_code(
        sa.func.unnest(sa.literal(padded, sa.ARRAY(sa.Text))).column_valued()
    )
    covered = (spelling < constant("0")) | spelling.between(key[:-1], key + "0")
    return bool(relation.db.scalar(sa.select(sa.func.bool_and(covered))))


class _OutOfOrder(Exception):
    """SQLite took our text for a number, as it does for a column with a numeric type."""


def _seeker(relation: Relation) -> Callable[[str], str | None]:
    field, sqlite = relation.field("sku"), relation.db.dialect.name == "sqlite"
    column = relation.dialect.exact(field) if sqlite else field.column
    query = _first_from(column, sa.bindparam("start", type_=sa.String()))

    def seek(start: str) -> str | None:
        found = relation.db.scalar(query, {"start": start})
        if found is None or isinstance(found, bytes):  # these sort after all text
            return None
        if not isinstance(found, str) or found < start or "\0" in found or "\ufffd" in found:
            raise _OutOfOrder
        return found

    return seek


def _walk(seek: Callable[[str], str | None], key: str, codes: Codes) -> Iterator[str]:
    """The spellings of `key` in an index, leaping from each code met to the next that could be one.

    It takes a few seeks for each character of the key, however many codes there are.
    """
    letters = {*key, *(char for char, folded in _capitals().items() if folded in key)}
    alphabet = sorted(letters.union(_padding()) - {"\0"})

    def could_begin(text: str) -> bool:
        return key.startswith(codes.fold(text.lstrip())) or codes.key(text) == key

    start: str | None = ""
    while start is not None and (met := seek(start)) is not None:
        if codes.key(met) == key:
            yield met
        later = (
            met[:kept] + char
            for kept in range(len(met), -1, -1)
            if could_begin(met[:kept])
            for char in alphabet
            if char > met[kept : kept + 1]
        )
        start = next(filter(could_begin, later), None)


@cache
def _padding() -> list[str]:
    return [char for char in map(chr, range(0x3001)) if char.isspace()]


@cache
def _capitals() -> dict[str, str]:
    """Every character that folds to something else. None lies beyond Unicode's second plane."""
    fold = Codes().fold
    blocks = ("".join(map(chr, range(at, at + 256))) for at in range(0, 0x20000, 256))
    return {c: fold(c) for block in blocks if fold(block) != block for c in block if fold(c) != c}
