"""How much of each month's demand met an empty shelf, from the rows of `stockouts`."""

from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts, divide
from forecaster.history.calendar import Days
from forecaster.history.monthly import MONTH_STRIDE, Monthly
from forecaster.months import first_days, months_of

# From this share on, a month's sales say nothing, and it counts as out of stock (judgement).
_MOSTLY_OUT = 0.75
_WEIGHT_DECAY = 0.85  # a month's weight in a location's usual sales, against the next nearer one's
_MAX_MONTHS_OUT = 1200  # of one stock-out; a start before that stands for "ever since"
_PAIRS_AT_A_TIME = 20_000  # held as a dense table


def days_out(marked: pd.DataFrame, rows: Ints, skus: Texts, as_of: date) -> Monthly:
    """The share of each month's days that `marked` covers, for each of its `rows` that is not -1.

    A row with no `end` covers its whole month. Rows may overlap.
    """
    begun = (rows >= 0) & (marked["date"] < pd.Timestamp(as_of)).to_numpy()
    marked, rows = marked[begun], rows[begun]
    start, stop = _spans(marked, as_of)

    # One entry for each stock-out and month that it touches, counted back from its last month.
    last = months_of(stop - 1)
    counts = np.where(stop > start, np.minimum(last - months_of(start) + 1, _MAX_MONTHS_OUT), 0)
    span = np.repeat(np.arange(len(rows)), counts)
    months = last[span] - (np.arange(len(span)) - np.searchsorted(span, span))
    first, length = first_days(months).astype("datetime64[D]"), _days_in(months)
    from_day = np.clip((start[span] - first).astype(int), 0, length)
    to_day = np.clip((stop[span] - first).astype(int), 0, length)

    # A month's days are the bits of a number, so that a day which is marked twice counts once.
    cells, cell = np.unique(rows[span] * MONTH_STRIDE + months, return_inverse=True)
    days = np.zeros(len(cells), dtype=np.int64)
    np.bitwise_or.at(days, cell, (1 << to_day) - (1 << from_day))
    row, months = np.divmod(cells, MONTH_STRIDE)
    return Monthly(skus, row, months, np.bitwise_count(days) / _days_in(months))


def _spans(marked: pd.DataFrame, as_of: date) -> tuple[Days, Days]:
    """Each row's first day, and the day after its last."""
    start, end = (marked[name].to_numpy().astype("datetime64[D]") for name in ("date", "end"))
    month, all_month = start.astype("datetime64[M]"), np.isnat(end)
    stop = np.minimum(end + 1, np.datetime64(as_of))
    return np.where(all_month, month, start), np.where(all_month, month + 1, stop)


def _days_in(months: Ints) -> Ints:
    return (first_days(months + 1) - first_days(months)).astype("timedelta64[D]").astype(np.int64)


def over_locations(out: Monthly, sales: Monthly, sku: Ints, skus: Texts, origin: int) -> Monthly:
    """The pairs' shares as their SKUs', each weighted by what its location usually sells.

    `sku` is each pair's. A location counts from its first sale.
    """
    pairs = np.flatnonzero(np.isin(sku, sku[out.row]))
    first = int(sales.month.min(initial=origin))
    time = np.arange(origin + 1 - first)
    near = _WEIGHT_DECAY ** np.abs(time[:, None] - time)
    near[-1] = 0  # the running month has not ended
    hit, place = np.unique(sku[pairs], return_inverse=True)
    missed, wanted = np.zeros((2, len(hit), len(time)))
    for start in range(0, len(pairs), _PAIRS_AT_A_TIME):
        some = slice(start, start + _PAIRS_AT_A_TIME)
        sold = np.maximum(sales.dense(pairs[some], first, origin + 1), 0.0)
        share = out.dense(pairs[some], first, origin + 1)
        on_sale = sold.cumsum(axis=1) > 0
        # Its usual month is what it sold nearby, over the time that it was in stock there.
        sold_in_stock = np.where(share < 1, sold, 0.0)
        time_in_stock = np.where(on_sale, 1 - share, 0.0)
        usual = np.where(on_sale, divide(sold_in_stock @ near, time_in_stock @ near), 0.0)
        np.add.at(missed, place[some], usual * share)
        np.add.at(wanted, place[some], usual)
    shares = divide(missed, wanted).round(6)
    row, column = np.nonzero(shares)
    return Monthly(skus, hit[row], first + column, shares[row, column])


def greater(one: Monthly, other: Monthly) -> Monthly:
    """The greater share of each month that either has."""
    cells = np.concatenate([part.row * MONTH_STRIDE + part.month for part in (one, other)])
    distinct, cell = np.unique(cells, return_inverse=True)
    shares: Floats = np.zeros(len(distinct))
    np.maximum.at(shares, cell, np.concatenate([one.quantity, other.quantity]))
    return Monthly(one.skus, distinct // MONTH_STRIDE, distinct % MONTH_STRIDE, shares)


def mostly_and_partly(out: Monthly) -> tuple[Monthly, Monthly]:
    """The months that count as out of stock, and the others."""
    mostly = out.quantity >= _MOSTLY_OUT
    return out.where(mostly), out.where(~mostly)
