"""The running month's figure: what has sold, plus what is still expected."""

import numpy as np

from forecaster.arrays import Floats, divide
from forecaster.forecasting.intervals.distribution import LEVELS, Bands, Distribution
from forecaster.planning.plan import Plan


def published_months(plan: Plan) -> tuple[Floats, Bands]:
    """The statistical forecast of each month, and its bands."""
    mean, bands = plan.monthly(plan.rate, plan.rate_bands)
    first = np.array([mean[:, 0], *(edge[:, 0] for edge in bands)])
    # A monthly total says nothing of the days that it covers, but the month cannot end below it.
    final = np.maximum(first, plan.sold)
    if plan.to_date:
        final = np.where(plan.to_date.by_day, plan.sold + _still_to_sell(plan, first), final)
    for values, value in zip((mean, *bands), final, strict=True):
        values[:, 0] = value
    return mean, bands


def _still_to_sell(plan: Plan, whole_month: Floats) -> Floats:
    """Like `whole_month`, a row of means and one for each edge."""
    assert plan.to_date is not None
    moments = np.array([plan.to_date.through, plan.now, plan.origin + 1.0])
    months = plan.on_sale(moments[:-1], moments[1:], plan.day_weights)
    unloaded, coming = (plan.rate[:, :1] * months).T
    rest = np.maximum(unloaded - plan.to_date.later, 0.0) + coming
    return part_of_month(plan.distribution, plan.rate, rest, whole_month)


def part_of_month(
    distribution: Distribution, rate: Floats, rest: Floats, whole_month: Floats
) -> Floats:
    """`rest`, and below it a row for each edge of its bands, as in `whole_month`."""
    share = np.maximum(divide(rest, rate[:, 0]), 1e-9)
    low95, low80, high80, high95 = (
        distribution.total(rate, share, np.full(len(rest), level)) * (rest > 0) for level in LEVELS
    )
    # No edge lies further from the mean than it does for the whole month.
    below95, below80, above80, above95 = rest + whole_month[1:] - whole_month[0]
    low80 = np.clip(low80, np.maximum(below80, 0.0), rest)
    high80 = np.clip(high80, rest, above80)
    low95 = np.clip(low95, np.maximum(below95, 0.0), low80)
    return np.array([rest, low95, low80, high80, np.clip(high95, high80, above95)])
