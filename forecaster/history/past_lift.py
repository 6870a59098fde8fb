"""What events and drivers did to a chunk's past, for cleaning to take out."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from forecaster.arrays import Bools, Floats, Ints, Texts

# A month that was to sell under this share of its baseline says little about it (judgement).
_SHUT_BELOW_SHARE = 0.2


@dataclass(frozen=True)
class PastLift:
    """Each is (SKU, month). `forecasting/effects/` measures them."""

    factors: Floats  # sales over the baseline
    tested: Floats  # the same, as measured without the SKU's held-out months
    causes: Texts  # the event or driver that did most

    def __getitem__(self, cells: Ints | Bools | tuple[slice, slice]) -> Self:
        return type(self)(self.factors[cells], self.tested[cells], self.causes[cells])

    @property
    def shut(self) -> Bools:
        return self.factors < _SHUT_BELOW_SHARE

    def removed_from(self, sales: Floats) -> Floats:
        return np.divide(sales, self.factors, out=sales.copy(), where=~self.shut)

    def as_tested(self) -> Self:
        return type(self)(self.tested, self.tested, self.causes)
