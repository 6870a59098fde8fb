"""The published bands, and how an override moves them. Outlook, alerts and views go by this."""

from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from forecaster.arrays import Floats, divide

BAND_LEVELS = {"lower_95": 0.025, "lower_80": 0.1, "upper_80": 0.9, "upper_95": 0.975}
_OVERRIDE_DOUBT = 0.1  # the standard deviation of what one adds, as a share of it (judgement)


def added_share(level: float) -> float:
    """What each unit that an override adds to the forecast adds to its quantile at `level`."""
    return round(max(1 + _OVERRIDE_DOUBT * NormalDist().inv_cdf(level), 0.0), 4)


def overridden_quantile(found: Floats, forecast: Floats, final: Floats, level: ArrayLike) -> Floats:
    """A lower `final` shrinks it in proportion. A higher one adds units, with their own doubt."""
    raised = found + (final - forecast) * np.vectorize(added_share)(level)
    return np.where(final < forecast, found * divide(final, forecast), raised)
