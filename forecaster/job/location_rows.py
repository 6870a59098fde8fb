"""A chunk's forecasts by location, as rows of their output table."""

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, group_totals
from forecaster.job.chunk import Chunk
from forecaster.months import first_days
from forecaster.outlook.outlooks import Sites

_NUMBERS = ("quantity", "lower_80", "upper_80", "lower_95", "upper_95", "share", "ended")


def location_rows(chunk: Chunk) -> pd.DataFrame:
    outlooks, sites, horizon = chunk.outlooks, chunk.sites, chunk.settings.forecast.horizon
    if sites is None:
        return pd.DataFrame(columns=["sku", "location", "month_start", *_NUMBERS])
    quantity = _adding_up(sites, outlooks.statistical.demand[:, :horizon].round(6))
    numbers = {"quantity": quantity, "share": sites.share[:, :horizon]}
    numbers["ended"] = outlooks.past_end[sites.sku, :horizon].astype(float)
    for name, edge in sites.statistical.bands(horizon).items():
        keeps_its_side = np.minimum if name.startswith("lower") else np.maximum  # once rounded
        numbers[name] = keeps_its_side(edge.round(6), quantity)
    months = first_days(outlooks.origin + np.arange(horizon))
    return pd.DataFrame(
        {
            "sku": pd.Series(outlooks.panel.skus[sites.sku].repeat(horizon), dtype=object),
            "location": pd.Series(sites.location.repeat(horizon), dtype=object),
            "month_start": np.tile(months, len(sites.sku)),
            **{name: numbers[name].ravel() for name in _NUMBERS},
        }
    )


def _adding_up(sites: Sites, totals: Floats) -> Floats:
    """To six decimals. What that leaves of a SKU's total goes to its largest site."""
    quantity = sites.statistical.demand[:, : totals.shape[1]].round(6)
    left = totals[sites.sku] - group_totals(quantity, sites.sku)
    first_of_its_sku = np.diff(sites.sku, prepend=-1) > 0
    for month in range(totals.shape[1]):
        largest = np.lexsort((-quantity[:, month], sites.sku))[first_of_its_sku]
        quantity[largest, month] += left[largest, month]
    return np.maximum(quantity, 0.0).round(6)
