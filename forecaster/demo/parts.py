"""Generated exhaust parts in every phase of life, and two real mufflers.

`mufflers.csv` holds the monthly sales of two rear mufflers, 1996-2003, as published in
L. F. Peschechera, "Previsione delle vendite di prodotti con applicazioni nel settore delle
marmitte per auto", University of Padua, 2004.
"""

from datetime import date
from importlib.resources import files
from typing import NamedTuple

import numpy as np
import pandas as pd

from forecaster.arrays import Floats
from forecaster.demo.branches import with_branches
from forecaster.demo.stories import planning_tables, stories
from forecaster.months import YEAR, first_days, month_of, months_of

PARTS, MONTHS = 200, 96


class _Family(NamedTuple):
    part: str
    season: float  # the size of its swing
    price: float
    lead_time_days: int


_FAMILIES = {
    "Rear silencers": _Family("Rear silencer", 0.20, 68.0, 45),
    "Centre silencers": _Family("Centre silencer", 0.15, 52.0, 45),
    "Front pipes": _Family("Front pipe", 0.10, 37.0, 30),
    "Catalytic converters": _Family("Catalytic converter", 0.05, 145.0, 75),
    "Clamps and gaskets": _Family("Fitting kit", 0.12, 6.5, 14),
}
_CARS = ("City car", "Hatchback", "Saloon", "Estate", "Van", "SUV", "Coupe")
_CREDIT = "real sales: Peschechera, University of Padua, 2004; dates moved"
_REAL = {"1P": f"Rear muffler, Alfa 33 ({_CREDIT})", "2P": f"Rear muffler, Y10 ({_CREDIT})"}


def sample(today: date) -> dict[str, pd.DataFrame]:
    """The input tables, with movements up to yesterday. The draws are seeded."""
    rng = np.random.default_rng(2004)
    now = month_of(today)
    months = now - MONTHS + np.arange(MONTHS + 1)
    items, movements = [], []
    for number in range(PARTS):
        sku = f"{10 + number % 5}.{100 + number}.{rng.integers(10, 99)}"
        name, family = list(_FAMILIES.items())[number % 5]
        season = 1 + family.season * np.cos(2 * np.pi * (months % YEAR - 6 + number % 5) / YEAR)
        demand = rng.poisson(_life(rng) * season * rng.gamma(40, 1 / 40, len(months)))
        movements.append(_daily(rng, sku, months, demand))
        car = f"{rng.choice(_CARS)} {rng.choice([1.0, 1.2, 1.4, 1.6, 2.0])}"
        price = round(family.price * rng.lognormal(0, 0.25), 2)
        items.append(_item(sku, name, car) | {"unit_price": price})
    for story in stories(now, len(months)):
        season = 1 + 0.15 * np.cos(2 * np.pi * (months % YEAR - 6) / YEAR)
        demand = rng.poisson(story.demand * season)
        movements.append(_daily(rng, story.sku, months, demand, story.orders))
        items.append(_item(story.sku, story.family, story.car) | story.item)
    real = pd.read_csv(str(files(__package__) / "mufflers.csv"), parse_dates=["date"])
    for sku, description in _REAL.items():
        sales = real[real["sku"] == sku]
        moved = months_of(sales["date"]) - months_of(sales["date"]).max() + now - 1
        movements.append(sales.assign(date=first_days(moved)))
        items.append({"sku": sku, "description": description, "family": "Rear silencers"})
    rows = pd.concat(movements, ignore_index=True)
    rows = rows[rows["date"] < pd.Timestamp(today)].sort_values("date", kind="stable")
    tables = {"movements": rows, "items": pd.DataFrame(items), **planning_tables(now)}
    return with_branches(tables, today)


def _item(sku: str, name: str, car: str) -> dict[str, object]:
    family = _FAMILIES[name]
    return {
        "sku": sku,
        "description": f"{family.part}, {car} (generated)",
        "family": name,
        "unit_price": family.price,
        "lead_time_days": family.lead_time_days,
    }


def _life(rng: np.random.Generator) -> Floats:
    """Expected monthly sales: a rise of some years, a plateau, and a longer fall."""
    age = np.arange(MONTHS + 1) - rng.integers(-110, MONTHS - 1)
    rise, plateau, fall = rng.uniform(18, 48), rng.uniform(12, 110), rng.uniform(8, 45)
    up = 1 / (1 + 9 * np.exp(-6 * np.maximum(age, 0) / rise))
    down = np.exp(-((np.maximum(age - rise - plateau, 0) / fall) ** 1.3))
    return np.where(age >= 0, rng.lognormal(2.8, 1.3) * up * down, 0.0)


def _daily(
    rng: np.random.Generator, sku: str, months: np.ndarray, demand: np.ndarray, most: int = 6
) -> pd.DataFrame:
    """Split each month into a few orders on random days, and send one in fifty back."""
    orders = np.minimum(demand, most)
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
