"""Generated parts that each show one of the planner's tools."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from forecaster.arrays import Floats
from forecaster.months import first_day

OLD, NEW, UNLAUNCHED = "20.100.10", "20.100.11", "20.200.10"
SHORT, OVERRIDDEN, ENDING = "20.300.10", "20.400.10", "20.500.10"
PROMOTED, SURGING, BULK = "20.600.10", "20.700.10", "20.800.10"
LAUNCHED, AHEAD = "20.900.10", "20.950.10"
# In months from the running one.
_REPLACED, _LAUNCH, _END, _FLEET_ORDER, _BULK_ORDER = -5, 2, 6, 2, -15
_OUT_OF_STOCK = [-8, -7]
_PROMOTIONS, _PLANNED = [-41, -31, -20, -9], 3


@dataclass(frozen=True)
class Story:
    sku: str
    family: str
    car: str
    demand: Floats  # expected, before the season, through the running month
    item: dict[str, object] = field(default_factory=dict)
    orders: int = 6  # in a month, at most


def stories(now: int, length: int) -> list[Story]:
    month = np.arange(1 - length, 1)

    def steady(level: float, but_in: list[int] | None = None, times: float = 1.0) -> Floats:
        return level * np.where(np.isin(month, but_in or []), times, 1.0)

    launch: dict[str, object] = {"launch_date": first_day(now + _LAUNCH)}
    return [
        Story(OLD, "Rear silencers", "Estate 1.6, old design", steady(90) * (month < _REPLACED)),
        Story(NEW, "Rear silencers", "Estate 1.6", steady(90) * (month >= _REPLACED)),
        Story(UNLAUNCHED, "Catalytic converters", "Hybrid 1.8", steady(0), launch),
        Story(SHORT, "Front pipes", "Van 2.0", steady(120, _OUT_OF_STOCK, 0.08)),
        Story(OVERRIDDEN, "Centre silencers", "Van 2.5", steady(70), {"service_level": 0.98}),
        Story(ENDING, "Front pipes", "Coupe 3.0", steady(45), {"end_date": first_day(now + _END)}),
        Story(PROMOTED, "Clamps and gaskets", "universal", steady(260, _PROMOTIONS, 1.9)),
        Story(SURGING, "Catalytic converters", "Taxi 1.9", steady(40, [-1, 0], 2.8)),
        Story(BULK, "Centre silencers", "Pick-up 2.4", steady(55, [_BULK_ORDER], 9)),
        Story(LAUNCHED, "Rear silencers", "Hybrid 1.5", steady(18) * (month >= -1)),
        Story(AHEAD, "Front pipes", "Taxi 2.2", steady(300, [0], 2.5), orders=150),
    ]


def planning_tables(now: int) -> dict[str, pd.DataFrame]:
    replaced = {"old_sku": [OLD], "new_sku": [NEW], "date": [first_day(now + _REPLACED)]}
    promotions = [first_day(now + month) for month in (*_PROMOTIONS, _PLANNED)]
    return {
        "supersessions": pd.DataFrame(replaced),
        "stockouts": pd.DataFrame(
            {"sku": SHORT, "date": [first_day(now + month) for month in _OUT_OF_STOCK]}
        ),
        "events": pd.DataFrame({"name": "promotion", "sku": PROMOTED, "start": promotions}),
    }


def overrides(now: int) -> pd.DataFrame:
    row = {"sku": OVERRIDDEN, "month_start": first_day(now + _FLEET_ORDER), "quantity": 150.0}
    return pd.DataFrame([row | {"author": "demo", "note": "Fleet order (generated)"}])
