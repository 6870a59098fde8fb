"""What many tests need: sample data, and a warehouse to run the real job against."""

import os
import subprocess
import sys
from datetime import date
from importlib.resources import files
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import sqlalchemy as sa

from forecaster import pipeline
from forecaster.arrays import texts
from forecaster.history.catalogue import Catalogue
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.monthly import Monthly
from forecaster.models.base import Series
from forecaster.months import first_day, month_of
from forecaster.settings.loading import build_settings

ROOT = Path(__file__).parent.parent
AS_OF = date(2025, 1, 1)
ORIGIN = month_of(AS_OF)
SEASON = [80, 70, 90, 100, 110, 120, 130, 120, 100, 90, 90, 100]
NO_REFERENCE_DATA = "the folder of reference data is absent"


def reference_file(name):
    """Published data that the project may not hold. The test skips without the folder."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip(NO_REFERENCE_DATA)
    return folder / name


def mufflers():
    return pd.read_csv(files("forecaster.demo") / "mufflers.csv", parse_dates=["date"])


def muffler(sku):
    """Monthly sales from January 1996."""
    return mufflers().query("sku == @sku")["quantity"].to_numpy(float)


def series(*histories, origin=ORIGIN):
    """Histories of any lengths, all ending before `origin`."""
    width = max(map(len, histories))
    return Series.of([np.pad(np.asarray(h, float), (width - len(h), 0)) for h in histories], origin)


def history(*histories, repairs_only=True):
    """The same, as cleaning hands it on."""
    sales = series(*histories).values
    rows, columns = np.nonzero(sales)
    skus = np.arange(len(sales)).astype(str).astype(object)
    demand = Monthly.total(skus, rows, ORIGIN - sales.shape[1] + columns, sales[rows, columns])
    catalogue = Catalogue(demand, ORIGIN, texts(len(skus)), texts(len(skus)))
    panel = catalogue.panel(np.arange(len(skus)), ORIGIN - sales.shape[1])
    return clean(panel, Shocks(), repairs_only)


def movements(histories, as_of=AS_OF):
    """Rows dated the 1st, from monthly quantities per SKU that end in the month before `as_of`."""
    rows = [
        (sku, first_day(month_of(as_of) - len(values) + i), float(value))
        for sku, values in histories.items()
        for i, value in enumerate(values)
        if value
    ]
    return pd.DataFrame(rows, columns=["sku", "date", "quantity"])


def movements_at(histories, as_of=AS_OF):
    """The same from quantities per (SKU, location), whose location may be None."""
    frames = [
        movements({sku: values}, as_of).assign(location=location)
        for (sku, location), values in histories.items()
    ]
    return pd.concat(frames, ignore_index=True)


def command(*arguments, cwd=None, env=None):
    """Run the real command in a process of its own."""
    return subprocess.run(
        [sys.executable, "-m", "forecaster", *map(str, arguments)],
        cwd=cwd,
        env={**os.environ, "PYTHONUTF8": "1", **(env or {})},
        capture_output=True,
        encoding="utf-8",
        check=False,
        timeout=300,
    )


class Warehouse:
    """An empty database of the test's own."""

    def __init__(self, url):
        self.url = url
        self.engine = sa.create_engine(url, poolclass=sa.NullPool)

    def put(self, table, rows, append=False):
        frame = pd.DataFrame(rows)
        dates = [c for c in frame if c in ("start", "end") or c.endswith("date")]
        for name in dates:
            frame[name] = [
                None if pd.isna(day) else pd.Timestamp(day).date() for day in frame[name]
            ]
        words = [c for c in frame if not pd.api.types.is_numeric_dtype(frame[c])]
        types = dict.fromkeys(words, sa.Unicode(200)) | dict.fromkeys(dates, sa.DATE)
        mode = "append" if append else "replace"
        frame.to_sql(table, self.engine, index=False, if_exists=mode, dtype=types)

    def sell(self, histories, as_of=AS_OF):
        self.put("movements", movements(histories, as_of))

    def settings(self, flags=None):
        return build_settings({"db": self.url, "compute.workers": 1, **(flags or {})})

    def run(self, flags=None, as_of=AS_OF, skus=()):
        """`flags` are dotted settings, such as {"forecast.horizon": 6}."""
        return pipeline.run(self.settings(flags), as_of, skus)

    def query(self, sql, **values):
        with self.engine.connect() as db:
            return pd.read_sql_query(sa.text(sql), db, params=values)

    def execute(self, sql, **values):
        with self.engine.begin() as db:
            db.execute(sa.text(sql), values)

    def view(self, name):
        """A view's rows as a report would get them, in key order and with parsed months."""
        frame = self.query(f"SELECT * FROM {name}")
        for column in frame:
            if column == "month_start" or column.endswith("_month"):
                frame[column] = pd.to_datetime(frame[column])
        keys = [
            key for key in ("sku", "location", "month_start", "model", "run_id") if key in frame
        ]
        return frame.sort_values(keys, ignore_index=True)
