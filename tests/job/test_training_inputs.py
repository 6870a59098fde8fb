"""A later night of the month trains again only if something that training reads has changed."""

from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest

from forecaster.history.codes import Codes
from forecaster.history.frames import snapshot_of
from forecaster.inputs import OPTIONAL_TABLES
from forecaster.job import trained_state
from forecaster.job.training_inputs import training_digest
from tests.run_support import assert_as_if_first, post, stored
from tests.support import AS_OF, SEASON, movements, movements_at

TODAY = date(2025, 1, 20)
SALES = {"A": [5, 6, 7], "B": [0, 8, 9]}
VALUES = {
    "code": ("A", "B"),
    "text": ("one", "two"),
    "number": (1.0, 2.0),
    "date": ("2024-10-01", "2024-11-01"),
}


def snapshot(sales=SALES, running=(), **tables):
    now = pd.DataFrame(
        [(sku, date(2025, 1, 9), 4.0) for sku in running], columns=movements({}).columns
    )
    rows = pd.concat([movements(sales), now]) if running else movements(sales)
    return snapshot_of(rows, TODAY, Codes(), **{k: pd.DataFrame(v) for k, v in tables.items()})


def digest(*arguments, **options):
    return training_digest(snapshot(*arguments, **options))


def test_the_running_month_and_the_order_of_rows_do_not_count():
    out = [{"sku": "A", "date": "2024-11-03"}, {"sku": "B", "date": "2024-12-31"}]
    later = [{"sku": "A", "date": "2025-01-01"}, *reversed(out)]
    assert digest(running=["A", "AA"], stockouts=later) == digest(stockouts=out)


def test_any_change_to_a_complete_month_counts():
    others = [{"A": [5, 6, 8]}, {"A": [6, 5, 7]}, {"B": [8, 0, 9]}, {"C": [1]}]
    renamed = {"A": SALES["A"], "C": SALES["B"]}
    assert len({digest(), digest(renamed), *(digest(SALES | other) for other in others)}) == 6


@pytest.mark.parametrize("spec", OPTIONAL_TABLES, ids=lambda spec: spec.name)
def test_every_column_counts_but_those_of_today_s_stock(spec):
    row = {column.name: VALUES[column.kind][0] for column in spec.columns}
    rows = [row, *(row | {column.name: VALUES[column.kind][1]} for column in spec.columns)]
    digests = {digest(), *(digest(**{spec.name: [one]}) for one in rows)}
    assert len(digests) == (1 if spec.name in ("stock", "on_order") else len(rows) + 1)


def test_where_a_sale_was_made_counts_but_not_in_the_running_month():
    def located(*more, moved="North"):
        rows = movements_at({("B", "North"): [1, 2], ("B", "South"): [3, 4], ("C", moved): [5]})
        rows = pd.concat([rows, pd.DataFrame(more, columns=rows.columns)])
        return training_digest(snapshot_of(rows, AS_OF.replace(day=9), Codes()))

    assert located(("A", AS_OF, 1, "East")) == located() != located(moved="South")


def test_a_table_that_is_added_later_counts():
    assert (
        training_digest(replace(snapshot(), tables={"new": pd.DataFrame({"x": [1]})})) != digest()
    )


def test_a_later_night_reuses_the_training_and_shows_what_a_first_run_would(sqlite, monkeypatch):
    trainings, train = [], trained_state.train_ensemble

    def counted(*arguments):
        trainings.append(1)
        return train(*arguments)

    monkeypatch.setattr(trained_state, "train_ensemble", counted)
    rng = np.random.default_rng(0)
    sales = {f"P{i}": rng.poisson(np.multiply(SEASON * 3, (i + 1) / 10)) for i in range(22)}
    sales["P9"][20] *= 30
    sqlite.sell(sales)
    # NEW's first sale, below, moves the typical price, and with it the other SKUs' classes.
    prices = {"P0": 1.0, "NEW": 500.0}
    sqlite.put("items", {"sku": list(prices), "unit_price": list(prices.values())})
    first = sqlite.run()
    post(sqlite, "2025-01-01", {"P3": 5, "NEW": 2})
    sqlite.run(as_of=date(2025, 1, 2))
    assert len(trainings) == 1
    assert stored(sqlite)["cleaning"] == stored(sqlite)["history"] == {first.run_id}
    assert_as_if_first(sqlite, {}, date(2025, 1, 2))
    trainings.clear()
    post(sqlite, "2024-12-30", {"P3": 1})
    sqlite.run(as_of=date(2025, 1, 2))
    assert len(trainings) == 1
