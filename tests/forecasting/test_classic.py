import json
from dataclasses import replace

import numpy as np
import pytest
from pandas.testing import assert_frame_equal
from pytest import approx

import forecaster
from forecaster.job import stages
from forecaster.models import bass
from forecaster.models.registry import MODELS
from tests.support import AS_OF, SEASON, movements, muffler

LAUNCH = bass.monthly_sales(np.array([4000.0]), np.array([0.004]), np.array([0.15]), 24)[0].round()
CATALOGUE = {
    "old": muffler("2P")[:60],
    "seasonal": SEASON * 4,
    "new": LAUNCH,
    "short": [7, 9, 8],
    "sparse": [0, 0, 0, 8, 0] * 6,
    "dead": SEASON + [0] * 24,
}


def classic(histories=CATALOGUE, **options):
    return forecaster.forecast(movements(histories), as_of=AS_OF, policy="classic", **options)


def test_each_phase_takes_its_route():
    tried = classic().accuracy.groupby("sku")["model"].agg(set).to_dict()
    established = {"gompertz", "holt_winters_add", "holt_winters_mul"}
    assert tried == {
        "old": established,
        "seasonal": established,
        "new": {"bass_k"},
        "short": {"ses", "moving_average"},
        "sparse": {"tsb", "moving_average"},
        "dead": {"zero"},
    }


def test_the_model_with_the_least_held_out_error_is_chosen():
    old = classic().accuracy.query("sku == 'old'")
    assert old.loc[old["mse"].idxmin(), "chosen"] == 1 == old["chosen"].sum()


def test_indices_come_from_months_the_fit_did_not_see():
    step = classic({"step": [10] * 36 + [30] * 12}).accuracy
    assert step["mean_error"].to_numpy() == approx(-20, abs=0.5)
    assert set(step["months"]) == {12}


def test_with_no_bass_curve_the_bounded_fit_takes_over_and_says_so():
    rising = np.exp(0.004 * np.arange(16.0) ** 2 + 0.05 * np.arange(16)) * 20
    sku = classic({"steady": [5] * 40, "new": rising}).skus.set_index("sku").loc["new"]
    assert (sku["model"], sku["failed"]) == ("bass", 0)
    assert "Could not use bass_k: sales show no turning point" in sku["reason"]


def test_a_forced_model_is_used_where_it_can_be():
    result = classic(model="holt_winters_add")
    models = result.skus.set_index("sku")["model"]
    assert list(models[["old", "new", "dead"]]) == ["holt_winters_add", "holt_winters_add", "zero"]
    assert "needs 24 months" in result.skus.set_index("sku").loc["short", "fallback"]
    chosen = result.accuracy.query("sku == 'old'")["parameters"].item()
    assert set(json.loads(chosen)) == {"alpha", "beta", "gamma"}


@pytest.mark.parametrize(
    ("fault", "said", "failed"),
    [("raise", "ZeroDivisionError", 1), (np.nan, "not a number", 1), (7e7, "10 times", 0)],
)
def test_a_bad_fit_falls_back_for_that_sku_alone(monkeypatch, fault, said, failed):
    sound = MODELS["ses"].forms[0]

    def faulty(series, horizon):
        fit, hit = sound(series, horizon), series.values.max(axis=1) == muffler("2P").max()
        if hit.any():
            fit.forecast[hit] = 1 / 0 if fault == "raise" else fault
        return fit

    before = classic(model="ses")
    monkeypatch.setitem(MODELS, "ses", replace(MODELS["ses"], forms=(faulty,)))
    after = classic(model="ses")
    old = after.skus.set_index("sku").loc["old"]
    assert old["model"] != "ses"
    assert said in old["reason"]
    assert old["failed"] == failed == after.skus["failed"].sum()
    assert after.forecast.query("sku == 'old'")["quantity"].between(1, 100).all()
    assert_frame_equal(*(r.forecast.query("sku != 'old'") for r in (before, after)))


def test_workers_do_not_change_the_numbers(monkeypatch):
    monkeypatch.setattr(stages, "CHUNK", 2)
    assert_frame_equal(classic(workers=1).forecast, classic(workers=2).forecast, check_exact=True)
