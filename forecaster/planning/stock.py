"""How much to hold over the lead time, and how much is still to sell before the end of life."""

from typing import NamedTuple

import numpy as np

from forecaster.arrays import Floats, Texts
from forecaster.history.items import Items
from forecaster.lifecycle.curve import SIGHT
from forecaster.months import YEAR
from forecaster.outlook.outlooks import Outlooks
from forecaster.settings.planning import PlanningSettings
from forecaster.uncertainty.distribution import quantile

# Both are judgements.
_LEAST_CHANCE_OF_SELLING = 0.3
_USUAL_ORDER = 4  # units; the variance of a small demand over its mean


class Stock(NamedTuple):
    """Columns of `forecast_sku_current`."""

    min_stock: Floats  # covers demand from now until an order placed now arrives
    lead_time_demand: Floats
    lead_time_days: Floats
    service_level: Floats
    remaining_demand: Floats
    last_buy: Floats  # covers the demand still to come; NaN where no end is in sight


def stock_figures(
    outlooks: Outlooks, items: Items, abc: Texts, settings: PlanningSettings
) -> Stock:
    outlook, rows = outlooks.final, outlooks.rows
    lead_time = np.nan_to_num(items.lead_time_days[rows], nan=settings.lead_time_days)
    by_class = [settings.service_levels.get(name, settings.service_level) for name in abc]
    level = np.where(np.isnan(items.service_level[rows]), by_class, items.service_level[rows])
    now, arrival = outlook.days.now, outlook.days.after(lead_time)
    remaining, last_buy = _to_the_end(outlooks, level)
    return Stock(
        min_stock=np.fmin(outlook.cover(now, arrival, level), last_buy),
        lead_time_demand=outlook.expected(now, arrival).round(6),
        lead_time_days=lead_time,
        service_level=level,
        remaining_demand=remaining,
        last_buy=last_buy,
    )


def _to_the_end(outlooks: Outlooks, level: Floats) -> tuple[Floats, Floats]:
    """`remaining_demand` and `last_buy`; NaN where no end is in sight."""
    outlook, origin = outlooks.final, outlooks.origin
    now, whole_units = outlook.days.now, outlook.whole_units
    estimated = np.isnan(outlooks.stop)
    end = np.where(estimated, outlooks.end_of_life + 1, outlooks.stop)
    in_sight = end <= origin + SIGHT
    end = np.where(in_sight, np.maximum(end, now), now)
    # What overrides add after an estimated end is still to sell too.
    months = origin + np.arange(outlooks.overrides.shape[1])
    overridden_until = np.where(outlooks.overrides > 0, months + 1, now).max(axis=1)
    later = end, np.maximum(end, overridden_until)
    added = np.maximum(outlook.expected(*later) - outlooks.statistical.expected(*later), 0.0)
    remaining = (outlook.expected(now, end) + added).round(6)

    # An estimated end may come late, so the last buy also covers the year after it, and takes a SKU
    # that may have stopped already to be still selling.
    doubted = in_sight & estimated
    year_after = np.fmax(outlooks.end_of_life + 1, origin) + YEAR
    latest = np.where(doubted, np.maximum(year_after, overridden_until), end)
    selling = np.maximum(outlooks.milestones.alive, _LEAST_CHANCE_OF_SELLING)
    outlook = outlooks.statistical.scaled(np.where(doubted, 1 / selling, 1.0))
    outlook = outlook.with_overrides(outlooks.overrides)
    at_most, last_buy = outlook.expected(now, latest), outlook.cover(now, latest, level)
    # Months that are mostly empty make a tail so long that nobody would buy for it.
    ceiling = quantile(at_most, at_most * (at_most + _USUAL_ORDER), level, whole_units)
    last_buy = np.where(doubted, np.minimum(last_buy, np.ceil(ceiling)), last_buy)
    # A level of 50% or so would buy less than is expected to sell.
    last_buy = np.maximum(last_buy, np.where(whole_units, np.floor(remaining + 0.5), remaining))
    return np.where(in_sight, remaining, np.nan), np.where(in_sight, last_buy, np.nan)
