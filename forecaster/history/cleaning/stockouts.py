"""Fill out-of-stock months with what would probably have sold."""

from dataclasses import replace

import numpy as np

from forecaster.arrays import Bools, divide
from forecaster.models.base import Series
from forecaster.months import YEAR

_RECENT = 6  # months (judgement)


def fill_unknown(series: Series, unknown: Bools) -> Series:
    """Each unknown month becomes the recent level, shaped as that month was a year before.

    Only earlier months are used, so a back-test sees no future. What did sell is a floor.
    """
    values = series.values.copy()
    for t in np.flatnonzero(unknown.any(axis=0)):
        rows = np.flatnonzero(unknown[:, t])
        age, past = t - series.start[rows], values[rows, :t]
        guess = divide(past[:, -_RECENT:].sum(axis=1), np.minimum(age, _RECENT))
        if t >= YEAR + _RECENT:
            before = past[:, -YEAR - _RECENT : -YEAR]
            # For a slow mover, last year's month is one roll of the dice, not a season.
            regular = (before > 0).all(axis=1) & (age >= YEAR + _RECENT)
            guess *= np.where(regular, divide(past[:, -YEAR], before.mean(axis=1), 1.0), 1.0)
        values[rows, t] = np.maximum(values[rows, t], guess)
    return replace(series, values=values)
