"""Choose how sales respond to a term: by how much a driver leads, and how fast an event fades."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from forecaster.arrays import Floats
from forecaster.forecasting.effects.regression import (
    FRAME,
    Regression,
    batches,
    cross_products,
    diagonal,
)
from forecaster.forecasting.effects.terms import LEADS, Term, Window

# Judgements. The best of a dozen responses would pass an ordinary test by luck.
_MARGIN = 11.0  # by which a response's score must beat that of the usual one
_MARGIN_IF_PLANNED = 22.0  # the same for a driver that has a plan, and so is hardly an indicator
_LEAST_MONTHS = 18  # to read a response from, beyond those that the fit uses up

# By SKU and term: each response's likelihood-ratio statistic.
Scores = dict[tuple[int, int], Floats]


def score_responses(sales: Floats, terms: Sequence[Sequence[Term]], window: Window) -> Scores:
    with_choice = [own if any(len(term.forms) > 1 for term in own) else () for own in terms]
    scores = {}
    for rows in batches(with_choice):
        regression = Regression(sales[rows], [terms[row] for row in rows], window)
        for (i, place), found in _scores(regression, window.past):
            scores[int(rows[i]), place] = found
    return scores


def _scores(regression: Regression, past: int) -> Iterator[tuple[tuple[int, int], Floats]]:
    """Each response in turn stands in for the term, beside the SKU's other columns."""
    working, size = regression.start, regression.size
    free = regression.freedom(working)
    for place in range(size - len(FRAME)):
        terms = [own[place] for own in regression.terms]
        rows = np.flatnonzero([len(term.forms) > 1 for term in terms] & (free >= _LEAST_MONTHS))
        if not len(rows):
            continue
        forms = np.stack([terms[i].forms[:, :past].T for i in rows])
        columns = np.concatenate([working.columns[rows], forms], axis=2)
        columns[:, :, len(FRAME) + place] = 0.0
        products = cross_products(columns, working.weights[rows], regression.drift[rows])[0]
        # Regress the other columns out of the sales (first) and out of each response (the rest).
        others = products[:, :size, :size] + diagonal(regression.penalties()[rows])
        shared = products[:, :size, size:]
        left = products[:, size:, size:] - shared.mT @ np.linalg.solve(others, shared)
        squares = np.linalg.diagonal(left)
        explained = left[:, 0, 1:] ** 2 / (squares[:, 1:] + 1e-6)
        unexplained = np.maximum(squares[:, :1] - explained, 1e-3)
        found = free[rows, None] * np.log1p(explained / unexplained)
        yield from zip(((int(i), place) for i in rows), found.round(6), strict=True)


def usual_decays(terms: Sequence[Sequence[Term]], scores: Scores) -> dict[str, int]:
    """For each first-order event, the decay that suits the catalogue best."""
    totals: dict[str, Floats] = defaultdict(lambda: np.zeros(len(LEADS)))
    for (row, place), found in scores.items():
        if terms[row][place].kind == "event":
            totals[terms[row][place].name.casefold()] += found
    return {name: int(total.argmax()) for name, total in totals.items() if total.max() > _MARGIN}


def with_responses(terms: Sequence[Sequence[Term]], scores: Scores) -> list[list[Term]]:
    """A SKU keeps the usual decay, and no lead, unless its own sales clearly say otherwise."""
    chosen = [list(own) for own in terms]
    for (row, place), found in scores.items():
        term = terms[row][place]
        margin = _MARGIN_IF_PLANNED if term.known_for > 1 else _MARGIN
        if found.max() > found[term.response] + margin:
            chosen[row][place] = replace(term, response=int(found.argmax()))
    return chosen
