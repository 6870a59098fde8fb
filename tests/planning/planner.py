"""Helpers for tests of the planner's decisions."""

import numpy as np
import pandas as pd

from forecaster.history.codes import Codes
from forecaster.history.frames import snapshot_of
from forecaster.job import stages
from forecaster.job.in_memory import InMemory
from forecaster.settings.loading import build_settings
from tests.support import AS_OF, movements, movements_at

# Flat histories under this model make every expected number plain arithmetic.
PLAIN = {"forecast.policy": "classic", "forecast.model": "moving_average"}


def links(*rows):
    return pd.DataFrame(rows, columns=["old_sku", "new_sku", "date", "factor"]).astype(
        {"factor": float}
    )


def items(**by_sku):
    return pd.DataFrame([{"sku": sku, **values} for sku, values in by_sku.items()])


def noisy(level, months, seed=1):
    return np.random.default_rng(seed).poisson(level, months).tolist()


def by_month(forecast, column="quantity"):
    """Each SKU's forecast as a list."""
    return forecast.groupby("sku")[column].agg(lambda values: values.round(3).tolist()).to_dict()


class Plan:
    """The job's output without a database."""

    def __init__(self, histories, flags=PLAIN, as_of=AS_OF, **tables):
        located = isinstance(next(iter(histories)), tuple)
        rows = (movements_at if located else movements)(histories)
        snapshot = snapshot_of(rows, as_of, Codes(), **tables)
        store = InMemory(snapshot)
        stages.run(store, build_settings({"compute.workers": 1, **flags}))
        output = store.tables()
        self.skus = output.sku.set_index("sku")
        self.forecast = output.forecast
        self.months = by_month(self.forecast)
        self.cleaning = output.cleaning
        self.locations = output.location
        self.orders = output.orders.set_index(["sku", "location"] if located else "sku")
        self.alerts = output.alert
        self.warnings = " ".join(store.warnings)
