"""What holds for every outlook, tried on seeded random shops."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal

from forecaster import pipeline
from forecaster.arrays import group_totals
from forecaster.uncertainty.bands import BAND_LEVELS
from forecaster.warehouse.output.set_overrides import set_overrides
from tests.outlook.shop import random_shop


@pytest.fixture(scope="module", params=range(6))
def found(request):
    shop = random_shop(request.param)
    return shop, *shop.chunk()


def moments(outlook, count, seed=0):
    """(row, count), in order, from the running month's 1st to five years on. Most are near."""
    days = 1800 * np.random.default_rng(seed).random((len(outlook.demand), count)) ** 4
    return outlook.days.origin + np.sort(days) / 30


def test_windows_add_up(found):
    outlooks, sites = found[1].outlooks, found[1].sites
    for outlook in (outlooks.opening, outlooks.statistical, outlooks.final, sites.final):
        cuts = moments(outlook, 9)
        parts = outlook.expected(cuts[:, :-1], cuts[:, 1:])
        assert_allclose(parts.sum(axis=1), outlook.expected(cuts[:, 0], cuts[:, -1]), atol=1e-6)
        assert parts[cuts[:, :-1] >= outlook.days.now].min() > -1e-9
        # Day by day, they add up to the months that are published.
        origin, days = outlook.days.origin, outlook.days.after(np.arange(130))
        cuts = np.r_[origin, days[days <= origin + 3]][None]
        by_day = outlook.expected(cuts[:, :-1], cuts[:, 1:]).sum(axis=1)
        assert_allclose(by_day, outlook.demand[:, :3].sum(axis=1), atol=1e-6)


def test_locations_add_up(found):
    _, chunk, tables = found
    sites = chunk.sites
    assert len(sites.sku) > len(chunk.outlooks.rows)
    for name in ("statistical", "final"):
        skus = getattr(chunk.outlooks, name)
        cuts = moments(skus, 6)
        own = getattr(sites, name).expected(cuts[sites.sku, :-1], cuts[sites.sku, 1:])
        wanted = skus.expected(cuts[:, :-1], cuts[:, 1:])[sites.sku]
        assert_allclose(group_totals(own, sites.sku), wanted, atol=1e-6)
    parts, totals = (
        table.groupby(["sku", "month_start"])["quantity"].sum()
        for table in (tables.location, tables.forecast)
    )
    assert_allclose(parts, totals, atol=1e-9)


def test_quantiles_rise_with_the_level_and_chances_undo_them(found):
    outlook = found[1].sites.final
    begin, end = outlook.days.now + moments(outlook, 2).T - outlook.days.origin
    levels = np.linspace(0.02, 0.98, 25)
    quantiles = np.array([outlook.quantile(begin, end, level) for level in levels])
    assert quantiles.min() >= 0
    assert np.diff(quantiles, axis=0).min() > -1e-9
    high = outlook.quantile(begin, end, 0.9)
    assert (outlook.chance(begin, end, high + 1e-6) > 0.9 - 1e-3).all()
    assert (outlook.chance(begin, end, high - 1e-3) < 0.9 + 1e-3).all()


def test_lead_time_demand_never_exceeds_the_demand_left_before_an_end_date(found):
    skus = found[2].sku.dropna(subset="end_date")
    assert len(skus) == 5
    assert (skus["lead_time_demand"] <= skus["remaining_demand"]).all()
    assert (skus["min_stock"] <= skus["last_buy"]).all()


@pytest.mark.parametrize("horizon", [1, 50])
def test_no_number_depends_on_the_horizon(found, horizon):
    shop, _, usual = found
    other = shop.chunk({"forecast.horizon": horizon})[1]
    last = min(tables.forecast["month_start"].max() for tables in (usual, other))

    def comparable(frame):
        if "month_start" in frame:
            frame = frame[frame["month_start"] <= last].reset_index(drop=True)
        # Of a SKU, these two tell of the months that are shown.
        return frame.drop(columns=["reason", "factors"]) if "factors" in frame else frame

    for name, frame in vars(usual).items():
        assert_frame_equal(comparable(frame), comparable(getattr(other, name)), check_exact=True)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_month_s_quantile_is_its_published_band_edge(warehouse, monkeypatch, seed):
    shop, chunks, formatted = random_shop(seed), [], pipeline.result_tables
    monkeypatch.setattr(pipeline, "result_tables", lambda c: chunks.append(c) or formatted(c))
    for name, rows in shop.tables.items():
        warehouse.put(name, rows)
    set_overrides(warehouse.settings(), shop.overrides)
    warehouse.run(shop.flags | {"feed.check": False}, shop.today)
    (chunk,) = chunks
    skus, sites = chunk.outlooks.panel.skus, chunk.sites
    pairs = list(zip(skus[sites.sku], sites.location, strict=True))
    assert warehouse.view("forecast_current")["overridden"].sum() > 15
    for view, key, rows, outlook in (
        ("forecast_current", ["sku"], skus, chunk.outlooks.final),
        ("forecast_location_current", ["sku", "location"], pairs, sites.final),
    ):
        shown = warehouse.view(view).pivot(index=key, columns="month_start").loc[rows]
        starts = outlook.days.origin + np.arange(12)[None]
        assert_allclose(shown["quantity"], outlook.expected(starts, starts + 1), atol=1e-4)
        for edge, level in BAND_LEVELS.items():
            wanted = outlook.quantile(starts, starts + 1, level)
            assert_allclose(shown[edge], wanted, rtol=1e-4, atol=1e-4, err_msg=edge)
