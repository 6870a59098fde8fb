"""Standard errors of any least-squares fit."""

from collections.abc import Callable

import numpy as np

from forecaster.arrays import Floats

_SINGULAR = 1e-7  # tolerance: a smaller singular value counts as zero


def jacobian(function: Callable[[Floats], Floats], at: Floats, least: float = 0.0) -> Floats:
    """(period, parameter), by central differences in proportion to each value, or to `least`."""
    steps = 1e-5 * np.maximum(np.abs(at), least)
    steps[steps == 0] = 1e-8
    moves = zip(np.diag(steps), steps, strict=True)
    return np.column_stack([(function(at + d) - function(at - d)) / (2 * h) for d, h in moves])


def standard_errors(slopes: Floats, residuals: Floats) -> Floats:
    """From RSS / (n - k) (J'J)^-1. NaN for a parameter that others can stand in for."""
    size, count = slopes.shape
    if size <= count or not count or not np.isfinite(slopes).all():
        return np.full(count, np.nan)
    norms = np.linalg.norm(slopes, axis=0)
    norms[norms == 0] = 1.0
    _, strengths, directions = np.linalg.svd(slopes / norms, full_matrices=False)
    seen = strengths > _SINGULAR
    variances = ((directions[seen] / strengths[seen, None]) ** 2).sum(axis=0)
    errors = np.sqrt(variances * (residuals @ residuals) / (size - count)) / norms
    return np.where((np.abs(directions[~seen]) > 1e-3).any(axis=0), np.nan, errors)


def independent(columns: Floats, beside: Floats) -> list[int]:
    """The columns that neither `beside` nor earlier columns can stand in for."""
    kept: list[int] = []
    for i, column in enumerate(columns.T):
        others = np.column_stack([beside, columns[:, kept]])
        if np.linalg.norm(unexplained(column, others)) > 1e-6 * np.linalg.norm(column):
            kept.append(i)
    return kept


def unexplained(values: Floats, columns: Floats) -> Floats:
    """The residuals of a regression of `values` on `columns`, of which there may be none."""
    if not columns.shape[1]:
        return values
    scaled = columns / np.maximum(np.linalg.norm(columns, axis=0), 1e-300)
    return values - scaled @ np.linalg.lstsq(scaled, values, rcond=1e-10)[0]
