"""A SKU's events and drivers as columns of a regression, over its past and the months ahead.

An event multiplies a month by 1 + s (exp(b) - 1), where s is the share of the month that it is on.
A driver multiplies it by exp(b u + c u^2 / 2), where u is its distance from its usual value. For a
driver that is above zero, such as a price, u is in logarithms; only those have the `bend`, c.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from statistics import median
from typing import Literal, Self

import numpy as np

from forecaster.arrays import Floats
from forecaster.models.regressors import Driver, Event, Regressors
from forecaster.months import YEAR

Kind = Literal["event", "driver", "bend"]

# All judgements.
LEADS = np.arange(YEAR + 1)  # months by which a driver may lead sales
DECAYS = np.linspace(0.0, 0.9, len(LEADS))  # of a first-order event, left after a month
USUAL_DECAY = 7  # a place in DECAYS, for an event that has never been seen
_STRAY_ZEROS = 0.02  # a driver with fewer is a price or the like, and its zeros are blanks
_BENDS_UP_TO = 3.0  # the u beyond which the bend grows no more
_FARTHEST = 50.0  # the largest u


@dataclass(frozen=True)
class Scale:
    """How the values of a driver become distances, alike for every SKU that has it."""

    logged: bool
    unit: float

    @classmethod
    def of(cls, pasts: list[Floats]) -> Self:
        logged = bool((np.concatenate(pasts) <= 0).mean() < _STRAY_ZEROS)
        spreads = np.array([(np.log(v[v > 0]) if logged else v).std() for v in pasts if v.any()])
        spreads = spreads[spreads > 1e-9]
        return cls(logged, float(np.quantile(spreads, 0.75)) if len(spreads) else 1.0)


@dataclass(frozen=True, eq=False)
class Term:
    """One event or driver of one SKU. Its arrays run over the months of a `Window`."""

    kind: Kind
    name: str
    forms: Floats  # (response, month): s or u, at each of LEADS or DECAYS; or the only one
    response: int = 0  # the one in use
    # Of an event: its rows with an uplift, which `forms` leaves out.
    stated_forms: Floats | None = None  # their s
    stated: Floats | float = 0.0  # s times the uplift
    # Of a driver.
    known_for: int = 0  # months ahead that it has values for
    logged: bool = False

    @property
    def values(self) -> Floats:
        return self.forms[self.response]

    @property
    def key(self) -> str:
        """Terms with the same key share an effect."""
        response = self.response if len(self.forms) > 1 else ""
        return f"{self.kind} {response} {self.name.casefold()}"

    @property
    def reach(self) -> int:
        """The months ahead that a driver can forecast."""
        return self.known_for + self.response

    def bend(self) -> "Term":
        return Term("bend", self.name, np.minimum(self.values[None] ** 2, _BENDS_UP_TO**2) / 2)

    def to_learn_from(self, past: int) -> Self:
        """Where every past row has an uplift, their sales still size the rows that have none."""
        if self.stated_forms is None or self.values[:past].any():
            return self
        return replace(self, forms=self.stated_forms, stated=0.0)


@dataclass(frozen=True)
class Window:
    first: int
    origin: int  # sales are known before this month
    end: int

    @property
    def past(self) -> int:
        return self.origin - self.first


def driver_scales(known: Iterable[Regressors], window: Window) -> dict[str, Scale]:
    pasts = defaultdict(list)
    for regressors in known:
        for driver in regressors.drivers:
            if len(past := _past(driver.earlier(regressors.origin - window.origin), window)):
                pasts[driver.name.casefold()].append(past)
    return {name: Scale.of(own) for name, own in pasts.items()}


def terms_of(
    known: Regressors, window: Window, scales: Mapping[str, Scale], decays: Mapping[str, int]
) -> list[Term]:
    """At an earlier origin, a driver is known only as far ahead as it is today."""
    events = [
        _event_term(event, window, decays.get(event.name.casefold(), USUAL_DECAY))
        for event in known.events
        if event.spans[0][0] < window.end
    ]
    drivers = [driver.earlier(known.origin - window.origin) for driver in known.drivers]
    return events + [_driver_term(d, window, scales.get(d.name.casefold())) for d in drivers]


def _event_term(event: Event, window: Window, decay: int) -> Term:
    months = np.arange(window.first, window.end)
    begin, end, uplift = np.array(event.occurrences, dtype=float).T[:, :, None]
    shares = np.maximum(np.minimum(end, months + 1) - np.maximum(begin, months), 0.0)
    given = np.isfinite(uplift[:, 0])
    forms = np.stack([shares[~given].sum(axis=0), shares[given].sum(axis=0)])[:, None]
    stated = shares[given] * uplift[given]
    if event.first_order:
        forms = _built_up(forms, DECAYS)
        # A stated uplift is the effect at its height.
        path = _built_up(shares[given], DECAYS[USUAL_DECAY])
        height = shares[given].max(axis=1) / np.maximum(path.max(axis=1), 1e-9)
        stated = path * height[:, None] * uplift[given]
    term = Term("event", event.name, forms[0], decay if event.first_order else 0)
    return replace(term, stated_forms=forms[1], stated=stated.sum(axis=0)) if given.any() else term


def _built_up(shares: Floats, decay: Floats) -> Floats:
    """v(t) = decay v(t - 1) + (1 - decay) s(t), along the last axis (Box and Tiao 1975)."""
    level, path = np.zeros(1), []
    for share in np.moveaxis(shares, -1, 0):
        level = decay * level + (1 - decay) * share
        path.append(level)
    return np.stack(path, axis=-1)


def _past(driver: Driver, window: Window) -> Floats:
    return driver.values[: max(window.origin - driver.first, 0)]


def _driver_term(driver: Driver, window: Window, scale: Scale | None) -> Term:
    """Its usual value is the median of its last year, and stands wherever it has no value."""
    past, months = _past(driver, window), window.end - window.first
    scale = scale or (Scale.of([past]) if len(past) else Scale(logged=False, unit=1.0))
    values = driver.between(window.first - LEADS[-1], window.end)
    if scale.logged:
        past, values = np.log(past[past > 0]), np.log(np.where(values > 0, values, np.nan))
    usual = median(past[-YEAR:].tolist()) if len(past) else np.nan
    distance = np.nan_to_num(np.clip((values - usual) / scale.unit, -_FARTHEST, _FARTHEST))
    forms = np.lib.stride_tricks.sliding_window_view(distance, months)[::-1]
    known_for = 0 if driver.first > window.origin else driver.end - window.origin
    return Term("driver", driver.name, forms, known_for=known_for, logged=scale.logged)


def usable(terms: Iterable[Term]) -> list[Term]:
    """Less the drivers that say nothing of the coming month, and with the others' bends."""
    kept = [term for term in terms if term.kind == "event" or term.reach > 0]
    return kept + [term.bend() for term in kept if term.logged]


def log_factors(term: Term, effect: float) -> Floats:
    if term.kind != "event":
        return effect * term.values
    return np.log(np.maximum(1 + term.values * np.expm1(effect) + term.stated, 1e-12))
