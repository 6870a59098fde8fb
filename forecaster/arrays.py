"""Array types, and the few array idioms that every layer uses."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Texts = NDArray[Any]  # dtype=object: fixed-width numpy strings would cut longer values short


def texts(size: int, value: str = "") -> Texts:
    return np.full(size, value, dtype=object)


def divide(top: ArrayLike, bottom: ArrayLike, otherwise: ArrayLike = 0.0) -> Floats:
    """`top / bottom`, and `otherwise` where `bottom` is zero."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        quotient = np.asarray(np.divide(top, bottom))
    if isinstance(otherwise, float) and np.asarray(bottom).all():
        return quotient
    return np.where(np.not_equal(bottom, 0), quotient, otherwise)


def masked_mean(values: ArrayLike, weights: ArrayLike, otherwise: float = 0.0) -> Floats:
    """The weighted mean along the last axis. Values with no weight may be NaN."""
    weights = np.asarray(weights)
    if weights.dtype == bool:
        weighted = np.where(weights, values, 0.0)
    else:
        weighted = np.where(weights != 0, np.multiply(values, weights), 0.0)
    return divide(weighted.sum(axis=-1), weights.sum(axis=-1), otherwise)


def interquartile_mean(values: Floats) -> Floats:
    """The mean of the middle half of each row's values, leaving out NaN. NaN if it has none."""
    count = np.isfinite(values).sum(axis=1, keepdims=True)
    rank = np.arange(values.shape[1])
    in_middle = (rank >= count // 4) & (rank < count - count // 4)
    return masked_mean(np.sort(values), in_middle, np.nan)


def columns(values: Floats | Bools) -> Floats:
    """(month, row), laid out for a loop over the months, which is then a third faster."""
    return np.ascontiguousarray(values.T, dtype=float)


def padded(values: NDArray[Any], before: int, after: int = 0, fill: float = 0) -> NDArray[Any]:
    """With more columns on either side. `np.pad` is several times slower."""
    width = values.shape[1]
    wider = np.full((len(values), before + width + after), fill, dtype=values.dtype)
    wider[:, before : before + width] = values
    return wider


def trailing(values: Floats | Bools, months: int) -> Floats:
    """(row, month): the total of each month and the `months` - 1 before it."""
    totals = np.cumsum(values, axis=1, dtype=float)
    totals[:, months:] -= totals[:, :-months].copy()
    return totals


def leading_zeros(values: Floats | Bools) -> Ints:
    """How many columns each row has before its first positive value."""
    return padded(values > 0, 0, 1, fill=True).argmax(axis=1)


def silence(values: Floats, months_before: int) -> tuple[Bools, Bools]:
    """(row, month): the months after each row's last positive value, and so many up to that one."""
    since_last = leading_zeros(values[:, ::-1])[:, None] - np.arange(values.shape[1], 0, -1)
    return since_last >= 0, (since_last < 0) & (since_last >= -months_before)


def runs(flags: Bools) -> Ints:
    """(run, 2): where each run of true values begins, and where the first false one after it is."""
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)


def group_totals(values: Floats, group: Ints) -> Floats:
    """For each row, the total of its group's rows. Those of a group lie together."""
    first = np.diff(group, prepend=-1) != 0
    return np.add.reduceat(values, np.flatnonzero(first), axis=0)[first.cumsum() - 1]


def entries_of(owners: Ints, wanted: Ints) -> tuple[Ints, Ints]:
    """For every entry of sorted `owners` that is `wanted`: its position there, and its own."""
    begin = np.searchsorted(owners, wanted)
    counts = np.searchsorted(owners, wanted, side="right") - begin
    place = np.repeat(np.arange(len(wanted)), counts)
    return place, np.arange(counts.sum()) + (begin - (np.cumsum(counts) - counts))[place]
