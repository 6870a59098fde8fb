"""What every registered model owes the engine."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from forecaster.forecasting.guard import guarded_fit
from forecaster.models.registry import MODELS
from forecaster.models.regressors import Driver, Event, Regressors
from tests.support import ORIGIN, muffler, series

every_form = pytest.mark.parametrize(
    ("form", "min_months"),
    [
        pytest.param(form, model.min_months, id=f"{name}-{number}")
        for name, model in MODELS.items()
        for number, form in enumerate(model.forms)
    ],
)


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


def informed(*rows):
    """Each with an event and a driver that leads it, so that the models of those have work."""
    known = []
    for values in rows:
        rng = np.random.default_rng(len(values))
        lead = np.append(np.log1p(values) + rng.normal(0, 0.02, len(values)), rng.random(40))
        event = Event("fair", ((ORIGIN - 7, ORIGIN - 7), (ORIGIN + 2, ORIGIN + 3)))
        known.append(Regressors(ORIGIN, (event,), (Driver("x", ORIGIN - len(values) - 2, lead),)))
    return replace(series(*rows), regressors=np.array(known, dtype=object))


@every_form
@given(history=histories(), horizon=st.integers(1, 30), kind=st.sampled_from([informed, series]))
@settings(max_examples=10, phases=[Phase.generate])  # shrinking a slow model would take minutes
def test_gives_numbers_or_a_refusal_and_never_breaks(form, min_months, history, horizon, kind):
    given_series = kind(history)
    result = guarded_fit(form, min_months, given_series, horizon)
    assert not result.failed[0], result.refusal[0]
    assert result.forecast.shape == (1, horizon)
    assert (result.forecast >= 0).all() == result.usable[0]
    assert np.array_equal(given_series.values[0], history), "the input was changed"


@every_form
def test_other_skus_and_the_horizon_do_not_matter(form, min_months):
    rng = np.random.default_rng(1)
    rows = [
        muffler("1P")[:38],
        rng.poisson(40 * 1.06 ** np.arange(21)).astype(float),
        np.append(2.0, rng.poisson(0.3, 25)),
        np.array([3.0, 5, 4, 9, 12]),
    ]
    together = guarded_fit(form, min_months, informed(*rows, [0] * 55), 13)
    assert not together.failed.any(), together.refusal
    for row, history in enumerate(rows):
        alone = guarded_fit(form, min_months, informed(history), 12)
        assert together.refusal[row] == alone.refusal[0]
        assert_allclose(together.forecast[row, :12], alone.forecast[0], 1e-4, 1e-6 * history.max())


@every_form
def test_forecast_scales_with_the_unit(form, min_months):
    small = informed(muffler("2P")[:60])
    large = replace(small, values=small.values * 1e6)
    in_units, in_millions = (guarded_fit(form, min_months, s, 12) for s in (small, large))
    assert in_millions.refusal[0] == in_units.refusal[0]
    assert_allclose(in_millions.forecast / 1e6, in_units.forecast, rtol=0.01, atol=0.01)


def test_the_job_loads_no_estimator_until_one_is_fitted():
    slow = ("statsmodels", "scipy.optimize", "scipy.stats", "scipy.sparse.linalg")
    code = (
        "import sys, forecaster, pandas as pd\n"
        "days = pd.date_range('2022-01-01', periods=36, freq='MS')\n"
        "sales = pd.DataFrame({'sku': 'A', 'date': days, 'quantity': 5.0 + days.month})\n"
        "forecaster.forecast(sales, as_of='2025-01-01', policy='classic')\n"
        f"print([name for name in {slow} if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
