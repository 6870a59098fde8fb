"""What events and drivers do to a SKU's forecast: a part of `reason` and of `fallback`."""

from forecaster.forecasting.calendar.effects import CLOSED
from forecaster.forecasting.result import Finding
from forecaster.months import label
from forecaster.outlook.workings import Workings
from forecaster.words import counted

_NAMED = 4  # events and drivers


def lift_sentences(work: Workings, i: int) -> list[str]:
    found = [one for one in _findings(work, i) if one.runs_out is None]
    found.sort(key=lambda one: -abs(one.size))
    sentences = [_sentence(one, bool(work.panel.families[i])) for one in found[:_NAMED]]
    if rest := len(found[_NAMED:]):
        sentences.append(f"Other events and drivers ({rest}) do less.")
    return sentences


def missing_values(work: Workings, i: int) -> list[str]:
    return [
        f"Driver {one.name!r} has no value for {label(one.runs_out)}, so "
        + (f"from {label(one.runs_out + one.lead)} " if one.source == "runs_out" else "")
        + "the forecast is made without it."
        for one in _findings(work, i)
        if one.runs_out is not None
    ][:_NAMED]


def _findings(work: Workings, i: int) -> tuple[Finding, ...]:
    return work.lift.findings[i] if work.lift else ()


def _sentence(found: Finding, has_family: bool) -> str:
    if found.kind == "calendar":
        moves = f"{'raise' if found.size > 0 else 'lower'}{'s' * (found.name != CLOSED)}"
        named = "Closed days, against other years'," if found.name == CLOSED else found.name
        return (
            f"{named} {moves} the forecast by up to {abs(found.size):.0%} ({label(found.month)})."
        )
    named = f"{found.kind.capitalize()} {found.name!r}"
    if found.source == "unknown":
        state = " Give it an uplift." if found.kind == "event" else ""
        return f"{named} has no past to be measured on, so it does not move the forecast.{state}"
    if found.source == "no_effect":
        return f"{named} had no measurable effect in the past, so it does not move the forecast."
    if found.source == "lapsed":
        return f"{named} has lately had no effect, so it does not move the forecast."
    if abs(found.size) < 0.01:
        return f"{named} hardly moves the forecast."
    if found.lead:
        named += f", which leads sales by {counted(found.lead, 'month')},"
    others = "its family and the catalogue" if has_family else "other SKUs"
    source = {
        "stated": "as stated in events",
        "own": "as measured mostly on its own sales",
        "others": f"as measured mostly on {others}",
    }[found.source]
    moves = "raises" if found.size > 0 else "lowers"
    return (
        f"{named} {moves} the forecast by up to {abs(found.size):.0%} ({label(found.month)}), "
        f"{source}."
    )
