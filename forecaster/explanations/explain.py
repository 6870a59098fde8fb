"""Why a SKU got its phase, its model and its numbers, in a planner's words."""

import calendar
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import median
from typing import Any

import pandas as pd

from forecaster.explanations.factor_sentences import factor_lines
from forecaster.explanations.reasons import model_title
from forecaster.history.cleaning.clean import CORRECTION, LEVEL_SHIFT
from forecaster.months import YEAR
from forecaster.words import amount, counted, span

Row = Mapping[Any, Any]
_PATTERNS = {
    "smooth": "it sells in most months, in similar quantities",
    "erratic": "it sells in most months, in very different quantities",
    "intermittent": "many months have no sales, and the others are alike",
    "lumpy": "many months have no sales, and the others differ widely",
}
_STEADINESS = {"X": "steady", "Y": "variable", "Z": "very variable, or too new to judge"}
BASELINES = {"moving_average": "the 12-month mean", "seasonal_naive": "repeating last year"}
_LISTED = 6
_WIDE = 3  # times the remaining demand
_NAMED_MEMBERS = 4
_TOKEN = 0.95  # units a year; less would be written as a fraction
_NAMED_LIFTS = 3


@dataclass(frozen=True)
class Published:
    """One SKU's rows of the views, as `DataFrame.to_dict("records")` gives them, in any order."""

    sku: Row  # forecast_sku_current
    forecast: Sequence[Row]  # forecast_current
    accuracy: Sequence[Row] = ()  # forecast_accuracy_current
    cleaning: Sequence[Row] = ()  # forecast_cleaning_current
    stockouts: Sequence[Row] = ()  # forecast_stockouts_current
    overrides: Sequence[Row] = ()  # forecast_overrides_current
    alerts: Sequence[Row] = ()  # forecast_alerts_current
    realised: Sequence[Row] = ()  # forecast_realised; only lag 0 is used
    stale: Sequence[Row] = ()  # the months whose override has changed since the run
    orders: Sequence[Row] = ()  # forecast_orders_current


def explain(rows: Published) -> dict[str, list[str]]:
    """Plain-text sentences under their headings. A heading with nothing to say is left out."""
    sections = {
        "Alerts": (row["message"] for row in sorted(rows.alerts, key=lambda r: r["priority"])),
        "Forecast": _forecast(rows),
        "Why": _why(rows),
        "History": _history(rows),
        "Season": _season(rows),
        "Stock": (*_stale(rows.stale), *_stock(rows)),
        "Locations": _locations(rows.orders),
        "Orders": _orders(rows.orders),
        "Method": _method(rows),
        "Accuracy": _accuracy(rows),
    }
    return {heading: said for heading, lines in sections.items() if (said := list(lines))}


def month_by_month(rows: Published) -> list[str]:
    """Each month's factors. The report has a table for them."""
    stored = rows.sku["factors"]
    return list(factor_lines(stored, _by_month(rows.forecast))) if _has(stored) else []


def _has(value: Any) -> bool:
    return not pd.isna(value)


