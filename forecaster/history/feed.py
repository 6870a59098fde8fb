"""Tell a feed that has stopped, or is half loaded, from a business that is quiet.

A false alarm withholds a forecast, so each rule asks for a shortfall that this catalogue's own
past does not explain: not its seasons, its shutdowns, its trend or its noise.
"""

from calendar import monthrange
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Self

import numpy as np

from forecaster.arrays import Floats
from forecaster.history.monthly import Monthly
from forecaster.history.snapshot import Snapshot
from forecaster.months import YEAR, first_day, label, month_of
from forecaster.settings.operations import FeedSettings

_PRECEDENT = 3 * YEAR  # how far back a dip counts as something that happens here
_CLOSED = 1 / 3  # a month that usually loses this share of its trade has a shutdown in it
_FEW_SKUS = 5  # fewer can all have a bad month by chance
_MAD_TO_SIGMA = 1.4826


def feed_problem(snapshot: Snapshot, settings: FeedSettings) -> str | None:
    """A sentence on why the movements look incomplete; None if they do not.

    The snapshot must hold every SKU. Time is measured from its `as_of`, never from the clock.
    """
    last = snapshot.last_movement
    if not settings.check or last is None:
        return None
    trade = _Trade.of(snapshot.sales, month_of(last), snapshot.origin)
    silent = _stopped(snapshot, trade, month_of(last)) or (
        not snapshot.monthly_rows and _cut_short(snapshot.as_of, last, trade, settings)
    )
    if silent:
        return (
            f"The feed looks stale: the last movement is dated {last}, "
            f"{(snapshot.as_of - last).days} days before {snapshot.as_of}."
        )
    return _half_loaded(snapshot, trade, settings.min_share)


def last_sound_day(snapshot: Snapshot, settings: FeedSettings) -> date:
    """For a feed with a problem: the 1st after the last month that it seems to hold whole."""
    assert snapshot.last_movement is not None
    last = month_of(snapshot.last_movement)
    after = first_day(last + 1)
    if after < snapshot.as_of and not feed_problem(replace(snapshot, as_of=after), settings):
        return after
    return first_day(min(last, snapshot.origin - 1))


def as_of_hint(snapshot: Snapshot, settings: FeedSettings) -> str:
    """What to add to a problem, for someone who is trying an old extract."""
    last = snapshot.last_movement
    if last is None or month_of(last) >= snapshot.origin - 1:
        return ""
    return (
        f" If the data is meant to end there, use `--as-of {last_sound_day(snapshot, settings)}`."
    )


@dataclass(frozen=True)
class _Trade:
    """The catalogue month by month, from `first` to the running month."""

    first: int
    skus: Floats  # how many moved
    volume: Floats  # each SKU's sales as a share of its own usual month, so that none dominates

    @classmethod
    def of(cls, sales: Monthly, last: int, origin: int) -> Self:
        recent = sales.month >= last - _PRECEDENT - 2 * YEAR
        row, month = sales.row[recent], sales.month[recent]
        sold = sales.quantity[recent].clip(min=0)
        usual = (np.bincount(row, sold) / np.bincount(row).clip(min=1))[row]
        shares = np.divide(sold, usual, out=np.zeros(len(sold)), where=usual > 0)
        first = int(month.min(initial=last))
        count = origin + 1 - first
        return cls(
            first,
            np.bincount(month - first, minlength=count).astype(float),
            np.bincount(month - first, shares, minlength=count).astype(float),
        )

    def skus_in(self, month: int) -> "_Shortfall":
        return _Shortfall.of(self.skus, month - self.first)

    def volume_in(self, month: int) -> "_Shortfall":
        at = month - self.first
        # The first year's dips are those of a season not yet known, so they set no precedent.
        return _Shortfall.of(self.volume, at, since=YEAR + 1 if at > YEAR + 3 else 1)

    def closed_share(self, values: Floats, month: int) -> float:
        """How much of `month` was lost in the last two years, beside the months around it."""
        shares = [0.0]
        for then in (month - self.first - YEAR, month - self.first - 2 * YEAR):
            if then >= 0:
                around = np.r_[values[max(then - 2, 0) : then], values[then + 1 : then + 3]]
                level = np.median(around)
                shares.append(1 - values[then] / level if level else 1.0)
        return max(shares)

    def off_season(self, month: int) -> bool:
        """Next to nothing sold then a year ago, or a long break began just after."""
        then = month - self.first - YEAR
        if then < 0:
            return False
        quiet = self.volume[then : then + YEAR] <= 0.2 * self.volume[then : then + YEAR].mean()
        return bool(quiet[0] or quiet[1:3].all())


