"""A random shop with all that can touch an outlook, and the job's own findings for it."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from forecaster.history.codes import Codes
from forecaster.history.frames import snapshot_of
from forecaster.history.records import Records
from forecaster.job import stages
from forecaster.job.in_memory import InMemory
from forecaster.months import month_of
from forecaster.settings.loading import build_settings

SKUS = [f"P{number}" for number in range(10)]


@dataclass
class Shop:
    today: date
    flags: dict
    tables: dict  # with the movements
    overrides: pd.DataFrame  # sku, month_start, quantity

    def chunk(self, flags=None):
        """The whole shop is one chunk. Returns it, and its result tables."""
        tables = dict(self.tables)
        snapshot = snapshot_of(tables.pop("movements"), self.today, Codes(), **tables)
        months = self.overrides["month_start"].map(month_of)
        records = Records(self.overrides[["sku", "quantity"]].assign(month=months, timely=1))

        class Kept(InMemory):
            def read_records(self, skus):
                return records

            def write(self, chunk, total):
                self.chunk = chunk
                super().write(chunk, total)

        store = Kept(snapshot)
        stages.run(store, build_settings({"compute.workers": 1, **self.flags, **(flags or {})}))
        return store.chunk, store.tables()


def random_shop(seed):
    """Odd seeds have a ledger by day, and even ones of monthly totals. Every third is `classic`."""
    rng = np.random.default_rng(seed)
    today = pd.Timestamp("2025-03-01") + pd.Timedelta(days=int(rng.integers(0, 200)))

    def in_days(low, high):
        return today + pd.Timedelta(days=int(rng.integers(low, high)))

    movements = _sales(rng, today)
    if seed % 2 == 0:
        movements["date"] = movements["date"].dt.to_period("M").dt.start_time
        movements = movements.groupby(["sku", "location", "date"], as_index=False).sum()
    items = pd.DataFrame({"sku": [*SKUS, "LAUNCH"], "lead_time_days": rng.integers(1, 900, 11)})
    items["end_date"] = [in_days(-40, 800) if row % 2 else None for row in items.index]
    items.loc[10, ["launch_date", "like_sku"]] = in_days(5, 90), "P0"
    replaced = {"old_sku": "P2", "new_sku": "P4", "date": in_days(10, 500), "factor": 2.0}
    fair = {"name": "Fair", "sku": "P6", "start": in_days(0, 9), "end": in_days(9, 60), "uplift": 1}
    stock = movements[["sku", "location"]].drop_duplicates()
    tables = {
        "movements": movements,
        "items": items,
        "supersessions": pd.DataFrame([replaced]),
        "events": pd.DataFrame([fair]),
        "stock": stock.assign(on_hand=rng.integers(0, 200, len(stock))),
    }
    months = pd.date_range(today.replace(day=1), periods=15, freq="MS").date
    cells = [(sku, month) for sku in items["sku"] for month in months if rng.random() < 0.3]
    overrides = pd.DataFrame(cells, columns=["sku", "month_start"])
    overrides["quantity"] = rng.choice([0, 0.09, 3, 40, 900], len(cells))
    policy = "classic" if seed % 3 == 0 else "auto"
    return Shop(today.date(), {"forecast.policy": policy}, tables, overrides)


def _sales(rng, today):
    """Fast and slow sellers that rise or fade, at up to three branches that shut on Sundays."""
    days = pd.date_range("2022-01-01", today, inclusive="left")
    frames = []
    for number, sku in enumerate(SKUS):
        trend = np.exp(rng.uniform(-2.5, 0.7) * np.linspace(0, 1, len(days)) ** 2)
        season = 1 + rng.uniform(0, 0.5) * np.sin(days.day_of_year / 58)
        for location in ("North", "South", "West")[: 1 + number % 3]:
            rate = 10 ** rng.uniform(-1.7, 1) * trend * season * (days.day_of_week < 6)
            units = rng.poisson(rate) * (0.37 if sku == "P8" else 1.0)
            frames.append(pd.DataFrame({"date": days, "quantity": units}))
            frames[-1] = frames[-1].assign(sku=sku, location=location)[units > 0]
    return pd.concat(frames, ignore_index=True)
