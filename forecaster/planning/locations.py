"""Share a chunk's plan out among its SKUs' locations, so that they add up to it exactly."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, group_totals, trailing
from forecaster.forecasting.by_location import LocationForecast
from forecaster.forecasting.intervals.distribution import (
    Bands,
    Distribution,
    Either,
    Reindexed,
    bands,
)
from forecaster.forecasting.intervals.lifted import Lifted
from forecaster.forecasting.intervals.no_history import LaunchDistribution
from forecaster.history.items import naming
from forecaster.history.locations import Locations
from forecaster.months import YEAR
from forecaster.planning.plan import Plan
from forecaster.planning.running_month import part_of_month, published_months

# All judgements. A location has closed when it has sold nothing while, going by the others, it
# should have sold this many SKUs, each counted once a month.
_MISSED_SALES = 8
_TELLING = 0.5  # of the running month must have passed before its silence counts
_NEWS = 3  # months for which a closure is warned of


@dataclass(frozen=True)
class LocationNorms:
    """What the whole catalogue says of each location."""

    names: list[str]
    size: Floats  # its mean share of the SKUs that it sold in the last year
    closed_months: Floats  # since its last sale, the running one included; 0 if it is open

    def warnings(self) -> list[str]:
        months = zip(self.names, self.closed_months, strict=True)
        lately = [name for name, closed in months if name and 0 < closed <= _NEWS]
        warning = (
            f"{len(lately):,} location(s) have stopped selling, so they count as closed and the "
            f"others share their forecast: {naming(lately)}."
        )
        return [warning] * bool(lately)


def location_norms(locations: Locations) -> LocationNorms:
    pairs, count = locations.catalogue, len(locations.names)
    first = pairs.origin - 2 * YEAR
    sold = pairs.demand.where((pairs.demand.month >= first) & (pairs.demand.quantity > 0))
    recent = sold.where(sold.month >= pairs.origin - YEAR)
    units = np.bincount(recent.row, recent.quantity, len(pairs)).astype(float)
    shares = divide(units, group_totals(units, locations.sku))
    size = divide(*(np.bincount(locations.location, x, count) for x in (shares, shares > 0)))

    active = np.zeros((count, 2 * YEAR + 1))  # (location, month): SKUs sold, or out of stock
    for noted in filter(None, (sold, pairs.unknown)):
        noted = noted.where((noted.month >= first) & (noted.month <= pairs.origin))
        np.add.at(active, (locations.location[noted.row], noted.month - first), 1)
    silent = (active[:, ::-1].cumsum(axis=1) == 0)[:, ::-1]
    before = ~silent & (trailing(silent[:, ::-1], YEAR + 1)[:, ::-1] > 0)
    others = active.sum(axis=0) - active
    usual = divide((active * before).sum(axis=1), (others * before).sum(axis=1), 1.0)
    missed = usual[:, None] * others * silent
    missed[:, -1] *= locations.elapsed >= _TELLING
    closed = (missed.sum(axis=1) >= _MISSED_SALES) & active.any(axis=1)
    return LocationNorms(locations.names.tolist(), size, silent.sum(axis=1) * closed * 1.0)


@dataclass(frozen=True)
class Sites:
    """Where a chunk's SKUs are sold or stocked. A SKU's sites lie together, in order."""

    sku: Ints  # positions in the chunk
    place: Ints  # among the locations' names
    location: Texts  # "" for none
    share: Floats  # (site, month ahead): of the SKU's demand
    closed: Bools
    distribution: Distribution
    sold: Floats  # in the running month

    @classmethod
    def one_each(cls, plan: Plan) -> "Sites":
        size = len(plan.rows)
        nowhere = np.full(size, "", dtype=object)
        whole = np.ones(plan.rate.shape)
        place, closed = np.zeros(size, np.int64), np.zeros(size, bool)
        return cls(np.arange(size), place, nowhere, whole, closed, plan.distribution, plan.sold)

    @property
    def sole(self) -> Bools:
        """It has all of its SKU's demand."""
        return (self.share == 1).all(axis=1)

    def pooled(self, plan: Plan, skus: Bools) -> "Sites":
        """With one site, at no location, for each SKU marked in `skus`."""
        kept = np.flatnonzero(~skus[self.sku] | (np.diff(self.sku, prepend=-1) > 0))
        sku = self.sku[kept]
        merged = skus[sku]
        return Sites(
            sku,
            self.place[kept] * ~merged,
            np.where(merged, "", self.location[kept]),
            np.where(merged[:, None], 1.0, self.share[kept]),
            self.closed[kept] & ~merged,
            Either(
                merged,
                Reindexed(plan.distribution, len(skus), np.where(merged, sku, -1)),
                Reindexed(self.distribution, len(self.sku), np.where(merged, -1, kept)),
            ),
            np.where(merged, plan.sold[sku], self.sold[kept]),
        )

    def monthly(self, plan: Plan) -> tuple[Floats, Bands]:
        """As `published_months`, to six decimals. What rounding leaves goes to the largest site."""
        total, sku_bands = published_months(plan)
        total = total.round(6)[self.sku]
        mean = (total * self.share).round(6)
        rate = plan.rate[self.sku] * self.share
        on_sale = divide(total, plan.rate[self.sku], 1.0) * (self.share > 0)
        own = np.array(bands(self.distribution, rate))
        parts = own * on_sale
        if plan.to_date:  # each has its own sales, and its share of what is still to sell
            by_day = plan.to_date.by_day[self.sku]
            rest = np.maximum(total[:, 0] - plan.sold[self.sku], 0.0) * self.share[:, 0]
            whole_month = np.array([rate[:, 0], *own[:, :, 0]])
            first = self.sold + part_of_month(self.distribution, rate, rest, whole_month)
            mean[by_day, 0], parts[:, by_day, 0] = first[0, by_day].round(6), first[1:, by_day]
        for month, shares in enumerate(self.share.T):
            largest = np.lexsort((-shares, self.sku))[np.diff(self.sku, prepend=-1) > 0]
            left = total[:, month] - group_totals(mean[:, month], self.sku)
            mean[largest, month] = np.maximum(mean[largest, month] + left[largest], 0.0).round(6)
        edges = [
            np.where(self.sole[:, None], whole[self.sku], part).round(6)
            for whole, part in zip(sku_bands, parts, strict=True)
        ]
        return mean, Bands(*np.minimum(edges[:2], mean), *np.maximum(edges[2:], mean))


