"""Read what is published, as the views show it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import pandas as pd
import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.settings import Settings
from forecaster.warehouse.address import output_address
from forecaster.warehouse.connect import output_engine
from forecaster.warehouse.migrate import installed_revision, migrate
from forecaster.warehouse.schema import VIEWS

_NOTHING = "Nothing is published yet: start with `forecaster run`."
_IN_LIST = 1_000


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
                db.execution_options(isolation_level="REPEATABLE READ")
            yield db
    finally:
        engine.dispose()


def read_view(db: sa.Connection, name: str, skus: Sequence[str] | None = None) -> pd.DataFrame:
    """A view's rows, in no order; those of `skus` (as published) if given."""
    view = VIEWS[name].subquery()
    queries = [sa.select(view)]
    if skus is not None:
        codes = sorted(set(skus))
        lists = (codes[start : start + _IN_LIST] for start in range(0, len(codes), _IN_LIST))
        queries = [sa.select(view).where(view.c.sku.in_(some)) for some in lists]
    rows = [row for query in queries for row in db.execute(query).all()]
    frame = pd.DataFrame(rows, columns=view.c.keys(), dtype=object)
    for column in view.c:
        if isinstance(column.type, sa.Date | sa.DateTime):
            frame[column.name] = pd.to_datetime(frame[column.name])
        elif isinstance(column.type, sa.Float | sa.Numeric | sa.Integer):
            frame[column.name] = pd.to_numeric(frame[column.name])
    return frame
