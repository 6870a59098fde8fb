"""From each site's position and projection to an order, and to what else a planner should know."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, group_totals
from forecaster.history.days import moments
from forecaster.planning.locations import Sites
from forecaster.planning.orders.need import Need, find_need
from forecaster.planning.orders.position import Position
from forecaster.planning.orders.projection import YEAR_DAYS, Projection
from forecaster.planning.plan import Plan
from forecaster.planning.stock import Stock

# All judgements.
_FINEST = 0.01  # of a unit, for what is sold by weight or length
_SPARE_ABOVE = 2  # times its own cover, a site can give stock to another
_SHORT = 0.5  # of a whole unit must be missing for a shortage


@dataclass(frozen=True)
class Proposals:
    """One entry per site."""

    today: date
    sites: Sites
    position: Position
    need: Need
    status: Texts
    bar: Texts  # why nothing may be ordered: dormant, replaced, ended or closed; else ""
    min_stock: Floats
    minimum: Floats  # the supplier's terms; NaN for none
    multiple: Floats
    wanted: Floats  # the need, on those terms
    room: Floats  # what is left of the last buy; NaN where no end is in sight
    quantity: Floats
    year_demand: Floats
    keep: Floats  # stock beyond this is excess
    for_others: Floats  # the part of it that the SKU's other sites will need
    excess: Floats
    stockout_day: Floats
    shortfall: Floats  # before an order placed today could arrive
    donor: Ints  # a site that could supply this one; -1 for none
    transfer: Floats


def propose(
    plan: Plan,
    sites: Sites,
    position: Position,
    projection: Projection,
    figures: Stock,
    today: date,
    lost: bool,
) -> Proposals:
    sku, known, items = sites.sku, position.known, plan.demand.items
    whole, start, last_buy = plan.whole[sku], np.zeros_like(sku), figures.last_buy[sku]
    need, bar = find_need(position, projection, lost), _bars(plan, sites, position, today)
    needed, stockout = np.maximum(need.quantity, 0.0), projection.stockout_day()
    shortfall = projection.shortfall(position.arrival)
    shortfall *= known & (shortfall >= _SHORT * whole)

    # The order: the need on the supplier's terms, within the last buy.
    minimum, multiple = items.min_order[plan.rows[sku]], items.order_multiple[plan.rows[sku]]
    step = np.where(np.isnan(multiple), np.where(whole, 1.0, _FINEST), multiple)
    wanted = (np.ceil((np.fmax(needed, minimum) / step).round(6)) * step * (needed > 0)).round(6)
    allowed = wanted * (known & (bar == ""))
    supply = position.free + position.on_order(position.awaited)
    urgency = np.lexsort((np.nan_to_num(stockout, nan=np.inf), sku))
    room = last_buy - group_totals(supply, sku) - _taken_before(allowed, sku, urgency)
    room = np.maximum(room, 0.0).round(6)
    most = (np.floor((room / step).round(6)) * step).round(6)
    quantity = np.fmin(allowed, np.where(most < minimum, 0.0, most))

    # Excess: what a year will not use. A replaced code's stock is its successor's to use.
    keep = np.fmin(np.maximum(projection.cover(start, projection.days), need.cover), last_buy)
    keep *= ~np.isin(bar, ("dormant", "closed"))
    depot = known & ~sites.closed & ~sites.share.any(axis=1)
    for_others = _held_for_others(sku, depot, position.free, keep, last_buy)
    keep += for_others
    handed_on = np.isin(plan.rows, list(plan.demand.links_from))[sku]
    excess = np.maximum(position.free - keep, 0.0).round(6) * (known & ~handed_on)
    spare = np.fmax(position.on_hand, 0) - position.backorders - _SPARE_ABOVE * need.cover
    lacking = np.maximum(needed, shortfall) * (known & ~sites.closed)
    donor, transfer = _transfers(sku, urgency, lacking, spare * (lacking == 0), whole)

    too_much = (quantity > np.ceil(needed)) & (supply + quantity > keep)
    too_little = (quantity < np.fmin(needed, room)) & (bar == "")
    forecast_anyway = (need.expected >= 1) & ~handed_on
    wanted_anyway = (bar != "") & (needed > 0) & ((supply < 0) | forecast_anyway)
    statuses = {
        "unknown": ~known,
        "check": too_much | too_little | wanted_anyway,
        "short": (shortfall > 0) & (bar == ""),
        "order": quantity > 0,
        "dead": (excess > 0) & (group_totals(keep, sku) == 0),
        "excess": excess > 0,
    }
    return Proposals(
        today=today,
        sites=sites,
        position=position,
        need=need,
        status=np.select(list(statuses.values()), list(statuses), "ok").astype(object),
        bar=bar,
        min_stock=_min_stock(sites, position, projection, figures),
        minimum=minimum,
        multiple=multiple,
        wanted=wanted,
        room=room,
        quantity=quantity,
        year_demand=projection.demand[:, YEAR_DAYS].round(6),
        keep=keep,
        for_others=for_others,
        excess=excess,
        stockout_day=np.where(known & ~(handed_on & (bar != "")), stockout, np.nan),
        shortfall=shortfall * (bar == ""),
        donor=donor,
        transfer=transfer,
    )


def _bars(plan: Plan, sites: Sites, position: Position, today: date) -> Texts:
    sku = sites.sku
    over = plan.stop[sku] <= moments(np.datetime64(today) + position.arrival)
    bars = {
        "replaced": over & np.isin(plan.rows, list(plan.demand.links_from))[sku],
        "ended": over,
        "dormant": (plan.phase == "dormant")[sku],
        "closed": sites.closed,
    }
    return np.select(list(bars.values()), list(bars), "").astype(object)


def _min_stock(sites: Sites, position: Position, projection: Projection, figures: Stock) -> Floats:
    """A site that is its SKU's only one, on the SKU's terms, has the SKU's figure."""
    sku, arrival = sites.sku, position.arrival
    same = sites.sole & (position.lead_time_days == figures.lead_time_days[sku])
    same &= position.service_level == figures.service_level[sku]
    own = np.fmin(projection.cover(arrival * 0, arrival * ~same), figures.last_buy[sku])
    return np.where(same, figures.min_stock[sku], own)


