"""What every registered model owes the engine."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from forecaster.engine.guard import attempt
from forecaster.models.registry import MODELS
from tests.support import muffler, series

FORMS = [
    pytest.param(form, model.min_months, id=f"{name}-{number}")
    for name, model in MODELS.items()
    for number, form in enumerate(model.forms)
]
pytestmark = pytest.mark.parametrize(("form", "min_months"), FORMS)


@st.composite
def histories(draw):
    """Noisy, sparse, flat, rising or dying demand of any age, beginning with a sale."""
    months = draw(st.integers(1, 50))
    rng = np.random.default_rng(draw(st.integers(0, 2**16)))
    level = draw(st.sampled_from([0.2, 3.0, 400.0]))
    mean = level * np.exp(draw(st.sampled_from([-0.2, 0.0, 0.06])) * np.arange(months))
    values = rng.poisson(mean).astype(float) if draw(st.booleans()) else mean
    values[0] = max(values[0], level)
    return values


@given(history=histories(), horizon=st.integers(1, 30))
@settings(max_examples=10)
def test_gives_numbers_or_a_refusal_and_never_breaks(form, min_months, history, horizon):
    given_series = series(history)
    result = attempt(form, min_months, given_series, horizon)
    assert not result.broke[0], result.problem[0]
    assert result.forecast.shape == (1, horizon)
    assert (result.forecast >= 0).all() == result.usable[0]
    assert np.array_equal(given_series.values[0], history), "the input was changed"


@given(history=histories(), other=histories())
@settings(max_examples=4)
def test_other_skus_and_the_horizon_do_not_matter(form, min_months, history, other):
    alone = attempt(form, min_months, series(history), 12)
    together = attempt(form, min_months, series(other, history, [0] * 55), 13)
    assert together.problem[1] == alone.problem[0]
    assert_allclose(together.forecast[1, :12], alone.forecast[0], 1e-4, 1e-6 * history.max())


def test_forecast_scales_with_the_unit(form, min_months):
    small = series(muffler("2P")[:60])
    large = replace(small, values=small.values * 1e6)
    in_units, in_millions = (attempt(form, min_months, s, 12) for s in (small, large))
    assert in_millions.problem[0] == in_units.problem[0]
    assert_allclose(in_millions.forecast / 1e6, in_units.forecast, rtol=0.01, atol=0.01)
