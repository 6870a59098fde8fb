"""Find holes in the ledger: months in its middle in which nothing at all moved."""

import numpy as np

from forecaster.history.catalogue import Catalogue
from forecaster.months import YEAR

_CHANCE = 1e-4  # below which so long a silence of every SKU is no accident (judgement)
_MANY = 10  # SKUs (judgement)
_SAMPLE = 2000  # SKUs; enough to show that


def find_holes(catalogue: Catalogue, first_month: int) -> list[int]:
    """Months. A shutdown that also came in another year is a season, and not among them."""
    demand, origin = catalogue.demand, catalogue.origin
    noted = [demand.month] + ([] if catalogue.unknown is None else [catalogue.unknown.month])
    moved = np.bincount(np.concatenate(noted), minlength=origin)[first_month:origin] > 0
    edges = first_month + np.flatnonzero(np.diff(moved, prepend=True, append=True))
    empty, holes = set((first_month + np.flatnonzero(~moved)).tolist()), []
    for first, end in edges.reshape(-1, 2).tolist():
        months = set(range(first, end))
        again = {month for month in months if {month - YEAR, month + YEAR} & (empty - months)}
        if first == first_month or end == origin or 2 * len(again) >= len(months):
            continue
        rows = np.unique(demand.row[demand.month == first - 1])[:_SAMPLE]
        before = demand.dense(rows, max(first - YEAR, first_month), first) > 0
        after = demand.dense(rows, end, min(end + YEAR, origin)) > 0
        sold = np.hstack([before, after])[after.any(axis=1)]
        skips = 1 - (sold.sum(axis=1) + 0.5) / (sold.shape[1] + 1)
        # With no other year to go by, the silence of a few SKUs may be their off-season.
        checked = first - YEAR >= first_month or end + YEAR <= origin or len(sold) >= _MANY
        if checked and len(months) * np.log(skips).sum() < np.log(_CHANCE):
            holes += sorted(months)
    return holes
