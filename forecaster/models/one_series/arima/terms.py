"""How the inputs of a regression with SARIMA noise act on the series."""

from collections.abc import Sequence

import numpy as np
from scipy.signal import lfilter

from forecaster.arrays import Floats
from forecaster.models.one_series.arima.noise import Noise
from forecaster.models.one_series.effects import Term


def responses(
    terms: Sequence[Term], deltas: Floats, noise: Noise, periods: int, unplanned: bool = False
) -> Floats:
    """(period, term): what a unit of each input adds. A delta for each first-order term."""
    columns, rates = np.empty((periods, len(terms))), iter(deltas)
    for i, term in enumerate(terms):
        values = term.unplanned if unplanned and term.unplanned is not None else term.values
        values = values[:periods]
        if term.response == "first_order":
            values = lfilter([1.0], [1.0, -next(rates)], values)
        elif term.response == "innovational":
            values = np.convolve(values, noise.memory(periods))[:periods]
        columns[:, i] = values
    return columns


def harmonics(period: int, count: int, periods: int) -> list[Term]:
    """A smooth season."""
    angles = 2 * np.pi * np.arange(periods) / period
    return [
        Term(f"{wave.__name__}{k}", "frame", wave(k * angles))
        for k in range(1, count + 1)
        if 2 * k < period
        for wave in (np.sin, np.cos)
    ]
