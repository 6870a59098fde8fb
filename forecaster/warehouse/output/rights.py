"""Ask the output database, without writing to it, whether a run could write."""

import os
from pathlib import Path

import sqlalchemy as sa

from forecaster.warehouse.connection.connect import schema_of
from forecaster.warehouse.connection.dialects import Expression, constant, dialect_of
from forecaster.warehouse.output.migrate import installed_revision, upgrade_script
from forecaster.warehouse.output.schema import VIEWS, metadata
from forecaster.warehouse.output.schema.runs import run

_ON_TABLES = ("SELECT", "INSERT", "UPDATE", "DELETE")


def missing_file_rights(path: Path) -> list[str]:
    """SQLite keeps its journal beside the file."""
    if path.is_dir():
        return [f"write to {path}, which is a folder"]
    needed = [path.absolute().parent, *([path] if path.exists() else [])]
    return [f"write to {place}" for place in needed if not os.access(place, os.W_OK)]


def missing_rights(db: sa.Connection, installed: bool) -> list[str]:
    """On a server: the rights to use our tables if `installed`, else to upgrade or create them."""
    postgresql = db.dialect.name == "postgresql"
    if installed:
        needs = _to_use(db, postgresql)
    else:
        needs = _to_create_on_postgresql(db) if postgresql else _to_create_on_sql_server(db)
        if revision := installed_revision(db):
            script = upgrade_script(db.dialect.name, revision)
            to_alter = [_owns_ours(db)] if postgresql else []  # SQL Server: ALTER on the schema
            right = f"upgrade the tables, which their owner can do with sql/{script}"
            needs = {right: sa.and_(*needs.values(), *to_alter)}
    writable = (
        sa.func.current_setting("transaction_read_only") == "off"
        if postgresql
        else sa.cast(
            sa.func.databasepropertyex(sa.func.db_name(), constant("Updateability")), sa.Unicode(20)
        )
        == constant("READ_WRITE")
    )
    needs["write to this database, which is read-only"] = writable
    answers = (sa.case((held, constant(1)), else_=constant(0)) for held in needs.values())
    held = db.execute(sa.select(*answers)).one()
    return [right for right, yes in zip(needs, held, strict=True) if not yes]


def ignores_case(db: sa.Connection) -> bool:
    """Whether the database's own collation, which our tables get, takes a and A for one key."""
    same = sa.case((constant("a") == constant("A"), constant(1)), else_=constant(0))
    return bool(db.scalar(sa.select(same)))


def _to_use(db: sa.Connection, postgresql: bool) -> dict[str, Expression]:
    schema, needs = schema_of(db), {}
    for table in metadata.tables:
        name = dialect_of(db).quote(*filter(None, (schema, table)))
        for right in _ON_TABLES:
            needs[f"{right} on {table}"] = (
                sa.func.has_table_privilege(name, right)
                if postgresql
                else _permitted(sa.literal(name, sa.Unicode(1000)), "OBJECT", right)
            )
    if postgresql:  # a run's id comes from a sequence, for which either right will do
        runs = dialect_of(db).quote(*filter(None, (schema, run.name)))
        ids = sa.func.pg_get_serial_sequence(runs, run.c.run_id.name)
        allowed = sa.func.has_sequence_privilege(ids, "USAGE, UPDATE")
        needs[f"use the sequence of {run.name}"] = allowed
    return needs


def _to_create_on_postgresql(db: sa.Connection) -> dict[str, Expression]:
    schema = schema_of(db)
    if schema and not dialect_of(db).has_schema(db, schema):
        creates = sa.func.has_database_privilege(sa.func.current_database(), "CREATE")
        return {f"create the schema {schema}": creates}
    name = schema or sa.func.current_schema()
    allowed = sa.and_(*(sa.func.has_schema_privilege(name, r) for r in ("CREATE", "USAGE")))
    return {f"create tables in {f'the schema {schema}' if schema else 'its schema'}": allowed}


def _owns_ours(db: sa.Connection) -> Expression:
    """On PostgreSQL, only a member of the owning role may alter a table or a view."""
    quote, schema = dialect_of(db).quote, schema_of(db)
    names = (quote(*filter(None, (schema, name))) for name in (*metadata.tables, *VIEWS))
    relations = sa.table("pg_class", sa.column("oid"), sa.column("relowner"))
    return ~sa.exists().where(
        relations.c.oid.in_([sa.func.to_regclass(name) for name in names]),
        ~sa.func.pg_has_role(relations.c.relowner, "USAGE"),
    )


def _to_create_on_sql_server(db: sa.Connection) -> dict[str, Expression]:
    schema, database = schema_of(db), sa.func.quotename(sa.func.db_name())
    rights = ["CREATE TABLE", "CREATE VIEW"]
    if schema and not dialect_of(db).has_schema(db, schema):
        return {r: _permitted(database, "DATABASE", r) for r in (*rights, "CREATE SCHEMA")}
    name = sa.literal(schema, sa.Unicode(128)) if schema else sa.func.schema_name()
    return {
        **{right: _permitted(database, "DATABASE", right) for right in rights},
        # A new table is the schema owner's, and whoever made it has no rights on it for that.
        **{
            f"{right} on the schema": _permitted(sa.func.quotename(name), "SCHEMA", right)
            for right in ("ALTER", *_ON_TABLES)
        },
    }


def _permitted(name: Expression, kind: str, right: str) -> Expression:
    return sa.func.has_perms_by_name(name, constant(kind), constant(right)) == constant(1)
