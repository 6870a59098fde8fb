"""A SARIMA process with known coefficients: its filter, its forecast and its memory.

    ar(B) sar(B^s) (1 - B)^d (1 - B^s)^D noise(t) = ma(B) sma(B^s) e(t), where B is the lag

Signs follow statsmodels, whose innovations algorithm gives the exact likelihood.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import solve_toeplitz
from scipy.signal import lfilter
from statsmodels.tsa.arima_process import arma_acovf
from statsmodels.tsa.innovations.arma_innovations import arma_innovations
from statsmodels.tsa.statespace.tools import constrain_stationary_univariate

from forecaster.arrays import Floats
from forecaster.settings.studies import Order

Lags = tuple[int, ...]
_EDGE = 30.0  # judgement: keeps each partial autocorrelation under 0.9995, for a sound filter


@dataclass(frozen=True)
class Orders:
    ar: Lags = ()
    d: int = 0
    ma: Lags = ()
    sar: Lags = ()
    sd: int = 0
    sma: Lags = ()
    period: int = 1

    @classmethod
    def of(cls, order: Order | None, seasonal: Order | None, period: int) -> "Orders":
        def lags(given: int | Lags) -> Lags:
            return tuple(range(1, given + 1) if isinstance(given, int) else sorted(set(given)))

        (p, d, q), (sp, sd, sq) = order or (0, 0, 0), seasonal or (0, 0, 0)
        return cls(lags(p), d, lags(q), lags(sp), sd, lags(sq), period)

    def __str__(self) -> str:
        def shown(lags: Lags) -> str:
            whole = len(lags) == max(lags, default=0)
            return str(len(lags)) if whole else str(list(lags)).replace(" ", "")

        plain = f"({shown(self.ar)},{self.d},{shown(self.ma)})"
        if not (self.sar or self.sd or self.sma):
            return f"ARIMA{plain}"
        return f"SARIMA{plain}({shown(self.sar)},{self.sd},{shown(self.sma)}){self.period}"

    @property
    def groups(self) -> dict[str, Lags]:
        return {"ar": self.ar, "ma": self.ma, "sar": self.sar, "sma": self.sma}

    @cached_property
    def names(self) -> list[str]:
        return [f"{group}{lag}" for group, lags in self.groups.items() for lag in lags]

    @property
    def lost(self) -> int:
        """Periods that the differences use up."""
        return self.d + self.sd * self.period

    @cached_property
    def differences(self) -> Floats:
        """The polynomial (1 - B)^d (1 - B^s)^D."""
        polynomial = np.ones(1)
        for lag in [1] * self.d + [self.period] * self.sd:
            polynomial = np.convolve(polynomial, _polynomial((lag,), -np.ones(1)))
        return polynomial

    def difference(self, values: Floats) -> Floats:
        for lag in [1] * self.d + [self.period] * self.sd:
            values = values[lag:] - values[:-lag]
        return values

    def split(self, coefficients: Floats) -> list[Floats]:
        ends = np.cumsum([0, *map(len, self.groups.values())])
        return [coefficients[ends[i] : ends[i + 1]] for i in range(4)]

    def stationary(self, free: Floats) -> Floats:
        """Any numbers, mapped to stationary and invertible coefficients."""
        parts = zip(self.split(np.clip(free, -_EDGE, _EDGE)), (1, -1, 1, -1), strict=True)
        mapped = [sign * constrain_stationary_univariate(x) for x, sign in parts if len(x)]
        return np.concatenate([np.zeros(0), *mapped])


def _polynomial(lags: Lags, coefficients: Floats, step: int = 1) -> Floats:
    polynomial = np.zeros(max(lags, default=0) * step + 1)
    polynomial[0] = 1.0
    polynomial[[lag * step for lag in lags]] = coefficients
    return polynomial


class Noise:
    def __init__(self, orders: Orders, coefficients: Floats) -> None:
        ar, ma, sar, sma = orders.split(coefficients)
        self.orders, self.coefficients, s = orders, coefficients, orders.period
        self.ar = np.convolve(_polynomial(orders.ar, -ar), _polynomial(orders.sar, -sar, s))
        self.ma = np.convolve(_polynomial(orders.ma, ma), _polynomial(orders.sma, sma, s))

    def whiten(self, columns: Floats) -> tuple[Floats, Floats]:
        """One-step errors of each column at equal variance, and the variances divided out."""
        stationary = self.orders.difference(columns)
        if not len(self.coefficients):
            return stationary, np.ones(len(stationary))
        return arma_innovations(stationary, -self.ar[1:], self.ma[1:], normalize=True)

    def memory(self, periods: int) -> Floats:
        """What one unit of surprise adds to this period and to each later one."""
        full = np.convolve(self.ar, self.orders.differences)
        return lfilter(self.ma, full, np.eye(1, periods)[0]) if periods else np.zeros(0)

    def forecast(self, values: Floats, horizon: int) -> Floats:
        """The best linear prediction from this finite past, by its autocovariances."""
        past = self.orders.difference(values)
        size, steps = len(past), np.zeros(horizon)
        if len(self.coefficients):
            covariances = arma_acovf(self.ar, self.ma, nobs=size + horizon)
            weights = solve_toeplitz(covariances[:size], past)
            steps = covariances[size + np.arange(horizon)[:, None] - np.arange(size)] @ weights
        path, earlier = np.append(values, steps), self.orders.differences[:0:-1]
        for t in range(len(values), len(path)):
            path[t] -= earlier @ path[t - len(earlier) : t]
        return path[len(values) :]
