"""Planted promotions and prices, and what a run publishes for them."""

import numpy as np
import pandas as pd
from numpy.testing import assert_allclose

from forecaster.months import first_day
from tests.support import ORIGIN, SEASON

MONTHS = 60


def level(seed, months=MONTHS, season=False):
    usual = np.resize(SEASON, months) if season else np.full(months, 100.0)
    return (usual * np.random.default_rng(seed).normal(1, 0.04, months)).round()


def promoted(values, months, times=2.0):
    """`months` count from the origin, so the past ones are negative."""
    values = values.copy()
    values[[month for month in months if month < 0]] *= times
    return values


def events(months, name="promo", **scope):
    return [{"name": name, "start": first_day(ORIGIN + month), **scope} for month in months]


def driver(name, values, first=-MONTHS, **scope):
    days = [first_day(ORIGIN + first + i) for i in range(len(values))]
    return pd.DataFrame({"name": name, "date": days, "value": values, **scope})


class Published:
    def __init__(self, warehouse, flags=None, **arguments):
        self.summary = warehouse.run(flags, **arguments)
        self.skus = warehouse.view("forecast_sku_current").set_index("sku")
        self.months = warehouse.view("forecast_current").set_index("sku")
        self.accuracy = warehouse.view("forecast_accuracy_current")
        chosen = self.accuracy.query("chosen == 1").set_index("sku")
        assert chosen["model"].to_dict() == self.skus["model"].to_dict()
        self.chosen = chosen

    def __getitem__(self, sku):
        return self.months.loc[sku, "quantity"].to_numpy()


def assert_lift(forecast, month, usual=100.0, rtol=0.08):
    assert_allclose(forecast, usual * np.where(np.isin(np.arange(12), month), 2, 1), rtol=rtol)
