"""Exact maximum likelihood for inputs plus SARIMA noise, all fitted jointly.

    y(t) = sum of beta(i) response(i, t) + noise(t)

The likelihood is that of statsmodels' SARIMAX on the differenced series, which the tests use as
the oracle. SARIMAX itself has no first-order or innovational responses. Given the noise and the
deltas, the inputs' coefficients are a linear regression, so only those two are searched.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import leastsq
from scipy.special import expit

from forecaster.arrays import Floats
from forecaster.models.one_series import time_limit
from forecaster.models.one_series.arima.noise import Noise, Orders
from forecaster.models.one_series.arima.terms import responses
from forecaster.models.one_series.case import Refusal, padded
from forecaster.models.one_series.effects import Term
from forecaster.models.one_series.inference import jacobian, standard_errors

_EXACT = 1e-7  # tolerance: errors this small beside the values are rounding


@dataclass(frozen=True, eq=False)
class Arimax:
    y: Floats
    terms: tuple[Term, ...]
    noise: Noise
    deltas: Floats
    betas: Floats
    residuals: Floats  # one-step errors at equal variance
    variances: Floats  # of the one-step errors, relative to the noise's own
    inputs: Floats  # (period, term): the terms' responses, filtered as the residuals are

    @property
    def orders(self) -> Orders:
        return self.noise.orders

    @property
    def count(self) -> int:
        return len(self.noise.coefficients) + len(self.deltas) + len(self.betas)

    @cached_property
    def variance(self) -> float:
        return float(max(np.mean(self.residuals**2), _EXACT**2 * np.mean(self.y**2), 1e-300))

    @property
    def log_likelihood(self) -> float:
        size = len(self.residuals)
        spread = size * np.log(2 * np.pi * self.variance) + np.log(self.variances).sum()
        return float(-(spread + size) / 2)

    @property
    def aicc(self) -> float:
        """-2 ln L + 2 k n / (n - k - 1), where k counts the variance too."""
        k, size = self.count + 1, len(self.residuals)
        return -2 * self.log_likelihood + 2 * k * size / (size - k - 1)

    @cached_property
    def errors(self) -> Floats:
        """Standard errors of the noise's coefficients, the deltas and the betas, in that order."""
        arma = len(self.noise.coefficients)

        def misses(x: Floats) -> Floats:
            noise = Noise(self.orders, x[:arma])
            explained = responses(self.terms, x[arma:], noise, len(self.y)) @ self.betas
            return noise.whiten(self.y - explained)[0]

        searched = np.append(self.noise.coefficients, self.deltas)
        slopes = [jacobian(misses, searched, 0.1)] if len(searched) else []
        return standard_errors(np.column_stack([*slopes, -self.inputs]), self._floored)

    @cached_property
    def t_values(self) -> Floats:
        """Of the betas, given the noise and the deltas; zero for one that is not identifiable."""
        return np.nan_to_num(self.betas / standard_errors(self.inputs, self._floored))

    @property
    def _floored(self) -> Floats:
        return np.full(len(self.residuals), np.sqrt(self.variance))

    def effects(self, periods: int, unplanned: bool = False) -> Floats:
        """(period, term): what each term adds."""
        return responses(self.terms, self.deltas, self.noise, periods, unplanned) * self.betas

    def forecast(self, horizon: int) -> Floats:
        size = len(self.y)
        explained = self.effects(size + horizon).sum(axis=1)
        return explained[size:] + self.noise.forecast(self.y - explained[:size], horizon)

    def one_step(self, y: Floats) -> Floats:
        """Each value of `y`, which may run on past the fit, as predicted from those before it."""
        errors, variances = self.noise.whiten(y - self.effects(len(y)).sum(axis=1))
        return y - padded(errors * np.sqrt(variances), len(y))


def spare(size: int, orders: Orders, terms: Sequence[Term]) -> int:
    """The periods left over after the differences and one for each parameter."""
    deltas = sum(term.response == "first_order" for term in terms)
    return size - orders.lost - len(orders.names) - len(terms) - deltas


def fit(y: Floats, orders: Orders, terms: Sequence[Term] = ()) -> Arimax:
    if (left := spare(len(y), orders, terms)) < 3:
        raise Refusal(f"{orders} with these inputs needs {len(y) - left + 3} periods of history")
    arma = len(orders.names)
    unit = float(np.sqrt(np.mean(orders.difference(y) ** 2))) or 1.0

    def at(x: Floats) -> Arimax:
        time_limit.check()
        noise, deltas = Noise(orders, orders.stationary(x[:arma])), expit(np.clip(x[arma:], -9, 9))
        columns = np.column_stack([y, responses(terms, deltas, noise, len(y))])
        white, variances = noise.whiten(columns)
        inputs = white[:, 1:]
        norms = np.maximum(np.linalg.norm(inputs, axis=0), 1e-300)
        betas = np.linalg.lstsq(inputs / norms, white[:, 0], rcond=1e-10)[0] / norms
        residuals = white[:, 0] - inputs @ betas
        return Arimax(y, tuple(terms), noise, deltas, betas, residuals, variances, inputs)

    def misses(x: Floats) -> Floats:
        try:
            tried = at(x - 1)
        except (ValueError, np.linalg.LinAlgError):  # chosen lags can leave the stationary region
            return np.full(len(y) - orders.lost, 1e3)
        # Scaled so that least squares maximises the likelihood (Ansley 1979).
        return tried.residuals * np.exp(np.log(tried.variances).mean() / 2) / unit

    # MINPACK sizes its steps by the start, so the search runs on x + 1 instead of from zero.
    x = np.ones(arma + sum(term.response == "first_order" for term in terms))
    if len(x):
        budget = 40 * (len(x) + 1)
        x = leastsq(misses, x, full_output=True, ftol=1e-7, maxfev=budget, epsfcn=1e-12, factor=1)[
            0
        ]
    return at(x - 1)
