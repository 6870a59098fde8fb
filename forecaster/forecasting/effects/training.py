"""Learn from the whole catalogue what its events and drivers do."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from forecaster.arrays import Floats, Texts
from forecaster.forecasting.calendar.effects import CalendarEffects
from forecaster.forecasting.effects.regression import FRAME, ROUNDS, Regression, batches
from forecaster.forecasting.effects.responses import score_responses, usual_decays, with_responses
from forecaster.forecasting.effects.shrinkage import Effect, Hierarchy, keys_of, posterior
from forecaster.forecasting.effects.terms import (
    Scale,
    Term,
    Window,
    driver_scales,
    terms_of,
    usable,
)
from forecaster.forecasting.ensemble.sampling import shuffled
from forecaster.forecasting.holdout import held_out_months
from forecaster.history.catalogue import Catalogue, Panel
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks

# Summed over the SKUs that are learned from, the square of their number of columns. It allows
# 12,000 SKUs with three terms each, as many as the seasons of families get (judgement).
_BUDGET = 12_000 * (len(FRAME) + 3) ** 2


@dataclass(frozen=True)
class Effects:
    """What the catalogue's sales before one month say."""

    holes: list[int] = field(default_factory=list)  # months that say nothing
    scales: dict[str, Scale] = field(default_factory=dict)  # by driver
    decays: dict[str, int] = field(default_factory=dict)  # by first-order event
    terms: dict[str, Effect] = field(default_factory=dict)  # by `Term.key`
    calendar: CalendarEffects | None = None


@dataclass(frozen=True)
class TrainedEffects:
    today: Effects = field(default_factory=Effects)
    holdout: Effects = field(default_factory=Effects)  # without the months that are held out


def train_effects(catalogue: Catalogue, first_month: int, holes: list[int]) -> TrainedEffects:
    if catalogue.regressors is None:
        return TrainedEffects()
    order = shuffled(catalogue.demand.skus)
    with_terms = catalogue.regressors[order].astype(bool) & np.isin(order, catalogue.demand.row)
    rows = order[with_terms]
    counts = np.array([len(k.events) + 2 * len(k.drivers) for k in catalogue.regressors[rows]])
    panel = catalogue.panel(rows[np.cumsum((len(FRAME) + counts) ** 2) <= _BUDGET], first_month)
    span = int(held_out_months(np.array(panel.series.width)))
    return TrainedEffects(_learn(panel, holes), _learn(panel.before(span), holes))


def _learn(panel: Panel, holes: list[int]) -> Effects:
    series = panel.series
    if not len(series) or series.regressors is None:
        return Effects(holes)
    window = Window(series.origin - series.width, series.origin, series.origin)
    sales, families = measurable_sales(panel, holes), family_keys(panel)
    scales = driver_scales(series.regressors, window)
    terms = panel_terms(panel, window, scales, {})
    scores = score_responses(sales, terms, window)
    if decays := usual_decays(terms, scores):
        terms = panel_terms(panel, window, scales, decays)
    terms = [usable(own) for own in with_responses(terms, scores)]
    groups = list(batches(terms))
    if not groups:
        return Effects(holes, scales, decays)
    fits = [Regression(sales[rows], [terms[row] for row in rows], window) for rows in groups]
    hierarchy = Hierarchy([keys_of(fit.terms) for fit in fits], [families[rows] for rows in groups])
    around = [np.zeros((len(fit.terms), fit.size)) for fit in fits]
    for _ in range(ROUNDS):
        evidence = [fit.evidence(at) for fit, at in zip(fits, around, strict=True)]
        hierarchy.learn(evidence)
        around = [posterior(own, hierarchy.prior(i)).mean for i, own in enumerate(evidence)]
    return Effects(holes, scales, decays, hierarchy.effects())


def measurable_sales(panel: Panel, holes: list[int]) -> Floats:
    """(SKU, month) demand; NaN if unknown or corrected, and until its first complete month."""
    history = clean(panel, Shocks(holes), repairs_only=True)
    start = history.repaired.start[:, None]
    complete = np.arange(panel.series.width) >= np.where(start > 0, start + 1, 0)
    return np.where(complete & ~panel.corrected, history.known(), np.nan)


def family_keys(panel: Panel) -> Texts:
    return np.array([family.casefold() for family in panel.families], dtype=object)


def panel_terms(
    panel: Panel, window: Window, scales: Mapping[str, Scale], decays: Mapping[str, int]
) -> list[list[Term]]:
    """SKUs with no rows of their own share their family's."""
    known = panel.series.regressors
    assert known is not None
    built = {own: terms_of(own, window, scales, decays) if own else [] for own in set(known)}
    return [built[own] for own in known]
