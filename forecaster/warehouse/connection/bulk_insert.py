"""The one place where frames become rows of plain Python values, and are inserted."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
import sqlalchemy as sa

from forecaster.warehouse.connection.connect import schema_of
from forecaster.words import fitted

BATCH = 20_000  # pyodbc builds a whole batch in memory
_SQLITE_PARAMETERS = 999  # the lowest limit that any build has
Rows = Iterable[tuple[Any, ...]]


def insert_frame(db: sa.Connection, table: sa.Table, frame: pd.DataFrame) -> None:
    names = [column.name for column in table.c if column.name in frame]
    if unknown := set(frame.columns) - set(names):
        raise ValueError(f"{table.name} has no column {sorted(unknown)}")
    sqlite = db.dialect.name == "sqlite"
    for start in range(0, len(frame), BATCH):
        batch = frame.iloc[start : start + BATCH]
        columns = [_plain(table.c[name], batch[name], sqlite) for name in names]
        rows = zip(*columns, strict=True)
        if db.dialect.name == "mssql":
            db.execute(table.insert(), [dict(zip(names, row, strict=True)) for row in rows])
        elif sqlite:  # these two are several times faster without SQLAlchemy's work on each value
            _insert_sqlite(db, table, names, columns)
        else:
            _copy_postgresql(db, table, names, rows)


def _insert_sqlite(
    db: sa.Connection, table: sa.Table, names: list[str], columns: list[list[Any]]
) -> None:
    """Many rows to a statement, which is twice as fast as one each."""
    single = str(table.insert().compile(dialect=db.dialect, column_keys=names))
    values, together = [None] * sum(map(len, columns)), _SQLITE_PARAMETERS // len(names)
    for place, column in enumerate(columns):
        values[place :: len(columns)] = column
    width = together * len(names)
    whole = len(values) - len(values) % width
    more = ", " + single[single.rindex("(") :]
    if whole:
        groups = [tuple(values[start : start + width]) for start in range(0, whole, width)]
        db.exec_driver_sql(single + more * (together - 1), groups)
    if rest := values[whole:]:
        db.exec_driver_sql(single + more * (len(rest) // len(names) - 1), tuple(rest))


def _copy_postgresql(db: sa.Connection, table: sa.Table, names: list[str], rows: Rows) -> None:
    from psycopg import Error, sql

    schema = table.schema or schema_of(db)
    statement = sql.SQL("COPY {} ({}) FROM STDIN").format(
        sql.Identifier(*filter(None, (schema, table.name))),
        sql.SQL(", ").join(map(sql.Identifier, names)),
    )
    if not db.in_transaction():
        db.begin()
    connection: Any = db.connection.driver_connection
    try:
        with connection.cursor() as cursor, cursor.copy(statement) as copy:
            for row in rows:
                copy.write_row(row)
    except Error as error:  # callers know SQLAlchemy's errors only
        lost = connection.closed
        if lost:
            db.invalidate(error)
        raise sa.exc.DBAPIError.instance(
            f"COPY {table.name}", None, error, Error, connection_invalidated=lost
        ) from error


def _plain(column: sa.Column[Any], values: pd.Series, sqlite: bool) -> list[Any]:
    """Drivers refuse numpy types, servers refuse NaN, and one long text fails its whole batch."""
    kind = column.type
    if isinstance(kind, sa.Date):
        places, distinct = values.factorize()
        days = np.asarray(distinct).astype("datetime64[D]").astype(object)
        plain = [day.isoformat() if sqlite else day for day in days]
        return np.array([*plain, None], dtype=object)[places].tolist()
    if isinstance(kind, sa.DateTime):
        moments = values.to_numpy().astype("datetime64[us]").tolist()
        return [m.isoformat(" ", "microseconds") if m and sqlite else m for m in moments]
    if isinstance(kind, sa.Float | sa.Integer):
        numbers = values.to_numpy(dtype=float, na_value=np.nan)
        known = np.isfinite(numbers)
        if isinstance(kind, sa.Integer):
            numbers = np.where(known, numbers, 0).astype(np.int64)
        return (numbers if known.all() else np.where(known, numbers.astype(object), None)).tolist()  # type: ignore[call-overload]
    words = values.to_numpy(dtype=object, na_value=None).tolist()  # type: ignore[call-overload]
    limit = getattr(kind, "length", None)
    if limit is None or column.primary_key:
        return words
    return [word and fitted(word, limit) for word in words]
