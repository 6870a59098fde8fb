"""An event that is over lifts none of the month's other days, and one to come lifts them more."""

from dataclasses import replace

import numpy as np

from forecaster.forecasting.result import PlannedLift
from forecaster.forecasting.running.update import MonthToDate
from forecaster.history.catalogue import Panel
from forecaster.models.regressors import Regressors


def lift_to_come(lift: PlannedLift, panel: Panel, to_date: MonthToDate) -> PlannedLift:
    """With the first month's factor as it is for the days that are not yet in the ledger."""
    if panel.series.regressors is None:
        return lift
    factors = lift.factors.copy()
    lifted = (factors[:, 0] != 1) & panel.series.regressors.astype(bool)
    for row in np.flatnonzero(lifted & to_date.by_day):
        density = _density(panel.series.regressors[row], to_date.through)
        factors[row, 0] = max(1 + (factors[row, 0] - 1) * density, 0.0)
    return replace(lift, factors=factors)


def _density(regressors: Regressors, through: float) -> float:
    """How thickly events lie on the rest of the month, against the whole of it."""
    month = int(through)
    spans = [(own.begin, own.end) for event in regressors.events for own in event.occurrences]
    in_all, rest = (
        sum(max(min(end, month + 1) - max(begin, since), 0.0) for begin, end in spans)
        for since in (month, through)
    )
    return rest / (month + 1 - through) / in_all if in_all else 1.0
