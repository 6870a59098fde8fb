"""The level, trend, season and lift that make up a forecast: in `reason`, and month by month."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from forecaster.explanations.factors import Factors
from forecaster.months import label, month_of
from forecaster.words import amount, span

# By their keys in the column `factors`, which leaves out the last two if they are 1 throughout.
_NAMES = {"trend": "trend", "season": "season", "lift": "lift", "on_sale": "time on sale"}
_NOTABLE = 0.05  # a move of the trend, within the year (judgement)


def factor_sentences(factors: Factors, i: int, origin: int, growing: bool) -> str:
    """Of the first whole month that has a forecast."""
    trend, quantity = factors.trend[i].tolist(), factors.quantity[i].tolist()
    months = [ahead for ahead, t in enumerate(trend) if math.isfinite(t) and quantity[ahead] > 0]
    if not months:
        return ""
    first, last = months[0], months[-1]
    values = {name: float(getattr(factors, name)[i, first]) for name in _NAMES}
    shown = {name: v for name, v in values.items() if v != 1 or name in ("trend", "season")}
    product = _product(float(factors.level[i]), shown, quantity[first])
    said = (
        f"For {label(origin + first)}: {product}. The level is the mean of the last "
        f"{span(int(factors.level_months[i]))}, cleaned and without season."
    )
    start, end = trend[first], trend[last]
    if end >= (1 + _NOTABLE) * start and not growing:
        said += f" Later months lean more on its earlier sales: the trend is {_factor(end)} by "
        said += f"{label(origin + last)}."
    elif abs(end - start) >= _NOTABLE * start:
        moves = "rises" if end > start else "falls"
        said += f" The trend {moves} to {_factor(end)} by {label(origin + last)}."
    return said


def factor_lines(stored: str, months: Sequence[Mapping[Any, Any]]) -> Iterator[str]:
    """From the column `factors`, and the SKU's rows of `forecast_current` in order."""
    factors = json.loads(stored)
    for ahead, row in enumerate(months[: len(factors["trend"])]):
        if factors["trend"][ahead] is not None:
            values = {name: factors[name][ahead] for name in _NAMES if name in factors}
            product = _product(factors["level"], values, row["statistical_quantity"])
            override = f", overridden with {amount(row['quantity'])}" if row["overridden"] else ""
            yield f"{label(month_of(row['month_start']))}: {product}{override}"


def _product(level: float, factors: Mapping[str, float], quantity: float) -> str:
    terms = "".join(f" x {_NAMES[name]} {_factor(value)}" for name, value in factors.items())
    result = _quantity(quantity)
    about = "about " * (_quantity(level * math.prod(factors.values())) != result)
    return f"level {level:,.12g}{terms} = {about}{result}"


def _factor(value: float) -> str:
    short = f"{value:.2f}"
    return short if float(short) == value else f"{value:.12f}".rstrip("0")


def _quantity(value: float) -> str:
    return f"{value:.2f}" if 0 < value < 0.995 else amount(value)
