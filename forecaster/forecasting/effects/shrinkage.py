"""Shrink each effect from the catalogue to the family to the SKU: a hierarchical normal model.

    catalogue's ~ N(0, wide)    family's ~ N(catalogue's, F)    SKU's ~ N(family's, S)

The means are solved for together, seasons included, because prices, promotions and seasons move
together. F and S come from MacKay's (1992) fixed point. Where few SKUs or families can say how much
they differ, they are taken to differ by a share of the effect.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts, divide
from forecaster.forecasting.effects.regression import FRAME, Evidence, diagonal
from forecaster.forecasting.effects.terms import Term
from forecaster.months import YEAR

# All judgements.
_WIDE = {"event": 1.0, "driver": 0.5, "bend": 0.05, "season": 0.2, "trend": 0.2}  # deviations
_ASSUMED_SPREAD = 0.25  # the standard deviation between families or SKUs, over the effect
_MOST_SPREAD = 2.0  # times the assumed one, between SKUs: slow movers' luck would pass for more
_LEAST_SPREAD = 0.02  # of `_WIDE`
_PRIOR_COUNT = 2.0  # the assumed spread weighs as much as this many families or SKUs
_OUTLIER = 2.5  # deviations from its family, beyond which a SKU does not widen S further
_PASSES = 3  # of the fixed point, in each round of the regression


@dataclass(frozen=True)
class Effect:
    """Of one term. Pairs are a mean and the variance of that estimate."""

    catalogue: list[float]
    families: dict[str, list[float]]
    between_families: float
    between_skus: float


class Prior(NamedTuple):
    """Each is (SKU, column): what its family says before the SKU's own sales are seen."""

    mean: Floats
    variance: Floats  # the variance of that mean
    spread: Floats  # the variance of SKUs around it


class Posterior(NamedTuple):
    mean: Floats  # (SKU, column)
    covariance: Floats  # (SKU, column, column)
    precision: Floats  # (SKU, column), of each term if the other terms were known
    own_share: Floats  # (SKU, column): how much of the mean the SKU's own sales decided


def keys_of(terms: Sequence[Sequence[Term]]) -> Texts:
    return np.array([[*FRAME, *(term.key for term in own)] for own in terms], dtype=object)


def prior_of(effects: Mapping[str, Effect], keys: Texts, families: Texts) -> Prior:
    def one(key: str, family: str) -> tuple[float, ...]:
        if (effect := effects.get(key)) is None:
            return 0.0, _wide(key), _wide(key)
        if family in effect.families:
            return *effect.families[family], effect.between_skus
        return *effect.catalogue, effect.between_skus + effect.between_families

    found = [[one(key, family) for key in own] for own, family in zip(keys, families, strict=True)]
    return Prior(*np.moveaxis(np.array(found), 2, 0))


def posterior(evidence: Evidence, prior: Prior) -> Posterior:
    frame, information = len(FRAME), evidence.information
    spread = np.hstack([evidence.frame_variance, prior.spread[:, frame:]])
    covariance = np.linalg.inv(information + diagonal(1 / spread)).astype(float)
    mean = _times(covariance, evidence.score + prior.mean / spread)
    borrowed = covariance / spread[:, None, :]
    precision = np.zeros(mean.shape)
    precision[:, frame:] = np.linalg.diagonal(np.linalg.inv(covariance[:, frame:, frame:]))
    # Add the uncertainty of the family's effects. That of the season is in the policy's bands.
    variance = np.where(np.arange(mean.shape[1]) < frame, 0.0, prior.variance)
    covariance = covariance + (borrowed * variance[:, None, :]) @ borrowed.mT
    return Posterior(mean, covariance, precision, 1 - divide(1 / spread, precision, 1.0))


