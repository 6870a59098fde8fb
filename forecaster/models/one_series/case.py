"""One series and one fit of it: what the models that work a SKU at a time take and return."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Protocol, Self

import numpy as np

from forecaster import months
from forecaster.arrays import Floats
from forecaster.errors import did_you_mean
from forecaster.models.base import Series
from forecaster.models.regressors import Driver, Event, Regressors
from forecaster.settings.studies import ModelOptions


class Refusal(Exception):
    """The model does not suit the series. The message completes "Could not use it: ..."."""


class Axis(Protocol):
    """The names of the periods. Position 0 is the first value."""

    def label(self, position: int) -> str: ...

    def position(self, label: str) -> int:
        """Raises `Refusal` if there is no such period."""

    def starting_at(self, position: int) -> "Axis": ...


@dataclass(frozen=True)
class Months:
    first: int

    def label(self, position: int) -> str:
        return months.label(self.first + position)

    def position(self, label: str) -> int:
        found = re.fullmatch(r"(\d{4})-(0?[1-9]|1[0-2])(-\d\d?)?", label.strip())
        if not found:
            raise Refusal(f"{label!r} is not a month such as 2024-03")
        return int(found[1]) * months.YEAR + int(found[2]) - 1 - self.first

    def starting_at(self, position: int) -> Axis:
        return Months(self.first + position)


@dataclass(frozen=True)
class Case:
    """A history of any frequency. Events and drivers count periods from its first value."""

    values: Floats
    axis: Axis
    period: int = months.YEAR  # periods in a season; 1 if there is none
    events: tuple[Event, ...] = ()
    drivers: tuple[Driver, ...] = ()

    @classmethod
    def of(cls, series: Series, row: int) -> Self:
        values = series.values[row, series.start[row] :]
        first = series.origin - len(values)
        known: Regressors | None = None if series.regressors is None else series.regressors[row]
        if known is None:
            return cls(values, Months(first))
        ago = known.origin - series.origin
        return cls(
            values,
            Months(first),
            events=tuple(event.shifted(-first) for event in known.events),
            drivers=tuple(driver.earlier(ago).shifted(-first) for driver in known.drivers),
        )

    def __len__(self) -> int:
        return len(self.values)

    def before(self, periods: int) -> Self:
        """As it stood `periods` earlier."""
        drivers = tuple(driver.earlier(periods) for driver in self.drivers)
        return replace(self, values=self.values[: len(self) - periods], drivers=drivers)

    def since(self, position: int) -> Self:
        return replace(
            self,
            values=self.values[position:],
            axis=self.axis.starting_at(position),
            events=tuple(event.shifted(-position) for event in self.events),
            drivers=tuple(driver.shifted(-position) for driver in self.drivers),
        )

    def drivers_named(self, names: Sequence[str] | None) -> list[Driver]:
        """None names them all."""
        known = {driver.name.casefold(): driver for driver in self.drivers}
        for name in names or ():
            if name.casefold() not in known:
                hint = did_you_mean(name, [driver.name for driver in self.drivers])
                raise Refusal(f"there is no driver {name!r}" + (hint and f" ({hint.strip()})"))
        wanted = known if names is None else dict.fromkeys(name.casefold() for name in names)
        return [known[name] for name in wanted]


@dataclass(frozen=True)
class Effects:
    """What events and drivers did to a series and will do, in its own units."""

    baseline: Floats  # the history without its passing events and outliers
    causes: tuple[str, ...]  # for each period, what was taken out; "" if nothing
    lift: Floats  # the part of the forecast that planned events and driver changes bring


@dataclass(frozen=True)
class Estimate:
    form: str  # what was fitted, such as "SARIMA(0,1,1)(0,1,1)12 on logs"
    parameters: dict[str, float]
    fitted: Floats  # per period, in the series' units; NaN where the model has none
    forecast: Floats  # NaN from the first period for which a driver has no value
    target: Floats  # what the fit explains: sales, their logs or their running total
    residuals: Floats  # of `target`
    errors: dict[str, float] = field(default_factory=dict)  # standard; NaN if not identifiable
    statistics: dict[str, Any] = field(default_factory=dict)  # particular to the model
    nested: tuple[tuple[str, float], ...] = ()  # form and RSS of models inside it, smallest first
    notes: tuple[str, ...] = ()  # sentences for the planner
    cautions: tuple[str, ...] = ()  # sentences for the analyst
    effects: Effects | None = None
    arma_terms: int = 0  # degrees of freedom that a test of the residuals loses
    limits: tuple[Floats, Floats] | None = None  # 95%, of the forecast
    # Predicts each of the values that came next from those before it, coefficients frozen.
    one_step: Callable[[Floats], Floats] | None = None
    gap: str = ""  # a sentence on a driver whose values run out
    covered: int | None = None  # periods ahead before they do

    @property
    def rss(self) -> float:
        return float(self.residuals @ self.residuals)


Fitter = Callable[[Case, int, ModelOptions], Estimate]


def padded(values: Floats, size: int) -> Floats:
    """Led by NaN up to `size`."""
    return np.concatenate([np.full(size - len(values), np.nan), values])
