"""The tables that import creates. They are users' data: later releases must open this layout.

Each has its input's standard columns and two of ours. `forecaster_row` identifies a row whatever
the collation. `forecaster_import` points into the log, and marks the table as ours: a table that
lacks it is never written to. They are outside the migrations, for they may be in another database:
an import adds the optional columns that are newer than its table.
"""

from collections.abc import Sequence
from datetime import UTC, datetime
from io import StringIO
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
import sqlalchemy as sa

from forecaster.errors import BusyError, ForecasterError, UsageError
from forecaster.inputs import InputTable
from forecaster.warehouse.connection.bulk_insert import insert_frame
from forecaster.warehouse.connection.dialects import dialect_of, in_lists
from forecaster.warehouse.connection.failures import driver_message, is_refusal
from forecaster.warehouse.output.schema.columns import TIMESTAMP

ROW, IMPORT = "forecaster_row", "forecaster_import"
_NAME_LENGTH = 255


class Store:
    """One import's access to its table, within the caller's transaction."""

    def __init__(self, db: sa.Connection, spec: InputTable, schema: str | None) -> None:
        self.db, self.spec = db, spec
        self.table, self.log = definitions(spec, schema)
        self.number, self._fresh = 0, False

    def open(self, file_name: str) -> None:
        """Create what is missing and take the next number, which also keeps other imports out."""
        inspector, schema = sa.inspect(self.db), self.table.schema
        if schema and not dialect_of(self.db).has_schema(self.db, schema):
            self.db.execute(sa.schema.CreateSchema(schema))
        if found := _existing(inspector, self.spec.name, schema):
            columns = {column["name"] for column in inspector.get_columns(found, schema)}
            views = inspector.get_view_names(schema)
            if not {ROW, IMPORT} <= columns or found != self.spec.name or found in views:
                raise UsageError(
                    f"The database has a table or view {found!r} that `forecaster import` did not "
                    "create, and it writes to no other. Import into a database of its own, such "
                    "as --db sqlite:///imported.db, or load the rows with your own tools."
                )
        else:
            self.db.execute(sa.schema.CreateTable(self.table))
        if not _existing(inspector, self.log.name, schema):
            self.db.execute(sa.schema.CreateTable(self.log))
        self._fresh = not found
        self.number = (self.db.scalar(sa.select(sa.func.max(self.log.c.import_id))) or 0) + 1
        entry = {
            "import_id": self.number,
            "table_name": self.spec.name,
            "file_name": file_name.encode("utf-8", "replace").decode()[: _NAME_LENGTH // 2],
            "imported_at": datetime.now(UTC).replace(tzinfo=None),
        }
        try:
            self.db.execute(self.log.insert().values(entry))
        except sa.exc.IntegrityError:
            raise BusyError("Another import ran at the same time. Run this one again.") from None
        if found:
            self._add_new_columns()

    def _add_new_columns(self) -> None:
        there = [
            c["name"] for c in sa.inspect(self.db).get_columns(self.spec.name, self.table.schema)
        ]
        if self.db.dialect.name != "postgresql":  # elsewhere, a name's case does not count
            there = [name.lower() for name in there]
        if new := [c.name for c in self.spec.columns if not c.required and c.name not in there]:
            self._add_columns(new)

    def _add_columns(self, names: list[str]) -> None:
        from alembic.migration import MigrationContext  # slow to import, and rarely needed
        from alembic.operations import Operations

        def add(context: MigrationContext) -> None:
            for column in (sa.Column(name, self.table.c[name].type) for name in names):
                # The table's schema is a quoted name, which Alembic does not split at its dots.
                Operations(context).add_column(self.spec.name, column, schema=self.table.schema)

        try:
            add(MigrationContext.configure(self.db))
        except sa.exc.DBAPIError as error:
            if not is_refusal(error):
                raise
            script = StringIO()
            as_text = {"as_sql": True, "output_buffer": script, "mssql_batch_separator": ""}
            add(MigrationContext.configure(dialect=self.db.dialect, opts=as_text))
            statements = " ".join(script.getvalue().split("\n\n")).strip("; ")
            raise ForecasterError(
                f"The table {self.spec.name} needs the new column(s) {', '.join(names)}, and this "
                "login may not add any. Nothing was imported. Import once as its owner, or have a "
                f"DBA run: {statements}. The database said: {driver_message(error)}"
            ) from error

    def close(self) -> None:
        """A new table is indexed last, which is quicker than row by row."""
        if self._fresh:
            for index in self.table.indexes:
                self.db.execute(sa.schema.CreateIndex(index))

    def describe(self, digest: str, monthly: bool) -> None:
        mine = self.log.update().where(self.log.c.import_id == self.number)
        self.db.execute(mine.values(digest=digest, monthly=int(monthly)))

    def imports(self) -> pd.DataFrame:
        names = ["import_id", "file_name", "digest", "monthly"]
        query = sa.select(*(self.log.c[name] for name in names)).where(
            self.log.c.table_name == self.spec.name, self.log.c.import_id != self.number
        )
        return pd.DataFrame(self.db.execute(query).all(), columns=names).set_index("import_id")

    def rows(self, *conditions: sa.ColumnElement[bool]) -> pd.DataFrame:
        # Untyped, for pandas converts a column at once, and forgives what users inserted by SQL.
        columns = [sa.type_coerce(column, sa.types.NullType()) for column in self.table.c]
        result = self.db.execute(sa.select(*columns).where(*conditions))
        cells = np.fromiter(chain.from_iterable(result), object).reshape(-1, len(columns))
        frame = pd.DataFrame(cells, columns=self.table.c.keys(), dtype=object)
        for column in self.spec.columns:
            if column.kind == "date":
                days = pd.to_datetime(frame[column.name], format="ISO8601", errors="coerce")
                unit = "M" if column.name == "month_start" else "s"  # any day stands for its month
                frame[column.name] = days.to_numpy().astype(f"M8[{unit}]").astype("M8[s]")
            elif column.kind == "number":
                frame[column.name] = pd.to_numeric(frame[column.name], "coerce").astype(float)
        return frame

    def insert(self, rows: pd.DataFrame) -> None:
        insert_frame(self.db, self.table, rows.assign(**{IMPORT: self.number}))

    def update(self, row_ids: Sequence[int], rows: pd.DataFrame) -> None:
        plain = rows.astype(object).where(rows.notna(), None)
        changes = [
            {"row_id": int(row_id), IMPORT: self.number}
            | {str(k): v.date() if isinstance(v, pd.Timestamp) else v for k, v in row.items()}
            for row_id, row in zip(row_ids, plain.to_dict("records"), strict=True)
        ]
        statement = self.table.update().where(self.table.c[ROW] == sa.bindparam("row_id"))
        for some in in_lists(changes):
            self.db.execute(statement, some)

    def delete(self, row_ids: Sequence[int]) -> None:
        for some in in_lists(row_ids):
            self.db.execute(self.table.delete().where(self.table.c[ROW].in_(some)))

    def clear(self) -> int:
        """Remove every row, and say how many there were."""
        count = self.db.scalar(sa.select(sa.func.count()).select_from(self.table)) or 0
        self.db.execute(self.table.delete())
        return count


def definitions(spec: InputTable, schema: str | None) -> tuple[sa.Table, sa.Table]:
    """An input's table, and the log of imports."""
    metadata = sa.MetaData(schema=schema)
    kinds: dict[str, Any] = {"number": sa.Double, "date": sa.DATE}
    table = sa.Table(
        spec.name,
        metadata,
        *(
            sa.Column(c.name, kinds.get(c.kind, sa.Unicode(c.max_length)), nullable=not c.required)
            for c in spec.columns
        ),
        sa.Column(ROW, sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column(IMPORT, sa.Integer),  # NULL in rows that users insert themselves
        implicit_returning=False,
    )
    if indexed := [c.name for c in spec.columns if c.name in ("sku", "date") and c.required]:
        sa.Index(f"ix_forecaster_{spec.name}", *(table.c[name] for name in indexed))
    log = sa.Table(
        "forecaster_imports",
        metadata,
        sa.Column("import_id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("table_name", sa.Unicode(100), nullable=False),
        sa.Column("file_name", sa.Unicode(_NAME_LENGTH), nullable=False),
        sa.Column("imported_at", TIMESTAMP, nullable=False),
        sa.Column("digest", sa.Unicode(64)),
        sa.Column("monthly", sa.Integer),
    )
    return table, log


def _existing(inspector: sa.Inspector, name: str, schema: str | None) -> str | None:
    """A name that differs only in case is the same name on SQLite and SQL Server."""
    names = inspector.get_table_names(schema) + inspector.get_view_names(schema)
    alike = [found for found in names if found.lower() == name]
    if name in alike or (not alike and inspector.has_table(name, schema)):
        return name
    return alike[0] if alike else None
