"""Plans as a buyer gets them, through the public function alone, from sales with noise in them."""

import numpy as np
import pandas as pd

import forecaster
from tests.support import AS_OF, movements, movements_at


def sold(rates, seed=1):
    """Orders that come at random, at these monthly rates."""
    return np.random.default_rng(seed).poisson(rates)


def table(columns, *rows):
    return pd.DataFrame(rows, columns=columns.split())


def in_days(days):
    return pd.Timestamp(AS_OF) + pd.Timedelta(days=days)


def planned(histories, **arguments):
    """`histories` are by SKU, or by SKU and location."""
    located = isinstance(next(iter(histories)), tuple)
    rows = (movements_at if located else movements)(histories)
    return forecaster.forecast(rows, as_of=AS_OF, workers=1, **arguments)
