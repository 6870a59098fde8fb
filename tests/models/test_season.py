import numpy as np

from forecaster.models.base import Series
from forecaster.models.season import adjust


def test_a_first_sale_out_of_season_is_no_boom():
    season = np.array([[0.02] * 6 + [1.98] * 6])
    series = Series(np.array([[0.0, 2, 0, 0]]), np.array([1]), origin=24_004, season=season)
    assert adjust(series).values.max() < 7
