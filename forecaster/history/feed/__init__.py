"""Tell a feed that is broken from a business that is quiet, or busy.

A false alarm withholds a forecast, so each rule asks for something that this catalogue's own past
does not explain: not its seasons, its shutdowns, its trend or its noise. The snapshot must hold
every SKU. Time is measured from its `as_of`, never from the clock.
"""

from dataclasses import replace
from datetime import date

from forecaster.history.feed.last_month import half_loaded, loaded_twice
from forecaster.history.feed.sign import wrong_sign
from forecaster.history.feed.stale import stale
from forecaster.history.feed.trade import Trade
from forecaster.history.snapshot import Snapshot
from forecaster.months import first_day, label, month_of
from forecaster.settings.operations import FeedSettings


def refusal(snapshot: Snapshot, settings: FeedSettings) -> str | None:
    """Why the movements are unfit for a run, and what to do, whether or not `feed.check` is on."""
    settings = settings.model_copy(update={"check": True})
    if problem := wrong_sign(snapshot):
        return problem
    if not (problem := feed_problem(snapshot, settings)):
        return None
    day = last_sound_day(snapshot, settings)
    return problem + (
        as_of_hint(snapshot, settings)
        or f" To forecast from the months up to {label(month_of(day) - 1)}, use `--as-of {day}`."
    )


def feed_problem(snapshot: Snapshot, settings: FeedSettings) -> str | None:
    """A sentence on why the latest movements look incomplete or doubled; None if they do not."""
    last = snapshot.last_movement
    if not settings.check or last is None:
        return None
    trade = Trade.of(snapshot.sales, month_of(last), snapshot.origin)
    return (
        stale(snapshot, last, trade, settings)
        or half_loaded(snapshot, trade, settings.min_share)
        or loaded_twice(snapshot, trade, settings.min_share)
    )


def last_sound_day(snapshot: Snapshot, settings: FeedSettings) -> date:
    """For a feed with a problem: the 1st after the last month that it seems to hold whole."""
    assert snapshot.last_movement is not None
    last = month_of(snapshot.last_movement)
    after = first_day(last + 1)
    if after < snapshot.as_of and not feed_problem(replace(snapshot, as_of=after), settings):
        return after
    return first_day(min(last, snapshot.origin - 1))


def as_of_hint(snapshot: Snapshot, settings: FeedSettings) -> str:
    """What to add to a problem, for someone who is trying an old extract."""
    last = snapshot.last_movement
    if last is None or month_of(last) >= snapshot.origin - 1:
        return ""
    day = last_sound_day(snapshot, settings)
    return (
        f" The last month that looks whole is {label(month_of(day) - 1)}. "
        f"If the data is meant to end there, use `--as-of {day}`."
    )