class Hierarchy:
    """The catalogue's and the families' effects, while they are being learned.

    It is given batches of SKUs. A *cell* is one term in one family.
    """

    def __init__(self, keys: Sequence[Texts], families: Sequence[Texts]) -> None:
        term, self._keys = pd.factorize(np.concatenate([own.ravel() for own in keys]))
        repeated = [own.repeat(batch.shape[1]) for own, batch in zip(families, keys, strict=True)]
        family, self._families = pd.factorize(np.concatenate(repeated))
        cell, pairs = pd.factorize(family * len(self._keys) + term)
        self._family, self._term = np.divmod(pairs, len(self._keys))  # of each cell
        cuts = np.cumsum([own.size for own in keys])[:-1]
        self._cells = [c.reshape(k.shape) for c, k in zip(np.split(cell, cuts), keys, strict=True)]
        self._widest = np.array([_wide(key) for key in self._keys])
        self._wide, self._between_families = self._widest.copy(), self._widest / 4
        self._between_skus = self._widest / 4
        self._mean, self._family_mean = np.zeros(len(self._keys)), np.zeros(len(pairs))
        self._variance, self._family_variance = self._wide, self._wide[self._term]

    def prior(self, batch: int) -> Prior:
        cells = self._cells[batch]
        spread = self._between_skus[self._term[cells]]
        return Prior(self._family_mean[cells], self._family_variance[cells], spread)

    def learn(self, evidence: Sequence[Evidence]) -> None:
        for _ in range(_PASSES):
            on_families = [_of_family(own, self.prior(i)) for i, own in enumerate(evidence)]
            self._solve(on_families)
            self._update_variances(on_families)

    def effects(self) -> dict[str, Effect]:
        def kept(*numbers: float) -> list[float]:
            return [float(f"{number:.5g}") for number in numbers]

        families: list[dict[str, list[float]]] = [{} for _ in self._keys]
        cells = zip(self._term, self._family, self._family_mean, self._family_variance, strict=True)
        for term, family, mean, variance in cells:
            families[term][self._families[family]] = kept(mean, variance)
        return {
            key: Effect(
                kept(self._mean[k], self._variance[k]),
                families[k],
                *kept(self._between_families[k], self._between_skus[k]),
            )
            for k, key in enumerate(self._keys)
        }

    def _solve(self, evidence: Sequence[tuple[Floats, Floats]]) -> None:
        """The unknowns are the cells' means, and then the catalogue's."""
        from scipy.sparse import coo_array  # slow to import, and not needed without events
        from scipy.sparse.linalg import spsolve

        size = len(self._term) + len(self._keys)
        cell, parent = np.arange(len(self._term)), len(self._term) + self._term
        tie, tops = 1 / self._between_families[self._term], np.arange(len(self._term), size)
        entries = [
            *((cell, cell, tie), (parent, parent, tie), (cell, parent, -tie), (parent, cell, -tie)),
            (tops, tops, 1 / self._wide),
        ]
        for cells, (information, _) in zip(self._cells, evidence, strict=True):
            rows, columns = np.broadcast_arrays(cells[:, :, None], cells[:, None, :])
            entries.append((rows.ravel(), columns.ravel(), information.ravel()))
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        matrix = coo_array((values, (rows, columns)), shape=(size, size)).tocsc()
        scores = np.pad(self._by_cell([score for _, score in evidence]), (0, len(self._keys)))
        self._family_mean, self._mean = np.split(spsolve(matrix, scores), [len(cell)])

    def _update_variances(self, evidence: Sequence[tuple[Floats, Floats]]) -> None:
        term, between = self._term, self._between_families[self._term]
        precision = self._by_cell([np.linalg.diagonal(information) for information, _ in evidence])
        own_share = precision * between / (1 + precision * between)
        self._variance = 1 / (1 / self._wide + self._by_term(own_share / between))
        borrowed = 1 - own_share
        self._family_variance = borrowed * (between + borrowed * self._variance[term])

        # F and S are the squared departures that are seen, blended with the assumed spread.
        size = divide(self._by_term(own_share * self._family_mean**2), self._by_term(own_share))
        assumed = _ASSUMED_SPREAD**2 * size + _LEAST_SPREAD**2 * self._widest

        def blended(squares: Floats, counts: Floats) -> Floats:
            total = self._by_term(squares) + _PRIOR_COUNT * assumed
            return total / (self._by_term(counts) + _PRIOR_COUNT)

        departures = [
            np.minimum(
                (score - _times(information, self._family_mean[cells])) ** 2,
                _OUTLIER**2 * np.abs(np.linalg.diagonal(information)),
            )
            for cells, (information, score) in zip(self._cells, evidence, strict=True)
        ]
        spread = self._between_skus[term]
        found = blended(spread**2 * self._by_cell(departures), spread * precision)
        self._between_skus = np.minimum(found, _MOST_SPREAD**2 * assumed)
        self._between_families = blended((self._family_mean - self._mean[term]) ** 2, own_share)
        # A season is as strong as its other months: if they are flat, a peak is the event's.
        months = slice(YEAR)  # the first terms, as in FRAME
        self._between_families[months] = self._between_families[months].mean()
        self._wide[months] = (self._mean**2 + assumed)[months].mean()

    def _by_cell(self, values: Sequence[Floats]) -> Floats:
        cells: Ints = np.concatenate([own.ravel() for own in self._cells])
        return np.bincount(cells, np.concatenate([own.ravel() for own in values])).astype(float)

    def _by_term(self, values: Floats) -> Floats:
        return np.bincount(self._term, values).astype(float)


def _of_family(evidence: Evidence, prior: Prior) -> tuple[Floats, Floats]:
    """The information and score that SKUs give on their families' means."""
    spread = np.hstack([evidence.frame_variance, prior.spread[:, len(FRAME) :]])
    passed = np.linalg.inv(evidence.information + diagonal(1 / spread)) / spread[:, :, None]
    return passed @ evidence.information, _times(passed, evidence.score)


def _wide(key: str) -> float:
    return _WIDE[key.partition(" ")[0]] ** 2


def _times(matrices: Floats, vectors: Floats) -> Floats:
    return (matrices @ vectors[:, :, None])[:, :, 0]
