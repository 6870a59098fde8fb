"""What to order. Sales are a steady 10 a day, so that each sum can be done by hand."""

import json
import re
from datetime import timedelta

import pandas as pd
import pytest
from typer.testing import CliRunner

import forecaster
from forecaster.cli import app
from forecaster.errors import UsageError
from forecaster.settings.loading import build_settings
from forecaster.warehouse.checkup import Checkup
from forecaster.warehouse.output.set_overrides import set_overrides
from tests.import_support import run_import, write
from tests.planning.planner import PLAIN, Plan, items, links, noisy
from tests.run_support import assert_as_if_first
from tests.support import AS_OF, ROOT, movements, movements_at

STEADY = [310] * 24  # January has 31 days
TERMS = PLAIN | {"planning.lead_time_days": 10, "planning.review_days": 5}
LOST = TERMS | {"planning.unmet_demand": "lost"}


def day(number):
    return pd.Timestamp(AS_OF + timedelta(number))


def stock(*rows, columns=("sku", "on_hand", "backorders")):
    return pd.DataFrame([dict(zip(columns, row, strict=False)) for row in rows], columns=columns)


def stock_at(*rows):
    return stock(*rows, columns=("sku", "location", "on_hand", "lead_time_days", "service_level"))


def due(*rows):
    names = ("sku", "due_date", "quantity", "location")
    return stock(*((sku, day(number), *rest) for sku, number, *rest in rows), columns=names)


def plan_for(held, flags=TERMS, history=STEADY, **tables):
    return Plan(dict.fromkeys(held["sku"], history), flags, stock=held, **tables)


def test_the_order_covers_lead_time_and_review_period():
    plan = plan_for(
        stock(("A", 120), ("OWED", 120, 15), ("FULL", 200), ("OWN", 120)),
        items=items(A={"supplier": "Acme", "unit_cost": 2.5}, OWN={"review_days": 15}),
    )
    orders = plan.orders
    assert orders["order_quantity"].to_dict() == {"A": 30, "FULL": 0, "OWED": 45, "OWN": 130}
    assert orders["status"].to_dict() == {
        "A": "order",
        "FULL": "ok",
        "OWED": "order",
        "OWN": "order",
    }
    first = orders.loc["A"]
    assert (first["supplier"], first["order_value"]) == ("Acme", 75)
    assert (first["stockout_date"], first["arrival_date"]) == (day(12), day(10))
    assert orders["min_stock"].tolist() == plan.skus["min_stock"].tolist()
    assert orders.loc["OWED", "reason"] == (
        "Order 45. Demand through 2025-01-15 (lead time 10 days + review 5) should be 150, and 150 "
        "covers it at 95%. 150 - 120 on hand + 15 backordered = 45."
    )
    assert json.loads(first["projection"])["stock"][:6] == [120, 90, 60, 30, 20, 0]
    assert not plan.warnings


def test_only_deliveries_that_come_in_time_count():
    orders = plan_for(
        stock(*((sku, 100) for sku in ("SOON", "LATE", "BETWEEN", "OVERDUE", "ANCIENT"))),
        on_order=due(
            ("SOON", 3, 20), ("LATE", 15, 500), ("BETWEEN", 13, 500), ("OVERDUE", -4, 20),
            ("ANCIENT", -200, 20),
        ),
    ).orders  # fmt: skip
    wanted = {"SOON": 30, "LATE": 50, "BETWEEN": 30, "OVERDUE": 30, "ANCIENT": 50}
    assert orders["order_quantity"].to_dict() == wanted
    assert set(orders.index[orders["overdue_quantity"] > 0]) == {"OVERDUE", "ANCIENT"}
    for sku, words in {
        "LATE": "500 on order is due too late",
        "BETWEEN": "through 2025-01-13, the day before a delivery",
        "OVERDUE": "Chase the 20 overdue",
        "ANCIENT": "long overdue, which is not counted",
    }.items():
        assert words in orders.loc[sku, "reason"]


@pytest.mark.parametrize(("flags", "wanted"), [(TERMS, [120, 40, 160]), (LOST, [50, 0, 60])])
def test_lost_sales_are_not_made_up_but_backorders_are(flags, wanted):
    held = stock(("A", 30), ("B", 30), ("C", 0, 10))
    orders = plan_for(held, flags, on_order=due(("B", 8, 80))).orders
    assert orders["order_quantity"].tolist() == wanted
    assert orders["short_quantity"].tolist() == [70, 50, 110]
    assert set(orders["status"]) == {"short"}
    assert orders.loc["A", "stockout_date"] == day(3)
    assert min(json.loads(orders.loc["A", "projection"])["stock"][:4]) == (-60 if wanted[1] else 0)


