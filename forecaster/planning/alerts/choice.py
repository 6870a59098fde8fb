"""Which of a SKU's signs become alerts, and what is at stake in each."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from forecaster.arrays import Bools, Floats
from forecaster.months import YEAR
from forecaster.planning.alerts.signs import Sign, Signs

# All judgements.
_FLOOR_RANK = 500
_FLOOR_IN_A_SHOCK = 12  # times the usual one: one event should not fill the list
_LEAST_UNITS = 5  # at stake, where they are whole


def alert_floor(yearly_values: Floats) -> float:
    """The least worth an alert: a month of the median SKU, or of the 500th if that is more."""
    ranked = np.sort(yearly_values[yearly_values > 0])[::-1]
    return float(ranked[min(len(ranked) // 2, _FLOOR_RANK - 1)] / YEAR) if len(ranked) else 0.0


def choose_alerts(signs: Signs, price: Floats, typical_price: float, floor: float) -> pd.DataFrame:
    """A row per alert, with the fields of its `Sign` and its stakes."""
    outlooks, ranking_price = signs.outlooks, np.nan_to_num(price, nan=typical_price)
    on_sale = ~(outlooks.stop <= outlooks.final.days.now)

    def counts(sign: Sign) -> Bools:
        large = sign.units * ranking_price >= np.where(sign.shock, _FLOOR_IN_A_SHOCK * floor, floor)
        large &= (sign.units >= _LEAST_UNITS) | ~outlooks.final.whole_units
        if sign.kind == "fallback":  # with no model to trust, the stake itself is a guess
            large |= outlooks.failed | (outlooks.model == "zero")
        return sign.raised & on_sale & large

    # These all say that demand has moved. The first that counts gives the cause, and the forecast's
    # change adds to its stake.
    change, young = signs.change(), outlooks.phase == "introduction"
    changed = counts(change)
    launch = replace(change, kind="launch", raised=change.raised & young)
    moves = [
        replace(
            sign,
            units=np.maximum(sign.units, np.where(changed, change.units, 0.0)),
            ahead=np.where(changed, change.ahead, np.nan),
            ahead_before=change.ahead_before,
            ahead_months=change.ahead_months,
        )
        for sign in (signs.drift(), signs.unsettled(young), signs.outside(changed), launch, change)
    ]

    # A SKU gets the first of these that counts, and the last two besides.
    chosen, told = [], np.zeros(len(price), dtype=bool)
    for sign in (signs.stopped(), *moves, signs.ending(), signs.turning()):
        chosen.append(_of_rows(sign, counts(sign) & ~told))
        told |= counts(sign)
    chosen += [_of_rows(sign, counts(sign)) for sign in (signs.running(), signs.fallback())]

    alerts = pd.DataFrame({name: np.concatenate([c[name] for c in chosen]) for name in chosen[0]})
    return alerts.assign(
        units_at_stake=alerts["units"].round(6),
        value_at_stake=(alerts["units"] * price[alerts["row"]]).round(6),
        weight=(alerts["units"] * ranking_price[alerts["row"]]).round(6),
    )


def _of_rows(sign: Sign, raised: Bools) -> dict[str, NDArray[Any]]:
    fields = {"row": np.arange(len(raised)), **vars(sign)}
    return {name: np.broadcast_to(value, raised.shape)[raised] for name, value in fields.items()}
