"""Branches order for their own demand, and give only the stock that they can spare."""

import numpy as np
from pytest import approx

from tests.planning.buyer import planned, sold, table


def orders(*stock):
    """`stock` is (location, on hand, backorders). Each branch sells about 100 a month."""
    histories = {("A", row[0]): sold([100] * 36, seed) for seed, row in enumerate(stock)}
    held = table("location on_hand backorders", *stock).assign(sku="A")
    return planned(histories, stock=held).orders.set_index("location")


def test_a_branch_does_not_give_away_what_it_owes_its_customers():
    def offered(backorders):
        return orders(("Full", 1000, backorders), ("Empty", 0, 0)).loc["Empty", "transfer_quantity"]

    assert offered(backorders=0) > 100
    assert offered(backorders=830) == 0  # what is left is little more than its own need


def test_spare_stock_is_promised_once():
    empty = [(f"Empty {n}", 0, 0) for n in range(5)]
    lines = orders(("Full", 550, 0), *empty)
    assert set(lines["transfer_from"].dropna()) == {"Full"}
    assert lines["order_quantity"].sum() > 550  # so there is not enough for all
    assert 100 < lines["transfer_quantity"].sum() <= 550 - lines.loc["Full", "min_stock"]


def test_a_branch_s_orders_follow_its_share_as_it_changes():
    """The coast sells in summer and the hills in winter, so January says little of the year."""
    winter = np.cos(np.arange(48) * np.pi / 6)
    histories = {
        ("A", "Hills"): sold(200 + 150 * winter, 1),
        ("A", "Coast"): sold(200 - 150 * winter, 2),
    }
    empty = table("sku location on_hand", ("A", "Hills", 0), ("A", "Coast", 0))
    plan = planned(histories, stock=empty, lead_time_days=358)
    lines, months = plan.orders.set_index("location"), plan.locations.groupby("location")
    january, year = months["quantity"].first(), months["quantity"].sum()
    assert january["Hills"] > 1.5 * january["Coast"]
    assert lines["demand_12m"].to_dict() == approx(year.to_dict(), rel=0.02)
    order = lines["order_quantity"]
    assert order["Hills"] == approx(order["Coast"], rel=0.3)
