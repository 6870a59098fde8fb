"""What each SKU has sold in a month's first days, and how much of that speaks of its level."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.history.daily import DAILY_MONTHS, Daily

# All judgements.
_LARGE_ORDER = 5  # times the SKU's usual day with a sale
STEADY_DAYS = 3  # with a sale: fewer are orders, and not yet a pace


@dataclass(frozen=True)
class SoFar:
    elapsed: float  # the share of a month's sales that falls on the days seen
    sold: Floats  # on those days, before returns
    ordinary: Floats  # the same, with each large order counted as a usual one
    selling_days: Ints
    since_first: Floats  # the part of `elapsed` from the month's first sale on
    frequency: Floats  # days with a sale in a month, now or before, whichever is more
    order_size: Floats  # the variance of its demand over the mean, if orders come at random

    @classmethod
    def of(cls, before: Floats, days: Floats, shares: Floats) -> Self:
        """`before` and `days` run (SKU, day), and `shares` are those of `days`."""
        before, days, elapsed = np.maximum(before, 0), np.maximum(days, 0), float(shares.sum())
        selling = (days > 0).sum(axis=1)
        usual_now = np.where(selling >= STEADY_DAYS, _usual(days), 0.0)
        usual = np.maximum(_usual(before), usual_now)[:, None]
        ordinary = np.where(days > _LARGE_ORDER * usual, usual, days)
        sizes = [divide((part**2).sum(axis=1), part.sum(axis=1)) for part in (before, ordinary)]
        earlier_frequency = divide((before > 0).sum(axis=1) * 30, before.shape[1])
        return cls(
            elapsed=elapsed,
            sold=days.sum(axis=1),
            ordinary=ordinary.sum(axis=1),
            selling_days=selling,
            since_first=np.where(days.cumsum(axis=1) > 0, shares, 0.0).sum(axis=1),
            frequency=np.maximum(earlier_frequency, divide(np.maximum(selling - 1, 0), elapsed)),
            order_size=np.maximum(*sizes),
        )

    def surprise(self, forecast: Floats) -> Floats:
        """Units above the month's `forecast` so far. A large order can only make up a shortfall."""
        due = forecast * self.elapsed
        return np.maximum(self.ordinary, np.minimum(self.sold, due)) - due


def _usual(days: Floats) -> Floats:
    """The lower median of the days with a sale; 0 if there is none."""
    ranked = np.sort(np.pad(days, ((0, 0), (1, 0))), axis=1)
    middle = ranked.shape[1] - 1 - (days > 0).sum(axis=1) // 2
    return ranked[np.arange(len(days)), middle]


def booked_monthly(daily: Daily, values: Floats) -> Bools:
    """SKUs whose rows are monthly totals: all on the 1st, the 15th or the month's last day."""
    months = [daily.columns(daily.origin - back) for back in range(DAILY_MONTHS + 1)]
    moved = values != 0
    count = moved.sum(axis=1)

    def only_on(days: list[int]) -> Bools:
        return np.asarray(moved[:, np.isin(np.arange(moved.shape[1]), days)].sum(axis=1) == count)

    mid_or_end = only_on([m.start + 14 for m in months]) | only_on([m.stop - 1 for m in months])
    on_firsts = only_on([m.start for m in months])
    return (on_firsts & (count >= 2)) | (mid_or_end & (count >= STEADY_DAYS))
