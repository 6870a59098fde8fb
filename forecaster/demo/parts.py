"""Generated exhaust parts in every phase of life, and two real mufflers.

`mufflers.csv` holds the monthly sales of two rear mufflers, 1996-2003, as published in
L. F. Peschechera, "Previsione delle vendite di prodotti con applicazioni nel settore delle
marmitte per auto", University of Padua, 2004.
"""

from datetime import date
from importlib.resources import files

import numpy as np
import pandas as pd

from forecaster.arrays import Floats
from forecaster.months import YEAR, first_days, month_of, months_of

PARTS, MONTHS = 300, 96
_FAMILIES = {
    "Rear silencers": 0.20,  # the size of the season
    "Centre silencers": 0.15,
    "Front pipes": 0.10,
    "Catalytic converters": 0.05,
    "Clamps and gaskets": 0.12,
}
_CARS = ("City car", "Hatchback", "Saloon", "Estate", "Van", "SUV", "Coupe")
_REAL = {"1P": "Rear muffler, Alfa 33 (real sales)", "2P": "Rear muffler, Y10 (real sales)"}


def sample(today: date) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Movements up to yesterday, and items. The draws are seeded."""
    rng = np.random.default_rng(2004)
    months = month_of(today) - MONTHS + np.arange(MONTHS + 1)
    items, movements = [], []
    for number in range(PARTS):
        sku, family = (
            f"{10 + number % 5}.{100 + number}.{rng.integers(10, 99)}",
            list(_FAMILIES)[number % 5],
        )
        season = 1 + _FAMILIES[family] * np.cos(2 * np.pi * (months % YEAR - 6 + number % 5) / YEAR)
        demand = rng.poisson(_life(rng) * season * rng.gamma(40, 1 / 40, len(months)))
        movements.append(_daily(rng, sku, months, demand))
        car = f"{rng.choice(_CARS)} {rng.choice([1.0, 1.2, 1.4, 1.6, 2.0])}"
        items.append((sku, f"{family}: {car} (generated)", family))
    real = pd.read_csv(str(files(__package__) / "mufflers.csv"), parse_dates=["date"])
    for sku, description in _REAL.items():
        sales = real[real["sku"] == sku]
        moved = months_of(sales["date"]) - months_of(sales["date"]).max() + month_of(today) - 1
        movements.append(sales.assign(date=first_days(moved)))
        items.append((sku, description, "Rear silencers"))
    rows = pd.concat(movements, ignore_index=True)
    rows = rows[rows["date"] < pd.Timestamp(today)].sort_values("date", kind="stable")
    return rows, pd.DataFrame(items, columns=["sku", "description", "family"])


def _life(rng: np.random.Generator) -> Floats:
    """Expected monthly sales: a rise of some years, a plateau, and a longer fall."""
    age = np.arange(MONTHS + 1) - rng.integers(-110, MONTHS - 1)
    rise, plateau, fall = rng.uniform(18, 48), rng.uniform(12, 110), rng.uniform(8, 45)
    up = 1 / (1 + 9 * np.exp(-6 * np.maximum(age, 0) / rise))
    down = np.exp(-((np.maximum(age - rise - plateau, 0) / fall) ** 1.3))
    return np.where(age >= 0, rng.lognormal(2.8, 1.3) * up * down, 0.0)


def _daily(
    rng: np.random.Generator, sku: str, months: np.ndarray, demand: np.ndarray
) -> pd.DataFrame:
    """Split each month into a few orders on random days, and send one in fifty back."""
    orders = np.minimum(demand, 6)
    month, place = np.repeat(months, orders), np.repeat(np.arange(len(months)), orders)
    nth = np.arange(len(month)) - (np.cumsum(orders) - orders)[place]
    quantity = demand[place] // orders[place] + (nth < demand[place] % orders[place])
    days = first_days(month) + rng.integers(0, 28, len(month)).astype("timedelta64[D]")
    back = rng.random(len(month)) < 0.02
    return pd.DataFrame(
        {
            "sku": sku,
            "date": np.concatenate([days, days[back] + np.timedelta64(3, "D")]),
            "quantity": np.concatenate([quantity, -np.ones(back.sum())]),
        }
    )
