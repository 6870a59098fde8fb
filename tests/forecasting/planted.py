"""Back-tests whose truth is known, for the tests of the weights and the bands."""

import numpy as np

from forecaster.forecasting.ensemble.blend import MemberForecasts
from forecaster.forecasting.ensemble.features import describe
from forecaster.forecasting.ensemble.members import NAMES
from forecaster.forecasting.ensemble.restraint import Restraint
from forecaster.months import continued
from forecaster.outlook.outlook import ElapsedDays, Outlook
from forecaster.outlook.selling_days import Clock, SellingDays
from tests.support import AS_OF, ORIGIN, series


def back_test(past, actual, forecasts, otherwise):
    """Established SKUs. `forecasts` are by member, and the other members say `otherwise`."""
    size = len(actual)
    return MemberForecasts(
        origin=np.full(size, ORIGIN),
        routes=np.full(size, "established", dtype=object),
        season=np.ones((size, 12)),
        features=describe(series(*past)),
        whole_units=np.zeros(size, dtype=bool),
        forecasts=np.stack(
            [np.broadcast_to(forecasts.get(name, otherwise), actual.shape) for name in NAMES], 1
        ).astype(float),
        alive=np.ones(actual.shape),
        restraint=Restraint(
            np.full(actual.shape, np.nan), np.zeros(size, dtype=bool), np.full(actual.shape, np.inf)
        ),
        skill=np.ones((size, len(NAMES))),
        actual=actual,
    )


def outlook_of(mean, spread, whole_units=False):
    """On the 1st, of SKUs that are always on sale."""
    always, nothing = np.ones((len(mean), 1)), np.zeros(len(mean))
    days = SellingDays(AS_OF, Clock(np.zeros(0), np.zeros(0)), 0 * always, np.inf * always, always)
    elapsed = ElapsedDays(nothing, nothing, nothing > 0, ORIGIN)
    return Outlook(days, continued(mean, 24), elapsed, spread, np.full(len(mean), whole_units))