def share_out(
    plan: Plan, forecast: LocationForecast, locations: Locations, norms: LocationNorms
) -> Sites:
    sku, names = forecast.sku, locations.names[locations.location[forecast.rows]]
    known = {name: place for place, name in enumerate(norms.names)}
    place = np.array([known.get(name, -1) for name in names])
    size = np.append(norms.size, 0.0)[place, None]
    closed = np.append(norms.closed_months, 0.0)[place] > 0
    still_open = ~closed[:, None]

    # A launch goes by the locations' sizes. Each later choice is for SKUs that had none before.
    share = np.zeros(forecast.weight.shape)
    for weight in (forecast.weight * still_open, size * still_open, forecast.weight, size * 0 + 1):
        unshared = group_totals(share, sku) == 0
        share = np.where(unshared, divide(weight, group_totals(weight, sku)), share)

    own: Distribution = Either(
        forecast.new, LaunchDistribution(plan.whole[sku]), forecast.distribution
    )
    if lift := plan.forecast.lift:
        own = Lifted(own, lift.doubt[sku])
    # A location's sales include those of replaced codes, so they only say where the SKU's were.
    sold = locations.catalogue.demand.dense(forecast.rows, plan.origin, plan.origin + 1)[:, 0]
    sold = np.maximum(sold, 0.0)
    sold = plan.sold[sku] * divide(sold, group_totals(sold, sku), share[:, 0])
    sites = Sites(sku, locations.location[forecast.rows], names, share, closed, own, sold)
    whole = Reindexed(plan.distribution, len(plan.rows), np.where(sites.sole, sku, -1))
    return replace(sites, distribution=Either(sites.sole, whole, own))
