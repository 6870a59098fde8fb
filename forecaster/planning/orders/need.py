"""How much a site needs: an order-up-to rule with periodic review.

Today's order has to last until the next could arrive: the lead time plus the review period. So the
need is the quantile of demand on those days (`Outlook.cover`, in `outlook/outlook.py`), less stock
and deliveries. The order's safety stock is `cover` less `expected`; `min_stock` plays no part. The
service level is the location's, or else the item's, the ABC class's or the setting. Two things
change the days that count:

- A delivery that is due after today's order is no help before it comes. So the day before each such
  delivery is tried as the last one, and the greatest need stands.
- Where unmet demand is lost, a shortage before the order arrives is not made up. So the order's
  arrival, and each delivery before it, is tried as a first day with an empty shelf, and the least
  need stands.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from forecaster.arrays import Bools, Floats, Ints
from forecaster.outlook.outlook import Outlook
from forecaster.planning.orders.position import Position
from forecaster.planning.orders.projection import Projection


class Need(NamedTuple):
    """The sum that a planner can check, for the days from `start` up to `end`."""

    start: Ints
    end: Ints
    expected: Floats
    cover: Floats  # of that demand, at the service level
    held: Floats  # the free stock if the days start today, or else what is still owed then
    due: Floats  # deliveries on those days

    @property
    def quantity(self) -> Floats:
        """Negative if there is more than enough."""
        return (self.cover - self.held - self.due).round(6)

    def unless(self, better: Bools, other: "Need") -> "Need":
        """`other`'s sum where it is `better`, and this one elsewhere."""
        return Need._make(np.where(better, *pair) for pair in zip(other, self, strict=True))


def find_need(outlook: Outlook, position: Position, projection: Projection) -> Need:
    today, after = np.zeros_like(position.arrival), outlook.days.after
    arrival, next_arrival = position.arrival, position.next_arrival
    later_starts = []
    if position.loses_unmet_demand:
        later_starts = [*_delivery_days(position, today, arrival, otherwise=today), arrival]

    def between(start: Ints, end: Ints) -> Need:
        supplied_before = projection.supply_before(start)
        return Need(
            start=start,
            end=end,
            expected=projection.demand_before(end) - projection.demand_before(start),
            cover=outlook.cover(after(start), after(end), position.service_level),
            held=np.where(start == 0, position.free, np.minimum(supplied_before, 0.0)),
            due=(projection.supply_before(end) - supplied_before).round(6),
        )

    def until(end: Ints) -> Need:
        need = between(today, end)
        for start in later_starts:
            later = between(start, end)
            need = need.unless(later.quantity < need.quantity, later)
        return need

    need = until(next_arrival)
    for end in _delivery_days(position, arrival, next_arrival, otherwise=next_arrival):
        sooner = until(end)
        need = need.unless(sooner.quantity > np.maximum(need.quantity, 0), sooner)
    return need


def _delivery_days(
    position: Position, after: Ints, before: Ints, otherwise: Ints
) -> Iterator[Ints]:
    """Each site's first delivery day between two days, then its second, and so on."""
    due = position.deliveries
    while (left := (due.day > after[due.site]) & (due.day < before[due.site])).any():
        after = before.copy()
        np.minimum.at(after, due.site[left], due.day[left])
        yield np.where(after < before, after, otherwise)
