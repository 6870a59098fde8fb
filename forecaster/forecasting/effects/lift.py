"""A chunk's lift: what events, drivers and the calendar did to each month, and will do."""

from dataclasses import dataclass, replace

import numpy as np

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.calendar.effects import CalendarEffects
from forecaster.forecasting.effects.estimates import Estimate, estimates
from forecaster.forecasting.effects.responses import score_responses, with_responses
from forecaster.forecasting.effects.terms import Term, Window, log_factors, usable
from forecaster.forecasting.effects.training import (
    Effects,
    TrainedEffects,
    family_keys,
    measurable_sales,
    panel_terms,
)
from forecaster.forecasting.ensemble.sampling import shuffled
from forecaster.forecasting.holdout import held_out_months
from forecaster.forecasting.result import Finding, PlannedLift, Source
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.past_lift import PastLift
from forecaster.lifecycle.curve import SIGHT
from forecaster.months import YEAR

# All judgements.
_CALENDAR_SKUS = 5_000  # enough for the feasts of families
_SLIGHT = 0.01  # a month's lift below this is none
_VARIATION = 0.25  # a log factor's standard deviation from one time to the next, over its size
_STATED_VARIATION = 0.35  # the same for a stated uplift
_LARGEST_LOG = np.log(100.0)  # of all of a month's factors together
_LARGEST_DOUBT = 0.7  # the standard deviation of a month's log factor
_BEYOND_PAST = 2.0  # a driver's planned log factor is at most this many times its largest so far
_ALWAYS_ALLOWED = np.log(2.0)  # but it may always be this large


@dataclass(frozen=True)
class _Measured:
    """Arrays are (SKU, month), over a `Window`."""

    factors: Floats
    doubt: Floats  # the standard deviation of their logarithms
    causes: Texts
    findings: list[tuple[Finding, ...]]


def measure_lift(
    panel: Panel, trained: TrainedEffects, by_hand: Bools, horizon: int
) -> tuple[Panel, PlannedLift | None]:
    """The panel with its past lift, and the lift to come.

    SKUs whose model was chosen `by_hand` get only the uplifts that are stated: the model itself
    is given their other rows.
    """
    series = panel.series
    if not trained.today.calendar and (series.regressors is None or not series.regressors.any()):
        return panel, None
    ahead = max(horizon, SIGHT) + YEAR  # as far as a last buy looks
    found = _measure(panel, trained.today, by_hand, ahead, horizon)
    tested = np.ones(series.values.shape)
    months = held_out_months(clean(panel, Shocks(), repairs_only=True).repaired.length)
    for count in np.unique(months[months > 0]).tolist():
        rows = months == count
        then = panel.take(rows).before(count)
        tested[rows] = _measure(then, trained.holdout, by_hand[rows], count).factors
    if (known := series.regressors) is not None:
        known = known.copy()
        known[by_hand] = [own and own.unstated() for own in known[by_hand]]
    past, future = np.s_[:, : series.width], np.s_[:, series.width :]
    panel = replace(panel, series=replace(series, regressors=known))
    return (
        _with(panel, found.factors[past], tested, found.causes[past]),
        PlannedLift(found.factors[future], found.doubt[future], found.findings),
    )


def with_past_lift(panel: Panel, effects: Effects, back: int) -> Panel:
    """For training: the lift as it would have been measured `back` months ago."""
    if (panel.series.regressors is None and not effects.calendar) or panel.series.width <= back:
        return panel
    found = _measure(panel.before(back), effects, np.zeros(len(panel.skus), dtype=bool), back)
    return _with(panel, found.factors, found.factors, found.causes)


def with_calendar(
    trained: TrainedEffects, catalogue: Catalogue, first_month: int, holes: list[int]
) -> TrainedEffects:
    """Add what the calendar does, learned on the sales that events and drivers leave."""
    calendar, order = catalogue.calendar, shuffled(catalogue.demand.skus)
    rows = order[np.isin(order, catalogue.demand.row)][:_CALENDAR_SKUS]
    if calendar is None or not len(rows):
        return trained
    sample = catalogue.panel(rows, first_month)

    def learn(effects: Effects, panel: Panel) -> Effects:
        sales = measurable_sales(with_past_lift(panel, effects, 0), holes)
        found = CalendarEffects.learn(calendar, sales, family_keys(panel), panel.series.origin)
        return replace(effects, holes=holes, calendar=found)

    span = int(held_out_months(np.array(sample.series.width)))
    return TrainedEffects(learn(trained.today, sample), learn(trained.holdout, sample.before(span)))


def _with(panel: Panel, factors: Floats, tested: Floats, causes: Texts) -> Panel:
    """A correction is what the models are given, so its month has no lift."""
    factors, tested = (np.where(panel.corrected, 1.0, own) for own in (factors, tested))
    return replace(panel, lift=PastLift(factors, tested, causes))


