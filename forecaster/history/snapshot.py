"""Everything read from the user's side, as of one day."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import pandas as pd

from forecaster.history.codes import Codes
from forecaster.history.daily import Daily
from forecaster.history.location_sales import LocationSales
from forecaster.history.monthly import Monthly
from forecaster.inputs import InputTable
from forecaster.months import month_of

_DTYPES = {"code": object, "text": object, "number": float, "date": "datetime64[s]"}


@dataclass(frozen=True)
class Snapshot:
    as_of: date
    sales: Monthly  # movements before `as_of`, the running month's among them
    codes: Codes
    last_movement: date | None  # of the movements read
    monthly_rows: bool  # every movement read is dated the 1st
    # The optional tables that exist, by standard name, as `typed` returns them.
    tables: Mapping[str, pd.DataFrame] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()  # sentences about rows that could not be used
    located: LocationSales | None = None  # `sales` by location, if any movement has one
    daily: Daily | None = None  # the latest of `sales`, by day
    country: str | None = None  # whose public holidays count

    @property
    def origin(self) -> int:
        return month_of(self.as_of)

    def table(self, spec: InputTable) -> pd.DataFrame:
        """An optional table with all its standard columns; empty if the user has none."""
        return self.tables[spec.name] if spec.name in self.tables else typed(spec, pd.DataFrame())


def typed(spec: InputTable, rows: pd.DataFrame) -> pd.DataFrame:
    """Readable rows with every standard column: text or None, float or NaN, datetime or NaT."""
    frame = rows.reindex(columns=[column.name for column in spec.columns]).reset_index(drop=True)
    for column in spec.columns:
        values = frame[column.name]
        if _DTYPES[column.kind] is object and column.name not in rows:
            frame[column.name] = pd.Series(np.full(len(frame), None), dtype=object)
        elif _DTYPES[column.kind] is object:
            words = [None if pd.isna(value) else str(value).strip() or None for value in values]
            frame[column.name] = pd.Series(words, dtype=object)
        else:
            frame[column.name] = values.astype(_DTYPES[column.kind])  # type: ignore[call-overload]
    return frame
