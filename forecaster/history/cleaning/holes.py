"""Find holes in the ledger: months in its middle in which nothing at all moved."""

import numpy as np

from forecaster.arrays import runs
from forecaster.history.catalogue import Catalogue
from forecaster.months import YEAR

_MAX_CHANCE = 1e-4  # that every SKU was silent for so long by accident (judgement)
_MIN_SKUS_IN_FIRST_YEAR = 10  # the silence of fewer may be their off-season (judgement)
_MAX_SKUS_EXAMINED = 2000


def find_holes(catalogue: Catalogue, first_month: int) -> list[int]:
    """Months. A shutdown that also came in another year is a season, and not among them."""
    origin, recorded = catalogue.origin, catalogue.demand.month
    if catalogue.unknown is not None:  # a stock-out explains a silence
        recorded = np.concatenate([recorded, catalogue.unknown.month])
    silent = np.bincount(recorded, minlength=origin)[first_month:origin] == 0
    silent_months = set((first_month + np.flatnonzero(silent)).tolist())
    holes: list[int] = []
    for first, end in (first_month + runs(silent)).tolist():
        months = range(first, end)
        others = silent_months - set(months)
        recurring = sum(month - YEAR in others or month + YEAR in others for month in months)
        if first == first_month or end == origin or recurring >= len(months) / 2:
            continue
        if _is_no_accident(catalogue, first_month, first, end):
            holes += months
    return holes


def _is_no_accident(catalogue: Catalogue, first_month: int, first: int, end: int) -> bool:
    """Judged by the SKUs that moved just before the silence, and sold again in the year after."""
    demand, origin = catalogue.demand, catalogue.origin
    rows = np.unique(demand.row[demand.month == first - 1])[:_MAX_SKUS_EXAMINED]
    before = demand.dense(rows, max(first - YEAR, first_month), first) > 0
    after = demand.dense(rows, end, min(end + YEAR, origin)) > 0
    sold = np.hstack([before, after])[after.any(axis=1)]
    has_other_year = first - YEAR >= first_month or end + YEAR <= origin
    if not has_other_year and len(sold) < _MIN_SKUS_IN_FIRST_YEAR:
        return False
    chance_of_no_sale = 1 - (sold.sum(axis=1) + 0.5) / (sold.shape[1] + 1)  # by SKU, in one month
    return (end - first) * np.log(chance_of_no_sale).sum() < np.log(_MAX_CHANCE)
