"""Older codes are each counted once, however many chains of supersessions lead from them."""

import tracemalloc
from datetime import date
from itertools import combinations

import pandas as pd
import pytest

from forecaster.history.codes import Codes
from forecaster.history.demand import prepare
from forecaster.history.frames import snapshot_of


def demand_of(skus, links, **tables):
    movements = pd.DataFrame({"sku": skus, "date": "2024-01-15", "quantity": 5})
    links = pd.DataFrame(links, columns=["old_sku", "new_sku", "factor"])
    return prepare(snapshot_of(movements, date(2024, 6, 1), Codes(), supersessions=links, **tables))


def test_factors_multiply_along_a_chain_and_add_up_between_chains():
    links = [("D", "C", 2), ("D", "B", 3), ("C", "B", 5), ("B", "A", 7), ("D", "E", 11)]
    demand = demand_of(list("ABCDEF"), links)
    assert demand.predecessors(0) == {1: 7, 2: 5 * 7, 3: (3 + 2 * 5) * 7}
    assert demand.predecessors(3) == demand.predecessors(5) == {}


def test_codes_that_are_each_replaced_by_every_later_one():
    skus = [f"P{number:02}" for number in range(22)]
    links = [(old, new, None) for old, new in combinations(skus, 2)]
    events = pd.DataFrame({"name": ["Fair"], "sku": "P00", "start": "2024-01-01"})
    tracemalloc.start()
    try:
        demand = demand_of(skus, links, events=events)
        factors = demand.predecessors(21)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert factors == pytest.approx(dict.fromkeys(range(21), 1.0))
    assert len(demand.catalogue.regressors[21].events) == 1
    assert peak < 10e6  # bytes; there are a million chains
