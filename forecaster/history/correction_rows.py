"""Bring the rows of `corrections`, from a database or a frame, to one for each SKU and month."""

from collections.abc import Collection

import numpy as np
import pandas as pd

from forecaster.arrays import Texts
from forecaster.history.codes import Codes
from forecaster.history.monthly import Monthly
from forecaster.inputs import CORRECTIONS
from forecaster.months import months_of
from forecaster.words import naming


def one_per_month(rows: pd.DataFrame, codes: Codes) -> tuple[pd.DataFrame, str | None]:
    """The rows dated the 1st, less the months whose rows disagree; and words that name those."""
    firsts = rows["month_start"].to_numpy().astype("datetime64[M]").astype("datetime64[s]")
    # Sorted, so that the same repeat is kept in any row order.
    rows = rows.assign(month_start=firsts).sort_values(["sku", "month_start", "note"])
    said = rows.assign(sku=rows["sku"].map(codes.key))[["sku", "month_start", "quantity"]]
    said = said.drop_duplicates()
    disputed = said.duplicated(["sku", "month_start"], keep=False)
    kept = rows.loc[said.index[~disputed]].reset_index(drop=True)
    if not disputed.any():
        return kept, None
    months = said[disputed].drop_duplicates(["sku", "month_start"])
    first = rows.loc[months.index].iloc[0]
    return kept, (
        f"{len(months):,} month(s) with rows that disagree on the quantity, such as "
        f"{first['month_start']:%Y-%m} of {first['sku']!r}"
    )


def as_monthly(
    rows: pd.DataFrame, skus: Texts, codes: Codes, origin: int
) -> tuple[Monthly | None, list[str]]:
    """The rows that can be used, NaN for unknown; and warnings of those that cannot."""
    if rows.empty:
        return None, []
    found, months = codes.find(rows["sku"], skus), months_of(rows["month_start"])
    quantity = rows["quantity"].to_numpy(dtype=float)
    faults = {
        "of codes that have no sales": found < 0,
        "of months that have not ended (use an override)": months >= origin,
        "with a negative quantity": quantity < 0,
    }
    warnings = [
        f"{bad.sum():,} correction(s) {fault} are ignored: {naming(rows['sku'][bad].unique())}."
        for fault, bad in faults.items()
        if bad.any()
    ]
    good = ~np.any(list(faults.values()), axis=0)
    if not good.any():
        return None, warnings
    return Monthly.total(skus, found[good], months[good], quantity[good]), warnings


def misnamed_quantity(used: Collection[str], others: Collection[str]) -> list[str]:
    """A warning, if the quantity may be among the `others`: the columns that are not read."""
    if "quantity" in used or not others:
        return []
    return [
        f"{CORRECTIONS.name} has no column 'quantity', so every month in it is taken as unknown. "
        f"If the quantity is in {naming(list(others))}, rename or map that column."
    ]