def _held_for_others(
    sku: Ints, depot: Bools, free: Floats, keep: Floats, last_buy: Floats
) -> Floats:
    """A depot has stock but no sales. It keeps what the other sites' own stock leaves short."""
    held, others_hold = np.maximum(free, 0.0) * depot, free * ~depot
    short = group_totals(np.maximum(keep - others_hold, 0.0), sku)
    short = np.fmin(short, last_buy - group_totals(others_hold, sku))
    left = short - _taken_before(held, sku, np.arange(len(sku)))
    return np.clip(left, 0.0, held).round(6)


def _taken_before(quantity: Floats, sku: Ints, urgency: Ints) -> Floats:
    """What the more urgent sites of the same SKU take."""
    taken = np.zeros(len(sku))
    rank = np.arange(len(sku)) - np.searchsorted(sku, sku)  # in `urgency`, whose SKUs are in order
    for turn in range(1, rank.max() + 1):
        at = np.flatnonzero(rank == turn)
        taken[urgency[at]] = taken[urgency[at - 1]] + quantity[urgency[at - 1]]
    return taken


def _transfers(
    sku: Ints, urgency: Ints, lacking: Floats, spare: Floats, whole: Bools
) -> tuple[Ints, Floats]:
    """The most urgent site first, each from the one that has most to spare."""
    donor, transfer = np.full(len(sku), -1), np.zeros(len(sku))
    spare = np.maximum(np.where(whole, np.floor(spare), spare), 0.0)
    lacking = np.where(whole, np.ceil(lacking), lacking)
    first, after = np.searchsorted(sku, sku), np.searchsorted(sku, sku, side="right")
    helped = (lacking > 0) & (group_totals(spare, sku) > 0)
    for site in urgency[helped[urgency]].tolist():
        best = first[site] + spare[first[site] : after[site]].argmax()
        if spare[best] > 0:
            donor[site], transfer[site] = best, min(lacking[site], spare[best])
            spare[best] -= transfer[site]
    return donor, transfer.round(6)
