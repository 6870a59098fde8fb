"""The columns `reason` and `fallback`: why a SKU has its phase and its model."""

from datetime import timedelta

import numpy as np

from forecaster.arrays import Texts, texts
from forecaster.explanations.factor_sentences import factor_sentences
from forecaster.explanations.factors import Factors
from forecaster.explanations.lift_sentences import lift_sentences, missing_values
from forecaster.explanations.phase_sentences import phase_sentences
from forecaster.forecasting.ensemble.members import MEMBERS
from forecaster.history.cleaning.supersession import Link
from forecaster.history.days import day_at
from forecaster.history.demand import Demand
from forecaster.models.registry import MODELS
from forecaster.months import label
from forecaster.outlook.launches import Launch
from forecaster.outlook.workings import Workings
from forecaster.settings.forecast import LifecycleSettings
from forecaster.words import amount, counted, listed, span

_ZERO = "The forecast is zero."
_NAMED_CODES = 5
_NOTABLE_MOVE = 0.1  # of a month's rate, and at least a unit (judgement)
_RESTRAINED = "Its recent sales may be a season, so they are only partly carried forward. "
_OTHER_MODELS = {
    "combination": "a blend of models",
    **{member.name: member.title for member in MEMBERS if member.title},
    "first_sales": "this month's first sales",
    "like_item": "the sales of a like item",
    "family_launches": "earlier launches",
}


def model_title(model: str) -> str:
    return MODELS[model].title if model in MODELS else _OTHER_MODELS.get(model, model)


def fallback_texts(work: Workings, demand: Demand) -> Texts:
    """What was meant to be used and why it was not; "" if it was."""
    said = texts(len(work.rows))
    for i in np.flatnonzero(work.stand_in).tolist():
        if i not in work.facts.launches:
            lost = [f"Could not use {name}: {cause}." for name, cause in work.forecast.rejected[i]]
            gaps = [work.forecast.remarks[i].gap, *missing_values(work, i)]
            said[i] = " ".join(filter(None, [*lost, *gaps]))
        elif like := demand.items.like[work.rows[i]]:
            said[i] = f"Could not use the like item {like}: it has no sales."
        else:
            said[i] = "It has no like item, and no earlier launch in its family."
    return said


def reason_texts(
    work: Workings, demand: Demand, factors: Factors, fallbacks: Texts, rules: LifecycleSettings
) -> list[str]:
    reasons = []
    for i, (row, ended) in enumerate(zip(work.rows.tolist(), work.ended, strict=True)):
        if ended:
            why = [_ZERO]
        elif i in work.facts.launches:
            why = [_launch(work.facts.launches[i])]
        elif work.model[i] == "first_sales":
            why = [_first_sales(work, i)]
        else:
            why = [
                phase_sentences(work, i, rules),
                factor_sentences(
                    factors, i, work.origin, work.phase[i] in ("introduction", "growth")
                ),
                _model(work, i),
                _running_month(work, i),
                *work.forecast.remarks[i].notes,
            ]
        if work.model[i] != "zero":
            why += lift_sentences(work, i)
        reasons.append(" ".join(filter(None, [*_line(demand, row), *why, fallbacks[i]])))
    return reasons


def _model(work: Workings, i: int) -> str:
    forecast = work.forecast
    model, count = forecast.model[i], forecast.model_count[i]
    if pinned := forecast.remarks[i].pinned:
        return f"Forecast with {pinned}, as pinned."
    if model == "zero":
        return _ZERO
    if forecast.weights is not None:
        restrained = _RESTRAINED if forecast.restrained[i] else ""
        return f"{restrained}Forecast with a blend of {count} models."
    months = np.isfinite(forecast.held_out[i]).sum()
    contest = f", the best of {count} models on the last {span(months)}" if count > 1 else ""
    return f"Forecast with {model_title(model)}{contest}."


def _first_sales(work: Workings, i: int) -> str:
    last = work.panel.last_sale[i]
    news = "New: first sold this month."
    if np.isfinite(last):
        news = f"Selling again this month, for the first time since {label(int(last))}."
    paced = work.rate[i, 0] > work.panel.net[i, -1]
    goes_on = "keeps the pace of" if paced else "repeats"
    return f"{news} Short history: each month {goes_on} those sales."


def _running_month(work: Workings, i: int) -> str:
    if not work.facts.to_date:
        return ""
    move = work.baseline[i, 0] - work.opening_baseline[i, 0]
    if abs(move) < max(_NOTABLE_MOVE * work.opening_baseline[i, 0], 1):
        return ""
    rate, opening = work.rate[i], work.opening_rate[i]
    so_far, last_day = (
        work.facts.to_date.so_far,
        day_at(work.facts.to_date.through) - timedelta(1),
    )
    later = ""
    if abs(rate[1] - opening[1]) >= 1:
        later = f", and next month goes from {amount(opening[1])} to {amount(rate[1])}"
    return (
        f"This month is running {'ahead' if move > 0 else 'behind'}: {amount(so_far.sold[i])} sold "
        f"up to {last_day}, where {amount(opening[0] * so_far.elapsed)} was expected. The rest of "
        f"it is {'raised' if move > 0 else 'lowered'}{later}."
    )


def _launch(launch: Launch) -> str:
    state = "no whole month of sales yet" if launch.has_sold else "not sold yet"
    when = "it is taken to be on sale now"
    if np.isfinite(launch.planned):
        when = f"its launch date {'was' if launch.overdue else 'is'} {day_at(launch.planned)}"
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
        sentences.append(f"It replaces, and has the history of, {listed(olds, _NAMED_CODES)}.")
    if row in demand.links_from:
        news = [skus[link.new] + since(link) for link in demand.links_from[row]]
        sentences.append(f"It is replaced by {listed(news, _NAMED_CODES)}.")
    if np.isfinite(end := demand.items.end[row]):
        sentences.append(f"Its end date is {day_at(end) - timedelta(1)}.")
    return sentences
