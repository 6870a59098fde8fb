"""Which events and drivers a SKU gets, and what of them a held-out test may see."""

import pickle
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.testing import assert_array_equal

from forecaster.history.codes import Codes
from forecaster.history.events import regressors_for
from forecaster.history.frames import snapshot_of
from forecaster.models.one_series.case import Case
from tests.support import AS_OF, ORIGIN, movements, series

SKUS = np.array(["A", "B", "C"], dtype=object)
FAMILIES = np.array(["Pipes", "Pipes", ""], dtype=object)


def known(**tables):
    frames = {name: pd.DataFrame(rows) for name, rows in tables.items()}
    snapshot = snapshot_of(movements({"A": [1]}), AS_OF, Codes(), **frames)
    return pickle.loads(pickle.dumps(regressors_for(snapshot, SKUS, FAMILIES)))


def prices(*rows, **scope):
    return [{"name": "price", "date": day, "value": value, **scope} for day, value in rows]


def test_events_add_up_across_scopes_and_others_get_nothing():
    assert known() is None
    a, b, c = known(
        events=[
            {"name": "Fair", "family": "PIPES", "start": "2024-11-20", "end": "2024-12-02"},
            {"name": "fair", "sku": "a", "start": "2025-02-01"},
            {"name": "tax", "sku": "A", "start": "2025-01-01", "shape": "Step first-order"},
        ]
    )
    assert [list(event.active(ORIGIN - 3, ORIGIN + 3)) for event in a.events] == [
        [0, 1, 1, 0, 1, 0],
        [0, 0, 0, 1, 1, 1],
    ]
    assert [event.first_order for event in a.events] == [False, True]
    assert [event.spans for event in b.events] == [((ORIGIN - 2, ORIGIN - 1),)]
    assert c is None


def test_the_narrowest_scope_of_a_driver_counts():
    rows = [("2024-12-01", 1)], [("2024-12-01", 2)], [("2024-12-01", 3)]
    found = known(
        drivers=prices(*rows[0], sku="A") + prices(*rows[1], family="Pipes") + prices(*rows[2])
    )
    assert [[list(d.values) for d in own.drivers] for own in found] == [[[1]], [[2]], [[3]]]


def test_weeks_are_averaged_the_past_holds_and_the_future_is_not_guessed():
    rows = [("2024-09-02", 4), ("2024-09-09", 6), ("2024-12-01", 7), ("2025-01-01", 8)]
    (price,) = known(drivers=prices(*rows, ("2025-03-01", 9)))[0].drivers
    assert_array_equal(
        price.between(ORIGIN - 5, ORIGIN + 3), [np.nan, 5, 5, 5, 7, 8, *[np.nan] * 2]
    )


def test_an_earlier_origin_sees_a_driver_only_as_far_ahead_as_it_is_known_now():
    days = pd.date_range("2023-01-01", periods=27, freq="MS")
    plan = pd.DataFrame({"name": "plan", "date": days, "value": range(27)})
    found = known(drivers=pd.concat([plan, plan[:23].assign(name="reading")]))
    now = replace(series(np.ones(24)), regressors=found[:1])
    for months in (0, 6):
        case = Case.of(now.before(months), 0)
        assert [driver.end - len(case) for driver in case.drivers] == [3, -1]
