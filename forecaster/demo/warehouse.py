"""Write the sample to a SQLite file that did not exist before."""

import sqlite3
from contextlib import closing
from datetime import date
from itertools import count
from pathlib import Path

from forecaster.demo.parts import sample
from forecaster.errors import UsageError

_SQLITE = "sqlite:///"


def create_warehouse(url: str | None, folder: Path, today: date) -> str:
    """Fill the file that `url` names, or a new one in `folder`, and return its URL."""
    path = _claim(url, folder)
    movements, items = sample(today)
    with closing(sqlite3.connect(path)) as db, db:
        movements.assign(date=movements["date"].dt.strftime("%Y-%m-%d")).to_sql(
            "movements", db, index=False
        )
        items.to_sql("items", db, index=False)
        db.execute("CREATE INDEX ix_movements ON movements (sku, date)")
    return _SQLITE + path.as_posix()


def _claim(url: str | None, folder: Path) -> Path:
    if url is not None and not url.startswith(_SQLITE):
        raise UsageError(f"The demo makes a new SQLite file: give --db as {_SQLITE}NAME.db.")
    for number in count(1):
        name = f"forecaster-demo{f'-{number}' if number > 1 else ''}.db"
        path = Path(url.removeprefix(_SQLITE)) if url else folder / name
        try:
            path.touch(exist_ok=False)
            break
        except FileExistsError:
            if url:
                raise UsageError(f"{path} exists, and the demo never overwrites a file.") from None
    return path
