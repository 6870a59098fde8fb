"""ABC classes by a year's value, and XYZ classes by how much demand varies."""

from collections.abc import Sequence

import numpy as np

from forecaster.arrays import Floats, Ints, Texts, divide, masked_mean
from forecaster.history.demand import Demand
from forecaster.months import YEAR
from forecaster.settings.planning import PlanningSettings

_MIN_MONTHS = 3


def typical_price(demand: Demand) -> float:
    """What a SKU without a price is ranked at. With no prices at all, units are ranked."""
    prices = demand.items.price[np.isfinite(demand.items.price)]
    return float(np.median(prices)) if len(prices) else 1.0


def yearly_value(demand: Demand, rows: Ints, price: float) -> Floats:
    """The last 12 months' demand at the SKU's price, under the code that will serve it."""
    origin = demand.catalogue.origin
    values, known = demand.known_months(rows, YEAR)
    since = demand.catalogue.demand.sales_span(rows, origin)[0]
    on_sale = np.clip(np.nan_to_num(origin - since), 0, YEAR)
    units = np.maximum(masked_mean(values, known) * on_sale, values.sum(axis=1))
    units *= demand.served_by_month(rows, YEAR).mean(axis=1)
    return (units * np.nan_to_num(demand.items.price[rows], nan=price)).round(6)


def cutoffs(values: Floats, settings: PlanningSettings) -> list[float]:
    """The least value of an A and of a B. The SKU that crosses a share is still inside it."""
    ranked = np.sort(values[values > 0])[::-1]
    if not len(ranked):
        return [0.0, 0.0]
    before = ((np.cumsum(ranked) - ranked) / ranked.sum()).round(9)
    shares = settings.a_share, round(settings.a_share + settings.b_share, 9)
    return [float(ranked[before < share][-1]) for share in shares]


def abc(values: Floats, least: Sequence[float]) -> Texts:
    inside = [(values > 0) & (values >= cutoff) for cutoff in least]
    return np.select(inside, ["A", "B"], "C").astype(object)


def xyz(demand: Demand, rows: Ints, settings: PlanningSettings) -> Texts:
    """By the coefficient of variation of the last 12 months; Z where too little is known."""
    values, known = demand.known_months(rows, YEAR)
    mean = masked_mean(values, known)
    variation = divide(np.sqrt(masked_mean((values - mean[:, None]) ** 2, known)), mean, np.inf)
    variation[known.sum(axis=1) < _MIN_MONTHS] = np.inf
    steady = [variation <= settings.x_variation, variation <= settings.y_variation]
    return np.select(steady, ["X", "Y"], "Z").astype(object)
