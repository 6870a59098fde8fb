"""What has changed since the published run by more than a business changes overnight."""

import numpy as np
import pandas as pd

from forecaster.history.codes import Codes
from forecaster.history.snapshot import Snapshot
from forecaster.months import YEAR, label
from forecaster.words import amount, counted

# All are judgements.
_REWRITTEN = 1.5  # the factor, up or down, by which late postings do not change a SKU's year
_LATE_UNITS = 3  # which they may add to a slow mover's year, or take from it
_WHOLESALE = 1 / 3  # of the SKUs
_FEW_CORRECTIONS = 3  # SKUs
_LOST = 1 / 2  # of the SKUs: too many to be gone, however few that is
_SETTLED_MONTHS = 3  # a younger SKU's year is mostly months that are still being posted
_REWRITTEN_AT_ANY_AGE = 6  # the factor that is too much even for that
_MOVED = 0.25  # of a forecast
MANY_SKUS = 10  # fewer can be moved by one planner's edits
_EXAMPLES = 3


def rewritten(snapshot: Snapshot, published: pd.DataFrame, origin: int) -> str | None:
    """`published` has each SKU's `sales_12m` and `age_months`, as they were read at `origin`."""
    sales, sold = snapshot.sales, published[published["sales_12m"] > 0]
    year = (sales.month >= origin - YEAR) & (sales.month < origin)
    totals = np.bincount(sales.row[year], sales.quantity[year], len(sales))
    before = sold["sales_12m"]
    now = _aligned(pd.Series(totals, sales.skus), before, snapshot.codes)
    settled = sold["age_months"] >= _SETTLED_MONTHS
    return _far_off(before[settled], now[settled], _REWRITTEN, origin) or _far_off(
        before, now, _REWRITTEN_AT_ANY_AGE, origin
    )


def _far_off(before: pd.Series, now: pd.Series, factor: float, origin: int) -> str | None:
    far = (now > before * factor) | (now < before / factor)
    changed = far & (((now - before).abs() > _LATE_UNITS) | (now == 0))
    enough = max(_WHOLESALE * len(before), min(_FEW_CORRECTIONS, len(before)), 1)
    if changed.sum() < enough and (now == 0).sum() < max(_LOST * len(before), 1):
        return None
    return (
        f"The past has changed since the published run. The sales of {label(origin - YEAR)} to "
        f"{label(origin - 1)} are now far off for {changed.sum():,} of "
        f"{counted(len(before), 'SKU')}, and in all went {_from_to(before.sum(), now.sum())}. "
        f"{_largest(before[changed], now[changed])}"
    )


def latest_sales(snapshot: Snapshot) -> float:
    """Of the running month and the one before, to which sales are still being posted."""
    sales = snapshot.sales
    return float(sales.quantity[sales.month >= snapshot.origin - 1].sum())


def opening_totals(months: pd.DataFrame) -> pd.Series:
    """A forecast by SKU, without the running month's part, which a sound night may move far."""
    opening = months["opening_quantity"].fillna(months["quantity"])
    return opening.groupby(months["sku"], sort=False).sum()


def unexplained(before: float, now: float, new_sales: float, horizon: int) -> bool:
    """Of two totals of a forecast. At most, new sales are taken to recur in every month."""
    return abs(now - before) > _MOVED * before + horizon * abs(new_sales)


def moved(before: pd.Series, now: pd.Series, new_sales: float, codes: Codes) -> str | None:
    """Of two forecasts by SKU whose totals are `unexplained`, if many SKUs have a part in that."""
    after = _aligned(now, before, codes)
    along = (after - before) * np.sign(now.sum() - before.sum()) > _MOVED * before
    if along.sum() < MANY_SKUS:
        return None
    return (
        f"The catalogue's forecast would go {_from_to(before.sum(), now.sum())}, which the net "
        f"sales of {amount(new_sales)} since the published run do not explain. "
        f"{_largest(before[along], after[along])} Look at what has changed in the input tables."
    )


def _aligned(values: pd.Series, like: pd.Series, codes: Codes) -> pd.Series:
    """`values` for the SKUs of `like`, however they are spelt; 0 for those that are gone."""
    places = codes.find(like.index, values.index)
    return pd.Series(np.append(values.to_numpy(), 0.0)[places], like.index)


def _largest(before: pd.Series, now: pd.Series) -> str:
    skus = (now - before).abs().nlargest(_EXAMPLES).index
    moves = (f"{sku!r} {_from_to(before[sku], now[sku])}" for sku in skus)
    return f"The largest changes: {'; '.join(moves)}."


def _from_to(before: float, now: float) -> str:
    return f"from {amount(before)} to {amount(now)}"
