"""How often this catalogue's SKUs sell again after a silence.

In some catalogues a part that stops is gone, and in others it pauses. A life table (Cutler and
Ederer 1958) tells which: the monthly chance of a sale, by the months of silence so far and by how
regularly the SKU sold before. Where a band of months has few cases, it follows the band before it.
"""

from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Floats, Ints, trailing
from forecaster.models.base import Series
from forecaster.months import YEAR

# All judgements.
_SILENCES = np.array([0, 1, 2, 3, 4, 6, 9, 12, 18, 24])  # months at which a band begins
_REGULARITY = np.array([0.0, 0.3, 0.55, 0.85])  # share of months with a sale, likewise
_FEWEST_MONTHS = 4  # one sale in one month is not regular
_FADING = 1.5  # without cases, the chance falls as the silence to this power
_SEASONAL, _OFF_SEASON = 0.08, (6, 9)  # but not below this in the bands in which seasons end
_WAIT = 2 * YEAR  # months within which a sale counts as a comeback


@dataclass(frozen=True)
class Comebacks:
    rates: Floats  # (regularity, silence): the chance of a sale in the next month

    def chance(self, series: Series) -> Floats:
        """That each SKU sells again."""
        regularity, silent = (state[:, -1:] for state in _states(series))
        rates = self.rates[regularity, _band(_SILENCES, silent + np.arange(_WAIT))]
        return 1 - (1 - rates).prod(axis=1)


def learn_comebacks(series: Series) -> Comebacks:
    regularity, silent = (state[:, :-1] for state in _states(series))
    waiting = series.observed[:, :-1]
    cells = regularity[waiting], _band(_SILENCES, silent[waiting])
    months, sales, rates = np.zeros((3, len(_REGULARITY), len(_SILENCES)))
    np.add.at(months, cells, 1)
    np.add.at(sales, cells, series.values[:, 1:][waiting] > 0)
    middles = (_SILENCES + np.append(_SILENCES[1:], 3 * YEAR) + 1) / 2
    expected = (_REGULARITY + np.append(_REGULARITY[1:], 1.0)) / 2
    for band, silence in enumerate(_SILENCES):
        expected *= (middles[max(band - 1, 0)] / middles[band]) ** _FADING
        seasonal = np.maximum(expected, _SEASONAL * (silence in _OFF_SEASON))
        # What was expected counts for as many months as one sale takes.
        rates[:, band] = (sales[:, band] + 1) / (months[:, band] + 1 / seasonal)
        expected = (sales[:, band] + 1) / (months[:, band] + 1 / expected)
    return Comebacks(rates)


def _states(series: Series) -> tuple[Ints, Ints]:
    """(SKU, month), at its end: the band of regularity at the last sale, and the months since."""
    sold, time = series.values > 0, np.arange(series.width)
    last = np.maximum.accumulate(np.where(sold, time, 0), axis=1)
    months = np.clip(time - series.start[:, None] + 1, _FEWEST_MONTHS, YEAR)
    share = np.take_along_axis(trailing(sold, YEAR) / months, last, axis=1)
    return _band(_REGULARITY, share), time - last


def _band(starts: Floats | Ints, values: Floats | Ints) -> Ints:
    return np.searchsorted(starts, values, side="right") - 1
