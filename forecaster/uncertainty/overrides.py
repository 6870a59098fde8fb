"""How sure a planner's number is. The outlook and the views both go by this."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from forecaster.arrays import Floats

_DOUBT = 0.1  # the standard deviation of what an override adds, as a share of it (judgement)


def added_share(level: ArrayLike) -> Floats:
    """What each unit that an override adds to the forecast adds to its quantile at `level`."""
    return np.maximum(1 + _DOUBT * ndtri(level), 0.0).round(4)