@pytest.mark.parametrize("flags", [TERMS, LOST])
def test_every_reason_s_sum_is_right(flags):
    skus = [f"P{n}" for n in range(40)]
    held = stock(*((sku, n * 7 % 23 - 2, n % 3) for n, sku in enumerate(skus)))
    coming = due(*((sku, n % 20 - 3, n % 6) for n, sku in enumerate(skus * 2)))
    histories = {sku: noisy(n + 0.5, 24, n) for n, sku in enumerate(skus)}
    orders = Plan(histories, flags, stock=held, on_order=coming).orders
    assert 10 < (orders["order_quantity"] > 0).sum() < 40
    for reason, quantity in orders[["reason", "order_quantity"]].to_numpy():
        terms, result = re.search(r"95%\. (.*) = (-?\d+)\.", reason).groups()
        assert sum(map(int, re.findall(r"-?\d+", terms.replace("- ", "-")))) == int(result)
        assert quantity == max(int(result), 0)


def test_service_levels_by_class_item_and_location():
    histories = {("A", "N"): noisy(900, 24), ("A", "S"): noisy(900, 24), ("C", "N"): noisy(5, 24)}
    histories["OWN", "N"] = noisy(5, 24)
    plan = Plan(
        histories,
        TERMS | {"planning.service_levels": {"a": 99}},
        items=items(OWN={"service_level": 0.5}),
        stock=stock_at(("A", "N", 0), ("A", "S", 0, None, 80), ("C", "N", 0, 40), ("OWN", "N", 0)),
    )
    assert plan.skus["service_level"].to_dict() == {"A": 0.99, "C": 0.95, "OWN": 0.5}
    orders = plan.orders
    assert [re.search(r"at (\d+)%", text)[1] for text in orders["reason"]] == [
        "99",
        "80",
        "95",
        "50",
    ]
    for column in ("order_quantity", "min_stock"):
        assert orders.loc[("A", "N"), column] > orders.loc[("A", "S"), column] > 290
    assert orders.loc[("C", "N"), "arrival_date"] == day(40)
    with pytest.raises(UsageError, match="the classes are A, B and C"):
        build_settings({"planning.service_levels": {"X": 0.9}})


def test_minimum_quantities_and_packs():
    terms = items(
        PACK={"order_multiple": 12},
        BOTH={"min_order_quantity": 100, "order_multiple": 12},
        ENOUGH={"min_order_quantity": 100},
        YEARS={"min_order_quantity": 11_200},
    )
    held = stock(("PACK", 120), ("BOTH", 120), ("ENOUGH", 150), ("YEARS", 120))
    orders = plan_for(held, items=terms).orders
    assert orders["order_quantity"].tolist() == [108, 0, 36, 11_200]
    assert orders["status"].tolist() == ["order", "ok", "order", "check"]
    assert "With a minimum of 100 and packs of 12, that is 108." in orders.loc["BOTH", "reason"]
    assert "The order is 3 years of demand." in orders.loc["YEARS", "reason"]


def test_never_past_the_last_buy():
    ends = {"end_date": "2025-01-13"}
    terms = items(
        A=ends, PACK=ends | {"order_multiple": 20}, BIG=ends | {"min_order_quantity": 50},
        GONE={"end_date": "2025-01-05"}, LATE=ends,
    )  # fmt: skip
    held = stock(("A", 100), ("PACK", 100), ("BIG", 100), ("GONE", 80), ("LATE", 100))
    orders = plan_for(held, items=terms, on_order=due(("LATE", 40, 25))).orders
    assert orders["order_quantity"].to_dict() == {
        "A": 30,
        "BIG": 0,
        "GONE": 0,
        "LATE": 5,
        "PACK": 20,
    }
    assert orders.loc[["BIG", "PACK", "GONE"], "status"].tolist() == ["check", "check", "excess"]
    assert orders.loc["GONE", "excess_quantity"] == 30


