"""SQLite's lists by day give what its sums give, whatever a row holds."""

import random
import sqlite3
from contextlib import closing
from datetime import date

import numpy as np
import pytest

from forecaster.settings.loading import build_settings
from forecaster.warehouse.source import movements
from forecaster.warehouse.source.read import read_snapshot

CODES = ["A", "a ", 'q"\\,]', "é\n", "N\0L", "", None, 7, "7", 7.0, 0.5, 1234567890123456.0, b"A"]
DATES = [
    *("2024-01-31", "2024-01-31 09:15:00", "2024-01-31T23:59", "2024-01-31 x", "2024-01-31x"),
    *("2024-12-02", "2024-12-30 10:00", "2025-01-09", "2025-01-10", "2023-02-29", "2024-2-3"),
    *(20240229, 20240229.0, "20240301", 20241201101500, "31.01.2024", "31.01.2024 9:00", None),
    b"2024-01-31",
]
AMOUNTS = [
    3,
    -2,
    2.5,
    0.1 + 0.2,
    123456789.1234567,
    "4",
    " 4",
    "4.0",
    "4x",
    b"4",
    "1,5",
    "1e3",
    "x",
    None,
    1e15 + 2,
    1e999,
]


@pytest.mark.parametrize(
    "mapping",
    [
        {},
        {"sales_are_negative": True},
        {"date_format": "%d.%m.%Y", "decimal": ",", "sales_are_negative": True},
    ],
)
def test_lists_and_sums_agree(tmp_path, monkeypatch, mapping):
    draw = random.Random(0).choice
    places = ["North", "north", 5, None, 2.5, b"x"]
    rows = [(draw(CODES), draw(DATES), draw(AMOUNTS), draw(places)) for _ in range(6000)]
    with closing(sqlite3.connect(tmp_path / "ledger.db")) as db, db:
        db.execute("CREATE TABLE movements (sku, date, quantity, location)")
        db.executemany("INSERT INTO movements VALUES (?, ?, ?, ?)", rows)
    settings = build_settings(
        {"db": f"sqlite:///{tmp_path / 'ledger.db'}"},
        {"source": {"movements": {"max_bad_share": 1, **mapping}}},
    )
    listed = read_snapshot(settings, date(2025, 1, 10))
    monkeypatch.setattr(movements, "can_list", lambda db: False)
    summed = read_snapshot(settings, date(2025, 1, 10))

    assert "1234567890123456" in listed.sales.skus
    assert (listed.warnings, listed.last_movement) == (summed.warnings, summed.last_movement)
    for ours, theirs in (
        (listed.sales, summed.sales),
        (listed.located.totals, summed.located.totals),
    ):
        for name in ("skus", "row", "month"):
            assert getattr(ours, name).tolist() == getattr(theirs, name).tolist()
        np.testing.assert_allclose(ours.quantity, theirs.quantity, rtol=1e-14, atol=2e-6)
    np.testing.assert_allclose(listed.daily.net, summed.daily.net, rtol=1e-14, atol=2e-6)
