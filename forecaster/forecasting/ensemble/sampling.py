"""Which SKUs and past origins the catalogue learns from, so that learning has a fixed cost."""

import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from forecaster.arrays import Floats, Ints, Texts
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.clean import History, clean
from forecaster.history.cleaning.shocks import Shocks
from forecaster.months import YEAR


def shuffled(skus: Texts) -> Ints:
    """An order that looks random and depends on the codes alone."""
    hashes = [zlib.crc32(sku.lower().encode(errors="replace")) for sku in skus]
    return np.argsort(hashes, kind="stable")


def importance(level: Floats) -> Floats:
    """Big sellers count for more, but not in proportion, and giants no more than big ones."""
    return np.sqrt(np.minimum(level, np.quantile(level, 0.98))) + 1e-12


def rolling_origins(
    panel: Panel, shocks: Shocks, actual: Floats, months_back: Sequence[int], budget: int
) -> Iterator[tuple[int, Ints, History, Floats]]:
    """For each origin: how far back it is, the rows used, their past, and the months after it.

    The past is cleaned as it would have been then. Past `budget` rows in all, SKUs take turns.
    """
    series = panel.series
    origins = [back for back in months_back if 0 < back < series.width]
    share = min(len(series), -(-budget // max(len(origins), 1)))
    for turn, back in enumerate(origins):
        rows, now = np.sort((np.arange(share) + turn * share) % len(series)), series.width - back
        future = actual[rows, now : now + YEAR]
        alive = series.values[rows, max(now - 2 * YEAR, 0) : now].any(axis=1)
        alive &= np.isfinite(future).any(axis=1)
        if alive.any():
            future = np.pad(future, ((0, 0), (0, YEAR - future.shape[1])), constant_values=np.nan)
            past = clean(panel.take(rows[alive]).before(back), shocks)
            yield back, rows[alive], past, future[alive]
