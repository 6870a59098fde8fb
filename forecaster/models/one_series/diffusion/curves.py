"""The curves. Each is a market size times the share of it that has bought by time t."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.bass import adopted_share

Share = Callable[[Floats, Floats], Floats]  # parameters, times -> shares


@dataclass(frozen=True)
class Parameter:
    name: str
    lower: float
    upper: float  # equal to `lower` where the user gave the value

    @property
    def free(self) -> bool:
        return self.lower < self.upper


@dataclass(frozen=True)
class Shape:
    title: str
    size: str  # the name of the market size
    parameters: tuple[Parameter, ...]
    share: Share


def _rate(name: str) -> Parameter:
    return Parameter(name, 1e-8, 5.0)


def _ggm(theta: Floats, t: Floats) -> Floats:
    """Guseo and Guidolin (2009): the market itself grows, with the root of awareness."""
    return np.sqrt(adopted_share(theta[0], theta[1], t)) * adopted_share(theta[2], theta[3], t)


BASS = Shape(
    "Bass", "m", (_rate("p"), _rate("q")), lambda theta, t: adopted_share(theta[0], theta[1], t)
)
SATURATING = Shape(
    "saturating exponential", "m", (_rate("p"),), lambda theta, t: -np.expm1(-theta[0] * t)
)
# With no innovators nobody would start, so the logistic has buyers at t = 0, set by its midpoint.
LOGISTIC = Shape(
    "logistic",
    "m",
    (_rate("q"), Parameter("midpoint", -1e4, 1e4)),
    lambda theta, t: 1 / (1 + np.exp(np.minimum(theta[0] * (theta[1] - t), 300.0))),
)
GGM = Shape("Guseo-Guidolin", "K", tuple(map(_rate, ("pc", "qc", "ps", "qs"))), _ggm)


def timing(p: float, q: float) -> dict[str, float]:
    """The mode, median and mean of the time of purchase."""
    return {
        "mode": max(float(np.log(q / p) / (p + q)), 0.0),
        "median": float(np.log(2 + q / p) / (p + q)),
        "mean": float(np.log1p(q / p) / q),
    }


def innovators_share(p: float, q: float, adopted: float = 1.0) -> float:
    """Of the first `adopted` of the market, the share who bought without imitating anyone.

    Innovators buy p (m - z) and imitators q (z/m) (m - z), so this averages p / (p + q F) over F.
    """
    ratio = q * adopted / p
    return float(np.log1p(ratio) / ratio) if ratio > 0 else 1.0
