"""A last complete month that was loaded in part, or twice.

It is short if it has under `feed.min_share` of the expected SKUs; or of the expected sales, with
all SKUs short alike; or under `_COLLAPSE` of them, with nearly all SKUs short. It is doubled if it
has over 1 / `feed.min_share` times the expected sales, with all SKUs over alike; less will do if
every SKU's total is even. `trade.py` says what is expected.
"""

import numpy as np

from forecaster.arrays import Floats
from forecaster.history.calendar import closed_share
from forecaster.history.feed.trade import Trade
from forecaster.history.snapshot import Snapshot
from forecaster.months import YEAR, label

# All are judgements.
_CLOSED = 1 / 3  # a month that usually loses this share of its trade has a shutdown in it
_FEW_SKUS = 5  # fewer can all have a bad month by chance
_COLLAPSE = 0.45  # of the expected sales
_CALM_MONTHS = 6  # of history, before a collapse can be told
_NEARLY_ALL = 0.8
_BEYOND_CHANCE, _UNLIKELY = 1e-4, 0.1  # that all totals are even: about 16 SKUs, and about 4


def half_loaded(snapshot: Snapshot, trade: Trade, min_share: float) -> str | None:
    """The last complete month lacks many SKUs, or a like share of every SKU's sales."""
    month = snapshot.origin - 1
    at = month - trade.first
    if at < 1 or trade.off_season(month) or trade.closed_share(trade.skus, month) > _CLOSED:
        return None
    if closed_share(snapshot, month) > _CLOSED:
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
    # A season not yet seen could explain a dip, but hardly a collapse after calm months.
    collapsed = (
        (usually_open or _CALM_MONTHS < at <= YEAR)
        and volume.below(min(min_share, _COLLAPSE))
        and _all_short(snapshot, min_share)
    )
    if collapsed or (usually_open and volume.below(min_share) and _same_mix(snapshot)):
        return (
            f"{label(month)} looks half loaded: sales across the catalogue are "
            f"{volume.share:.0%} of what was expected."
        )
    return None


def loaded_twice(snapshot: Snapshot, trade: Trade, min_share: float) -> str | None:
    """The last complete month has more than its season explains, and looks like a copy."""
    month = snapshot.origin - 1
    at = month - trade.first
    if at < 1 or not trade.volume[at]:
        return None
    share, chance = trade.volume_in(month).share, _chance_of_even_totals(snapshot)
    excess = trade.excess_in(month)
    if chance < _BEYOND_CHANCE:
        twice = share * min_share**0.5 > 1  # half the usual margin, in logarithms
    elif chance < _UNLIKELY:
        twice = excess.share < min_share and excess.beyond(3)
    else:
        # More rows of the same sales bring no more SKUs, as a true peak does to slow movers.
        more_skus = trade.skus[at] - trade.skus[max(at - 3, 0) : at].max()
        twice = (
            at > YEAR
            and excess.below(min_share)
            and more_skus < _chance_gap(snapshot)
            and _same_mix(snapshot)
        )
    if not twice:
        return None
    evidence = ", and every SKU's total is an even number" * (chance < _UNLIKELY)
    return (
        f"{label(month)} looks loaded twice: sales across the catalogue are "
        f"{share:.0%} of what was expected{evidence}."
    )


def _chance_of_even_totals(snapshot: Snapshot) -> float:
    """Twice a whole number is even. The chance that all totals are so by luck; 1 if any is not."""
    sold = _last_year(snapshot)
    if (sold[:, -1] % 2).any():
        return 1.0
    before = sold[sold[:, -1] != 0, :-1]
    before = before[(before % 2).any(axis=1)]  # what is sold in pairs or dozens proves nothing
    months = (before != 0).sum(axis=1)
    even = months - (before % 2 != 0).sum(axis=1)
    return float(np.maximum((even + 1) / (months + 2), 0.5).prod())


def _last_year(snapshot: Snapshot) -> Floats:
    """(SKU, month) sales of the last complete month and the twelve before it."""
    sales, end = snapshot.sales, snapshot.origin
    return sales.dense(np.arange(len(sales)), max(end - 1 - YEAR, sales.month.min()), end)


def _chance_gap(snapshot: Snapshot) -> float:
    """Four standard deviations of the number of SKUs that sell in a month, and at least a few."""
    rate = (_last_year(snapshot)[:, :-1] != 0).mean(axis=1)
    return max(4 * np.sqrt((rate * (1 - rate)).sum()), _FEW_SKUS)


def _steady(snapshot: Snapshot) -> Floats:
    """`_last_year` of the SKUs that sold in each month before the last."""
    sold = _last_year(snapshot)
    return sold[(sold[:, :-1] > 0).all(axis=1)]


def _all_short(snapshot: Snapshot, min_share: float) -> bool:
    """Nearly every steady SKU is short. With few SKUs this is surer than `_same_mix`."""
    steady = _steady(snapshot)
    short = steady[:, -1] < min_share * np.median(steady[:, :-1], axis=1)
    return len(steady) >= _FEW_SKUS and bool(short.mean() >= _NEARLY_ALL)


def _same_mix(snapshot: Snapshot) -> bool:
    """Missing days take the same share from every SKU. A real slump hits some much harder."""
    steady = _steady(snapshot)
    if len(steady) < _FEW_SKUS:
        return False
    changes = np.diff(np.log(steady.clip(min=1e-9)), axis=1)
    spread = np.median(np.abs(changes - np.median(changes, axis=0)), axis=0)
    # Half the rows are half again as noisy in variance; whole units add a little rounding.
    return bool(spread[-1] <= 1.6 * np.median(spread[:-1]) + 0.03)
