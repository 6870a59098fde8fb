"""The company's two questions: when is the turning point, and how long will the part last?

Both answers must agree with the phase and the forecast, and no date is better than a wrong one.
An end of life comes from how this catalogue's SKUs have ended (`survival.py`). The life-cycle
curve (`curve.py`) dates one only where too few have ended to learn from, and if it still fits.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Bools, Floats, divide, trailing
from forecaster.history.cleaning.clean import History
from forecaster.lifecycle.curve import Curves, LifeCurve, fit_curves
from forecaster.lifecycle.phase import Diagnosis
from forecaster.lifecycle.survival import REACH, Survival
from forecaster.models.base import Series
from forecaster.months import YEAR, continued
from forecaster.settings.forecast import LifecycleSettings

# Chances of a later sale, at or below which a month is the end (tuned): after it, half a year
# after it, and for a SKU that is silent already, from now on.
_AFTER, _LONG_AFTER, _OVER = 0.5, 0.3, 0.3
_LEFT_OVER = 0.15  # of a year's forecast may fall after the end (judgement)
_SILENCE = 3  # months, before a last sale is called the last (judgement)
_LEAST, _MOST = 0.1, 0.9  # units a year: for a SKU that may sell, and one that is over (judgement)
_NEAR_TOP = 6  # months (judgement)
_LONG_LIFE = 3 * YEAR  # from which the best months are a year, and not half of one (judgement)


@dataclass(frozen=True)
class Milestones:
    peak: Floats  # months; NaN where not identifiable
    end_of_life: Floats
    curves: list[LifeCurve | None]
    alive: Floats  # the chance that it sells again
    yearly_fall: Floats  # past the models' last month, a year's demand over that of the year before


def token_forecasts(mean: Floats, series: Series, found: Diagnosis, alive: Floats) -> Floats:
    """A SKU that may still sell is never forecast at nothing; one that is over, at under a unit."""
    year, unit = mean[:, :YEAR].sum(axis=1), np.minimum(series.values.max(axis=1, initial=0), 1)
    over = _is_over(series, found, mean, alive)
    mean = mean * np.where(over, np.minimum(divide(_MOST * unit, year), 1), 1)[:, None]
    lacking = np.maximum(_LEAST * unit - year, 0.0) * (found.phase != "dormant")
    return mean + lacking[:, None] / YEAR


def _is_over(series: Series, found: Diagnosis, mean: Floats, alive: Floats) -> Bools:
    best = trailing(series.values, YEAR).max(axis=1, initial=0.0)
    faint = mean[:, :YEAR].sum(axis=1) <= np.maximum(_LEFT_OVER * best, 1)
    return (found.phase == "decline") & (series.silent >= _SILENCE) & (alive[:, 0] <= _OVER) & faint


def find_milestones(
    history: History,
    found: Diagnosis,
    mean: Floats,
    alive: Floats,
    survival: Survival,
    rules: LifecycleSettings,
) -> Milestones:
    """`mean` is the coming year's forecast, and `alive` is `Survival.chances`."""
    series, year = history.cleaned, mean[:, :YEAR].sum(axis=1)
    declining = found.phase == "decline"
    # A step has rescaled the months before it, so a curve of them would not be of what was sold.
    curves = fit_curves(series, found, year, np.isnan(history.shift_month), rules)
    fall = np.minimum(
        divide(year, history.last_year, 1.0), divide(alive[:, 2 * YEAR], alive[:, YEAR])
    )

    end = _likely_end(mean, alive, fall, history.last_year)
    end[(found.given & ~declining) | (series.silent >= YEAR // 2)] = np.nan
    by_curve = np.isnan(end) & declining & survival.trusts_curves
    by_curve &= _little_after(mean, np.nan_to_num(curves.end).astype(np.int64)[:, None])[:, 0]
    end = series.origin + np.where(by_curve, curves.end, end)
    over = (_is_over(series, found, mean, alive) & (year <= 1)) | (found.phase == "dormant")
    end[over] = history.panel.last_sale[over]
    fall = np.where(declining | np.isfinite(end), fall, 1.0)
    return Milestones(
        _peak(series, found, curves, mean, history), end, curves.shown, alive[:, 0], fall
    )


def _likely_end(mean: Floats, alive: Floats, fall: Floats, last_year: Floats) -> Floats:
    """The first month ahead after which a sale is unlikely and little is forecast; NaN if none."""
    ahead = np.arange(REACH - YEAR // 2)
    unlikely = (alive[:, ahead + 1] <= _AFTER) & (alive[:, ahead + 1 + YEAR // 2] <= _LONG_AFTER)
    path = continued(mean, REACH + YEAR, fall)
    next_year = trailing(path, YEAR)[:, ahead + YEAR]
    busiest = np.maximum(last_year, mean[:, :YEAR].sum(axis=1))[:, None]
    ends = (
        unlikely
        & _little_after(mean, ahead[None])
        & (next_year <= np.maximum(_LEFT_OVER * busiest, 1))
    )
    return np.where(ends.any(axis=1), ends.argmax(axis=1), np.nan)


def _little_after(mean: Floats, ahead: np.ndarray) -> Bools:
    """Whether little of the coming year's forecast falls after each month `ahead` (SKU, any)."""
    totals = mean[:, :YEAR].cumsum(axis=1)
    after = totals[:, -1:] - np.take_along_axis(totals, np.clip(ahead, 0, YEAR - 1), axis=1)
    return after <= np.maximum(_LEFT_OVER * totals[:, -1:], _MOST)


def _peak(
    series: Series, found: Diagnosis, curves: Curves, mean: Floats, history: History
) -> Floats:
    """The curve's top, where sales and the forecast bear it out.

    If the curve is not shown, a past top far from the best months gives way to their middle.
    """
    half_years = trailing(series.values, 6)
    best = (
        series.origin
        - series.width
        + np.where(
            found.age < _LONG_LIFE,
            half_years.argmax(axis=1) - 2,
            trailing(series.values, YEAR).argmax(axis=1) - 5,
        )
    )
    passed = (curves.peak < series.origin) & ~np.isin(found.phase, ["introduction", "growth"])
    passed &= mean[:, :YEAR].mean(axis=1) < half_years.max(axis=1) / 6
    coming = (curves.peak >= series.origin) & ~np.isin(found.phase, ["decline", "dormant"])
    shown = np.array([curve is not None for curve in curves.shown], dtype=bool)
    coming &= shown
    coming &= mean[:, :YEAR].sum(axis=1) >= history.last_year
    peak = np.where(passed & ~shown & (np.abs(curves.peak - best) > _NEAR_TOP), best, curves.peak)
    # In under two years of an older SKU, a peak may be its season.
    long_enough = found.launched | (found.age >= 2 * YEAR) | (found.phase == "decline")
    return np.where((passed | coming) & long_enough, peak, np.nan)
