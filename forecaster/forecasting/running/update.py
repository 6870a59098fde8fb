"""Move a chunk's forecast by what has sold in the running month."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.forecasting.running.so_far import STEADY_DAYS, SoFar, booked_monthly
from forecaster.forecasting.running.training import RunningMonth
from forecaster.history.catalogue import Catalogue
from forecaster.history.daily import day_columns
from forecaster.history.days import moment_of
from forecaster.months import first_day

_FIRST_DAYS = 0.1  # of a month without sales is counted before a SKU's first (judgement)


@dataclass(frozen=True)
class MonthToDate:
    """The running month of a chunk's SKUs, each with the codes that it replaces."""

    learned: RunningMonth
    through: float  # the moment up to which the ledger is loaded
    so_far: SoFar  # up to then
    later: Floats  # sold on the days after, which are otherwise missing
    by_day: Bools  # its rows are days' sales, and not a month's total
    out_of_stock: Bools

    @classmethod
    def of(cls, catalogue: Catalogue, rows: Ints, learned: RunningMonth) -> Self | None:
        """None on the 1st, and for a ledger of monthly totals."""
        daily, origin = catalogue.daily, catalogue.origin
        if daily is None or not learned.by_day or daily.as_of.day == 1:
            return None
        through = max(daily.as_of - timedelta(learned.lag), first_day(origin))
        values, begin = daily.of(rows), daily.columns(origin).start
        end = int(day_columns([through], daily.as_of)[0])
        shares = learned.weights.shares[begin:end]
        out_of_stock = np.zeros(len(rows), dtype=bool)
        for marked in filter(None, (catalogue.unknown, catalogue.missed)):
            out_of_stock |= marked.dense(rows, origin, origin + 1)[:, 0] != 0
        return cls(
            learned=learned,
            through=moment_of(through),
            so_far=SoFar.of(values[:, :begin], values[:, begin:end], shares),
            later=np.maximum(values[:, end:].sum(axis=1), 0.0),
            by_day=~booked_monthly(daily, values),
            out_of_stock=out_of_stock,
        )

    def moved(self, mean: Floats, movable: Bools, lift: Floats) -> Floats:
        """The baseline of each month ahead; `lift` is this month's factor on it.

        Sales that the lift may explain move nothing, and nor do those lost to a stock-out.
        """
        so_far, lifted = self.so_far, (lift - 1) * mean[:, 0]
        surprise = so_far.surprise(mean[:, 0])
        explained = np.clip(surprise, np.minimum(lifted, 0.0), np.maximum(lifted, 0.0))
        due = mean[:, 0] + divide(explained, so_far.elapsed)
        moves = self.learned.gains.moves(so_far, due, mean) / np.maximum(lift[:, None], 1.0)
        moves[self.out_of_stock] = np.maximum(moves[self.out_of_stock], 0.0)
        return np.where((movable & self.by_day)[:, None], mean + moves, mean)

    def pace(self) -> Floats:
        """A month at the pace since this month's first sale; 0 if it has sold on too few days."""
        so_far = self.so_far
        steady = self.by_day & (so_far.selling_days >= STEADY_DAYS)
        return np.where(steady, so_far.ordinary / (so_far.since_first + _FIRST_DAYS), 0.0)
