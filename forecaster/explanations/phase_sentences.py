"""What a SKU's sales have done, and where they are going: the first part of `reason`."""

import math

from forecaster.lifecycle.phase import FEW_UNITS
from forecaster.months import YEAR, label
from forecaster.outlook.workings import Workings
from forecaster.settings.forecast import LifecycleSettings
from forecaster.words import amount, counted

_NOTABLE = 0.25  # a forecast this far from the last year is remarked on (judgement)
_DOUBTFUL = 0.8  # a chance of selling again that is
_QUIET = 3  # months without a sale that are


def phase_sentences(work: Workings, i: int, rules: LifecycleSettings) -> str:
    found, panel = work.diagnosis, work.panel
    first_sale, last_sale = panel.first_sale[i], panel.last_sale[i]
    if math.isnan(first_sale):
        return "It has no month with net sales."
    silent, silence = (
        work.origin - 1 - last_sale,
        f"Nothing has sold since {label(int(last_sale))}.",
    )
    if work.sold[i] > 0:
        silence = f"Until this month, nothing had sold since {label(int(last_sale))}."
    if found.given[i]:
        return f"A planner has set its phase; by its sales it would be {found.measured[i]}."
    if found.phase[i] == "dormant":
        return silence
    if work.milestones.end_of_life[i] < work.origin:
        return f"{silence} In this catalogue, such SKUs seldom sell again."
    regular = found.selling_share[i] >= rules.sparse_share
    stopped = (
        silent >= _QUIET and found.phase[i] == "decline" and (regular or found.trend.collapsed[i])
    )
    stopped |= silent >= YEAR or (silent >= YEAR // 2 and found.age[i] < 2 * YEAR)
    sentences = [silence if stopped else _direction(work, i), _outlook(work, i)]
    if found.age[i] < rules.short_months:
        sentences.append(f"Short history: only {counted(found.age[i], 'month')}.")
    if found.trend.surging[i]:
        sentences.append("Growth this fast cannot last, and where it ends is not yet known.")
    if not regular:
        sentences.append(f"It sells in only {found.selling_share[i]:.0%} of months.")
    return " ".join(filter(None, sentences))


def _direction(work: Workings, i: int) -> str:
    found, history = work.diagnosis, work.history
    first_sale = label(int(work.panel.first_sale[i]))
    if found.trend.collapsed[i]:
        aside = "One-offs aside, the" if history.causes[i, -3:].any() else "The"
        return f"{aside} last three months sold far less than the months before."
    if found.measured[i] == "introduction":
        return f"New: first sold in {first_sale}."
    if history.shift_month[i] >= work.origin - 2 * YEAR:
        step, month = history.shift_ratio[i] - 1, label(int(history.shift_month[i]))
        return (
            f"Sales stepped {'up' if step > 0 else 'down'} by {abs(step):.0%} in {month}, and the "
            "forecast starts from the new level."
        )
    return _year_on_year(work, i, first_sale)


def _year_on_year(work: Workings, i: int, first_sale: str) -> str:
    found, history = work.diagnosis, work.history
    phase, change, of_peak = found.measured[i], found.trend.change[i], found.trend.of_peak[i]
    sales = "Cleaned sales" if history.causes[i, -2 * YEAR :].any() else "Sales"
    # Under two years old, only the months that have a twin a year before are compared.
    months = min(found.age[i] - YEAR, YEAR)
    lately = f"{sales} of the last {months} months"
    moved = f"{abs(change):.0%} {'up' if change > 0 else 'down'} on a year before"
    compared = f"{lately if months < YEAR else sales} are {moved}"
    if turned := found.trend.turned[i]:
        return f"{sales} had been {'rising' if turned > 0 else 'falling'}, but have now turned."
    if phase == "growth":
        rising = f"First sold in {first_sale}" if found.launched[i] else f"{sales} keep rising"
        return f"{compared if change > 0 else rising}."
    if phase == "decline" and of_peak < 0.95:
        also = f", and {moved}" if change < 0 and of_peak > 0 and months == YEAR else ""
        return f"{sales} of the last 12 months are {1 - of_peak:.0%} below their best{also}."
    if phase == "decline":
        return f"{compared}." if change < 0 else f"{sales} have fallen steadily for a year."
    if months < YEAR // 2:
        if found.phase[i] == "decline":
            return "Sales have tailed off."
        return "Its history is too short to show a trend." * bool(months >= 0)
    if abs(change) < 0.005:
        return f"{sales} are level with a year before."
    if found.phase[i] != phase and not math.isnan(change):
        return f"{compared}."
    values = history.cleaned.values[i]
    now, before = values[-months:].sum(), values[-months - YEAR : -YEAR].sum()
    if min(now, before) < FEW_UNITS or math.isnan(change):
        counts = f"{amount(now)}, against {amount(before)} a year before"
        return f"{lately} are {counts}: too few or too irregular to call a trend."
    return f"{compared}, too little or too irregular to call a trend."


def _outlook(work: Workings, i: int) -> str:
    """Why the phase is not the one that sales alone give, or the forecast not the last year."""
    phase, measured = work.diagnosis.phase[i], work.diagnosis.measured[i]
    year, last = work.baseline[i, :YEAR].sum(), work.history.last_year[i]
    if work.milestones.alive[i] < _DOUBTFUL and work.history.cleaned.values[i, -_QUIET:].sum() == 0:
        return (
            f"The forecast allows for a {work.milestones.alive[i]:.0%} chance that it sells again."
        )
    if phase == "decline" and measured != "decline":
        return f"The coming year is forecast {1 - year / last:.0%} lower, so it counts as decline."
    if phase == "growth" and measured != "growth":
        return f"The coming year is forecast {year / last - 1:.0%} higher, so it counts as growth."
    if phase != measured:
        return f"Sales are not forecast to {'fall' if measured == 'decline' else 'rise'} further."
    if work.diagnosis.age[i] < 2 * YEAR or abs(year - last) < max(_NOTABLE * last, 1):
        return ""
    if last == 0:
        return "In this catalogue, such SKUs may still sell again."
    if year > last and phase != "growth" and last < FEW_UNITS:
        return "A year this quiet is partly chance, so the forecast is above it."
    if year < last and phase == "maturity" and work.diagnosis.trend.change[i] > 0:
        return "The last year was a high one, so the forecast is below it."
    return ""
