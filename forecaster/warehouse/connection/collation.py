"""Ask SQL Server which codes its database's collation holds equal.

The output tables have that collation, so two such codes cannot both be keys. The usual one ignores
a character's width, takes the German sharp s for ss, and may give an emoji no weight at all.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any

import sqlalchemy as sa

from forecaster.warehouse.connection.dialects import Expression, constant

MERGED = "The output database cannot tell some codes apart"  # how the warning of a merge begins
_ROWS = 1000  # the most in VALUES. With two codes each, within the 2,100 parameters
_TEXT = sa.Unicode(400)


def may_collide(code: str) -> bool:
    """Codes of printable ASCII differ in every collation, if they differ by more than case."""
    return not (code.isascii() and code.isprintable())


def equal_codes(db: sa.Connection, codes: Collection[str]) -> list[list[str]]:
    """Each set of two or more that are equal, in code-point order. Nothing is written."""
    ordered = sorted(codes)
    # Equal texts have equal checksums, which leaves few pairs to compare.
    alike = defaultdict(list)
    checksums = _answers(db, [(code,) for code in ordered], sa.func.checksum)
    for code, checksum in zip(ordered, checksums, strict=True):
        alike[checksum].append(code)
    groups, found = list(alike.values()), []
    while groups := [group for group in groups if group[1:] and any(map(may_collide, group))]:
        pairs = [(first, code) for first, *others in groups for code in others]
        equal = {
            pair[1] for pair, yes in zip(pairs, _answers(db, pairs, _same), strict=True) if yes
        }
        found += [[first, *(code for code in others if code in equal)] for first, *others in groups]
        groups = [[code for code in others if code not in equal] for _, *others in groups]
    return sorted(group for group in found if group[1:])


def _same(left: Expression, right: Expression) -> Expression:
    return sa.case((left == right, constant(1)), else_=constant(0))


def _answers(
    db: sa.Connection, rows: Sequence[tuple[str, ...]], question: Callable[..., Expression]
) -> Iterator[Any]:
    """The server's answer for each row of texts, in order."""
    for start in range(0, len(rows), _ROWS):
        some = rows[start : start + _ROWS]
        texts = [sa.column(f"code_{n}", _TEXT) for n in range(len(some[0]))]
        listed = sa.values(sa.column("place", sa.Integer), *texts, name="codes").data(
            [(constant(place), *row) for place, row in enumerate(some)]
        )
        place, *codes = listed.c
        yield from db.scalars(sa.select(question(*codes)).order_by(place)).all()
