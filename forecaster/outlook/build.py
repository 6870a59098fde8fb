"""From the models' forecast to the outlook. Every adjustment is made here, once, in this order.

That forecast is one model's, or the blend, which `ensemble/blend.py` has faded and restrained.

1. The running month: what has sold so far moves the forecast.
2. The life cycle: phase and milestones are read from it, and a SKU that is over keeps a token.
3. Launches: a SKU with no whole month of sales follows earlier launches, or its first sales.
4. The tail: past the models' last month, their last year repeats, or goes on falling.
5. The lift of events, drivers and the calendar.
6. Dates: nothing sells before a launch or after an end, and codes share a product's demand.
7. The running month's own figure: what has sold, plus what is still expected.
8. The planners' overrides, except after an end that the user has given.

The opening outlook leaves out 1, 7 and 8, and the statistical one leaves out 8.
Planning asks the final one. What is stored is the statistical one, rounded and cut to the horizon.
So that an override shows at once, `forecast_current` repeats 8 in SQL (`schema/current.py`).
"""

from dataclasses import replace

import numpy as np

from forecaster.arrays import Bools, Floats, Texts
from forecaster.forecasting.result import Forecast, PlannedLift
from forecaster.forecasting.running.lift_to_come import lift_to_come
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import History
from forecaster.lifecycle.milestones import Milestones, find_milestones, token_forecasts
from forecaster.lifecycle.phase import Diagnosis, review, with_dates
from forecaster.lifecycle.survival import Survival
from forecaster.months import YEAR, continued
from forecaster.outlook.facts import Facts
from forecaster.outlook.outlook import ElapsedDays, Outlook
from forecaster.outlook.window import MONTHS
from forecaster.outlook.workings import Workings
from forecaster.settings import Settings
from forecaster.uncertainty.spread import Spread


def build_outlooks(
    history: History,
    diagnosis: Diagnosis,
    alive: Floats,
    forecast: Forecast,
    lift: PlannedLift | None,
    facts: Facts,
    survival: Survival,
    settings: Settings,
) -> Workings:
    """A chunk's three outlooks, and how they came about."""
    panel, to_date, rules = history.panel, facts.to_date, settings.lifecycle
    adjustable = settings.forecast.model is None  # a model that the user chose stands as it is
    first_lift = lift.factors[:, 0] if lift else np.ones(len(panel.skus))

    # 1. The running month. Both are (SKU, month ahead): demand with no lift, if always on sale.
    opening = baseline = forecast.mean
    if to_date and adjustable:
        baseline = to_date.moved(opening, forecast.model != "zero", first_lift)

    # 2. The life cycle.
    if adjustable:
        at_opening = review(diagnosis, history, opening, rules)
        opening = token_forecasts(opening, history.cleaned, at_opening, alive)
        diagnosis = review(diagnosis, history, baseline, rules)
        baseline = token_forecasts(baseline, history.cleaned, diagnosis, alive)
    milestones = find_milestones(history, diagnosis, baseline[:, :YEAR], alive, survival, rules)

    # 3. Launches.
    pace = to_date.pace() if to_date else np.zeros(len(panel.skus))
    first_sales = _has_only_first_sales(panel, diagnosis, pace)
    so_far, unlifted = np.maximum(panel.net[:, -1], 0.0), np.maximum(first_lift, 1.0)
    opening = _with_launches(opening, first_sales, so_far / unlifted, facts)
    baseline = _with_launches(baseline, first_sales, np.maximum(so_far, pace) / unlifted, facts)
    model = np.where(first_sales, "first_sales", forecast.model)
    waiting = np.zeros(len(model), dtype=bool)
    for i, launch in facts.launches.items():
        model[i], waiting[i] = launch.model, True
    unsold, ended = first_sales | waiting, facts.stop <= facts.days.origin
    model[ended] = "zero"
    phase = with_dates(diagnosis.phase, unsold, ended)
    end_of_life = _end_of_life(panel, milestones, phase, model, facts)

    # 4. The tail.
    opening = continued(opening, MONTHS, milestones.yearly_fall)
    baseline = continued(baseline, MONTHS, milestones.yearly_fall)

    # 5. The lift. In the running month, it is that of the days still to come.
    opening_rate, rate = opening, baseline
    if lift:
        lift_today = lift_to_come(lift, panel, to_date) if to_date else lift
        opening_rate, rate = lift.on(opening), lift_today.on(baseline)

    # 6 and 7. Dates, and what has sold.
    spread = forecast.spread.with_doubt(lift.doubt) if lift else forecast.spread
    spread = spread.of_launches(unsold)
    on_the_first = statistical = _on_sale(opening_rate, spread, facts)
    if to_date or facts.sold.any():
        statistical = _with_sales_so_far(_on_sale(rate, spread, facts), rate, facts)

    # 8. Overrides.
    set_dormant = diagnosis.given & (phase == "dormant")
    past_end = set_dormant[:, None] | (facts.days.origin + np.arange(MONTHS) >= facts.stop[:, None])
    overrides = np.where(past_end, np.nan, facts.overrides)

    return Workings(
        opening=on_the_first,
        statistical=statistical,
        final=statistical.with_overrides(overrides),
        rate=rate,
        overrides=overrides,
        history=history,
        season=forecast.season,
        milestones=milestones,
        phase=phase,
        end_of_life=end_of_life,
        stop=facts.stop,
        model=model,
        modelled=~unsold & ~ended,
        stand_in=_stands_in(forecast, lift, facts) & ~ended,
        failed=forecast.failed,
        diagnosis=diagnosis,
        forecast=forecast,
        lift=lift,
        facts=facts,
        past_end=past_end,
        baseline=baseline,
        opening_baseline=opening,
        opening_rate=opening_rate,
    )


