"""What each SKU's own sales say about the effects of its terms.

    log sales(t) = level(t) + season(t) + trend t + the terms' log factors + noise

The level is a random walk, which a Kalman filter takes out of sales and columns alike (Harvey 1989,
3.4.2). So an effect is read from the months around it, whatever the life cycle does. Zeros have no
logarithm, so the model is linearised around the last round's fit, as a Poisson regression is.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean
from forecaster.forecasting.effects.terms import Term, Window
from forecaster.months import YEAR

FRAME = (*(f"season {month}" for month in range(YEAR)), "trend")  # the first columns of every SKU
ROUNDS = 3  # of linearising and solving

# All judgements. Each SKU gets the likeliest pair of these two variances, over that of its noise.
_DRIFTS = (0.005, 0.1, 1.5)  # of a month's step in the level
_SEASONS = (0.03, 0.6, 12.0)  # of its own season, around its family's
_VAGUE = 1e3  # the same for a coefficient of which nothing is assumed
_TREND = 0.2**2  # variance of a SKU's yearly growth
_NEAR = 0.9  # a month's weight in the level that is linearised around, against the next nearer one
_OFFSET = 5  # added to sales before the logarithm, times the mean sale and share of empty months
_OUTLIER = 3.0  # standard deviations
_LEAST_NOISE = 0.01**2  # a variance
_SHORT_HISTORY_NOISE = 0.5  # a variance that is added, over the square of the free months
_LAPSED_MONTHS = 3  # an event has lapsed if so many of its latest months lack its effect
_LAPSED_SHARE = 0.6  # of the effect, that each of them must lack
_LARGEST = 3.0  # coefficient
_BATCH = 10_000  # SKUs times their columns


class Evidence(NamedTuple):
    """A likelihood of the coefficients b, per SKU: exp(score' b - b' information b / 2)."""

    information: Floats
    score: Floats
    frame_variance: Floats  # (SKU, FRAME): how far its own may lie from its family's


@dataclass(frozen=True)
class Working:
    """The linearised model."""

    columns: Floats  # (SKU, month, column), with the response last
    weights: Floats  # (SKU, month)
    misses: Floats  # (SKU, month): of the fit that it was linearised around, in logarithms


class Regression:
    """Of SKUs that have the same number of terms, so that none depends on another."""

    def __init__(self, sales: Floats, terms: Sequence[Sequence[Term]], window: Window) -> None:
        """`sales` is NaN where demand is unknown."""
        past = window.past
        self.terms = [[term.to_learn_from(past) for term in own] for own in terms]
        self._values, self._stated = np.zeros((2, len(sales), past, len(terms[0])))
        for i, own in enumerate(self.terms):
            for k, term in enumerate(own):
                self._values[i, :, k] = term.values[:past]
                if isinstance(term.stated, np.ndarray):
                    self._stated[i, :, k] = term.stated[:past]
        self._is_event = np.array([[[term.kind == "event" for term in own]] for own in terms])
        months = np.arange(window.first, window.origin)
        seasons = months[:, None] % YEAR == np.arange(YEAR)
        self._frame = np.column_stack([seasons, (months - window.origin) / YEAR])
        self._near = _NEAR ** np.abs(months[:, None] - months)
        self._known, self._sales = np.isfinite(sales), np.nan_to_num(sales)
        self._offset = _offset(self._sales, self._known)[:, None]
        self._least_noise = _LEAST_NOISE + _noise_of_orders(self._sales, self._known)
        self.size = len(FRAME) + len(terms[0])
        self.start = self._linearised(np.zeros((len(sales), self.size)))
        self.drift, self._season = self._likeliest(self.start)

    def evidence(self, around: Floats) -> Evidence:
        """`around` is (SKU, column): the coefficients to linearise at."""
        working = self._linearised(around)
        products = cross_products(working.columns, working.weights, self.drift)[0]
        squares = _left_over(products, self.penalties())[0]
        free = self.freedom(working)
        noise = np.maximum(squares / free + _SHORT_HISTORY_NOISE / free**2, self._least_noise)
        products /= noise[:, None, None]
        frame = np.full((len(noise), len(FRAME)), _TREND)
        frame[:, :YEAR] = (self._season * noise)[:, None]
        return Evidence(products[:, :-1, :-1], products[:, :-1, -1], frame)

    def lapsed(self, found: Floats) -> Bools:
        """(SKU, term): an event whose last few months all plainly lacked the effect `found`."""
        working, effects = self._linearised(found), found[:, None, len(FRAME) :]
        counted, misses = working.weights > 0, working.misses
        expected = np.where(self._is_event & counted[:, :, None], effects * self._values, 0.0)
        noise = np.sqrt(masked_mean(misses**2, counted & ~expected.any(axis=2), np.inf))
        plain = np.abs(expected) > _OUTLIER * noise[:, None, None]
        latest = plain & (plain[:, ::-1].cumsum(axis=1)[:, ::-1] <= _LAPSED_MONTHS)
        lacking = latest & (misses[:, :, None] * expected < -_LAPSED_SHARE * expected**2)
        return np.asarray(lacking.sum(axis=1) == _LAPSED_MONTHS)

    def penalties(self, season: float | None = None) -> Floats:
        """(SKU, column): prior precisions, in units of the noise."""
        penalties = np.full((len(self._sales), self.size), 1 / _VAGUE)
        penalties[:, :YEAR] = 1 / (season or self._season[:, None])
        return penalties

    def freedom(self, working: Working) -> Floats:
        """The months that are left to measure the noise on."""
        counted = working.weights > 0
        measured = ((self._values != 0) & counted[:, :, None]).any(axis=1).sum(axis=1)
        return np.maximum(counted.sum(axis=1) - measured - 2.0, 0.5)

    def _linearised(self, around: Floats) -> Working:
        # The terms' log factors at `around`, and their slopes in the coefficients.
        around = np.clip(around, -_LARGEST, _LARGEST)
        effects, values = around[:, None, len(FRAME) :], self._values
        events = np.maximum(1 + values * np.expm1(effects) + self._stated, 1e-3)
        logs = np.where(self._is_event, np.log(events), effects * values).sum(axis=2)
        slopes = np.where(self._is_event, values * np.exp(effects) / events, values)
        # The fitted mean: all the factors, times the level of the months nearby.
        frame = around[:, : len(FRAME)] @ self._frame.T
        factor = np.exp(np.clip(logs + frame, -2 * _LARGEST, 2 * _LARGEST))
        level = divide(self._sales @ self._near, np.where(self._known, factor, 0.0) @ self._near)
        mean, offset = np.maximum(level * factor, 1e-12), self._offset
        on_sale = self._known & (level > 0)
        # The miss is log(sales / mean) for a regular seller, and sales / mean - 1 for a slow one.
        ratio = np.where(on_sale, (self._sales + offset) / (mean + offset), 1.0)
        miss = (1 + offset / mean) * np.log(ratio)
        weights = np.where(on_sale, mean / (mean + offset), 0.0)
        weights = divide(weights, masked_mean(weights, on_sale)[:, None])
        # Outliers count for less, but not in an event, nor where every sale stands out.
        squares = weights * miss**2
        limit = _OUTLIER**2 * masked_mean(squares, on_sale)[:, None]
        in_event = (self._is_event & (values != 0)).any(axis=2)
        outlier = (squares > limit) & ~in_event & (offset < mean)
        weights *= np.where(outlier, divide(limit, squares) ** 2, 1.0)
        columns = np.empty((*miss.shape, self.size + 1))
        columns[:, :, : len(FRAME)], columns[:, :, len(FRAME) : -1] = self._frame, slopes
        columns[:, :, -1] = np.log(mean) + miss - logs + (slopes * effects).sum(axis=2)
        return Working(columns, weights, miss)

    def _likeliest(self, working: Working) -> tuple[Floats, Floats]:
        free, deviances = self.freedom(working), []
        for drift in _DRIFTS:
            products, spread = cross_products(working.columns, working.weights, drift)
            for season in _SEASONS:
                squares, volume = _left_over(products, self.penalties(season))
                misfit = free * np.log(squares + free * self._least_noise)
                deviances.append(misfit + spread + volume)
        best = np.array(list(product(_DRIFTS, _SEASONS)))[np.round(deviances, 6).argmin(axis=0)]
        return best[:, 0], best[:, 1]


def _offset(sales: Floats, known: Bools) -> Floats:
    """Zero for a SKU that sells every month, and the larger the more months it skips."""
    selling = sales > 0
    until_last_sale = selling[:, ::-1].cumsum(axis=1)[:, ::-1] > 0
    empty = masked_mean(~selling, known & until_last_sale)
    least = np.where((known & ~selling).any(axis=1), 1 / max(sales.shape[1], 1), 0.0)
    return _OFFSET * np.maximum(empty, least) * masked_mean(sales, selling)


def _noise_of_orders(sales: Floats, known: Bools) -> Floats:
    """The relative variance of orders that come at random, for a SKU whose sales stand alone.

    Its few sales fit anything, so the noise that is left after a fit would be too small.
    """
    selling = sales > 0
    alone = masked_mean(known[:, 1:] & ~selling[:, 1:], selling[:, :-1])
    return alone**2 * divide(masked_mean(sales**2, known), masked_mean(sales, known) ** 2)


def cross_products(
    columns: Floats, weights: Floats, drift: Floats | float
) -> tuple[Floats, Floats]:
    """X' V^-1 X and log det V per SKU, where V is the covariance of a random walk plus noise."""
    innovations = np.empty(columns.shape)
    level, level_variance = np.zeros(columns[:, 0].shape), np.full(len(columns), _VAGUE**2)
    variances = np.empty(weights.shape)
    for t, weight in enumerate(weights.T):
        variances[:, t] = variance = 1 + level_variance * weight
        innovations[:, t] = innovation = columns[:, t] - level
        level += (1 - 1 / variance)[:, None] * innovation
        level_variance = level_variance / variance + drift
    innovations *= np.sqrt(weights / variances)[:, :, None]
    return innovations.mT @ innovations, np.log(variances).sum(axis=1)


def _left_over(products: Floats, penalties: Floats) -> tuple[Floats, Floats]:
    """A ridge regression's sum of squares, and the log determinant that its likelihood pays."""
    penalised = products + diagonal(np.pad(penalties, ((0, 0), (0, 1)), constant_values=1.0))
    pivots = np.linalg.diagonal(np.linalg.cholesky(penalised)) ** 2
    return np.maximum(pivots[:, -1] - 1, 0.0), np.log(pivots[:, :-1] / penalties).sum(axis=1)


def diagonal(values: Floats) -> Floats:
    return values[:, :, None] * np.eye(values.shape[1])


def batches(terms: Sequence[Sequence[Term]]) -> Iterator[Ints]:
    """The SKUs that have terms, grouped by how many."""
    by_count = defaultdict(list)
    for row, own in enumerate(terms):
        if own:
            by_count[len(own)].append(row)
    for count, rows in by_count.items():
        size = max(_BATCH // (len(FRAME) + count), 1)
        for start in range(0, len(rows), size):
            yield np.array(rows[start : start + size])
