"""What the output database already holds that a run needs: overrides and earlier forecasts."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from forecaster.arrays import Floats, Ints, Texts
from forecaster.history.codes import Codes
from forecaster.history.monthly import Monthly

LOOK_BACK = 6  # months whose forecasts are set against their sales
LOOK_AHEAD = 3  # months in which a change since last month matters


@dataclass(frozen=True)
class Records:
    """Frames with `sku`, `month` (a month number) and `quantity`; empty if there is nothing."""

    # Also `timely`: set before the origin month was over.
    overrides: pd.DataFrame = field(default_factory=pd.DataFrame)
    # For each past month, the last forecast made in it; for each month ahead, last month's.
    # Also `lower_95`, `upper_95`, and `ended`: no override applied.
    earlier: pd.DataFrame = field(default_factory=pd.DataFrame)


class Cells:
    """A frame's numbers by catalogue row and month, to be taken a chunk at a time."""

    def __init__(self, frame: pd.DataFrame, skus: Texts, codes: Codes) -> None:
        self._columns: dict[str, Monthly] = {}
        self.strays: list[str] = []
        if frame.empty:
            return
        spelling, spellings = pd.factorize(frame["sku"])
        rows = codes.find(spellings, skus)[spelling]
        self.strays = sorted(set(frame["sku"][rows < 0]))
        cells = frame.assign(row=rows, present=1.0)[rows >= 0]
        cells = cells.sort_values(["row", "month"]).drop_duplicates(["row", "month"])
        row, month = (cells[name].to_numpy(np.int64) for name in ("row", "month"))
        for name in cells.columns.drop(["sku", "row", "month"]):
            self._columns[name] = Monthly(skus, row, month, cells[name].to_numpy(float))

    def dense(self, name: str, rows: Ints, first: int, end: int) -> Floats:
        """(SKU, month) values; NaN where there is none."""
        if not self._columns:
            return np.full((len(rows), end - first), np.nan)
        present = self._columns["present"].dense(rows, first, end) > 0
        return np.where(present, self._columns[name].dense(rows, first, end), np.nan)