def test_dead_and_excess_stock_have_a_value():
    histories = {"DEAD": [50] * 6 + [0] * 30, "OWED": [50] * 6 + [0] * 30, "MUCH": STEADY}
    orders = Plan(
        histories,
        TERMS,
        stock=stock(("DEAD", 7), ("OWED", 0, 3), ("MUCH", 5000)),
        items=items(DEAD={"unit_cost": 3}, MUCH={"unit_cost": 2}),
    ).orders
    assert orders["status"].to_dict() == {"DEAD": "dead", "MUCH": "excess", "OWED": "check"}
    assert orders["excess_value"].dropna().to_dict() == {"DEAD": 21, "MUCH": 2 * (5000 - 3720)}
    assert not orders["order_quantity"].any()
    assert orders["stockout_date"].isna().tolist() == [True, True, False]


@pytest.mark.parametrize("change", ["2024-12-01", "2025-01-04"])
def test_a_predecessor_s_stock_is_used_first(change):
    orders = Plan(
        {"OLD": STEADY},
        TERMS,
        stock=stock(("OLD", 50), ("NEW", 20)),
        supersessions=links(("OLD", "NEW", change, 2)),
    ).orders
    assert orders["order_quantity"].to_dict() == {"OLD": 0, "NEW": 180}
    assert "from the codes it replaces" in orders.loc["NEW", "reason"]
    assert orders.loc["OLD", ["status", "excess_quantity"]].tolist() == ["ok", 0]


def test_backorders_of_a_replaced_code_are_not_forgotten():
    old = Plan(
        {"OLD": STEADY},
        TERMS,
        stock=stock(("OLD", 0, 15), ("NEW", 20)),
        supersessions=links(("OLD", "NEW", "2024-12-01", 1)),
    ).orders.loc["OLD"]
    assert (old["status"], old["order_quantity"]) == ("check", 0)
    assert "call for 15 more" in old["reason"]


def test_a_failed_load_is_no_order_for_everything():
    histories = {"A": STEADY, "B": STEADY}
    empty = Plan(histories, TERMS, stock=stock())
    assert set(empty.orders["status"]) == {"unknown"}
    assert not empty.orders["order_quantity"].any()
    assert "no row for any SKU" in empty.warnings
    odd = Plan(histories, TERMS, stock=stock(("a ", -30), ("A", 10, -4), ("NEVER", 5)))
    assert odd.orders["order_quantity"].to_dict() == {"A": 150, "B": 0}
    for words in ("negative, and count as zero: 'A'", "row with 0: 'B'", "mistyped: 'NEVER'"):
        assert words in odd.warnings
    assert "backorders out of range" in odd.warnings
    assert Plan(histories).orders.empty
    assert "on_order is not used" in Plan(histories, on_order=due(("A", 1, 1))).warnings


BRANCHES = {("A", "N"): STEADY, ("A", "S"): [620] * 24}


def test_a_branch_that_could_supply_another():
    orders = Plan(BRANCHES, TERMS, stock=stock_at(("A", "n", 20), ("A", "S", 700))).orders
    north = orders.loc["A", "N"]
    assert (north["order_quantity"], north["transfer_from"], north["transfer_quantity"]) == (
        130,
        "S",
        100,
    )
    assert "S could supply 100 instead." in north["reason"]


def test_a_central_warehouse_holds_stock_for_the_branches():
    histories = {(sku, place): STEADY for sku in ("A", "MUCH") for place in "NS"}
    held = [(sku, place, 140) for sku, place in histories]
    held += [("A", "Hub", 5000), ("MUCH", "Hub", 5000), ("MUCH", "Hub 2", 5000)]
    orders = Plan(histories, TERMS, stock=stock_at(*held)).orders
    hub, spare = orders.loc["A", "Hub"], orders.loc["MUCH", "Hub 2"]
    assert (hub["status"], hub["excess_quantity"]) == ("ok", 0)
    assert "other locations may need 5,000 of its stock" in hub["reason"]
    assert orders.loc[("A", "N"), "transfer_from"] == "Hub"
    assert orders.loc["MUCH", "excess_quantity"].sum() == 10_000 - 2 * (3720 - 140)
    assert spare["status"] == "excess"
    assert spare["reason"].endswith("2,160 of its stock within a year. The other 2,840 is excess.")


def test_branches_share_one_last_buy():
    orders = Plan(
        BRANCHES,
        TERMS,
        stock=stock_at(("A", "N", 110), ("A", "S", 200), ("A", "Depot", 15)),
        items=items(A={"end_date": "2025-01-13"}),
    ).orders
    assert orders["order_quantity"].droplevel(0).to_dict() == {"N": 5, "S": 60, "Depot": 0}


