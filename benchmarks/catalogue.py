"""A generated warehouse of any size, and a way to measure a command on it."""

import sqlite3
import subprocess
import sys
import time
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import psutil

MONTHS, AS_OF = 84, "2025-01-01"


def demand(skus: int) -> np.ndarray:
    """(SKU, month) sales: a season by family, a drifting level, a third in decline.

    Every SKU sells in its first month, so each has the full 84 months of history.
    """
    rng, time = np.random.default_rng(0), np.arange(MONTHS)
    family = np.arange(skus)[:, None] % 40
    season = 1 + 0.01 * family * np.cos(2 * np.pi * (time - family) / 12)
    drift = rng.normal(0, 0.04, (skus, MONTHS)).cumsum(axis=1)
    fall = rng.choice([0, 0, 0.03], (skus, 1)) * np.maximum(
        time - rng.integers(0, 70, (skus, 1)), 0
    )
    mean = rng.lognormal(3, 1.3, (skus, 1)) * season * np.exp(drift - fall)
    sales = rng.poisson(mean * rng.gamma(20, 1 / 20, mean.shape))
    sales[:, 0] = np.maximum(sales[:, 0], 1)
    return sales


def write_warehouse(path: Path, sales: np.ndarray, movements: int) -> None:
    """About `movements` rows in date order, as a ledger has them, indexed on code and date."""
    rng = np.random.default_rng(1)
    codes = np.array([f"P{number:06d}" for number in range(len(sales))], dtype=object)
    rows_with = np.array([np.minimum(sales, most).sum() for most in range(1, 9)])
    most = np.interp(movements, rows_with, np.arange(1, 9))  # rows in a month, on average
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("CREATE TABLE movements (sku TEXT, date TEXT, quantity REAL)")
        for month, sold in enumerate(sales.T):
            orders = np.minimum(sold, (most + rng.random(len(sold))).astype(int))
            sku = np.repeat(np.arange(len(sold)), orders)
            nth = np.arange(len(sku)) - (orders.cumsum() - orders)[sku]
            quantity = sold[sku] // orders[sku] + (nth < sold[sku] % orders[sku])
            first = np.datetime64(AS_OF, "M") - MONTHS + month
            length = ((first + 1).astype("datetime64[D]") - first).astype(int)
            days = first.astype("datetime64[D]") + rng.integers(0, length, len(sku))
            order = np.argsort(days, kind="stable")
            columns = codes[sku[order]], days[order].astype(str), quantity[order].astype(float)
            rows = zip(*(column.tolist() for column in columns), strict=True)
            db.executemany("INSERT INTO movements VALUES (?, ?, ?)", rows)
        db.execute("CREATE INDEX ix_movements ON movements (sku, date)")
        db.execute("CREATE TABLE items (sku TEXT PRIMARY KEY, family TEXT)")
        db.executemany(
            "INSERT INTO items VALUES (?, ?)", ((c, f"F{n % 40}") for n, c in enumerate(codes))
        )


def add_day(path: Path, sales: np.ndarray, day: str) -> None:
    """Post one day's sales, at the last month's pace."""
    sold = np.random.default_rng(int(day[-2:])).poisson(sales[:, -1] / 31)
    rows = [(f"P{number:06d}", day, int(sold[number])) for number in np.flatnonzero(sold)]
    with closing(sqlite3.connect(path)) as db, db:
        db.executemany("INSERT INTO movements (sku, date, quantity) VALUES (?, ?, ?)", rows)


def add_locations(path: Path, count: int) -> None:
    """Deal the movements among `count` locations, each with stock of every SKU, and half with an
    open order."""
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("ALTER TABLE movements ADD COLUMN location TEXT")
        db.execute("UPDATE movements SET location = 'L' || (rowid * 7919 % 100003 % ?)", [count])
        db.execute("CREATE TEMP TABLE places (number INTEGER)")
        db.executemany("INSERT INTO places VALUES (?)", [(n,) for n in range(count)])
        db.execute(
            "CREATE TABLE stock AS SELECT sku, 'L' || number AS location, "
            "(items.rowid + number) % 12 AS on_hand FROM items, places"
        )
        db.execute(
            "CREATE TABLE on_order AS SELECT sku, location, 5 AS quantity, "
            "date(?, (rowid % 45) || ' days') AS due_date FROM stock WHERE rowid % 2",
            [AS_OF],
        )
        for table in ("stock", "on_order"):
            db.execute(f"CREATE INDEX ix_{table} ON {table} (sku)")


@dataclass(frozen=True)
class Cost:
    seconds: float
    gigabytes: float  # the peak of resident memory, summed over the process and its workers


def measure(*arguments: str, folder: Path | None = None, python: str = sys.executable) -> Cost:
    """Run `forecaster` with these arguments, as a user would."""
    started, peak = time.perf_counter(), 0
    command = [python, "-m", "forecaster", *arguments]
    process = psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    while True:
        with suppress(psutil.TimeoutExpired):
            if process.wait(0.25):
                sys.exit(f"{' '.join(command)} failed")
            return Cost(time.perf_counter() - started, peak / 1e9)
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
