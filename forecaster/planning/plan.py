"""A chunk's forecasts once launches, supersessions and end dates have had their say."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.explanations.supersession_notes import Notes
from forecaster.forecasting.intervals.distribution import Either, Spread, bands
from forecaster.history.demand import Demand
from forecaster.job.result_tables import Outcome
from forecaster.months import YEAR, first_days
from forecaster.planning.planned_launches import Launches, LaunchSpread

_REWRITTEN = ("phase", "model", "reason", "fallback")


@dataclass(frozen=True)
class Outlook:
    demand: Demand
    rows: Ints
    skus: pd.DataFrame
    rate: Floats  # (SKU, month ahead): demand if it were on sale, alone, for the whole month
    rate_bands: dict[str, Floats]
    spread: Spread
    start: Floats  # moments; minus infinity if it is on sale already
    stop: Floats  # NaN if no end is known
    whole: Bools  # it sells in whole units
    trials: pd.DataFrame

    @classmethod
    def of(
        cls, outcome: Outcome, demand: Demand, launches: Launches, notes: Notes, now: float
    ) -> Self:
        rows, origin = outcome.rows, demand.catalogue.origin
        skus, rate = outcome.skus.copy(), outcome.mean.copy()
        start, stop = np.full(len(rows), -np.inf), demand.stops(rows)
        sold = demand.sales.dense(rows, origin - 3 * YEAR, origin + 1)
        whole = (sold == sold.round()).all(axis=1)
        words = {name: skus[name].to_numpy(object, copy=True) for name in _REWRITTEN}
        new = launches.waiting[rows]
        for i in np.flatnonzero(new):
            launch = launches.plan(int(rows[i]), now, rate.shape[1])
            start[i], rate[i] = launch.start, launch.mean
            told = "introduction", launch.model, launch.reason, launch.fallback
            for name, value in zip(_REWRITTEN, told, strict=True):
                words[name][i] = value
        # The engine has no errors to measure for a SKU with no whole month of sales.
        unmeasured = new | (words["model"] == "first_sales")
        spread, edges = outcome.spread, outcome.bands
        if unmeasured.any():
            spread = Either(unmeasured, LaunchSpread(whole), spread)
            own = bands(LaunchSpread(whole), rate)
            edges = {name: np.where(new[:, None], own[name], edges[name]) for name in edges}
        over = stop <= origin
        words["phase"][over & (words["phase"] != "dormant")] = "decline"
        words["model"][over], words["reason"][over] = "zero", "The forecast is zero."
        words["fallback"][over] = None
        notes.add(rows, words["reason"])
        skus = skus.assign(
            **{name: pd.Series(values, dtype=object) for name, values in words.items()},
            **notes.columns(rows),
            end_of_life_month=_end_of_life(skus, stop),
        )
        skus.loc[new | over, "held_out"] = None
        trials = outcome.trials[~outcome.trials["sku"].isin(skus["sku"][new | over])]
        return cls(demand, rows, skus, rate, edges, spread, start, stop, whole, trials)

    def on_sale(self, begin: Floats, end: Floats) -> Floats:
        """How many months of its `rate` each SKU sells between (SKU, period) moments."""
        begin, end = np.maximum(begin, self.start[:, None]), np.fmin(end, self.stop[:, None])
        return self.demand.served_share(self.rows, begin, end)

    def monthly(self) -> tuple[Floats, dict[str, Floats]]:
        """The statistical forecast of each month ahead, and its bands."""
        months = self.demand.catalogue.origin + np.arange(self.rate.shape[1], dtype=float)
        share = self.on_sale(months, months + 1)
        return self.rate * share, {name: edge * share for name, edge in self.rate_bands.items()}


def _end_of_life(skus: pd.DataFrame, stop: Floats) -> Texts:
    """A date that the user gave beats the curve's; a SKU already silent keeps its last sale."""
    given = first_days(np.ceil(stop) - 1)
    estimated, last_sale = skus["end_of_life_month"].to_numpy(), skus["last_sale_month"].to_numpy()
    month = np.where(np.isneginf(stop), last_sale, given)
    return np.where(np.isnan(stop) | (skus["phase"] == "dormant"), estimated, month)
