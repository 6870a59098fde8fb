"""The nightly contest: models that know a SKU's events and drivers, against the policy's choice.

A challenger needs an input with a measurable effect, and a smaller error on the held-out months.
Those months cannot always judge what is planned, and then the whole history's evidence decides.
"""

from collections import defaultdict

import numpy as np

from forecaster.arrays import Ints, masked_mean
from forecaster.forecasting.effects.revision import Entry, Revision
from forecaster.forecasting.holdout import held_out_months
from forecaster.models.one_series.case import Case, Effects
from forecaster.models.registry import configured
from forecaster.models.regressors import Event
from forecaster.months import YEAR
from forecaster.settings.studies import ModelOptions
from forecaster.words import span

_STRONG = 3.0  # |t| (judgement)


def hold(revision: Revision, rows: Ints) -> None:
    cases = {row: Case.of(revision.series, row) for row in rows.tolist()}
    driven = [row for row, case in cases.items() if case.drivers]
    touched = [
        row
        for row, case in cases.items()
        if case.drivers
        or any(np.ptp(event.active(0, len(case) + revision.horizon)) for event in case.events)
    ]
    entries: dict[int, list[Entry]] = defaultdict(list)
    for name, own in (("intervention", touched), ("regression", driven), ("indicator", driven)):
        # A level break is no event, and the policy follows one by itself.
        options = ModelOptions(breaks=False if name == "intervention" else None)
        for entry in revision.enter(configured(name, options), np.array(own, np.int64)):
            entries[entry.row].append(entry)
    for row, own_entries in entries.items():
        _judge(revision, row, cases[row], own_entries)


def _effects(entry: Entry) -> Effects | None:
    """None unless the fit is usable and kept an event or a driver."""
    effects = entry.estimate.effects if entry.estimate and not entry.problem else None
    return effects if effects and effects.names else None


def _judge(revision: Revision, row: int, case: Case, entries: list[Entry]) -> None:
    rivals = [(entry, effects) for entry in entries if (effects := _effects(entry))]
    for entry, effects in rivals:
        covered = entry.estimate and entry.estimate.covered
        if covered and not any(event.name in effects.names for event in case.events):
            revision.finish_with_policy(entry, covered)
    # A leading indicator needs no future values, and most drivers are not one.
    failed = [entry for entry in entries if entry.problem and entry.model.name != "indicator"]
    if any(entry.model.name == "indicator" for entry, _ in rivals):
        failed = [entry for entry in failed if entry.model.name != "regression"]
    if rivals:
        _decide(revision, case, *min(rivals, key=lambda rival: rival[0].loss))
    elif not failed and entries[0].estimate:
        revision.tell(row, *entries[0].estimate.notes)
    for entry in {entry.problem: entry for entry in reversed(failed)}.values():
        revision.fall_back(entry)


def _decide(revision: Revision, case: Case, entry: Entry, effects: Effects) -> None:
    row, held = entry.row, int(held_out_months(np.array(len(case))))
    misses = revision.policy.held_out[row] - revision.actual[row]
    to_beat = masked_mean(misses**2, np.isfinite(misses), np.nan)
    names = ", ".join(map(repr, effects.names))
    using = f"Forecast with {entry.model.title} that allows for {names}"
    if entry.loss < to_beat * (1 - 1e-9):
        rival = revision.policy.model[row]
        revision.publish(entry, f"{using}, which beat {rival} on the last {span(held)}.")
        return
    events = [event for event in case.events if event.name in effects.names]
    drivers = [driver for driver in case.drivers if driver.name in effects.names]
    recent = len(case) - held - 1, len(case)
    moved = [*(e.active(*recent) for e in events), *(d.between(*recent) for d in drivers)]
    supported = effects.lift.any() and effects.evidence >= _STRONG
    unscored = not np.isfinite(entry.loss + to_beat)
    if supported and not any(np.ptp(values) for values in moved):
        # The policy won on ordinary months, so they stay its own.
        added = f"The planned effect of {names} is added, as measured in the past."
        revision.add(entry, effects, added)
    elif supported and (unscored or any(_untested(e, len(case), held) for e in events)):
        revision.publish(entry, f"{using}: the past effect is clear, and more is planned.")
    else:
        verdict = "could not be tested" if unscored else "did no better"
        lost = (
            f"A model that allows for {names} {verdict} on the last {span(held)}, so the plan "
            "does not move the forecast."
        )
        notes = entry.estimate.notes if entry.estimate else ()
        revision.tell(row, lost if effects.lift.any() else "", *notes)


def _untested(event: Event, size: int, held: int) -> bool:
    """Whether an event is planned, and the held-out months were no test of knowing about it."""
    cut = size - held
    if not any(start >= size for start, _ in event.spans):
        return False
    during = event.active(cut, size)
    if not (during.any() and event.active(0, cut).any()):
        return True
    # In the same months as the year before, it looked like a season; that fails once it moves.
    repeated = np.array_equal(during, event.active(cut - YEAR, size - YEAR))
    return repeated and not np.array_equal(
        event.active(size - YEAR, size), event.active(size, size + YEAR)
    )
