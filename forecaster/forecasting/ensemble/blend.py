"""What the members of the blend forecast for some SKUs, and the weighted mean of that."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts, divide, masked_mean
from forecaster.forecasting.ensemble.features import Features
from forecaster.forecasting.ensemble.members import Weights, by_route
from forecaster.forecasting.ensemble.restraint import Restraint
from forecaster.months import YEAR

# The members allow for some risk of an end. Below this chance of still selling, they fade.
_FADES_BELOW = 0.6  # tuned


@dataclass(frozen=True)
class MemberForecasts:
    """One row per SKU, or in a back-test per SKU and origin. Members run in `MEMBERS` order."""

    origin: Ints
    routes: Texts
    season: Floats  # (row, 12)
    features: Features
    whole_units: Bools
    forecasts: Floats  # (row, member, month ahead); zero where a member has none
    alive: Floats  # (row, month ahead): `Survival.chances`
    restraint: Restraint
    skill: Floats  # (row, member): see `skill.py`
    actual: Floats  # (row, 12): what then sold; NaN where that is not known

    @property
    def fade(self) -> Floats:
        """(row, month ahead): a factor on every member, under 1 where an end is likely."""
        return np.minimum(self.alive / _FADES_BELOW, 1.0)

    def blend(self, table: Weights) -> tuple[Floats, Floats]:
        """Weights (row, member), the route's times the skill, and the blended forecast."""
        raw = by_route(table, self.routes) * self.skill
        shares = divide(raw, raw.sum(axis=1, keepdims=True))
        mean = (shares[:, :, None] * self.forecasts).sum(axis=1) * self.fade
        return shares, self.restraint.apply(mean)

    def disagreement(self, weights: Floats) -> Floats:
        """The standard deviation of the members' monthly means over the coming year."""
        yearly = (self.forecasts * self.fade[:, None])[:, :, :YEAR].mean(axis=2)
        return np.sqrt(masked_mean((yearly - masked_mean(yearly, weights)[:, None]) ** 2, weights))

    def known_before(self, month: int) -> "MemberForecasts":
        """The rows, and their months, that a run at origin `month` could have scored."""
        actual = np.where(self.origin[:, None] + np.arange(YEAR) < month, self.actual, np.nan)
        rows = np.isfinite(actual).any(axis=1) & (self.routes != "dormant")
        return _each_array([replace(self, actual=actual)], lambda arrays: arrays[0][rows])


def join(parts: Sequence[MemberForecasts]) -> MemberForecasts | None:
    return _each_array(parts, np.concatenate) if parts else None


def _each_array(holders: Sequence[Any], merge: Callable[[Sequence[Any]], Any]) -> Any:
    """A dataclass like each of `holders`, whose every array is merged from theirs."""
    first = holders[0]
    if not is_dataclass(first) or isinstance(first, type):
        return merge(holders)
    parts = {f.name: [getattr(holder, f.name) for holder in holders] for f in fields(first)}
    return replace(first, **{name: _each_array(part, merge) for name, part in parts.items()})
