"""A chunk's forecasts by location, as rows of their output table."""

import numpy as np
import pandas as pd

from forecaster.months import first_days
from forecaster.planning.locations import Sites
from forecaster.planning.plan import Plan

_NUMBERS = ("quantity", "lower_80", "upper_80", "lower_95", "upper_95", "share")


def location_rows(plan: Plan, sites: Sites | None, horizon: int) -> pd.DataFrame:
    if sites is None:
        return pd.DataFrame(columns=["sku", "location", "month_start", *_NUMBERS])
    mean, bands = sites.monthly(plan)
    numbers = {"quantity": mean, **bands._asdict(), "share": sites.share}
    return pd.DataFrame(
        {
            "sku": pd.Series(plan.panel.skus[sites.sku].repeat(horizon), dtype=object),
            "location": pd.Series(sites.location.repeat(horizon), dtype=object),
            "month_start": np.tile(first_days(plan.origin + np.arange(horizon)), len(sites.sku)),
            **{name: numbers[name][:, :horizon].ravel() for name in _NUMBERS},
        }
    )
