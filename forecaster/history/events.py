"""Share out the rows of events and drivers, each of which names a SKU, a family or neither."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from forecaster.arrays import Floats, Ints, Texts
from forecaster.history.cleaning.supersession import Link
from forecaster.history.snapshot import Snapshot
from forecaster.inputs import DRIVERS, EVENTS, InputTable
from forecaster.models.regressors import OPEN, Driver, Event, Occurrence, Regressors, merged
from forecaster.months import months_of
from forecaster.words import first_faults, listed

_ALL = "all"
_SHOWN = 10
_LARGEST_UPLIFT = 9.99  # a larger one is a percentage that has lost its % sign (judgement)


def regressors_for(
    snapshot: Snapshot, skus: Texts, families: Texts, links: Sequence[Link] = ()
) -> NDArray[Any] | None:
    """A `Regressors` or None for each SKU; None if the user has neither events nor drivers.

    Events add up across scopes, and a successor has those of its predecessors too. Of a driver,
    the narrowest scope's values are used. SKUs with no rows of their own share an object.
    """
    if not _any_rows(snapshot):
        return None
    chains = _chains(snapshot, skus, families)
    wanted = {scope for chain in chains for scope in chain}
    events = _events(_scoped(snapshot, EVENTS, wanted))[0]
    drivers = _drivers(_scoped(snapshot, DRIVERS, wanted), snapshot.origin)

    # A successor inherits its predecessors' own events, and their families' past ones.
    inherited: dict[int, list[str]] = defaultdict(list)
    for link in links:  # every code's predecessors come first
        _, family, sku = chains[link.old]
        events[f"past {family}"] = [e for e in events[family] if e.spans[0][0] < snapshot.origin]
        handed_on = [*inherited[link.old], f"past {family}", sku]
        inherited[link.new] = list(dict.fromkeys(inherited[link.new] + handed_on))  # each once

    @cache
    def shared(with_events: tuple[str, ...], with_drivers: tuple[str, ...]) -> Regressors:
        named = {name: d for scope in with_drivers for name, d in drivers[scope].items()}
        return Regressors(
            snapshot.origin,
            merged([event for scope in with_events for event in events[scope]]),
            tuple(named[name] for name in sorted(named)),
        )

    result = np.full(len(skus), None, dtype=object)
    for row, (everything, family, sku) in enumerate(chains):
        scopes = dict.fromkeys((everything, family, *inherited.get(row, ()), sku))
        with_events = tuple(scope for scope in scopes if events.get(scope))
        with_drivers = tuple(scope for scope in (everything, family, sku) if scope in drivers)
        if with_events or with_drivers:
            result[row] = shared(with_events, with_drivers)
    return result


def regressor_warnings(snapshot: Snapshot, skus: Texts, families: Texts, entire: bool) -> list[str]:
    """Sentences on rows that do nothing. `entire` says that `skus` is the entire catalogue."""
    if not _any_rows(snapshot):
        return []
    wanted = {scope for chain in _chains(snapshot, skus, families) for scope in chain}
    faults = _events(_scoped(snapshot, EVENTS, wanted))[1]
    found = first_faults(sorted(faults), _SHOWN, "row(s) of events")
    for spec in (EVENTS, DRIVERS):
        required = [column.name for column in spec.columns if column.required]
        if blank := int(snapshot.table(spec)[required].isna().any(axis=1).sum()):
            lacking = " or ".join(required)
            found.append(f"{blank:,} row(s) of {spec.name} have no {lacking}, and are ignored.")
        if entire:
            rows = _scoped(snapshot, spec)
            strays = rows[~rows["scope"].isin(wanted)].drop_duplicates("scope")
            if names := sorted(map(_owner, strays["sku"], strays["family"])):
                named = listed(names, _SHOWN)
                found.append(f"Rows of {spec.name} apply to nothing that is forecast: {named}.")
    return found


def _any_rows(snapshot: Snapshot) -> bool:
    return any(len(snapshot.tables.get(spec.name, ())) for spec in (EVENTS, DRIVERS))


def _chains(snapshot: Snapshot, skus: Texts, families: Texts) -> list[tuple[str, str, str]]:
    """The scopes of each SKU, widest first."""
    return [
        (_ALL, f"family {family.casefold()}", f"sku {snapshot.codes.key(sku)}")
        for sku, family in zip(skus, families, strict=True)
    ]


def _owner(sku: str | None, family: str | None) -> str:
    return f"SKU {sku!r}" if sku else f"family {family!r}" if family else "all SKUs"


def _scoped(snapshot: Snapshot, spec: InputTable, wanted: set[str] | None = None) -> pd.DataFrame:
    """The complete rows, with their `scope`. A row with both a SKU and a family is the SKU's."""
    rows = snapshot.table(spec).dropna(subset=[c.name for c in spec.columns if c.required])
    scope = np.full(len(rows), _ALL, dtype=object)
    for column, key in (("family", str.casefold), ("sku", snapshot.codes.key)):
        which, names = pd.factorize(rows[column])
        keys = np.array([f"{column} {key(name)}" for name in names], dtype=object)
        scope[which >= 0] = keys[which[which >= 0]]
    rows = rows.assign(scope=pd.Series(scope, index=rows.index, dtype=object))
    return rows if wanted is None else rows[rows["scope"].isin(wanted)]


