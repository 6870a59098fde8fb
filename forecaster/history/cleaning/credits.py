"""Match a credit to the earlier sale that it cancels.

A credit shows as a month whose net sales are negative. It is taken from the month of the year
before it whose excess over the usual is closest to it in size.
"""

import numpy as np

from forecaster.arrays import Floats, Texts
from forecaster.history.monthly import Monthly
from forecaster.months import YEAR

_CLOSE = 0.2  # judgement
_MATCH = 0.5  # of the credit, a month's excess must be (judgement)
_AFTER = YEAR // 2  # months from the credit on that help to say what is usual (judgement)


def credited_lately(demand: Monthly, origin: int) -> Texts:
    """The SKUs for which the running month has a say in `cancel_credits`."""
    lately = (demand.quantity < 0) & (demand.month > origin - _AFTER)
    return demand.skus[np.unique(demand.row[lately])]


def cancel_credits(net: Floats) -> Floats:
    """(SKU, month) net sales, with each credit moved to its sale. What is left over is dropped.

    The last month is the running one.
    """
    values = net.copy()
    for month in np.flatnonzero((net[:, 1:] < 0).any(axis=0)) + 1:
        rows, first = np.flatnonzero(net[:, month] < 0), max(month - YEAR, 0)
        earlier = np.maximum(values[rows, first:month], 0.0)
        around = np.maximum(values[rows, first : month + _AFTER], 0.0)
        usual = np.quantile(around, 0.5, axis=1, method="lower")
        shown, excess = -net[rows, month], earlier - usual[:, None]
        # The credit's own month may have sold the usual too, if a sale of just that size shows it.
        hidden = (shown + usual)[:, None]
        matches = (np.abs(excess - hidden) <= _CLOSE * hidden).any(axis=1)
        credit = shown + usual * (matches & (shown >= usual / 2) & (month < net.shape[1] - 1))
        misfit = np.where(excess >= _MATCH * credit[:, None], abs(excess - credit[:, None]), np.inf)
        sale = earlier.shape[1] - 1 - misfit[:, ::-1].argmin(axis=1)  # the latest of equals
        each = np.arange(len(rows))
        moved = np.minimum(np.maximum(excess[each, sale], shown), earlier[each, sale])
        moved = np.minimum(moved, credit) * np.isfinite(misfit[each, sale])
        values[rows, first + sale] -= moved
        values[rows, month] += moved
    return np.maximum(values, 0.0)