def test_locations_on_one_side_only():
    central = Plan(BRANCHES, TERMS, stock=stock(("A", 400)), on_order=due(("A", 1, 20, "N"))).orders
    assert central["order_quantity"].to_dict() == {("A", ""): 30}
    bins = Plan({"A": STEADY}, TERMS, stock=stock_at(("A", "N", 100), ("A", "S", 20))).orders
    assert bins["order_quantity"].to_dict() == {"A": 30}
    held = stock_at(("A", "N", 100), ("A", "S", 200))
    shared = Plan(BRANCHES, TERMS, stock=held, on_order=due(("A", 1, 60))).orders
    assert shared["order_quantity"].tolist() == [30, 60]
    unstocked = Plan(BRANCHES, TERMS)
    assert unstocked.orders["min_stock"].tolist() == [100, 200]
    assert not unstocked.warnings


def test_the_python_function():
    result = forecaster.forecast(
        movements({"A": STEADY}), stock=stock(("A", 0)), on_order=due(("A", 0, 70)),
        as_of=AS_OF, model="moving_average",
    )  # fmt: skip
    assert result.orders[["location", "on_order"]].to_numpy().tolist() == [[None, 70]]
    assert result.orders["order_quantity"].item() == 307  # January, and 6 days of February


def test_the_python_function_takes_the_planning_settings():
    def order(**terms):
        return forecaster.forecast(
            movements({"A": STEADY}), stock=stock(("A", 30)), as_of=AS_OF, model="moving_average",
            lead_time_days=10, review_days=5, **terms,
        ).orders.iloc[0]  # fmt: skip

    backordered = order(service_level=90)
    lost = order(unmet_demand="lost", service_levels={"A": 0.99})
    assert (backordered["order_quantity"], lost["order_quantity"]) == (120, 50)
    assert "at 90%" in backordered["reason"]
    assert "at 99%" in lost["reason"]
    with pytest.raises(forecaster.ForecasterError, match="service_level"):
        order(service_level=100)


def test_through_import_and_a_database(warehouse, tmp_path):
    warehouse.put("movements", movements_at(BRANCHES | {("B", None): STEADY}))

    def load(table, text, *flags):
        run_import(warehouse.url, write(tmp_path, text), "--table", table, *flags)

    def shown():
        view = warehouse.view("forecast_orders_current").fillna({"location": "none"})
        return view[["sku", "location", "order_quantity"]].to_numpy().tolist()

    load("stock", "sku,location,on_hand\nA,N,60\nA,N,60\nA,S,250\n")  # two bins
    load("stock", "sku,on_hand\nB,100\n", "--add")
    load("on_order", "sku,location,due_date,quantity\nA,S,2025-01-03,20\n")
    override = {"sku": "A", "month_start": "2025-01-01", "quantity": 1860}
    warehouse.run(TERMS)
    assert shown() == [["A", "N", 30], ["A", "S", 30], ["B", "none", 50]]
    reports = ROOT / "sql" / "reports"
    listed = warehouse.query((reports / "orders_by_supplier.sql").read_text())
    assert listed["order_quantity"].sum() == 110
    assert len(warehouse.query((reports / "stock_by_location.sql").read_text())) == 3
    said = CliRunner().invoke(app, ["explain", "a", "--db", warehouse.url]).output
    assert "S: 7,440 in the next year; minimum stock 200." in said
    assert "N: Order 30. Demand through 2025-01-15" in said
    load("on_order", "sku,due_date,quantity\nB,2025-01-03,5\n")  # the other has been delivered
    set_overrides(warehouse.settings(), pd.DataFrame([override]))
    warehouse.run(TERMS, skus=["a"])
    # The override adds 150 and 300 to those days, and 1.645 tenths of that as safety stock.
    assert shown() == [["A", "N", 180 + 25], ["A", "S", 350 + 50], ["B", "none", 50]]
    warehouse.execute("DELETE FROM forecast_overrides")
    warehouse.run(TERMS)
    assert_as_if_first(warehouse, TERMS)
    load("on_order", "sku,due_date,quantity\n")
    assert warehouse.view("on_order").empty
    warehouse.execute("DELETE FROM stock")
    findings = list(Checkup(warehouse.settings(TERMS), AS_OF).findings())
    assert any(found.warning and "no order is proposed" in found.text for found in findings)
