"""What policy `auto` learns from a catalogue, and that it never learns from the future."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pandas.testing import assert_frame_equal
from pytest import approx
from scipy import stats

import forecaster
from forecaster.forecasting.ensemble.launch_prior import launch_prior
from forecaster.forecasting.seasonality.shrinkage import NO_SEASONS, learn_seasonality
from forecaster.history.codes import Codes
from forecaster.history.demand import prepare
from forecaster.history.frames import snapshot_of
from forecaster.job import stages
from forecaster.job.in_memory import InMemory
from forecaster.job.serialise import from_json, to_json
from forecaster.job.trained_state import TrainedState, train
from forecaster.models import bass
from forecaster.months import first_day
from forecaster.settings.loading import build_settings
from forecaster.uncertainty.distribution import quantile
from tests.support import AS_OF, ORIGIN, SEASON, movements, series

SETTINGS = build_settings({"compute.workers": 1})


def simulated(size=150, months=60, seed=0):
    """Seasonal counts around a wandering level."""
    rng = np.random.default_rng(seed)
    level = rng.lognormal(3.5, 0.8, (size, 1)) * np.exp(
        rng.normal(0, 0.04, (size, months)).cumsum(1)
    )
    sales = rng.poisson(
        level * np.resize(SEASON, months) / 100 * rng.gamma(30, 1 / 30, level.shape)
    )
    return {f"s{number:03}": row.astype(float) for number, row in enumerate(sales)}


def demand_of(histories):
    return prepare(snapshot_of(movements(histories), AS_OF, Codes()))


def outcome_at(histories, origin):
    class Kept(InMemory):
        def write(self, chunk, total):
            self.outlooks = chunk.outlooks

    store = Kept(snapshot_of(movements(histories), first_day(origin), Codes()))
    stages.run(store, SETTINGS)
    return store.outlooks


def mean_of(outlooks):
    return outlooks.final.demand[:, :12]


def bands_of(outlooks):
    return outlooks.final.bands(12)


@cache
def a_year_ago():
    return outcome_at(simulated(), ORIGIN - 12)


def with_another_last_year(histories):
    rng = np.random.default_rng(9)
    return {sku: [*row[:-12], *rng.integers(1, 900, 12)] for sku, row in histories.items()}


def test_data_after_an_origin_changes_nothing_forecast_at_it():
    other = outcome_at(with_another_last_year(simulated()) | {"z-new": [80] * 7}, ORIGIN - 12)
    assert_array_equal(mean_of(other), mean_of(a_year_ago()))
    assert_array_equal(bands_of(other)["upper_95"], bands_of(a_year_ago())["upper_95"])
    assert_frame_equal(other.forecast.accuracy, a_year_ago().forecast.accuracy)


def test_published_accuracy_comes_from_months_that_nothing_was_learned_on():
    real, other = (
        outcome_at(h, ORIGIN) for h in (simulated(), with_another_last_year(simulated()))
    )
    assert_array_equal(real.forecast.held_out, other.forecast.held_out)
    assert not np.allclose(mean_of(real), mean_of(other), rtol=0.1)


def test_the_blend_beats_the_baselines_and_its_bands_hold():
    outcome, sales = a_year_ago(), np.array(list(simulated().values()))
    actual, before = sales[:, -12:], sales[:, -24:-12]

    def error(forecast):
        return np.sqrt(((forecast - actual) ** 2).mean(axis=1)).sum()

    assert error(mean_of(outcome)) < 0.95 * min(error(before), error(before.mean(axis=1)[:, None]))
    inside = (bands_of(outcome)["lower_80"] <= actual) & (actual <= bands_of(outcome)["upper_80"])
    assert inside.mean() == approx(0.8, abs=0.06)
    assert (actual > bands_of(outcome)["upper_95"]).mean() < 0.05
    stock = outcome.final.quantile(ORIGIN - 12, ORIGIN - 9, 0.9)
    assert (actual[:, :3].sum(axis=1) <= stock).mean() == approx(0.9, abs=0.06)


def test_each_sku_has_its_weights_and_the_case_studys_indices():
    trials = a_year_ago().forecast.accuracy
    assert_allclose(trials.groupby("row")["weight"].sum(), 1)
    assert set(trials.query("chosen == 1")["model"]) == {"combination"}
    assert trials.query("model == 'gompertz'")["theil_t"].between(0, 1).sum() == 150


def test_what_is_learned_survives_as_plain_data():
    state = train(demand_of(simulated(30)), SETTINGS)
    again = from_json(TrainedState, to_json(state))
    assert_array_equal(
        again.ensemble.learned.pooled.network.inner, state.ensemble.learned.pooled.network.inner
    )
    assert to_json(again) == to_json(state)


def test_one_sku_gets_the_full_runs_numbers_from_what_it_learned(warehouse):
    warehouse.sell(simulated(30))
    warehouse.run()
    full = warehouse.view("forecast_current").drop(columns="run_id")
    warehouse.execute("DELETE FROM movements WHERE sku <> 's007'")
    warehouse.run(skus=["s007"])
    assert_frame_equal(warehouse.view("forecast_current").drop(columns="run_id"), full, rtol=1e-7)


def test_a_new_sku_borrows_its_familys_season():
    winter = {f"w{n}": np.roll(row, 6) for n, row in enumerate(simulated(8, seed=1).values())}
    histories = simulated(8) | winter | {"new summer": [50] * 3, "new winter": [50] * 3}
    families = ["winter" if "w" in sku.removeprefix("new") else "summer" for sku in histories]
    items = pd.DataFrame({"sku": list(histories), "family": families})
    forecast = forecaster.forecast(movements(histories), items, as_of=AS_OF).forecast
    summer, winter = (
        forecast.query(f"sku == 'new {n}'")["quantity"].to_numpy() for n in ("summer", "winter")
    )
    assert summer[6] > 1.25 * summer[1]
    assert winter[0] > 1.25 * winter[7]


def test_the_catalogue_teaches_how_its_parts_run_out():
    rng = np.random.default_rng(3)
    life = np.concatenate([[100] * 14, 100 * 0.7 ** np.arange(1, 60)])
    histories = {f"p{n}": rng.poisson(life[: 16 + n % 50]) for n in range(150)} | {"old": [9] * 70}
    histories["X"] = rng.poisson(life[:13])
    taught, alone = (
        forecaster.forecast(movements(h), as_of=AS_OF, workers=1).forecast.query("sku == 'X'")[
            "quantity"
        ]
        for h in (histories, {key: histories[key] for key in ("X", "old")})
    )
    assert alone.iloc[6] > 80
    assert taught.iloc[6] < 50


def test_earlier_launches_place_a_new_ones_peak():
    def life(p, q, months):
        return bass.monthly_sales(np.array([5000.0]), np.array([p]), np.array([q]), months)[0]

    young = series(life(0.004, 0.3, 5) * [1.2, 0.8, 1.1, 0.9, 1.0])
    peaks = []
    for p, q in ((0.004, 0.3), (0.001, 0.08)):
        earlier = series(*[[0] * 9 + list(life(p, q, 60))] * 40)
        prior = launch_prior(earlier, np.full(40, ""), NO_SEASONS)
        fit = bass.like_earlier_launches(replace(young, launch_prior=prior[None]), 80)
        peaks.append(5 + fit.forecast.argmax())
    assert peaks[0] == approx(14, abs=3)
    assert peaks[1] > 30


@pytest.mark.parametrize("level", [0.025, 0.5, 0.9, 0.999])
def test_count_quantiles_agree_with_scipy(level):
    mean, variance = np.array([0.05, 0.7, 3.0, 14.0]), np.array([0.2, 0.8, 40.0, 900.0])
    expected = stats.nbinom.ppf(level, mean**2 / (variance - mean), mean / variance)
    assert_array_equal(quantile(mean, variance, level, np.ones(4, bool)), expected)


@pytest.mark.parametrize("effect", [0.0, 0.8])
def test_working_days_count_only_where_the_catalogue_shows_it(effect):
    months = pd.period_range("2020-01", "2024-12", freq="M")
    weekdays = np.array([len(pd.bdate_range(m.start_time, m.end_time)) for m in months])
    usual = months.days_in_month.to_numpy() * 5 / 7
    sales = np.array(list(simulated().values())) * (1 + effect * (weekdays / usual - 1))
    learned = learn_seasonality(series(*sales), np.full(150, ""))
    assert learned.weekday_effect == approx(effect, abs=0.2)


def test_parts_that_sold_once_do_not_narrow_other_slow_movers_stock():
    histories = {f"once{n}": [3] + [0] * 29 for n in range(210)}
    histories |= {"slow": [0, 2, 0, 0, 0, 1, 0, 0, 3, 0] * 4, "constant": [50] * 40}
    result = forecaster.forecast(movements(histories), as_of=AS_OF, workers=1)
    assert result.skus.set_index("sku").loc["slow", "min_stock"] >= 2
    constant = result.forecast.query("sku == 'constant'")
    assert ((constant["lower_95"] <= 50) & (constant["upper_95"] >= 50)).all()
