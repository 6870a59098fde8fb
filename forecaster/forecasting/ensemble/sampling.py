"""Which SKUs and past origins the catalogue learns from, so that learning has a fixed cost."""

import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from forecaster.arrays import Floats, Ints, Texts
from forecaster.models.base import Series
from forecaster.months import YEAR


def shuffled(skus: Texts) -> Ints:
    """An order that looks random and depends on the codes alone."""
    hashes = [zlib.crc32(sku.lower().encode(errors="replace")) for sku in skus]
    return np.argsort(hashes, kind="stable")


def importance(level: Floats) -> Floats:
    """Big sellers count for more, but not in proportion, and giants no more than big ones."""
    return np.sqrt(np.minimum(level, np.quantile(level, 0.98))) + 1e-12


def rolling_origins(
    series: Series, actual: Floats, months_back: Sequence[int], budget: int
) -> Iterator[tuple[int, Ints, Series, Floats]]:
    """For each origin: how far back it is, the rows used, their past, and their next 12 months.

    Months that have not happened are NaN. Past `budget` rows in all, SKUs take turns.
    """
    origins = [back for back in months_back if 0 < back <= series.width - 2]
    share = min(len(series), -(-budget // max(len(origins), 1)))
    for turn, back in enumerate(origins):
        rows = np.sort((np.arange(share) + turn * share) % max(len(series), 1))
        past = series.take(rows).before(back)
        future = actual[rows, past.width : past.width + YEAR]
        alive = (past.values[:, -2 * YEAR :].sum(axis=1) > 0) & np.isfinite(future).any(axis=1)
        if alive.any():
            future = np.pad(future, ((0, 0), (0, YEAR - future.shape[1])), constant_values=np.nan)
            yield back, rows[alive], past.take(alive), future[alive]
