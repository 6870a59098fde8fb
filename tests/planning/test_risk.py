"""Safety stock fits the time that it must last."""

import numpy as np

from tests.planning.buyer import planned, sold, table


def test_an_order_s_margin_is_that_of_its_own_window():
    """A week's demand is less sure than a month's, and good and bad months partly cancel out."""
    history = sold(np.random.default_rng(3).gamma(9, 300 / 9, 48))
    windows = {"WEEK": 7, "MONTH": 30, "HALF YEAR": 182}
    plan = planned(
        dict.fromkeys(windows, history),
        items=table("sku lead_time_days", *windows.items()),
        stock=table("sku on_hand", *((sku, 0) for sku in windows)),
        review_days=0,
        policy="classic",
        model="mean",
    )
    skus, order = plan.skus.set_index("sku"), plan.orders.set_index("sku")["order_quantity"]
    margin = order / skus["lead_time_demand"] - 1
    assert margin["WEEK"] > 1.2 * margin["MONTH"]
    assert margin["MONTH"] > 1.2 * margin["HALF YEAR"] > 0
    # With an empty shelf and no review period, the order is the minimum stock, but for a day.
    assert abs(order["HALF YEAR"] / skus.loc["HALF YEAR", "min_stock"] - 1) < 0.03


def test_a_level_that_wanders_does_not_average_out_over_a_year():
    """If the level has moved, every month misses on the same side."""
    steps = np.random.default_rng(4).normal(0, 0.08, (8, 48))
    histories = {f"P{n}": sold(100 * np.exp(row.cumsum()), n) for n, row in enumerate(steps)}
    plan = planned(histories, lead_time_days=365, service_level=0.9)
    skus, months = plan.skus.set_index("sku"), plan.forecast.set_index("sku")
    safety_stock = skus["min_stock"] - skus["lead_time_demand"]
    monthly = months["upper_80"] - months["quantity"]  # each month's own safety stock at 90%
    if_independent = np.sqrt((monthly**2).groupby("sku").sum())
    if_in_step = monthly.groupby("sku").sum()
    assert (safety_stock > 1.4 * if_independent).all()
    assert (safety_stock < 1.1 * if_in_step).all()
