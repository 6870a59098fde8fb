"""The few SQL expressions that each database spells in its own way."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement


def spelt(
    name: str, result: sa.types.TypeEngine[Any], *, sqlite: str, postgresql: str, mssql: str
) -> type[FunctionElement[Any]]:
    """A function of columns, from one template per database; `{0}` is its first argument."""
    templates = {"sqlite": sqlite, "mssql": mssql}
    function = type(name, (FunctionElement,), {"type": result, "inherit_cache": True, "name": name})

    @compiles(function)
    def _compile(element: FunctionElement[Any], compiler: SQLCompiler, **options: Any) -> str:
        arguments = [compiler.process(clause, **options) for clause in element.clauses]
        return templates.get(compiler.dialect.name, postgresql).format(*arguments)

    return function


add_months = spelt(
    "add_months",
    sa.DATE(),
    sqlite="date({0}, '{1} months')",
    postgresql="CAST({0} + INTERVAL '{1} months' AS DATE)",
    mssql="DATEADD(month, {1}, {0})",
)
# To the nearest whole number, halves up. The argument is not negative.
rounded = spelt(
    "rounded",
    sa.BigInteger(),
    sqlite="CAST({0} + 0.5 AS INTEGER)",
    postgresql="CAST(FLOOR({0} + 0.5) AS BIGINT)",
    mssql="CAST(FLOOR({0} + 0.5) AS BIGINT)",
)
# NULL where there is nothing to divide by.
ratio = spelt(
    "ratio",
    sa.Double(),
    sqlite="(CAST({0} AS REAL) / NULLIF({1}, 0))",
    postgresql="(CAST({0} AS DOUBLE PRECISION) / NULLIF({1}, 0))",
    mssql="(CAST({0} AS FLOAT) / NULLIF({1}, 0))",
)
