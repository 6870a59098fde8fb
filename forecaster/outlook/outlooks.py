"""A chunk's three outlooks, with the few other facts that planning goes by."""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import History
from forecaster.lifecycle.milestones import Milestones
from forecaster.outlook.outlook import Outlook


@dataclass(frozen=True)
class Outlooks:
    """One row per SKU."""

    opening: Outlook  # as on the 1st, before the running month had sold anything
    statistical: Outlook  # as of today
    final: Outlook  # with the planners' overrides
    rate: Floats  # (SKU, month ahead): demand if it were on sale, alone, for the whole month
    overrides: Floats  # (SKU, month ahead); NaN where there is none

    history: History
    season: Floats  # (SKU, 12): multiplicative indices, January first
    milestones: Milestones
    phase: Texts
    end_of_life: Floats  # the month of the last sale, given or estimated; NaN if none is in sight
    stop: Floats  # the moment at which the user has it end or be replaced; NaN if never

    model: Texts
    modelled: Bools  # it is the forecast stage's model, and not a launch's or an ended SKU's
    stand_in: Bools  # it is not the one that was meant
    failed: Bools  # a model raised or gave no number

    @property
    def panel(self) -> Panel:
        return self.history.panel

    @property
    def rows(self) -> Ints:
        return self.panel.rows

    @property
    def origin(self) -> int:
        return self.final.days.origin

    @property
    def sold(self) -> Floats:
        """In the running month, under the SKU's own code."""
        return self.statistical.elapsed.sold

    @property
    def ended(self) -> Bools:
        return self.stop <= self.origin


@dataclass(frozen=True)
class Sites:
    """Where a chunk's SKUs are sold or stocked. A SKU's sites lie together, in order."""

    sku: Ints  # positions in the chunk
    place: Ints  # among the locations' names
    location: Texts  # "" for none
    share: Floats  # (site, month ahead): of the SKU's demand
    closed: Bools
    final: Outlook

    @classmethod
    def one_each(cls, outlooks: Outlooks) -> "Sites":
        size = len(outlooks.rows)
        return cls(
            sku=np.arange(size),
            place=np.zeros(size, dtype=np.int64),
            location=np.full(size, "", dtype=object),
            share=np.ones(outlooks.rate.shape),
            closed=np.zeros(size, dtype=bool),
            final=outlooks.final,
        )

    @property
    def statistical(self) -> Outlook:
        return self.final.statistical or self.final

    def merged(self, outlooks: Outlooks, skus: Bools) -> "Sites":
        """With one site, at no location, for each SKU marked in `skus`."""
        first_of_its_sku = np.diff(self.sku, prepend=-1) > 0
        kept = np.flatnonzero(first_of_its_sku | ~skus[self.sku])
        sku = self.sku[kept]
        merged = skus[sku]
        share = np.where(merged[:, None], 1.0, self.share[kept])
        sold = np.where(merged, outlooks.sold[sku], self.final.elapsed.sold[kept])
        spread = self.final.spread.take(kept).unless(merged, outlooks.final.spread.take(sku))
        return Sites(
            sku=sku,
            place=np.where(merged, 0, self.place[kept]),
            location=np.where(merged, "", self.location[kept]),
            share=share,
            closed=self.closed[kept] & ~merged,
            final=outlooks.final.split(sku, share, sold, spread),
        )
