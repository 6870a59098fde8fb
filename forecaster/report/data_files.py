"""Frames as plain Python values, quickly, and those as the scripts that the page loads."""

from typing import Any

import numpy as np
import pandas as pd
from pydantic_core import to_json

from forecaster.arrays import Floats
from forecaster.months import months_of

DECIMALS = 4


def script(name: str, data: object) -> bytes:
    """A page opened from a disk may load scripts, but may not fetch JSON."""
    return b"receive(%b,%b);\n" % (to_json(name), to_json(data, inf_nan_mode="null"))


def numbers(values: Floats) -> list[Any]:
    return values.round(DECIMALS).tolist()


def columns(frame: pd.DataFrame) -> dict[str, list[Any]]:
    """For the page: numbers are rounded, and dates are month numbers."""
    return {str(name): _for_page(frame[name].to_numpy()) for name in frame}


def rows(frame: pd.DataFrame) -> list[dict[str, Any]]:
    return _records(columns(frame))


def exact_rows(frame: pd.DataFrame) -> list[dict[str, Any]]:
    """As `to_dict("records")`, but with dates for timestamps, and several times as fast."""
    arrays = {str(name): frame[name].to_numpy() for name in frame}
    return _records(
        {k: (v.astype("M8[D]") if v.dtype.kind == "M" else v).tolist() for k, v in arrays.items()}
    )


def _records(lists: dict[str, list[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True)]


def _for_page(values: np.ndarray) -> list[Any]:
    if values.dtype.kind == "M":
        return np.where(np.isnat(values), np.nan, months_of(values)).tolist()
    return numbers(values) if values.dtype.kind == "f" else values.tolist()
