"""Clean one chunk's history, and list every month that was changed."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from forecaster.arrays import Floats
from forecaster.history.catalogue import Panel
from forecaster.history.cleaning.outliers import damp_spikes
from forecaster.history.cleaning.stockouts import fill_unknown
from forecaster.models.base import Series
from forecaster.months import YEAR


@dataclass(frozen=True)
class History:
    panel: Panel  # as it was sold
    filled: Series  # with out-of-stock months filled
    cleaned: Series  # and with one-offs damped: what the models are given

    def actual(self) -> Floats:
        """(SKU, 12): the last year's sales, to score against; NaN where they are unknown."""
        recent = np.where(self.panel.unknown, np.nan, self.panel.series.values)[:, -YEAR:]
        return np.pad(recent, ((0, 0), (YEAR - recent.shape[1], 0)), constant_values=np.nan)

    def changes(self) -> pd.DataFrame:
        sold, cleaned = self.panel.series.values, self.cleaned.values
        rows, columns = cells = np.nonzero(cleaned != sold)
        causes = [self.panel.unknown[cells], cleaned[cells] > sold[cells]]
        return pd.DataFrame(
            {
                "row": rows,
                "month": self.cleaned.origin - self.cleaned.width + columns,
                "quantity": sold[cells],
                "cleaned": cleaned[cells].round(6),
                "reason": np.select(causes, ["out of stock", "one-off dip"], "one-off spike"),
            }
        )


def clean(panel: Panel, damp_outliers: bool) -> History:
    filled = fill_unknown(panel.series, panel.unknown)
    return History(panel, filled, damp_spikes(filled) if damp_outliers else filled)
