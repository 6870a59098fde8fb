"""The bands of each month, for SKUs and for their locations."""

from dataclasses import replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.forecasting.intervals.distribution import (
    LEVELS,
    Bands,
    Distribution,
    Either,
    Reindexed,
    bands,
)
from forecaster.forecasting.intervals.lifted import Lifted
from forecaster.forecasting.intervals.lowered import Lowered
from forecaster.forecasting.intervals.no_history import FIRST_SALES_BANDS, LaunchDistribution
from forecaster.forecasting.result import Forecast, PlannedLift
from forecaster.outlook.facts import Facts
from forecaster.outlook.outlook import Spread
from forecaster.outlook.workings import Workings


def spreads(
    forecast: Forecast,
    lift: PlannedLift | None,
    facts: Facts,
    unsold: Bools,
    guessed: Bools,
    *paths: Floats,
) -> tuple[Spread, Spread]:
    """Of the opening outlook, and of the statistical one."""
    opening, baseline, opening_rate, rate = paths
    distribution = Lifted(forecast.distribution, lift.doubt) if lift else forecast.distribution
    distribution = Either(unsold, LaunchDistribution(facts.whole_units), distribution)

    def spread(distribution: Distribution, rate: Floats) -> Spread:
        edges = bands(distribution, rate)
        for edge, times in zip(edges, FIRST_SALES_BANDS, strict=True):
            edge[guessed] = times * rate[guessed]
        share = facts.days.by_month(rate.shape[1])
        return Spread(distribution, rate, Bands(*(edge * share for edge in edges)))

    at_opening = spread(distribution, opening_rate)
    to_date, days = facts.to_date, facts.booking_days
    today = spread(Lowered.of(distribution, opening, baseline) if to_date else distribution, rate)
    mean = rate[:, 0] * facts.days.by_month(1)[:, 0]
    whole_month = np.array([mean, *(edge[:, 0] for edge in today.bands)])
    first = np.maximum(whole_month, facts.sold)
    if to_date:
        moments = np.array([to_date.through, days.now, days.origin + 1.0])
        unloaded, coming = (rate[:, :1] * days.on_sale(moments[:-1], moments[1:])).T
        rest = np.maximum(unloaded - to_date.later, 0.0) + coming
        by_day = facts.sold + _part_of_month(today.distribution, rate, rest, whole_month)
        first = np.where(to_date.by_day, by_day, first)
    for edge, value in zip(today.bands, first[1:], strict=True):
        edge[:, 0] = value
    return at_opening, today


def site_spread(
    found: Workings, own: Distribution, sku: Ints, share: Floats, sold: Floats
) -> Spread:
    spread, sole = found.statistical.spread, (share == 1).all(axis=1)
    own = Either(
        sole, Reindexed(spread.distribution, len(found.rows), np.where(sole, sku, -1)), own
    )
    rate = spread.rate[sku] * share
    total = found.statistical.demand[sku, : share.shape[1]].round(6)
    edges = np.array(bands(own, rate))
    parts = edges * divide(total, spread.rate[sku], 1.0) * (share > 0)
    if to_date := found.facts.to_date:
        by_day = to_date.by_day[sku]
        rest = np.maximum(total[:, 0] - found.sold[sku], 0.0) * share[:, 0]
        first = sold + _part_of_month(own, rate, rest, np.array([rate[:, 0], *edges[:, :, 0]]))
        parts[:, by_day, 0] = first[1:, by_day]
    return Spread(own, rate, Bands(*np.where(sole[:, None], np.array(spread.bands)[:, sku], parts)))


def merged_spread(
    of_skus: Spread, of_sites: Spread, sku: Ints, kept: Ints, merged: Bools, share: Floats
) -> Spread:
    distribution = Either(
        merged,
        Reindexed(of_skus.distribution, len(of_skus.rate), np.where(merged, sku, -1)),
        Reindexed(of_sites.distribution, len(of_sites.rate), np.where(merged, -1, kept)),
    )
    rate = of_skus.rate[sku] * share[:, : of_skus.rate.shape[1]]
    return replace(of_sites, distribution=distribution, rate=rate)


def _part_of_month(
    distribution: Distribution, rate: Floats, rest: Floats, whole_month: Floats
) -> Floats:
    """`rest`, and below it a row for each edge of its bands, as in `whole_month`."""
    share = np.maximum(divide(rest, rate[:, 0]), 1e-9)
    low95, low80, high80, high95 = (
        distribution.total(rate, share, np.full(len(rest), level)) * (rest > 0) for level in LEVELS
    )
    # No edge lies further from the mean than it does for the whole month.
    below95, below80, above80, above95 = rest + whole_month[1:] - whole_month[0]
    low80 = np.clip(low80, np.maximum(below80, 0.0), rest)
    high80 = np.clip(high80, rest, above80)
    low95 = np.clip(low95, np.maximum(below95, 0.0), low80)
    return np.array([rest, low95, low80, high80, np.clip(high95, high80, above95)])
