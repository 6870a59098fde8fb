"""Forecasts of SKUs that have not sold yet, from a like item or from earlier launches."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide, masked_mean, padded, silence
from forecaster.history.cleaning.clean import clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.history.codes import Codes
from forecaster.history.days import moment_of
from forecaster.history.demand import Demand
from forecaster.history.items import is_planned
from forecaster.models.base import Series
from forecaster.models.season import moving_average_indices
from forecaster.months import YEAR
from forecaster.words import naming

# All judgements.
PROFILE = 2 * YEAR  # months of a launch that are followed; then its level holds
_LOOK_BACK = 6 * YEAR  # older launches say little about the next one
_MIN_AGE = 3  # months, for a launch to be learned from
_SAMPLE_MONTHS = 3  # before its launch date, in which sales are samples
_BLOCK = 5_000  # SKUs at a time, which bounds memory
EVERY_FAMILY = ""

Profiles = Mapping[str, tuple[int, list[float]]]  # by family: how many launches, and their mean


@dataclass(frozen=True)
class Launch:
    start: float  # a moment
    mean: Floats  # by month from the origin, as if it were on sale for the whole of each
    planned: float  # the moment given; NaN if none is
    overdue: bool
    has_sold: bool
    source: Literal["like_launch", "like_level", "family", "catalogue", "nothing"] = "nothing"
    name: str = ""  # of the like item or the family
    count: int = 0  # launches averaged
    stand_in: bool = False  # the source is not the one that was meant

    @property
    def model(self) -> str:
        others = "like_item" if self.source.startswith("like") else "family_launches"
        return "zero" if self.source == "nothing" else others


def family_profiles(demand: Demand, first_month: int) -> Profiles:
    """The mean first two years of each family's launches, and of all launches together."""
    catalogue, everything = demand.catalogue, np.arange(len(demand.skus))
    since = catalogue.demand.sales_span(everything, catalogue.origin)[0]
    recent = since > max(first_month, catalogue.origin - _LOOK_BACK)
    candidates = recent & (since <= catalogue.origin - _MIN_AGE)
    candidates[[link.new for link in demand.links]] = False  # their history is another code's
    rows = np.flatnonzero(candidates)
    if not len(rows):
        return {}
    blocks = np.array_split(rows, len(rows) // _BLOCK + 1)
    found = [_paths(demand, block, first_month) for block in blocks]
    paths, launched = map(np.concatenate, zip(*found, strict=True))
    rows, paths = rows[launched], paths[launched]
    # Launches under a year old are used only where a family has no others.
    grown = catalogue.origin - since[rows] >= YEAR
    members: dict[str, list[int]] = {EVERY_FAMILY: list(range(len(rows)))} if len(rows) else {}
    for i, family in enumerate(catalogue.families[rows]):
        if family:
            members.setdefault(family, []).append(i)
    profiles = {}
    for family, own in members.items():
        used = np.array(own)[grown[own]] if grown[own].any() else np.array(own)
        profiles[family] = len(used), paths[used].mean(axis=0).round(6).tolist()
    return profiles


def _series(demand: Demand, rows: Ints, first_month: int) -> Series:
    panel = demand.catalogue.panel(rows, first_month)
    return clean(panel, Shocks(), repairs_only=True).repaired


def _paths(demand: Demand, rows: Ints, first_month: int) -> tuple[Floats, Bools]:
    """Each SKU's first months, smoothed, and whether they are a launch and not the data's start."""
    series = _series(demand, rows, first_month)
    values, real = series.by_age()
    values, real = padded(values, 0, PROFILE)[:, :PROFILE], padded(real, 0, PROFILE)[:, :PROFILE]
    # The silence after a code was ended or replaced is no part of its launch.
    ages, stopped = np.arange(PROFILE), demand.stops(rows) <= series.origin
    real &= ~(stopped[:, None] & silence(values, 0)[0])

    # The months that it has yet to live hold its latest level, or a slow mover's mean.
    latest = real & (ages >= real.sum(axis=1, keepdims=True) - _MIN_AGE)
    selling = masked_mean(values > 0, real)
    level = np.where(selling > 0.5, masked_mean(values, latest), masked_mean(values, real))
    path = np.where(real, values, level[:, None])
    with_ends = np.pad(path, ((0, 0), (1, 1)), mode="edge")
    smooth = (with_ends[:, :-2] + path + with_ends[:, 2:]) / 3
    last_half_year = masked_mean(values, real & (ages >= PROFILE - 6))
    smooth[:, -1] = np.where(real[:, -1], last_half_year, level)

    # A slow or seasonal seller may just have been pausing when the data began.
    wait = series.start
    too_long_a_pause = ((wait >= 2) & (selling > 0.9)) | ((wait >= YEAR) & (wait * selling >= 3))
    dated_then = np.abs(demand.items.launch[rows] - (series.origin - series.length)) <= 2
    return smooth, (too_long_a_pause | dated_then) & (series.length > 0)


class Launches:
    """Finds the SKUs that are yet to launch, and what each should be forecast from."""

    def __init__(self, demand: Demand, codes: Codes, profiles: Profiles, first_month: int) -> None:
        self._demand, self._profiles, self._first_month = demand, profiles, first_month
        items, origin = demand.items, demand.catalogue.origin
        since = demand.catalogue.demand.sales_span(np.arange(len(demand.skus)), origin)[0]
        self._sold = np.isfinite(since)
        self._like = codes.find(items.like, demand.skus)
        planned = is_planned(items.launch, items.like, origin)
        # A few samples sent out ahead of the launch date are not the launch.
        early = (items.launch >= origin) & (since >= origin - _SAMPLE_MONTHS)
        self.waiting = planned & (~self._sold | early)
        self.waiting[[link.new for link in demand.links]] = False
        waiting = np.flatnonzero(self.waiting).tolist()
        self._lost = [row for row in waiting if items.like[row] and self._like_item(row) < 0]

    def warnings(self) -> list[str]:
        if not self._lost:
            return []
        return [
            f"The like_sku of {len(self._lost):,} new item(s) has no sales, and is ignored: "
            f"{naming(self._demand.skus[self._lost])}."
        ]

    def plan(self, row: int, today: date, months: int) -> Launch:
        demand, origin = self._demand, self._demand.catalogue.origin
        given, like = demand.items.launch[row], self._like_item(row)
        selling = demand.sales.dense(np.array([row]), origin, origin + 1)[0, 0] > 0
        start = given if given >= origin else float(origin)
        ages = np.clip(np.arange(origin, origin + months) - int(start), 0, PROFILE - 1)
        overdue = given < moment_of(today)
        launch = Launch(start, np.zeros(months), given, overdue, selling or self._sold[row])
        if like >= 0:
            return self._from_like(replace(launch, name=demand.skus[like]), like, ages)
        family = demand.catalogue.families[row]
        own = bool(family) and family in self._profiles
        launch = replace(launch, name=family, stand_in=bool(demand.items.like[row]) or not own)
        if not (profile := self._profiles.get(family if own else EVERY_FAMILY)):
            return launch
        count, mean = profile[0], np.array(profile[1])[ages]
        return replace(launch, mean=mean, source="family" if own else "catalogue", count=count)

    def _like_item(self, row: int) -> int:
        """The like item; if that is new too, the one that it is like. -1 if there is none."""
        passed = {row}
        while (row := int(self._like[row])) >= 0 and row not in passed:
            if self._sold[row] and not self.waiting[row]:
                return row
            passed.add(row)
        return -1

    def _from_like(self, launch: Launch, like: int, ages: Ints) -> Launch:
        demand, rows = self._demand, np.array([like])
        paths, launched = _paths(demand, rows, self._first_month)
        if launched[0]:
            return replace(launch, mean=paths[0, ages], source="like_launch")
        series = _series(demand, rows, self._first_month)
        sold = np.flatnonzero(series.values[0])
        if len(sold) and not series.values[0, -YEAR:].any():
            series = series.before(series.width - int(sold[-1]) - 1)
        season = np.nan_to_num(moving_average_indices(series).multiplicative[0], nan=1.0)
        counted = series.observed[0, -YEAR:]
        usual = season[series.calendar()[-YEAR:]][counted].sum()
        level = divide(series.values[0, -YEAR:].sum(), usual)
        mean = level * season[(demand.catalogue.origin + np.arange(len(ages))) % YEAR]
        return replace(launch, mean=mean, source="like_level")
