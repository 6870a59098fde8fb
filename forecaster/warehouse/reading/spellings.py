"""Find every way in which a table spells some codes, through its index where it has one.

`WHERE lower(trim(sku)) = ?` would read the whole ledger, and no database trims or folds quite as
we do. So candidates are fetched by the cheapest sound way, and Python keeps those that match.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from decimal import Decimal
from functools import cache
from itertools import product
from typing import Any

import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.warehouse.reading import values
from forecaster.warehouse.reading.dialects import Expression, constant
from forecaster.warehouse.reading.relation import Relation

_IN_LIST = 500  # with the filters' 500, well within SQL Server's 2,100 parameters
_FEW_KEYS = 200  # for more, one look at every distinct code is cheaper
_CASED_LETTERS = 5  # each doubles the ranges to read under a case-sensitive collation
_LONGEST = 1_000  # a parameter with no length is sent as (max), which spoils plans
_NUMERAL = re.compile(r"-?\d{1,38}(\.\d{1,38})?", re.ASCII)


def conditions_for(
    relation: Relation, keys: Collection[str], codes: Codes
) -> Iterator[tuple[Expression, set[str]]]:
    """Conditions on the code column that together find all rows of `keys`, each with its keys."""
    possible = sorted(key for key in keys if 0 < len(key) < _LONGEST // 2 and "\0" not in key)
    spellings = defaultdict(list)
    for raw in _candidates(relation, possible, codes) if possible else ():
        if (key := codes.key(values.text(raw) or "")) in keys and not isinstance(raw, bytes):
            spellings[key].append(raw)
    field = relation.field("sku")
    column = relation.dialect.text(field.column) if field.kind == "other" else field.column
    batch: list[Expression] = []
    covered: set[str] = set()
    for done, (key, found) in enumerate(spellings.items(), 1):
        batch += map(_bound, found)
        covered.add(key)
        if len(batch) >= _IN_LIST or done == len(spellings):
            yield column.in_(batch), covered
            batch, covered = [], set()


def _bound(value: object) -> Expression:
    if isinstance(value, str):
        # nvarchar against a varchar column can force a scan; the other way round costs nothing.
        return sa.literal(value, sa.String(_LONGEST) if value.isascii() else sa.Unicode(_LONGEST))
    return sa.literal(value, sa.BigInteger() if isinstance(value, int) else None)


def _candidates(relation: Relation, keys: list[str], codes: Codes) -> Iterable[object]:
    kind, name = relation.field("sku").kind, relation.db.dialect.name
    numbers = [number for key in keys if (number := _number(key, kind == "any")) is not None]
    if kind == "number":
        return numbers
    if kind == "other":
        return _by_pattern(relation, keys)
    if name == "mssql":
        return _by_prefix(relation, keys, codes) if len(keys) <= _FEW_KEYS else _distinct(relation)
    if not _indexed(relation):
        return (
            [*numbers, *_by_pattern(relation, keys)]
            if kind == "any"
            else _by_pattern(relation, keys)
        )
    if len(keys) <= _FEW_KEYS and _in_code_point_order(relation):
        seek = _seeker(relation)
        try:
            found = [spelling for key in keys for spelling in _walk(seek, key, codes)]
        except _OutOfOrder:
            return _skip_scan(relation)
        return [*numbers, *found] if kind == "any" else found
    return _skip_scan(relation)


def _number(key: str, sqlite: bool) -> object:
    if not _NUMERAL.fullmatch(key):
        return None
    if "." not in key and abs(int(key)) < 2**63:
        return int(key)
    return float(key) if sqlite else Decimal(key)


def _distinct(relation: Relation, *conditions: Expression) -> list[object]:
    code = relation.dialect.exact(relation.field("sku"))
    return list(relation.db.scalars(sa.select(code).distinct().where(*conditions)))


def _by_pattern(relation: Relation, keys: list[str]) -> list[object]:
    """With no index the table is read anyway, but few of its codes need leave the database."""
    if len(keys) > _FEW_KEYS // 10:
        return _distinct(relation)
    text = relation.dialect.text(relation.field("sku").column)
    like = text.like if relation.db.dialect.name == "sqlite" else text.ilike
    # These two fold ASCII alone, and i and k have capitals outside it.
    patterns = (re.sub("[^0-9a-hjl-zA-Z-]+", "%", f" {key} ") for key in keys)
    return _distinct(relation, sa.or_(*map(like, patterns)))


def _by_prefix(relation: Relation, keys: list[str], codes: Codes) -> list[object]:
    """SQL Server: the index ranges that begin as a code does, and those that begin with padding."""
    column = relation.field("sku").column
    every_case = not codes.case_sensitive and not _under_its_collation(relation, "ai", "=", "AI")
    patterns = sorted({pattern for key in keys for pattern in prefixes(key, every_case)})
    found = []
    for start in range(0, len(patterns), _FEW_KEYS):
        ranges = [column.like(_bound(p), escape="!") for p in patterns[start : start + _FEW_KEYS]]
        # Padding sorts before the digits, or under a binary collation after all of ASCII.
        padded = [column < constant("0")]
        padded += [column > constant("zzzz")] * (every_case or codes.case_sensitive)
        found += _distinct(relation, sa.or_(*ranges, *(padded if start == 0 else ())))
    return found


def prefixes(key: str, every_case: bool) -> list[str]:
    """LIKE patterns, escaped by !, one of which fits any spelling of `key` not padded in front."""
    choices: list[tuple[str, ...]] = []
    for char in re.split("i?[^ -~]", key)[0]:  # a dotted capital I folds to i and a dot
        if every_case and char.isalpha():
            if sum(len(choice) > 1 for choice in choices) == _CASED_LETTERS:
                break
            choices.append((char.lower(), char.upper()))
        else:
            choices.append((f"!{char}" if char in "!%_[" else char,))
    return ["".join(chars) + "%" for chars in product(*choices)]


def _under_its_collation(relation: Relation, left: str, operator: str, right: str) -> bool:
    """Compare two constants as the code column would, without reading it."""
    nothing = sa.select(relation.field("sku").column).where(sa.false()).scalar_subquery()
    holds = sa.func.coalesce(nothing, constant(left)).bool_op(operator)(constant(right))
    return bool(relation.db.scalar(sa.select(sa.case((holds, constant(1)), else_=constant(0)))))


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


def _indexed(relation: Relation) -> bool:
    return _seeks(_plan(relation, relation.field("sku").column))


def _in_code_point_order(relation: Relation) -> bool:
    db, field = relation.db, relation.field("sku")
    if db.dialect.name == "sqlite":
        binary = _seeks(_plan(relation, relation.dialect.exact(field)))
        return binary and db.exec_driver_sql("PRAGMA encoding").scalar() == "UTF-8"
    return (
        db.exec_driver_sql("SHOW server_encoding").scalar() == "UTF8"
        and _under_its_collation(relation, "a", ">", "B")
        and _under_its_collation(relation, "a", "<", "a ")  # CHAR(n) ignores its padding
    )


def _skip_scan(relation: Relation) -> list[object]:
    """Every distinct code, by one step through the index for each."""
    column = relation.field("sku").column
    first = sa.select(column).where(column.is_not(None)).order_by(column).limit(constant(1))
    seen = sa.select(first.scalar_subquery().label("code")).cte("seen", recursive=True)
    following = first.where(column > seen.c.code).correlate(seen).scalar_subquery()
    seen = seen.union_all(sa.select(following).where(seen.c.code.is_not(None)))
    return list(relation.db.scalars(sa.select(seen.c.code)))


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
