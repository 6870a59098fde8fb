"""Find every way in which a table spells some codes, through its index where it has one.

`WHERE lower(trim(sku)) = ?` would read the whole ledger, and no database trims or folds quite as
we do. So candidates are fetched in a cheap, sound way, and Python keeps those that match.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal
from itertools import product

import sqlalchemy as sa

from forecaster.history.codes import Codes
from forecaster.warehouse.connection.dialects import LONGEST_IN_LIST, Expression, constant
from forecaster.warehouse.source import values
from forecaster.warehouse.source.index_lookup import codes_in_index, is_indexed
from forecaster.warehouse.source.relation import Relation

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
        if len(batch) >= LONGEST_IN_LIST or done == len(spellings):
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
    found = codes_in_index(relation) if is_indexed(relation) else _by_pattern(relation, keys)
    return [*(numbers if kind == "any" else ()), *found]


def _number(key: str, sqlite: bool) -> object:
    if not _NUMERAL.fullmatch(key):
        return None
    if "." not in key and abs(int(key)) < 2**63:
        return int(key)
    return float(key) if sqlite else Decimal(key)


def _distinct(relation: Relation, *conditions: Expression) -> list[object]:
    code = relation.dialect.exact(relation.field("sku"))
    batches = relation.batches(sa.select(code).distinct().where(*conditions))
    return [row[0] for batch in batches for row in batch]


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
    every_case = not codes.case_sensitive and not _ignores_case(relation)
    patterns = sorted({pattern for key in keys for pattern in prefixes(key, every_case)})
    found = []
    for start in range(0, len(patterns), _FEW_KEYS):
        ranges = [column.like(_bound(p), escape="!") for p in patterns[start : start + _FEW_KEYS]]
        # Padding sorts before the digits, or under a binary collation after all of ASCII.
        padded = [column < constant("0")]
        padded += [column > constant("zzzz")] * (every_case or codes.case_sensitive)
        found += _distinct(relation, sa.or_(*ranges, *(padded if start == 0 else ())))
    return found


def _ignores_case(relation: Relation) -> bool:
    """The constants take the code column's collation from a query that reads none of its rows."""
    nothing = sa.select(relation.field("sku").column).where(sa.false()).scalar_subquery()
    equal = sa.func.coalesce(nothing, constant("ai")) == constant("AI")
    return bool(relation.db.scalar(sa.select(sa.case((equal, constant(1)), else_=constant(0)))))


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
