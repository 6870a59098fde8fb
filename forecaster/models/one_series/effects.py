"""Events and drivers as the inputs of a regression, and their effects in the series' units."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.one_series.case import Case, Effects
from forecaster.models.regressors import Driver

# A "frame" term (mean, drift, season, curve) is part of the model and is never selected away.
# An "echo" is an input as it stood a season earlier.
Role = Literal["frame", "event", "driver", "echo", "outlier", "break"]
_SLIGHT = 0.01  # judgement: an effect below this share of the period's sales is ignored


@dataclass(frozen=True, eq=False)
class Term:
    name: str
    role: Role
    values: Floats  # over the history and the horizon
    response: Literal["static", "first_order", "innovational"] = "static"
    unplanned: Floats | None = None  # `values` if nothing new were to happen after the history


def stacked(terms: Sequence[Term], periods: int) -> Floats:
    """(period, term): the inputs as they are."""
    return np.array([term.values[:periods] for term in terms]).reshape(len(terms), periods).T


def sentence(phrase: str) -> str:
    return f"{phrase[0].upper()}{phrase[1:]}."


def event_terms(case: Case, horizon: int) -> tuple[list[Term], list[str]]:
    """The events that the history can measure, and a sentence on each planned one it cannot."""
    size, periods = len(case), len(case) + horizon
    terms, notes = [], []
    for event in case.events:
        values = event.active(0, periods)
        if np.ptp(values[:size]):
            unplanned = event.begun_before(size).active(0, periods)
            response: Literal["static", "first_order"]
            response = "first_order" if event.first_order else "static"
            terms.append(Term(event.name, "event", values, response, unplanned))
        elif np.ptp(values):
            lacking = "without" if values[0] else "with"
            notes.append(
                f"The history has no period {lacking} event {event.name!r}, so its effect is "
                "unknown and is not in the forecast."
            )
    return terms, notes


def driver_term(driver: Driver, size: int, periods: int, lag: int = 0) -> Term:
    """Where the driver has run out, the term holds its last value; `reach` voids those periods."""
    known = driver.between(-lag, periods - lag)
    last = known[size - 1]
    unplanned = np.where(np.arange(periods) < size, known, last)
    values = np.where(np.isnan(known), unplanned, known)
    return Term(driver.name, "driver", values, unplanned=unplanned)


def no_effect(dropped: Sequence[Term], size: int) -> list[str]:
    """A sentence on each input that was dropped although something is planned for it."""
    return [
        f"{term.role.capitalize()} {term.name!r} had no measurable effect in the past, so it does "
        "not move the forecast."
        for term in dropped
        if term.unplanned is not None and (term.values != term.unplanned)[size:].any()
    ]


def effects_of(
    case: Case,
    terms: Sequence[Term],
    added: Floats,
    planned: Floats,
    forecast: Floats,
    log: bool,
) -> Effects:
    """`added` and `planned` are (period, term) on the fitted scale: all of each term's effect
    from the first period on, and the planned part of it from the first period ahead."""
    size = len(case)
    # An event that is still on at the end of the history is part of the level by now.
    passing = [
        i
        for i, term in enumerate(terms)
        if (term.role == "outlier" and term.response == "static")
        or (term.role == "event" and (np.diff(term.values[: size + 1]) < 0).any())
    ]
    past = added[:size, passing]
    total, lift = past.sum(axis=1), planned.sum(axis=1)
    baseline = case.values / np.exp(total) if log else case.values - total
    baseline = np.maximum(baseline, 0.0) if case.values.min() >= 0 else baseline
    causes = [""] * size
    for t in np.flatnonzero(np.abs(baseline - case.values) > _SLIGHT * np.abs(case.values)):
        term = terms[passing[int(np.abs(past[t]).argmax())]]
        causes[t] = f"event {term.name}" if term.role == "event" else "outlier"
    return Effects(
        np.where([bool(cause) for cause in causes], baseline, case.values),
        tuple(causes),
        forecast * -np.expm1(-lift) if log else lift,
    )
