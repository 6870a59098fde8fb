"""Simple exponential smoothing, level += alpha (y - level), and the parts that others share."""

from collections.abc import Iterator, Sequence

import numpy as np

from forecaster.arrays import Bools, Floats, columns, divide, masked_mean
from forecaster.models.base import Fit, Model, Series
from forecaster.models.search import best_constants
from forecaster.models.season import seasonally_adjusted

_FADE = 0.97  # judgement: an error's weight against the next month's
_ALPHAS = ((0.1, 0.2, 0.35, 0.5, 0.7, 0.9),)  # judgement
_ROUNDS = 3  # judgement: of the search around the best of those
_START_GAPS, _START_LESS = 4, 2  # judgement: see `early_mean`


def levels(values: Floats, counted: Bools, first: Floats, alpha: Floats) -> Iterator[Floats]:
    """The level before each column, and after the last. Only `counted` months move it."""
    level = first + 0 * alpha
    for y, seen in zip(columns(values), columns(counted), strict=True):
        yield level
        level = level + alpha * ((y - level) * seen)
    yield level


def flat(series: Series, horizon: int, path: Floats, **parameters: Floats) -> Fit:
    """A fit from (SKU, month + 1) one-step values whose last column holds for every month ahead."""
    fitted = np.where(np.arange(series.width) > series.start[:, None], path[:, :-1], np.nan)
    return Fit(fitted, np.repeat(path[:, -1:], horizon, axis=1), parameters)


def early_mean(series: Series) -> Floats:
    """A start for smoothing. The first month alone is noisy, and as a sale it is biased upward.

    The mean of the first 4 g - 2 months, where g is the mean gap between sales: 2 months if g = 1.
    """
    gap = divide(series.length, (series.values > 0).sum(axis=1), 1.0)
    ages = np.arange(series.width) - series.start[:, None]
    months = (_START_GAPS * gap - _START_LESS).round()
    return masked_mean(series.values, (ages >= 0) & (ages < months[:, None]))


def recent_loss(series: Series, predictions: Iterator[Floats]) -> Floats:
    """Squared one-step errors that fade with age, so that years of high volume do not choose the
    constants for a part that is running out."""
    total = np.zeros(1)
    months = zip(predictions, columns(series.values), columns(series.observed), strict=False)
    for predicted, y, seen in months:
        loss = predicted - y
        loss *= loss
        loss *= seen
        total = _FADE * total + loss
    return total


def recent_levels(series: Series, alphas: Sequence[float]) -> tuple[Floats, Floats]:
    """The path of `levels`, and its constant: each SKU's best of `alphas` by `recent_loss`."""
    first = early_mean(series)

    def path(alpha: Floats) -> Iterator[Floats]:
        return levels(series.values, series.observed, first, alpha)

    alpha = best_constants(lambda c: recent_loss(series, path(c[0])), (alphas,), len(series), 0)[0]
    return np.stack(list(path(alpha)), axis=1), alpha


def smooth(series: Series, horizon: int, alpha: float | None = None) -> Fit:
    """Started at the first value. By default, each SKU's `alpha` has the least squared error."""
    values, observed = series.values, series.observed
    first = values[np.arange(len(series)), series.start]

    def loss(constants: Floats) -> Floats:
        steps = zip(
            levels(values, observed, first, constants[0]),
            columns(values),
            columns(observed),
            strict=False,
        )
        return sum(((level - y) ** 2 * seen for level, y, seen in steps), np.zeros(1))

    if alpha is None:
        alphas = best_constants(loss, _ALPHAS, len(series), _ROUNDS)[0]
    else:
        alphas = np.full(len(series), alpha)
    path = np.stack(list(levels(values, observed, first, alphas)), axis=1)
    return flat(series, horizon, path, alpha=alphas)


SES = Model("ses", "a smoothed level", (seasonally_adjusted(smooth),))
