"""From each site's need (`need.py`) to an order, and to what else a buyer should know."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, group_totals
from forecaster.history.demand import Demand
from forecaster.outlook.outlooks import Outlooks, Sites
from forecaster.planning.orders import sharing
from forecaster.planning.orders.need import Need, find_need
from forecaster.planning.orders.position import Position
from forecaster.planning.orders.projection import YEAR_DAYS, Projection, project
from forecaster.planning.stock import Stock

# All judgements.
_FINEST_ORDER = 0.01  # of a unit, for what is sold by weight or length
_SPARE_ABOVE = 2  # times its own cover, a site can give stock to another
_LEAST_SHORTAGE = 0.5  # of a whole unit


class Order(NamedTuple):
    wanted: Floats  # the need, on the supplier's terms
    room: Floats  # what is left of the last buy; NaN where no end is in sight
    quantity: Floats


class Excess(NamedTuple):
    keep: Floats  # stock beyond this is excess
    for_others: Floats  # the part of it that the SKU's other sites will need
    excess: Floats


@dataclass(frozen=True)
class Proposals:
    """One entry per site."""

    sites: Sites
    position: Position
    projection: Projection
    need: Need
    bar: Texts  # why nothing may be ordered: dormant, replaced, ended or closed; else ""
    order: Order
    excess: Excess
    status: Texts
    min_stock: Floats
    stockout_day: Floats
    shortfall: Floats  # before an order placed today could arrive
    donor: Ints  # a site that could supply this one; -1 for none
    transfer: Floats

    @property
    def year_demand(self) -> Floats:
        return self.projection.demand[:, YEAR_DAYS].round(6)


def propose(
    outlooks: Outlooks, sites: Sites, position: Position, stock: Stock, demand: Demand
) -> Proposals:
    outlook, last_buy = sites.final, stock.last_buy[sites.sku]
    has_successor = np.isin(outlooks.rows, list(demand.links_from))[sites.sku]
    bar = _bars(outlooks, sites, position, has_successor)
    projection = project(outlook, position)
    need = find_need(outlook, position, projection)

    stockout_day, shortfall = projection.stockout_day(), projection.shortfall(position.arrival)
    too_slight = outlook.whole_units & (shortfall < _LEAST_SHORTAGE)
    shortfall = np.where(position.known & ~too_slight, shortfall, 0.0)
    turns = np.lexsort((np.nan_to_num(stockout_day, nan=np.inf), sites.sku))

    order = _order(sites, position, need, bar, last_buy, turns)
    excess = _excess(sites, position, projection, need, bar, last_buy, has_successor)
    donor, transfer = _transfers(sites, position, need, shortfall, turns)
    shortfall = np.where(bar == "", shortfall, 0.0)
    handed_over = has_successor & (bar != "")
    lead_time_ends = outlook.days.after(position.lead_time_days)
    return Proposals(
        sites=sites,
        position=position,
        projection=projection,
        need=need,
        bar=bar,
        order=order,
        excess=excess,
        status=_status(sites, position, need, bar, order, excess, shortfall, has_successor),
        min_stock=np.fmin(
            outlook.cover(outlook.days.now, lead_time_ends, position.service_level), last_buy
        ),
        stockout_day=np.where(position.known & ~handed_over, stockout_day, np.nan),
        shortfall=shortfall,
        donor=donor,
        transfer=transfer,
    )


def _bars(outlooks: Outlooks, sites: Sites, position: Position, has_successor: Bools) -> Texts:
    over = outlooks.stop[sites.sku] <= sites.final.days.after(position.arrival)
    bars = {
        "replaced": over & has_successor,
        "ended": over,
        "dormant": outlooks.phase[sites.sku] == "dormant",
        "closed": sites.closed,
    }
    return np.select(list(bars.values()), list(bars), "").astype(object)


def _order(
    sites: Sites, position: Position, need: Need, bar: Texts, last_buy: Floats, turns: Ints
) -> Order:
    """The need, raised to the supplier's minimum and to whole packs, within the last buy."""
    unit = np.where(sites.final.whole_units, 1.0, _FINEST_ORDER)
    pack = np.where(np.isnan(position.multiple), unit, position.multiple)
    packs = np.ceil((np.fmax(need.quantity, position.minimum) / pack).round(6))
    wanted = np.where(need.quantity > 0, packs * pack, 0.0).round(6)
    allowed = np.where(position.known & (bar == ""), wanted, 0.0)

    # The last buy is for all of the SKU's sites, with what they hold and have ordered.
    room = last_buy - group_totals(position.supply, sites.sku)
    room = np.maximum(room - sharing.taken_before(allowed, sites.sku, turns), 0.0).round(6)
    fits = (np.floor((room / pack).round(6)) * pack).round(6)
    return Order(wanted, room, np.fmin(allowed, np.where(fits < position.minimum, 0.0, fits)))


def _excess(
    sites: Sites,
    position: Position,
    projection: Projection,
    need: Need,
    bar: Texts,
    last_buy: Floats,
    has_successor: Bools,
) -> Excess:
    """What a year will not use. A replaced code's stock is its successor's to use."""
    days = sites.final.days
    for_a_year = sites.final.cover(days.now, days.after(projection.days), position.service_level)
    keep = np.fmin(np.maximum(for_a_year, need.cover), last_buy)
    keep[np.isin(bar, ("dormant", "closed"))] = 0.0
    depot = position.known & ~sites.closed & ~sites.share.any(axis=1)
    for_others = sharing.held_for_others(sites.sku, depot, position.free, keep, last_buy)
    keep += for_others
    beyond = np.maximum(position.free - keep, 0.0).round(6)
    return Excess(keep, for_others, np.where(position.known & ~has_successor, beyond, 0.0))


def _transfers(
    sites: Sites, position: Position, need: Need, shortfall: Floats, turns: Ints
) -> tuple[Ints, Floats]:
    lacking = np.where(position.known & ~sites.closed, np.maximum(need.quantity, shortfall), 0.0)
    spare = np.fmax(position.on_hand, 0) - position.backorders - _SPARE_ABOVE * need.cover
    spare = np.where(lacking > 0, 0.0, spare)
    return sharing.transfers(sites.sku, turns, lacking, spare, sites.final.whole_units)


def _status(
    sites: Sites,
    position: Position,
    need: Need,
    bar: Texts,
    order: Order,
    excess: Excess,
    shortfall: Floats,
    has_successor: Bools,
) -> Texts:
    """The first that applies."""
    needed, barred = np.maximum(need.quantity, 0.0), bar != ""
    rounded_up = order.quantity > np.ceil(needed)
    too_much = rounded_up & (position.supply + order.quantity > excess.keep)
    too_little = ~barred & (order.quantity < np.fmin(needed, order.room))
    still_forecast = (need.expected >= 1) & ~has_successor
    wanted_anyway = barred & (needed > 0) & ((position.supply < 0) | still_forecast)
    statuses = {
        "unknown": ~position.known,
        "check": too_much | too_little | wanted_anyway,
        "short": shortfall > 0,
        "order": order.quantity > 0,
        "dead": (excess.excess > 0) & (group_totals(excess.keep, sites.sku) == 0),
        "excess": excess.excess > 0,
    }
    return np.select(list(statuses.values()), list(statuses), "ok").astype(object)
