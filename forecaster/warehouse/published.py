"""Read what is published, as the views show it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import pandas as pd
import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.settings import Settings
from forecaster.warehouse.connect import output_engine
from forecaster.warehouse.migrate import installed_revision, migrate
from forecaster.warehouse.schema import VIEWS


@contextmanager
def open_published(settings: Settings) -> Iterator[sa.Connection]:
    engine = output_engine(settings)
    try:
        with engine.connect() as db:
            if installed_revision(db) is None:
                raise ForecasterError("Nothing is published yet: start with `forecaster run`.")
        migrate(engine)
        with engine.connect() as db:
            yield db
    finally:
        engine.dispose()


def read_view(db: sa.Connection, name: str, skus: Sequence[str] | None = None) -> pd.DataFrame:
    """A view's rows, in no order; those of `skus` (at most 1,000, as published) if given."""
    view = VIEWS[name].subquery()
    query = sa.select(view) if skus is None else sa.select(view).where(view.c.sku.in_(skus))
    frame = pd.DataFrame(db.execute(query).all(), columns=view.c.keys(), dtype=object)
    for column in view.c:
        if isinstance(column.type, sa.Date | sa.DateTime):
            frame[column.name] = pd.to_datetime(frame[column.name])
        elif isinstance(column.type, sa.Float | sa.Numeric | sa.Integer):
            frame[column.name] = pd.to_numeric(frame[column.name])
    return frame
