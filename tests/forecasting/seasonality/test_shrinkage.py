import numpy as np
from numpy.testing import assert_allclose

from forecaster.forecasting.seasonality.shrinkage import learn_seasonality
from forecaster.models.season import moving_average_indices
from tests.support import series

SUMMER = 1 + 0.4 * np.sin(2 * np.pi * (np.arange(12) - 3) / 12)
WINTER = np.roll(SUMMER, 6)


def planted(*groups, years=3):
    """Each group is a number of SKUs, their level and their season."""
    rng = np.random.default_rng(0)
    means = [np.tile(level * season, (count, years)) for count, level, season in groups]
    return series(*rng.poisson(np.vstack(means)))


def indices(sales, families=None):
    families = np.array(families or [""] * len(sales), dtype=object)
    return learn_seasonality(sales, families).apply(sales, families).season


def test_noise_is_not_taken_for_a_season():
    sales = planted((200, 10, np.ones(12)))
    assert indices(sales).std() < moving_average_indices(sales).multiplicative.std() / 4


def test_a_shared_season_is_found_far_better_than_one_sku_can():
    sales = planted((200, 10, SUMMER))
    own, shrunk = moving_average_indices(sales).multiplicative, indices(sales)
    assert (shrunk - SUMMER).std() < (own - SUMMER).std() / 4


def test_a_clear_season_of_its_own_is_kept_against_the_catalogues():
    assert_allclose(indices(planted((100, 10, SUMMER), (1, 5000, WINTER)))[-1], WINTER, atol=0.05)


def test_families_keep_their_own_seasons():
    found = indices(planted((60, 5, SUMMER), (60, 5, WINTER)), ["s"] * 60 + ["w"] * 60)
    assert (found - np.repeat([SUMMER, WINTER], 60, axis=0)).std() < 0.07


def test_lumpy_orders_that_fall_in_the_same_month_seldom_pass_for_a_season():
    rng = np.random.default_rng(0)
    orders = (rng.random((300, 30)) < 0.1) * rng.integers(1, 9, (300, 30))
    assert indices(series(*orders)).std() < 0.25
