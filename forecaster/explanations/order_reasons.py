"""Why each site is to order what it is, as a sum that a planner can check by hand."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import lru_cache
from math import isnan
from types import SimpleNamespace

import numpy as np

from forecaster.planning.orders.projection import YEAR_DAYS
from forecaster.planning.orders.propose import Proposals
from forecaster.words import amount

_BARS = {
    "dormant": "it is dormant",
    "replaced": "it is replaced by the time an order would arrive",
    "ended": "its sale ends before an order would arrive",
    "closed": "this location has closed",
}


def order_reasons(proposals: Proposals) -> list[str]:
    position, names = proposals.position, proposals.sites.location
    overdue = position.deliveries.day < 0
    columns = {
        **{name: value for name, value in vars(proposals).items() if isinstance(value, np.ndarray)},
        **{name: value for name, value in vars(position).items() if isinstance(value, np.ndarray)},
        **proposals.order._asdict(),
        **proposals.excess._asdict(),
        "year_demand": proposals.year_demand,
        **proposals.need._asdict(),
        "needed": proposals.need.quantity,
        "arrival": position.arrival,
        "next_arrival": position.next_arrival,
        "overdue": position.on_order(overdue & position.awaited),
        "given_up": position.on_order(~position.awaited),
        "too_late": position.on_order(
            position.deliveries.day >= proposals.need.end[position.deliveries.site]
        ),
        "donor": names[proposals.donor],
    }
    rows = zip(*(values.tolist() for values in columns.values()), strict=True)
    sites = (
        SimpleNamespace(
            today=proposals.sites.final.days.today, **dict(zip(columns, row, strict=True))
        )
        for row in rows
    )
    return [" ".join(_sentences(site)) for site in sites]


def _sentences(site: SimpleNamespace) -> Iterator[str]:
    if site.status == "unknown":
        yield (
            f"Its stock is not known, so no order is proposed. Minimum stock is "
            f"{_exact(site.min_stock)}, for {site.lead_time_days:g} days at {_level(site)}."
        )
        return
    if site.bar:
        yield f"No order: {_BARS[site.bar]}."
        if site.status == "check":
            yield f"Yet backorders and forecast call for {_exact(site.needed)} more."
        if site.bar == "replaced" and site.on_hand > 0:
            yield "Its successor uses this stock first."
    else:
        yield f"Order {_exact(site.quantity)}." if site.quantity else "No order."
        if site.cover or site.needed > 0 or not (site.excess or site.for_others):
            yield from _sum(site)
        yield from _terms(site)
    yield from _remarks(site)


def _sum(site: SimpleNamespace) -> Iterator[str]:
    last = _day(site.today, site.end - 1)
    if site.end < site.next_arrival:
        until = f"through {last}, the day before a delivery,"
    else:
        until = (
            f"through {last} (lead time {site.lead_time_days:g} days + review {site.review_days:g})"
        )
    if site.start:
        first = _day(site.today, site.start)
        yield f"Stock may run out before {first}, and those sales are lost."
        until = f"from then {until}"
    yield (
        f"Demand {until} should be {amount(site.expected)}, and {_exact(site.cover)} covers it at "
        f"{_level(site)}."
    )
    if site.start:
        parts = [(site.due, "due then"), (site.held, "still owed")]
    else:
        parts = [
            (max(site.on_hand, 0), "on hand"),
            (site.inherited, "from the codes it replaces"),
            (site.due, "on order"),
            (-site.backorders, "backordered"),
        ]
    terms = "".join(
        f" {'-' if value >= 0 else '+'} {_exact(abs(value))} {name}"
        for value, name in parts
        if value or name in ("on hand", "due then")
    )
    yield f"{_exact(site.cover)}{terms} = {_exact(site.needed)}."


def _terms(site: SimpleNamespace) -> Iterator[str]:
    if site.needed <= 0:
        return
    terms = []
    if site.minimum > site.needed or site.room < site.minimum:
        terms.append(f"a minimum of {_exact(site.minimum)}")
    if not isnan(site.multiple) and site.multiple != 1:
        terms.append(f"packs of {_exact(site.multiple)}")
    if terms and (site.wanted > site.needed or site.quantity < site.wanted):
        yield f"With {' and '.join(terms)}, that is {_exact(site.wanted)}."
    if site.quantity < site.wanted:
        yield (
            f"But its end is near, and after all stock and orders only {_exact(site.room)} of the "
            "last buy is left."
        )
    elif site.quantity > site.year_demand > 0 and site.next_arrival < YEAR_DAYS:
        years = site.quantity / site.year_demand
        if years > 1.05:
            yield f"The order is {amount(years)} years of demand."
    elif site.status == "check":
        yield "That leaves more stock than a year is likely to use."


def _remarks(site: SimpleNamespace) -> Iterator[str]:
    if site.on_hand < 0:
        yield f"The stock of {_exact(site.on_hand)} counts as 0."
    if site.shortfall:
        yield (
            f"It runs out on {_day(site.today, int(site.stockout_day))}, and is "
            f"{amount(site.shortfall)} short before an order could arrive on "
            f"{_day(site.today, site.arrival)}."
        )
    if site.overdue:
        yield f"Chase the {_exact(site.overdue)} overdue, counted as arriving today."
    if site.given_up:
        yield f"Chase or cancel the {_exact(site.given_up)} long overdue, which is not counted."
    if site.too_late and site.needed > 0 and not site.bar:
        yield f"Another {_exact(site.too_late)} on order is due too late to count."
    if site.transfer:
        source = site.donor or "The stock with no location"
        yield f"{source} could supply {_exact(site.transfer)} instead."
    if site.for_others:
        yield (
            f"It has no sales of its own, but the other locations may need "
            f"{_exact(site.for_others)} of its stock within a year."
        )
        if site.excess:
            yield f"The other {_exact(site.excess)} is excess."
    elif site.excess and site.keep:
        yield f"{_exact(site.excess)} is excess: {_exact(site.keep)} covers the next year."
    elif site.excess:
        where = "" if site.status == "dead" else " here"
        yield f"None of the {_exact(site.excess)} in stock is likely to sell{where} within a year."


def _exact(quantity: float) -> str:
    return f"{round(quantity, 2) + 0.0:,.2f}".rstrip("0").removesuffix(".")


def _level(site: SimpleNamespace) -> str:
    return f"{site.service_level * 100:.4g}%"


@lru_cache(maxsize=4096)
def _day(today: date, days: int) -> str:
    return (today + timedelta(days)).isoformat()
