"""What a model is given, what it returns, and what it declares about itself.

A model fits many SKUs in one call, one row each, and no row's result may depend on another's.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats, Ints, leading_zeros, masked_mean, texts
from forecaster.months import YEAR, extra_weekdays


@dataclass(frozen=True)
class Series:
    """Monthly demand of several SKUs, all ending in the month before `origin`."""

    values: Floats  # (SKU, month): finite, not negative, zero before `start`
    start: Ints  # the column where each SKU's history begins
    origin: int  # the first month to forecast
    # What the catalogue knows, where a policy supplies it; one row per SKU.
    season: Floats | None = None  # multiplicative indices, January first
    weekday_effect: float = 0.0  # 1 if demand is in proportion to a month's working days
    holiday_effect: float = 0.0  # 1 if a public holiday loses a whole day's demand
    holidays: Mapping[int, float] | None = None  # `Calendar.holiday_shares`
    adjusted: Floats | None = None  # `season.adjust` of the values, if it has been worked out
    launch_prior: Floats | None = None  # ln p and ln q of earlier launches, and their deviations
    regressors: NDArray[Any] | None = None  # an object per SKU: its events and drivers

    @classmethod
    def of(cls, values: Any, origin: int) -> Self:
        """Rows of demand, each starting at its first sale."""
        rows = np.atleast_2d(np.asarray(values, dtype=float))
        return cls(rows, leading_zeros(rows), origin)

    def __len__(self) -> int:
        return len(self.values)

    @property
    def width(self) -> int:
        return self.values.shape[1]

    @property
    def length(self) -> Ints:
        """Months of history of each SKU."""
        return np.maximum(self.width - self.start, 0)

    @property
    def silent(self) -> Ints:
        """Months since each SKU's last sale."""
        return leading_zeros(self.values[:, ::-1])

    @property
    def observed(self) -> Bools:
        return np.arange(self.width) >= self.start[:, None]

    def calendar(self, horizon: int = 0) -> Ints:
        """The month of the year (0 is January) of each column, and of `horizon` more."""
        return np.arange(self.origin - self.width, self.origin + horizon) % YEAR

    def factors(self, horizon: int = 0) -> Floats:
        """What season and working days multiply each column by, and `horizon` more."""
        assert self.season is not None
        return self.season[:, self.calendar(horizon)] * self.working_days(horizon)

    def working_days(self, horizon: int = 0) -> Floats:
        """The part of `factors` that weekdays and public holidays make."""
        factors = 1 + self.weekday_effect * extra_weekdays(
            self.origin - self.width, self.origin + horizon
        )
        if self.holiday_effect:
            factors = factors * (1 - self.holiday_effect * self.holiday_shares(horizon))
        return factors

    def holiday_shares(self, horizon: int = 0) -> Floats:
        months = range(self.origin - self.width, self.origin + horizon)
        return np.array([(self.holidays or {}).get(month, 0.0) for month in months])

    def take(self, rows: Ints | Bools) -> Self:
        held = {f.name: getattr(self, f.name) for f in fields(self)}
        picked: dict[str, Any] = {k: v[rows] for k, v in held.items() if isinstance(v, np.ndarray)}
        return replace(self, **picked)

    def before(self, months: int) -> Self:
        """The same SKUs as they stood `months` earlier."""
        width = max(self.width - months, 0)
        return replace(
            self, values=self.values[:, :width], origin=self.origin - months, adjusted=None
        )

    def by_age(self) -> tuple[Floats, Bools]:
        """Values moved left so that column 0 is each SKU's first month, and which are real.

        The width stays, whatever the other rows are: sums of another length differ in their last
        bits, which a curve's search would magnify.
        """
        columns = self.start[:, None] + np.arange(self.width)
        real = columns < self.width
        moved, late = self.values.copy(), np.flatnonzero(self.start)
        moved[late] = real[late] * np.take_along_axis(
            self.values[late], np.minimum(columns[late], self.width - 1), axis=1
        )
        return moved, real

    def by_month(self, path: Floats, horizon: int) -> Floats:
        """Undo `by_age` for a path that runs on `horizon` months; NaN before each start."""
        moved, late = path[:, : self.width + horizon].copy(), np.flatnonzero(self.start)
        ages = np.arange(self.width + horizon) - self.start[late, None]
        own = np.take_along_axis(path[late], np.maximum(ages, 0), axis=1)
        moved[late] = np.where(ages >= 0, own, np.nan)
        return moved


@dataclass(frozen=True)
class Fit:
    """One model's answer for each SKU. Having none is a value (`refusal`), not an exception."""

    fitted: Floats  # (SKU, month): in-sample values, NaN where the model has none
    forecast: Floats  # (SKU, month ahead)
    parameters: dict[str, NDArray[Any]] = field(default_factory=dict)  # one value per SKU
    refusal: NDArray[Any] = field(default_factory=lambda: texts(1))  # why not; "" where it fits
    # The model raised or gave no number, as opposed to not suiting the SKU. The guard sets it.
    failed: Bools = field(default_factory=lambda: np.zeros(1, dtype=bool))
    # Of a one-series model: each SKU's `Estimate`.
    estimates: NDArray[Any] = field(default_factory=lambda: np.full(1, None))

    @property
    def usable(self) -> Bools:
        return self.refusal == ""

    def take(self, rows: Ints) -> "Fit":
        """Of a guarded fit, whose every part has a row for each SKU."""
        parameters = {name: values[rows] for name, values in self.parameters.items()}
        rest = self.refusal[rows], self.failed[rows], self.estimates[rows]
        return Fit(self.fitted[rows], self.forecast[rows], parameters, *rest)

    def rmse(self, series: Series) -> Floats:
        errors = self.fitted - series.values
        return np.sqrt(masked_mean(errors**2, np.isfinite(errors), np.nan))

    @classmethod
    def from_path(cls, path: Floats, horizon: int, **rest: Any) -> Self:
        """Split a (SKU, month) path at the origin."""
        cut = path.shape[1] - horizon
        return cls(path[:, :cut], path[:, cut:], **rest)


Form = Callable[[Series, int], Fit]


@dataclass(frozen=True)
class Model:
    """A registry entry. Where there are several `forms`, held-out months choose among them."""

    name: str
    title: str  # for planners: completes "Forecast with ..."
    forms: tuple[Form, ...]
    min_months: int = 1
