"""A published forecast taken apart, so that a planner can multiply it together again.

    quantity = level * trend * season * lift * on_sale

The level is a mean of recent cleaned sales, without their season. The season is the SKU's indices,
as far as the forecast follows them. The lift is that of events and drivers, and `on_sale` the part
of the month in which the code is sold. The trend is the rest: where the models take the level. It
is worked out from the other factors as rounded, so that their rounding does not add up.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, divide
from forecaster.months import YEAR
from forecaster.outlook.workings import Workings

_SPANS = (24, 12, 6, 3)  # months that a level may be the mean of (judgement)
_STRENGTHS = (0.0, 0.5, 1.0)  # of the indices, that a forecast may follow (judgement)
_SAME = 1e-9  # a relative difference that is only rounding


@dataclass(frozen=True)
class Factors:
    """One row per SKU. The factors are (SKU, month ahead), for a year at most."""

    level: Floats
    level_months: Ints
    trend: Floats  # NaN where a month has no factors
    season: Floats
    lift: Floats
    on_sale: Floats
    quantity: Floats

    @property
    def known(self) -> Bools:
        return np.isfinite(self.trend).sum(axis=1) > 0


def find_factors(work: Workings, horizon: int) -> Factors:
    """There are none without a history or a forecast, nor for a month that is partly sold."""
    baseline, rate = work.baseline[:, :YEAR], work.rate[:, :YEAR]
    quantity = work.statistical.demand[:, : min(horizon, YEAR)]
    months = work.origin + np.arange(YEAR)
    indices = _season_followed(work.season, baseline, months)
    level, level_months = _level(work, indices, divide(baseline, indices[:, months % YEAR])[:, 0])
    on_sale = work.statistical.days.by_month(YEAR)
    ahead = slice(quantity.shape[1])
    multiplies_out = np.isclose(quantity, (rate * on_sale)[:, ahead], rtol=_SAME, atol=0)

    level = _rounded(level, decimals=0, digits=3)
    season, lift, on_sale = (
        _rounded(factor[:, ahead], decimals=2, digits=2)
        for factor in (indices[:, months % YEAR], divide(rate, baseline, 1.0), on_sale)
    )
    usual = level[:, None] * season
    trend = np.where(
        quantity > 0, divide(quantity, usual * lift * on_sale), divide(baseline[:, ahead], usual)
    )
    alive = work.modelled & (level > 0) & (quantity.sum(axis=1) > 0)
    alive &= ~(work.end_of_life < work.origin)  # its forecast is a token
    return Factors(
        level=level,
        level_months=level_months,
        trend=np.where(
            alive[:, None] & multiplies_out, _rounded(trend, decimals=3, digits=3), np.nan
        ),
        season=season,
        lift=lift,
        on_sale=on_sale,
        quantity=quantity,
    )


def _season_followed(indices: Floats, baseline: Floats, months: Ints) -> Floats:
    """The indices, at the strength that leaves the smoothest trend."""
    swings = np.nan_to_num(indices - 1)
    tried = 1 + np.array(_STRENGTHS)[:, None, None] * swings  # (strength, SKU, calendar month)
    ahead = tried[:, :, months % YEAR]
    kinks = np.abs(np.diff(divide(baseline, ahead), 2))
    roughness = (kinks * ahead[:, :, 1:-1]).sum(axis=2)  # in units of the forecast
    roughness[(ahead <= 0).any(axis=2)] = np.inf
    return tried[roughness.argmin(axis=0), np.arange(len(indices))]


def _level(work: Workings, indices: Floats, start: Floats) -> tuple[Floats, Ints]:
    """Of the recent means, the nearest to where the forecast starts; and its number of months."""
    series = work.history.cleaned
    back = np.arange(series.width, 0, -1)
    seasons = indices[:, (work.origin - back) % YEAR]
    # Months before a step were rescaled, so a planner could not find their mean in the sales.
    longest = np.fmin(series.length, work.origin - work.history.shift_month).astype(np.int64)
    spans = np.minimum([series.width, *_SPANS], longest[:, None])
    means = np.zeros(spans.shape)
    for column, span in enumerate(spans.T):
        counted = series.observed & (back <= span[:, None])
        means[:, column] = divide(
            (series.values * counted).sum(axis=1), (seasons * counted).sum(axis=1)
        )
    # As a ratio, or a month or two of next to nothing would need a trend of hundreds.
    ratios = np.maximum(means, _SAME) / np.maximum(start[:, None], _SAME)
    gaps = np.where(means > 0, np.abs(np.log(ratios)), np.inf)
    gaps[means[:, 1] > 0, 0] = np.inf  # the whole history is for a SKU that has long been silent
    nearest = np.arange(len(means)), (gaps <= gaps.min(axis=1, keepdims=True) + _SAME).argmax(1)
    return means[nearest], spans[nearest]


def _rounded(values: Floats, decimals: int, digits: int) -> Floats:
    """To `decimals`, or to more where that would leave fewer significant `digits`."""
    size = np.floor(np.log10(np.maximum(values, _SAME)))
    scale = 10.0 ** np.maximum(decimals, digits - 1 - size)
    return np.round(values * scale) / scale
