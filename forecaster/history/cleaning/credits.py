"""Match a credit to the earlier sale that it cancels.

A credit shows as a month whose net sales are negative. It is taken from the month of the year
before it whose excess over the usual is closest to it in size.
"""

import numpy as np

from forecaster.arrays import Bools, Floats, Ints
from forecaster.months import YEAR

# All are judgements.
_SAME_SIZE_WITHIN = 0.2  # a sale and a credit that differ by at most this share are of one size
_MIN_EXCESS_SHARE = 0.5  # of the credit, for a month to be the one whose sale it cancels
_MONTHS_AFTER = YEAR // 2  # from the credit on; with the year before, they say what is usual


def cancel_credits(net: Floats) -> Floats:
    """(SKU, month) net sales, with each credit moved to its sale. What is left over is dropped.

    The last month is the running one.
    """
    values, running_month = net.copy(), net.shape[1] - 1
    for month in range(1, net.shape[1]):
        rows, first = np.flatnonzero(net[:, month] < 0), max(month - YEAR, 0)
        if not len(rows):
            continue
        around = np.maximum(values[rows, first : month + _MONTHS_AFTER], 0.0)
        usual = np.quantile(around, 0.5, axis=1, method="lower")
        earlier = around[:, : month - first]
        excess = earlier - usual[:, None]
        net_credit = -net[rows, month]
        credit = net_credit if month == running_month else _gross(net_credit, usual, excess)

        sale, found = _closest(excess, credit)
        cell = np.arange(len(rows)), sale
        # The sale gives up its excess, or the net credit if that is more, as far as it can.
        available = np.minimum(np.maximum(excess[cell], net_credit), earlier[cell])
        moved = np.where(found, np.minimum(available, credit), 0.0)
        values[rows, first + sale] -= moved
        values[rows, month] += moved
    return np.maximum(values, 0.0)


def _gross(net_credit: Floats, usual: Floats, excess: Floats) -> Floats:
    """A usual month's sales may hide part of a credit. A sale of the full size shows it."""
    gross = net_credit + usual
    same_size = np.abs(excess - gross[:, None]) <= _SAME_SIZE_WITHIN * gross[:, None]
    return np.where(same_size.any(axis=1) & (net_credit >= usual / 2), gross, net_credit)


def _closest(excess: Floats, credit: Floats) -> tuple[Ints, Bools]:
    """The column whose excess is nearest the credit, the latest of equals; and if there is one."""
    large_enough = excess >= _MIN_EXCESS_SHARE * credit[:, None]
    distance = np.where(large_enough, np.abs(excess - credit[:, None]), np.inf)
    column = excess.shape[1] - 1 - distance[:, ::-1].argmin(axis=1)
    return column, np.isfinite(distance.min(axis=1))
