"""`forecaster explain` under policy `auto`. The report's sheets say the same."""

import math
import re
from dataclasses import replace

import pytest
from typer.testing import CliRunner

from forecaster.cli import app
from forecaster.explanations.explain import explain
from forecaster.explanations.reasons import model_title
from forecaster.warehouse.output.read_views import open_published
from forecaster.warehouse.output.sku_lookup import read_sku
from tests.report.sample import KINDS, data_file


def said(published, sku):
    done = CliRunner().invoke(app, ["explain", sku, "--db", published.url])
    assert done.exit_code == 0
    return " ".join(done.output.split())


def test_a_blend_names_its_leaders_and_accounts_for_the_rest(published):
    text = said(published, "DECLINING")
    tried = (
        published.view("forecast_accuracy_current").query("sku == 'DECLINING'").set_index("model")
    )
    members = tried.loc[(tried["weight"] > 0) & (tried["chosen"] == 0), "weight"]
    weights = text.partition("The weights are: ")[2].partition(". ")[0].split("; ")
    assert f"{model_title(members.idxmax())}, {members.max():.0%}" in weights
    assert len(weights) == 5
    assert weights[-1].startswith(f"{len(members) - 4} others together")
    assert abs(sum(int(re.search(r"(\d+)%$", part)[1]) for part in weights) - 100) <= 2
    assert tried.loc["moving_average", "weight"] > 0  # a member, and a baseline all the same
    assert "the 12-month mean missed by" in text
    assert "cycle peaked in" in text
    assert [model for model in tried.index if model_title(model) == model] == []


def test_cleaned_months_are_told(published):
    assert re.search(r"2023-06 sold 900 and was counted as \d\d: one-off", said(published, "SPIKE"))
    assert re.search(r"2024-08 sold 2 and was counted as [56]\d: out of", said(published, "SHORT"))
    assert "No month needed cleaning." in said(published, "MATURE")


def test_a_sku_yet_to_launch_is_told_from_its_first_month(published):
    text = said(published, "UNLAUNCHED")
    assert " in 2025-03; with 80% confidence" in text
    assert "missed by" not in text


def test_a_borrowed_season_is_not_passed_off_as_the_skus_own(published):
    with open_published(published.settings()) as db:
        rows = read_sku(db, "MATURE")
    assert len(explain(rows)["Season"]) == 1
    assert "borrowed" in explain(replace(rows, sku={**rows.sku, "age_months": 6}))["Season"][1]


def test_the_report_says_what_explain_does(published, report):
    sheets = {s["sku"]: s for n in (0, 1) for s in data_file(report, f"sheets-{n}")}
    with open_published(published.settings()) as db:
        for sku in [*KINDS, "UNLAUNCHED"]:
            assert sheets[sku]["words"] == explain(read_sku(db, sku))


def test_the_factors_that_are_told_multiply_to_the_forecast(published):
    forecast = published.view("forecast_current").set_index(["sku", "month_start"])
    reasons = published.view("forecast_sku_current").set_index("sku")["reason"]
    for sku in ["MATURE", "DECLINING", "NEW", "SPARSE", "SHORT", "SUCCESSOR"]:
        told = re.findall(r"(\d{4}-\d\d): (level [^=]*)=", said(published, sku))
        assert len(told) == 1 + 12
        assert told[0][1] in reasons[sku]
        for month, terms in told:
            product = math.prod(map(float, re.findall(r"[\d.]+", terms)))
            expected = forecast.loc[(sku, f"{month}-01"), "statistical_quantity"]
            assert product == pytest.approx(expected, rel=0.005)
    assert "x lift 2.00 =" in said(published, "SHORT")
    assert "overridden with 777" in said(published, "MATURE")
    assert " x trend " not in said(published, "DORMANT") + said(published, "UNLAUNCHED")


@pytest.mark.parametrize(
    ("quantity", "band", "begins"),
    [
        (0.01, (0, 0.01), "Less than one unit over the next 12 months."),
        (0.2, (0, 0.2), "Most likely no sales in 2025-01."),
        (0.5, (0.5, 0.5), "0.5 in 2025-01"),  # half a tonne, every month
    ],
)
def test_a_fraction_of_a_unit_is_not_told_as_a_sale(published, quantity, band, begins):
    with open_published(published.settings()) as db:
        rows = read_sku(db, "SPARSE")
    numbers = {"quantity": quantity, "lower_80": band[0], "upper_80": band[1]}
    rows = replace(rows, forecast=[{**row, **numbers} for row in rows.forecast])
    assert explain(rows)["Forecast"][0].startswith(begins)
