import numpy as np
from pytest import approx

from forecaster.forecasting.ensemble.by_age import learn_by_age
from forecaster.forecasting.seasonality.shrinkage import NO_SEASONS
from tests.planning.planner import Plan
from tests.support import series

LIFE = np.array([20, 50, 80, *[100] * 7, 70, 30, *[0] * 30])


def launches(count, life=LIFE):
    rng = np.random.default_rng(0)
    return [rng.poisson(life[: 1 + n % 30] * rng.uniform(1, 9)) for n in range(count)]


def learned(histories):
    sales = series([1] * 36, *histories)
    return learn_by_age(sales, np.full(len(sales), ""), NO_SEASONS)


def test_a_launch_ramps_holds_and_ends_as_earlier_ones_did():
    path = learned(launches(90)).fit(series([0, 200, 500]), 16).forecast[0]
    assert path[1:4] == approx(1000, rel=0.25)
    assert path[-1] < 100


def test_age_counts_only_where_it_explains_something():
    assert learned(launches(90)).gain > 2
    assert learned(launches(90, np.full(40, 100))).gain == approx(1, abs=0.02)


def test_a_few_launches_teach_nothing():
    assert learned(launches(8)) is None


def test_the_blend_follows_it_where_lives_are_short():
    histories = {f"p{n}": sales for n, sales in enumerate(launches(60))}
    months = Plan(histories | {"old": [5] * 36, "X": LIFE[:2] * 10}, {}).months["X"]
    assert min(months[1:4]) > 700
    assert months[-1] < 300
