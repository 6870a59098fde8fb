"""A small generated catalogue that fills every column of every input that release 0.1 had."""

from pathlib import Path

import numpy as np
import pandas as pd

RUNS = ("2024-11-04", "2024-12-04", "2025-01-06")  # the as-of dates of the stored runs
MONTHS = pd.date_range("2022-01-01", "2024-12-01", freq="MS")
PROMOTIONS = ("2022-09-01", "2023-05-01", "2024-03-01", "2025-03-01")
SEASON = np.array([80, 70, 90, 100, 110, 120, 130, 120, 100, 90, 90, 100]) / 100
MONTH = np.arange(len(MONTHS))
NOISE = np.random.default_rng(1).normal(1, 0.04, len(MONTHS))
PRICE = 20 + 2 * np.sin(np.arange(len(MONTHS) + 15) ** 2)
# A rise, a peak and a fall, with a season: every model can fit it.
LIFE_CYCLE = (
    4000 / np.cosh((MONTH - 15) / 12) ** 2 * np.resize(SEASON, len(MONTHS)) * NOISE
).round()


def launch(age):
    """The sales of a product that has sold for `age` months."""
    on_sale = MONTH - (len(MONTHS) - age)
    return (on_sale >= 0) * 500 * NOISE / np.cosh((on_sale - 12) / 6) ** 2


def sales(histories):
    """Rows of movements, from a quantity for each of MONTHS."""
    rows = [
        (sku, f"{month:%Y-%m-%d}", round(float(quantity)))
        for sku, quantities in histories.items()
        for month, quantity in zip(MONTHS, quantities, strict=True)
        if quantity
    ]
    return pd.DataFrame(rows, columns=["sku", "date", "quantity"])


def tables():
    steady = 100 * np.resize(SEASON, len(MONTHS)) * NOISE
    steady[[20, 28]] = 900, 5  # a spike and a stock-out
    promoted = (600 - 20 * PRICE[: len(MONTHS)]) * NOISE + 150 * MONTHS.isin(
        pd.to_datetime(PROMOTIONS)
    )
    histories = {
        "007": steady,
        "FADING": LIFE_CYCLE,
        "PROMOTED": promoted,
        "Öl 5%": 3 * (MONTH % 5 == 0),
        "OLD": 40 * NOISE * (MONTH < 26),
        "NEW": 80 * NOISE * (MONTH >= 26),
    }
    rush = frame("sku date quantity", ("007", "2025-01-03", 400))  # raises an alert
    priced = pd.date_range(MONTHS[0], periods=len(PRICE), freq="MS").strftime("%Y-%m-%d")
    return {
        "movements": pd.concat([sales(histories), rush], ignore_index=True),
        "items": frame(
            "sku description family unit_price lead_time_days service_level "
            "launch_date end_date like_sku",
            ("007", "Filter, 2\" 'long'; 50%", "Filters", 4.5, 45, 0.98, None, None, None),
            ("FADING", "Muffler", "Exhausts", 60, None, None, None, "2026-06-30", None),
            ("PROMOTED", "Wiper", "Wipers", 20, 10, None, None, None, None),
            ("NEW", "Pipe", "Exhausts", 12, None, None, None, None, None),
            ("PLANNED", "Next pipe", "Exhausts", 13, None, None, "2025-04-01", None, "FADING"),
        ),
        "supersessions": frame("old_sku new_sku date factor", ("OLD", "NEW", "2024-03-01", 2)),
        "stockouts": frame("sku date", ("007", "2024-05-10")),
        "events": frame(
            "name sku family start end shape",
            *(("promotion", "PROMOTED", None, day, None, "pulse") for day in PROMOTIONS),
            ("fair", None, "Wipers", "2023-10-01", "2023-11-30", "window"),
        ),
        "drivers": frame(
            "name sku family date value",
            *(
                ("price", "PROMOTED", None, *row)
                for row in zip(priced, PRICE.round(2), strict=True)
            ),
            ("rain", None, "Wipers", "2024-01-01", 3),
        ),
    }


def csv_file(name, rows):
    """Written to the working folder."""
    path = Path(f"{name}.csv")
    rows.to_csv(path, index=False)
    return path


def frame(columns, *rows):
    return pd.DataFrame(rows, columns=columns.split())
