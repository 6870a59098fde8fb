"""How much of each month's demand met an empty shelf, from the rows of `stockouts`."""

from datetime import date

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts, divide
from forecaster.history.monthly import Monthly
from forecaster.months import first_days, months_of

# From this share on, a month's sales say nothing, and it counts as out of stock (judgement).
MOSTLY = 0.75
_FADE = 0.85  # a month's weight in a location's usual sales, against the next nearer one's
_LONGEST = 1200  # months of one stock-out; a start before that stands for "ever since"
_PAIRS = 20_000  # held as a dense table at a time
_MONTHS = 10_000 * 12  # more than any month number


def days_out(marked: pd.DataFrame, rows: Ints, skus: Texts, as_of: date) -> Monthly:
    """The share of each month's days that `marked` covers, for each of its `rows` that is not -1.

    A row with no `end` covers its whole month. Rows may overlap.
    """
    begun = (rows >= 0) & (marked["date"] < pd.Timestamp(as_of)).to_numpy()
    marked, rows = marked[begun], rows[begun]
    start, end = (marked[name].to_numpy().astype("datetime64[D]") for name in ("date", "end"))
    month, whole = start.astype("datetime64[M]"), np.isnat(end)
    start = np.where(whole, month.astype("datetime64[D]"), start)
    after = np.where(
        whole, (month + 1).astype("datetime64[D]"), np.minimum(end + 1, np.datetime64(as_of))
    )
    last = months_of(after - 1)
    counts = np.where(after > start, np.minimum(last - months_of(start) + 1, _LONGEST), 0)
    each = np.repeat(np.arange(len(rows)), counts)
    months = last[each] - (np.arange(len(each)) - (counts.cumsum() - counts)[each])
    first = first_days(months).astype("datetime64[D]")
    length = _days_in(months)
    begin, stop = (np.clip((day[each] - first).astype(int), 0, length) for day in (start, after))
    cells, cell = np.unique(rows[each] * _MONTHS + months, return_inverse=True)
    days = np.zeros(len(cells), dtype=np.int64)  # a bit for each
    np.bitwise_or.at(days, cell, (1 << stop) - (1 << begin))
    row, months = np.divmod(cells, _MONTHS)
    return Monthly(skus, row, months, np.bitwise_count(days) / _days_in(months))


def _days_in(months: Ints) -> Ints:
    return (first_days(months + 1) - first_days(months)).astype("timedelta64[D]").astype(np.int64)


def over_locations(out: Monthly, sales: Monthly, sku: Ints, skus: Texts, origin: int) -> Monthly:
    """The pairs' shares as their SKUs', each weighted by what its location usually sells.

    `sku` is each pair's. A location counts from its first sale.
    """
    pairs = np.flatnonzero(np.isin(sku, sku[out.row]))
    first = int(sales.month.min(initial=origin))
    time = np.arange(origin + 1 - first)
    near = _FADE ** np.abs(time[:, None] - time)
    near[-1] = 0  # the running month is not whole
    hit, place = np.unique(sku[pairs], return_inverse=True)
    missed, wanted = np.zeros((2, len(hit), len(time)))
    for start in range(0, len(pairs), _PAIRS):
        some = slice(start, start + _PAIRS)
        sold = np.maximum(sales.dense(pairs[some], first, origin + 1), 0.0)
        share, on_sale = out.dense(pairs[some], first, origin + 1), sold.cumsum(axis=1) > 0
        usual = divide((sold * (share < 1)) @ near, ((1 - share) * on_sale) @ near) * on_sale
        np.add.at(missed, place[some], usual * share)
        np.add.at(wanted, place[some], usual)
    shares = divide(missed, wanted).round(6)
    row, column = np.nonzero(shares)
    return Monthly(skus, hit[row], first + column, shares[row, column])


def greater(one: Monthly, other: Monthly) -> Monthly:
    """The greater share of each month that either has."""
    cells = np.concatenate([part.row * _MONTHS + part.month for part in (one, other)])
    distinct, cell = np.unique(cells, return_inverse=True)
    shares: Floats = np.zeros(len(distinct))
    np.maximum.at(shares, cell, np.concatenate([one.quantity, other.quantity]))
    return Monthly(one.skus, distinct // _MONTHS, distinct % _MONTHS, shares)


def mostly_and_partly(out: Monthly) -> tuple[Monthly, Monthly]:
    """The months that count as out of stock, and the others."""
    mostly = out.quantity >= MOSTLY
    return out.where(mostly), out.where(~mostly)
