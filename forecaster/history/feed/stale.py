"""A feed that has stopped."""

from calendar import monthrange
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from forecaster.history.calendar import closed_days, closed_share
from forecaster.history.feed.trade import Trade
from forecaster.history.snapshot import Snapshot
from forecaster.months import YEAR, month_of
from forecaster.settings.operations import FeedSettings

_SHUT = 0.9  # of a month's weekdays are closed: it may well be empty (judgement)


def stale(snapshot: Snapshot, last: date, trade: Trade, settings: FeedSettings) -> str | None:
    silent = _stopped(snapshot, trade, month_of(last)) or (
        not snapshot.monthly_rows and _cut_short(snapshot, last, trade, settings)
    )
    if not silent:
        return None
    return (
        f"The feed looks stale: the last movement is dated {last}, "
        f"{(snapshot.as_of - last).days} days before {snapshot.as_of}."
    )


def _stopped(snapshot: Snapshot, trade: Trade, last: int) -> bool:
    """Whole months with no movement at all, in a catalogue that has no such months."""
    months = range(last + 1, min(snapshot.origin, last + 1 + YEAR))
    empty = sum(not (trade.off_season(m) or closed_share(snapshot, m) > _SHUT) for m in months)
    if not empty:
        return False
    sales, start = snapshot.sales, max(trade.first, last + 1 - 2 * YEAR)
    moving = np.unique(sales.row[sales.month > last - 3])
    sold = sales.dense(moving, start, last + 1).clip(min=0)
    # A SKU skips a month as often as it has before, and no less often than a Poisson count at
    # half its latest rate would.
    rate = np.minimum(sold.mean(axis=1), sold[:, -3:].mean(axis=1))
    skips = np.maximum(1 - (sold > 0).sum(axis=1) / (sold.shape[1] + 1), np.exp(-rate / 2))
    # SKUs may also skip together, as when one customer orders each quarter.
    gaps = [
        not trade.skus[month - trade.first] and not _seasonal(trade, month, last)
        for month in range(start, last + 1)
    ]
    chance = max(skips.prod(), np.mean(gaps))
    return bool(chance < 0.15 and chance**empty < 0.01)


def _seasonal(trade: Trade, month: int, last: int) -> bool:
    """Whether an empty month was also empty a year before, or a year after."""
    again = month + YEAR <= last and not trade.skus[month + YEAR - trade.first]
    return again or trade.off_season(month)


def _cut_short(snapshot: Snapshot, last: date, trade: Trade, settings: FeedSettings) -> bool:
    """A long silence that began in a month whose sales are short to match.

    The second half spares monthly totals that are dated the 15th or the month's last day.
    """
    as_of, closed = snapshot.as_of, closed_days(snapshot)
    excused = np.sum((closed > np.datetime64(last)) & (closed < np.datetime64(as_of)))
    silent = _silent_days(as_of, last, trade) - excused
    if silent <= settings.max_silent_days:
        return False
    volume = trade.volume_in(month_of(last))
    loaded = last.day / monthrange(last.year, last.month)[1]
    if loaded > 0.85 or volume.share >= (1 + loaded) / 2:
        return False
    # Every SKU that moves in a month moves at least once: a floor for the movements missed.
    missed = trade.skus_in(month_of(last)).expected * silent / 30
    if missed >= 10:
        return volume.beyond(3) or volume.unprecedented
    if month_of(last) == month_of(as_of):  # the rest of this month is not missing yet
        elapsed = (as_of.day - 1) / monthrange(last.year, last.month)[1]
        volume = replace(volume, share=volume.share / elapsed)
    return volume.beyond(2.5) and volume.unprecedented and len(volume.earlier) >= 6


def _silent_days(as_of: date, last: date, trade: Trade) -> float:
    """Days since `last`, less the year-end holidays and the shutdowns of earlier years."""
    start = last + timedelta(days=1)
    if (start.month, start.day) >= (12, 19):
        start = date(start.year + 1, 1, 7)
    days = np.datetime64(start) + np.arange(min((as_of - start).days, 366))
    months, counts = np.unique(days.astype("datetime64[M]"), return_counts=True)
    return sum(
        max(count - 31 * trade.closed_share(trade.volume, month_of(month)), 0)
        for month, count in zip(months.tolist(), counts, strict=True)
    )