def _measure(
    panel: Panel, effects: Effects, by_hand: Bools, ahead: int, horizon: int = 0
) -> _Measured:
    """Findings are of the first `horizon` months ahead."""
    series = panel.series
    window = Window(series.origin - series.width, series.origin, series.origin + ahead)
    sales, families = measurable_sales(panel, effects.holes), family_keys(panel)
    given: list[list[Term]] = [[] for _ in panel.skus]
    if series.regressors is not None:
        given = panel_terms(panel, window, effects.scales, effects.decays)
    for row in np.flatnonzero(by_hand).tolist():
        stated = [term for term in given[row] if np.any(term.stated)]
        given[row] = [replace(term, forms=np.zeros_like(term.forms)) for term in stated]
    given = with_responses(given, score_responses(sales, given, window))
    terms = [usable(own) for own in given]
    shape = len(series), window.end - window.first
    logs, doubt, causes = np.zeros(shape), np.zeros(shape), np.full(shape, "", dtype=object)
    findings = [_unplanned(own, window) for own in given]
    on_sale = np.arange(shape[1]) >= series.start[:, None]
    for row, estimate in estimates(sales, terms, families, effects.terms, window).items():
        own = terms[row]
        parts = _log_factors(own, estimate.effects, on_sale[row], window.past)
        logs[row] = parts.sum(axis=0)
        if horizon:
            names = np.array([f"{term.kind} {term.name}" for term in own], dtype=object)
            causes[row] = names[np.abs(parts).argmax(axis=0)]
            doubt[row] = _doubt(own, estimate, parts)
            findings[row] += _findings(own, estimate, parts, window, horizon)
    if effects.calendar:  # it is measured on the sales that events and drivers leave unexplained
        rest = sales / np.exp(np.maximum(logs[:, : window.past], -_LARGEST_LOG))
        for name, part in effects.calendar.logs(rest, families, window.origin, window.end):
            part = np.where(on_sale & ~by_hand[:, None] & (np.abs(part) >= _SLIGHT), part, 0.0)
            causes[np.abs(part) > np.abs(logs)] = name
            logs, doubt = logs + part, np.hypot(doubt, _VARIATION * part)
            coming = part[:, window.past : window.past + horizon]
            for row in np.flatnonzero(coming.any(axis=1)).tolist():
                at = int(np.abs(coming[row]).argmax())
                size = float(np.expm1(coming[row, at]))
                findings[row] += (Finding("calendar", name, "own", size, window.origin + at),)
    # Rounded, so that the other SKUs of a chunk cannot change even the last digit.
    factors = np.exp(np.minimum(logs, _LARGEST_LOG)).round(5)
    factors[np.abs(logs) < _SLIGHT - 1e-4] = 1.0
    return _Measured(factors, np.minimum(doubt, _LARGEST_DOUBT).round(4), causes, findings)


def _log_factors(terms: list[Term], effects: Floats, on_sale: Bools, past: int) -> Floats:
    """(term, month). A driver's row includes its bend."""
    parts = np.array([log_factors(*pair) for pair in zip(terms, effects, strict=True)])
    parts[:, ~on_sale] = 0.0
    places = {term.name: k for k, term in enumerate(terms) if term.kind == "driver"}
    for k, term in enumerate(terms):
        if term.kind == "bend":
            parts[places[term.name]] += parts[k]
            parts[k] = 0.0
        elif term.kind == "event" and on_sale[:past].any() and not np.ptp(parts[k, on_sale]):
            parts[k] = 0.0  # on for all of its life, and so a part of its baseline
    for k in places.values():
        most = max(_BEYOND_PAST * np.abs(parts[k, :past]).max(initial=0.0), _ALWAYS_ALLOWED)
        parts[k] = parts[k].clip(-most, most)
    return parts


def _doubt(terms: list[Term], estimate: Estimate, parts: Floats) -> Floats:
    """The effects are estimates, and none does the same each time."""
    slopes = np.where(parts.any(axis=0), [term.values for term in terms], 0.0)
    variance = ((estimate.covariance @ slopes) * slopes).sum(axis=0)
    for term, part in zip(terms, parts, strict=True):
        variance += (np.where(term.stated != 0, _STATED_VARIATION, _VARIATION) * part) ** 2
    return np.sqrt(np.maximum(variance, 0.0))


def _unplanned(terms: list[Term], window: Window) -> tuple[Finding, ...]:
    return tuple(
        Finding("driver", term.name, "unplanned", runs_out=window.origin + term.known_for)
        for term in terms
        if term.kind == "driver" and term.reach <= 0
    )


def _findings(
    terms: list[Term], estimate: Estimate, parts: Floats, window: Window, horizon: int
) -> tuple[Finding, ...]:
    """Of the terms that have something planned."""
    found, coming = [], slice(window.past, window.past + horizon)
    for term, source, part in zip(terms, estimate.sources, parts, strict=True):
        stated = np.broadcast_to(term.stated, part.shape)[coming] != 0
        measured = (term.values[coming] != 0) & ~stated
        sources: tuple[tuple[Source, Bools], ...] = (("stated", stated), (source, measured))
        for said, months in sources:
            if term.kind != "bend" and months.any() and (part.any() or np.ptp(term.values)):
                at = int(np.where(months, np.abs(part[coming]).round(6), -1).argmax())
                size = float(np.expm1(part[coming][at]))
                found.append(Finding(term.kind, term.name, said, size, window.origin + at))
        if term.kind == "driver" and part.any():
            if term.response and measured.any():
                found[-1] = found[-1]._replace(lead=term.response)
            if term.reach < horizon:
                ends, lead = window.origin + term.known_for, term.response
                found.append(Finding("driver", term.name, "runs_out", lead=lead, runs_out=ends))
    return tuple(found)