@dataclass(frozen=True)
class _Shortfall:
    """One month against what its past promised, and how far the months before it fell short."""

    expected: float
    share: float
    earlier: Floats

    @classmethod
    def of(cls, values: Floats, at: int, since: int = 1) -> Self:
        months = np.arange(max(at - _PRECEDENT, since), at)
        promised = np.array([_expected(values, month) for month in months.tolist()])
        judged = promised > 0
        expected = _expected(values, at) if at > 0 else 0.0
        share = values[at] / expected if expected else 1.0
        return cls(expected, share, values[months[judged]] / promised[judged])

    def beyond(self, sigmas: float) -> bool:
        """Further below expectation than the usual noise, measured robustly, allows."""
        if not len(self.earlier):
            return False
        noise = _MAD_TO_SIGMA * np.median(np.abs(np.log(self.earlier.clip(min=0.01))))
        return bool(self.share < np.exp(-sigmas * noise))

    @property
    def unprecedented(self) -> bool:
        """Half again as deep, in logarithms, as the worst dip before it."""
        return bool(self.share < self.earlier.min(initial=1) ** 1.5)

    def below(self, share: float) -> bool:
        """Under `share`, and beyond doubt."""
        known = len(self.earlier) >= 3
        return known and self.share < share and self.unprecedented and self.beyond(4)


def _expected(values: Floats, at: int) -> float:
    """A cautious guess at `values[at]` from the values before it."""
    recent = values[max(at - 3, 0) : at]
    by_year = []
    for lag in range(YEAR, min(at - 1, 2 * YEAR) + 1, YEAR):
        months = np.arange(max(at - 3, lag), at)
        months = months[values[months - lag] > 0]
        growth = values[months] / values[months - lag] if len(months) else np.ones(1)
        by_year.append(values[at - lag] * min(np.median(growth), growth[-1]))
    if len(by_year) == 2:
        return min(by_year)
    level = min(np.median(recent), recent[-1])
    if len(recent) == 3 and (np.diff(recent) < 0).all():
        level *= recent[-1] / recent[-2]
    # One year's peak may have been a one-off.
    return min(*by_year, 1.25 * level) if by_year else level


def _stopped(snapshot: Snapshot, trade: _Trade, last: int) -> bool:
    """Whole months with no movement at all, in a catalogue that has no such months."""
    months = range(last + 1, min(snapshot.origin, last + 1 + YEAR))
    empty = sum(not trade.off_season(month) for month in months)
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


def _seasonal(trade: _Trade, month: int, last: int) -> bool:
    """Whether an empty month was also empty a year before, or a year after."""
    again = month + YEAR <= last and not trade.skus[month + YEAR - trade.first]
    return again or trade.off_season(month)


def _cut_short(as_of: date, last: date, trade: _Trade, settings: FeedSettings) -> bool:
    """A long silence that began in a month whose sales are short to match.

    The second half spares monthly totals that are dated the 15th or the month's last day.
    """
    silent = _silent_days(as_of, last, trade)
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


def _silent_days(as_of: date, last: date, trade: _Trade) -> float:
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


def _half_loaded(snapshot: Snapshot, trade: _Trade, min_share: float) -> str | None:
    """The last complete month lacks many SKUs, or a like share of every SKU's sales."""
    month = snapshot.origin - 1
    at = month - trade.first
    if at < 1 or trade.off_season(month) or trade.closed_share(trade.skus, month) > _CLOSED:
        return None
    skus, volume = trade.skus_in(month), trade.volume_in(month)
    # Counts are at least as noisy as chance makes them, however calm the last months were.
    lacking = skus.expected - trade.skus[at]
    if skus.below(min_share) and lacking >= _chance_gap(snapshot):
        return (
            f"{label(month)} looks half loaded: {trade.skus[at]:,.0f} SKUs have movements, "
            f"where about {skus.expected:,.0f} were expected."
        )
    usually_open = at > YEAR and trade.closed_share(trade.volume, month) <= _CLOSED
    if usually_open and volume.below(min_share) and _same_mix(snapshot):
        return (
            f"{label(month)} looks half loaded: sales across the catalogue are "
            f"{volume.share:.0%} of what was expected."
        )
    return None


def _last_year(snapshot: Snapshot) -> Floats:
    """(SKU, month) sales of the last complete month and the twelve before it."""
    sales, end = snapshot.sales, snapshot.origin
    return sales.dense(np.arange(len(sales)), max(end - 1 - YEAR, sales.month.min()), end)


def _chance_gap(snapshot: Snapshot) -> float:
    """Four standard deviations of the number of SKUs that sell in a month, and at least a few."""
    rate = (_last_year(snapshot)[:, :-1] != 0).mean(axis=1)
    return max(4 * np.sqrt((rate * (1 - rate)).sum()), _FEW_SKUS)


def _same_mix(snapshot: Snapshot) -> bool:
    """Missing days take the same share from every SKU. A real slump hits some much harder."""
    sold = _last_year(snapshot)
    steady = sold[(sold[:, :-1] > 0).all(axis=1)]
    if len(steady) < _FEW_SKUS:
        return False
    changes = np.diff(np.log(steady.clip(min=1e-9)), axis=1)
    spread = np.median(np.abs(changes - np.median(changes, axis=0)), axis=0)
    # Half the rows are half again as noisy in variance; whole units add a little rounding.
    return bool(spread[-1] <= 1.6 * np.median(spread[:-1]) + 0.03)
