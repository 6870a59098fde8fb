"""What is bought, held and forecast for parts at the end of their lives."""

import numpy as np
import pandas as pd
import pytest

from tests.planning.buyer import planned, sold, table

LIFE = np.diff(800_000 * np.exp(-8 * np.exp(-0.06 * np.arange(120))))  # it peaks in its third year
FADING = {f"{age} months old": sold(LIFE[:age], age) for age in (95, 98, 101, 104)}


def with_an_end(plan):
    skus = plan.skus.set_index("sku").dropna(subset="last_buy")
    assert len(skus) >= 2
    return skus


def test_the_last_buy_allows_for_an_estimated_end_that_comes_a_year_late():
    estimated = with_an_end(planned(FADING))

    def if_the_end_were_fixed(months_later):
        month = pd.to_datetime(estimated["end_of_life_month"])
        last_days = month + pd.offsets.MonthEnd(1 + months_later)
        ends = table("sku end_date", *last_days.items())
        return with_an_end(planned(FADING, items=ends))["last_buy"][estimated.index]

    on_time, late = if_the_end_were_fixed(0), if_the_end_were_fixed(12)
    assert (late > 1.1 * on_time).all()
    assert (estimated["last_buy"] > (on_time + late) / 2).all()


@pytest.mark.parametrize("service_level", [0.5, 0.95])
def test_minimum_stock_is_never_more_than_the_last_buy(service_level):
    """Even if the part will be gone long before another order could arrive."""
    steady = {"ends soon": sold([40] * 36), "slow, and ends soon": sold([0.8] * 36)}
    ends = table("sku end_date", *((sku, "2025-03-15") for sku in steady))
    plan = planned(FADING | steady, items=ends, lead_time_days=1095, service_level=service_level)
    skus = with_an_end(plan)
    assert (skus["min_stock"] <= skus["last_buy"]).all()
    assert (skus["min_stock"] > 0.8 * skus["remaining_demand"] - 1).all()


def test_a_part_that_may_still_sell_is_not_forecast_at_nothing():
    """Only a dormant part is. For the others, a sale in fifty years would be as good as none."""
    silent = {f"sold once, {n} months ago": [1, *[0] * n] for n in (14, 18, 22)}
    faded = {f"faded {n} months ago": [*sold(np.linspace(60, 2, 30), n), *[0] * n] for n in (6, 9)}
    plan = planned(silent | faded | {"steady": sold([40] * 48)})
    may_sell = plan.skus.query("phase != 'dormant'")["sku"]
    assert set(silent) <= set(may_sell)
    assert (plan.forecast.groupby("sku")["quantity"].sum()[may_sell] > 1 / 50).all()