def _events(rows: pd.DataFrame) -> tuple[dict[str, list[Event]], set[str]]:
    """The events by scope, and sentences on what is wrong with any row."""
    rows = rows.sort_values("uplift", kind="stable")  # of two that overlap, the larger stands
    starts, ends = months_of(rows["start"]), months_of(rows["end"].fillna(rows["start"]))
    # Days that are the wrong way round inside one month must be refused too.
    ends = np.where(rows["end"].dt.normalize() < rows["start"].dt.normalize(), starts - 1, ends)
    rows = rows.assign(first_month=starts, last_month=ends)
    events, faults = defaultdict(list), set()
    row: Any
    for row, occurrence in zip(rows.itertuples(), _occurrences(rows), strict=True):
        named = f"{row.name!r} of {row.start:%Y-%m-%d} for {_owner(row.sku, row.family)}"
        if occurrence.uplift is not None and not -1 <= occurrence.uplift <= _LARGEST_UPLIFT:
            faults.add(
                f"The uplift of event {named} is ignored: {occurrence.uplift:g} is outside "
                f"-1 to {_LARGEST_UPLIFT:g}. For half as much again, write 0.5 or 50%."
            )
            occurrence = occurrence._replace(uplift=None)
        endless = pd.isna(row.end)
        try:
            last_month = None if endless else row.last_month
            event = Event.once(row.name, row.shape, row.first_month, last_month)
            events[row.scope].append(_to_the_day(event, occurrence, endless))
        except ValueError as fault:
            faults.add(f"Event {named} is ignored: {fault}")
    return events, faults


def _occurrences(rows: pd.DataFrame) -> Iterator[Occurrence]:
    """From the 1st of a month to the 1st of the same or another, a row names whole months."""
    first, last = rows["start"], rows["end"].fillna(rows["start"])
    begin = months_of(first) + (first.dt.day - 1) / first.dt.days_in_month
    in_months = (first.dt.day == 1) & (last.dt.day == 1)
    end = months_of(last) + np.where(in_months, 1, last.dt.day / last.dt.days_in_month)
    uplifts = [None if np.isnan(uplift) else uplift for uplift in rows["uplift"].tolist()]
    return map(Occurrence, begin.tolist(), end.tolist(), uplifts)


def _to_the_day(event: Event, given: Occurrence, endless: bool) -> Event:
    first, last = event.spans[0]
    if endless:  # a step goes on from its day, and a pulse fills its month
        given = given._replace(begin=given.begin if last == OPEN else first, end=last + 1)
    return replace(event, occurrences=(given,))


def _drivers(rows: pd.DataFrame, origin: int) -> dict[str, dict[str, Driver]]:
    """By scope and lower-case name. Several values in a month are averaged."""
    found: dict[str, dict[str, Driver]] = defaultdict(dict)
    rows = rows[np.isfinite(rows["value"])]
    if rows.empty:
        return found
    spelling = {name.casefold(): name for name in sorted(rows["name"].unique(), reverse=True)}
    keys = rows["name"].map({name: name.casefold() for name in rows["name"].unique()})
    means = rows["value"].groupby([rows["scope"], keys, months_of(rows["date"])]).mean()
    scopes, names, months = (means.index.get_level_values(i).to_numpy() for i in range(3))
    # One slice for each scope and name.
    cuts = np.flatnonzero((scopes[1:] != scopes[:-1]) | (names[1:] != names[:-1])) + 1
    parts = zip([0, *cuts], np.split(months, cuts), np.split(means.to_numpy(), cuts), strict=True)
    for at, own, values in parts:
        found[scopes[at]][names[at]] = _driver(spelling[names[at]], own, values, origin)
    return found


def _driver(name: str, months: Ints, values: Floats, origin: int) -> Driver:
    """Between two rows in the past the earlier value holds, as in a price list.

    From the origin on every month needs a row, and the driver ends at the first that has none.
    """
    first = int(months[0])
    ahead = months[months >= origin]
    unbroken = int((ahead == max(origin, first) + np.arange(len(ahead))).sum())
    end = max(origin, first) + unbroken if len(ahead) else int(months[-1]) + 1
    return Driver(name, first, values[np.searchsorted(months, np.arange(first, end), "right") - 1])
