"""A successor counts on its old code's deliveries only if they will come in time."""

from pytest import approx

from tests.planning.buyer import in_days, planned, sold, table


def test_an_old_code_s_delivery_counts_only_if_it_comes_in_time():
    """The lead time is 30 days. Each old code but the first has 60 on order."""
    due = {"none": None, "soon": 10, "far off": 200, "long overdue": -200}
    old, new = sold([100] * 30, 1), sold([100] * 6, 2)
    histories = {f"old {case}": [*old, *[0] * 6] for case in due} | dict.fromkeys(due, new)
    plan = planned(
        histories,
        supersessions=table(
            "old_sku new_sku date", *((f"old {case}", case, "2024-07-01") for case in due)
        ),
        stock=table("sku on_hand", *((sku, 0) for sku in histories)),
        on_order=table(
            "sku due_date quantity",
            *((f"old {case}", in_days(days), 60) for case, days in due.items() if days),
        ),
    )
    order = plan.orders.set_index("sku")["order_quantity"]
    assert order["none"] > 100
    assert order["soon"] == approx(order["none"] - 60, abs=5)
    assert order["far off"] == approx(order["none"], abs=5)
    assert order["long overdue"] == approx(order["none"], abs=5)
