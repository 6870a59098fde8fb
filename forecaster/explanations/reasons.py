"""The columns `reason` and `fallback`: why a SKU has its phase and its model."""

from datetime import timedelta

import numpy as np

from forecaster.arrays import Texts, texts
from forecaster.explanations.factor_sentences import factor_sentences
from forecaster.explanations.lift_sentences import lift_sentences, missing_values
from forecaster.explanations.phase_sentences import phase_sentences
from forecaster.history.cleaning.supersession import Link
from forecaster.history.days import day_at
from forecaster.history.demand import Demand
from forecaster.models.registry import MODELS
from forecaster.months import label
from forecaster.planning.factors import Factors
from forecaster.planning.plan import Plan
from forecaster.planning.planned_launches import Launch
from forecaster.settings.forecast import LifecycleSettings
from forecaster.words import amount, counted, span

_ZERO = "The forecast is zero."
_NOTABLE_MOVE, _FEW_UNITS = 0.1, 1  # of a month's rate, and in all (judgement)
_RESTRAINED = "Its recent sales may be a season, so they are only partly carried forward. "
_OTHER_MODELS = {
    "combination": "a blend of models",
    "pooled": "a model learned from the whole catalogue",
    "by_age": "how earlier launches went on from this age",
    "first_sales": "this month's first sales",
    "like_item": "the sales of a like item",
    "family_launches": "earlier launches",
}


def model_title(model: str) -> str:
    return MODELS[model].title if model in MODELS else _OTHER_MODELS.get(model, model)


def fallback_texts(plan: Plan) -> Texts:
    """What was meant to be used and why it was not; "" if it was."""
    said = texts(len(plan.rows))
    for i in np.flatnonzero(plan.stand_in).tolist():
        if i not in plan.launches:
            lost = [f"Could not use {name}: {cause}." for name, cause in plan.forecast.rejected[i]]
            gaps = [plan.forecast.remarks[i].gap, *missing_values(plan, i)]
            said[i] = " ".join(filter(None, [*lost, *gaps]))
        elif like := plan.demand.items.like[plan.rows[i]]:
            said[i] = f"Could not use the like item {like}: it has no sales."
        else:
            said[i] = "It has no like item, and no earlier launch in its family."
    return said


def reason_texts(
    plan: Plan, factors: Factors, fallbacks: Texts, rules: LifecycleSettings
) -> list[str]:
    reasons = []
    for i, (row, ended) in enumerate(zip(plan.rows.tolist(), plan.ended, strict=True)):
        if ended:
            why = [_ZERO]
        elif i in plan.launches:
            why = [_launch(plan.launches[i])]
        elif plan.model[i] == "first_sales":
            why = [_first_sales(plan, i)]
        else:
            why = [
                phase_sentences(plan, i, rules),
                factor_sentences(
                    factors, i, plan.origin, plan.phase[i] in ("introduction", "growth")
                ),
                _model(plan, i),
                _running_month(plan, i),
                *plan.forecast.remarks[i].notes,
            ]
        if plan.model[i] != "zero":
            why += lift_sentences(plan, i)
        reasons.append(" ".join(filter(None, [*_line(plan.demand, row), *why, fallbacks[i]])))
    return reasons


def _model(plan: Plan, i: int) -> str:
    forecast = plan.forecast
    model, count = forecast.model[i], forecast.model_count[i]
    if pinned := forecast.remarks[i].pinned:
        return f"Forecast with {pinned}, as pinned."
    if model == "zero":
        return _ZERO
    if forecast.weights is not None:
        restrained = _RESTRAINED * bool(forecast.restrained[i])
        return f"{restrained}Forecast with a blend of {count} models."
    months = np.isfinite(forecast.held_out[i]).sum()
    contest = f", the best of {count} models on the last {span(months)}" if count > 1 else ""
    return f"Forecast with {model_title(model)}{contest}."


def _first_sales(plan: Plan, i: int) -> str:
    last = plan.panel.last_sale[i]
    news = "New: first sold this month."
    if np.isfinite(last):
        news = f"Selling again this month, for the first time since {label(int(last))}."
    paced = plan.rate[i, 0] > plan.panel.net[i, -1]
    goes_on = "keeps the pace of" if paced else "repeats"
    return f"{news} Short history: each month {goes_on} those sales."


def _running_month(plan: Plan, i: int) -> str:
    if not plan.to_date or plan.forecast.opening is None:
        return ""
    move = plan.baseline[i, 0] - plan.forecast.opening[i, 0]
    if abs(move) < max(_NOTABLE_MOVE * plan.forecast.opening[i, 0], _FEW_UNITS):
        return ""
    rate, opening = plan.rate[i], plan.opening_rate[i]
    so_far, last_day = plan.to_date.so_far, day_at(plan.to_date.through) - timedelta(1)
    later = ""
    if abs(rate[1] - opening[1]) >= _FEW_UNITS:
        later = f", and next month goes from {amount(opening[1])} to {amount(rate[1])}"
    return (
        f"This month is running {'ahead' if move > 0 else 'behind'}: {amount(so_far.sold[i])} sold "
        f"up to {last_day}, where {amount(opening[0] * so_far.elapsed)} was expected. The rest of "
        f"it is {'raised' if move > 0 else 'lowered'}{later}."
    )


def _launch(launch: Launch) -> str:
    state = "no whole month of sales yet" if launch.has_sold else "not sold yet"
    when = "it is taken to be on sale now"
    if np.isfinite(launch.date):
        when = f"its launch date {'was' if launch.overdue else 'is'} {day_at(launch.date)}"
    launches = f"It is forecast as the mean of {counted(launch.count, 'earlier launch')}"
    source = {
        "like_launch": f"It is forecast to launch as {launch.name} did.",
        "like_level": f"It is forecast to sell as {launch.name} did in its latest year of sales.",
        "family": f"{launches} in {launch.name}.",
        "catalogue": f"{launches} of any family.",
        "nothing": _ZERO,
    }
    return f"New: {state}; {when}. {source[launch.source]}"


def _line(demand: Demand, row: int) -> list[str]:
    """Where a SKU's history came from, and where its demand goes."""
    skus, sentences = demand.skus, []

    def since(link: Link) -> str:
        return f" from {day_at(link.start)}" if np.isfinite(link.start) else ""

    if row in demand.links_to:
        olds = [
            skus[link.old] + f" (times {link.factor:g})" * (link.factor != 1) + since(link)
            for link in demand.links_to[row]
        ]
        sentences.append(f"It replaces, and has the history of, {_listed(olds)}.")
    if row in demand.links_from:
        news = [skus[link.new] + since(link) for link in demand.links_from[row]]
        sentences.append(f"It is replaced by {_listed(news)}.")
    if np.isfinite(end := demand.items.end[row]):
        sentences.append(f"Its end date is {day_at(end) - timedelta(1)}.")
    return sentences


def _listed(names: list[str], most: int = 5) -> str:
    shown = names if len(names) <= most else [*names[:most], f"{len(names) - most} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), shown[-1]]))
