"""What SQL Server 2016 would refuse: by Microsoft's parser, and by limits that no parser knows."""

import re
import shutil
import subprocess
import sysconfig
import tempfile
from itertools import count
from pathlib import Path

import sqlalchemy as sa
from sqlalchemy.dialects.mssql import pyodbc

PARSER = shutil.which("maxdop", path=sysconfig.get_path("scripts")) or shutil.which("maxdop")
NO_PARSER = "maxdop, which wraps Microsoft's T-SQL parser, is not installed"
MAX_PARAMETERS = 2098  # of the 2,100, the driver's call takes two
MAX_ROWS = 1000
# To a parser any name is a function. These are built into SQL Server 2016; add others that are.
FUNCTIONS = set(
    """abs avg ceiling checksum coalesce concat count count_big current_timestamp databasepropertyex
    dateadd datediff datefromparts day db_name dense_rank exp floor getutcdate has_perms_by_name lag
    lead len log lower ltrim max min month nullif object_id power quotename rank replace round
    row_number rtrim schema_id schema_name sign sqrt substring sum suser_sname sysutcdatetime upper
    year""".split()  # noqa: SIM905
)


class Refused(Exception):
    pass


class _Compiler(pyodbc.dialect.statement_compiler):
    def group_by_clause(self, select, **options):
        clause = super().group_by_clause(select, **options)
        if re.search(r"%\(\w+\)s|\?", clause):
            raise Refused("a bound value in GROUP BY (error 8120)")
        return clause

    def visit_function(self, function, **options):
        text = super().visit_function(function, **options)
        if text.partition("(")[0].lower() not in FUNCTIONS:
            raise Refused(f"{function.name}() is not known to be a function of SQL Server 2016")
        return text

    def visit_insert(self, insert, **options):
        if sum(map(len, insert._multi_values)) > MAX_ROWS:
            raise Refused(f"more than {MAX_ROWS} rows in VALUES")
        return super().visit_insert(insert, **options)


def connected_dialect():
    """Unconnected, the dialect writes other types, and other SQL for a limit."""
    dialect = pyodbc.dialect(paramstyle="qmark")
    dialect.server_version_info = (13, 0, 4001, 0)
    dialect._setup_version_attributes()
    dialect.statement_compiler = _Compiler
    return dialect


DIALECT = connected_dialect()


def as_tsql(statement, column_keys=None):
    if isinstance(statement, sa.schema.CreateTable | sa.schema.CreateIndex):
        check_keys(getattr(statement.element, "table", statement.element))
    options = {} if column_keys is None else {"column_keys": column_keys}
    return re.sub(r"__\[POSTCOMPILE_\w+\]", "1", str(statement.compile(dialect=DIALECT, **options)))


def check_keys(table):
    unique = [c for c in table.constraints if isinstance(c, sa.UniqueConstraint)]
    for key, limit in [(table.primary_key, 900), *((k, 1700) for k in (*unique, *table.indexes))]:
        if sum(map(_bytes, key.columns)) > limit:
            raise Refused(f"a key of {table.name} may exceed {limit} bytes")


def _bytes(column):
    kind = column.type.compile(DIALECT)
    if not isinstance(column.type, sa.String):
        return 8
    return (column.type.length or 2**30) * (2 if kind.startswith("N") else 1)


def as_batch(statement):
    """A statement as the driver sends it: with declared parameters in place of the marks."""
    numbers = count(1)
    text = re.sub(
        r"'[^']*'|\[(?:[^\]]|\]\])*\]|--.*|\?",
        lambda found: f"@P{next(numbers)}" if found[0] == "?" else found[0],
        statement,
    )
    # First in its batch, any word at all would pass as the name of a procedure.
    alone = re.match(r"\s*CREATE (OR ALTER )?(VIEW|TRIGGER|SCHEMA)\b", text)
    return text if alone else f"DECLARE @P0 int;\n{text}"


def syntax_errors(scripts):
    """The parser's complaint about each script that it refuses, by the key of the script."""
    keys = list(scripts)
    with tempfile.TemporaryDirectory() as folder:
        for number, text in enumerate([*scripts.values(), "SELECT FROM"]):
            Path(folder, f"{number}.sql").write_text(text, encoding="utf-8")
        said = subprocess.run(
            [PARSER, "--parser-version", "2016", "--write", folder],
            capture_output=True,
            encoding="utf-8",
            check=False,
        ).stderr
    refused = dict(re.findall(r"(\d+)\.sql: could not be parsed.*?\. (.*)", said))
    assert refused.pop(str(len(keys)), None), f"The parser let a known error pass: {said}"
    return {keys[int(number)]: error for number, error in refused.items()}
