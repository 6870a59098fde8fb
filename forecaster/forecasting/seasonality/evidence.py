"""What a series of monthly ratios says about its season, once a wandering level is allowed for.

The ratios x (each month over its centred average, minus one) are taken as

    x = season(calendar month) + wander + noise

with season ~ N(0, strength * v * shape), wander ~ N(0, drift * v * W) and noise ~ N(0, v). W is
what a random walk with a slope leaves in such ratios. This is the basic structural model (Harvey
1989) with a fixed season, solved by generalised least squares. Neither strength nor drift is
known, so each pair on a grid gets its likelihood, with v concentrated out.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from forecaster.arrays import Floats, Ints, divide
from forecaster.months import YEAR

STRENGTHS = np.array([0.0, 0.06, 0.25, 1.0, 4.0, 20.0, 150.0])  # tuned
DRIFTS = np.array([0.0, 0.1, 1.0, 10.0])  # tuned
_SLOPE = 0.1  # the variance of the slope over that of the walk's steps (tuned)
_MEMORY = 0.8  # a year's weight against the next one's (tuned)
LONGEST = 8 * YEAR  # months; older ones weigh too little to matter
_CENTRE = np.eye(YEAR) - 1 / YEAR


@dataclass(frozen=True)
class Evidence:
    likelihood: Floats  # (row, drift, strength), over the row's highest
    seasons: Floats  # (row, drift, strength, 12): the posterior means, January first
    noise: Floats  # (row, drift, strength): v

    def posterior(self, odds: Floats) -> Floats:
        joint = self.likelihood * odds
        return joint / joint.sum(axis=(1, 2), keepdims=True)

    def season(self, odds: Floats) -> Floats:
        """(row, 12) indices minus one."""
        return np.einsum("nds,ndsm->nm", self.posterior(odds), self.seasons)


def weigh_evidence(ratios: Floats, months: Ints, origin: int, shape: Floats) -> Evidence:
    """`ratios` (row, month) end before `origin`. Of each row, the last `months` count."""
    grid = len(ratios), len(DRIFTS), len(STRENGTHS)
    found = Evidence(np.ones(grid), np.zeros((*grid, YEAR)), np.ones(grid))
    sizes, axes = np.linalg.eigh(_CENTRE @ shape @ _CENTRE)
    root = axes * np.sqrt(np.maximum(sizes, 0.0))
    for count in np.unique(months[months >= YEAR]).tolist():
        rows = np.flatnonzero(months == count)
        x = ratios[rows, -count:]
        precision, log_size = _precisions(count)
        # Along the eigenvectors `turns`, the season is 12 independent numbers. Each is shrunk by
        # itself, so that one decomposition serves every strength.
        design = root[np.arange(origin - count, origin) % YEAR]  # (month, 12)
        weighted = precision @ design  # (drift, month, 12)
        gains, turns = np.linalg.eigh(design.T @ weighted)
        signal = (x @ (weighted @ turns)).transpose(1, 0, 2)  # (row, drift, 12)
        spread = 1 + STRENGTHS[:, None] * np.maximum(gains[:, None], 0.0)  # (drift, strength, 12)
        kept = signal[:, :, None] * (STRENGTHS[:, None] / spread)
        total = np.einsum("dnm,nm->nd", x @ precision, x)
        left = total[:, :, None] - np.einsum("ndsm,ndm->nds", kept, signal)
        left = np.maximum(left, 0.0) + 1e-9
        deviance = (count - 1) * np.log(left) + log_size[:, None] + np.log(spread).sum(axis=2)
        # Two lumpy orders that fall in the same month by chance prove less than a normal law says,
        # and where they prove nothing a season is less likely.
        kurtosis = divide(((x**2) ** 2).mean(axis=1), 3 * (x**2).mean(axis=1) ** 2)  # normal: 1
        kurtosis = np.maximum(kurtosis, 1.0)[:, None, None]
        deviance = deviance / kurtosis + np.where(STRENGTHS > 0, 2 * np.log(kurtosis), 0.0)
        found.likelihood[rows] = np.exp((deviance.min(axis=(1, 2), keepdims=True) - deviance) / 2)
        by_drift = kept.swapaxes(0, 1).reshape(len(DRIFTS), -1, YEAR) @ (root @ turns).mT
        found.seasons[rows] = by_drift.reshape(len(DRIFTS), len(rows), -1, YEAR).swapaxes(0, 1)
        found.noise[rows] = left / (count - 1)
    return found


@cache
def _precisions(count: int) -> tuple[Floats, Floats]:
    """(drift, month, month): the inverse covariance of wander, noise and mean; and its ln det."""
    time = np.arange(count)
    middle = np.clip(time, min(6, (count - 1) / 2), max(count - 7, (count - 1) / 2))
    average = np.clip(YEAR / 2 + 0.5 - np.abs(time - middle[:, None]), 0, 1)
    detrend = np.eye(count) - average / average.sum(axis=1, keepdims=True)
    wander = detrend @ (np.minimum.outer(time, time) + _SLOPE * np.outer(time, time)) @ detrend.T
    noise = np.diag(_MEMORY ** (-time[::-1] / YEAR))
    covariance = noise + DRIFTS[:, None, None] * wander + 1e4  # the last: a mean of any size
    return np.linalg.inv(covariance), np.linalg.slogdet(covariance)[1]
