"""Write the sample, and settings for it, to files that did not exist before."""

import json
import os
import sqlite3
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

import pandas as pd

from forecaster.demo.parts import sample
from forecaster.errors import UsageError

_SQLITE = "sqlite:///"


@dataclass(frozen=True)
class Files:
    database: Path
    settings: Path
    report: Path
    inbox: Path
    workbook: Path  # not written: a free name for the user to export to

    @property
    def url(self) -> str:
        return _SQLITE + self.database.as_posix()


def claim_files(url: str | None) -> Files:
    """Beside the file that `url` names, or else in the working folder."""
    if url is not None and (
        not url.startswith(_SQLITE) or url == f"{_SQLITE}:memory:" or "?" in url
    ):
        raise UsageError(f"The demo makes a new SQLite file: give --db as {_SQLITE}NAME.db.")
    named = None if url is None else Path(url.removeprefix(_SQLITE))
    if named and os.path.lexists(named):
        raise UsageError(f"{named} exists, and the demo never overwrites a file.")
    for number in count(1):
        # Never plain "forecaster.toml", which every command would then pick up.
        name = "forecaster-demo" + f"-{number}" * (number > 1)
        stem = (named.parent if named else Path()) / name
        others = [Path(f"{stem}{end}") for end in (".toml", "-report", "-inbox", ".xlsx")]
        files = Files(named or Path(f"{stem}.db"), *others)
        if not any(map(os.path.lexists, [files.database, *others])):
            break
    try:
        files.database.touch(exist_ok=False)
    except OSError as error:
        raise UsageError(f"The demo cannot create {files.database}: {error.strerror}.") from None
    return files


def write_warehouse(files: Files, today: date) -> None:
    with closing(sqlite3.connect(files.database)) as db, db:
        for name, frame in sample(today).items():
            dates = [column for column in frame.columns if column.endswith(("date", "start"))]
            days = {c: pd.to_datetime(frame[c]).dt.strftime("%Y-%m-%d") for c in dates}
            frame.assign(**days).to_sql(name, db, index=False)
        db.execute("CREATE INDEX ix_movements ON movements (sku, date)")


def write_settings(files: Files, sections: Mapping[str, Mapping[str, Any]]) -> None:
    """JSON spells strings and numbers as TOML does."""
    lines = ["# Settings of the demo's warehouse.", f"db = {_spelt(files.url)}"]
    for section, values in sections.items():
        if values:
            lines += ["", f"[{section}]", *(f"{key} = {_spelt(v)}" for key, v in values.items())]
    with files.settings.open("x", encoding="utf-8") as file:
        file.write("\n".join(lines) + "\n")


def _spelt(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_spelt(v)}" for key, v in value.items()) + " }"
    return json.dumps(value, ensure_ascii=False)
