"""The views as a report writer meets them."""

import re

import pytest

from forecaster.warehouse.output.schema import VIEWS
from tests.support import ROOT, SEASON


def test_every_column_of_every_view_is_documented(warehouse):
    warehouse.sell({"A": [5] * 6})
    warehouse.run()
    sections = (ROOT / "docs" / "views.md").read_text(encoding="utf-8").split("\n## ")[1:]
    documented = {
        section.split()[0]: sorted(
            name
            for cell in re.findall(r"^\| (`.*?) \|", section, re.MULTILINE)
            for name in re.findall(r"`(\w+)`", cell)
        )
        for section in sections
    }
    assert documented == {name: sorted(warehouse.view(name).columns) for name in VIEWS}


def test_family_totals_are_the_sums_of_their_skus(warehouse):
    warehouse.sell({"A": SEASON * 3, "B": [10] * 12 + [20] * 12, "C": [50] * 30, "D": [4] * 5})
    items = {"sku": ["A", "B", "C"], "family": ["Pipes", "Pipes", "Clamps"]}
    warehouse.put("items", items | {"unit_price": [2, 3, None]})
    warehouse.run({"forecast.horizon": 14})
    warehouse.execute(
        "INSERT INTO forecast_overrides (sku, month_start, quantity)"
        " VALUES ('B', '2025-02-01', 300)"
    )
    skus = warehouse.view("forecast_current").pivot_table("quantity", "month_start", "sku")
    months = warehouse.view("forecast_family_month_current").fillna({"family": "none"})
    pipes = months.query("family == 'Pipes'")
    assert list(pipes["quantity"]) == pytest.approx(list(skus["A"] + skus["B"]))
    assert list(pipes["value"]) == pytest.approx(list(2 * skus["A"] + 3 * skus["B"]))
    assert list(pipes["share"]) == pytest.approx(list(pipes["quantity"] / skus.sum(axis=1).array))
    assert list(months.query("family == 'none'")["quantity"]) == list(skus["D"])
    assert list(pipes["year_ago_quantity"][:12]) == [sold + 20 for sold in SEASON]
    assert pipes["growth"].iloc[1] == pytest.approx((skus["A"].iloc[1] + 300) / 90 - 1)
    assert pipes["growth"][12:].isna().all()

    families = warehouse.view("forecast_family_current").set_index("family")
    year = pipes["quantity"][:12].sum()
    assert families.loc["Pipes"].to_dict() == pytest.approx(
        {
            "sku_count": 2,
            "sales_12m": 1440,
            "sales_previous_12m": 1320,
            "sales_share": 1440 / 2060,
            "sales_growth": 1440 / 1320 - 1,
            "forecast_quantity": year,
            "forecast_share": year / skus[:12].to_numpy().sum(),
            "forecast_growth": year / 1440 - 1,
        }
    )