def _by_month(rows: Sequence[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: row["month_start"])


def _month(day: Any) -> str:
    return f"{day.year:04d}-{day.month:02d}"


def _months(rows: Sequence[Row]) -> str:
    more = f" and {counted(len(rows) - 1, 'later month')}" if len(rows) > 1 else ""
    return _month(_by_month(rows)[0]["month_start"]) + more


def _forecast(rows: Published) -> Iterator[str]:
    months = _by_month(rows.forecast)[:12]
    total = sum(row["quantity"] for row in months)
    token = 0 < total < _TOKEN and len(months) == YEAR
    first = next((row for row in months if row["upper_80"] > 0), None)
    if first and not token and first["lower_80"] < first["upper_80"] == first["quantity"] < 1:
        yield f"Most likely no sales in {_month(first['month_start'])}."
    elif first and not token:
        yield (
            f"{amount(first['quantity'])} in {_month(first['month_start'])}; with 80% confidence, "
            f"between {amount(first['lower_80'])} and {amount(first['upper_80'])}."
        )
    yield from _so_far(months[:1])
    sold = f" The last 12 months sold {amount(rows.sku['sales_12m'])}."
    own = " under this code." if _has(rows.sku["replaces"]) else "."
    ahead = "Less than one unit" if token else amount(total)
    yield f"{ahead} over the next {span(len(months))}." + (
        sold[:-1] + own if rows.sku["age_months"] > 0 else ""
    )
    yield from _lift(months)
    for row in _by_month([row for row in rows.overrides if row["status"] == "applied"]):
        who = f" by {row['author']}" if _has(row["author"]) else ""
        note = f" Note: {row['note']}" if _has(row["note"]) else ""
        yield (
            f"{_month(row['month_start'])} is overridden{who}: {amount(row['quantity'])} in place "
            f"of {amount(row['statistical_quantity'])}.{note}"
        )
    void = [row for row in rows.overrides if row["status"] == "after_end" and row["quantity"] > 0]
    if void:
        yield (
            f"The override of {_months(void)} does nothing, as the SKU has ended by then. If it "
            "will sell, change its end date, successor or phase."
        )


def _lift(months: Sequence[Row]) -> Iterator[str]:
    def apart(rows: Sequence[Row]) -> str:
        baseline, lift = (sum(row[name] for row in rows) for name in ("baseline", "lift"))
        return f"a baseline of {amount(baseline)} and a lift of {'+' * (lift > 0)}{amount(lift)}"

    lifted = sorted((row for row in months if row["lift"]), key=lambda row: -abs(row["lift"]))
    for row in _by_month(lifted[:_NAMED_LIFTS]):
        yield f"Events, drivers or the calendar move {_month(row['month_start'])}: {apart([row])}."
    if len(lifted) > 1:
        yield f"In all they move {len(lifted)} months, and the {len(months)} have {apart(months)}."


def _so_far(first_month: Sequence[Row]) -> Iterator[str]:
    for row in first_month:
        if (sold := row["sold_to_date"] or 0) > 0:
            rest = row["quantity"] - sold
            left = f"{amount(rest)} more is expected" if rest > 0 else "no more is expected"
            yield f"So far {_month(row['month_start'])} has sold {amount(sold)}, and {left}."


def _why(rows: Published) -> Iterator[str]:
    sku = rows.sku
    yield sku["reason"]
    if _has(sku["peak_month"]):
        past = all(sku["peak_month"] < row["month_start"] for row in rows.forecast)
        verb = "peaked" if past else "peaks"
        yield f"Its life cycle {verb} in {_month(sku['peak_month'])}."


def _method(rows: Published) -> Iterator[str]:
    sku = rows.sku
    yield f"Phase: {sku['phase']}. Model: {sku['model']}."
    yield from _weights(rows.accuracy)
    if sku["age_months"] > 0 and sku["phase"] != "dormant":
        yield f"Demand is {sku['pattern']}: {_PATTERNS[sku['pattern']]}."


def _weights(accuracy: Sequence[Row]) -> Iterator[str]:
    members = [row for row in accuracy if row["weight"] > 0 and not row["chosen"]]
    members.sort(key=lambda row: (-row["weight"], row["model"]))
    named = len(members) if len(members) == _NAMED_MEMBERS + 1 else _NAMED_MEMBERS
    parts = [f"{model_title(row['model'])}, {_share(row['weight'])}" for row in members[:named]]
    if rest := members[named:]:
        parts.append(f"{len(rest)} others together, {_share(sum(row['weight'] for row in rest))}")
    if len(members) > 1:
        yield f"The weights are: {'; '.join(parts)}."


def _share(weight: float) -> str:
    return f"{weight:.0%}" if weight > 0.005 else "under 1%"


def _history(rows: Published) -> Iterator[str]:
    sku = rows.sku
    if not _has(sku["first_sale_month"]):
        return
    first, last = _month(sku["first_sale_month"]), _month(sku["last_sale_month"])
    inherited = ", with those of the codes it replaces," if _has(sku["replaces"]) else ""
    span = f"are all in {first}" if first == last else f"run from {first} to {last}"
    yield f"Its sales{inherited} {span}."
    cleaned = _by_month(rows.cleaning)
    if rescaled := [row for row in cleaned if row["reason"] == LEVEL_SHIFT]:
        step = rescaled[-1]["month_start"]
        cleaned = [
            row for row in cleaned if row["month_start"] > step or row["reason"] == CORRECTION
        ]
        times = median(
            [row["cleaned"] / row["quantity"] for row in rescaled if row["quantity"]] or [1]
        )
        yield (
            f"They moved to a new level after {_month(step)}. To match it, the months up to then "
            f"are counted at about {times:.0%} of what they sold."
        )
    for row in cleaned[-_LISTED:]:
        yield (
            f"{_month(row['month_start'])} sold {amount(row['quantity'])} and was counted as "
            f"{amount(row['cleaned'])}: {row['reason'].rstrip('.')}."
        )
    if len(cleaned) > _LISTED:
        yield f"Cleaning also changed {counted(len(cleaned) - _LISTED, 'earlier month')}."
    if out := [_month(row["month_start"]) for row in _by_month(rows.stockouts)]:
        more = f" and {counted(len(out) - _LISTED, 'earlier month')}" if len(out) > _LISTED else ""
        yield (
            f"It was out of stock in {', '.join(out[-_LISTED:])}{more}. "
            "Demand then is treated as unknown, not as low."
        )
    elif not rows.cleaning:
        yield "No month needed cleaning."


def _season(rows: Published) -> Iterator[str]:
    sku = rows.sku
    if not _has(sku["season"]) or sku["model"] == "zero" or sku["age_months"] == 0:
        return
    indices = [1.0 if index is None else index for index in json.loads(sku["season"])]
    high, low = max(indices), min(indices)
    if high - low < 0.1:
        yield "No season was found."
        return
    best, worst = (calendar.month_name[indices.index(index) + 1] for index in (high, low))
    yield (
        f"{best} is its strongest month, {high - 1:.0%} above an average one, and "
        f"{worst} its weakest, {1 - low:.0%} below."
    )
    if sku["age_months"] < 12:
        yield "It has sold for less than a year, so this season is borrowed from other SKUs."


def _accuracy(rows: Published) -> Iterator[str]:
    scored = {row["model"]: row for row in rows.accuracy if _has(row["mae"])}
    chosen = next((row for row in scored.values() if row["chosen"]), None)
    if chosen is not None and (chosen["mae"] > 0 or rows.sku["model"] != "zero"):
        share = f" ({chosen['relative_mae']:.0%} of sales)" if _has(chosen["relative_mae"]) else ""
        error = chosen["mean_error"]
        lean = f", and was {amount(abs(error))} too {'high' if error > 0 else 'low'} on average"
        yield (
            f"Tested on {counted(chosen['months'], 'recent month')} that it had not seen, "
            f"the model missed by {amount(chosen['mae'])} a month{share}"
            f"{lean if abs(error) >= 0.05 else ''}."
        )
        others = sorted((r for r in scored.values() if r is not chosen), key=lambda r: r["mae"])
        others = [row for row in others if row["months"] == chosen["months"]]
        rivals = [row for row in others if row["model"] in BASELINES] or others[:2]
        if rivals:
            misses = [
                f"{BASELINES.get(row['model']) or model_title(row['model'])} missed by "
                f"{amount(row['mae'])}"
                for row in rivals
            ]
            yield f"On the same months, {' and '.join(misses)}."
    elif rows.sku["model"] != "zero":
        yield "It has too little history to be tested on held-out months."
    past = _by_month([row for row in rows.realised if row["lag_months"] == 0])[-12:]
    if any(row["actual"] or row["quantity"] for row in past):
        ours, plain = (
            sum(abs(row[name] - row["actual"]) for row in past) / len(past)
            for name in ("quantity", "baseline_quantity")
        )
        yield (
            f"What was published for the last {span(len(past))} missed by {amount(ours)} a "
            f"month; the 12-month mean would have missed by {amount(plain)}."
        )


def _stale(rows: Sequence[Row]) -> Iterator[str]:
    if rows:
        yield (
            f"These figures are stale: the override of {_months(rows)} changed after they were "
            "worked out. The next run brings them up to date."
        )


def _stock(rows: Published) -> Iterator[str]:
    sku = rows.sku
    if sku["phase"] == "dormant" and sku["min_stock"] == 0 and not sku["remaining_demand"] > 0:
        yield "No stock is needed."
        return
    yield (
        f"Minimum stock is {amount(sku['min_stock'])}: enough for the lead time of "
        f"{sku['lead_time_days']:g} days in {sku['service_level'] * 100:.4g}% of cases. "
        f"Expected demand in that time is {amount(sku['lead_time_demand'])}."
    )
    if _has(sku["last_buy"]):
        yield from _to_the_end(rows)
    if sku["age_months"] == 0:
        yield f"Class {sku['abc_class']}{sku['xyz_class']}, until it has sales to be ranked by."
        return
    size = {"A": "among the largest", "B": "middling", "C": "small"}[sku["abc_class"]]
    yield (
        f"Class {sku['abc_class']}{sku['xyz_class']}: its last year's demand is {size} in the "
        f"catalogue, and {_STEADINESS[sku['xyz_class']]}."
    )


def _site_name(site: Row) -> str:
    return site["location"] if _has(site["location"]) else "No location"


def _largest_first(sites: Sequence[Row]) -> list[Row]:
    return sorted(sites, key=lambda site: (-site["demand_12m"], _site_name(site)))


def _locations(sites: Sequence[Row]) -> Iterator[str]:
    if any(_has(site["location"]) for site in sites):
        for site in _largest_first(sites):
            yield (
                f"{_site_name(site)}: {amount(site['demand_12m'])} in the next year; minimum stock "
                f"{amount(site['min_stock'])}."
            )


def _orders(sites: Sequence[Row]) -> Iterator[str]:
    located = any(_has(site["location"]) for site in sites)
    if not located or any(_has(site["on_hand"]) for site in sites):
        for site in _largest_first(sites):
            yield f"{_site_name(site)}: " * located + site["reason"]


def _to_the_end(rows: Published) -> Iterator[str]:
    sku, end = rows.sku, rows.sku["end_of_life_month"]
    remaining, last_buy = sku["remaining_demand"], sku["last_buy"]
    raised = [row for row in rows.forecast if row["quantity"] > row["statistical_quantity"]]
    added = sum(row["quantity"] - row["statistical_quantity"] for row in raised)
    if remaining > 0:
        outlived = not _has(end) or any(row["month_start"] > end for row in raised)
        until = "" if outlived else f" before its end of life in {_month(end)}"
        yield f"About {amount(remaining)} more should sell{until}."
    if not last_buy:
        return
    buy = f"A last buy of {amount(last_buy)}, less stock and open orders, covers"
    if remaining == 0:
        yield f"{buy} a few stray orders. It does not cover a relaunch."
        return
    said = f"{buy} the demand still to come at {sku['service_level'] * 100:.4g}% service."
    if last_buy > _WIDE * remaining:
        said += " It is so much more than expected because the SKU may yet recover."
    if raised:
        said += f" An override is behind it, which adds {amount(added)} to the forecast."
    yield said
