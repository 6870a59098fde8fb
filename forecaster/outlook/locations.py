"""Share a chunk's outlooks out among its SKUs' locations, so that they add up to the SKU."""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, group_totals, masked_mean, silence
from forecaster.forecasting.by_location import LocationForecast
from forecaster.history.locations import Locations
from forecaster.months import YEAR, continued
from forecaster.outlook.outlooks import Sites
from forecaster.outlook.window import MONTHS
from forecaster.outlook.workings import Workings
from forecaster.words import naming

# All judgements. A location has closed when it has sold nothing while, going by the others, it
# should have sold this many SKUs, each counted once a month.
_MISSED_SALES = 8
_TELLING_SHARE = 0.5  # of the running month must have passed before its silence counts
_WARNING_MONTHS = 3  # for which a closure is news


@dataclass(frozen=True)
class LocationNorms:
    """What the whole catalogue says of each location."""

    names: list[str]
    size: Floats  # its mean share of the SKUs that it sold in the last year
    closed_months: Floats  # since its last sale, the running one included; 0 if it is open

    def of(self, names: Texts) -> tuple[Floats, Bools]:
        """The size of each location, and whether it has closed. A new one has no size."""
        known = {name: place for place, name in enumerate(self.names)}
        places = [known.get(name, -1) for name in names]
        return np.append(self.size, 0.0)[places], np.append(self.closed_months, 0.0)[places] > 0

    def warnings(self) -> list[str]:
        months = zip(self.names, self.closed_months, strict=True)
        lately = [name for name, closed in months if name and 0 < closed <= _WARNING_MONTHS]
        warning = (
            f"{len(lately):,} location(s) have stopped selling, so they count as closed and the "
            f"others share their forecast: {naming(lately)}."
        )
        return [warning] if lately else []


def location_norms(locations: Locations) -> LocationNorms:
    return LocationNorms(locations.names.tolist(), _sizes(locations), _closed_months(locations))


def _sizes(locations: Locations) -> Floats:
    pairs, count = locations.catalogue, len(locations.names)
    demand = pairs.demand
    sold = demand.where((demand.month >= pairs.origin - YEAR) & (demand.quantity > 0))
    units = np.bincount(sold.row, sold.quantity, len(pairs)).astype(float)
    shares = divide(units, group_totals(units, locations.sku))
    skus_sold = np.bincount(locations.location, shares > 0, count)
    return divide(np.bincount(locations.location, shares, count), skus_sold)


def _closed_months(locations: Locations) -> Floats:
    pairs, first = locations.catalogue, locations.catalogue.origin - 2 * YEAR
    # (location, month): how many SKUs it sold, or was out of.
    active = np.zeros((len(locations.names), 2 * YEAR + 1))
    for noted in filter(None, (pairs.demand.where(pairs.demand.quantity > 0), pairs.unknown)):
        noted = noted.where((noted.month >= first) & (noted.month <= pairs.origin))
        np.add.at(active, (locations.location[noted.row], noted.month - first), 1)
    # What it missed while it was silent goes by how it had compared with the others.
    silent, year_before = silence(active, YEAR)
    others = active.sum(axis=0) - active
    usual = divide(masked_mean(active, year_before), masked_mean(others, year_before), 1.0)
    missed = np.where(silent, usual[:, None] * others, 0.0)
    if locations.elapsed < _TELLING_SHARE:
        missed[:, -1] = 0.0
    closed = (missed.sum(axis=1) >= _MISSED_SALES) & active.any(axis=1)
    return np.where(closed, silent.sum(axis=1), 0.0)


def share_out(
    outlooks: Workings, forecast: LocationForecast, locations: Locations, norms: LocationNorms
) -> Sites:
    sku, place = forecast.sku, locations.location[forecast.rows]
    names = locations.names[place]
    size, closed = norms.of(names)
    share = _shares(sku, forecast.weight, size, closed)

    # A location's sales include those of replaced codes, so they only say where the SKU's were.
    origin, lift = outlooks.origin, outlooks.lift
    sold = np.maximum(locations.catalogue.demand.dense(forecast.rows, origin, origin + 1)[:, 0], 0)
    sold = outlooks.sold[sku] * divide(sold, group_totals(sold, sku), share[:, 0])

    spread = forecast.spread.with_doubt(lift.doubt[sku]) if lift else forecast.spread
    spread = spread.later(outlooks.final.elapsed.share_seen[sku])
    has_it_all = (share == 1).all(axis=1)
    spread = spread.unless(has_it_all, outlooks.final.spread.take(sku))
    share = continued(share, MONTHS)
    return Sites(
        sku=sku,
        place=place,
        location=names,
        share=share,
        closed=closed,
        final=outlooks.final.split(sku, share, sold, spread),
    )


def _shares(sku: Ints, weight: Floats, size: Floats, closed: Bools) -> Floats:
    """(site, month ahead). Each SKU goes by the first of these that gives some site a share."""
    is_open = ~closed[:, None]
    choices = (
        np.where(is_open, weight, 0.0),
        np.where(is_open, size[:, None], 0.0),  # for a launch
        weight,  # if all of its locations have closed
        np.ones(weight.shape),
    )
    share = np.zeros(weight.shape)
    for choice in choices:
        unshared = group_totals(share, sku) == 0
        share = np.where(unshared, divide(choice, group_totals(choice, sku)), share)
    return share
