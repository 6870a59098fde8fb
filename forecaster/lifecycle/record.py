"""How life-cycle answers that were given at past origins came out. For the back-test."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from forecaster.arrays import Bools, Floats, Texts
from forecaster.lifecycle.phase import FEW_UNITS
from forecaster.months import YEAR

_GRACE = 6  # months after an end of life in which sales do not count against it (judgement)
_STRAY_SALES = 2  # months with a sale that may still follow (judgement)


class Answers(NamedTuple):
    """One entry per SKU."""

    phase: Texts
    end: Floats  # months ahead; NaN where none was estimated
    last_buy: Floats


def check_answers(said: Answers, past: Floats, later: Floats) -> pd.DataFrame:
    """A row per kind of answer: how many could be checked, and how many came true.

    `past` (SKU, 12) is the year before the origin, and `later` all the months since. A phase is
    checked on the same months of both years.
    """
    months = min(later.shape[1], YEAR)
    before, after = past[:, :months].sum(axis=1), later[:, :months].sum(axis=1)
    compared = (past[:, 0] > 0) & (past.sum(axis=1) >= FEW_UNITS)
    dormant = said.phase == "dormant"
    late = np.arange(later.shape[1]) > said.end[:, None] + _GRACE
    ended = ~dormant & (said.end < later.shape[1])
    checks: dict[str, tuple[Bools, Bools]] = {
        "growth": (compared & (said.phase == "growth"), after > before),
        "decline": (compared & (said.phase == "decline"), after < before),
        "dormant": (dormant, after == 0),
        "end_of_life": (
            ended & (late.sum(axis=1) > _STRAY_SALES),
            (late & (later > 0)).sum(axis=1) <= _STRAY_SALES,
        ),
        "last_buy": (ended, later.sum(axis=1) <= said.last_buy),
    }
    rows = [(kind, cases.sum(), (cases & true).sum()) for kind, (cases, true) in checks.items()]
    return pd.DataFrame(rows, columns=["answer", "checked", "came_true"])
