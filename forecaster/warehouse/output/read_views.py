"""Read what is published, as the views show it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date
from typing import Any

import numpy as np
import pandas as pd
import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.settings import Settings
from forecaster.warehouse.connection.address import output_address
from forecaster.warehouse.connection.connect import output_engine
from forecaster.warehouse.connection.dialects import in_lists
from forecaster.warehouse.connection.retries import Result, retrying
from forecaster.warehouse.output.migrate import installed_revision, migrate
from forecaster.warehouse.output.schema import VIEWS

_NOTHING = "Nothing is published yet: start with `forecaster run`."
_BATCH = 20_000  # rows held as Python objects at a time
_TRIES = 3
_ISOLATION = "REPEATABLE READ"


@contextmanager
def open_published(settings: Settings) -> Iterator[sa.Connection]:
    """On SQLite and PostgreSQL, all that is read through the connection is of one moment."""
    if output_address(settings).is_missing_file and settings.output.url:
        raise ForecasterError(_NOTHING)
    engine = output_engine(settings)
    try:
        with engine.connect() as db:
            if installed_revision(db) is None:
                raise ForecasterError(_NOTHING)
        migrate(engine)
        with engine.connect() as db:
            if db.dialect.name == "postgresql":
                db.execution_options(isolation_level=_ISOLATION)
            yield db
    finally:
        engine.dispose()


def read_published(settings: Settings, read: Callable[[sa.Connection], Result]) -> Result:
    """What `read` returns, once any lock or outage has been waited out."""

    def attempt() -> Result:
        with open_published(settings) as db:
            return read(db)

    return retrying(attempt, settings.run.retries)


def read_together(settings: Settings, read: Callable[[sa.Connection], Result]) -> Result:
    """What `read` returns, with all its statements having seen the same publication."""
    return retrying(lambda: _read_together(settings, read), settings.run.retries)


def _read_together(settings: Settings, read: Callable[[sa.Connection], Result]) -> Result:
    for _ in range(_TRIES):
        with open_published(settings) as db:
            # SQL Server gives each statement its own moment, so see that nothing moved.
            before = _publication(db)
            if before[0].empty:
                raise ForecasterError(_NOTHING)
            result = read(db)
            if all(then.equals(now) for then, now in zip(before, _publication(db), strict=True)):
                return result
    raise ForecasterError("The forecasts kept changing while they were being read. Try again.")


def _publication(db: sa.Connection) -> list[pd.DataFrame]:
    runs = read_view(db, "forecast_runs", columns=["run_id"], where={"status": "succeeded"})
    typed = read_view(db, "forecast_overrides_current", columns=["sku", "month_start", "quantity"])
    return [frame.sort_values(list(frame.columns), ignore_index=True) for frame in (runs, typed)]


def read_view(
    db: sa.Connection,
    name: str,
    skus: Sequence[str] | None = None,
    columns: Sequence[str] | None = None,
    where: Mapping[str, object] | None = None,
    since: date | None = None,
) -> pd.DataFrame:
    """A view's rows, in no order: those of `skus` (as published) that have `where`'s values."""
    view = VIEWS[name].subquery()
    wanted = [view.c[column] for column in columns or view.c.keys()]
    query = sa.select(*wanted).where(*(view.c[k] == value for k, value in (where or {}).items()))
    if since:
        query = query.where(view.c.month_start >= since)
    queries = [query]
    if skus is not None:
        queries = [query.where(view.c.sku.in_(some)) for some in in_lists(sorted(set(skus)))]
    batches = [
        _frame(rows, wanted)
        for query in queries
        for rows in db.execute(query.execution_options(yield_per=_BATCH)).partitions()
    ]
    return pd.concat(batches or [_frame([], wanted)], ignore_index=True)


def _frame(rows: Sequence[Any], columns: Sequence[sa.ColumnElement[Any]]) -> pd.DataFrame:
    # Given the rows themselves, pandas asks each for attributes that it is slow to deny.
    cells = list(zip(*rows, strict=True)) or [()] * len(columns)
    return pd.DataFrame({c.name: _typed(v, c) for v, c in zip(cells, columns, strict=True)})


def _typed(values: Sequence[Any], column: sa.ColumnElement[Any]) -> pd.Series:
    if isinstance(column.type, sa.Float | sa.Numeric):
        return pd.Series(np.array(values, dtype=float))
    if isinstance(column.type, sa.Integer):
        return pd.Series(np.array(values, dtype=float if None in values else np.int64))
    # Millions of rows repeat a few codes and months: convert and keep each once.
    places: dict[Any, int] = {}
    each = [places.setdefault(value, len(places)) for value in values]
    distinct = pd.Series(list(places), dtype=object)
    if isinstance(column.type, sa.Date | sa.DateTime):
        distinct = pd.to_datetime(distinct)
    return distinct.take(each).reset_index(drop=True)