def _has_only_first_sales(panel: Panel, diagnosis: Diagnosis, pace: Floats) -> Bools:
    """It first sold this month, or was dormant and is now selling at a steady `pace`."""
    new = np.isnan(panel.first_sale) & (panel.net[:, -1] > 0)
    return new | ((diagnosis.phase == "dormant") & ~diagnosis.given & (pace > 0))


def _with_launches(mean: Floats, first_sales: Bools, each_month: Floats, facts: Facts) -> Floats:
    mean = np.where(first_sales[:, None], each_month[:, None], mean)
    for i, launch in facts.launches.items():
        mean[i] = launch.mean[: mean.shape[1]]
    return mean


def _on_sale(rate: Floats, spread: Spread, facts: Facts) -> Outlook:
    """The outlook of a `rate` on the days when it is on sale, with nothing known to have sold."""
    days, nothing = facts.days, np.zeros(len(rate))
    before_today = rate[:, 0] * days.on_sale(days.origin, days.now)[:, 0]
    elapsed = ElapsedDays(before_today, nothing, nothing > 0, days.origin)
    return Outlook(days, rate * days.by_month(MONTHS), elapsed, spread, facts.whole_units)


def _with_sales_so_far(outlook: Outlook, rate: Floats, facts: Facts) -> Outlook:
    """The days from today on keep their demand, and the month's total takes in what has sold."""
    days, to_date, sold = facts.booking_days, facts.to_date, facts.sold
    # A monthly total says nothing of the days that it covers, but the month cannot end below it.
    month = np.maximum(outlook.demand[:, 0], sold)
    elapsed = replace(outlook.elapsed, sold=sold)
    if to_date:
        not_loaded = rate[:, 0] * days.on_sale(to_date.through, days.now)[:, 0]
        to_book = rate[:, 0] * days.on_sale(days.now, days.origin + 1)[:, 0]
        by_day = sold + np.maximum(not_loaded - to_date.later, 0.0) + to_book
        month = np.where(to_date.by_day, by_day, month)
        elapsed = replace(elapsed, by_day=to_date.by_day, loaded_until=to_date.through)
        outlook = replace(outlook, spread=outlook.spread.later(elapsed.share_seen))
    from_today = outlook.demand[:, 0] - outlook.elapsed.expected
    demand = np.column_stack([month, outlook.demand[:, 1:]])
    return replace(outlook, demand=demand, elapsed=replace(elapsed, expected=month - from_today))


def _end_of_life(
    panel: Panel, milestones: Milestones, phase: Texts, model: Texts, facts: Facts
) -> Floats:
    """A date that the user gave beats an estimate; a SKU already silent keeps its last sale."""
    stop, origin = facts.stop, facts.days.origin
    given = np.where(np.isneginf(stop), panel.last_sale, np.ceil(stop) - 1)
    estimate = milestones.end_of_life
    estimate = np.where(facts.sold > 0, np.maximum(estimate, origin), estimate)
    estimate[model == "first_sales"] = np.nan
    return np.where(np.isnan(stop) | (phase == "dormant"), estimate, given)


def _stands_in(forecast: Forecast, lift: PlannedLift | None, facts: Facts) -> Bools:
    """A model could not be used, a driver runs out, or a launch lacks what it was to follow."""
    said = zip(forecast.rejected, forecast.remarks, strict=True)
    stand_in = np.array([bool(rejected or remarks.gap) for rejected, remarks in said])
    if lift:
        runs_out = [any(one.runs_out is not None for one in own) for own in lift.findings]
        stand_in |= runs_out & (forecast.model != "zero")
    for i, launch in facts.launches.items():
        stand_in[i] = launch.stand_in
    return stand_in
