"""Each SKU's own effects, from its sales and its family's, and which of them count."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.effects.regression import FRAME, ROUNDS, Regression, batches
from forecaster.forecasting.effects.shrinkage import (
    Effect,
    Posterior,
    Prior,
    keys_of,
    posterior,
    prior_of,
)
from forecaster.forecasting.effects.terms import Term, Window
from forecaster.forecasting.result import Source

_CLEAR = 2.0  # standard errors, for an effect to count (judgement)
_TERMS = np.s_[:, len(FRAME) :]


class Estimate(NamedTuple):
    """Of one SKU's terms."""

    effects: Floats  # zero where there is no clear one
    covariance: Floats
    sources: list[Source]


def estimates(
    sales: Floats,
    terms: Sequence[Sequence[Term]],
    families: Texts,
    effects: Mapping[str, Effect],
    window: Window,
) -> dict[int, Estimate]:
    """By row, for the SKUs that have terms."""
    result = {}
    for rows in batches(terms):
        regression = Regression(sales[rows], [terms[row] for row in rows], window)
        prior = prior_of(effects, keys_of(regression.terms), families[rows])
        around = prior.mean
        for _ in range(ROUNDS):
            found = posterior(regression.evidence(around), prior)
            around = found.mean
        sources = _sources(found, prior, regression.lapsed(around))
        covariances = found.covariance[:, len(FRAME) :, len(FRAME) :]
        for i, row in enumerate(rows.tolist()):
            kept = _kept(terms[row], sources[i])
            covariance = np.where(np.outer(kept, kept), covariances[i], 0.0)
            result[row] = Estimate(np.where(kept, around[_TERMS][i], 0.0), covariance, sources[i])
    return result


def _sources(found: Posterior, prior: Prior, lapsed: Bools) -> list[list[Source]]:
    mean, own_share = found.mean[_TERMS], found.own_share[_TERMS]
    usual, usual_variance = prior.mean[_TERMS], prior.variance[_TERMS]
    variance = 1 / found.precision[_TERMS] + (1 - own_share) ** 2 * usual_variance
    # The family's effect stands unless the SKU's own sales speak against it.
    borrowed = (usual**2 > _CLEAR**2 * usual_variance) & (mean * usual > usual**2 / 2)
    clear = (mean**2 > _CLEAR**2 * variance) | borrowed
    seen = (own_share > 1e-3) | (np.abs(usual) > 1e-9)
    sources: list[list[Source]] = np.select(
        [clear & lapsed, clear & (own_share > 0.5), clear, seen],
        ["lapsed", "own", "others", "no_effect"],
        "unknown",
    ).tolist()
    return sources


def _kept(terms: Sequence[Term], sources: list[Source]) -> Bools:
    """A bend goes with its driver."""
    clear = [source in ("own", "others") for source in sources]
    drivers = {term.name: clear[k] for k, term in enumerate(terms) if term.kind == "driver"}
    kept = [drivers[t.name] if t.kind == "bend" else clear[k] for k, t in enumerate(terms)]
    return np.array(kept)
