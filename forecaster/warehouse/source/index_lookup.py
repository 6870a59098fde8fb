"""List a table's codes from its index on them, in SQLite or PostgreSQL.

For SELECT DISTINCT both read every row. Stepping from each code to the next reads one row a code,
but with no index each step would read the whole table. So the planner is asked first, as only it
knows what lies behind a view or a query.
"""

import re

import sqlalchemy as sa

from forecaster.warehouse.connection.dialects import Expression, Select, constant
from forecaster.warehouse.source.relation import Relation

_READS_OR_SORTS_A_TABLE = re.compile(r"\bSCAN\b|TEMP B-TREE|AUTOMATIC|Seq Scan|\bSort  \(")
_SEEKS_IN_AN_INDEX = re.compile(r">\?|Index Cond: .*>")


def is_indexed(relation: Relation) -> bool:
    db, code = relation.db, relation.field("sku").column
    step = _lowest(code, code > constant("M")).compile(db, compile_kwargs={"literal_binds": True})
    explain = "EXPLAIN QUERY PLAN" if db.dialect.name == "sqlite" else "EXPLAIN"
    plan = "\n".join(row[-1] for row in db.exec_driver_sql(f"{explain} {step}"))
    return bool(_SEEKS_IN_AN_INDEX.search(plan)) and not _READS_OR_SORTS_A_TABLE.search(plan)


def codes_in_index(relation: Relation) -> list[object]:
    code = relation.field("sku").column
    first = _lowest(code, code.is_not(None))
    seen = sa.select(first.scalar_subquery().label("code")).cte("seen", recursive=True)
    following = first.where(code > seen.c.code).correlate(seen).scalar_subquery()
    seen = seen.union_all(sa.select(following).where(seen.c.code.is_not(None)))
    return list(relation.db.scalars(sa.select(seen.c.code)))


def _lowest(code: Expression, condition: Expression) -> Select:
    return sa.select(code).where(condition).order_by(code).limit(constant(1))
