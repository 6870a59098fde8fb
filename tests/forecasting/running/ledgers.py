"""Ledgers by day, with planted rhythms."""

import numpy as np
import pandas as pd

import forecaster

DAYS = pd.date_range("2024-01-01", "2025-07-31")
TONIGHT = "2025-06-21"  # a Saturday; 20 of June's 30 days have passed


def rows_of(sales, days=DAYS):
    """From each SKU's quantity on each day."""
    rows = pd.DataFrame(sales, index=days).rename_axis("date").reset_index()
    rows = rows.melt("date", var_name="sku", value_name="quantity")
    return rows[rows["quantity"] != 0].reset_index(drop=True)


def steady(count=8, weights=1.0, seed=0):
    rng = np.random.default_rng(seed)
    return {f"S{i}": rng.poisson(10 * weights * np.ones(len(DAYS))) for i in range(count)}


def wandering(count=40):
    """Fresh goods: each has a level that drifts from week to week."""
    rng = np.random.default_rng(1)
    levels = 10 * np.exp(rng.normal(0, 0.03, (count, len(DAYS))).cumsum(axis=1))
    return {f"W{i}": rng.poisson(level) for i, level in enumerate(levels)}


def lumpy(count=150):
    rng = np.random.default_rng(2)
    sales = (rng.random((count, len(DAYS))) < 0.04) * rng.geometric(0.15, (count, len(DAYS)))
    return {f"L{i}": row for i, row in enumerate(sales)}


def changed(june, usual=10.0):
    """`usual` a day, and from the 1st of June 2025 on, `june`."""
    return np.where(DAYS >= "2025-06-01", june, usual)


class Night:
    def __init__(self, rows, as_of=TONIGHT, policy="classic", **more):
        rows = rows_of(rows) if isinstance(rows, dict) else rows
        self.frames = forecaster.forecast(rows, as_of=as_of, policy=policy, workers=1, **more)
        self.skus = self.frames.skus.set_index("sku")
        months = self.frames.forecast
        self.first = months.groupby("sku").first()
        self.months = months.pivot(index="sku", columns="month_start", values="quantity")
        self.months.columns = range(self.months.shape[1])
