"""When two rows are the same row."""

import numpy as np
import pandas as pd

from forecaster.arrays import Ints
from forecaster.history.codes import Codes
from forecaster.inputs import InputTable


def code_keys(spellings: pd.Series, codes: Codes) -> pd.Series:
    places, distinct = pd.factorize(spellings)
    keys = np.array([*(codes.key(str(code)) for code in distinct), None], dtype=object)
    return pd.Series(keys[places], spellings.index, dtype=object)


def row_keys(frame: pd.DataFrame, spec: InputTable, codes: Codes) -> Ints:
    """A number per row, equal where the table's key is; with no key, where every column is."""
    parts = {
        column.name: code_keys(frame[column.name], codes)
        if column.kind == "code"
        else frame[column.name]
        for column in spec.columns
        if column.name in frame and (column.name in spec.key or not spec.key)
    }
    groups = pd.DataFrame(parts).groupby(list(parts), dropna=False, sort=False)
    return groups.ngroup().to_numpy().astype(np.int64)
