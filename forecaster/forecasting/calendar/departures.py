"""How far sales stand from their own level, in logs, and how well an effect accounts for that.

Each calendar month has its own median, so only what differs between years is evidence: an April
peak is season unless it comes in March when Easter does. Errors follow Student's t, so that one
wild month, such as a lockdown, proves nothing.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from forecaster.arrays import Floats, divide, interquartile_mean, masked_mean
from forecaster.months import YEAR, extra_weekdays

# All judgements.
_LONGEST = 10 * YEAR  # months that are looked at
_REGULAR = 0.6  # a SKU is read only if this share of its months have a sale
_FLOOR = 0.1  # of the usual month: an empty one counts as this
_FEW_SKUS = 5  # fewer have no effect in common
_LEAST_NOISE = 0.03  # a standard deviation, in logs
_DEGREES_OF_FREEDOM = 4


def departures(sales: Floats) -> Floats:
    """(SKU, month) of whole years up to the last month; NaN if unknown, or if sales are rare."""
    sales = sales[:, -_LONGEST:]
    sales = np.pad(sales, ((0, 0), (-sales.shape[1] % YEAR, 0)), constant_values=np.nan)
    usual = masked_mean(sales, sales > 0)[:, None]
    level = np.maximum(_centred_median(sales), _FLOOR * usual)
    logs = np.log(np.maximum(sales, _FLOOR * level) + 1e-12)
    selling = np.where(np.isnan(sales), np.nan, sales > 0)
    regular = masked_mean(selling, np.isfinite(selling))[:, None] >= _REGULAR
    return np.where(regular & (_centred_median(selling) == 1), logs - _centred_median(logs), np.nan)


def in_common(values: Floats, origin: int) -> Floats:
    """(month,): the mean of the middle half of the SKUs' departures, less what weekdays explain."""
    enough = np.isfinite(values).sum(axis=0) >= _FEW_SKUS
    common = np.where(enough, interquartile_mean(values.T), np.nan)
    weekdays = np.linspace(0, 1, 5)[:, None] * extra_weekdays(origin - len(common), origin)
    if not np.isfinite(common).any():
        return common
    return common - weekdays[log_likelihoods(common, weekdays).argmax()]


def log_likelihoods(values: Floats, effects: Floats, season_counts: bool = False) -> Floats:
    """Of one row of departures, under each candidate of `effects` (candidate, month).

    An effect pays for leaving the season rougher than the first candidate does. If the
    `season_counts`, it also gains by leaving it smoother.
    """
    by_year = (values - effects).reshape(len(effects), -1, YEAR)
    season = median(by_year.swapaxes(1, 2))  # (candidate, calendar month)
    residuals = (by_year - season[:, None]).reshape(effects.shape)
    # The mean of all but the largest tenth of a normal law's sizes is 0.657 deviations.
    sizes = np.abs(residuals[:, np.isfinite(residuals[0])])
    months = sizes.shape[1]
    trimmed_mean = np.sort(sizes)[:, : max(int(0.9 * months), 1)].mean(axis=1).min()
    free_months = max(months - np.isfinite(season[0]).sum(), 1)
    noise = max(trimmed_mean / 0.657 * (months / free_months) ** 0.5, _LEAST_NOISE)
    roughness = _cost(season / np.hypot(noise, 1.5 * median(np.abs(season[0]))))
    if not season_counts:
        roughness = np.maximum(roughness, roughness[0])
    return -_cost(residuals / noise) - roughness


def t_values(values: Floats, shares: Floats) -> Floats:
    """(SKU, regressor): a quick test of each of `shares` (regressor, month), by least squares."""
    known = np.isfinite(values)
    counts = known.reshape(len(values), -1, YEAR).sum(axis=1)

    def within_months(series: Floats) -> Floats:
        by_year = np.where(known, series, 0.0).reshape(len(values), -1, YEAR)
        means = divide(by_year.sum(axis=1), counts)
        return np.where(known, (by_year - means[:, None]).reshape(values.shape), 0.0)

    rest = within_months(values)
    noise = np.sqrt(divide((rest**2).sum(axis=1), np.maximum(counts - 1, 0).sum(axis=1)))
    columns = [
        divide((x * rest).sum(axis=1), np.sqrt((x**2).sum(axis=1)).round(9))
        for x in map(within_months, shares)
    ]
    return np.transpose(columns) / np.maximum(noise, _LEAST_NOISE)[:, None]


def between(values: Floats, begin: int, end: int) -> Floats:
    """Columns `begin` to `end` of `values`, with zeros where it has none."""
    at = np.arange(begin, end)
    inside = (at >= 0) & (at < values.shape[-1])
    return np.where(inside, values[..., np.where(inside, at, 0)], 0.0)


def _cost(scores: Floats) -> Floats:
    return (
        (_DEGREES_OF_FREEDOM + 1) / 2 * np.nansum(np.log1p(scores**2 / _DEGREES_OF_FREEDOM), axis=1)
    )


def _centred_median(values: Floats) -> Floats:
    padded = np.pad(values, ((0, 0), (YEAR // 2, YEAR // 2)), constant_values=np.nan)
    return median(sliding_window_view(padded, YEAR + 1, axis=1))


def median(values: Floats) -> Floats:
    """Along the last axis, without NaN; many times faster than numpy's on short rows."""
    ranked, count = np.sort(values), np.isfinite(values).sum(axis=-1, keepdims=True)
    low, high = (np.take_along_axis(ranked, at, axis=-1) for at in ((count - 1) // 2, count // 2))
    return (low + high)[..., 0] / 2
